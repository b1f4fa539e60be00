"""The QUESTIONNAIRE argument: an id, `id:part` or the path of a YAML file or folder."""

from pathlib import Path

from flows.catalog import builtin_ids, builtin_questionnaire, check_part, load_questionnaire
from flows.questionnaire import Questionnaire


def questionnaire_named(name: str) -> tuple[Questionnaire, str | None]:
    """Returns the questionnaire and its part. A built-in one or a file needs no store."""
    source, _, part = (name, "", "") if Path(name).exists() else name.partition(":")
    if source in builtin_ids():
        questionnaire = builtin_questionnaire(source)
    elif "/" in source or "." in source or (Path(source) / "questionnaire.yaml").exists():
        questionnaire = load_questionnaire(source)
    else:
        from bot.cli.store_access import find_questionnaire

        questionnaire = find_questionnaire(source)
    check_part(questionnaire, part or None)
    return questionnaire, part or None


def version_named(questionnaire_id: str, version: str) -> Questionnaire:
    """Finds a version that an export names. Only the store that made it is sure to have it."""
    from bot.base.errors import NotFound
    from bot.cli.store_access import connected
    from bot.research.statistics import stored_version

    try:
        with connected(existing=True) as clinic:
            return stored_version(clinic, questionnaire_id, version)
    except NotFound:
        raise NotFound(
            f"Some rows are of version v{version[:20]} of {questionnaire_id}, which scores "
            "differently. Run this where the export was made, or leave those rows out."
        ) from None
