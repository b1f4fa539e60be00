"""Questionnaires from other systems, and what a clinic should know before it sends one."""
