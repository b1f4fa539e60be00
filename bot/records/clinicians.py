"""The people who get summaries and alerts, and how each wants them."""

from datetime import date, datetime, time, timedelta
from typing import ClassVar, Literal
from zoneinfo import ZoneInfo

from pydantic import BaseModel, ConfigDict, Field

from bot.records.fields import Email, Id, Name, Phone
from bot.store.records import Record

Channel = Literal["email", "text"]
Notify = Literal["all", "flagged", "digest", "flagged_and_digest"]


class Away(BaseModel):
    """Both days count, in the clinic's time zone."""

    model_config = ConfigDict(extra="forbid")

    first_day: date
    last_day: date
    cover: Id = Field(description="The clinician who gets their results and alerts meanwhile.")


class ClinicianDetails(BaseModel):
    name: Name
    email: Email | None = None
    phone: Phone | None = None
    channels: list[Channel] = Field(
        default=["email"],
        min_length=1,
        max_length=2,
        description="For results. Urgent alerts go by both.",
    )
    notify: Notify = Field(default="all", description="Which results to send, and when.")
    digest_at: str = Field(default="07:00", pattern=r"^([01][0-9]|2[0-3]):[0-5][0-9]$")
    away: Away | None = None

    @property
    def takes_digest(self) -> bool:
        return self.notify in ("digest", "flagged_and_digest")

    def cover_on(self, day: date) -> str | None:
        away = self.away
        return away.cover if away and away.first_day <= day <= away.last_day else None

    def digest_time(self, day: date, zone: str) -> datetime:
        return datetime.combine(day, time.fromisoformat(self.digest_at), ZoneInfo(zone))

    def next_digest(self, now: datetime, zone: str) -> datetime:
        today = now.astimezone(ZoneInfo(zone)).date()
        at = self.digest_time(today, zone)
        return at if at > now else self.digest_time(today + timedelta(days=1), zone)


class Clinician(ClinicianDetails, Record):
    KIND: ClassVar[str] = "clinician"
