"""The one rule for who wrote a text. A phone can be shared, so it may stay unsure."""

from collections.abc import Sequence
from datetime import datetime
from typing import Literal, NamedTuple, Protocol

from bot.records.patients import Patient, name_words
from bot.records.surveys import Survey


class Writer(NamedTuple):
    """A clinician, a patient, one of several patients, or with neither a stranger."""

    patients: Sequence[str] = ()
    clinician: str | None = None
    # Only for words of danger: those whose number it used to be.
    former: Sequence[str] = ()

    @property
    def patient(self) -> str | None:
        """None unless only one patient can have written it."""
        return self.patients[0] if len(self.patients) == 1 else None


class Phone(Protocol):
    @property
    def survey(self) -> Survey | None: ...
    @property
    def patients(self) -> list[Patient]: ...
    @property
    def former_patients(self) -> list[Patient]: ...


Standing = Literal["patient", "other_patient", "proxy", "perhaps_proxy", "stranger"]


def first_names(patients: Sequence[Patient]) -> list[str]:
    """Returns the names by which these patients and their caregivers would introduce themselves."""
    carers = [each.caregiver.name for each in patients if each.caregiver]
    names = [*(name for each in patients for name in (each.first_name, each.called)), *carers]
    return [word for name in names for word in name_words(name)[:1]]


def standing_of(
    claimed: str | None,
    disowned: Sequence[str],
    patients: Sequence[Patient],
    asked: str | None,
    now: datetime,
) -> Standing:
    """Weighs the names that a writer claims and disowns against who is on file for the phone.

    The names are among `first_names` if they are on file. `asked` is the open survey's patient.
    """
    if named := [each.id for each in patients if claimed and each.is_named_in([claimed])]:
        return "patient" if asked in (None, *named) else "other_patient"
    carers = [word for p in patients if p.caregiver for word in name_words(p.caregiver.name)[:1]]
    if claimed in carers:
        return "proxy"
    # A proxy is not the patient, and a parent's name is not on file.
    spoken_for = [each for each in patients if each.proxy(now) and not (claimed and each.caregiver)]
    if disowned and all(any(p.is_named_in([name]) for p in spoken_for) for name in disowned):
        return "perhaps_proxy"
    return "stranger"


def who_wrote(
    phone: Phone,
    *,
    clinician: str | None = None,
    patient: str | None = None,
    words: str = "",
    in_danger: bool = False,
) -> Writer:
    """Returns the writer of a text from this phone, by the strongest sign that there is.

    Name the `clinician` or `patient` if the text plainly answers one that went to them. An open
    survey is not sign enough for `words` that name somebody else on the phone, or `in_danger`.
    """
    if clinician:
        return Writer(clinician=clinician)
    if patient:
        return Writer([patient])
    survey = phone.survey
    if survey and not (words or in_danger):
        return Writer([survey.patient])
    living = [each for each in phone.patients if not each.deceased]
    if survey and not in_danger:
        living = [each for each in living if each.is_named_in(name_words(words))]
    ids = list(dict.fromkeys([*([survey.patient] if survey else []), *(p.id for p in living)]))
    if not in_danger:
        return Writer(ids or [each.id for each in phone.patients])
    others = (*phone.patients, *phone.former_patients)
    return Writer(ids, former=[each.id for each in others if each.id not in ids])
