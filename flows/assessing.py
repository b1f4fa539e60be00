"""From answers to a result, and from a stored result to what a summary or an export shows."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from flows.high_risk import HighRiskMedicines, builtin_high_risk
from flows.medicines import Medicine, medicine_for
from flows.questionnaire import Questionnaire
from scoring.conditions import Answer
from scoring.flags import FindingRule, FlagRule, Severity, Threshold
from scoring.instrument import Interview
from scoring.readings import ScaleReading, read_scale
from scoring.results import Flag, Result
from scoring.scales import Scale

Outcome = Literal["answered", "skipped", "not asked", "not reached"]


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
    rank: int = 5
    crisis_line: bool = False
    high_risk: bool = False  # it is about a high-risk medicine, by name

    @property
    def order(self) -> tuple[int, bool, bool, bool]:
        """Sorts the gravest first. Within a rank, an answer says more than a score."""
        return self.rank, self.severity is None, not self.high_risk, self.scale is not None


def assess(
    questionnaire: Questionnaire,
    part: str | None,
    answers: Mapping[str, Answer],
    *,
    language: str,
    medicines: Sequence[Medicine] = (),
    subject: str | None = None,
    high_risk: HighRiskMedicines | None = None,
) -> Result:
    interview = Interview(questionnaire, part, answers)
    asked = [item for item in interview.route if item.id in interview.answers]
    named = {item.id: name for item in asked if (name := medicine_for(item, medicines, subject))}
    readings = _readings(interview)
    risky = high_risk_among(medicines, subject, high_risk or builtin_high_risk())
    return Result(
        questionnaire=questionnaire.id,
        part=part,
        version=questionnaire.version,
        scoring=questionnaire.scoring_version,
        wording=questionnaire.wording_id(language),
        answers=interview.answers,
        scores={reading.scale.id: reading.score for reading in readings},
        flags=[
            Flag(
                code=found.code,
                text=found.text,
                severity=found.severity,
                ours=found.ours,
                crisis_line=found.crisis_line,
                rank=found.rank,
            )
            for found in _findings(questionnaire, interview, readings, named, risky)
            if found.code and found.severity
        ],
        partial=bool(interview.not_reached),
        medicines=named,
        subject=next((named.get(item.id) for item in asked if item.medicine == "subject"), None),
        high_risk=risky,
    )


def high_risk_among(
    medicines: Sequence[Medicine], subject: str | None, high_risk: HighRiskMedicines
) -> list[str]:
    """Returns those of the daily medicines and the subject that are high-risk."""
    names = [*(medicine.name for medicine in medicines if not medicine.as_needed), subject or ""]
    return [name for name in dict.fromkeys(map(str.strip, names)) if high_risk.class_of(name)]


def scale_readings(questionnaire: Questionnaire, result: Result) -> list[ScaleReading]:
    """Like the functions below, this takes the version that the result was asked in."""
    return _readings(Interview(questionnaire, result.part, result.answers))


def findings(questionnaire: Questionnaire, result: Result) -> list[Finding]:
    """Everything to tell the clinician, gravest first. Those with a severity are the flags."""
    interview = Interview(questionnaire, result.part, result.answers)
    risky = result.high_risk or []
    return _findings(questionnaire, interview, _readings(interview), result.medicines, risky)


def unjudged(questionnaire: Questionnaire, result: Result) -> list[str]:
    """Returns the items, other than free text, whose answer no rule or threshold has weighed."""
    interview = Interview(questionnaire, result.part, result.answers)
    scored = {r.scale.id: r for r in _readings(interview) if r.score is not None or r.alerting}
    scales = [reading.scale for reading in scored.values() if reading.scale.alert]
    judged = set()
    for rule in (*questionnaire.flags, *questionnaire.findings):
        if _verdict(rule, questionnaire, interview) is not None:
            for kind, id in (test.subject for test in rule.when.tests() if test.answered is None):
                if kind != "scale":
                    judged.add(id)
                elif id in scored:
                    scales.append(scored[id].scale)
    for scale in scales:
        # An option with no value, such as "Other", leaves no mark on a score.
        inputs = questionnaire.inputs_of(scale)
        judged.update(id for id in inputs if id in interview.values or id not in scale.items)
    return [
        id
        for id, answer in interview.answers.items()
        if id not in judged and answer is not None and not isinstance(answer, str)
    ]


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


def question_in_words(questionnaire: Questionnaire, result: Result, item_id: str) -> str:
    """Returns the question in English, with the medicine that it named."""
    medicine = result.medicines.get(item_id, "their medicine")
    return questionnaire.wording("en").items[item_id].text.replace("{medicine}", medicine)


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
    risky: Sequence[str],
) -> list[Finding]:
    found = [
        _describe_score(reading, alert, _sole_medicine(reading.scale, questionnaire, medicines))
        for reading in readings
        if reading.alerting and (alert := reading.scale.alert)
    ]
    for rule in (*questionnaire.flags, *questionnaire.findings):
        if _verdict(rule, questionnaire, interview):
            finding = _describe(rule, questionnaire, interview.answers, medicines, risky)
            if finding:
                found.append(finding)
    return sorted(found, key=lambda finding: finding.order)


def _verdict(rule: FindingRule, questionnaire: Questionnaire, interview: Interview) -> bool | None:
    in_part = questionnaire.lie_in(interview.part, questionnaire.tested_by(rule.when))
    return rule.when.decide(interview) if in_part else None


def _describe_score(reading: ScaleReading, alert: Threshold, medicine: str | None) -> Finding:
    advice = reading.advice or alert
    return Finding(
        text=f"{reading.scale.title}: {reading.in_words} (alert: {alert.in_words})",
        code=reading.scale.alert_code,
        severity=alert.severity,
        ours=alert.ours,
        ask=advice.ask,
        next_step=advice.next_step,
        medicine=medicine,
        scale=reading.scale.id,
        rank=advice.rank_for(alert.severity),
        crisis_line=advice.crisis_line,
    )


def _sole_medicine(
    scale: Scale, questionnaire: Questionnaire, medicines: Mapping[str, str]
) -> str | None:
    if any(questionnaire.item(id).medicine != "subject" for id in scale.items):
        return None
    return next((medicines[id] for id in scale.items if id in medicines), None)


def _describe(
    rule: FindingRule,
    questionnaire: Questionnaire,
    answers: Mapping[str, Answer],
    medicines: Mapping[str, str],
    risky: Sequence[str],
) -> Finding | None:
    """Returns None if the rule is for another kind of medicine."""
    item_id = questionnaire.tested_by(rule.when)[0]
    medicine = medicines.get(item_id)
    is_risky = medicine in risky if medicine else bool(risky)
    if rule.high_risk not in (None, is_risky):
        return None
    severity = rule.severity if isinstance(rule, FlagRule) else None
    rank, takes = rule.rank_for(severity), ""
    if is_risky and rule.high_risk_rank:
        rank = min(rank, rule.high_risk_rank)
        takes = "" if medicine else f" (takes {', '.join(risky)})"
    fillings = {
        "medicine": medicine or "their medicine",
        "answer": answer_in_words(questionnaire, item_id, answers.get(item_id)).lower(),
    }

    def fill(text: str) -> str:
        return re.sub(r"\{(medicine|answer)\}", lambda found: fillings[found[1]], text)

    return Finding(
        text=fill(rule.text) + takes,
        code=rule.code if isinstance(rule, FlagRule) else None,
        severity=severity,
        ours=rule.ours,
        ask=rule.ask and fill(rule.ask),
        next_step=rule.next_step and fill(rule.next_step),
        group=rule.group,
        medicine=medicine,
        comment=_comment_on(item_id, questionnaire, answers),
        rank=rank,
        crisis_line=rule.crisis_line,
        high_risk=is_risky and medicine is not None,
    )


def _comment_on(
    item_id: str, questionnaire: Questionnaire, answers: Mapping[str, Answer]
) -> str | None:
    """The text given to the item itself, or to the follow-up after it."""
    index = list(questionnaire.items_by_id).index(item_id)
    follow_ups = [item.id for item in questionnaire.items[index + 1 : index + 2] if item.follow_up]
    texts = map(answers.get, [item_id, *follow_ups])
    return next((text for text in texts if isinstance(text, str)), None)
