"""The scores at which a questionnaire raises an alert, for a clinic to list and change."""

from collections.abc import Mapping

from flows.catalog import QuestionnaireError, build_questionnaire
from flows.questionnaire import Questionnaire
from scoring.flags import Threshold


def thresholds(questionnaire: Questionnaire) -> dict[str, Threshold]:
    """By scale id. Each has its `side`, `limit`, `in_words` and `ours`."""
    return {scale.id: scale.alert for scale in questionnaire.scales if scale.alert}


def with_thresholds(questionnaire: Questionnaire, limits: Mapping[str, float]) -> Questionnaire:
    """A new version with these limits by scale id. Its results compare with earlier ones."""
    current = thresholds(questionnaire)
    if unknown := sorted(limits.keys() - current.keys()):
        raise QuestionnaireError(f"{questionnaire.id} has no threshold for {unknown[0]}.")
    content = questionnaire.content()
    for scale in content.get("scales", ()):
        id = scale["id"]
        if id in limits and limits[id] != current[id].limit:
            # A changed limit is no longer the published one that the note speaks of.
            scale["alert"] |= {current[id].side: limits[id], "ours": True, "note": None}
    return build_questionnaire(content, source=questionnaire.id)
