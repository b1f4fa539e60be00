import pytest
import requests

from bot.alerts.summary.answerers import why_answerers_differ
from bot.records.appointments import Appointment
from bot.records.patients import Patient
from flows.proxies import Proxy
from tests.support.alerts import DAUGHTER, MOOD, SUSAN, WELL, answer, link_in, mails
from tests.support.browser import inspect
from tests.support.campaigns import book
from tests.support.clinic import DR_LEE, JOE
from tests.support.console import console
from tests.support.patient import conversation_for

MOODS = "rand36:mental_health"


def summary(clinic, survey):
    return clinic.get(f"surveys/{survey}/summary")


def patient_page(clinic):
    return f"/console/patients/{clinic.store.ref(Patient, 'maria')}"


def test_every_notice_says_that_a_caregiver_answered_and_none_names_her(clinic):
    clinic.add_clinician(channels=["email", "text"])
    clinic.add_patient(phone=None, caregiver=DAUGHTER)
    survey = answer(clinic, ["She has been very confused since Sunday", *WELL], phone=SUSAN)

    mail, text = mails(clinic)[-1], clinic.received(DR_LEE)[-1]
    pages = [requests.get(link_in(one)).text for one in (mail.text, text)]
    for notice in (mail.text, mail.html, text, *pages):
        assert "Answered by a caregiver" in notice and "in a caregiver" in notice
        assert not any(word in notice for word in ("Susan", "0171", "own words"))
    told = summary(clinic, survey)
    assert (told["answered_by"], told["patient"]["phone"]) == ("caregiver", None)
    assert told["who_answered"] == "Answered by Susan Lee (daughter)"
    assert told["lead"].startswith("A caregiver wrote: “She has been")
    note = console(clinic, "clinician").get(f"/console/results/{survey}/text").response.text
    assert f"no phone. Call Susan Lee (daughter) at {SUSAN}" in note
    assert "In a caregiver's words" in note


def test_a_full_mail_names_the_caregiver_and_what_the_patient_is_called(open_clinic_with):
    clinic = open_clinic_with(email_detail="full")
    clinic.add_clinician()
    clinic.add_patient(caregiver=DAUGHTER, preferred_name="Mia")
    answer(clinic, WELL, phone=SUSAN)
    [mail] = mails(clinic)
    assert "Maria Zielinski (goes by Mia)" in mail.subject and "Susan" not in mail.subject
    assert "Answered by Susan Lee (daughter)." in mail.text


def test_the_digest_says_who_answered_and_who_has_died(clinic):
    clinic.add_clinician(notify="digest")
    clinic.add_patient(caregiver=DAUGHTER)
    answer(clinic, WELL, phone=SUSAN)
    clinic.add_patient("joe", phone=JOE)
    book(clinic, "02-09 10:00", patient="joe")
    clinic.add_patient("joe", phone=JOE, deceased=True)
    clinic.wait(hours=22)
    [digest] = mails(clinic)
    assert "Answered by a caregiver." in digest.text and "Susan" not in digest.text
    assert "10:00 am: Deceased\n" in digest.text.replace("\r", "")


def test_a_caregivers_score_is_not_joined_to_the_patients(clinic):
    answer(clinic, MOOD[100], MOODS)
    clinic.add_patient(caregiver=DAUGHTER)
    first = answer(clinic, MOOD[80], MOODS, phone=SUSAN)
    change = summary(clinic, first)["scores"][0]["change"]
    assert (change["real"], change["caveat"]) == (False, "answered by a different person")
    assert clinic.items("alerts") == []

    second = answer(clinic, MOOD[40], MOODS, phone=SUSAN)
    change = summary(clinic, second)["scores"][0]["change"]
    assert (change["real"], change["before"]) == (True, 80)
    page = console(clinic, "clinician").get(patient_page(clinic))
    assert [len(page.all(part)) for part in (".chart-line", "rect.chart-dot")] == [1, 2]
    assert ["Susan Lee" in row for row in page.all(".chart-table td")] == [True, True, False]


SUSAN_LEE = Proxy(role="caregiver", name="Susan Lee", relationship="daughter")


@pytest.mark.parametrize(
    ("other", "differs"),
    [
        ({}, True),
        ({"answerer": Proxy(role="caregiver", name="SUSAN  LEE")}, False),
        ({"answerer": Proxy(role="caregiver", name="Ann Lee", relationship="daughter")}, True),
        ({"answerer": Proxy(role="volunteer", relationship="daughter")}, False),
        ({"answerer": Proxy(role="volunteer", relationship="husband")}, True),
        ({"answerer": SUSAN_LEE, "changed_hands": True}, True),
    ],
)
def test_which_answerers_can_be_compared(other, differs):
    pair = conversation_for("meds", answerer=SUSAN_LEE), conversation_for("meds", **other)
    assert bool(why_answerers_differ(*pair)) == bool(why_answerers_differ(*pair[::-1])) == differs


def test_a_worsening_is_taken_back_when_a_daughter_says_afterwards_that_she_answered(clinic):
    answer(clinic, MOOD[100], MOODS)
    survey = answer(clinic, [4, 5, 3, 5, 2], MOODS)
    assert summary(clinic, survey)["scores"][0]["change"]["real"]
    clinic.text("This is her daughter")

    told = summary(clinic, survey)
    assert told["who_answered"].startswith("Some or all answered by someone who wrote as")
    assert not told["scores"][0]["change"]["real"]
    assert "before we knew who answered" in told["findings"][0]["text"]
    assert told["level"] == "attention"


def test_a_dead_patient_is_not_silent_not_calm_and_is_asked_nothing(clinic):
    answered = answer(clinic, MOOD[40], MOODS)
    clinic.add_patient("joe", phone=JOE)
    silent = clinic.invite(patient="joe")
    clinic.wait(days=4)
    assert summary(clinic, silent)["headline"] == "No response"
    clinic.store.update(Patient, "joe", lambda joe: joe.doubt("death", clinic.clinic.now()))
    assert summary(clinic, silent)["headline"] == "May have died"
    clinic.add_patient("joe", phone=JOE, deceased=True), clinic.add_patient(deceased=True)

    assert summary(clinic, silent)["headline"] == "Deceased"
    told = summary(clinic, answered)
    assert told["headline"].startswith("Deceased. ")
    assert told["asks"] == told["next_steps"] == []
    visitor = console(clinic, "clinician")
    assert "555" not in visitor.get(f"/console/results/{answered}/text").response.text
    assert not visitor.get(f"/console/alerts/{told['alert']}").html.select("[href^='tel:']")


def test_the_pages_of_a_day_with_caregivers_deaths_and_shared_phones(clinic, tabs):
    answer(clinic, MOOD[84], MOODS)
    clinic.wait(days=7)
    clinic.add_patient(caregiver=DAUGHTER, preferred_name="Mia")
    answer(clinic, MOOD[80], MOODS, phone=SUSAN)
    clinic.wait(days=7)
    replies = ["She has been very confused since Sunday", *MOOD[40]]
    survey = answer(clinic, replies, MOODS, phone=SUSAN)
    book(clinic, "02-22 13:00", setting="video")
    people = {"joe": JOE, "ann": JOE, "walt": "+12025550150", "edna": "+12025550151", "sam": None}
    for hour, (id, phone) in enumerate(people.items(), 14):
        clinic.add_patient(id, phone=phone)
        book(clinic, f"02-22 {hour}:00", visit=id, patient=id)
    clinic.invite(patient="walt")
    clinic.add_patient("walt", phone=people["walt"], deceased=True)
    clinic.store.update(Patient, "edna", lambda edna: edna.doubt("death", clinic.clinic.now()))
    clinic.store.update(Appointment, "sam", lambda v: setattr(v, "reply", "cancel_requested"))
    clinic.text("I ran out of my water pills last week", phone=JOE)

    rows = console(clinic, "clinician").get("/console?order=time").all(".visit")
    expected = [
        ["By video", "“Mia”", "Answered by Susan Lee (daughter)", "A caregiver wrote"],
        *[["May be someone else's on this phone"]] * 2,
        ["Deceased"],
        ["May have died"],
        ["Asks to cancel", "No phone number"],
    ]
    pairs = zip(rows, expected, strict=True)
    assert [(row, w) for row, words in pairs for w in words if w not in row] == []

    page = tabs.open(clinic, "clinician")
    shown = {"today": "/console", "result": f"/console/results/{survey}"}
    shown |= {"trend": patient_page(clinic), "link": link_in(mails(clinic)[-1].text)}
    for name, address in shown.items():
        page.goto(address)
        inspect(page, f"who-{name}")
    clinic.add_patient("edna", phone="+12025550152")
    for phone in (SUSAN, JOE, people["walt"], people["edna"]):
        clinic.text("I have chest pain", phone=phone)
    clinic.work()
    shown = {"alerts": "/console/alerts", "today-urgent": "/console"}
    shown["alert"] = f"/console/alerts/{clinic.items('alerts')[-3]['id']}"
    shown["alert-link"] = link_in(clinic.received(DR_LEE)[-1])
    for name, address in shown.items():
        page.goto(address)
        inspect(page, f"who-{name}")
