"""One questionnaire's columns in an export that `previsit score` reads back."""

from collections.abc import Callable, Iterator
from functools import partial

from bot.research.answer_tables.marks import NOT_ASKED, NOT_REACHED, SCORING, SKIPPED, VERSION
from bot.research.columns import (
    Case,
    Column,
    Entry,
    Versions,
    item_entries,
    items_of,
    numbers_of,
    unused,
)
from bot.research.responses import Response
from flows.questionnaire import Questionnaire
from scoring.scales import Scale

TEXT_REMOVED = "text removed"
MARKS = {
    SKIPPED: "The question was put, and the patient passed over it.",
    NOT_ASKED: "An earlier answer ruled the question out, or this survey did not include it.",
    NOT_REACHED: "The survey ended, or still stands, before this question was answered.",
}


def answer_columns(versions: Versions, part: str | None, *, deidentified: bool) -> Iterator[Column]:
    id, items = versions[0].id, items_of(versions, part)
    taken = {item.id for version in versions for item in version.items}

    def about(name: str, entries: list[Entry], cell: Callable[[Response], object]) -> Column:
        return Column(
            f"{id}.{unused(name, taken)}",
            lambda case: cell(case.responses[id]) if id in case.responses else None,
            entries,
        )

    def text(name: str, meaning: str, cell: Callable[[Response], object]) -> Column:
        return about(name, [("", "text", meaning)], cell)

    # The letter keeps a spreadsheet from reading a hash as a number.
    yield text(VERSION, "The version that was asked.", lambda r: f"v{r.questionnaire.version}")
    yield text(
        SCORING,
        "Scores can be compared where this is the same.",
        lambda response: f"s{response.questionnaire.scoring_version}",
    )
    for item_id, forms in items.items():
        entries = [
            entry
            for version, item in forms
            for entry in item_entries(version, item, numbers_of(item))
        ]
        yield Column(f"{id}.{item_id}", partial(_answer, id, item_id, deidentified), entries)
    for scale_id in dict.fromkeys(s.id for one in reversed(versions) for s in one.scales_in(part)):
        holders = [one for one in versions if scale_id in one.scales_by_id]
        entries = [_scale_entry(one, one.scale(scale_id)) for one in holders]
        yield about(scale_id, entries, partial(Response.score, scale_id=scale_id))
    yield text("flags", "The codes of the flags that the survey raised.", _flags)
    if not deidentified and any(item.medicine for forms in items.values() for _, item in forms):
        yield text("medicines", "The medicine that each question named.", _medicines)


def _answer(questionnaire_id: str, item_id: str, deidentified: bool, case: Case) -> object:
    response = case.responses.get(questionnaire_id)
    if response is None or item_id not in response.answers:
        return NOT_REACHED if response and item_id in response.not_reached else NOT_ASKED
    match answer := response.answers[item_id]:
        case None:
            return SKIPPED
        case list():
            return ";".join(map(str, answer))
        case str() if deidentified:
            return TEXT_REMOVED
        case str() if answer.strip().lower() in MARKS:
            return f'"{answer}"'
    return answer


def _scale_entry(questionnaire: Questionnaire, scale: Scale) -> Entry:
    span = questionnaire.range_of(scale)
    meaning = f"{scale.title}: the {scale.method} of {', '.join(scale.items)}."
    direction = f" Higher is {scale.higher_is}." if scale.higher_is else ""
    bounds = span and f"{span[0]} to {span[1]}"
    return (f"v{questionnaire.version}", "score", meaning + direction, bounds)


def _flags(response: Response) -> str:
    return ";".join(flag.code for result in response.results for flag in result.flags)


def _medicines(response: Response) -> str:
    named = (pair for result in response.results for pair in result.medicines.items())
    return "; ".join(f"{item}: {medicine}" for item, medicine in named)
