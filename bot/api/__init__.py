"""The JSON API: a thin entry point to the same operations as the console and the command line."""
