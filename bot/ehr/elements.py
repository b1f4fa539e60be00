"""FHIR's JSON: read without trusting its shape, and written without empty elements."""

import re
import unicodedata
from datetime import date
from typing import Any

Json = dict[str, Any]

FHIR_ID = re.compile(r"(?!\.+$)[A-Za-z0-9._-]{1,128}")
EXTENSIONS = "http://hl7.org/fhir/StructureDefinition"

_REFERENCE = re.compile(r"(?:(.+)/)?([A-Z][A-Za-z]+)/([^/]+)")
_LONGEST_TEXT = 2000


def child(parent: Json, name: str) -> Json:
    value = parent.get(name)
    return value if isinstance(value, dict) else {}


def children(parent: Json, name: str) -> list[Json]:
    return [value for value in _repeated(parent, name) if isinstance(value, dict)]


def text(parent: Json, name: str) -> str:
    """On one line, and empty if it is absent."""
    return _one_line(parent.get(name))


def texts(parent: Json, name: str) -> list[str]:
    return list(filter(None, map(_one_line, _repeated(parent, name))))


def codes(concept: Json) -> list[str]:
    return [code for coding in children(concept, "coding") if (code := text(coding, "code"))]


def names_of(concept: Json) -> list[str]:
    """What a CodeableConcept is called, with the words that a person chose first."""
    displays = [text(coding, "display") for coding in children(concept, "coding")]
    return list(filter(None, [text(concept, "text"), *displays]))


def identifiers(resource: Json, system: str | None, today: date) -> list[str]:
    """The current values in one system, or with None in any."""
    found = [
        text(identifier, "value")
        for identifier in children(resource, "identifier")
        if system in (None, text(identifier, "system")) and is_current(identifier, today)
    ]
    return list(dict.fromkeys(filter(None, found)))


def is_current(element: Json, today: date) -> bool:
    period = child(element, "period")
    return (
        text(element, "use") != "old"
        and text(period, "start")[:10] <= today.isoformat()
        and not has_ended(period, today)
    )


def has_ended(period: Json, today: date) -> bool:
    """An end of "2027" lasts through that year."""
    end = text(period, "end")[:10]
    return bool(end) and end < today.isoformat()[: len(end)]


def target_of(reference: Json, base: str) -> str | None:
    """ "Patient/12" for a relative, absolute or versioned reference to the server at `base`."""
    found = _REFERENCE.fullmatch(text(reference, "reference").partition("/_history/")[0])
    if not found or not FHIR_ID.fullmatch(found[3]):
        return None
    if found[1] and _place(found[1]) != _place(base):
        return None
    return f"{found[2]}/{found[3]}"


def path_of(resource: Json) -> str:
    return f"{text(resource, 'resourceType')}/{text(resource, 'id')}"


def path_on(base: str, url: str | None) -> str | None:
    """A stored address as a path on this server. One on another server means nothing here."""
    return target_of({"reference": url}, base)


def without_empties(element: Json) -> Json:
    """FHIR forbids null, and empty strings, arrays and objects."""
    return {name: kept for name, value in element.items() if (kept := _pruned(value)) is not None}


def _pruned(value: object) -> object:
    if isinstance(value, dict):
        return without_empties(value) or None
    if isinstance(value, list):
        return [kept for kept in map(_pruned, value) if kept is not None] or None
    if isinstance(value, str):
        return re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", " ", value).strip() or None
    return value


def _repeated(parent: Json, name: str) -> list[object]:
    value = parent.get(name)
    return value if isinstance(value, list) else [value]


def _one_line(value: object) -> str:
    if not isinstance(value, str):
        return ""
    line = value[:_LONGEST_TEXT]
    if not line.isprintable():
        line = "".join(" " if unicodedata.category(c) in ("Cc", "Cs") else c for c in line)
    return " ".join(line.split())


def _place(base: str) -> str:
    # A server behind a proxy often calls itself http.
    return re.sub(r"^https?://|:(?:80|443)(?=/|$)", "", base.lower())
