from datetime import timedelta

import pytest

from bot.clinic import uploads
from bot.clinic.patient_status import record_opt_out
from bot.clinic.registration import save_patient
from bot.records import jobs
from bot.records.patients import Patient, PatientDetails
from bot.rosters import importer
from bot.rosters.uploads.layouts import Layouts
from bot.rosters.uploads.records import RosterUpload
from bot.rosters.writer import Storing
from tests.support.browser import inspect
from tests.support.campaigns import add_campaign, book, planned
from tests.support.console import console

HEADER = "MRN,Name,Mobile,OK to text,Visit id,Visit date"
MARIA = "maria,Maria Zielinski,202-555-0141,yes,v1,2027-02-15 10:00"
JOE = "joe,Joe Brandt,202-555-0142,no,v2,2027-02-15 11:00"
NO_AREA_CODE = "ines,Ines Munoz,555-0143,yes,v3,2027-02-15 12:00"


@pytest.fixture
def cora(clinic):
    return console(clinic, "coordinator")


def after_work(clinic, page):
    clinic.work()
    return page.visitor.get(page.path)


def upload(clinic, cora, *lines, name="week.csv"):
    files = {"file": (name, "\r\n".join(lines).encode())}
    return after_work(clinic, cora.get("/console/rosters").submit("Upload", files=files))


def checked(clinic, cora, *lines):
    return after_work(clinic, upload(clinic, cora, *lines).submit("Check the rows"))


def kept_files(clinic):
    return [
        key
        for keys in clinic.store.connection.scan("*upload*")
        for key in keys
        if "roster" not in key
    ]


def test_the_preview_is_what_confirming_does(clinic, cora, monkeypatch):
    monkeypatch.setattr(uploads, "CHUNK_BYTES", 50)
    add_campaign(clinic)
    review = checked(clinic, cora, HEADER, MARIA, JOE, NO_AREA_CODE)
    problem, maria, joe = review.rows
    assert problem[:2] == ["Row 4", "Mobile"]
    assert maria[2] == "Survey on Fri Feb 12, 10:00 am Reminder on Sun Feb 14, 10:00 am"
    assert joe[2] == "No consent to texts"
    assert clinic.items("appointments") == []
    assert len(kept_files(clinic)) > 3

    for _ in range(2):
        done = after_work(clinic, review.submit("Import only the 2 good rows"))
    assert done.heading == "Imported 2 rows"
    assert done.all(".tally div")[:2] == ["New 1", "Unchanged 1"]
    assert planned(clinic) == [("survey", "02-12 10:00"), ("reminder", "02-14 10:00")]
    assert kept_files(clinic) == []


def test_the_preview_knows_that_an_opt_out_follows_a_patient_to_a_new_phone(clinic, cora):
    add_campaign(clinic)
    clinic.text("STOP")
    review = checked(clinic, cora, HEADER, MARIA.replace("0141", "0177"))
    conflict, forecast = review.rows
    assert conflict[1:3] == [
        "+12025550177",
        "Their former number opted out. No texts until you answer in the inbox.",
    ]
    assert forecast[2] == "Held until staff say whose opt-out it was"


def test_the_preview_of_a_list_names_a_spent_budget(clinic, cora):
    add_campaign(clinic, kind="once", patients="all", budget=1)
    clinic.wait(minutes=1)
    review = checked(clinic, cora, "MRN,Name,Mobile,OK to text", "joe,Joe Brandt,202-555-0142,yes")
    assert review.rows[0][2] == "The campaign's budget ran out"


def test_corrected_columns_are_remembered_but_stated_consent_is_not(clinic, cora):
    lines = ("MRN,Name,Zq", "0071,Ines Munoz,202-555-0143")
    columns = upload(clinic, cora, *lines)
    assert "Zq 202-555-0143" in columns.text
    assert "Mobile phone" in columns.submit("Check the rows", 422).errors[0]
    assert "already" in columns.submit("Check the rows", 422, column2="name").errors[0]
    consent = columns.submit("Check the rows", column2="phone")
    assert consent.submit("Check the rows", 422).errors
    review = after_work(clinic, consent.submit("Check the rows", consent="yes"))
    after_work(clinic, review.submit("Import 1 row"))
    ines = clinic.store.get(Patient, "0071")
    assert ines.consent
    assert ines.consent_history[0].source.startswith("stated by Cora Diaz")

    assert upload(clinic, cora, *lines).heading == "Consent to texts"
    wider = upload(clinic, cora, f"{lines[0]},Do not text", f"{lines[1]},yes")
    assert wider.all("option[selected]")[2:] == ["Mobile phone", "Do not text"]


def test_a_page_from_before_the_columns_changed_confirms_nothing(clinic, cora):
    stale = checked(clinic, cora, HEADER, MARIA)
    after_work(clinic, stale.follow("Change how").submit("Check the rows", column4=""))
    assert after_work(clinic, stale.submit("Import 1 row")).heading == "Check before you import"
    assert clinic.items("appointments") == []


@pytest.mark.parametrize(("choice", "status"), [("keep", "booked"), ("cancel", "cancelled")])
def test_an_absent_visit_is_cancelled_only_when_asked(clinic, cora, choice, status):
    clinic.add_patient("ana")
    book(clinic, "02-15 14:00", "v9", "ana")
    after_work(clinic, checked(clinic, cora, HEADER, MARIA).submit("Import 1 row", absent=choice))
    assert clinic.get("appointments/v9")["status"] == status


def test_an_import_outlives_its_worker(clinic, cora, monkeypatch):
    monkeypatch.setattr(importer, "BATCH", 1)
    waiting = checked(clinic, cora, HEADER, MARIA, JOE).submit("Import 2 rows")
    store_visits = Storing.visits

    def die_at_joe(storing, rows):
        if "v2" in rows:
            raise SystemExit
        store_visits(storing, rows)

    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(Storing, "visits", die_at_joe)
        clinic.worker.run_due()
    assert cora.get(waiting.path).html.progress["value"] == "0.6"
    clinic.wait_until(clinic.clinic.now() + clinic.settings.lease + timedelta(seconds=1))
    assert "was interrupted" in cora.get(waiting.path).text
    assert sorted(visit["id"] for visit in clinic.items("appointments")) == ["v1", "v2"]
    assert clinic.store.jobs.backlog(jobs.BULK, clinic.clinic.now()) == 0


def test_what_is_no_table_says_so_and_is_not_kept(clinic, cora):
    page = upload(clinic, cora, "%PDF-1.7\0\0\0", name="exports/week.pdf")
    assert page.heading == "This file could not be read"
    assert page.all(".notice strong") == ["week.pdf"]
    assert kept_files(clinic) == []
    form = cora.get("/console/rosters")
    assert "Choose a file" in form.submit("Upload", 422).errors[0]
    assert "empty" in form.submit("Upload", 422, files={"file": ("a.csv", b"")}).errors[0]


def test_after_a_day_only_an_imports_counts_are_left(clinic, cora):
    after_work(clinic, checked(clinic, cora, HEADER, MARIA, NO_AREA_CODE).submit("Import only"))
    upload(clinic, cora, HEADER, JOE)
    upload(clinic, cora, HEADER, JOE).submit("Discard this file")
    assert clinic.store.count(RosterUpload) == 2
    clinic.wait(hours=25)
    (left,) = clinic.store.each(RosterUpload)
    assert "Zielinski" not in left.model_dump_json()
    assert "0143" not in left.model_dump_json(exclude={"id"})
    assert kept_files(clinic) == []
    assert console(clinic, "coordinator").get("/console/rosters").follow("week.csv").heading
    clinic.wait(days=90)
    assert clinic.store.count(RosterUpload) == 0


def test_a_layout_of_format_1_is_asked_about_again_for_a_death(clinic, cora):
    lines = (f"{HEADER},Deceased", f"{MARIA},yes")
    upload(clinic, cora, *lines).submit("Check the rows", column6="opt_out")
    clinic.store.update(Layouts, "clinic", lambda known: known.layouts[0].offered.clear())
    columns = upload(clinic, cora, *lines)
    assert columns.all("option[selected]")[-1] == "Has died"
    columns.submit("Check the rows")
    assert upload(clinic, cora, *lines).heading == "Check before you import"


def test_the_review_names_who_differs_and_who_cannot_be_texted(clinic, cora, tabs):
    add_campaign(clinic)
    for name, number in (("joe", 42), ("ana", 43), ("una", 44)):
        clinic.add_patient(name, phone=f"202-555-01{number}")
    for name, number in (("maria", 61), ("ana", 63)):
        fields = clinic.store.get(Patient, name).model_dump() | {"phone": f"202-555-01{number}"}
        save_patient(clinic.clinic, name, PatientDetails(**fields), "cora@example.org", via="staff")
    record_opt_out(clinic.clinic, "joe", "cora@example.org")
    review = checked(
        clinic,
        cora,
        f"{HEADER},Date of death,Caregiver,Caregiver phone",
        MARIA,
        JOE.replace(",no,", ",yes,"),
        "ana,Ana Zielinski,202-555-0173,yes,v3,2027-02-15 12:00",
        "una,Una Zielinski,,yes,,,2027-01-30",
        "ray,Ray Tolley,none,yes,v4,2027-02-15 13:00",
        "oda,Oda Fenwick,,yes,v5,2027-02-15 14:00,,Sue Fenwick,202-555-0174",
    )
    assert [row[1:3] for row in review.rows[:3]] == [
        ["+12025550173", "+12025550163"],
        ["+12025550141", "+12025550161"],
        ["Agreed to texts", "Opted out"],
    ]
    for words in ("Una Zielinski (row 5)", "1 patient cannot be", "1 caregiver will get no"):
        assert words in review.text
    page = tabs.open(clinic, "coordinator")
    page.goto(review.path)
    inspect(page, "roster-conflicts")

    done = after_work(clinic, review.submit("Import 6 rows"))
    assert "Maria Zielinski" in done.text
    assert clinic.get("appointments/v4")["patient"] == "ray"
    clinic.wait(days=2)
    assert "Zielinski" not in cora.get(done.path).text
