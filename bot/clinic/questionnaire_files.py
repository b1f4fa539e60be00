"""Reading a questionnaire's file into a report, and adding it to the clinic's library."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from flows.catalog import QuestionnaireError, build_questionnaire, builtin_ids, load_questionnaire
from flows.importers.report import Report
from flows.importers.self_harm import with_urgent_flags
from flows.questionnaire import Questionnaire

if TYPE_CHECKING:
    from bot.clinic.library import Library

# What `previsit wording` calls the texts that belong to no questionnaire.
SYSTEM = "system"


def read_questionnaire_file(
    path: Path, *, id: str | None = None, urgent: Sequence[str] = ()
) -> Report:
    """Needs no store. `urgent` holds `ITEM` or `ITEM=2,3` for each item to flag."""
    questionnaire = load_questionnaire(path)
    if id is not None:
        questionnaire = build_questionnaire({**questionnaire.content(), "id": id}, source=id)
    return Report(with_urgent_flags(questionnaire, urgent))


def add_questionnaire(
    library: "Library", questionnaire: Questionnaire, *, replace: bool = False
) -> Questionnaire | None:
    """Makes it the version for new surveys, and returns the one that it replaced, if any.

    It takes `replace` to displace a built-in one, or to lose a language or an alert.
    """
    id = questionnaire.id
    if id == SYSTEM:
        raise QuestionnaireError(f"The id {SYSTEM} is reserved. Choose another with --id.")
    before = library.find(id) if id in library.ids() else None
    if before and before.version == questionnaire.version:
        return before
    if before and not replace and (objection := _objection(before, questionnaire)):
        raise QuestionnaireError(
            f"{objection} Choose another id with --id, or confirm with --replace."
        )
    library.save(questionnaire)
    return before


def _objection(before: Questionnaire, after: Questionnaire) -> str | None:
    if before.id in builtin_ids():
        return f"{before.id} is a built-in questionnaire."
    kept = _safeguards(after)
    if lost := [one for one in _safeguards(before) if one not in kept]:
        return f"{before.id} exists, and would lose {', '.join(lost)}."
    return None


def _safeguards(questionnaire: Questionnaire) -> list[str]:
    """What a clinic adds to an import, and would not find in the source's next edition."""
    return [
        *(
            f"its wording {' '.join(filter(None, (language, wording.name)))}"
            for language, wording in questionnaire.wordings.items()
        ),
        *(f"its flag {flag.code}" for flag in questionnaire.flags),
        *(f"its alert on {scale.id}" for scale in questionnaire.scales if scale.alert),
    ]
