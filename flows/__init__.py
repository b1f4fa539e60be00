"""A conversation with a patient. No network, store or clock."""
