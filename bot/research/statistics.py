"""Item statistics from the clinic's own results."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from bot.base.errors import Invalid, NotFound
from bot.context import Clinic
from bot.research.answer_tables.marks import answerer_notes
from bot.research.responses import responses_in
from bot.research.selection import Selection
from bot.store import Unreadable
from flows.proxies import AnsweredBy
from flows.questionnaire import Questionnaire
from scoring.instrument import Interview
from scoring.statistics import ScaleStatistics, analyse


@dataclass(frozen=True)
class StoredStatistics:
    questionnaire: Questionnaire
    # Ended surveys with an answer, in any version that scores as `questionnaire` does.
    surveys: int
    scales: list[ScaleStatistics]
    # For a histogram: by scale, each score with how often it occurs, lowest first.
    distributions: dict[str, list[tuple[float, int]]]
    # By version, the surveys that were left out because it scores differently.
    left_out: dict[str, int]
    # How many of `surveys` somebody else answered for the patient.
    by_others: int = 0

    @property
    def notes(self) -> list[str]:
        """What whoever reads the figures should know."""
        return answerer_notes(self.by_others, self.surveys)


def stored_statistics(
    clinic: Clinic,
    selection: Selection,
    *,
    version: str | None = None,
    language: str | None = None,
    answered_by: AnsweredBy | None = None,
) -> StoredStatistics:
    """Of `selection.questionnaire`, as its current version scores or as `version` does."""
    if selection.questionnaire_id is None:
        raise Invalid("questionnaire", "Choose a questionnaire.")
    selection.check(clinic)
    questionnaire = clinic.library.find(selection.questionnaire_id)
    if version and version.removeprefix("v") != questionnaire.version:
        questionnaire = stored_version(clinic, questionnaire.id, version.removeprefix("v"))
    scores = {scale.id: Counter[float]() for scale in questionnaire.scales_in(selection.part)}
    if not scores:
        raise Invalid("questionnaire", f"{questionnaire.title_of(selection.part)} has no scales.")
    left_out: Counter[str] = Counter()
    script, counted, by_others = clinic.library.script(), 0, 0

    def interviews() -> Iterator[Interview]:
        nonlocal counted, by_others
        for survey in selection.surveys(clinic):
            if not survey.ended_at or answered_by not in (None, survey.conversation.answered_by):
                continue
            response = responses_in(survey, selection, script)[questionnaire.id]
            if not response.results or language not in (None, response.results[0].language):
                continue
            if response.questionnaire.scoring_version != questionnaire.scoring_version:
                left_out[f"v{response.questionnaire.version}"] += 1
                continue
            counted += 1
            by_others += survey.conversation.answered_by != "patient"
            interview = Interview(questionnaire, selection.part, response.answers)
            for scale_id, counts in scores.items():
                if (score := interview.score(questionnaire.scale(scale_id))) is not None:
                    counts[score] += 1
            yield interview

    scales = analyse(questionnaire, selection.part, interviews())
    distributions = {scale_id: sorted(counts.items()) for scale_id, counts in scores.items()}
    return StoredStatistics(
        questionnaire, counted, scales, distributions, dict(left_out), by_others
    )


def stored_version(clinic: Clinic, questionnaire_id: str, version: str) -> Questionnaire:
    try:
        return clinic.library.version(questionnaire_id, version)
    except Unreadable:
        raise NotFound(f"The store has no version v{version} of {questionnaire_id}.") from None
