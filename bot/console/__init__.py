"""The web console for clinicians, coordinators and admins."""
