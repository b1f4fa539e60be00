"""OpenDocument spreadsheets (.ods), streamed.

One element can stand for a million equal rows, and libraries expand them all before a limit can
be checked. They also drop the text as shown, which holds an id's leading zeros.
"""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from html import unescape
from pathlib import Path
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from bot.base.tables.archives import whole_tags
from bot.base.tables.cells import as_text
from bot.base.tables.limits import MAX_CELL_LENGTH, check_extent

_OFFICE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text")
)
_SHEET_OR_STYLE = re.compile(rb"<\w+:(table|table-properties|style)\s([^<>]*)>")
_ATTRIBUTE = re.compile(r""":([\w-]+)=(["'])(.*?)\2""")
_DURATION = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S")


def sheet_names(path: Path) -> list[str]:
    names, hidden_styles, style = [], set(), ""
    with ZipFile(path) as archive:
        for xml in whole_tags(archive, "content.xml"):
            for tag, written in _SHEET_OR_STYLE.findall(xml):
                found = {n: unescape(v) for n, _, v in _ATTRIBUTE.findall(written.decode())}
                if tag == b"style":
                    style = found.get("name", "")
                elif found.get("display") == "false":
                    hidden_styles.add(style)
                elif tag == b"table" and found.get("style-name") not in hidden_styles:
                    names.append(found["name"])
    return names


def rows(path: Path, sheet: str) -> Iterator[tuple[int, list[str]]]:
    number = widest = 0
    for row in _row_elements(path, sheet):
        repeats = int(row.get(f"{_TABLE}number-rows-repeated", 1))
        if cells := _cells(row):
            widest = max(widest, len(cells))
            check_extent(number + repeats, widest)
            yield from ((number + step + 1, list(cells)) for step in range(repeats))
        number += repeats


def _row_elements(path: Path, sheet: str) -> Iterator[Element]:
    table_tag, row_tag = f"{_TABLE}table", f"{_TABLE}table-row"
    parents: list[Element] = []
    is_wanted = False
    with ZipFile(path) as archive, archive.open("content.xml") as content:
        for event, element in iterparse(content, ("start", "end")):
            if event == "start":
                parents.append(element)
                if element.tag == table_tag:
                    is_wanted = element.get(f"{_TABLE}name") == sheet
                continue
            parents.pop()
            if element.tag == row_tag:
                if is_wanted:
                    yield element
                parents[-1].remove(element)
            elif element.tag == table_tag and is_wanted:
                return


def _cells(row: Element) -> list[str]:
    cells: list[str] = []
    column = 0
    for cell in row:
        repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if text := _value(cell):
            check_extent(1, column + repeats)
            cells += [""] * (column - len(cells)) + [text] * repeats
        column += repeats
    return cells


def _value(cell: Element) -> str:
    shown = "\n".join(_shown(line) for line in cell if line.tag == f"{_TEXT}p")
    if number := cell.get(f"{_OFFICE}value"):
        exact = as_text(float(number))
        return shown if shown.lstrip("0") == exact else exact
    if day := cell.get(f"{_OFFICE}date-value"):
        return as_text(datetime.fromisoformat(day))
    if clock := _DURATION.fullmatch(cell.get(f"{_OFFICE}time-value", "")):
        hours, minutes, seconds = map(float, clock.groups())
        return as_text(timedelta(hours=hours, minutes=minutes, seconds=seconds))
    if truth := cell.get(f"{_OFFICE}boolean-value"):
        return as_text(truth == "true")
    return shown or cell.get(f"{_OFFICE}string-value", "")


def _shown(element: Element) -> str:
    if element.tag == f"{_TEXT}s":
        return " " * min(int(element.get(f"{_TEXT}c", 1)), MAX_CELL_LENGTH)
    if element.tag == f"{_TEXT}line-break":
        return "\n"
    if element.tag == f"{_TEXT}tab":
        return "\t"
    return (element.text or "") + "".join(_shown(part) + (part.tail or "") for part in element)
