"""An item's condition as FHIR's enableWhen, which is one flat list joined by all or any."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from bot.ehr.elements import Json
from flows.questionnaire import Item, Questionnaire
from scoring.conditions import Condition

_OPERATORS = {"below": "<", "at_most": "<=", "above": ">", "at_least": ">="}
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!="}

# The Coding of an item's option, by its position.
CodingOf = Callable[[Item, int], Json]


class Rule(NamedTuple):
    behaviour: Literal["all", "any"]
    clauses: list[Json]


def rule_for(
    condition: Condition, questionnaire: Questionnaire, coding_of: CodingOf, negated: bool = False
) -> Rule | None:
    """Translates a condition into an enableWhen rule.

    None for what enableWhen cannot say: a test of a score, or all and any mixed.
    """
    if condition.not_:
        return rule_for(condition.not_, questionnaire, coding_of, not negated)
    if not condition.children:
        kind, item_id = condition.subject
        if kind == "scale":
            return None
        return _test(condition, questionnaire.item(item_id), coding_of, negated)
    parts = [rule_for(part, questionnaire, coding_of, negated) for part in condition.children]
    if len(parts) == 1:
        return parts[0]
    joined = Rule("all" if bool(condition.all) != negated else "any", [])
    for part in parts:
        if part is None or (len(part.clauses) > 1 and part.behaviour != joined.behaviour):
            return None
        joined.clauses.extend(part.clauses)
    return joined


def _test(test: Condition, item: Item, coding_of: CodingOf, negated: bool) -> Rule | None:
    def clause(operator: str, **answer: object) -> Json:
        return {"question": item.id, "operator": operator, **answer}

    if test.answered is not None:
        return Rule("any", [clause("exists", answerBoolean=test.answered != negated)])
    # A missing answer fails a test, and so passes its opposite.
    missing = [clause("exists", answerBoolean=False)] if negated else []
    if item.options:
        if item.kind == "choices" and (negated or test.value_of):
            return None
        chosen = [
            clause("=", answerCoding=coding_of(item, position))
            for position, option in enumerate(item.options, 1)
            if test.passes(option.value if test.value_of else position) != negated
        ]
        return Rule("any", chosen + missing) if chosen + missing else None
    tests = [("=", wanted) for wanted in test.is_ or ()]
    tests += [(_OPERATORS[side], limit) for side, limit in test.limits.items()]
    if (item.kind == "text" and test.limits) or (negated and len(test.is_ or ()) > 1):
        return None
    clauses = [
        clause(_OPPOSITES[operator] if negated else operator, **_answer(item, value))
        for operator, value in tests
    ]
    return Rule("all" if test.limits and not negated else "any", clauses + missing)


def _answer(item: Item, value: float | str) -> Json:
    if item.kind == "text" or isinstance(value, str):
        return {"answerString": str(value)}
    return {"answerInteger" if item.whole and isinstance(value, int) else "answerDecimal": value}
