import pytest

from bot.base.errors import NotAllowed
from bot.records.patients import Patient
from bot.rosters.importer import import_roster
from tests.support.campaigns import add_campaign, shown, surveys
from tests.support.rosters import read_roster, write_roster

INES = "+12025550142"
OTHER = {"patient": "0072", "first_name": "Al", "phone": "202-555-0143"}


@pytest.fixture
def load(clinic, tmp_path):
    def load(*rows, consent=False, **options):
        roster, _, _ = read_roster(write_roster(tmp_path / "r.csv", *rows), consent=consent)
        return import_roster(clinic.clinic, roster, "Pat", **options)

    return load


def visits(clinic):
    return [(shown(v["starts_at"]), v["status"]) for v in clinic.items("appointments")]


def at(when, **fields):
    return {"starts_at": f"2027-{when}", **fields}


def dump(valkey):
    return {key: valkey.client.dump(key) for key in valkey.client.scan_iter()}


def test_the_same_file_twice_changes_nothing(clinic, load, valkey, monkeypatch):
    monkeypatch.setattr("bot.rosters.importer.BATCH", 2)
    rows = [at("04-20 09:30", clinician="lee"), OTHER, at("04-21 09:30", clinician="okafor")]
    steps = []
    first = load(*rows, progress=steps.append)
    assert (first.patients_added, first.visits_added) == (2, 3)
    assert steps == sorted(steps) and 0 < steps[0] < steps[-1] == 1
    clinic.work()
    before = dump(valkey)
    again = load(*rows)
    assert (again.patients_unchanged, again.visits_unchanged, again.absent_kept) == (2, 3, 0)
    assert dump(valkey) == before


def test_a_newer_file_moves_and_cancels_and_a_dry_run_foretells_it(clinic, load, valkey):
    load(at("04-20 09:30", appointment="A1"), at("04-21 09:30", appointment="B1"))
    newer = [
        at("04-22 11:00", appointment="A1", status="booked", language="es"),
        at("04-21 09:30", appointment="B1", status="cancelled"),
    ]
    before = dump(valkey)
    foretold = load(*newer, dry_run=True)
    assert dump(valkey) == before
    done = load(*newer)
    assert (done.visits_moved, done.visits_cancelled, done.patients_changed) == (1, 1, 1)
    assert foretold == done.model_copy(update={"stored": False})
    assert visits(clinic) == [("04-21 09:30", "cancelled"), ("04-22 11:00", "booked")]


@pytest.mark.parametrize("fault", [{"phone": "555"}, {"type": "x" * 300}])
def test_good_rows_are_stored_without_the_bad_only_on_request(clinic, load, fault):
    report = load({}, OTHER | fault)
    assert (report.stored, [p.row for p in report.problems], visits(clinic)) == (False, [3], [])
    with pytest.raises(NotAllowed, match="skipped row"):
        load({}, OTHER | fault, skip_problems=True, cancel_absent=True)
    assert load({}, OTHER | fault, skip_problems=True).stored
    assert sorted(patient["id"] for patient in clinic.items("patients")) == ["0071", "maria"]


def test_absent_visits_are_cancelled_on_request_and_only_on_the_files_days(clinic, load):
    days = {day: at(f"04-{day} 09:30", appointment=f"A{day}") for day in range(19, 24)}
    load(*days.values())
    assert load(days[20], days[22]).absent_kept == 1
    assert {status for _, status in visits(clinic)} == {"booked"}
    assert load(days[20], days[22], cancel_absent=True).absent_cancelled == 1
    assert [when for when, status in visits(clinic) if status == "cancelled"] == ["04-21 09:30"]
    load(*days.values())
    assert {status for _, status in visits(clinic)} == {"booked"}


def test_with_no_visit_ids_only_a_complete_file_moves_a_visit(clinic, load):
    add_campaign(clinic)
    load(at("02-10 09:30"))
    clinic.work()
    (visit,) = clinic.items("appointments")
    unsure = load(at("02-10 15:00"), dry_run=True)
    assert (unsure.visits_added, unsure.visits_moved, unsure.absent_maybe_moved) == (1, 0, 1)

    assert load(at("02-10 15:00"), cancel_absent=True).visits_moved == 1
    clinic.work()
    assert shown(clinic.get(f"appointments/{visit['id']}")["starts_at"]) == "02-10 15:00"
    assert [shown(survey["closes_at"]) for survey in surveys(clinic, "0071")] == ["02-10 15:00"]

    for _ in range(2):
        load(at("02-10 09:30"), at("02-10 15:00"))
        assert visits(clinic) == [("02-10 09:30", "booked"), ("02-10 15:00", "booked")]


def test_two_candidates_for_a_move_are_not_guessed_between(load):
    load(at("02-10 09:30"))
    report = load(at("02-10 14:00"), at("02-10 15:00"), cancel_absent=True)
    assert (report.visits_moved, report.visits_added, report.absent_cancelled) == (0, 2, 1)


def test_a_column_that_the_file_lacks_blanks_nothing(clinic, load):
    full = {"language": "es", "timezone": "America/Chicago", "clinician": "lee", "meds": "iron"}
    when = {"appointment": "A1", "starts_at": "2027-04-20T09:30:00-05:00"}
    load(full | when | {"type": "new", "status": "cancelled"})
    before = clinic.get("patients/0071"), clinic.get("appointments/A1")
    load(when | {"birth_date": None, "consent": None})
    assert (clinic.get("patients/0071"), clinic.get("appointments/A1")) == before


def test_stated_consent_is_recorded_and_overrides_no_refusal(clinic, load):
    load({"consent": None})
    load(OTHER | {"consent": "no"})
    assert not clinic.get("patients/0071")["consent"]
    report = load({"consent": None}, OTHER | {"consent": None}, consent=True)
    assert clinic.get("patients/0071")["consent_history"][-1] == {
        "change": "consented",
        "at": "2027-02-08T15:00:00Z",
        "source": "stated by Pat, for a roster",
    }
    assert (report.refusals_kept, clinic.get("patients/0072")["consent"]) == (1, False)


@pytest.mark.parametrize("phone", [INES, "202-555-0177"])
def test_a_roster_never_lifts_an_opt_out(clinic, load, phone):
    load({})
    clinic.text("STOP", phone=INES)
    add_campaign(clinic)
    load(at("02-10 09:30", phone=phone))
    clinic.wait(days=2)
    assert clinic.get("patients/0071")["opted_out"]
    assert surveys(clinic, "0071") == []


def test_clinicians_are_matched_by_id_or_name_or_else_reported(clinic, load):
    for clinician, name in [("c1", "Dr. Ana Peña"), ("c2", "Sam Wu"), ("c3", "Dr. Sam Wu")]:
        clinic.add_clinician(clinician, name=name)
    written = ["LEE", "PENA, ANA M.D.", "c2", "Sam Wu", "Okafor"]
    report = load(*(at(f"04-1{day} 09:30", clinician=name) for day, name in enumerate(written)))
    stored = [visit["clinician"] for visit in clinic.items("appointments")]
    assert stored == ["lee", "c1", "c2", "Sam Wu", "Okafor"]
    assert report.unknown_clinicians == {"Sam Wu": 1, "Okafor": 1}


def test_a_patient_with_one_name_and_no_visit_is_stored(clinic, load):
    load({"last_name": "", "starts_at": None})
    assert (clinic.get("patients/0071")["last_name"], visits(clinic)) == ("", [])


def test_an_empty_phone_is_stored_on_request_and_wipes_no_number(clinic, load):
    load({})
    rows = {"phone": ""}, OTHER | {"phone": "n/a"}
    assert load(*rows).problem_count == 2
    report = load(*rows, skip_problems=True, cancel_absent=True)
    assert (report.problems, report.patients_without_phone, len(visits(clinic))) == ([], 1, 2)
    assert [clinic.get(f"patients/{id}")["phone"] for id in ("0071", "0072")] == [INES, None]


@pytest.mark.parametrize("phone", ["", "555"])
def test_a_death_needs_no_phone_and_is_no_refusal(clinic, load, phone):
    load({})
    report = load({"phone": phone, "consent": "", "Date of death": "2026-12-30"})
    ines = clinic.get("patients/0071")
    assert (ines["deceased"], ines["consent"], ines["phone"]) == (True, True, INES)
    assert [one.name for one in report.deaths] == ["Inés Muñoz"]
    assert load({"Date of death": "2026-12-30"}).deaths_recorded == 0


def test_a_caregiver_needs_their_own_consent_and_no_blank_removes_one(clinic, load):
    sue = {"phone": "", "Caregiver": "Ward, Sue", "Caregiver phone": "202-555-0150"}
    report = load(sue | {"consent": None}, consent=True)
    assert (report.caregivers_without_consent, report.patients_without_phone) == (1, 0)
    assert load(sue | {"Caregiver consent": "yes"}).caregivers_without_consent == 0
    [conflict] = load({"Caregiver": "", "Caregiver phone": ""}).conflicts
    assert (conflict.held, conflict.kept) == ("Sue Ward, +12025550150, agreed to texts", True)


def test_a_setting_goes_with_the_type_that_gave_it(clinic, load):
    for cells, setting in [
        ({"type": "Video visit"}, "video"),
        ({}, "video"),
        ({"type": "Follow-up"}, "in_person"),
        ({"Modality": "Phone"}, "phone"),
        ({"type": "Review"}, "phone"),
    ]:
        load(cells | {"appointment": "A1"})
        assert clinic.get("appointments/A1")["setting"] == setting


@pytest.mark.parametrize("visit", [{}, {"appointment": "A1"}])
def test_a_merged_records_visits_are_the_kept_records(clinic, load, visit):
    load(visit, OTHER | {"starts_at": ""})
    clinic.store.update(Patient, "0071", lambda old: setattr(old, "merged_into", "0072"))
    clinic.store.update(Patient, "0072", lambda old: setattr(old, "merged_into", "maria"))
    for _ in range(2):
        report = load(visit, cancel_absent=True)
        assert [(v["patient"], v["status"]) for v in clinic.items("appointments")] == [
            ("maria", "booked")
        ]
    assert report.visits_unchanged == 1


def test_conflicts_are_all_counted_but_not_all_listed(load, monkeypatch):
    monkeypatch.setattr("bot.rosters.writer.MOST_NAMED", 1)
    load({"consent": "no"}, OTHER | {"consent": "no"})
    report = load({"consent": None}, OTHER | {"consent": None}, consent=True)
    assert (report.conflicts_kept, report.refusals_kept, len(report.conflicts)) == (2, 2, 1)
