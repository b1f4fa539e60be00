"""Patients, and finding them."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import date, datetime
from typing import ClassVar

from pydantic import BaseModel, Field

from bot.records.consent import ConsentChange
from bot.records.fields import Id, Language, Name, Phone, Surname, Zone
from bot.store.records import Listing, Record
from bot.store.store import Store
from flows.medicines import Medicine

NAME_PREFIX_LETTERS = 3


class PatientDetails(BaseModel):
    """What the clinic tells us about a patient."""

    first_name: Name
    last_name: Surname
    phone: Phone
    consent: bool = Field(strict=True, description="True if they agreed to texts.")
    birth_date: date | None = None
    language: Language = "en"
    timezone: Zone | None = Field(default=None, description="The clinic's, if absent.")
    clinician: Id | None = None
    medications: list[Medicine] = Field(default_factory=list, max_length=200)


class EhrLink(BaseModel):
    # The address of their Patient resource.
    url: str
    # A hash of what the EHR last said of each field, which tells its changes from staff's.
    seen: dict[str, str] = Field(default_factory=dict)
    # The EHR has them as dead, inactive or merged into another record.
    closed: bool = False


class Patient(PatientDetails, Record):
    KIND: ClassVar[str] = "patient"
    COMPACT: ClassVar[bool] = True

    # What staff recorded, and what was texted from former phones. The line holds the rest.
    consent_history: list[ConsentChange] = Field(default_factory=list)
    former_phones: list[str] = Field(default_factory=list)
    # An opt-out from a former phone. Only a later START from the present one lifts it.
    opted_out_at: datetime | None = None
    # Their erasure has begun.
    erasing: bool = False
    ehr: EhrLink | None = None

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".rstrip()

    @property
    def phones(self) -> list[str]:
        return [self.phone, *self.former_phones]

    @property
    def closed_in_ehr(self) -> bool:
        return self.ehr is not None and self.ehr.closed

    def listings(self) -> Iterable[Listing]:
        yield Listing("all")
        yield Listing("phone", (self.phone,))
        for word in name_words(self.name):
            yield Listing("name", (word[:NAME_PREFIX_LETTERS], word))


def name_words(name: str) -> list[str]:
    """Without case, accents or apostrophes, as people type them into a search."""
    folded = name.casefold()
    if not folded.isascii():
        letters = unicodedata.normalize("NFKD", folded)
        folded = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return re.findall(r"\w+", re.sub("['’]", "", folded))


def patients_on(store: Store, phone: str) -> list[Patient]:
    return store.page(Patient, "phone", (phone,)).items
