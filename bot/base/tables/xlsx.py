"""Excel workbooks (.xlsx), read by calamine.

Calamine sets memory aside for the whole rectangle around a sheet's cells and does not pass on
number formats, so the sheet's XML is first scanned for its extent and its zero-padded cells.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from python_calamine import CalamineWorkbook

from bot.base.tables.archives import whole_tags
from bot.base.tables.cells import as_text, padded_width
from bot.base.tables.limits import MEGABYTE, check_extent, check_size

# A cell that closes itself holds only formatting, and those often run to the end of the sheet.
_FILLED_CELL = re.compile(rb"""[<:]c\s(?:[^<>]*?\s)??r=["']([A-Za-z]+)(\d+)[^<>]*(?<!/)>""")
_STYLE = re.compile(rb"""\ss=["'](\d+)""")


def sheet_names(path: Path) -> list[str]:
    with ZipFile(path) as archive:
        return list(_visible_sheets(archive))


def rows(path: Path, sheet: str) -> Iterator[tuple[int, list[str]]]:
    with ZipFile(path) as archive:
        widths = _scan(archive, _visible_sheets(archive)[sheet])
    # Given a path, calamine would go by the file's name.
    with path.open("rb") as file, CalamineWorkbook.from_filelike(file) as workbook:
        cells = workbook.get_sheet_by_name(sheet)
    if cells.start is None:
        return
    margin = [""] * cells.start[1]
    for number, values in enumerate(cells.iter_rows(), 1):
        row = margin + [value if type(value) is str else as_text(value) for value in values]
        for column, by_row in widths.items():
            if (
                number < len(by_row)
                and by_row[number]
                and type(values[column - len(margin)]) is float
            ):
                row[column] = row[column].zfill(by_row[number])
        yield number, row


def _part(archive: ZipFile, name: str) -> Element:
    check_size(archive.getinfo(name).file_size, 20 * MEGABYTE, "The workbook's formatting")
    return fromstring(archive.read(name))


def _visible_sheets(archive: ZipFile) -> dict[str, str]:
    """Returns each sheet's name, and the file in the archive that holds it."""
    files = {
        link.get("Id"): "xl/" + link.attrib["Target"].removeprefix("/").removeprefix("xl/")
        for link in _part(archive, "xl/_rels/workbook.xml.rels")
        if link.attrib["Type"].endswith("/worksheet")
    }
    return {
        sheet.attrib["name"]: files[value]
        for sheet in _part(archive, "xl/workbook.xml").iterfind("{*}sheets/{*}sheet")
        for attribute, value in sheet.items()
        if attribute.endswith("}id") and value in files
        if sheet.get("state", "visible") == "visible"
    }


def _padded_styles(archive: ZipFile) -> dict[bytes, int]:
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = _part(archive, "xl/styles.xml")
    widths = {
        number_format.get("numFmtId"): padded_width(number_format.get("formatCode", ""))
        for number_format in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    return {
        b"%d" % index: width
        for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        if (width := widths.get(style.get("numFmtId")))
    }


def _scan(archive: ZipFile, name: str) -> dict[int, bytearray]:
    """Refuses a sheet past the limits. Gives, by column and row, the width that zeros fill."""
    styles = _padded_styles(archive)
    widths: dict[int, bytearray] = defaultdict(bytearray)
    last_row = last_column = 0
    for xml in whole_tags(archive, name):
        if found := _FILLED_CELL.findall(xml):
            columns, numbers = zip(*found, strict=True)
            last_row = max(last_row, *map(int, set(numbers)))
            last_column = max(last_column, *map(_column_number, set(columns)))
            check_extent(last_row, last_column)
        for cell in _FILLED_CELL.finditer(xml) if styles else ():
            if (style := _STYLE.search(cell[0])) and style[1] in styles:
                by_row, number = widths[_column_number(cell[1]) - 1], int(cell[2])
                by_row.extend(bytes(max(0, number + 1 - len(by_row))))
                by_row[number] = styles[style[1]]
    return widths


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(letters.upper()[:-8:-1]))
