"""One patient being asked one set of questionnaires, and what came of it."""

from collections.abc import Iterable, Mapping
from datetime import datetime, timedelta
from typing import ClassVar, Literal

from pydantic import BaseModel, Field

from bot.records.reasons import Reason
from bot.store.records import Listing, Record, stamp
from flows.conversation import Conversation, Status
from flows.route import result_of
from flows.script import Script
from scoring.results import Result

# Short enough for a clinician to read out and type: see `Survey.reference`.
SURVEY_ID_LENGTH = 10
# How long what came of a survey, or an alert, still tells a clinician how the patient is.
SPEAKS_FOR = timedelta(days=14)


class ScoreChange(BaseModel):
    """One score beside the patient's last. It outlives the survey that it was compared with."""

    questionnaire: str
    scale: str
    since: datetime
    before: int | float
    direction: Literal["better", "worse"] | None = None
    # Comparable, and beyond the scale's noise.
    real: bool = False
    # Why the two cannot be compared.
    caveat: str | None = None

    @property
    def is_real_worsening(self) -> bool:
        return self.real and self.direction == "worse"


class Seen(BaseModel):
    by: str
    at: datetime


class OtherVisit(BaseModel):
    """A visit that has no survey of its own, because this one had just asked the same."""

    appointment: str
    starts_at: datetime
    clinician: str | None = None


class Survey(Record):
    """Kept in its line's shard, and changed only through `change_line` while it runs."""

    KIND: ClassVar[str] = "survey"
    OWN_ID: ClassVar[bool] = True
    COMPACT: ClassVar[bool] = True

    patient: str
    # The reference of the line.
    line: str
    timezone: str
    clinician: str | None = None
    campaign: str | None = None
    appointment: str | None = None
    visit_at: datetime | None = None
    visit_cancelled: bool = False
    # Its visit was put off while it was open. If it expires long before this, another goes then.
    due_again_at: datetime | None = None
    also_for: list[OtherVisit] = Field(default_factory=list)
    # The time of its round, for a campaign that has rounds.
    round_at: datetime | None = None
    # As in `VisitSurvey`.
    interruptions: int = 0
    # It no longer stands for its visit or round, so the campaign may send another.
    replaced: bool = False
    # Its campaign is not asking this patient at present.
    nudges_held: bool = False
    # Why its time ran out before it was sent.
    not_sent: Reason | None = None
    # Set aside for it from its campaign's budget.
    reserved_segments: int = 0

    created_at: datetime
    invited_at: datetime | None = None
    closes_at: datetime | None = None
    ended_at: datetime | None = None

    conversation: Conversation
    # One for each section with an answer, set at the end.
    results: list[Result] = Field(default_factory=list)
    # The alert that the results raised.
    alert: str | None = None
    # Reporting fixes the changes. The summary is `addressed` once it has somebody to go to.
    reported: bool = False
    changes: list[ScoreChange] = Field(default_factory=list)
    addressed: bool = False
    # The clinicians who have had the summary.
    told: list[str] = Field(default_factory=list)
    # When a clinician last marked the result as seen.
    seen: Seen | None = None
    # A carrier confirmed a text, or the patient answered.
    delivered: bool = False
    # The latest text did not arrive.
    not_reached: bool = False

    @property
    def status(self) -> Status:
        return self.conversation.status

    @property
    def has_answers(self) -> bool:
        return any(section.answers for section in self.conversation.sections)

    @property
    def last_visit_at(self) -> datetime | None:
        """The start of the last visit that it stands for."""
        times = (self.visit_at, *(other.starts_at for other in self.also_for))
        return max(filter(None, times), default=None)

    @property
    def was_never_sent(self) -> bool:
        return self.status is Status.EXPIRED and self.invited_at is None

    @property
    def expired_too_early(self) -> bool:
        ended, due = self.ended_at, self.due_again_at
        return self.status is Status.EXPIRED and bool(ended and due and ended + SPEAKS_FOR < due)

    @property
    def is_partial(self) -> bool:
        """It has results, but ended before its last question."""
        return bool(self.results) and self.status is not Status.COMPLETED

    @property
    def reference(self) -> str:
        """Names the survey in a text or e-mail without naming the patient."""
        return survey_reference(self.id)

    def current_results(self, script: Script) -> list[Result]:
        if self.ended_at:
            return self.results
        conversation = self.conversation
        return [result_of(conversation, s, script) for s in conversation.sections if s.answers]

    def is_busy(self) -> bool:
        return self.status is Status.IN_PROGRESS

    def listings(self) -> Iterable[Listing]:
        created = stamp(self.created_at)
        yield Listing("all", (), created)
        yield Listing("patient", (self.patient,), created)
        if self.campaign:
            yield Listing("campaign", (self.campaign,), created)

    def tallies(self) -> Mapping[tuple[str, str], int]:
        if not self.campaign:
            return {}
        started, status = self.conversation.item is not None, self.status
        steps = {
            "surveys": True,
            "invited": self.invited_at is not None,
            "delivered": self.delivered,
            "started": started,
            "not_sent": self.not_sent is not None,
            f"status:{status}": True,
            f"left_at:{self.conversation.place}": (
                self.delivered and status.has_ended and status is not Status.COMPLETED
            ),
        }
        tally = campaign_tally(self.campaign)
        counts = {(tally, name): 1 for name, reached in steps.items() if reached}
        if status.has_ended and not started:
            texts = (self.invited_at is not None) + self.conversation.nudges
            counts[tally, "segments_unused"] = max(0, self.reserved_segments - texts)
        return counts


def survey_reference(survey_id: str) -> str:
    return f"{survey_id[:5]}-{survey_id[5:]}".upper()


def campaign_tally(campaign_id: str) -> str:
    """Holds the counts of `Survey.tallies`, with `segments_out` and `segments_in`."""
    return f"campaign:{campaign_id}"
