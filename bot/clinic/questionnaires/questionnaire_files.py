"""Reading a questionnaire's file into a report, and adding it to the clinic's library."""

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from bot.base.tables import read_table
from flows.catalog import QuestionnaireError, build_questionnaire, builtin_ids, load_questionnaire
from flows.importers.fhir import import_fhir
from flows.importers.fhir_json import string
from flows.importers.redcap import import_redcap
from flows.importers.report import Report
from flows.importers.self_harm import with_urgent_flags
from flows.questionnaire import Questionnaire

if TYPE_CHECKING:
    from bot.records.editors import Editor
    from bot.records.library import Library

# What `previsit wording` calls the texts that belong to no questionnaire.
SYSTEM = "system"
_MOST_MEGABYTES = 10
_MOST_KEYS = 50


def read_questionnaire_file(
    path: Path,
    *,
    id: str | None = None,
    form: str | None = None,
    language: str | None = None,
    urgent: Sequence[str] = (),
) -> Report:
    """Our YAML, a REDCap data dictionary or a FHIR Questionnaire. Needs no store.

    `urgent` holds `ITEM` or `ITEM=2,3` for each item to flag. The file's name appears in errors,
    and is the default id of a dictionary with several forms, so keep an upload's own name.
    """
    report = _read(path, form, language)
    questionnaire = report.questionnaire
    if id is not None:
        content = {**questionnaire.content(), "id": id}
        questionnaire = build_questionnaire(content, source=f'"{id}"')
    return Report(with_urgent_flags(questionnaire, urgent), report.notes, report.forms)


def _read(path: Path, form: str | None, language: str | None) -> Report:
    start = "" if path.is_dir() else _start_of(path)
    is_yaml = path.is_dir() or path.suffix.lower() in (".yaml", ".yml")
    if start.startswith("<") and "http://hl7.org/fhir" in start:
        raise QuestionnaireError(f"{path.name} is FHIR as XML. Save it as JSON.")
    if not is_yaml and (start.startswith(("{", "[")) or path.suffix.lower() == ".json"):
        document = _json_in(path)
        if isinstance(document, dict) and "resourceType" in document:
            return import_fhir(document, source=path.name, form=form, language=language)
        if not (is_yaml := isinstance(document, dict) and "items" in document):
            rows = _rows_of(document, path)
            return import_redcap(rows, source=path.name, form=form, language=language or "en")
    if is_yaml or re.search(r"^(?:format|items|wordings):", start, re.MULTILINE):
        if form or language:
            raise QuestionnaireError("--form and --language are for REDCap and FHIR files.")
        return Report(load_questionnaire(path))
    return import_redcap(read_table(path), source=path.name, form=form, language=language or "en")


def _start_of(path: Path) -> str:
    if path.stat().st_size > _MOST_MEGABYTES * 1_000_000:
        raise QuestionnaireError(f"{path.name} is larger than the limit of {_MOST_MEGABYTES} MB.")
    with path.open("rb") as file:
        start = file.read(4096)
    return start.decode(json.detect_encoding(start), errors="replace").lstrip()


def _json_in(path: Path) -> object:
    try:
        return json.loads(path.read_bytes(), strict=False)
    except json.JSONDecodeError as error:
        fault = f"line {error.lineno}: not valid JSON: {error.msg}"
    except UnicodeDecodeError:
        fault = "not UTF-8 text. Save the file as UTF-8"
    except (RecursionError, ValueError):
        fault = "it is nested too deeply, or holds a number that is too long"
    raise QuestionnaireError(f"{path.name}: {fault}.")


def _rows_of(document: object, path: Path) -> Iterator[tuple[int, list[str]]]:
    """A data dictionary as REDCap's API gives it in JSON."""
    fields = document if isinstance(document, list) else []
    if not fields or not all(isinstance(field, dict) for field in fields):
        raise QuestionnaireError(f"{path.name} is neither a FHIR resource nor a REDCap dictionary.")
    header = list(fields[0])[:_MOST_KEYS]
    yield 0, header
    for number, field in enumerate(fields, 1):
        yield number, [_cell(field.get(key)) for key in header]


def _cell(value: object) -> str:
    if isinstance(value, list):  # some tools have already split the choices
        options = (one for one in value if isinstance(one, dict))
        return "|".join(f"{string(one.get('code'))},{string(one.get('label'))}" for one in options)
    return string(value)


def add_questionnaire(
    library: "Library",
    questionnaire: Questionnaire,
    *,
    replace: bool = False,
    by: "Editor | None" = None,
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
    library.save(questionnaire, by=by)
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
