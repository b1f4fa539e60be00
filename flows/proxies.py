"""Somebody who gets a patient's texts or answers for them, and how we speak to that person."""

import re
from typing import Literal

from pydantic import BaseModel

from flows.phrasebook import Phrasebook, greeting_name

AnsweredBy = Literal["patient", "caregiver", "staff"]

_GIVEN_AND_FAMILY = re.compile(r"(?i)(?!(?:mr|mrs|ms|miss|dr|sr|sra|the) )([^\W\d_]{2,}) [^\s,]+")


class Proxy(BaseModel):
    # A caregiver is on file, a parent is whoever has a child's phone, and a volunteer said so.
    role: Literal["caregiver", "parent", "volunteer"]
    name: str | None = None
    relationship: str | None = None

    @property
    def in_words(self) -> str:
        """Says who it is, for staff."""
        if self.name:
            return f"{self.name} ({self.relationship or 'caregiver'})"
        return self.without_name

    @property
    def without_name(self) -> str:
        if self.role == "volunteer" and self.relationship:
            return f"someone who wrote as the patient's {self.relationship}"
        others = {"caregiver": "a caregiver", "parent": "a parent or guardian"}
        return others.get(self.role, "someone other than the patient")


def wordings_for(
    phrasebook: Phrasebook,
    text: str,
    language: str,
    first_name: str,
    proxy: Proxy | None,
    /,
    **values: object,
) -> list[str]:
    """Returns a text's wordings about this patient: its `_proxy` form for a proxy, if it has one.

    They may use {name}, the patient's, and in the `_proxy` form {hello}, which greets the reader.
    """
    name = greeting_name(first_name)
    if proxy is None or not phrasebook.has(f"{text}_proxy"):
        return phrasebook.wordings(text, language, name=name, **values)
    hello = phrasebook.say(
        f"hello_{proxy.role}", language, name=name, reader=_first_name(proxy.name or "")
    )
    return phrasebook.wordings(f"{text}_proxy", language, name=name, hello=hello, **values)


def _first_name(name: str) -> str:
    """Returns "Susan" for "Susan Lee". Any other form stays whole, as a guess may be rude."""
    plain = _GIVEN_AND_FAMILY.fullmatch(name)
    return greeting_name(plain[1] if plain else name)
