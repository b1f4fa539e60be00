"""Which text goes to whom and when, decided at the moment of sending."""
