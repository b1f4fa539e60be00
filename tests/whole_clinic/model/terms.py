"""The lengths of time and the questionnaires that the model goes by."""

from datetime import UTC, datetime, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

MINUTE, HOUR, DAY = timedelta(minutes=1), timedelta(hours=1), timedelta(days=1)
LONG_AGO = datetime(2000, 1, 1, tzinfo=UTC)

CLINIC_ZONE = "America/New_York"
CHILDS_YEAR = 2015

OPEN_HOURS = range(9, 20)
TIME_TO_ANSWER = 30 * MINUTE
NUDGE_AFTER = 4 * HOUR
EXPIRES_IN_SILENCE = DAY
OPEN_FOR = 3 * DAY
ROUND_LAPSES = 7 * DAY
QUIET_AFTER_DANGER = DAY
JUST_TAKEN = 15 * MINUTE
STILL_WRITING = 30 * MINUTE
STILL_THEIR_NUMBER = 14 * DAY
PART_OF_A_CHANGE = 12 * HOUR


class Questionnaire(NamedTuple):
    items: tuple[str, ...]
    word_in_first_question: str


QUESTIONNAIRES = {
    "rand36:general_health": Questionnaire(("gh1", "gh2", "gh3", "gh4", "gh5"), "your health"),
    "rand36:mental_health": Questionnaire(("mh1", "mh2", "mh3", "mh4", "mh5"), "nervous"),
    "medication-review:recall": Questionnaire(("r1", "r2", "r3", "r4"), "careless"),
}


def later_on_their_clock(at, length, zone):
    """Adds a length of time. Whole days count on the clock of that zone."""
    return (at.astimezone(UTC if length % DAY else ZoneInfo(zone)) + length).astimezone(UTC)
