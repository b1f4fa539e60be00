"""Finding the header row, and comparing column names."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from bot.base.tables.limits import TableError
from bot.base.tables.reading import Row

HEADER_WITHIN = 50


def find_header(
    rows: Iterable[Row], is_header: Callable[[list[str]], bool]
) -> tuple[Row, Iterator[Row]]:
    """Returns the header and the rows below it. Titles above it are passed over."""
    remaining = iter(rows)
    row = None
    for row in islice(remaining, HEADER_WITHIN):
        if is_header(row.cells):
            return row, remaining
    if row is None:
        raise TableError("The file is empty.")
    raise TableError(f"None of the first {HEADER_WITHIN} rows names the expected columns.")


def column_key(name: str) -> str:
    """Returns a key that is the same for "Teléfono móvil" and "TELEFONO_MOVIL"."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name).casefold()))


def column_letter(index: int) -> str:
    """Returns the letter that a spreadsheet shows: A for index 0."""
    higher, place = divmod(index, 26)
    return (column_letter(higher - 1) if higher else "") + chr(ord("A") + place)
