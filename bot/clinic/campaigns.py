"""Standing orders about who is asked what, and when."""

from datetime import timedelta
from typing import ClassVar, Literal

from pydantic import BaseModel, Field

from bot.clinic.fields import Id, Name
from bot.durations import Duration
from bot.store.records import Record
from flows.conversation import Mode


class CampaignDetails(BaseModel):
    name: Name
    kind: Literal["previsit", "once", "recurring"]
    questionnaires: list[Id] = Field(min_length=1, max_length=20)
    mode: Mode = "text"
    status: Literal["active", "draft", "paused"] = "active"
    survey_before: Duration = timedelta(days=3)
    reminder_before: Duration | None = timedelta(days=1)


class Campaign(CampaignDetails, Record):
    KIND: ClassVar[str] = "campaign"
