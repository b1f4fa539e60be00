"""Tells a workbook from a text file by its content, and picks the reader for it."""

from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from typing import Protocol, cast

from bot.base.tables.limits import MAX_FILE_BYTES, MAX_UNPACKED_BYTES, TableError, check_size

_SAVE_AGAIN = "Save it as CSV or as an Excel workbook (.xlsx)."


class WorkbookReader(Protocol):
    def sheet_names(self, path: Path) -> list[str]: ...

    def rows(self, path: Path, sheet: str) -> Iterator[tuple[int, list[str]]]: ...


def workbook_reader(path: Path) -> WorkbookReader | None:
    """Returns the reader for a workbook, or None for a text file."""
    if path.exists() and not path.is_file():
        raise TableError(f"{path} is not a file.")
    try:
        check_size(path.stat().st_size, MAX_FILE_BYTES, "The file")
        with path.open("rb") as file:
            start = file.read(8)
    except OSError as error:
        raise TableError(f"{path}: {error.strerror}") from None
    if start.startswith(b"%PDF"):
        raise TableError(f"The file is a PDF, not a table. {_SAVE_AGAIN}")
    if start.startswith(b"PK\x03\x04"):
        with refusing_damage():
            kind = _archive_kind(path)
    elif start.startswith(b"\xd0\xcf\x11\xe0"):
        kind = "xls"
    else:
        return None
    return cast(WorkbookReader, import_module(f"bot.base.tables.{kind}"))


def _archive_kind(path: Path) -> str:
    from zipfile import ZipFile

    with ZipFile(path) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
        check_size(unpacked, MAX_UNPACKED_BYTES, "The file, once unpacked,")
        if damaged := archive.testzip():  # this also finds a size that was understated
            raise ValueError(damaged)
        names = archive.namelist()
    if "xl/workbook.xml" in names:
        return "xlsx"
    if "content.xml" in names:
        return "ods"
    raise TableError(f"The file is a zip archive or a document, not a table. {_SAVE_AGAIN}")


@contextmanager
def refusing_damage() -> Iterator[None]:
    """Turns a library's failure in the block into a `TableError`.

    A damaged file makes the libraries raise nearly anything, a Rust panic included.
    """
    try:
        yield
    except (TableError, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except BaseException as error:
        raise TableError(
            "The workbook cannot be opened: it is damaged, cut short or protected by a password. "
            "Export it again, or open it and save a copy with no password."
        ) from error
