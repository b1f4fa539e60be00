"""Reads YAML as plain text, lists and mappings.

Every value but null stays text until a model asks for a number or a switch, so a label such as
No, True or 01 is never turned into something else.
"""

import codecs
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from flows.errors import Refused

_MOST_BYTES = 2_000_000
_MOST_VALUES = 200_000
_DEEPEST = 40
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class YamlError(Refused):
    """The message names the fault and its line. The caller adds the file."""


def read_yaml(path: Path) -> Any:
    with path.open("rb") as file:
        return parse_yaml(file.read(_MOST_BYTES + 1))


def parse_yaml(raw: bytes) -> Any:
    if len(raw) > _MOST_BYTES:
        raise YamlError(f"larger than {_MOST_BYTES // 1_000_000} MB")
    is_utf16 = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return _Builder(raw.decode("utf-16" if is_utf16 else "utf-8-sig")).document()
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise YamlError(f"line {line}: not UTF-8 text. Save the file as UTF-8") from None
    except yaml.MarkedYAMLError as error:
        where = f"line {error.problem_mark.line + 1}: " if error.problem_mark else ""
        raise YamlError(f"{where}not valid YAML: {error.problem}") from None
    except yaml.YAMLError:
        raise YamlError("not valid YAML: it holds characters that are not text") from None


class _Builder:
    """Builds values from the parser's events, counting an alias at the size it unfolds to."""

    def __init__(self, text: str) -> None:
        self._events: Iterator[Any] = yaml.parse(text, Loader=_Loader)
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._values = 0

    def document(self) -> Any:
        starts = (event for event in self._events if isinstance(event, yaml.DocumentStartEvent))
        value = self._value(next(self._events), depth=0) if next(starts, None) else None
        if second := next(starts, None):
            raise _fault(second, "a second document starts here")
        return value

    def _value(self, event: Any, depth: int) -> Any:
        before = self._values
        if depth > _DEEPEST:
            raise _fault(event, f"nested more than {_DEEPEST} deep")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise _fault(event, f"*{event.anchor} is used before it is defined")
            value, size = self._anchors[event.anchor]
            self._count(event, size)
            return value
        self._count(event, 1 + len(getattr(event, "value", "")) // 50)
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in ("", "~", "null") else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self._value(entry, depth + 1) for entry in self._entries()]
        else:
            value = self._mapping(depth + 1)
        if event.anchor:
            self._anchors[event.anchor] = value, self._values - before
        return value

    def _mapping(self, depth: int) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for event in self._entries():
            key = self._value(event, depth)
            if not isinstance(key, str):
                raise _fault(event, "a key must be text. Put quotes around text with braces")
            if key in mapping:
                raise _fault(event, f"{key} is given twice")
            mapping[key] = self._value(next(self._events), depth)
        if isinstance(mapping.get("<<"), dict):
            return {**mapping.pop("<<"), **mapping}
        return mapping

    def _entries(self) -> Iterator[Any]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _count(self, event: Any, size: int) -> None:
        self._values += size
        if self._values > _MOST_VALUES:
            raise _fault(event, f"more than {_MOST_VALUES:,} values, with its aliases unfolded")


def _fault(event: Any, message: str) -> YamlError:
    return YamlError(f"line {event.start_mark.line + 1}: {message}")
