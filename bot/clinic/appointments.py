"""Booked visits."""

from collections.abc import Iterable
from typing import ClassVar, Literal

from pydantic import BaseModel

from bot.clinic.fields import Id, Moment, Name
from bot.store.records import Listing, Record, stamp

VisitWish = Literal["confirmed", "reschedule"]


class AppointmentDetails(BaseModel):
    patient: Id
    starts_at: Moment
    clinician: Id | None = None
    type: Name | None = None
    status: Literal["booked", "cancelled"] = "booked"


class Appointment(AppointmentDetails, Record):
    KIND: ClassVar[str] = "appointment"
    COMPACT: ClassVar[bool] = True

    # The patient's answer to the reminder. Moving the visit clears it.
    reply: VisitWish | None = None

    def listings(self) -> Iterable[Listing]:
        starts = stamp(self.starts_at)
        return Listing("all", (), starts), Listing("patient", (self.patient,), starts)
