"""An export's column: how its cells are filled, and what the codebook says of it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.research.responses import Response
from flows.questionnaire import Item, Questionnaire

CODEBOOK_HEADER = ("column", "version", "type", "meaning", "value", "label", "weight")

# A codebook row without its column's name, and as short as it can be.
Entry = Sequence[object]
# The versions of one questionnaire that an export holds, oldest first.
Versions = Sequence[Questionnaire]


@dataclass(frozen=True)
class Case:
    """All that one row is made from."""

    survey: Survey
    responses: Mapping[str, Response]
    patient: Patient | None
    day: date
    # Of this patient's first survey in the export.
    first_day: date


@dataclass(frozen=True)
class Column:
    name: str
    cell: Callable[[Case], object]
    entries: Sequence[Entry]


def plain(name: str, kind: str, meaning: str, cell: Callable[[Case], object]) -> Column:
    return Column(name, cell, [("", kind, meaning)])


def items_of(versions: Versions, part: str | None) -> dict[str, list[tuple[Questionnaire, Item]]]:
    """Each item in every version that has it, in the newest version's order."""
    ids = dict.fromkeys(item.id for one in reversed(versions) for item in one.items_in(part))
    return {id: [(one, one.item(id)) for one in versions if id in one.items_by_id] for id in ids}


def numbers_of(item: Item) -> range:
    """What the patient replies for each option or step."""
    first = int(item.minimum or 0) if item.steps else 1
    return range(first, first + len(item.steps or item.options))


def item_entries(
    questionnaire: Questionnaire, item: Item, values: Sequence[object]
) -> Iterator[Entry]:
    """`values` is what the export writes for each option, or each step of a numbered scale."""
    words = questionnaire.wording("en").items[item.id]
    start = (f"v{questionnaire.version}", item.kind, words.text)
    if item.steps:
        for value, number, step in zip(values, numbers_of(item), item.steps, strict=True):
            yield (*start, value, number, step.value)
    elif not item.options:
        bounds = (("at least", item.minimum), ("at most", item.maximum))
        yield (*start, ", ".join(f"{word} {n}" for word, n in bounds if n is not None))
    for value, label, option in zip(values, words.labels, item.options, strict=False):
        yield (*start, value, label, option.value)


def unused(name: str, taken: set[str]) -> str:
    """Also takes it."""
    while name in taken:
        name += "_"
    taken.add(name)
    return name
