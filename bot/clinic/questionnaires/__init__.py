"""The clinic's questionnaires: the library in use, adding to it, rewording and trying them."""
