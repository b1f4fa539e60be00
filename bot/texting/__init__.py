"""Texts to and from patients, through Twilio."""
