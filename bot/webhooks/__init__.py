"""The requests that a provider makes to us."""
