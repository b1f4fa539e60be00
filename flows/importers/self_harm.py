"""Finds items about self-harm, and gives an item an urgent flag."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from flows.catalog import QuestionnaireError, build_questionnaire
from flows.questionnaire import Item, Questionnaire
from flows.reading.folding import fold
from scoring.conditions import Answer, Condition

_SELF = r"(?:your|my|him|her|them|one) ?sel(?:f|ves)"
_SELF_HARM = re.compile(
    r"suicid|suizid|selbstmord|zelfmoord|selvmord|self.?(?:harm|injur|mutilat)|autolesi"
    rf"|\b(?:hurt|harm|kill|cut|injur|hang)\w* (?:to )?{_SELF}"
    r"|\b(?:be|being|were|was|off) dead\b|\b(?:want|wish)\w* to die|\bthoughts? (?:of|about) "
    r"(?:death|dying)|\b(?:think\w*|thought) (?:of|about) (?:my own )?death|worth living"
    r"|\b(?:end|tak)\w* (?:your|my|his|her|their) (?:own )?life|\bend(?:ing)? it all|not wake up"
    r"|(?:mejor|estar) muert|hacer[smt]e dano|lastimar[smt]e|quitar[smt]e la vida|matar[smt]e"
)
_DENIAL = re.compile(r"(?:no|not at all|never|none|false|nunca|ningun\w*|para nada|nada)\b")
_LONGEST_QUOTE = 200
# By the version of a questionnaire.
_unflagged: dict[str, list[str]] = {}


def self_harm_items(questionnaire: Questionnaire) -> list[str]:
    """By their words alone, so it can miss one."""

    def speaks_of_it(item: Item) -> bool:
        said = (wording.items[item.id] for wording in questionnaire.wordings.values())
        return any(_SELF_HARM.search(fold(" ".join([one.text, *one.labels]))) for one in said)

    return [item.id for item in questionnaire.items if speaks_of_it(item)]


def unflagged_self_harm(questionnaire: Questionnaire, answers: Mapping[str, Answer]) -> list[str]:
    """Returns the items about self-harm that no flag tests, and that were not answered "no"."""
    if questionnaire.version not in _unflagged:
        tested = {test.subject[1] for flag in questionnaire.flags for test in flag.when.tests()}
        found = [id for id in self_harm_items(questionnaire) if id not in tested]
        _unflagged[questionnaire.version] = found

    def is_admitted(id: str) -> bool:
        item, labels = questionnaire.item(id), questionnaire.wording("en").items[id].labels
        try:
            test = _usual_test(item, labels)
        except QuestionnaireError:
            test = {"answered": True}
        asked = Condition.model_validate({"item": id, **test})
        return item.kind != "text" and asked.passes(answers.get(id))

    return list(filter(is_admitted, _unflagged[questionnaire.version]))


def urgent_answers(questionnaire: Questionnaire) -> dict[str, str]:
    """For each item that an urgent flag tests, the answers that raise it, in words."""
    found: dict[str, str] = {}
    for flag in questionnaire.flags:
        if flag.severity != "urgent":
            continue
        for id in questionnaire.tested_by(flag.when):
            labels = questionnaire.wording("en").items[id].labels
            if flag.when.item and labels:
                found[id] = "; ".join(t for n, t in enumerate(labels, 1) if flag.when.passes(n))
            elif flag.when.item and flag.when.above is not None:
                found[id] = f"any number above {flag.when.above}"
            else:
                found[id] = "any answer" if flag.when.answered else f"see the flag {flag.code}"
    return found


def with_urgent_flags(questionnaire: Questionnaire, wanted: Sequence[str]) -> Questionnaire:
    """Each entry is `ITEM`, for every answer but its "no", or `ITEM=2,3` for just those."""
    if not wanted:
        return questionnaire
    added = {flag["code"]: flag for flag in (_flag(questionnaire, entry) for entry in wanted)}
    content = questionnaire.content()
    kept = [flag for flag in content.get("flags", []) if flag["code"] not in added]
    return build_questionnaire({**content, "flags": [*kept, *added.values()]}, source="urgent")


def _flag(questionnaire: Questionnaire, entry: str) -> dict[str, Any]:
    name, _, answers = (part.strip() for part in entry.partition("="))
    item = next((one for one in questionnaire.items if name in (one.id, one.code)), None)
    if item is None:
        raise QuestionnaireError(f"There is no item {name} to make urgent.")
    words = questionnaire.wording("en").items[item.id]
    test = {"is": re.split(r"[,\s]+", answers)} if answers else _usual_test(item, words.labels)
    question = " ".join((words.text_without_medicine or words.text).split())[:_LONGEST_QUOTE]
    return {
        "code": f"{item.id[:90]}_urgent",
        "severity": "urgent",
        "when": {"item": item.id, **test},
        "text": f'Answered {"" if item.kind == "text" else "{answer} to "}"{question}"',
        "next_step": "Call the patient now.",
        "ours": True,
    }


def _usual_test(item: Item, labels: Sequence[str]) -> dict[str, Any]:
    if item.kind == "text":
        return {"answered": True}
    if item.kind == "number":
        return {"above": item.minimum or 0}
    calm = [n for n, label in enumerate(labels, 1) if _DENIAL.match(fold(label))]
    if len(calm) != 1:
        calm = [n for n, option in enumerate(item.options, 1) if option.value == 0]
    if len(calm) != 1 or len(labels) == 1:
        options = ", ".join(f"{n} {label}" for n, label in enumerate(labels, 1))
        raise QuestionnaireError(
            f"Say which answers to {item.id} are urgent, like {item.id}=1,2. It has: {options}."
        )
    return {"is": [n for n in range(1, len(labels) + 1) if n not in calm]}
