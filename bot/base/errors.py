"""Refusals that the API and the console each show in their own way."""

from flows.errors import Refused


class Invalid(Refused):
    """One field of a request is wrong."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


class NotFound(Refused):
    pass


class NotAllowed(Refused):
    """The request is well formed, but things as they stand forbid it."""
