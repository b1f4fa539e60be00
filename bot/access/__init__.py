"""Who may do what: API tokens, users and the audit log."""
