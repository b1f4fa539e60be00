"""Finds word that somebody writes for the patient, or that the patient is back."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Answerer:
    is_patient: bool = False
    relationship: str | None = None
    rest: str = ""
    language: str = "en"
