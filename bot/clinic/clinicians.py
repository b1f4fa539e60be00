"""The people who get summaries and alerts."""

from typing import ClassVar

from pydantic import BaseModel, Field

from bot.clinic.fields import Email, Name
from bot.store.records import Record


class ClinicianDetails(BaseModel):
    name: Name
    email: Email | None = None
    phone: str | None = Field(default=None, max_length=100)


class Clinician(ClinicianDetails, Record):
    KIND: ClassVar[str] = "clinician"
