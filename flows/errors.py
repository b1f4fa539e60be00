"""The one kind of error that is meant for a person to read."""


class Refused(Exception):
    """Something cannot be done. The message names the cause, in plain words."""
