"""Keeping an installation well: health, metrics, limits, retention and erasure."""
