"""Rosters for tests: one good row, changed as each test needs."""

import csv
from datetime import date

from bot.rosters import Problem, open_roster

GOOD_ROW = {
    "patient": "0071",
    "first_name": "Inés",
    "last_name": "Muñoz",
    "phone": "202-555-0142",
    "birth_date": "1960-04-23",
    "consent": "yes",
    "starts_at": "2027-04-20 09:30",
}


def write_roster(path, *changes):
    """One row for each dict of changes. None takes a column away."""
    rows = [{k: v for k, v in (GOOD_ROW | change).items() if v is not None} for change in changes]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list({name: None for row in rows for name in row}))
        writer.writeheader()
        writer.writerows(rows)
    return path


def read_roster(path, **options):
    """The opened roster, its good rows and its problems."""
    clinic = {"country": "US", "timezone": "America/New_York", "today": date(2027, 1, 4)}
    roster = open_roster(path, **clinic | options)
    found = list(roster)
    problems = [each for each in found if isinstance(each, Problem)]
    return roster, [each for each in found if not isinstance(each, Problem)], problems
