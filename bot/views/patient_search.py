"""Finds patients from what staff type: an id, a phone number or a name."""

from contextlib import suppress
from itertools import islice

from bot.base.phones import parse_phone
from bot.clinic.merging import kept_record
from bot.context import Clinic
from bot.records.contact import former_patients_of
from bot.records.lines import Line
from bot.records.patients import NAME_PREFIX_LETTERS, Patient, name_words, patients_on
from bot.store.store import Store
from flows.errors import Refused

MOST_FOUND = 50
_MOST_READ = 2000
_MOST_WORDS = 6


def find_patients(clinic: Clinic, typed: str) -> list[Patient]:
    """At most `MOST_FOUND`. A name may be given by its first three letters or more."""
    store, typed = clinic.store, typed.strip()
    by_id = store.get_many(Patient, [typed, typed.upper()]).values()
    exact = [kept for patient in by_id if (kept := kept_record(store, patient))]
    with suppress(Refused):
        exact += _by_phone(store, parse_phone(typed, clinic.settings.country))
    found = {patient.id: patient for patient in [*exact, *_by_name(clinic, typed)]}
    return list(found.values())[:MOST_FOUND]


def likely_twins(store: Store, patient: Patient) -> list[Patient]:
    """Returns the others with the same date of birth who share a word of the name, or a phone."""
    if patient.birth_date is None:
        return []
    alike = [other for phone in patient.phones for other in _by_phone(store, phone)]
    for word in _names_of(patient)[:_MOST_WORDS]:
        alike += islice(store.each(Patient, "name", (word[:NAME_PREFIX_LETTERS], word)), _MOST_READ)
    twins = {p.id: p for p in alike if p.birth_date == patient.birth_date and p.id != patient.id}
    return list(twins.values())[:MOST_FOUND]


def _names_of(patient: Patient) -> list[str]:
    return name_words(f"{patient.name} {patient.preferred_name or ''}")


def _by_phone(store: Store, phone: str) -> list[Patient]:
    """Those whose own or caregiver's number it is, then those whose it was."""
    line = store.get(Line, phone) or Line(id=phone)
    return [*patients_on(store, phone), *former_patients_of(store, line)]


def _by_name(clinic: Clinic, typed: str) -> list[Patient]:
    store, words = clinic.store, name_words(typed)[:_MOST_WORDS]
    beginnings = [(word[:NAME_PREFIX_LETTERS],) for word in words]
    whole_words = [(word[:NAME_PREFIX_LETTERS], word) for word in words]
    sizes = {scope: store.count(Patient, "name", scope) for scope in [*beginnings, *whole_words]}
    # Whole words come first, so that common beginnings cannot crowd out an exact name.
    found: dict[str, Patient] = {}
    for scopes in (whole_words, beginnings):
        if rarest := min(filter(sizes.get, scopes), key=sizes.__getitem__, default=None):
            for patient in islice(store.each(Patient, "name", rarest), _MOST_READ):
                own = _names_of(patient)
                if all(any(name.startswith(word) for name in own) for word in words):
                    found[patient.id] = patient
                if len(found) >= MOST_FOUND:
                    break
    return sorted(found.values(), key=lambda p: (p.last_name.casefold(), p.first_name.casefold()))
