"""CSV and its relatives, with whichever separator they use."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import count
from statistics import median
from typing import TextIO

from bot.base.tables.limits import MAX_CELL_LENGTH, MEGABYTE, TableError, cell_too_long

_SEPARATORS = "\t;,|"
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t]*\s*', re.IGNORECASE)
_QUOTED = re.compile(r'(?<![^\t;,|\r\n =])"(?:[^"]|"")*"')


def delimited_rows(file: TextIO) -> Iterator[tuple[int, list[str]]]:
    stated = _SEPARATOR_LINE.fullmatch(file.readline(200))
    if stated and stated[1] not in '"\r\n':
        return _records(file, stated[1])  # a spreadsheet does not show that line
    file.seek(0)
    separator = _likeliest_separator(file.read(64 * 1024))
    file.seek(0)
    return _records(file, separator)


def _likeliest_separator(sample: str) -> str:
    """Returns the separator that splits the most lines alike.

    Where rows leave off their empty last cells none does, and the one that is far more frequent
    wins.
    """
    lines = re.split(r"[\r\n]+", _QUOTED.sub("", sample))[:200]
    counts = {
        separator: found
        for separator in _SEPARATORS
        if (found := [line.count(separator) for line in lines if separator in line])
    }
    if not counts:
        return ","
    best = max(counts, key=lambda s: max((n, width) for width, n in Counter(counts[s]).items()))
    for separator, found in counts.items():
        if len(found) >= len(counts[best]) and median(found) >= 3 * median(counts[best]):
            best = separator
    return best


def _records(file: TextIO, separator: str) -> Iterator[tuple[int, list[str]]]:
    taken: list[str] = []  # the lines of the record being read
    number = width = 0

    def lines() -> Iterator[str]:
        for line in iter(partial(file.readline, MEGABYTE), ""):
            if len(line) == MEGABYTE:
                raise TableError(f"Row {number} is longer than the limit of 1 MB.")
            taken.append(line)
            yield line

    reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True, strict=True)
    for number in count(1):
        taken.clear()
        try:
            cells = next(reader, None)
        except csv.Error:
            cells = _loosely_quoted(taken, separator, number)
        if cells is None:
            return
        # Two stray quotation marks pair up, and make one cell of the whole rows between them.
        if len(taken) > 1 and width > 4 and all(t.count(separator) == width - 1 for t in taken):
            raise _unclosed_quote(number)
        width = len(cells) or width
        yield number, cells


def _loosely_quoted(lines: list[str], separator: str, number: int) -> list[str]:
    """Reads a line with a cell like `"Bud" Smith`, which is not strict CSV but is clear."""
    if len(lines) > 1:
        raise _unclosed_quote(number)
    if len(lines[0]) > MAX_CELL_LENGTH:
        raise cell_too_long(number)
    line = lines[0].rstrip("\r\n") + "\n"
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    if cells[-1].endswith("\n"):
        raise _unclosed_quote(number)
    return cells


def _unclosed_quote(number: int) -> TableError:
    return TableError(
        f'Row {number} has a quotation mark (") that is not closed, so the rows from there on '
        "cannot be told apart. Remove or close it in a text editor, or export the file again."
    )
