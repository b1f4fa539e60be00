import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.base.tables import TableError, column_key, column_letter, find_header, read_table

PEOPLE = [["id", "name", "medicines"], ["007", "Inés Muñoz, Jr", "a; b; c"], ["8", "O’Hara", ""]]


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("tables") / "export.xls"

    def read(content):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return list(read_table(path))

    return read


def saved(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def cells(rows):
    return [row.cells for row in rows]


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac_roman"],
)
def test_any_way_of_saving_gives_the_same_rows(read, separator, line_end, encoding):
    text = saved(PEOPLE, delimiter=separator, lineterminator=line_end)
    assert cells(read(text.encode(encoding))) == PEOPLE


@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman", "cp850"])
@pytest.mark.parametrize(
    "name",
    [
        "Peña",
        "Lucía",
        "José",
        "González",
        "Díaz",
        "Ramón",
        "Raúl",
        "Núñez",
        "Ángel",
        "Álvarez",
        "Müller",
        "Hernández",
        "Inés",
        "François",
        "MUÑOZ",
        "GARCÍA",
        "LÓPEZ",
        "JOSÉ",
        "Agüero",
        "Óscar",
        "Zoë",
        "João",
        "Ibáñez",
        "Ríos",
        "Renée",
    ],
)
def test_one_accented_name_is_enough_to_tell_the_code_page(read, encoding, name):
    assert read(f"id,name\n1,{name}\n".encode(encoding))[1].cells == ["1", name]


@pytest.mark.parametrize("text", ["O’Brien", "follow–up", "don’t", "“quoted”", "81 µg", "¿Cómo?"])
def test_windows_punctuation_is_not_taken_for_a_letter(read, text):
    assert read(f"id,name\n1,{text}\n".encode("cp1252"))[1].cells == ["1", text]


def test_rows_added_in_another_encoding_and_doubly_encoded_names(read):
    content = "a,b\nPeña,LucÃ\xada\nInés,x\n".encode() + "José,x\n".encode("cp1252")
    assert cells(read(content))[1:] == [["Peña", "Lucía"], ["Inés", "x"], ["José", "x"]]


def test_rows_are_numbered_as_a_spreadsheet_shows_them(read):
    rows = read('sep=;\nTitle\n\na;b\n"one\r\ntwo";x\n;\n="00417";\u200b y\xa0\n')
    assert rows == [(1, ["Title"]), (3, ["a", "b"]), (4, ["one\ntwo", "x"]), (6, ["00417", "y"])]


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ("a;b\n1,5;2,5\n3,5;4,5\n", ["3,5", "4,5"]),
        ("Visits, March\na\tb\tc\td\te\nLi, Bo\t1\t2\t3\nWu, Al\t1\t2\t3\t4\t5\n", None),
        ('a, b\n1, "x, y"\n', ["1", "x, y"]),
        ('a,b\n"Bud" Smith,5\'10"\n', ["Bud Smith", "5'10\""]),
        ("a,b,\n1,2,\n\x1a", ["1", "2"]),
        ("a,b,c\n1\n", ["1", "", ""]),
    ],
)
def test_untidy_separators_and_quotes(read, text, last):
    assert read(text)[-1].cells == (last or ["Wu, Al", "1", "2", "3", "4", "5"])


@pytest.mark.parametrize(
    "rows",
    [
        '1,"x,3,4,5',
        '1,"x,3,4,5\n1,2,3,4,5\n',
        '1,"x,3,4,5\n1,"y",3,4,5\n',
        '1,"x,3,4,5\n1,y",3,4,5',
    ],
)
def test_an_unclosed_quote_is_refused_with_its_row(read, rows):
    with pytest.raises(TableError, match="Row 2 has a quotation mark"):
        read("a,b,c,d,e\n" + rows)


def test_a_web_page_named_xls(read):
    rows = read(
        "<html><style>td {}</style><table><tr><td colspan=2>Title<tr><th>a<th>b</tr>"
        "<tr><td rowspan=2>Pe&ntilde;a&nbsp;</td><td><b>one</b><br>two</td></tr><tr><td>3</table>"
    )
    assert cells(rows) == [["Title"], ["a", "b"], ["Peña", "one\ntwo"], ["Peña", "3"]]


def test_excel_2003_xml(read):
    rows = read(
        '<?xml version="1.0"?><Workbook><Styles><Style ss:ID="a"/></Styles><Worksheet><Table>'
        '<Row ss:Index="3"><Cell><Data>a</Data></Cell><Cell ss:Index="3"><Data>c</Data></Cell>'
        "</Row></Table></Worksheet></Workbook>"
    )
    assert rows == [(3, ["a", "", "c"])]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"%PDF-1.7", "PDF"),
        (bytes(range(256)), "not a table"),
        (b"<html><p>Please log in</p></html>", "no table"),
        (b"a,b\n" + b"x" * 40_000, "Row 2 has a cell longer"),
        (b"a,b\n" + b"x" * 200_000, "Row 2 has a cell longer"),
        (b"a," * 600_000, "limit of 1 MB"),
        (b"a," * 2_001, "2,000 columns"),
        (b"\n" * 500_000 + b"a", "500,000 rows"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals_name_the_cause(read, content, cause):
    with pytest.raises(TableError, match=cause):
        read(content)


def test_a_huge_or_missing_file_is_refused_unread(tmp_path):
    with pytest.raises(TableError, match="No such file"):
        read_table(tmp_path / "big.csv")
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(101 * 1024 * 1024)
    with pytest.raises(TableError, match="limit is 100 MB"):
        read_table(tmp_path / "big.csv")


def test_the_header_is_found_below_titles(read):
    rows = read("Schedule\n\nTeléfono Móvil,b\n1,2\n")
    header, below = find_header(rows, lambda names: column_key(names[0]) == "telefonomovil")
    assert (header.number, cells(below)) == (3, [["1", "2"]])
    with pytest.raises(TableError, match="expected columns"):
        find_header(rows, lambda names: False)
    with pytest.raises(TableError, match="empty"):
        find_header([], bool)


def test_column_letters():
    assert [column_letter(n) for n in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]


@given(
    st.sampled_from([b"", b"\xff\xfe", b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"<table>", b"sep="]),
    st.binary(max_size=60) | st.text('a,;"\n\r<>![td', max_size=40).map(str.encode),
)
def test_any_bytes_give_numbered_rows_or_a_refusal(read, start, rest):
    try:
        rows = read(start + rest)
    except TableError:
        return
    assert all(any(row.cells) for row in rows)
    assert [row.number for row in rows] == sorted(row.number for row in rows)
