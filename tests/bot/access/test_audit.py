from bot.access.audit import AuditEntry, record_act
from tests.support.clinic import JOE
from tests.support.console import console


def acts_about(clinic, patient):
    entries = clinic.store.each(AuditEntry, "patient", (patient,))
    return [(entry.actor, act.what) for entry in entries for act in entry.acts]


def test_the_api_records_who_read_or_changed_a_patient(clinic):
    clinic.add_patient("joe", phone=JOE)
    survey = clinic.invite()
    clinic.survey(survey)
    clinic.get("messages?patient=maria")
    clinic.get("patients")
    maria = {what for _, what in acts_about(clinic, "maria")}
    assert len(maria) == 5 and {"Put patient", "Get survey", "List messages"} < maria
    assert sorted(acts_about(clinic, "joe")) == [
        ("API token tests", "List patients"),
        ("API token tests", "Put patient"),
    ]


def test_polling_costs_one_record_an_hour(clinic):
    for _ in range(12):
        clinic.get("patients/maria")
        clinic.clock.shift(15)
    assert clinic.store.count(AuditEntry, "patient", ("maria",)) == 1
    assert [what for _, what in acts_about(clinic, "maria")].count("Get patient") == 3


def test_the_log_is_paged_and_filtered_by_patient(clinic):
    clinic.add_patient("joe", phone=JOE)
    for number in range(60):
        clinic.clock.shift(1)
        record_act(clinic.clinic, f"Nurse {number}", "Saw the results", ["joe"])
    page = console(clinic, "admin").get("/console/admin/audit")
    assert page.follow("Earlier").all("td:last-child div").count("Maria Zielinski") == 1
    assert "No patient" in page.submit("Show", 422, patient="Nobody").errors[0]
    maria = page.submit("Show", patient="zielinski").follow("Maria Zielinski")
    assert "maria" not in maria.response.url.lower()
    assert sorted(row[1:3] for row in maria.rows) == [
        ["API token tests", "Put patient"],
        ["Ada Okafor (admin@example.org)", "Saw the audit log"],
    ]


def test_a_password_typed_as_the_address_stays_out_of_the_log(clinic):
    console(clinic).get("/console/login").submit("Sign in", 422, email="my secret words")
    text = console(clinic, "admin").get("/console/admin/audit").text
    assert "Failed to sign in" in text and "secret" not in text
