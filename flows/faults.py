"""A fault in a questionnaire, in words that its author can act on."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

_KINDS = {"items": "item", "scales": "scale", "flags": "flag", "findings": "finding"}
_PLAIN_WORDS = {
    "extra_forbidden": "unknown key",
    "missing": "missing",
    "float_parsing": "must be a number",
    "float_type": "must be a number",
    "bool_parsing": "must be true or false",
    "string_type": "must be text",
    "string_too_short": "must not be empty",
    "too_short": "must not be empty",
    "tuple_type": "must be a list",
    "model_type": "must hold keys and values",
    "dict_type": "must hold keys and values",
    "string_pattern_mismatch": "not a valid name. Use letters, digits, - and _",
}


@dataclass(frozen=True)
class Fault:
    message: str
    kind: str | None = None  # item, scale, flag or finding
    id: str | None = None
    language: str | None = None  # set for a fault in a wording
    field: str | None = None

    def __str__(self) -> str:
        places = (
            self.language and f"wording {self.language}",
            self.kind and f"{self.kind} {self.id}",
            self.field,
        )
        return ": ".join(filter(None, (", ".join(filter(None, places)), self.message)))


def shape_faults(error: ValidationError, content: Mapping[str, Any]) -> list[Fault]:
    details = error.errors(include_url=False, include_input=False)
    # A list whose entries are all faulty is also reported as empty, which would mislead.
    parents = {detail["loc"][:end] for detail in details for end in range(len(detail["loc"]))}
    return [
        _locate(
            _PLAIN_WORDS.get(detail["type"], detail["msg"].removeprefix("Value error, ")),
            detail["loc"],
            content,
        )
        for detail in details
        if detail["loc"] not in parents
    ]


def _locate(message: str, path: Sequence[str | int], content: Mapping[str, Any]) -> Fault:
    kind = id = language = None
    rest: Sequence[object]
    match path:
        case ["wordings", code, "[key]"]:
            return Fault("not a language code, such as en or pt-BR", language=str(code))
        case ["wordings", code, "items", str(item_id), *rest]:
            kind, id, language = "item", item_id, str(code)
        case ["wordings", code, *rest]:
            language = str(code)
        case [str(section), int(index), *rest] if section in _KINDS:
            entry = content[section][index]
            name = (entry.get("id") or entry.get("code")) if isinstance(entry, dict) else None
            kind, id = _KINDS[section], name if isinstance(name, str) else f"number {index + 1}"
        case _:
            rest = list(path)
    field = " ".join(str(step + 1) if isinstance(step, int) else str(step) for step in rest)
    return Fault(message, kind, id, language, field or None)
