"""Stand-ins for outside services, on loopback only, for the demo and the tests."""
