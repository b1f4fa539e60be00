"""Which surveys an export or an analysis is about."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from bot.base.errors import Invalid
from bot.context import Clinic
from bot.records.campaigns import Campaign
from bot.records.surveys import Survey
from bot.store.records import stamp
from flows.catalog import check_part
from flows.conversation import Section


@dataclass(frozen=True)
class Selection:
    campaign: str | None = None
    # An id, or one part as `rand36:mental_health`.
    questionnaire: str | None = None
    # The days on which the surveys were created, on the clinic's clock. Both are included.
    first_day: date | None = None
    last_day: date | None = None

    @property
    def part(self) -> str | None:
        return (self.questionnaire or "").partition(":")[2] or None

    @property
    def questionnaire_id(self) -> str | None:
        return (self.questionnaire or "").partition(":")[0] or None

    def check(self, clinic: Clinic) -> None:
        """A mistyped name must not read as "no surveys"."""
        if self.first_day and self.last_day and self.first_day > self.last_day:
            raise Invalid("last_day", "The last day is before the first.")
        for field, day in (("first_day", self.first_day), ("last_day", self.last_day)):
            if day and not 1900 <= day.year < 3000:
                raise Invalid(field, "Give a day between the years 1900 and 2999.")
        if self.questionnaire_id:
            check_part(clinic.library.find(self.questionnaire_id), self.part)
        store, campaign = clinic.store, self.campaign
        if campaign and not (
            store.has(Campaign, campaign) or store.count(Survey, "campaign", (campaign,))
        ):
            raise Invalid("campaign", f"There is no campaign '{campaign}'.")

    def sections_of(self, survey: Survey) -> list[Section]:
        return [
            section
            for section in survey.conversation.sections
            if self.questionnaire_id in (None, section.questionnaire)
            and (self.part is None or section.part in (None, self.part))
        ]

    def surveys(self, clinic: Clinic) -> Iterator[Survey]:
        """Oldest first."""
        zone = ZoneInfo(clinic.profile.timezone)

        def start_of(day: date) -> str:
            return stamp(datetime.combine(day, time(), zone))

        found = clinic.store.each(
            Survey,
            "campaign" if self.campaign else "all",
            (self.campaign,) if self.campaign else (),
            since=start_of(self.first_day) if self.first_day else "",
            before=start_of(self.last_day + timedelta(days=1)) if self.last_day else "",
        )
        return filter(self.sections_of, found)
