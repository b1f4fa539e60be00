"""Questionnaires as files: the built-in ones, and loading, checking and writing any other."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError

from flows.errors import Refused
from flows.faults import Fault, shape_faults
from flows.plain_yaml import YamlError, read_yaml
from flows.questionnaire import Questionnaire

_BUILT_IN = Path(__file__).parent / "questionnaires"
_STRUCTURE = "questionnaire.yaml"
_FORMAT = 1
_FAULTS_SHOWN = 20


class QuestionnaireError(Refused):
    def __init__(self, message: str, faults: tuple[Fault, ...] = ()) -> None:
        super().__init__(message)
        self.faults = faults


@cache
def builtin_ids() -> tuple[str, ...]:
    return tuple(sorted(file.parent.name for file in _BUILT_IN.glob(f"*/{_STRUCTURE}")))


@cache
def builtin_questionnaire(id: str) -> Questionnaire:
    if id not in builtin_ids():
        raise QuestionnaireError(f"{id} is not built in. Choose from {', '.join(builtin_ids())}.")
    # The tests check these for sense, which spares every start-up the work.
    content, _ = _read_files(_BUILT_IN / id / _STRUCTURE)
    return Questionnaire.model_validate(content)


def load_questionnaire(path: Path | str) -> Questionnaire:
    """One self-contained YAML file, or a folder with questionnaire.yaml and a file a language."""
    file = Path(path) / _STRUCTURE if Path(path).is_dir() else Path(path)
    content, wording_files = _read_files(file)
    return _build(content, str(file), wording_files)


def build_questionnaire(content: Mapping[str, Any], *, source: str) -> Questionnaire:
    """A checked questionnaire from data shaped like the YAML. `source` names it in errors."""
    return _build(content, source, {})


def dump_questionnaire(questionnaire: Questionnaire) -> str:
    """One self-contained YAML file that loads as the same version."""
    content = {"format": _FORMAT, **questionnaire.content()}
    return yaml.safe_dump(content, sort_keys=False, allow_unicode=True, width=100)


def check_part(questionnaire: Questionnaire, part: str | None) -> None:
    if part is not None and part not in questionnaire.parts:
        parts = ", ".join(questionnaire.parts) or "none"
        raise QuestionnaireError(f"{questionnaire.id} has no part '{part}'. Its parts: {parts}.")


def _read_files(file: Path) -> tuple[dict[str, Any], dict[str, str]]:
    content = _read_mapping(file)
    if (given := content.pop("format", None)) != str(_FORMAT):
        fault = f"this release reads format {_FORMAT} only" if given else "it needs `format: 1`"
        raise QuestionnaireError(f"{file}: {fault}.")
    if file.name != _STRUCTURE or "wordings" in content:
        return content, {}
    wordings = {path.stem: path for path in sorted(file.parent.glob("[!.]*.yaml")) if path != file}
    if not wordings:
        raise QuestionnaireError(f"{file}: no wording. Add en.yaml beside it, or `wordings`.")
    content["wordings"] = {language: _read_mapping(path) for language, path in wordings.items()}
    return content, {language: str(path) for language, path in wordings.items()}


def _read_mapping(file: Path) -> dict[str, Any]:
    try:
        content = read_yaml(file)
    except YamlError as error:
        raise QuestionnaireError(f"{file}: {error}.") from None
    except OSError as error:
        raise QuestionnaireError(f"{file}: {error.strerror}.") from None
    if not isinstance(content, dict):
        raise QuestionnaireError(f"{file}: not a questionnaire. It needs keys such as `items`.")
    return content


def _build(content: Mapping[str, Any], source: str, wording_files: dict[str, str]) -> Questionnaire:
    from flows.checking import faults_in

    try:
        questionnaire = Questionnaire.model_validate(content)
    except ValidationError as error:
        faults = shape_faults(error, content)
    else:
        faults = faults_in(questionnaire)
        if not faults:
            return questionnaire
    lines = [
        f"{wording_files.get(fault.language or '', source)}: {fault}."
        for fault in faults[:_FAULTS_SHOWN]
    ]
    if len(faults) > _FAULTS_SHOWN:
        lines.append(f"And {len(faults) - _FAULTS_SHOWN} more.")
    raise QuestionnaireError("\n".join(lines), tuple(faults))
