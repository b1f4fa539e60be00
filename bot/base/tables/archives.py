"""Scanning the XML inside a workbook, where parsing all of it would be too slow."""

from collections.abc import Iterator
from zipfile import ZipFile

from bot.base.tables.limits import MEGABYTE


def whole_tags(archive: ZipFile, name: str) -> Iterator[bytes]:
    """Yields a member in pieces that never end inside a tag."""
    with archive.open(name) as part:
        rest = b""
        while chunk := part.read(MEGABYTE):
            xml, end, rest = (rest[-MEGABYTE:] + chunk).rpartition(b">")
            yield xml + end
