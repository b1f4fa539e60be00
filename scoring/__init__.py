"""Numbers from answers. No network, store or clock."""
