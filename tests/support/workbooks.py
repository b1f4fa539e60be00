"""Small workbooks of each kind, written from {sheet name: rows}."""

from datetime import date, datetime, time
from typing import NamedTuple
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

import xlsxwriter
import xlwt


class Padded(NamedTuple):
    """A number cell whose format adds leading zeros."""

    value: int
    width: int


_DATE_FORMATS = {datetime: "m/d/yy h:mm", date: "m/d/yy", time: "h:mm"}


def _cells(rows):
    for row, values in enumerate(rows):
        for column, value in enumerate(values):
            if isinstance(value, Padded):
                yield row, column, value.value, "0" * value.width
            elif value is not None:
                yield row, column, value, _DATE_FORMATS.get(type(value), "General")


def write_xlsx(path, sheets, hidden=()):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            sheet.hide() if name in hidden else sheet.activate()
            for row, column, value, shown_as in _cells(rows):
                sheet.write(row, column, value, book.add_format({"num_format": shown_as}))
    return path


def write_xls(path, sheets, hidden=()):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        sheet.visibility = int(name in hidden)
        for row, column, value, shown_as in _cells(rows):
            sheet.write(row, column, value, xlwt.easyxf(num_format_str=shown_as))
    book.save(path)
    return path


def _ods_cell(value):
    attributes, shown = "", value
    if value is None:
        return "<table:table-cell/>"
    if isinstance(value, Padded):
        attributes, shown = f'office:value="{value.value}"', f"{value.value:0{value.width}}"
    elif isinstance(value, bool):
        attributes = f'office:boolean-value="{str(value).lower()}"'
    elif isinstance(value, int | float):
        attributes, shown = f'office:value="{value}"', f"{value:.2E}"
    elif isinstance(value, date):
        attributes, shown = f'office:date-value="{value.isoformat()}"', f"{value:%m/%d/%y}"
    elif isinstance(value, time):
        attributes = f'office:time-value="PT{value:%HH%MM%SS}"'
    lines = "".join(f"<text:p>{escape(line)}</text:p>" for line in str(shown).split("\n"))
    return f"<table:table-cell {attributes}>{lines}</table:table-cell>"


def write_ods(path, sheets, hidden=(), last_cell=None):
    """Like LibreOffice, ends each sheet with a million empty rows in one element."""
    filler = f'<table:table-row table:number-rows-repeated="1048000">{_ods_cell(last_cell)}'
    tables = "".join(
        f'<table:table table:name="{name}" table:style-name="ta{int(name in hidden)}">'
        + "".join(f"<table:table-row>{''.join(map(_ods_cell, r))}</table:table-row>" for r in rows)
        + f"{filler}</table:table-row></table:table>"
        for name, rows in sheets.items()
    )
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "style", "table", "text")
    )
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>"
            '<style:style style:name="ta1"><style:table-properties table:display="false"/>'
            "</style:style></office:automatic-styles><office:body><office:spreadsheet>"
            f"{tables}</office:spreadsheet></office:body></office:document-content>",
        )
    return path


WORKBOOK_WRITERS = (write_xlsx, write_xls, write_ods)
