"""Excel 97-2003 workbooks (.xls), read by xlrd, which keeps only filled cells and their formats."""

import io
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import xlrd

from bot.base.tables.cells import as_text, padded_width
from bot.base.tables.limits import check_extent


def sheet_names(path: Path) -> list[str]:
    with _open(path) as book:
        # xlrd's public `Sheet.visibility` would load every sheet.
        hidden = book._sheet_visibility
        return [name for index, name in enumerate(book.sheet_names()) if not hidden[index]]


def rows(path: Path, sheet: str) -> Iterator[tuple[int, list[str]]]:
    with _open(path) as book:
        formats = (book.format_map.get(style.format_key) for style in book.xf_list)
        widths = [padded_width(found.format_str or "") if found else 0 for found in formats]
        cells = book.sheet_by_name(sheet)
        for index in range(cells.nrows):
            row = [_text(cell, widths, book.datemode) for cell in cells.row(index)]
            if any(row):
                check_extent(index + 1, len(row))
                yield index + 1, row


def _open(path: Path) -> Any:
    return xlrd.open_workbook(
        path, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
    )


def _text(cell: Any, widths: list[int], date_mode: int) -> str:
    if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 2_900_000:
        moment = xlrd.xldate_as_datetime(cell.value, date_mode)
        return as_text(moment.time() if cell.value < 1 else moment)
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        return as_text(cell.value).zfill(widths[cell.xf_index])
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return as_text(bool(cell.value))
    return "" if cell.ctype == xlrd.XL_CELL_ERROR else as_text(cell.value)
