"""How the clinic's texts, words and lists differ before and after a change."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from flows.edits.edit import Edit, list_edits
from flows.edits.texts import text_edits, vocabulary_edits

if TYPE_CHECKING:
    from bot.records.library import Customisation


def customisation_edits(before: "Customisation", after: "Customisation") -> Iterator[Edit]:
    """All but the questionnaires. A field with no rule here takes an admin."""
    numbers = (before.emergency_number, before.crisis_number)
    for name, new in after:
        if (old := getattr(before, name)) == new or name == "questionnaires":
            continue
        what = f"the {name.replace('_', ' ')}"
        if name == "texts":
            yield from text_edits(old, new, numbers)
        elif name == "vocabularies":
            yield from vocabulary_edits(old, new)
        elif name == "added_danger_words":
            for kind in old.phrases | new.phrases:
                was, now = old.phrases.get(kind, ()), new.phrases.get(kind, ())
                yield from list_edits(f"{what}, {kind}", was, now, may_grow=True)
            yield from list_edits("the added harmless phrases", old.harmless, new.harmless)
        elif name == "added_high_risk":
            for kind in old | new:
                was, now = old.get(kind, ()), new.get(kind, ())
                yield from list_edits(
                    f"the added high-risk medicines, {kind}", was, now, may_grow=True
                )
        elif name == "dropped_high_risk":
            yield from list_edits("the high-risk medicines that are turned off", old, new)
        elif name == "dropped_danger_words":
            yield from list_edits("the danger words that are turned off", old, new)
        else:
            yield Edit(what, old, new)
