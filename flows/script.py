"""All that a clinic decides about its conversations."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from datetime import timedelta
from functools import cache

from flows.conversation import Section
from flows.high_risk import HighRiskMedicines, builtin_high_risk
from flows.phrasebook import Phrasebook
from flows.questionnaire import Questionnaire
from flows.reading import Reader, builtin_danger_words, builtin_vocabularies

EMERGENCY_NUMBER = "911"
CRISIS_NUMBER = "988"


@dataclass(frozen=True)
class Script:
    phrasebook: Phrasebook
    reader: Reader
    # Gives the version that a section is pinned to.
    questionnaire_of: Callable[[Section], Questionnaire]
    nudge_after: timedelta = timedelta(hours=4)
    min_reply: timedelta = timedelta(0)
    high_risk: HighRiskMedicines = field(default_factory=builtin_high_risk)


@cache
def standard_reader() -> Reader:
    """With the words that we ship. Building one takes a moment."""
    return Reader(builtin_vocabularies(), builtin_danger_words())


def standard_script(questionnaires: Iterable[Questionnaire], clinic: str, phone: str) -> Script:
    """With the texts and words that we ship, for use without a store."""
    by_version = {(q.id, q.version): q for q in questionnaires}
    return Script(
        Phrasebook(
            {
                "clinic": clinic,
                "phone": phone,
                "emergency": EMERGENCY_NUMBER,
                "crisis": CRISIS_NUMBER,
            }
        ),
        standard_reader(),
        lambda section: by_version[section.questionnaire, section.version],
    )
