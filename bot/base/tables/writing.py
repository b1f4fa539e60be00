"""Tables for people to open in a spreadsheet. Text stays text: it never becomes a formula."""

import csv
import io
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import nullcontext
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any, BinaryIO, Literal

from bot.base.tables.cells import guard
from bot.base.tables.limits import MAX_CELL_LENGTH, TableError

_Rows = Iterable[Sequence[object]]


def write_table(target: Path | BinaryIO, rows: _Rows, *, kind: Literal["csv", "xlsx"]) -> None:
    with target.open("wb") if isinstance(target, Path) else nullcontext(target) as file:
        if kind == "xlsx":
            write_workbook(file, {"Sheet1": rows})
        else:
            file.writelines(csv_bytes(rows))


def csv_bytes(rows: _Rows) -> Iterator[bytes]:
    """Yields a whole CSV file, piece by piece."""
    yield "\ufeff".encode()  # without the mark, Excel garbles accents
    yield from (line.encode(errors="replace") for line in csv_lines(rows))


def csv_lines(rows: _Rows) -> Iterator[str]:
    """Yields one CSV record for each row, ending in a line feed.

    Pass numbers as numbers: the text "-1" is guarded like any other that starts as a formula does.
    """
    buffer = io.StringIO()
    writer = csv.writer(buffer)  # its own line end makes it quote both CR and LF
    for row in rows:
        writer.writerow([guard(c) if isinstance(c := _plain(cell), str) else c for cell in row])
        yield buffer.getvalue()[:-2] + "\n"
        buffer.seek(0)
        buffer.truncate()


def _plain(value: object) -> str | int | float | Decimal:
    if value is None or (isinstance(value, float) and not math.isfinite(value)):
        return ""
    if isinstance(value, str | int | float | Decimal):
        return value
    return value.isoformat() if isinstance(value, date) else str(value)


def write_workbook(file: BinaryIO, sheets: Mapping[str, _Rows]) -> None:
    from xlsxwriter import Workbook

    with Workbook(file, {"constant_memory": True}) as workbook:
        # The text format keeps 00417 and +1202... as they are when someone edits the cell.
        text = workbook.add_format({"num_format": "@", "text_wrap": True, "valign": "top"})
        for name, rows in sheets.items():
            _fill(workbook.add_worksheet(name), rows, text)


def _fill(sheet: Any, rows: _Rows, text: object) -> None:
    sheet.freeze_panes(1, 0)
    for number, row in enumerate(rows):
        if number == 0 and row:
            sheet.set_column(0, len(row) - 1, 20)
        for column, value in enumerate(map(_plain, row)):
            if value == "":
                failed = 0
            elif not isinstance(value, str):
                failed = sheet.write(number, column, value)
            elif value.startswith("<r>") and value.endswith("</r>"):
                # XlsxWriter would take this for its own rich text, and write it unescaped.
                failed = sheet.write_rich_string(number, column, "<", "r", value[2:], text)
            else:
                failed = sheet.write_string(number, column, value, text)
            if failed:
                raise TableError(
                    f"Row {number + 1} does not fit in an Excel sheet (1,048,576 rows, "
                    f"{MAX_CELL_LENGTH:,} characters a cell). Use CSV."
                )
