"""The one rule for who wrote a text. A phone can be shared, so it may stay unsure."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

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
