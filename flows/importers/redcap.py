"""Reads a REDCap data dictionary."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice
from unicodedata import normalize

from flows.catalog import QuestionnaireError
from flows.importers.assembling import assemble
from flows.importers.forms import Form
from flows.importers.redcap_fields import Entry, FieldReader
from flows.importers.report import Report

_MOST_ROWS = 20_000
_HEADER_WITHIN = 50
# How each column's header starts, in the download and in the API. Only letters count.
_HEADERS = {
    "name": ("variable", "fieldname"),
    "form": ("formname",),
    "heading": ("sectionheader",),
    "type": ("fieldtype",),
    "label": ("fieldlabel",),
    "choices": ("choices", "selectchoices"),
    "note": ("fieldnote",),
    "minimum": ("textvalidationmin",),
    "maximum": ("textvalidationmax",),
    "validation": ("textvalidation",),
    "identifier": ("identifier",),
    "logic": ("branchinglogic",),
    "matrix": ("matrixgroup",),
    "ranking": ("matrixranking",),
    "tags": ("fieldannotation",),
}
_RECORD_ID = re.compile(r"id\b|record|subject|participant|\b(?:mrn|(?:study|patient) (?:n|code))")

_Rows = Iterable[tuple[int, Sequence[str]]]


def import_redcap(rows: _Rows, *, source: str, form: str | None = None, language: str) -> Report:
    """`rows` are numbered as a spreadsheet shows them. With no `form`, each form is a part."""
    entries = _entries(rows, source)
    forms = list(dict.fromkeys(entry.form for entry in entries))
    chosen = forms if form is None else [name for name in forms if _key(name) == _key(form)]
    if not chosen:
        raise QuestionnaireError(f"{source} has no form {form}. Its forms: {', '.join(forms)}.")
    name = (len(chosen) == 1 and chosen[0]) or source.rpartition(".")[0] or source
    draft = Form(name, name.replace("_", " ").capitalize(), language)
    if len(chosen) > 1:
        draft.note(None, f"all its forms are asked. Choose one with --form: {', '.join(forms)}")
    reader = FieldReader(draft, {entry.name for entry in entries}, in_parts=len(chosen) > 1)
    for entry in entries:
        if entry.form not in chosen:
            continue
        if entry.name == "record_id" or (entry is entries[0] and _is_record_id(entry)):
            reader.read(entry, withheld="it is the record's id")
        else:
            reader.read(entry)
    return replace(assemble(draft, source=source), forms=tuple(forms))


def _is_record_id(first: Entry) -> bool:
    """A project's first field is one, but the first of a form saved by itself is not."""
    words = f"{first.name} {first.label}".lower().replace("_", " ")
    return first.type == "text" and "?" not in words and bool(_RECORD_ID.search(words))


def _key(text: str) -> str:
    return "".join(filter(str.isalnum, text.lower()))


def _columns(cells: Sequence[str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, cell in enumerate(cells):
        names = (name for name, starts in _HEADERS.items() if _key(cell).startswith(starts))
        if name := next(names, None):
            columns.setdefault(name, index)
    return columns


def _entries(rows: _Rows, source: str) -> list[Entry]:
    rows = iter(rows)
    headers = (_columns(cells) for _, cells in islice(rows, _HEADER_WITHIN))
    columns = next((one for one in headers if {"name", "type", "label"} <= one.keys()), None)
    if columns is None:
        raise QuestionnaireError(
            f"{source} is not a REDCap data dictionary: no row names the columns "
            "Variable / Field Name, Field Type and Field Label."
        )
    entries: dict[str, Entry] = {}
    for count, (number, cells) in enumerate(rows):
        if count >= _MOST_ROWS:
            raise QuestionnaireError(f"{source}: more than the limit of {_MOST_ROWS:,} rows.")
        values = {name: cells[index] for name, index in columns.items() if index < len(cells)}
        # R writes an empty cell as NA.
        values = {name: "" if cell == "NA" else cell.strip() for name, cell in values.items()}
        for name in ("name", "form", "type", "validation"):
            values[name] = normalize("NFKC", values.get(name, "")).lower().rstrip(".")
        entry = Entry(**values)
        is_remark = sum(map(bool, values.values())) <= 1 and not entry.name.isidentifier()
        if is_remark or _columns(cells) == columns:
            continue
        if not entry.name or entry.name in entries:
            fault = f"{entry.name} is there twice" if entry.name else "the field has no name"
            raise QuestionnaireError(f"{source}, row {number}: {fault}.")
        entries[entry.name] = entry
    if not entries:
        raise QuestionnaireError(f"{source} has no fields below its header.")
    return list(entries.values())
