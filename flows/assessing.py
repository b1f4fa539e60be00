"""From answers to a result, and from a stored result to what a summary or an export shows."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from flows.medicines import Medicine, medicine_for
from flows.questionnaire import Questionnaire
from scoring.conditions import Answer
from scoring.flags import FindingRule, FlagRule, Severity
from scoring.instrument import Interview
from scoring.readings import ScaleReading, read_scale
from scoring.results import Flag, Result

Outcome = Literal["answered", "skipped", "not asked", "not reached"]
_WORST_FIRST = ("urgent", "attention", None)


@dataclass(frozen=True)
class Finding:
    text: str
    code: str | None  # of the flag that it raised
    severity: Severity | None  # None: worth knowing, and no alert
    ours: bool
    ask: str | None
    next_step: str | None
    group: str | None = None
    medicine: str | None = None
    scale: str | None = None  # set when the finding is a score past its threshold
    comment: str | None = None  # the patient's own words: not for a text or a minimal e-mail


def assess(
    questionnaire: Questionnaire,
    part: str | None,
    answers: Mapping[str, Answer],
    *,
    language: str,
    medicines: Sequence[Medicine] = (),
    subject: str | None = None,
) -> Result:
    interview = Interview(questionnaire, part, answers)
    asked = [item for item in interview.route if item.id in interview.answers]
    named = {item.id: name for item in asked if (name := medicine_for(item, medicines, subject))}
    readings = _readings(interview)
    return Result(
        questionnaire=questionnaire.id,
        part=part,
        version=questionnaire.version,
        scoring=questionnaire.scoring_version,
        wording=questionnaire.wording_id(language),
        answers=interview.answers,
        scores={reading.scale.id: reading.score for reading in readings},
        flags=[
            Flag(code=found.code, text=found.text, severity=found.severity, ours=found.ours)
            for found in _findings(questionnaire, interview, readings, named)
            if found.code and found.severity
        ],
        partial=bool(interview.not_reached),
        medicines=named,
        subject=next((named.get(item.id) for item in asked if item.medicine == "subject"), None),
    )


def scale_readings(questionnaire: Questionnaire, result: Result) -> list[ScaleReading]:
    """Like the functions below, this takes the version that the result was asked in."""
    return _readings(Interview(questionnaire, result.part, result.answers))


def findings(questionnaire: Questionnaire, result: Result) -> list[Finding]:
    """Everything to tell the clinician, worst first. Those with a severity are the flags."""
    interview = Interview(questionnaire, result.part, result.answers)
    return _findings(questionnaire, interview, _readings(interview), result.medicines)


def next_steps(found: Sequence[Finding]) -> list[str]:
    return list(dict.fromkeys(finding.next_step for finding in found if finding.next_step))


def outcomes(questionnaire: Questionnaire, result: Result) -> dict[str, Outcome]:
    """What became of each item of the whole questionnaire."""
    interview = Interview(questionnaire, result.part, result.answers)

    def outcome(id: str) -> Outcome:
        if id in interview.answers:
            return "skipped" if interview.answers[id] is None else "answered"
        return "not reached" if id in interview.not_reached else "not asked"

    return {item.id: outcome(item.id) for item in questionnaire.items}


def answer_in_words(
    questionnaire: Questionnaire, item_id: str, answer: Answer, language: str = "en"
) -> str:
    """The chosen labels, the number or the text. A skip is empty."""
    labels = questionnaire.wording(language).items[item_id].labels
    if isinstance(answer, list):
        return "; ".join(labels[position - 1] for position in answer)
    if labels and isinstance(answer, int):
        return labels[answer - 1]
    return "" if answer is None else str(answer)


def _readings(interview: Interview) -> list[ScaleReading]:
    scales = interview.instrument.scales_in(interview.part)
    return [read_scale(interview, scale) for scale in scales]


def _findings(
    questionnaire: Questionnaire,
    interview: Interview,
    readings: Sequence[ScaleReading],
    medicines: Mapping[str, str],
) -> list[Finding]:
    found = [
        Finding(
            text=f"{reading.scale.title}: {reading.in_words} (alert: {alert.in_words})",
            code=reading.scale.alert_code,
            severity=alert.severity,
            ours=alert.ours,
            ask=alert.ask,
            next_step=alert.next_step,
            medicine=_sole_medicine(reading.scale.items, questionnaire, medicines),
            scale=reading.scale.id,
        )
        for reading in readings
        if reading.alerting and (alert := reading.scale.alert)
    ]
    for rule in (*questionnaire.flags, *questionnaire.findings):
        tested = questionnaire.tested_by(rule.when)
        if questionnaire.lie_in(interview.part, tested) and rule.when.decide(interview):
            found.append(_describe(rule, tested[0], questionnaire, interview.answers, medicines))
    return sorted(found, key=lambda finding: _WORST_FIRST.index(finding.severity))


def _sole_medicine(
    item_ids: Sequence[str], questionnaire: Questionnaire, medicines: Mapping[str, str]
) -> str | None:
    if any(questionnaire.item(id).medicine != "subject" for id in item_ids):
        return None
    return next((medicines[id] for id in item_ids if id in medicines), None)


def _describe(
    rule: FindingRule,
    item_id: str,
    questionnaire: Questionnaire,
    answers: Mapping[str, Answer],
    medicines: Mapping[str, str],
) -> Finding:
    fillings = {
        "medicine": medicines.get(item_id, "their medicine"),
        "answer": answer_in_words(questionnaire, item_id, answers.get(item_id)).lower(),
    }

    def fill(text: str) -> str:
        return re.sub(r"\{(medicine|answer)\}", lambda found: fillings[found[1]], text)

    return Finding(
        text=fill(rule.text),
        code=rule.code if isinstance(rule, FlagRule) else None,
        severity=rule.severity if isinstance(rule, FlagRule) else None,
        ours=rule.ours,
        ask=rule.ask and fill(rule.ask),
        next_step=rule.next_step and fill(rule.next_step),
        group=rule.group,
        medicine=medicines.get(item_id),
        comment=_comment_on(item_id, questionnaire, answers),
    )


def _comment_on(
    item_id: str, questionnaire: Questionnaire, answers: Mapping[str, Answer]
) -> str | None:
    """The text given to the item itself, or to the follow-up after it."""
    index = list(questionnaire.items_by_id).index(item_id)
    follow_ups = [item.id for item in questionnaire.items[index + 1 : index + 2] if item.follow_up]
    texts = map(answers.get, [item_id, *follow_ups])
    return next((text for text in texts if isinstance(text, str)), None)
