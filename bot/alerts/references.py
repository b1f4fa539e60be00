"""Finds what the short reference in a text or e-mail stands for."""

import re

from bot.context import Clinic
from bot.records.alerts import Alert
from bot.records.surveys import Survey


def find_reference(clinic: Clinic, typed: str) -> Survey | Alert | None:
    """However it is typed: in any case, with or without "Ref" and its hyphen."""
    plain = re.sub(r"^\s*ref\b|[\s:.-]", "", typed.lower())
    if survey := clinic.store.get(Survey, plain):
        return survey
    page = clinic.store.page(Alert, "reference", (plain.upper(),), descending=True, limit=1)
    return page.items[0] if page.items else None
