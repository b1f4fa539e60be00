"""Finds the items' columns, and reads each row as one interview."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from bot.base.tables import Row, TableError, column_key, find_header, read_table
from bot.research.answer_tables.cells import CellReader
from bot.research.answer_tables.marks import (
    ANSWERED_BY,
    NOT_ASKED,
    NOT_REACHED,
    SCORING,
    SKIPPED,
    VERSION,
    answerer_notes,
)
from flows.questionnaire import Questionnaire
from scoring.conditions import Answer
from scoring.instrument import Interview

_PROBLEMS_SHOWN = 20


class _Reader(NamedTuple):
    column: int
    read: Callable[[str], Answer]


class AnswerRow(NamedTuple):
    other_cells: list[str]
    # An export's row may be of an earlier version than the one that was named.
    interview: Interview

    def score(self, scale_id: str) -> float | None:
        scale = self.interview.instrument.scales_by_id.get(scale_id)
        return self.interview.score(scale) if scale else None


class AnswerTable:
    """A table's rows, read as interviews.

    Iterate it once. Impossible values raise TableError at the end, so use nothing till then.
    """

    def __init__(
        self,
        questionnaire: Questionnaire,
        part: str | None,
        path: Path,
        *,
        zero_based: bool,
        find_version: Callable[[str, str], Questionnaire],
    ) -> None:
        """Opens the table and finds its columns.

        `find_version` is asked for a version in an export that scores differently.
        """
        self._questionnaire, self._part, self._path = questionnaire, part, path
        self._zero_based = zero_based
        self._find_version = lru_cache(None)(find_version)
        self._checked_versions: set[str] = set()
        self._readers: dict[str, dict[str, _Reader]] = {}
        self._item_ids = _item_ids_by_key(questionnaire)
        self._problems: list[str] = []
        self._answerers: Counter[str] = Counter()
        self._off_route = 0
        self._first_off_route = ""
        self.scales = questionnaire.scales_in(part)
        if not self.scales:
            raise TableError(f"{questionnaire.title_of(part)} has no scales to score.")
        header, self._rows = self._find_header()
        self._names = header.cells
        self._stamps = self._find_stamps()
        self._columns = self._find_columns()
        self._others = sorted(set(range(len(self._names))) - set(self._columns.values()))
        self.other_columns = [self._names[index] for index in self._others]
        if not self._stamps:
            self._check_columns(questionnaire, self._columns)
        self._unscored = self._scales_left_out()

    def __iter__(self) -> Iterator[AnswerRow]:
        for row in self._rows:
            questionnaire = self._version_of(row)
            answers = self._answers(row, questionnaire)
            if len(self._problems) >= _PROBLEMS_SHOWN:
                self._problems[_PROBLEMS_SHOWN:] = ["There may be more."]
                break
            interview = Interview(questionnaire, self._part, answers)
            for id in answers:
                if id not in interview.answers and answers[id] is not None:
                    self._off_route += 1
                    self._first_off_route = self._first_off_route or self._place(
                        row, self._readers[questionnaire.version][id].column
                    )
            if answers and self._stamps and ANSWERED_BY in self._names:
                self._answerers[row.cells[self._names.index(ANSWERED_BY)]] += 1
            yield AnswerRow([row.cells[index] for index in self._others], interview)
        if self._problems:
            raise TableError("\n".join([f"{self._path} cannot be scored.", *self._problems]))

    @property
    def notes(self) -> list[str]:
        """What the reader should know, once every row is read."""
        notes = [f"The file has no columns for {id}, so it has no scores." for id in self._unscored]
        if self._off_route:
            notes.append(
                f"Answers left out, as an earlier answer skips their item: {self._off_route}. "
                f"The first: {self._first_off_route}."
            )
        others = sum(n for who, n in self._answerers.items() if who not in ("", "patient"))
        return notes + answerer_notes(others, self._answerers.total())

    def _item_in(self, name: str) -> str | None:
        exact = name in self._questionnaire.items_by_id
        return name if exact else self._item_ids.get(column_key(name))

    def _find_header(self) -> tuple[Row, Iterator[Row]]:
        ids = list(dict.fromkeys(id for scale in self.scales for id in scale.items))
        enough = min(2, len(ids))
        seen = 0

        def is_header(cells: list[str]) -> bool:
            nonlocal seen
            seen += 1
            return sum(self._item_in(cell) is not None for cell in cells) >= enough

        try:
            return find_header(read_table(self._path), is_header)
        except TableError as error:
            advice = f" It needs one column an item, such as {', '.join(ids[:3])}." if seen else ""
            raise TableError(f"{self._path}: {error}{advice}") from None

    def _find_stamps(self) -> tuple[int, int] | None:
        """Finds an export's columns for each row's version and scoring. They come first."""
        names = [name.rstrip("_") for name in self._names]
        stamps = [f"{self._questionnaire.id}.{name}" for name in (VERSION, SCORING)]
        if stamps[0] in names and stamps[1] in names:
            return names.index(stamps[0]), names.index(stamps[1])
        return None

    def _version_of(self, row: Row) -> Questionnaire:
        named = self._questionnaire
        if self._stamps is None:
            return named
        version, scoring = (row.cells[index][1:] for index in self._stamps)
        same = scoring in ("", named.scoring_version)
        found = named if same else self._find_version(named.id, version)
        if scoring and found.version not in self._checked_versions:
            self._check_columns(found, self._exported(found))
            self._checked_versions.add(found.version)
        return found

    def _readers_for(self, questionnaire: Questionnaire) -> dict[str, _Reader]:
        if questionnaire.version not in self._readers:
            columns = self._exported(questionnaire) if self._stamps else self._columns
            self._readers[questionnaire.version] = {
                item.id: _Reader(
                    columns[item.id],
                    lru_cache(256)(
                        CellReader(questionnaire, item, zero_based=self._zero_based).read
                    ),
                )
                for item in questionnaire.items_in(self._part)
                if item.id in columns
            }
        return self._readers[questionnaire.version]

    def _exported(self, questionnaire: Questionnaire) -> dict[str, int]:
        """Finds each item's column in an export.

        Exact names only, since an export's `status` or `language` is never an item.
        """
        places = {name: index for index, name in enumerate(self._names)}
        names = {id: f"{questionnaire.id}.{id}" for id in questionnaire.items_by_id}
        return {id: places[name] for id, name in names.items() if name in places}

    def _find_columns(self) -> dict[str, int]:
        if self._stamps:
            return self._exported(self._questionnaire)
        columns: dict[str, int] = {}
        for index, name in enumerate(self._names):
            if (id := self._item_in(name)) and columns.setdefault(id, index) != index:
                raise TableError(f"{self._path} has two columns for {id}.")
        return columns

    def _scales_left_out(self) -> list[str]:
        left_out = [s.id for s in self.scales if self._columns.keys().isdisjoint(s.items)]
        if len(left_out) == len(self.scales) and not self._stamps:
            raise TableError(f"{self._path} has no columns for {', '.join(left_out)}.")
        return left_out

    def _check_columns(self, questionnaire: Questionnaire, columns: dict[str, int]) -> None:
        """Refuses a table that has only some of a scale's columns.

        A whole scale may be left out. Half a scale is more likely a mistyped header.
        """
        for scale in questionnaire.scales_in(self._part):
            needed = questionnaire.inputs_of(scale)
            for item in reversed(questionnaire.items):
                if item.when and item.id in needed:
                    needed += questionnaire.tested_by(item.when)
            missing = [id for id in dict.fromkeys(needed) if id not in columns]
            if missing and not columns.keys().isdisjoint(scale.items):
                raise TableError(
                    f"{self._path} has no column {', '.join(missing)}, which {scale.id} needs. "
                    "Add an empty one for an item that was never asked."
                )

    def _answers(self, row: Row, questionnaire: Questionnaire) -> dict[str, Answer]:
        if any(row.cells[len(self._names) :]):
            self._problems.append(f"row {row.number}: more cells than the header has columns.")
        answers: dict[str, Answer] = {}
        for id, (column, read) in self._readers_for(questionnaire).items():
            cell = row.cells[column]
            if cell.lower() in (NOT_ASKED, NOT_REACHED):
                continue
            try:
                answers[id] = None if self._stamps and cell == SKIPPED else read(cell)
            except ValueError as expected:
                hint = " Is it coded from 0? Add --zero-based." if cell == "0" else ""
                self._problems.append(
                    f'{self._place(row, column)}: "{cell[:40]}" is impossible. '
                    f"It takes {expected}." + ("" if self._zero_based else hint)
                )
        return answers

    def _place(self, row: Row, column: int) -> str:
        return f"row {row.number}, column {self._names[column]}"


def _item_ids_by_key(questionnaire: Questionnaire) -> dict[str, str]:
    """Maps each header that an item may have to its id.

    A column may be headed q1, Q 1 or meds.q1. A key that fits two items fits neither.
    """
    ids: dict[str, set[str]] = {}
    for id in questionnaire.items_by_id:
        for key in (column_key(id), column_key(questionnaire.id + id)):
            ids.setdefault(key, set()).add(id)
    return {key: found.pop() for key, found in ids.items() if key and len(found) == 1}
