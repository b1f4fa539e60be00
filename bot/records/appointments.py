"""Booked visits."""

from collections.abc import Iterable
from typing import ClassVar, Literal

from pydantic import BaseModel, Field

from bot.records.fields import Id, Moment, Name
from bot.store.records import Listing, Record, stamp
from flows.visits import Setting

VisitWish = Literal["confirmed", "reschedule", "cancel_requested"]


class AppointmentDetails(BaseModel):
    patient: Id = Field(examples=["00417"])
    starts_at: Moment = Field(examples=["2027-03-15T09:30:00-04:00"])
    clinician: Id | None = None
    type: Name | None = None
    status: Literal["booked", "cancelled"] = "booked"
    setting: Setting = Field(default="in_person", description="Left out, it stays as it was.")


class VisitSurvey(BaseModel):
    """A survey that a campaign made for a visit."""

    id: str
    campaign: str
    patient: str
    # Tells a survey that staff cancelled from one whose cause for cancelling has gone.
    interruptions: int = 0


class Appointment(AppointmentDetails, Record):
    KIND: ClassVar[str] = "appointment"
    COMPACT: ClassVar[bool] = True

    # The patient's answer to the reminder. A new time or setting clears it.
    reply: VisitWish | None = None
    # The address of its Appointment resource, if the EHR keeps it up to date.
    ehr_url: str | None = None
    # Oldest first.
    surveys: list[VisitSurvey] = Field(default_factory=list)
    # How often it was cancelled, or given to another patient.
    withdrawals: int = 0
    # Whose it was, until their texts about it are withdrawn.
    former_patients: list[str] = Field(default_factory=list)
    # Cancelled only because a roster lacked it, so a roster that has it books it again.
    absent: bool = False

    @property
    def survey_ids(self) -> list[str]:
        """Those of its present patient, oldest first."""
        return [survey.id for survey in self.surveys if survey.patient == self.patient]

    def listings(self) -> Iterable[Listing]:
        starts = stamp(self.starts_at)
        return Listing("all", (), starts), Listing("patient", (self.patient,), starts)
