import json

import pytest
from click.testing import CliRunner

from bot.cli import main
from tests.support.rosters import write_roster


@pytest.fixture
def check(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def check(*arguments, zone="America/Chicago"):
        settings = {"PREVISIT_TIMEZONE": zone, "PREVISIT_COUNTRY": None}
        return CliRunner().invoke(main, ["roster", "check", *map(str, arguments)], env=settings)

    return check


def test_json_holds_good_rows_and_problems_and_problems_fail_the_command(check, tmp_path):
    path = write_roster(tmp_path / "r.csv", {"meds": "iron PRN"}, {"patient": "2", "phone": "1"})
    result = check(path, "--json")
    report = json.loads(result.stdout)
    assert (result.exit_code, result.stderr) == (1, "Error: The roster has 1 problem.\n")
    assert report["rows"] == [
        {
            "row": 2,
            "patient": "0071",
            "first_name": "Inés",
            "last_name": "Muñoz",
            "phone": "+12025550142",
            "consent": True,
            "consent_source": "file",
            "birth_date": "1960-04-23",
            "language": "en",
            "timezone": None,
            "clinician": None,
            "medications": [{"name": "iron", "as_needed": True}],
            "appointment": None,
            "starts_at": "2027-04-20T09:30:00-05:00",
            "type": None,
            "status": "booked",
        }
    ]
    assert [(each["row"], each["column"]) for each in report["problems"]] == [(3, "phone")]


def test_the_report_for_a_person(check, tmp_path):
    path = write_roster(tmp_path / "r.csv", {"consent": None, "phone": None, "Reach": "2025550142"})
    result = check(path, "--column", "phone=Reach", zone=None)
    assert result.exit_code == 0
    for expected in ("Mobile phone: Reach", "1 without consent", "PREVISIT_TIMEZONE is not set"):
        assert expected in result.stdout
    assert "0 without consent" in check(path, "--column", "phone=Reach", "--consent").stdout


def test_an_empty_file_is_a_plain_error(check, tmp_path):
    (tmp_path / "r.csv").touch()
    result = check("r.csv", "--json")
    assert (result.exit_code, result.stdout) == (1, "")
    assert "The file is empty" in result.stderr


def test_the_clean_sample(check, cases):
    report = json.loads(check(cases / "roster.csv", "--json").stdout)
    assert (len(report["rows"]), report["problems"]) == (5, [])
    assert report["rows"][3]["starts_at"] == "2027-03-18T08:00:00-07:00"
