"""A questionnaire: an instrument with its wording in every language.

These models check shape alone, so that a stored version always opens. Build a new questionnaire
with `flows.catalog.build_questionnaire`, which also checks its sense.
"""

from functools import cached_property
from typing import Annotated, Literal

from pydantic import Field

from scoring.instrument import Instrument
from scoring.items import Item, Option
from scoring.model import Model, Text, fingerprint

__all__ = ["Item", "ItemWording", "Option", "Prompts", "Questionnaire", "Wording"]

Language = Annotated[str, Field(pattern=r"^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$")]


class Prompts(Model):
    """How to answer each kind of item. One left out comes from the language's own list."""

    choices: Text | None = None
    text: Text | None = None
    number: Text | None = None
    number_between: Text | None = None
    number_from: Text | None = None
    number_up_to: Text | None = None


class ItemWording(Model):
    text: Text
    text_without_medicine: Text | None = Field(
        default=None, description="Asked instead when no medicine is on file."
    )
    intro: Text | None = Field(default=None, description="Said once, before this item.")
    labels: tuple[Text, ...] = ()
    synonyms: tuple[tuple[Text, ...], ...] = Field(
        default=(), description="Other ways to say each option: one list an option, or none."
    )


class Wording(Model):
    name: str | None = Field(
        default=None, min_length=1, max_length=60, description="Recorded with each result."
    )
    note: Text | None = Field(default=None, description="For staff: its source or review status.")
    intro: Text | None = Field(default=None, description="Said once, before the first question.")
    items: dict[str, ItemWording]
    prompts: Prompts = Prompts.model_construct()

    @cached_property
    def version(self) -> str:
        """Changes with what the patient reads, and not with synonyms, the name or the note."""
        unread = {"name": True, "note": True, "items": {"__all__": {"synonyms"}}}
        return fingerprint(self.content(exclude=unread))


class Questionnaire(Instrument):
    format: Literal[1] = 1
    wordings: dict[Language, Wording] = Field(min_length=1)

    @cached_property
    def version(self) -> str:
        return fingerprint(self.content())

    @cached_property
    def has_crisis_rule(self) -> bool:
        alerts = [scale.alert for scale in self.scales if scale.alert]
        rules = [*self.flags, *alerts, *(alert.severe for alert in alerts if alert.severe)]
        return any(rule.crisis_line for rule in rules)

    def language_for(self, language: str) -> str:
        """The language that a patient is asked in: their own, else English, else the first."""
        if language in self.wordings:
            return language
        choices = (language.partition("-")[0], "en", min(self.wordings))
        return next(choice for choice in choices if choice in self.wordings)

    def wording(self, language: str) -> Wording:
        return self.wordings[self.language_for(language)]

    def wording_id(self, language: str) -> str:
        wording = self.wording(language)
        return ":".join(filter(None, (self.language_for(language), wording.version, wording.name)))

    def title_of(self, part: str | None) -> str:
        return f"{self.title}: {part.replace('_', ' ')}" if part else self.title
