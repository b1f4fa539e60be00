from datetime import date, datetime, time
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
import xlsxwriter

from bot.base.tables import TableError, read_table, sheet_names, workbooks
from tests.support.workbooks import WORKBOOK_WRITERS, Padded, write_ods

each_kind = pytest.mark.parametrize("write", WORKBOOK_WRITERS)


@each_kind
def test_cells_read_as_a_person_means_them_whatever_the_file_is_called(tmp_path, write):
    visit = datetime.fromisoformat("2027-03-15 09:30")
    values = [None, Padded(417, 5), 12025550142, 1.5, True, date(1958, 3, 4), visit, time(14, 15)]
    path = write(tmp_path / "book.csv", {"One": [[], [], [*values, " Peña\nx "]]})
    texts = "|00417|12025550142|1.5|TRUE|1958-03-04|2027-03-15 09:30:00|14:15:00|Peña\nx"
    assert list(read_table(path)) == [(3, texts.split("|"))]


@each_kind
def test_cover_pages_and_hidden_sheets_are_passed_over(tmp_path, write):
    sheets = {
        "Empty": [],
        "Old": [["x", "y", "z"]] * 2,
        "Cover": [["Report"], ["Run by", "Lee"]],
        "Data": [["a", "b", "c"]] * 2,
    }
    path = write(tmp_path / "book", sheets, hidden=["Old"])
    assert sheet_names(path) == ["Empty", "Cover", "Data"]
    assert next(read_table(path)).cells == ["a", "b", "c"]
    assert next(read_table(path, sheet="cover")).cells == ["Report"]
    with pytest.raises(TableError, match="Empty, Cover, Data"):
        read_table(path, sheet="March")


@each_kind
def test_a_workbook_cut_short_is_refused(tmp_path, write):
    path = write(tmp_path / "book", {"One": [["a", "b"]] * 200})
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    with pytest.raises(TableError, match="damaged"):
        list(read_table(path))


@pytest.mark.parametrize("cell", ["XFD1048576", "A600000", "XFD1", "ALL400000"])
def test_one_far_away_cell_is_refused_but_far_away_formatting_is_not(tmp_path, cell):
    def book(value):
        with xlsxwriter.Workbook(tmp_path / "far.xlsx") as workbook:
            sheet = workbook.add_worksheet()
            sheet.write("A1", "a")
            sheet.write(cell, value, workbook.add_format({"bold": True}))
        return tmp_path / "far.xlsx"

    assert list(read_table(book(None))) == [(1, ["a"])]
    with pytest.raises(TableError, match="the limit is"):
        list(read_table(book("stray")))


def test_a_cell_repeated_a_million_times_is_refused(tmp_path):
    with pytest.raises(TableError, match="500,000 rows"):
        list(read_table(write_ods(tmp_path / "book.ods", {"One": []}, last_cell="x")))


def test_unpacked_size_is_limited(tmp_path, monkeypatch):
    monkeypatch.setattr(workbooks, "MAX_UNPACKED_BYTES", 1024 * 1024)
    with ZipFile(tmp_path / "book.xlsx", "w", ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", " " * 2_000_000)
    with pytest.raises(TableError, match="once unpacked, is too large"):
        read_table(tmp_path / "book.xlsx")
