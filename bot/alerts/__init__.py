"""Telling staff: summaries, their channels and escalation."""
