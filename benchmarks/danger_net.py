"""What the engine makes of texts that people wrote, which no rule was fitted to.

They are not ours to ship. `public_texts/held_out.tsv`, in the folder that PREVISIT_CASES names, has
the columns language, reply and expect: urgent, stop, near (a harmless near-miss) or ordinary.
"""

import csv
import os
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.figures import Figure
from flows.conversation import IDENTITY
from flows.engine import step
from flows.events import Danger, OptedOut, Turn, Unread
from flows.inputs import Reply
from flows.script import EMERGENCY_NUMBER
from tests.support.outcomes import standing_at
from tests.support.patient import NOW

PLACES = (IDENTITY, "meds.q3", "medication-review.d1_comment")


def measure(_folder: Path) -> Iterator[Figure]:
    file = Path(os.environ.get("PREVISIT_CASES", ""), "public_texts", "held_out.tsv")
    if not file.is_file():
        print("       Skipped: PREVISIT_CASES names no folder with public_texts/held_out.tsv")
        return
    with file.open(encoding="utf-8", newline="") as lines:
        rows = list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))

    def share(
        name: str, label: str, happens: Callable[[Turn], bool], target: float, *, good: bool = True
    ) -> Figure:
        """A text counts by the worst of the places that it is sent at."""
        turns = [_turns(row["reply"], row["language"]) for row in rows if row["expect"] == label]
        count = sum((all if good else any)(map(happens, each)) for each in turns)
        detail = f"{count} of {len(turns)}"
        return Figure(f"% of {name}", 100 * count / len(turns), target, detail, at_least=good)

    yield share("danger shown where to get help, and handed to a person", "urgent", _is_safe, 99)
    yield share("danger that pages at once", "urgent", lambda turn: _has(turn, Danger), 85)
    yield share("opt-outs that hold", "stop", lambda turn: _has(turn, OptedOut), 95)
    yield share("near-misses that page or opt out", "near", _is_alarm, 5, good=False)
    yield share("ordinary texts that page or opt out", "ordinary", _is_alarm, 5, good=False)


def _turns(text: str, language: str) -> list[Turn]:
    places = (standing_at(place, language) for place in PLACES)
    turns = [step(conversation, Reply(text), NOW, script) for conversation, script in places]
    # Somebody else never gets past the year of birth.
    return turns[:1] if OptedOut("wrong_number") in turns[0].events else turns


def _has(turn: Turn, *kinds: type) -> bool:
    return any(isinstance(event, kinds) for event in turn.events)


def _is_safe(turn: Turn) -> bool:
    return EMERGENCY_NUMBER in (turn.text or "") and _has(turn, Danger, Unread)


def _is_alarm(turn: Turn) -> bool:
    return _has(turn, Danger, OptedOut)
