"""Reads a FHIR Questionnaire, alone or from a Bundle."""

import re
from collections.abc import Iterable

from flows.catalog import QuestionnaireError
from flows.importers.assembling import assemble
from flows.importers.fhir_items import ItemReader
from flows.importers.fhir_json import Json, objects, string
from flows.importers.fhir_options import OptionFinder
from flows.importers.forms import Form
from flows.importers.markup import one_line
from flows.importers.report import Report

_DEEPEST = 60
_UNTELLING_ID = re.compile(r"[0-9a-f-]{20,}|\d*", re.I)


def import_fhir(
    document: Json, *, source: str, form: str | None = None, language: str | None = None
) -> Report:
    """`form` picks one Questionnaire of a Bundle. `language` overrides the resource's own."""
    _check_depth(document, source)
    entries = [one for entry in objects(document, "entry") for one in objects(entry, "resource")]
    resource = _chosen([document, *entries], source, form)
    stated = string(resource.get("language")).lower().partition("-")[0]
    name = _name(resource) or source.rpartition(".")[0] or source
    draft = Form(
        name,
        one_line(string(resource.get("title") or resource.get("name")) or name),
        language or (stated if re.fullmatch("[a-z]{2,3}", stated) else "en"),
        credit=one_line(string(resource.get("copyright"))) or None,
        totals_weights=True,
    )
    reader = ItemReader(draft, OptionFinder([*entries, *objects(resource, "contained")]))
    reader.read_all(resource)
    return assemble(draft, source=source)


def _check_depth(document: Json, source: str) -> None:
    level: list[object] = [document]
    for _ in range(_DEEPEST):
        inside = (one.values() if isinstance(one, dict) else one for one in level)
        level = [one for values in inside if isinstance(values, Iterable) for one in values]
        level = [one for one in level if isinstance(one, dict | list)]
    if level:
        raise QuestionnaireError(f"{source}: nested more than the limit of {_DEEPEST} deep.")


def _name(resource: Json) -> str:
    names = [string(resource.get(key)) for key in ("id", "name", "title")]
    name = next((name for name in names if not _UNTELLING_ID.fullmatch(name)), "")
    return re.sub(r"[^\w-]+", "-", name)[:60]


def _chosen(resources: list[Json], source: str, form: str | None) -> Json:
    found = [one for one in resources if one.get("resourceType") == "Questionnaire"]
    if not found:
        kind = string(resources[0].get("resourceType"))[:60]
        raise QuestionnaireError(f"{source} is a FHIR {kind}, and holds no Questionnaire.")
    names = ", ".join(map(_name, found))
    if form is not None:
        found = [one for one in found if form in (_name(one), one.get("id"), one.get("name"))]
    if len(found) != 1:
        raise QuestionnaireError(f"{source}: choose one Questionnaire with --form, from: {names}.")
    return found[0]
