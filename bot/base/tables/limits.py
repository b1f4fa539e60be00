"""How large a table may be, and the error for one that cannot be read."""

from flows.errors import Refused

MEGABYTE = 1024 * 1024
MAX_FILE_BYTES = 100 * MEGABYTE
MAX_UNPACKED_BYTES = 400 * MEGABYTE
MAX_ROWS = 500_000
MAX_COLUMNS = 2_000
MAX_SHEET_CELLS = 10_000_000
MAX_CELL_LENGTH = 32_767  # Excel's own limit


class TableError(Refused):
    """A file cannot be read or written as a table."""


def check_size(size: int, limit: int, what: str) -> None:
    if size > limit:
        raise TableError(
            f"{what} is too large: {size / MEGABYTE:,.1f} MB, and the limit is "
            f"{limit // MEGABYTE} MB. Export fewer rows or columns."
        )


def check_position(row: int, column: int) -> None:
    if row > MAX_ROWS:
        raise TableError(
            f"There is data in row {row:,}, and the limit is {MAX_ROWS:,} rows. "
            "Split the file, or delete stray cells below the table."
        )
    if column > MAX_COLUMNS:
        raise TableError(
            f"There is data in column {column:,}, and the limit is {MAX_COLUMNS:,} columns. "
            "Delete the columns that are not needed, and stray cells to the right of the table."
        )


def check_extent(rows: int, columns: int) -> None:
    """Refuses a sheet that is too large.

    A sheet costs as much as the rectangle around its cells, however few of them are filled.
    """
    check_position(rows, columns)
    if rows * columns > MAX_SHEET_CELLS:
        raise TableError(
            f"The sheet reaches row {rows:,} and column {columns:,}, and the limit is "
            f"{MAX_SHEET_CELLS:,} cells. Delete what is not needed, or save the sheet as CSV."
        )


def cell_too_long(row: int) -> TableError:
    return TableError(
        f"Row {row} has a cell longer than the limit of {MAX_CELL_LENGTH:,} characters."
    )
