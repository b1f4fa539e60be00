"""Each score of a survey beside the same patient's last."""

from collections.abc import Sequence

from bot.alerts.summary.answerers import why_answerers_differ
from bot.records.surveys import ScoreChange, Survey
from flows.conversation import Conversation
from flows.questionnaire import Questionnaire
from scoring.change import change_in
from scoring.results import Result
from scoring.scales import Scale


def changes_since(
    earlier: Sequence[Survey],
    results: Sequence[tuple[Questionnaire, Result]],
    asked: Conversation | None = None,
) -> list[ScoreChange]:
    """`earlier` holds the patient's ended surveys, latest first. `results` came from `asked`."""
    caveats = [(s, why_answerers_differ(s.conversation, asked) if asked else None) for s in earlier]
    changes = (
        _change(caveats, questionnaire.scale(scale_id), result)
        for questionnaire, result in results
        for scale_id in result.scores
    )
    return [change for change in changes if change]


def _change(
    earlier: Sequence[tuple[Survey, str | None]], scale: Scale, result: Result
) -> ScoreChange | None:
    """Since the last comparable score. Failing that, the last of any, with its caveat."""
    candidates = [
        ScoreChange(
            questionnaire=result.questionnaire,
            scale=scale.id,
            since=survey.ended_at or survey.created_at,
            before=change.before,
            direction=change.direction,
            real=change.real,
            caveat=change.caveat,
        )
        for survey, caveat in earlier
        for before in survey.results
        if before.questionnaire == result.questionnaire
        and (change := change_in(scale, before, result, caveat))
    ]
    return min(candidates, key=lambda change: change.caveat is not None, default=None)
