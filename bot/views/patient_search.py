"""Finds patients from what staff type: an id, a phone number or a name."""

from contextlib import suppress
from itertools import islice

from bot.base.phones import parse_phone
from bot.context import Clinic
from bot.records.patients import NAME_PREFIX_LETTERS, Patient, name_words, patients_on
from flows.errors import Refused

MOST_FOUND = 50
_MOST_READ = 2000
_MOST_WORDS = 6


def find_patients(clinic: Clinic, typed: str) -> list[Patient]:
    """At most `MOST_FOUND`. A name may be given by its first three letters or more."""
    store, typed = clinic.store, typed.strip()
    exact = [*store.get_many(Patient, [typed, typed.upper()]).values()]
    with suppress(Refused):
        exact += patients_on(store, parse_phone(typed, clinic.settings.country))
    found = {patient.id: patient for patient in [*exact, *_by_name(clinic, typed)]}
    return list(found.values())[:MOST_FOUND]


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
                own = name_words(patient.name)
                if all(any(name.startswith(word) for name in own) for word in words):
                    found[patient.id] = patient
                if len(found) >= MOST_FOUND:
                    break
    return sorted(found.values(), key=lambda p: (p.last_name.casefold(), p.first_name.casefold()))
