"""The one rule for who wrote a text. A phone can be shared, so it may stay unsure."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from bot.records.patients import Patient
from bot.records.surveys import Survey


class Writer(NamedTuple):
    """A clinician, a patient, one of several patients, or with neither a stranger."""

    patients: Sequence[str] = ()
    clinician: str | None = None

    @property
    def patient(self) -> str | None:
        """None unless only one patient can have written it."""
        return self.patients[0] if len(self.patients) == 1 else None


class Phone(Protocol):
    @property
    def survey(self) -> Survey | None: ...

    @property
    def patients(self) -> list[Patient]: ...


def who_wrote(phone: Phone, *, clinician: str | None = None, patient: str | None = None) -> Writer:
    """Returns the writer of a text from this phone, by the strongest sign that there is.

    Name the `clinician` or `patient` if the text plainly answers one that went to them.
    """
    if clinician:
        return Writer(clinician=clinician)
    if patient:
        return Writer([patient])
    if survey := phone.survey:
        return Writer([survey.patient])
    return Writer([each.id for each in phone.patients])
