"""Who is changing the clinic's rules or texts, and whether they may."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from bot.base.errors import NotAllowed

if TYPE_CHECKING:
    from flows.edits.edit import Edit

_MOST_NAMED, _MOST_RECORDED = 12, 1000


class NeedsAdmin(NotAllowed):
    def __init__(self, edits: Sequence["Edit"]) -> None:
        lines = [f"Needs an admin: {edit.what}." for edit in edits]
        why = "Nothing was changed. Only an admin can loosen a rule or change a safety text."
        super().__init__("\n".join([why, *_at_most(_MOST_NAMED, lines)]))


@dataclass(frozen=True)
class Editor:
    is_admin: bool
    # Writes to the audit log, which lies in a higher layer.
    audit: Callable[[str], None]

    def check(self, edits: Sequence["Edit"]) -> None:
        if not self.is_admin and (guarded := [edit for edit in edits if edit.needs_admin]):
            raise NeedsAdmin(guarded)

    def record(self, edits: Sequence["Edit"]) -> None:
        """One act, with a line for each edit. Those that took an admin come first."""
        if ordered := sorted(edits, key=lambda edit: not edit.needs_admin):
            heading = "Changed rules or texts" + ", as only an admin may" * ordered[0].needs_admin
            self.audit("\n".join([heading, *_at_most(_MOST_RECORDED, [*map(str, ordered)])]))


def _at_most(most: int, lines: list[str]) -> list[str]:
    return lines if len(lines) <= most else [*lines[:most], f"And {len(lines) - most:,} more."]
