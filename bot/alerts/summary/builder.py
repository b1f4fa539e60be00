"""From results to a summary. Nothing here reads the store or the clock."""

from collections.abc import Iterator, Sequence
from datetime import tzinfo

from bot.alerts.summary.model import (
    Identity,
    Level,
    Summary,
    SummaryAnswer,
    SummaryFinding,
    SummaryScore,
)
from bot.alerts.summary.scores import describe_score
from bot.base.plurals import counted
from bot.records.alerts import Alert
from bot.records.patients import Patient
from bot.records.reasons import Reason
from bot.records.surveys import ScoreChange, Survey
from flows.assessing import Finding, answer_in_words, findings, next_steps, scale_readings
from flows.conversation import Status
from flows.questionnaire import Questionnaire
from scoring.results import Result

_WORST_FIRST = ("urgent", "attention", None)
_NOT_REACHED = "Not reached: our texts did not arrive"
_WITHOUT_ANSWERS = {
    Status.QUEUED: "Not invited yet",
    Status.INVITED: "Invited, no answer yet",
    Status.IN_PROGRESS: "Started, no answer yet",
    Status.COMPLETED: "No question applied",
    Status.EXPIRED: "No response",
    Status.CANCELLED: "Survey cancelled",
    Status.OPTED_OUT: "Opted out of texts",
    Status.UNDELIVERABLE: _NOT_REACHED,
    Status.UNVERIFIED: "Identity not confirmed: wrong year of birth",
}
_WHY_PARTIAL = {
    Status.EXPIRED: "the survey closed before the patient finished",
    Status.CANCELLED: "the survey was cancelled",
    Status.OPTED_OUT: "the patient opted out of texts",
    Status.UNDELIVERABLE: "our texts stopped reaching the patient",
}


def build_summary(
    survey: Survey,
    titles: Sequence[str],
    results: Sequence[tuple[Questionnaire, Result]],
    changes: Sequence[ScoreChange],
    dangers: Sequence[Alert],
    patient: Patient | None,
    zone: tzinfo,
) -> Summary:
    """`titles` has one for each section; `dangers` are the alerts for words sent meanwhile."""
    by_scale = {(change.questionnaire, change.scale): change for change in changes}
    scores = [
        describe_score(reading, result, by_scale.get((questionnaire.id, reading.scale.id)), zone)
        for questionnaire, result in results
        for reading in scale_readings(questionnaire, result)
    ]
    scores.sort(key=_rank)
    found = [(q.id, finding) for q, result in results for finding in findings(q, result)]
    found.sort(key=lambda pair: _WORST_FIRST.index(pair[1].severity))
    shown = [*map(_danger, dangers), *(_finding(*pair) for pair in found if not pair[1].scale)]
    shown.sort(key=lambda finding: _WORST_FIRST.index(finding.severity))
    severities = [s.severity for s in scores] + [f.severity for f in shown]
    worst = min(severities, key=_WORST_FIRST.index, default=None)
    level: Level = worst or "none"
    partial = bool(results) and survey.status is not Status.COMPLETED
    comments = {finding.comment for finding in shown}
    return Summary(
        survey=survey.id,
        reference=survey.reference,
        patient=patient and identity_of(patient),
        status=survey.status,
        level=level,
        headline=_headline(survey, results, scores, level, sum(map(bool, severities))),
        partial=partial,
        progress=_progress(survey, titles, results) if partial else None,
        visit_at=survey.visit_at and survey.visit_at.astimezone(zone),
        visit_cancelled=survey.visit_cancelled,
        other_visits=[other.starts_at.astimezone(zone) for other in survey.also_for],
        ended_at=survey.ended_at and survey.ended_at.astimezone(zone),
        questionnaires=list(titles),
        scores=scores,
        findings=shown,
        next_steps=next_steps([finding for _, finding in found]),
        answers=[a for pair in results for a in _unscored(*pair) if a.answer not in comments],
        sources=list(dict.fromkeys(f"{q.title}. {q.credit or ''}".strip() for q, _ in results)),
        alert=survey.alert,
    )


def identity_of(patient: Patient) -> Identity:
    return Identity(
        id=patient.id, name=patient.name, birth_date=patient.birth_date, phone=patient.phone
    )


def _rank(score: SummaryScore) -> tuple[int, bool, bool]:
    worsened = bool(score.change and score.change.is_real_worsening)
    return _WORST_FIRST.index(score.severity), not worsened, score.score is None


def _finding(questionnaire_id: str, finding: Finding) -> SummaryFinding:
    fields = {name: getattr(finding, name, None) for name in SummaryFinding.model_fields}
    return SummaryFinding.model_validate(fields | {"questionnaire": questionnaire_id})


def _danger(alert: Alert) -> SummaryFinding:
    state = "not acknowledged" if alert.status == "open" else alert.status
    return SummaryFinding(
        questionnaire=None,
        text=f"{'; '.join(alert.reasons)}, sent during the survey (alert {state})",
        severity="urgent" if alert.status == "open" else "attention",
    )


def _headline(
    survey: Survey,
    results: Sequence[tuple[Questionnaire, Result]],
    scores: Sequence[SummaryScore],
    level: Level,
    flags: int,
) -> str:
    if level != "none":
        return f"{'Urgent' if level == 'urgent' else 'Needs attention'}: {counted(flags, 'flag')}"
    if survey.was_never_sent:
        why = (survey.not_sent or Reason.HELD_UP).text
        return f"Not sent: {why[0].lower()}{why[1:]}"
    if not results:
        missed = survey.not_reached and survey.status.is_open
        return _NOT_REACHED if missed else _WITHOUT_ANSWERS[survey.status]
    if not any(q.scales or q.flags for q, _ in results):
        return "Answered, with no scoring rules"
    # Calm words must not stand for questions that were never answered.
    if scores and all(score.score is None and not score.category for score in scores):
        return "Too few answers to score"
    if survey.status is not Status.COMPLETED or any(score.score is None for score in scores):
        return "Nothing flagged in what was answered"
    return "Nothing flagged"


def _progress(
    survey: Survey, titles: Sequence[str], results: Sequence[tuple[Questionnaire, Result]]
) -> str:
    answered = sum(a is not None for _, result in results for a in result.answers.values())
    why = _WHY_PARTIAL.get(survey.status, "the survey is not finished")
    sections = zip(titles, survey.conversation.sections, strict=True)
    untouched = "; ".join(title for title, section in sections if not section.answers)
    words = f"Only {counted(answered, 'question')} answered: {why}."
    return f"{words} Not started: {untouched}." if untouched else words


def _unscored(questionnaire: Questionnaire, result: Result) -> Iterator[SummaryAnswer]:
    rules = (*questionnaire.flags, *questionnaire.findings)
    covered = {item for scale in questionnaire.scales for item in questionnaire.inputs_of(scale)}
    covered |= {item for rule in rules for item in questionnaire.tested_by(rule.when)}
    wording = questionnaire.wording("en").items
    for item_id, answer in result.answers.items():
        if answer is not None and (isinstance(answer, str) or item_id not in covered):
            medicine = result.medicines.get(item_id, "their medicine")
            yield SummaryAnswer(
                question=wording[item_id].text.replace("{medicine}", medicine),
                answer=answer_in_words(questionnaire, item_id, answer),
            )
