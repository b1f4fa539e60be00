"""One difference between two versions, in words for a refusal and for the audit log."""

import json
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from scoring.model import Model

# More than any text, and most whole lists of words.
_LONGEST_VALUE = 20_000


@dataclass(frozen=True)
class Edit:
    what: str
    # Plain data. None stands for something that is not there.
    before: object
    after: object
    needs_admin: bool = True

    def __str__(self) -> str:
        return f"{self.what}: from {_shown(self.before)} to {_shown(self.after)}"


def changed_fields(
    before: Model, after: Model, ignored: Collection[str] = ()
) -> Iterator[tuple[str, object, object]]:
    """Each field that differs, with both values. A field of a later release counts by itself."""
    old, new = before.content(), after.content()
    for name in dict.fromkeys([*old, *new]):
        if name not in ignored and old.get(name) != new.get(name):
            yield name, old.get(name), new.get(name)


def list_edits(
    what: str, before: Sequence[str], after: Sequence[str], *, may_grow: bool = False
) -> Iterator[Edit]:
    """Shows only the entries that left or came, since a list can hold hundreds."""
    old, new = set(before), set(after)
    gone = [entry for entry in before if entry not in new]
    come = [entry for entry in after if entry not in old]
    if gone or come:
        yield Edit(what, gone, come, needs_admin=bool(gone) or not may_grow)


def _shown(value: object) -> str:
    """On one line, and quoted, so that a text cannot pass for another entry of the log."""
    if value is None or value in ("", [], ()):
        return "nothing"
    text = json.dumps(value, ensure_ascii=False, default=str)
    return text if len(text) <= _LONGEST_VALUE else f"{text[:_LONGEST_VALUE]}…"
