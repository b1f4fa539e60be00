"""Patients, clinicians, appointments and campaigns, and the planning of texts."""
