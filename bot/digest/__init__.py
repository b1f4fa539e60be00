"""The morning digest for clinicians."""
