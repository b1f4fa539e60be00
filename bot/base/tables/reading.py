"""Any table file as numbered rows of clean text."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from bot.base.tables.cells import clean, unguard
from bot.base.tables.delimited import delimited_rows
from bot.base.tables.encodings import STRAY_BYTES, detect_encoding
from bot.base.tables.limits import (
    MAX_CELL_LENGTH,
    MAX_COLUMNS,
    MAX_ROWS,
    TableError,
    cell_too_long,
    check_position,
)
from bot.base.tables.workbooks import WorkbookReader, refusing_damage, workbook_reader


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[str]  # never fewer than in an earlier row


def sheet_names(path: Path | str) -> list[str]:
    """Lists a workbook's visible sheets. A text file has none."""
    reader = workbook_reader(Path(path))
    with refusing_damage():
        return reader.sheet_names(Path(path)) if reader else []


def read_table(path: Path | str, *, sheet: str | None = None) -> Iterator[Row]:
    """Reads the rows that hold anything.

    With no sheet named, it reads the first visible sheet that looks like a table rather than a
    cover page.
    """
    path = Path(path)
    reader = workbook_reader(path)
    if reader is None:
        return _tidy(_text_rows(path), guarded=True)
    with refusing_damage():
        names = reader.sheet_names(path)
    if sheet is None:
        return _first_table(_tidy(_sheet_rows(reader, path, name)) for name in names)
    for name in names:
        if name.strip().casefold() == sheet.strip().casefold():
            return _tidy(_sheet_rows(reader, path, name))
    raise TableError(f'There is no sheet "{sheet}". The sheets are: {", ".join(names)}.')


def _first_table(sheets: Iterable[Iterator[Row]]) -> Iterator[Row]:
    best: Iterator[Row] = iter(())
    most = 0
    for rows in sheets:
        top = list(islice(rows, 30))
        filled = [sum(map(bool, row.cells)) for row in top]
        if sum(count > 2 for count in filled) > 1:
            return chain(top, rows)
        if sum(filled) > most:
            best, most = chain(top, rows), sum(filled)
    return best


def _sheet_rows(reader: WorkbookReader, path: Path, name: str) -> Iterator[tuple[int, list[str]]]:
    with refusing_damage():
        yield from reader.rows(path, name)


def _text_rows(path: Path) -> Iterator[tuple[int, list[str]]]:
    encoding = detect_encoding(path)
    errors = STRAY_BYTES if encoding == "utf-8-sig" else "replace"
    with path.open(encoding=encoding, errors=errors, newline="") as file:
        start = file.read(1024).lstrip()
        file.seek(0)
        if start.startswith("<"):
            from bot.base.tables.markup import is_markup, markup_rows

            if is_markup(start):
                yield from markup_rows(file)
                return
        yield from delimited_rows(file)


def _tidy(rows: Iterable[tuple[int, list[str]]], *, guarded: bool = False) -> Iterator[Row]:
    width = 0
    for number, cells in rows:
        whole = "".join(cells)
        if len(whole) > MAX_CELL_LENGTH and max(map(len, cells)) > MAX_CELL_LENGTH:
            raise cell_too_long(number)
        cells = list(map(str.strip if whole.isascii() and whole.isprintable() else clean, cells))
        if guarded and ("'" in whole or "=" in whole):
            cells = [unguard(cell) if cell.startswith(("'", "=")) else cell for cell in cells]
        if not any(cells):
            if number > 4 * MAX_ROWS:  # past the empty rows that fill a whole Excel sheet
                raise TableError(f"The file has more rows than the limit of {MAX_ROWS:,}.")
            continue
        while len(cells) > width and not cells[-1]:
            cells.pop()
        if number > MAX_ROWS or len(cells) > MAX_COLUMNS:
            check_position(number, len(cells))
        if len(cells) < width:
            cells += [""] * (width - len(cells))
        width = len(cells)
        yield Row(number, cells)
