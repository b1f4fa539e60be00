from typing import get_args

import pytest

from bot.access.audit import AuditEntry
from bot.console.care.patient import CONSENT_WORDS
from bot.records.consent import ConsentEvent
from bot.records.patients import Patient
from tests.support.alerts import MOOD, STRUGGLING, answer, raise_danger
from tests.support.campaigns import add_campaign, book
from tests.support.clinic import JOE
from tests.support.console import console

MENTAL_HEALTH = "rand36:mental_health"


def page_of(clinic, role="clinician", patient="maria"):
    return console(clinic, role).get(f"/console/patients/{clinic.store.ref(Patient, patient)}")


def test_the_page_has_all_that_is_known_and_the_visit_is_audited(clinic):
    clinic.add_patient(medications=[{"name": "metformin"}, {"name": "Tylenol", "as_needed": True}])
    answer(clinic, STRUGGLING)
    add_campaign(clinic)
    book(clinic, "03-04 10:00")
    page = page_of(clinic)

    assert page.heading == "Maria Zielinski" and "Maria" not in page.html.title.text
    assert page.all(".summary-headline") == ["Needs attention: 3 flags"]
    answers = page.all(".answers > div")
    assert len(answers) == 12
    assert answers[0] == "In the past week, did you ever forget a dose of metformin? Yes"
    assert page.all("#medicines li") == ["metformin", "Tylenol (as needed)"]
    assert "Survey goes Mon Mar 1, 10:00 am Reminder goes Wed Mar 3" in page.all("#visits")[0]
    assert "Delivered" in page.all(".bubble-out")[0]
    assert "Agreed to texts" in page.text
    assert page.follow("Read or print").all(".bubble") == page.all(".bubble")
    seen = clinic.store.page(AuditEntry, "patient", ("maria",), descending=True).items
    acts = [act.what for e in seen if e.actor == page.visitor.user.actor for act in e.acts]
    assert acts == ["Saw the patient's page", "Read the texts"]


def test_answers_stay_in_the_wording_asked_and_tell_skipped_from_not_reached(clinic):
    clinic.add_patient(language="es")
    survey = answer(clinic, [1, "skip"])
    clinic.add_patient(language="en", medications=[])
    page = console(clinic, "clinician").get(f"/console/results/{survey}")

    assert page.all(".answers dt [lang=es]")[0].endswith("dosis de metformin?")
    assert page.all(".answers dt small")[0].endswith("a dose of metformin?")
    assert page.all(".answers dd")[:3] == ["Sí Yes", "Skipped", "Did not get this far"]
    assert "Did not get this far" in page_of(clinic).text


def test_a_chart_joins_only_the_scores_that_can_be_compared(clinic):
    for score, language in ((100, "en"), (40, "en"), (80, "es")):
        clinic.add_patient(language=language)
        answer(clinic, MOOD[score], MENTAL_HEALTH)
        clinic.wait(days=7)
    page = page_of(clinic)

    [chart] = page.html.select(".chart svg")
    dots = chart.select("circle")
    assert [(dot["cx"], float(dot["cy"])) for dot in dots] == [
        ("5.0%", 0),
        ("50.0%", 66),
        ("95.0%", 22),
    ]
    assert float(chart.select_one(".chart-limit")["y1"]) == 44
    assert [(line["x1"], line["x2"]) for line in chart.select(".chart-line")] == [("5.0%", "50.0%")]
    assert "Feb 22, 2027 cannot be compared" in page.text and "different language" in page.text
    assert [row[1] for row in page.rows] == ["80 of 100", "40 of 100 (alert)", "100 of 100"]
    assert "latest 80 on Feb 22, 2027" in chart["aria-label"]


def test_a_text_that_did_not_arrive_says_why(clinic):
    clinic.twilio.faults.fail_later(30006)
    clinic.invite()
    page = page_of(clinic)
    assert "Not delivered · This number cannot take texts" in page.all(".bubble-flagged")[0]
    assert page.all(".summary-headline")[0].startswith("Not reached")


def test_each_medicine_has_its_own_chart(clinic):
    for medicine in ("metformin", "lisinopril"):
        clinic.add_patient(medications=[{"name": medicine}])
        answer(clinic, [4, 4, 4], "tsqm:convenience")
    assert page_of(clinic).all(".chart h3") == [
        "Convenience (lisinopril)",
        "Convenience (metformin)",
    ]


def test_an_opt_out_an_urgent_alert_and_a_shared_phone_are_plain_to_see(clinic):
    clinic.add_patient("joe")
    raise_danger(clinic)
    clinic.text("STOP")
    page = page_of(clinic, "coordinator")

    assert "may be someone else's on this phone" in page.all(".notice-urgent")[0]
    assert "Opted out of texts" in page.text and "shared with Joe Zielinski" in page.text
    assert "Send a survey" not in page.text and "Send a text" not in page.text


@pytest.mark.parametrize("role", ["clinician", "coordinator", "admin"])
def test_every_link_on_the_page_opens_for_whoever_sees_it(clinic, role):
    answer(clinic, MOOD[40], MENTAL_HEALTH)
    book(clinic, "03-04 10:00")
    page = page_of(clinic, role)
    for address in {link["href"] for link in page.html.select("main a[href^='/'], link")}:
        page.visitor.get(address)
    assert ("Change details" in page.text, "Erase" in page.text) == (
        role != "clinician",
        role == "admin",
    )


def test_an_admin_exports_a_patient_and_erases_them_only_by_typing_their_id(clinic):
    clinic.add_patient("joe", phone=JOE)
    page = page_of(clinic, "admin")

    file = page.submit("Export all of it").response
    assert file.json()["details"]["first_name"] == "Maria"
    assert "maria" not in file.headers["Content-Disposition"]
    asking = page.follow("Erase")
    asking.submit("Erase this patient", 422, id="joe")
    assert clinic.store.has(Patient, "maria")
    asking.submit("Erase this patient", id="maria")
    page.visitor.get(page.path, status=404)
    assert clinic.store.has(Patient, "joe")
    acts = {a.what for e in clinic.store.each(AuditEntry, "patient", ("maria",)) for a in e.acts}
    assert {"Exported all of the patient's data", "Erased the patient"} <= acts


def test_every_event_in_the_consent_history_has_words():
    assert set(CONSENT_WORDS) == set(get_args(ConsentEvent))
