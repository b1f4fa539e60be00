"""Standing orders about who is asked what, and when."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import Annotated, ClassVar, Literal

from pydantic import BaseModel, Field, StringConstraints

from bot.base.durations import Duration
from bot.records.appointments import Appointment
from bot.records.fields import Id, Moment, Name
from bot.records.patients import Patient
from bot.store.records import Listing, Record
from flows.conversation import Mode

MOST_LISTED_PATIENTS = 10_000

CampaignStatus = Literal["active", "draft", "paused", "ended"]
ClockTime = Annotated[str, StringConstraints(pattern=r"^([01][0-9]|2[0-3]):[0-5][0-9]$")]


class CampaignDetails(BaseModel):
    name: Name
    kind: Literal["previsit", "once", "recurring"] = Field(examples=["previsit"])
    questionnaires: list[Id] = Field(min_length=1, max_length=20, examples=[["meds"]])
    mode: Mode = "text"
    status: CampaignStatus = "active"
    medicine: Name | None = Field(default=None, description="For a questionnaire about one.")
    clinicians: list[Id] = Field(
        default_factory=list, max_length=1000, description="Only their visits or patients."
    )

    survey_before: Duration = Field(default=timedelta(days=3), description="For previsit.")
    reminder_before: Duration | None = Field(
        default=timedelta(days=1), description="For previsit. Null for no reminder."
    )
    visit_types: list[Name] = Field(
        default_factory=list, max_length=1000, description="For previsit: only these."
    )

    patients: list[Id] | Literal["all"] | None = Field(
        default=None, description="For once and recurring."
    )
    starts_at: Moment | None = Field(
        default=None, description="For once and recurring. If absent, when it is made active."
    )
    local_time: ClockTime | None = Field(
        default=None, description="Waits for this time on each patient's clock, such as 09:00."
    )
    every: Duration | None = Field(default=None, description="For recurring: days or weeks.")
    rounds: int | None = Field(default=None, ge=1, le=366, description="For recurring.")

    cool_down: Duration = Field(
        default=timedelta(days=7), description="Before a questionnaire is asked again."
    )
    budget: int | None = Field(
        default=100_000, ge=0, description="Segments in all, replies included. Null for no limit."
    )


class Campaign(CampaignDetails, Record):
    KIND: ClassVar[str] = "campaign"

    # When it was first active.
    started_at: datetime | None = None
    # When it was last made active, or given other patients or another budget.
    resumed_at: datetime | None = None
    # It starts nothing more until its budget is changed.
    out_of_budget: bool = False

    def covers_visit(self, visit: Appointment, patient: Patient) -> bool:
        types = [name.casefold() for name in self.visit_types]
        return (
            self.kind == "previsit"
            and (not self.clinicians or (visit.clinician or patient.clinician) in self.clinicians)
            and (not types or (visit.type or "").casefold() in types)
        )

    def covers_patient(self, patient: Patient) -> bool:
        return (
            self.kind != "previsit"
            and (not self.clinicians or patient.clinician in self.clinicians)
            and (not isinstance(self.patients, list) or patient.id in self.patients)
        )

    def listings(self) -> Iterable[Listing]:
        yield Listing("all")
        if self.status == "active":
            yield Listing("active")
