"""The pages about patients' results: the day, alerts, one patient and one survey."""
