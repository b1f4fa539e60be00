"""What the entry points that serve HTTP share."""
