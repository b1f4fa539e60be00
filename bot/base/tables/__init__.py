"""Spreadsheets in and out: every table that a person hands us, and every one that we hand back."""

from bot.base.tables.headers import column_key, column_letter, find_header
from bot.base.tables.limits import TableError
from bot.base.tables.reading import Row, read_table, sheet_names
from bot.base.tables.writing import csv_bytes, csv_lines, write_table, write_workbook

__all__ = [
    "Row",
    "TableError",
    "column_key",
    "column_letter",
    "csv_bytes",
    "csv_lines",
    "find_header",
    "read_table",
    "sheet_names",
    "write_table",
    "write_workbook",
]
