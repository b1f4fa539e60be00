"""The JSON API: a thin door onto the same operations as the console and the command line."""
