"""What depends on the whole file."""

from datetime import date, time

import pytest

from tests.support.rosters import read_roster, write_roster
from tests.support.workbooks import WORKBOOK_WRITERS, Padded


@pytest.fixture
def read(tmp_path):
    return lambda *rows, **options: read_roster(write_roster(tmp_path / "r.csv", *rows), **options)


def born(*dates):
    return [
        {"patient": f"P{n}", "phone": "+12025550142", "birth_date": day}
        for n, day in enumerate(dates)
    ]


def places(problems):
    return [(problem.row, problem.column) for problem in problems]


@pytest.mark.parametrize(
    ("others", "options", "month", "note"),
    [
        ([], {}, 3, "PREVISIT_COUNTRY is US"),
        ([], {"country": "GB"}, 4, "PREVISIT_COUNTRY is GB"),
        (["1/2/60"] * 60 + ["25/12/1960"], {}, 4, "row 63"),
        (["12/25/1960"], {"country": "GB"}, 3, "row 3"),
        ([], {"date_order": "day-first"}, 4, ""),
    ],
)
def test_day_and_month_are_settled_once_for_the_file(read, others, options, month, note):
    roster, rows, problems = read(*born("03/04/1960", *others), **options)
    assert (rows[0].birth_date.month, problems) == (month, [])
    assert note in " ".join(roster.notes)


def test_a_visit_date_or_the_header_settles_a_birth_date(read):
    for cells in (
        {"birth_date": "03/04/1960", "starts_at": "20/04/2027 09:30"},
        {"birth_date": None, "DOB (dd/mm/yyyy)": "03/04/1960"},
    ):
        assert read(cells)[1][0].birth_date == date(1960, 4, 3)


def test_one_slip_is_that_rows_problem_but_two_habits_leave_open_dates_unread(read):
    _, _, problems = read(*born("3/4/60", "25/12/60", *["12/25/60"] * 3))
    assert places(problems) == [(3, "birth_date")]
    _, _, problems = read(*born("3/4/60", "25/12/60", "12/25/60"))
    assert places(problems) == [(2, "birth_date"), (3, "birth_date")]


def test_repeated_rows_are_one_and_a_rounded_phone_is_refused(read):
    phones = ["(202) 555-0142", "2025550142.0", "+1 202 555 0142", "2.02556E+09"]
    roster, rows, problems = read(*({"phone": phone} for phone in phones))
    assert ([row.row for row in rows], places(problems)) == ([2], [(5, "phone")])
    assert roster.row_count == 4
    assert list(roster) == rows + problems


@pytest.mark.parametrize(
    ("one", "other", "column"),
    [
        ({}, {"first_name": "Joe"}, "patient"),
        ({}, {"birth_date": "1990-01-01"}, "patient"),
        ({}, {"phone": "202-555-0143"}, "phone"),
        ({"status": "booked"}, {"status": "cancelled"}, "status"),
        ({"appointment": "A1"}, {"appointment": "A1", "patient": "9"}, "appointment"),
        ({"appointment": "A1"}, {"appointment": "A1", "starts_at": "5/13/27 9am"}, "appointment"),
    ],
)
def test_rows_that_disagree_are_both_problems(read, one, other, column):
    _, rows, problems = read(one, {"patient": "5"}, other)
    assert ([row.row for row in rows], places(problems)) == ([3], [(2, column), (4, column)])
    assert "Rows 2 and 4" in problems[0].message


def test_a_patients_rows_are_made_to_agree_and_a_no_wins(read):
    second = {"starts_at": "5/13/27 9am", "first_name": "INES", "birth_date": "", "consent": "no"}
    _, rows, _ = read({"medications": "iron"}, second | {"medications": "senna"})
    facts = [(row.consent, row.birth_date, len(row.medications)) for row in rows]
    assert facts == [(False, date(1960, 4, 23), 2)] * 2


@pytest.mark.parametrize(
    ("cells", "stated", "expected"),
    [
        ({"consent": None}, False, (False, None)),
        ({"consent": None}, True, (True, "stated")),
        ({"consent": ""}, True, (False, None)),
        ({"consent": "no"}, True, (False, "file")),
        ({"Do not text": "Y"}, False, (False, "file")),
        ({"consent": None, "Do not text": "X"}, True, (False, "file")),
        ({"consent": None, "Do not text": "N"}, False, (False, None)),
    ],
)
def test_no_consent_no_text(read, cells, stated, expected):
    _, [row], _ = read(cells, consent=stated)
    assert (row.consent, row.consent_source) == expected


def test_an_x_beside_a_yes_is_not_taken_for_consent(read):
    assert places(read({}, {"patient": "2", "consent": "x"})[2]) == [(3, "consent")]


def test_without_ids_a_person_keeps_the_same_one(read):
    anonymous = {"patient": None, "starts_at": None}
    _, rows, _ = read(
        anonymous, anonymous | {"first_name": "INES"}, anonymous | {"last_name": "Li"}
    )
    assert [row.row for row in rows] == [2, 4]
    assert rows[0].patient == "p-9fc76d72dd70ebe6" != rows[1].patient


def test_a_reports_trimmings_are_passed_over_but_no_patient_is(tmp_path):
    (tmp_path / "r.csv").write_text(
        "Weekly schedule\nProvider:,Lee,Date:,4/20/27\n\n"
        "Last,First,Cell,MRN,Notes\n"
        "Provider: Lee\n"
        "Count,Al,2025550142,1\n"
        "Page 1 of 2\n"
        "Last,First,Cell,MRN,Notes\n"
        "Ward\n"
        "Ward,Bo,2025550143,2,late,again\n"
        "Total,,,3\n"
        "3 appointments\n"
        "This list is for the use of clinic staff\n"
    )
    roster, rows, problems = read_roster(tmp_path / "r.csv")
    assert [row.row for row in rows] == [6]
    assert {problem.row for problem in problems} == {9, 10}
    assert "rows 5, 7, 8, 11, 12, 13." in " ".join(roster.notes)


@pytest.mark.parametrize("write", WORKBOOK_WRITERS)
def test_the_roster_is_found_in_a_workbook(tmp_path, write):
    header = ["MRN", "Patient", "Cell", "OK to text", "Date", "Time"]
    visit = [Padded(71, 4), "Ward, Al", 2025550142, True, date(2027, 4, 20), time(9, 30)]
    sheets = {
        "Providers": [["Name", "Phone", "Room"], ["Lee", 2025550100, 1]],
        "Visits": [["Schedule"], [], header, visit],
    }
    roster, [row], _ = read_roster(write(tmp_path / "book", sheets))
    assert (roster.sheet, row.row, row.patient, row.consent) == ("Visits", 4, "0071", True)
    assert (row.phone, row.starts_at.isoformat()) == ("+12025550142", "2027-04-20T09:30:00-04:00")
