"""What reading a roster gives: good rows and problems."""

from datetime import date, datetime
from typing import Literal, NamedTuple

from flows.medicines import Medicine
from flows.visits import Setting


class RowCaregiver(NamedTuple):
    name: str
    phone: str
    relationship: str | None
    # None: the row does not say.
    consent: bool | None


class RosterRow(NamedTuple):
    """A patient and, when `starts_at` is set, one of their visits."""

    row: int
    patient: str
    first_name: str
    last_name: str
    # Empty if the row gives none.
    phone: str
    consent: bool
    # Who says so. None: nobody has said either way, and `consent` is false.
    consent_source: Literal["file", "stated"] | None
    birth_date: date | None
    language: str | None
    timezone: str | None
    clinician: str | None
    medications: tuple[Medicine, ...]
    appointment: str | None
    starts_at: datetime | None
    type: str | None
    status: Literal["booked", "cancelled"] | None
    preferred_name: str | None = None
    # None: no column speaks of deaths. Where it is true, `consent` is false.
    deceased: bool | None = None
    caregiver: RowCaregiver | None = None
    setting: Setting | None = None

    def as_json(self) -> dict[str, object]:
        """The fields that have a default are left out where the row does not give them."""
        fields = self._asdict() | {"caregiver": self.caregiver and self.caregiver._asdict()}
        for name in self._field_defaults:
            if fields[name] is None:
                del fields[name]
        return fields | {
            "phone": self.phone or None,
            "consent_source": "file" if self.deceased else self.consent_source,
            "birth_date": self.birth_date and self.birth_date.isoformat(),
            "language": self.language or "en",
            "medications": [{"name": m.name, "as_needed": m.as_needed} for m in self.medications],
            "starts_at": self.starts_at and self.starts_at.isoformat(),
        }


class Problem(NamedTuple):
    """A fault in a roster.

    For the coordinator's eyes, not for a log: the message may quote the cell.
    """

    row: int
    column: str
    message: str

    def __str__(self) -> str:
        return f"Row {self.row}, {self.column}: {self.message}"
