"""The scores and answers at which a questionnaire raises an alert, for a clinic to set."""

from collections.abc import Mapping, Sequence

from pydantic import ValidationError

from flows.catalog import QuestionnaireError, build_questionnaire
from flows.questionnaire import Item, Questionnaire
from scoring.flags import FlagRule, Threshold

_LONGEST_QUOTE = 200


def thresholds(questionnaire: Questionnaire) -> dict[str, Threshold]:
    """By scale id. Each has its `side`, `limit`, `in_words` and `ours`."""
    return {scale.id: scale.alert for scale in questionnaire.scales if scale.alert}


def with_thresholds(questionnaire: Questionnaire, limits: Mapping[str, float]) -> Questionnaire:
    """A new version with these limits by scale id. Its results compare with earlier ones."""
    current = thresholds(questionnaire)
    if unknown := sorted(limits.keys() - current.keys()):
        raise QuestionnaireError(f"{questionnaire.id} has no threshold for {unknown[0]}.")
    moved = {id: changed(current[id], limit=limit) for id, limit in limits.items()}
    return with_alerts(questionnaire, moved)


def changed(
    threshold: Threshold, *, limit: float, side: str | None = None, **advice: object
) -> Threshold:
    """With another limit, and perhaps another side, `rank` or `ask`."""
    content = threshold.content() | advice
    if content.get("rank") == threshold.rank_for(threshold.severity):
        # A form that shows the usual rank must not make a new version by sending it back.
        content["rank"] = threshold.rank
    if (side := side or threshold.side, limit) != (threshold.side, threshold.limit):
        # A changed limit is no longer the published one that the note speaks of.
        content |= {threshold.side: None} | {side: limit, "ours": True, "note": None}
    try:
        result = Threshold.model_validate(content)
    except ValidationError as error:
        raise QuestionnaireError(f"The threshold: {error.errors()[0]['msg']}.") from None
    # Its severe scores lie at the end that no longer alerts.
    return (
        result if result.is_low == threshold.is_low else result.model_copy(update={"severe": None})
    )


def with_alerts(
    questionnaire: Questionnaire, alerts: Mapping[str, Threshold | None]
) -> Questionnaire:
    """A new version with these thresholds by scale id. None removes one."""
    content = questionnaire.content()
    for scale in content.get("scales", ()):
        if scale["id"] in alerts:
            alert = alerts[scale["id"]]
            scale["alert"] = alert and alert.content()
    return build_questionnaire(content, source=questionnaire.id)


def answer_flag(questionnaire: Questionnaire, item: Item) -> FlagRule | None:
    """The flag that `with_answer_flag` put on this question."""
    flags = (flag for flag in questionnaire.flags if flag.code == _code_for(item))
    return next((flag for flag in flags if flag.when.item == item.id and flag.when.is_), None)


def with_answer_flag(
    questionnaire: Questionnaire, item: Item, positions: Sequence[int], **advice: object
) -> Questionnaire:
    """A new version in which these options raise an alert. With none, the flag is removed."""
    earlier = answer_flag(questionnaire, item)
    flags = [flag.content() for flag in questionnaire.flags if flag is not earlier]
    if positions:
        question = " ".join(questionnaire.wording("en").items[item.id].text.split())
        if len(question) > _LONGEST_QUOTE:
            # At a space, so that {medicine} is never cut in two.
            question = f"{question[:_LONGEST_QUOTE].rpartition(' ')[0]}..."
        fresh = {"code": _code_for(item), "text": f'Answered {{answer}} to "{question}"'}
        when = {"item": item.id, "is": sorted(positions)}
        flag = (earlier.content() if earlier else fresh) | {"when": when, "ours": True, **advice}
        flags.insert(questionnaire.flags.index(earlier) if earlier else len(flags), flag)
    return build_questionnaire({**questionnaire.content(), "flags": flags}, source=questionnaire.id)


def _code_for(item: Item) -> str:
    return f"{item.id[:90]}_flagged"
