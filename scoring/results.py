"""What is kept of one questionnaire's answers. All else is derived from the pinned version."""

from pydantic import BaseModel, ConfigDict

from scoring.conditions import Answer
from scoring.flags import Severity


class Flag(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)

    code: str
    text: str
    severity: Severity = "attention"
    ours: bool = False
    crisis_line: bool = False
    rank: int = 4


class Result(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)

    questionnaire: str
    part: str | None = None
    version: str
    scoring: str  # Instrument.scoring_version
    wording: str  # the language, a hash of its texts and any name: "en:0123456789:IQVIA 1.4"
    answers: dict[str, Answer]  # None: skipped. Absent: not asked or not reached.
    scores: dict[str, int | float | None]
    flags: list[Flag] = []
    partial: bool = False  # it ended before the last question
    medicines: dict[str, str] = {}  # item: the medicine that it named
    subject: str | None = None  # the one medicine that the whole questionnaire is about
    high_risk: list[str] | None = None  # the patient's high-risk medicines. None: not recorded.

    @property
    def language(self) -> str:
        return self.wording.partition(":")[0]
