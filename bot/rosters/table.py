"""Finds the roster in a file: its sheet, its header, and the rows that are not report trimmings."""

import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from bot.base.tables import Row, TableError, read_table, sheet_names
from bot.base.tables.headers import HEADER_WITHIN
from bot.rosters.columns import Chosen, header_labels, header_row, match_columns

_MOST_SHEETS = 20
_TRIMMING = re.compile(
    r"\W*(?:(?:grand |sub ?)?total(?:s|es)?\b|(?:count|sum)(?: of |\W*\d*$)|summary|number of |"
    r"page \d|p[aá]gina \d|"
    r"end of |fin del? |(?:report )?(?:printed|generated|exported|created|run) |report\b|source\b|"
    r"confidential|impreso|generado|notes?:|"
    r"\d[\d,]* (?:row|record|patient|appointment|appt|visit|result|paciente|cita|registro))|"
    r"#\s|[^\W\d][\w ]{1,30}:(?:\s|$)|[-=_*`~ ]+$",
    re.I,
)
_NUMBER = re.compile(r"\$?[\d,.]+%?")
_SENTENCE = re.compile(r"(?:[^\W\d]+[,.]? ){6}")
_PHONE_LIKE = re.compile(r"\d{3}\D{0,2}\d{4}|\de\+\d", re.I)


class RosterTable:
    def __init__(self, path: Path, sheet: str | None, chosen: Chosen) -> None:
        names = sheet_names(path)
        self.is_workbook = bool(names)
        self.sheet: str | None = None
        self.other_rosters: list[str] = []
        self.passed_over: list[int] = []
        top, self._rest = self._best_sheet(path, [sheet] if sheet else [*names] or [None], chosen)
        at, _ = header_row(top, chosen)
        self.header, self._titles = top[at], {_filled(row) for row in top[: at + 1]}
        self.headers = header_labels(self.header.cells)
        self._below = top[at + 1 :]
        self.sample = [row for row in self._below if not self._is_trimming(row)]
        self.columns = match_columns(self.header.cells, self.sample, chosen)

    def rows(self) -> Iterator[Row]:
        """Yields the roster's rows. They can be read once."""
        for row in chain(self._below, self._rest):
            if self._is_trimming(row):
                self.passed_over.append(row.number)
            else:
                yield row

    def _best_sheet(
        self, path: Path, names: list[str | None], chosen: Chosen
    ) -> tuple[list[Row], Iterator[Row]]:
        """Picks the first sheet that names the most fields and has rows below them."""
        best, most = None, (False, -1)
        rosters = []
        for name in names[:_MOST_SHEETS]:
            rows = read_table(path, sheet=name)
            if not (top := list(islice(rows, HEADER_WITHIN))):
                continue
            at, fields = header_row(top, chosen)
            merit = (fields > 2 and at + 1 < len(top), fields)
            if merit[0] and name:
                rosters.append(name)
            if merit > most:
                best, most, self.sheet = (top, rows), merit, name
        if best is None:
            raise TableError("The file is empty. Export it again.")
        self.other_rosters = [name for name in rosters if name != self.sheet]
        return best

    def _is_trimming(self, row: Row) -> bool:
        """Says whether a row is a total, a page footer, a group's heading or a repeated header."""
        filled = _filled(row)
        if filled in self._titles:
            return True
        if not _TRIMMING.match(filled[0]):
            return len(filled) == 1 and bool(_SENTENCE.match(filled[0]))
        others = [cell for cell in filled if not _TRIMMING.match(cell)]
        if all(map(_NUMBER.fullmatch, others)):
            return True
        # A patient may be called Count or Sum, but then has a phone or a fuller row.
        return len(others) < 3 and not any(map(_PHONE_LIKE.search, others))


def _filled(row: Row) -> tuple[str, ...]:
    return tuple(filter(None, row.cells))
