"""`previsit demo`: the real service on a sample clinic, between a stand-in and a mailbox."""
