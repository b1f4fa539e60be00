import json

import pytest
from click.testing import CliRunner

from bot.cli import main
from tests.support.campaigns import add_campaign, book
from tests.support.clinic import SECRET_KEY
from tests.support.rosters import write_roster


@pytest.fixture
def previsit(clinic, valkey, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    settings = {
        "REDIS_URL": valkey.url,
        "PREVISIT_SECRET_KEY": SECRET_KEY,
        "PREVISIT_TIMEZONE": "America/New_York",
    }
    return lambda *words: CliRunner().invoke(main, list(map(str, words)), env=settings)


def test_a_clean_roster_imports_with_no_flags(clinic, previsit, cases):
    result = previsit("roster", "import", cases / "roster.csv")
    assert result.exit_code == 0, result.output
    assert clinic.get("appointments/A1003")["starts_at"] == "2027-03-16T14:15:00-05:00"
    assert clinic.get("patients/00417")["medications"][2] == {
        "name": "albuterol",
        "as_needed": True,
    }


def test_problems_fail_the_import_unless_they_are_skipped(clinic, previsit, tmp_path):
    path = write_roster(tmp_path / "r.csv", {}, {"patient": "2", "phone": "1"})
    refused = previsit("roster", "import", path)
    assert refused.exit_code == 1
    assert "Row 3, phone" in refused.stdout
    assert "--skip-problems" in refused.stderr
    dry = json.loads(
        previsit("roster", "import", path, "--skip-problems", "--dry-run", "--json").stdout
    )
    assert (dry["stored"], dry["visits_added"], dry["problems"][0]["row"]) == (False, 1, 3)
    assert clinic.items("appointments") == []
    stored = previsit("roster", "import", path, "--skip-problems")
    assert (stored.exit_code, len(clinic.items("appointments"))) == (0, 1)
    assert "Patients: 1 new" in stored.stdout


def test_campaigns_are_listed_and_previewed(clinic, previsit):
    add_campaign(clinic, status="draft")
    clinic.add_patient("joe", consent=False)
    book(clinic, "02-15 10:00")
    book(clinic, "02-15 11:00", "v2", "joe")
    assert "before: before (previsit, draft)" in previsit("campaign", "list").stdout
    preview = previsit("campaign", "preview", "before").stdout
    assert "Fri 12 Feb 2027 10:00 EST  survey meds" in preview
    assert "No survey: No consent to texts" in preview
    assert "Surveys: 1. Reminders: 1." in preview
    assert "no such campaign" in previsit("campaign", "preview", "other").stderr


def test_an_import_and_its_dry_run_name_each_conflict(clinic, previsit, tmp_path):
    path = write_roster(tmp_path / "r.csv", {}, {"patient": "2", "phone": ""})
    refused = previsit("roster", "import", path)
    assert (refused.exit_code, "stored without one" in refused.stdout) == (1, True)
    assert "cannot be texted: 1." in previsit("roster", "import", path, "--skip-problems").stdout
    clinic.text("STOP", phone="+12025550142")
    for flags in (["--dry-run"], []):
        assert (
            "Ours stands against the file: 1\n  Row 2, Inés Muñoz (0071), consent: the file has "
            '"Agreed to texts", we hold "Opted out" (text (keyword), 08 Feb 2027 10:00).'
        ) in previsit("roster", "import", path, "--skip-problems", *flags).stdout
    report = json.loads(previsit("roster", "import", path, "--skip-problems", "--json").stdout)
    assert [(one["patient"], one["kept"]) for one in report["conflicts"]] == [("0071", True)]
