"""From results to a summary. Nothing here reads the store or the clock."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import tzinfo
from textwrap import shorten

from bot.alerts.summary.background import Background
from bot.alerts.summary.headline import headline_of, progress_of
from bot.alerts.summary.model import Summary
from bot.alerts.summary.parts import (
    Identity,
    SummaryAnswer,
    SummaryFinding,
    SummaryScore,
    Written,
    death_of,
)
from bot.alerts.summary.points import finding_point, score_point
from bot.alerts.summary.results import Results
from bot.alerts.summary.scores import describe_score
from bot.records.alerts import Alert
from bot.records.patients import Patient
from bot.records.surveys import ScoreChange, Survey
from flows.assessing import (
    Finding,
    answer_in_words,
    findings,
    next_steps,
    question_in_words,
    scale_readings,
    unjudged,
)
from flows.catalog import builtin_ids
from flows.conversation import Status
from flows.importers.self_harm import unflagged_self_harm
from flows.questionnaire import Questionnaire
from flows.reading.folding import fold
from flows.reading.small_talk import has_own_words, is_courtesy
from scoring.results import Result

_LONGEST_QUESTION = 160
_NOTHING = re.compile(
    r"\W*(?!no (idea|se)\b)(n|no|nope|nah|none|nothing|not (really|applicable|at all)|n/?a|nada"
    r"|ningun\w*|sin|eso es todo|thats all|that is all)\b"
)
# Such a title says nothing of what was measured.
_BARE_TITLES = ("total", "score", "total score", "sum", "mean")


def build_summary(
    survey: Survey,
    titles: Sequence[str],
    results: Results,
    changes: Sequence[ScoreChange],
    dangers: Sequence[Alert],
    patient: Patient | None,
    zone: tzinfo,
    wrote: Sequence[Written] = (),
    background: Background | None = None,
) -> Summary:
    """`titles` has one for each section; `dangers` are the alerts for words sent meanwhile."""
    found = [(q.id, finding) for q, result in results for finding in findings(q, result)]
    found.sort(key=lambda pair: pair[1].order)
    shown = [
        _danger(alert, background.doubts.get(alert.id) if background else None) for alert in dangers
    ]
    shown += [_finding(*pair) for pair in _once_each(found)]
    shown += _outdated_worsening(survey, changes, background.alerts if background else [])
    shown += [finding for pair in results for finding in _self_harm(*pair)]
    shown.sort(key=lambda finding: finding_point(finding).order)
    comments, said = {finding.comment for finding in shown}, [one.text for _, one in found]
    open_ends = [(q, _unjudged(q, result), result) for q, result in results]
    conversation, death = survey.conversation, patient and death_of(patient)
    summary = Summary(
        survey=survey.id,
        reference=survey.reference,
        patient=patient and identity_of(patient),
        status=survey.status,
        level="none",
        headline="",
        partial=bool(results) and survey.status is not Status.COMPLETED,
        progress=None,
        visit_at=survey.visit_at and survey.visit_at.astimezone(zone),
        visit_cancelled=survey.visit_cancelled,
        other_visits=[other.starts_at.astimezone(zone) for other in survey.also_for],
        ended_at=survey.ended_at and survey.ended_at.astimezone(zone),
        questionnaires=list(titles),
        scores=_scores(results, changes, zone),
        findings=shown,
        next_steps=[] if death == "recorded" else next_steps([finding for _, finding in found]),
        answers=[a for each in open_ends for a in _answers(*each) if a.answer not in comments],
        unjudged=sum(len(items) for _, items, _ in open_ends),
        without_rules=[q.id for q, items, _ in open_ends if not q.ruled_items.issuperset(items)],
        wrote=list(wrote),
        open_alerts=background.open_alerts(survey, said) if background else [],
        sources=list(dict.fromkeys(f"{q.title}. {q.credit or ''}".strip() for q, _ in results)),
        alert=survey.alert,
        answered_by=conversation.answered_by,
        answerer=conversation.answerer if results else None,
        changed_hands=conversation.changed_hands,
        death=death,
    )
    news = [conversation.active_at, *(alert.raised_at for alert in dangers)]
    news += [survey.ended_at if summary.flags else None]
    news += [*(one.at for one in wrote), *(alert.raised_at for alert in summary.open_alerts)]
    if survey.seen and all(at <= survey.seen.at for at in news if at):
        summary.seen = survey.seen
    severities = {point.severity for point in summary.points}
    if severities - {None}:
        summary.level = "urgent" if "urgent" in severities else "attention"
    summary.headline = headline_of(summary, survey, results)
    summary.progress = progress_of(summary, survey, titles, results)
    return summary


def identity_of(patient: Patient) -> Identity:
    return Identity.model_validate(patient, from_attributes=True)


def _scores(results: Results, changes: Sequence[ScoreChange], zone: tzinfo) -> list[SummaryScore]:
    by_scale = {(change.questionnaire, change.scale): change for change in changes}
    scores = [
        describe_score(reading, result, by_scale.get((questionnaire.id, reading.scale.id)), zone)
        for questionnaire, result in results
        for reading in scale_readings(questionnaire, result)
    ]
    sources = {questionnaire.id: questionnaire.title for questionnaire, _ in results}
    titles = distinct_titles([(s.title, sources[s.questionnaire], s.scale) for s in scores])
    for score, title in zip(scores, titles, strict=True):
        score.title = title
    return sorted(scores, key=lambda score: (score_point(score).order, score.score is None))


def distinct_titles(scales: Sequence[tuple[str, str, str]]) -> list[str]:
    """Takes each scale's title, questionnaire and id, and adds what tells namesakes apart."""
    different = set(scales)
    by_title = Counter(title.casefold() for title, _, _ in different)
    by_source = Counter((title.casefold(), source) for title, source, _ in different)

    def name(title: str, source: str, id: str) -> str:
        if by_title[title.casefold()] == 1 and title.casefold() not in _BARE_TITLES:
            return title
        return f"{title} ({source if by_source[title.casefold(), source] == 1 else id})"

    return [name(*scale) for scale in scales]


def _once_each(found: Sequence[tuple[str, Finding]]) -> Iterator[tuple[str, Finding]]:
    """Leaves out scores, and what a graver finding has said."""
    texts: set[tuple[str, str | None]] = set()
    asked_by: dict[tuple[str, str | None], str] = {}
    for source, finding in found:
        if finding.scale or (finding.text, finding.medicine) in texts:
            continue
        texts.add((finding.text, finding.medicine))
        # Among our own questionnaires, the same question to ask means the same matter.
        is_ours = source in builtin_ids() and finding.severity != "urgent"
        matter = (finding.ask or finding.text, finding.medicine)
        if not is_ours or asked_by.setdefault(matter, source) == source:
            yield source, finding


def _finding(questionnaire_id: str, finding: Finding) -> SummaryFinding:
    fields = {name: getattr(finding, name, None) for name in SummaryFinding.model_fields}
    return SummaryFinding.model_validate(fields | {"questionnaire": questionnaire_id})


def _outdated_worsening(
    survey: Survey, changes: Sequence[ScoreChange], alerts: Sequence[Alert]
) -> Iterator[SummaryFinding]:
    """A worsening may have been told, and its alert be open, from before we knew who answered."""
    told = next((change for change in survey.changes if change.is_real_worsening), None)
    if told and not any(change.is_real_worsening for change in changes):
        is_open = any(alert.id == survey.alert and alert.status == "open" for alert in alerts)
        yield SummaryFinding(
            questionnaire=told.questionnaire,
            text="A worsening was reported before we knew who answered, and may not be real",
            severity="attention" if is_open else None,
        )


def _danger(alert: Alert, doubt: str | None) -> SummaryFinding:
    state = "not acknowledged" if alert.status == "open" else alert.status
    whose = f" ({doubt})" if doubt else ""
    return SummaryFinding(
        questionnaire=None,
        text=f"{'; '.join(alert.reasons)}{whose}, sent during the survey (alert {state})",
        severity="urgent" if alert.status == "open" else "attention",
        rank=1,
        alert=alert.id,
    )


def _self_harm(questionnaire: Questionnaire, result: Result) -> Iterator[SummaryFinding]:
    """A total under its threshold must not hide this one answer."""
    for id in unflagged_self_harm(questionnaire, result.answers):
        answer = answer_in_words(questionnaire, id, result.answers[id])
        question = shorten(question_in_words(questionnaire, result, id), _LONGEST_QUESTION)
        yield SummaryFinding(
            questionnaire=questionnaire.id,
            text=f'Answered {answer} to "{question}"',
            severity="attention",
            ours=True,
            ask="Are you thinking of harming yourself now, and are you safe?",
            rank=1,
            crisis_line=True,
        )


def _unjudged(questionnaire: Questionnaire, result: Result) -> list[str]:
    """Adds the free text that is too bare to quote, such as "yes" or "6", but is not a "no"."""
    bare = [
        id
        for id, answer in result.answers.items()
        if isinstance(answer, str)
        and id not in questionnaire.ruled_items
        and not (has_own_words(answer) or is_courtesy(answer) or _NOTHING.match(fold(answer)))
    ]
    return [*unjudged(questionnaire, result), *bare]


def _answers(
    questionnaire: Questionnaire, unjudged: Sequence[str], result: Result
) -> Iterator[SummaryAnswer]:
    for item_id, answer in result.answers.items():
        if isinstance(answer, str) or item_id in unjudged:
            yield SummaryAnswer(
                question=question_in_words(questionnaire, result, item_id),
                answer=answer_in_words(questionnaire, item_id, answer),
            )
