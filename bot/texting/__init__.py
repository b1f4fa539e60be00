"""The conversation on a line: what a reply means, and what is said next."""
