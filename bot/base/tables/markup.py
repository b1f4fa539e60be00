"""Tables in HTML or in Excel's 2003 XML, which many systems export under the name .xls."""

import re
from collections.abc import Iterator
from functools import partial
from html.parser import HTMLParser
from typing import TextIO

from bot.base.tables.limits import MAX_CELL_LENGTH, TableError, cell_too_long, check_position

_START = re.compile(
    r"\s*<(?:\?xml|!doctype|!--|html|head|meta|body|table|div|style|workbook)", re.I
)
_SPACES = re.compile(r"[ \t\r\n]+")
_CHUNK = 64 * 1024


def is_markup(start: str) -> bool:
    return bool(_START.match(start))


def markup_rows(file: TextIO) -> Iterator[tuple[int, list[str]]]:
    parser = _TableParser()
    for chunk in iter(partial(file.read, _CHUNK), ""):
        parser.feed(chunk)
        if len(parser.rawdata) > 64 * _CHUNK:  # a tag that never ends is scanned again each time
            raise cell_too_long(parser.number + 1)
        yield from parser.rows
        parser.rows.clear()
    parser.end_row()
    yield from parser.rows
    if not parser.number:
        raise TableError("The file is a web page with no table in it. Export it as CSV or .xlsx.")


class _TableParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[tuple[int, list[str]]] = []
        self.number = 0
        self._cells: list[str] = []
        self._text: str | None = None  # None outside a cell
        self._is_html = True
        self._in_comment = False
        self._span = (1, 1)
        self._merged_down: dict[int, tuple[int, str]] = {}  # column: its last row, and the text

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        def attribute(name: str, default: int) -> int:
            value = dict(attrs).get(name) or ""
            return int(value[:9]) if value.isdecimal() else default

        tag = tag.removeprefix("ss:")
        if tag in ("tr", "row"):
            self.end_row()
            self.number = attribute("ss:index", self.number + 1)
        elif tag in ("td", "th", "cell"):
            self._end_cell()
            self._fill_merged()
            self._is_html, self._text = tag != "cell", ""
            across = attribute("colspan", attribute("ss:mergeacross", 0) + 1)
            self._span = (across, attribute("rowspan", 1))
            column = attribute("ss:index", len(self._cells) + 1)
            check_position(0, column + across - 1)
            self._cells += [""] * (column - 1 - len(self._cells))
        elif tag in ("br", "p", "div") and self._text:
            self._text += "\n"
        elif tag in ("comment", "script", "style"):
            self._in_comment = True

    def handle_endtag(self, tag: str) -> None:
        tag = tag.removeprefix("ss:")
        if tag in ("td", "th", "cell"):
            self._end_cell()
        elif tag in ("tr", "row", "table"):
            self.end_row()
        elif tag in ("comment", "script", "style"):
            self._in_comment = False

    def handle_data(self, data: str) -> None:
        if self._text is not None and not self._in_comment:
            self._text += _SPACES.sub(" ", data) if self._is_html else data
            if len(self._text) > MAX_CELL_LENGTH:
                raise cell_too_long(self.number)

    def end_row(self) -> None:
        self._end_cell()
        if self._cells:
            self._fill_merged()
            self.rows.append((self.number, self._cells))
            self._cells = []

    def _end_cell(self) -> None:
        if self._text is not None:
            across, down = self._span
            if down > 1:
                self._merged_down[len(self._cells)] = (self.number + down - 1, self._text)
            self._cells += [self._text] + [""] * (across - 1)
            self._text = None

    def _fill_merged(self) -> None:
        while (merged := self._merged_down.get(len(self._cells))) and merged[0] >= self.number:
            self._cells.append(merged[1])
