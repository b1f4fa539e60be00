import io
from datetime import date
from zipfile import ZipFile

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from bot.base.tables import TableError, csv_lines, read_table, write_table

texts = st.text("=+-@'\",;\n aé1<r>/", min_size=1, max_size=8).map(str.strip).filter(bool)


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@settings(max_examples=50)
@given(row=st.lists(texts, min_size=2, max_size=2))
@example(row=['="00417"', "'=1"])
@example(row=["<r>a</r>", "+12025550142"])
def test_text_reads_back_unchanged(tmp_path_factory, kind, row):
    path = tmp_path_factory.getbasetemp() / "written"
    write_table(path, [["a", "b"], row], kind=kind)
    assert [read.cells for read in read_table(path)] == [["a", "b"], row]


def test_text_is_guarded_and_numbers_are_not():
    rows = [["=1+1", " @x", "-a", -2, 1.5, None, date(2027, 3, 15), "a\rb"]]
    assert list(csv_lines(rows)) == ["'=1+1,' @x,'-a,-2,1.5,,2027-03-15,\"a\rb\"\n"]


def test_a_workbook_holds_no_formula():
    file = io.BytesIO()
    write_table(file, [["=1+1", "{=A1}"]], kind="xlsx")
    sheet = ZipFile(file).read("xl/worksheets/sheet1.xml")
    assert b"=1+1" in sheet
    assert b"<f" not in sheet


def test_text_too_long_for_excel_is_refused_not_cut():
    with pytest.raises(TableError, match="Use CSV"):
        write_table(io.BytesIO(), [["x" * 40_000]], kind="xlsx")
