"""Patients, and finding them."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from datetime import date, datetime
from typing import ClassVar, Literal

from pydantic import BaseModel, Field

from bot.records.consent import ConsentChange, ConsentEvent
from bot.records.fields import Id, Language, Name, Phone, Surname, Zone
from bot.records.origins import Origin, mark_of
from bot.store.records import Listing, Record
from bot.store.store import Store
from flows.medicines import Medicine
from flows.proxies import Proxy

NAME_PREFIX_LETTERS = 3
_ADULT_AT = 18

# What staff have been asked: whether a number's opt-out, or a death, was this patient's.
Doubt = Literal["opt_out", "death"]


class Caregiver(BaseModel):
    """Somebody who gets the patient's surveys and reminders."""

    name: Name
    phone: Phone
    relationship: Name | None = Field(default=None, examples=["daughter"])
    consent: bool = Field(strict=True, description="True if the caregiver agreed to texts.")

    @property
    def signs(self) -> set[str]:
        """Either one shows that two entries are the same person."""
        return {
            self.phone,
            " ".join(sorted(word for word in name_words(self.name) if len(word) > 1)),
        }


class PatientDetails(BaseModel):
    """What the clinic tells us about a patient."""

    first_name: Name
    last_name: Surname
    phone: Phone | None = Field(default=None, description="Null if they have none.")
    consent: bool = Field(strict=True, description="True if they agreed to texts.")
    birth_date: date | None = None
    language: Language = "en"
    timezone: Zone | None = Field(default=None, description="The clinic's, if absent.")
    clinician: Id | None = None
    medications: list[Medicine] = Field(default_factory=list, max_length=200)
    preferred_name: Name | None = Field(default=None, description="What our texts call them.")
    deceased: bool = Field(
        default=False, strict=True, description="Only an admin, in the console, can clear it."
    )
    caregiver: Caregiver | None = Field(default=None, description="Texts go to them instead.")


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
    # Theirs and their caregivers', the latest first, and what took each out of use.
    former_phones: list[str] = Field(default_factory=list)
    retired: dict[str, Origin] = Field(default_factory=dict)
    # By field, its last change. One that never changed has none: see `origin_of`.
    origins: dict[str, Origin] = Field(default_factory=dict)
    # By a mark of each of their `signs`, the caregivers whom staff took off or recorded a no for.
    barred: dict[str, Origin] = Field(default_factory=dict)
    # Their own no, on any number. Only their own later START, or staff, can lift it.
    opted_out_at: datetime | None = None
    doubts: dict[Doubt, datetime] = Field(default_factory=dict)
    # Their erasure has begun.
    erasing: bool = False
    ehr: EhrLink | None = None
    # The record that took this one in. This one stays, so that a feed's old id leads there.
    merged_into: str | None = None
    # Marks of its fields as the kept record last heard of them.
    passed_on: dict[str, str] = Field(default_factory=dict)
    merged_from: list[str] = Field(default_factory=list)

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".rstrip()

    @property
    def called(self) -> str:
        """The name by which texts call them."""
        return self.preferred_name or self.first_name

    @property
    def names(self) -> list[str]:
        return list(filter(None, [self.first_name, self.preferred_name, self.last_name]))

    @property
    def texted_phone(self) -> str | None:
        """The number that gets their texts."""
        return self.caregiver.phone if self.caregiver else self.phone

    @property
    def present_phones(self) -> list[str]:
        return list(dict.fromkeys(filter(None, [self.texted_phone, self.phone])))

    @property
    def phones(self) -> list[str]:
        return [*self.present_phones, *self.former_phones]

    @property
    def closed_in_ehr(self) -> bool:
        return self.ehr is not None and self.ehr.closed

    def is_named_in(self, words: Collection[str]) -> bool:
        """Tells whether their first or preferred name is among these `name_words`."""
        names = (name_words(name)[:1] for name in (self.first_name, self.called))
        return any(word in words for name in names for word in name)

    def is_a_child(self, now: datetime) -> bool:
        born = self.birth_date
        today = (now.year - _ADULT_AT, now.month, now.day)
        return born is not None and today < (born.year, born.month, born.day)

    def proxy(self, now: datetime) -> Proxy | None:
        """Returns whom their texts speak to, if it is not the patient."""
        if caregiver := self.caregiver:
            return Proxy(role="caregiver", name=caregiver.name, relationship=caregiver.relationship)
        return Proxy(role="parent") if self.is_a_child(now) else None

    def origin_of(self, field: str) -> Origin | ConsentChange | None:
        """Returns the source and time of a field's value. None where format 1 did not keep them."""
        if origin := self.origins.get(field):
            return origin
        is_untold = field == "phone" and not self.retired.keys() >= set(self.former_phones)
        return None if is_untold else next(iter(self.consent_history), None)

    def bar_on(self, caregiver: Caregiver) -> Origin | None:
        """Returns staff's word that this person is to get none of their texts, if there is one."""
        return next(filter(None, (self.barred.get(mark_of(s)) for s in caregiver.signs)), None)

    def note_staffs_caregiver(self, before: Caregiver | None, origin: Origin) -> None:
        """Bars a caregiver whom staff have just replaced or said no for, and clears a yes."""
        now = self.caregiver
        was_replaced = before and not (now and now.name == before.name)
        barred = self.barred | dict.fromkeys(_marks(before if was_replaced else None), origin)
        if now and now.consent:
            self.barred = {mark: at for mark, at in barred.items() if mark not in _marks(now)}
        else:
            self.barred = barred | dict.fromkeys(_marks(now), origin)

    def note(self, change: ConsentEvent, source: str, now: datetime) -> None:
        entry = ConsentChange(change=change, at=now, source=source)
        self.consent_history = [*self.consent_history, entry]

    def opt_out(self, source: str, now: datetime) -> None:
        self.opted_out_at = now
        self.settle("opt_out")
        self.note("opted_out", source, now)

    def lift_opt_out(self, source: str, now: datetime) -> None:
        self.note("not_their_opt_out" if "opt_out" in self.doubts else "opted_in", source, now)
        self.opted_out_at = None
        self.settle("opt_out")

    def mark_deceased(self, origin: Origin) -> None:
        self.deceased, self.origins = True, self.origins | {"deceased": origin}
        self.settle("death")
        self.note("deceased", origin.source, origin.at)

    def undo_death(self, source: str, now: datetime) -> None:
        undoing = Origin(source=source, via="staff", at=now)
        if (told := self.origins.get("deceased")) and told.via == "roster":
            # Else the next import of the same file would mark them again.
            undoing.replaced, undoing.holds_against = [mark_of(True)], ["roster"]
        self.deceased, self.origins = False, self.origins | {"deceased": undoing}
        self.note("death_undone", source, now)

    def doubt(self, doubt: Doubt, now: datetime) -> None:
        self.doubts = {doubt: now} | self.doubts

    def settle(self, doubt: Doubt) -> None:
        self.doubts = {other: at for other, at in self.doubts.items() if other != doubt}

    def listings(self) -> Iterable[Listing]:
        if self.merged_into:
            yield Listing("merged_into", (self.merged_into,))
            return
        yield Listing("all")
        yield from (Listing("phone", (phone,)) for phone in self.present_phones)
        yield from (Listing("former_phone", (phone,)) for phone in self.former_phones)
        for word in name_words(f"{self.name} {self.preferred_name or ''}"):
            yield Listing("name", (word[:NAME_PREFIX_LETTERS], word))


def _marks(caregiver: Caregiver | None) -> list[str]:
    return [mark_of(sign) for sign in caregiver.signs] if caregiver else []


def name_words(name: str) -> list[str]:
    """Without case, accents or apostrophes, as people type them into a search."""
    folded = name.casefold()
    if not folded.isascii():
        letters = unicodedata.normalize("NFKD", folded)
        folded = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return re.findall(r"\w+", re.sub("['’]", "", folded))


def patients_on(store: Store, phone: str) -> list[Patient]:
    """Returns those whose own or caregiver's number this is."""
    return store.page(Patient, "phone", (phone,)).items
