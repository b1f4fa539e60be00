"""Settings, errors, logs, tables and the other small helpers. They know no record."""
