"""Stored results for analysis: exports with their codebook, and item statistics."""
