"""The ways in which a message travels: the only code that knows a provider."""
