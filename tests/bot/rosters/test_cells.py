"""Each spelling of a value, and each kind of fault, through a whole one-row file."""

from datetime import date, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.rosters import GOOD_ROW, read_roster, write_roster


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("roster") / "roster.csv"
    return lambda cells, **options: read_roster(write_roster(path, cells), **options)[1:]


def spellings(*cases):
    return [(*case, text) for *case, texts in cases for text in texts.split("|")]


VISIT = "2027-03-15T14:30:00-04:00"


@pytest.mark.parametrize(
    ("column", "value", "text"),
    spellings(
        ("patient", "00417", '00417|\'00417|="00417"|\u200b00417'),
        ("patient", "4170", "4170.0|4,170"),
        ("first_name", "Nan", "Nan"),
        ("last_name", "O'Hara", "O’Hara"),
        ("birth_date", "1958-03-14", "3/14/58|14/03/1958|14.3.1958|1958/3/14|14-Mar-58|14MAR1958"),
        (
            "birth_date",
            "1958-03-14",
            "March 14th, 1958|14 de marzo de 1958|19580314|03141958|21258",
        ),
        ("birth_date", "1958-03-14", "3/14/1958 12:00:00 AM|1958-03-14T00:00:00Z|Mar 14 1958"),
        ("birth_date", "2005-03-04", "3/4/05"),
        ("birth_date", "1927-03-04", "3/4/27"),
        ("birth_date", None, "|N/A|NULL|0000-00-00"),
        ("starts_at", VISIT, "3/15/27 2:30 PM|2027-03-15T14:30|15 Mar 2027 14.30|202703151430"),
        ("starts_at", VISIT, "Mon, March 15, 2027 at 2:30pm|46461.604166667|3/15/2027 2:30p ET"),
        ("starts_at", VISIT, "2027-03-15 14:30-04:00|2027-03-15T14:30:00.000-0400|15MAR2027:14:30"),
        ("starts_at", VISIT, "3/15/27 2:30-3:00 PM|3/15/27 14:30-15:00|3/15/27 2:30 PM EST"),
        ("starts_at", VISIT, "lunes, 15 de marzo de 2027 a las 2:30 p. m.|3/15/27 2:30 PM - 3 PM"),
        ("starts_at", "2027-03-15T14:30:00+00:00", "2027-03-15T14:30:00Z|3/15/27 14:30 UTC"),
        ("starts_at", "2027-03-15T14:30:00-05:00", "3/15/27 2:30 PM (CT)"),
        ("starts_at", "2027-03-15T12:00:00-04:00", "3/15/27 noon|3/15/27 12 PM"),
        ("starts_at", "2027-03-15T11:30:00-04:00", "3/15/27 11:30-12:15 PM"),
        ("starts_at", "2027-11-07T01:30:00-05:00", "2027-11-07 01:30 EST|2027-11-07 01:30-05:00"),
        ("starts_at", "2027-03-15T06:30:00-07:00", "2027-03-15 06:30:00-07:00"),
        ("starts_at", None, "|TBD"),
        ("consent", True, "Y|yes.|TRUE|1|1.0|Sí|✓|x|Opted in|ＹＥＳ"),
        ("consent", False, "N|0|false|Declined|opt-out|Do not text||pending|unknown|✗"),
        ("status", "booked", "Scheduled|CONFIRMED|f - Filled|PEN (Pending)|2 - Checked In|"),
        ("status", "booked", "Confirmed - Text"),
        ("status", "cancelled", "Canceled|x - Cancelled|CANC|Cancelled by patient|No Show|anulada"),
        ("language", "es", "Spanish|ES|Español|es-MX|spa|Spanish; Castilian|es."),
        ("language", "en", "English|Inglés|en_US||Unknown|Declined"),
        ("language", "vi", "Vietnamese"),
        ("timezone", "America/Chicago", "america/chicago|Central|CST|US/Central"),
        ("timezone", "America/Denver", "(UTC-07:00) Mountain Time (US & Canada)"),
        ("timezone", "America/New_York", "Eastern Standard Time|America/New York"),
    ),
)
def test_usual_spellings(read, column, value, text):
    rows, problems = read({column: text})
    assert problems == []
    assert rows[0].as_json()[column] == value


@pytest.mark.parametrize(
    "text", ["2:30 PM", "14:30:00", "1430", "230p", "14h30", "0.6041667", "12/30/1899 14:30"]
)
@pytest.mark.parametrize("day", ["3/15/2027", "2027-03-15 00:00:00"])
def test_date_and_time_in_two_columns(read, day, text):
    [row], _ = read({"starts_at": None, "Appt Date": day, "Appt Time": text})
    assert row.starts_at.isoformat() == VISIT


@pytest.mark.parametrize(
    ("column", "cause", "text"),
    spellings(
        ("patient", "no patient id", "|#N/A"),
        ("patient", "Excel rounded", "1.23457E+11"),
        ("patient", "spreadsheet error", "#REF!"),
        ("first_name", "no first name", ""),
        ("first_name", "not a name", "1960-04-23"),
        ("phone", "no phone number", "|none|000-000-0000"),
        ("phone", "Excel rounded", "2.02556E+09"),
        ("birth_date", "not a possible date", "2/30/1960|1960-13-01|31/31/60"),
        (
            "birth_date",
            "not a whole date",
            "1960|April 1960|4/23|4/23/196|Sat Mar 14 00:00:00 1958",
        ),
        ("birth_date", "in the future", "4/23/2029"),
        ("birth_date", "too long ago", "1/1/1900"),
        ("starts_at", "no time", "3/15/2027|2027-03-15 00:00:00"),
        ("starts_at", "Widen the column", "########"),
        ("starts_at", "not a time", "3/15/27 25:00|3/15/27 9:75|3/15/27 14:00 AM|3/15/27 9"),
        ("starts_at", "Add AM or PM", "3/15/27 2:30"),
        ("starts_at", "does not exist", "2027-03-14 02:30"),
        ("starts_at", "comes twice", "2027-11-07 01:30"),
        ("starts_at", "Check the year", "1927-03-15 09:30"),
        ("consent", "yes or no", "maybe|yes?|email only|2"),
        ("status", "booked or cancelled", "Rescheduled|Waitlist|Cancel requested|not cancelled|✗"),
        ("timezone", "not a time zone", "Mars|UTC-5|-05:00|../etc/passwd"),
        ("language", "not a language", "Klingon"),
    ),
)
def test_problems_give_row_column_and_cause(read, column, cause, text):
    rows, [problem] = read({column: text})
    assert (rows, problem.row, problem.column) == ([], 2, column)
    assert cause in problem.message


@pytest.mark.parametrize(
    ("cells", "offset"),
    [
        ({}, "-04:00"),
        ({"timezone": "America/Los_Angeles"}, "-07:00"),
        ({"timezone": "America/Phoenix", "starts_at": "2027-04-20 09:30 MST"}, "-07:00"),
        ({"timezone": "Central", "starts_at": None, "Start (UTC)": "2027-04-20 09:30"}, "+00:00"),
    ],
)
def test_the_zone_is_the_times_own_then_the_rows_then_the_clinics(read, cells, offset):
    assert read(cells)[0][0].starts_at.isoformat() == f"2027-04-20T09:30:00{offset}"


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("Muñoz, Inés M.", "Inés", "Muñoz"),
        ("Ward Jr, Mary Ann", "Mary Ann", "Ward Jr"),
        ("Mr. Al B. Ward, Jr.", "Al", "Ward Jr."),
        ("Ana de la Cruz", "Ana", "de la Cruz"),
        ("J. Robert Ward", "J. Robert", "Ward"),
        ('WARD,ALAN "AL" [0071]', "ALAN", "WARD"),
    ],
)
def test_a_name_in_one_column(read, text, first, last):
    [row], _ = read({"first_name": None, "last_name": None, "Patient Name": text})
    assert (row.first_name, row.last_name) == (first, last)


@pytest.mark.parametrize(
    ("text", "medicines"),
    [
        ("aspirin, ibuprofen (as needed)", [("aspirin", False), ("ibuprofen", True)]),
        ("metformin, 1,000 mg, PRN senna", [("metformin, 1,000 mg", False), ("senna", True)]),
        ("senna, as needed, iron", [("senna", True), ("iron", False)]),
        ("senna p.r.n. for constipation\niron", [("senna", True), ("iron", False)]),
        ("salbutamol según sea necesario", [("salbutamol", True)]),
        ("iron (a, b); iron (a, b);", [("iron (a, b)", False)]),
        ("No known medications", []),
    ],
)
def test_medicines(read, text, medicines):
    [row], _ = read({"medications": text})
    assert [(medicine.name, medicine.as_needed) for medicine in row.medications] == medicines


@given(
    st.dates(date(1930, 1, 1), date(2026, 12, 31)),
    st.datetimes(*map(datetime.fromisoformat, ("2027-04-01", "2027-10-31"))),
    st.sampled_from(["%Y-%m-%d", "%m/%d/%y", "%m-%d-%Y", "%d %b %Y", "%A, %B %d, %Y", "%Y%m%d"]),
    st.sampled_from(["%H:%M", "%I:%M %p", "%I:%M:00%p", "%H%M"]),
)
def test_any_date_and_time_reads_back(read, born, visit, day_format, time_format):
    cells = {
        "birth_date": born.strftime(day_format),
        "starts_at": visit.strftime(day_format),
        "time": visit.strftime(time_format),
    }
    [row], _ = read(cells)
    assert row.birth_date == born
    assert f"{row.starts_at:%F %H:%M}" == f"{visit:%F %H:%M}"


@settings(max_examples=300)
@given(
    st.sampled_from([*GOOD_ROW, "time", "timezone", "language", "medications", "status", "name"]),
    st.sampled_from(["", "2027-04-20 ", "2027-04-20 9:30"]),
    st.text(st.characters(codec="utf-8"), max_size=12)
    | st.text("0129:/-+., apmtJr()", max_size=12),
)
def test_any_cell_gives_a_row_or_a_problem_and_never_both(read, column, start, text):
    name_alone = {"first_name": None, "last_name": None} if column == "name" else {}
    rows, problems = read({column: start + text} | name_alone)
    assert bool(rows) != bool(problems)
