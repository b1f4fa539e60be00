from typing import get_args

import pytest

from bot.console.outreach.inbox import TITLES
from bot.records import jobs
from bot.records.patients import Patient
from bot.records.tasks import TaskKind
from bot.texting.circuit_breaker import halt_sending
from tests.support.campaigns import add_campaign, answer_meds, book
from tests.support.clinic import JOE
from tests.support.console import console

QUESTION = "Is there parking <b>near</b> you?"


@pytest.fixture
def cora(clinic):
    return console(clinic, "coordinator")


def test_every_kind_of_task_has_a_title():
    assert set(TITLES) == set(get_args(TaskKind))


def test_a_text_is_read_answered_and_done(clinic, cora):
    clinic.text(QUESTION)
    task = cora.get("/console/inbox").follow("A text to read")
    assert QUESTION in task.text
    inbox = task.submit("Send and mark as done", body="Yes, behind the building.")
    clinic.work()
    assert clinic.received()[-1] == "Yes, behind the building."
    assert "Nothing needs you" in inbox.text
    assert "Cora Diaz" in inbox.follow("Done").rows[0][2]


def test_a_row_shows_the_sentence_and_a_count(clinic, cora):
    clinic.text("hm", "mom fell twice this week and seems confused", "yes", "ok")
    ((what, *_),) = cora.get("/console/inbox").rows
    assert what == "A text to read 3 texts “mom fell twice this week and seems confused”"
    clinic.text("chest pain", "and is there any parking near the clinic on a Monday")
    assert "5 texts Urgent alert “chest pain”" in cora.get("/console/inbox").rows[0][0]


def test_a_text_that_came_meanwhile_is_not_marked_as_read(clinic, cora):
    clinic.text(QUESTION)
    task = cora.get("/console/inbox").follow("A text to read")
    clinic.text("And I have run out of my pills")
    again = task.submit("Mark as done")
    assert "run out of my pills" in again.text
    assert len(clinic.items("tasks")) == 1
    again.submit("Mark as done")
    assert clinic.items("tasks") == []


def test_words_of_danger_stand_out_however_long_after_the_first_text(clinic, cora):
    clinic.text(QUESTION)
    clinic.invite()
    answer_meds(clinic)
    clinic.text("I have chest pain")
    inbox = cora.get("/console/inbox")
    assert inbox.rows[0][0] == "A text to read 2 texts Urgent alert “I have chest pain”"
    task = inbox.follow("A text to read")
    assert task.all(".bubble-flagged p") == [QUESTION, "I have chest pain"]
    assert "Tell one now" in task.text


def test_on_a_shared_phone_staff_choose_whom_they_answer(clinic, cora):
    clinic.add_patient("joe")
    clinic.text(QUESTION)
    task = cora.get("/console/inbox").follow("A text to read")
    assert "Whom it is for" in task.submit("Send", 422, body="Yes.").errors[0]
    task.submit("Send", body="Yes.", patient=clinic.store.ref(Patient, "joe"))
    assert clinic.items("messages")[-1]["patient"] == "joe"


def test_a_number_that_is_no_patients_cannot_be_texted(clinic, cora):
    clinic.text(QUESTION, phone=JOE)
    task = cora.get("/console/inbox").follow("A text to read")
    assert "no consent to text it" in task.text
    assert cora.post(task.path, 422, body="Hi", patient=clinic.store.ref(Patient, "maria")).errors


def test_a_wrong_number_cannot_be_answered_and_leads_to_the_details(clinic, cora):
    clinic.invite()
    clinic.text("wrong number")
    task = cora.get("/console/inbox").follow("Wrong number")
    assert not task.html.select("textarea")
    assert task.follow("Change Maria's details").heading == "Change a patient's details"


def test_a_request_for_a_new_time_leads_to_the_visit(clinic, cora):
    add_campaign(clinic)
    book(clinic, "02-09 10:05")
    clinic.wait(minutes=10)
    clinic.text("R")
    task = cora.get("/console/inbox").follow("Asks for a new time")
    assert task.follow("Change the visit").heading == "Change a visit"


def test_a_halt_shows_to_all_and_parked_jobs_to_admins(clinic, cora):
    halt_sending(clinic.clinic, "Twilio suspended the account.")
    queue, now = clinic.store.jobs, clinic.clinic.now()
    job = queue.due([jobs.PLANNING], now, 1)[jobs.PLANNING][0]
    queue.park(job, "Plan the texts", "It broke.", now)
    assert "Twilio suspended the account." in cora.get("/console/inbox").text
    assert "kept failing" not in cora.get("/console/inbox").text
    page = console(clinic, "admin").get("/console/inbox")
    assert "1 job kept failing" in page.text
    assert "It broke." in page.follow("See why, and retry").text


def test_a_text_that_raised_an_urgent_alert_comes_before_older_ones(clinic, cora):
    clinic.text(QUESTION)
    clinic.wait(minutes=5)
    clinic.text("I have chest pain", phone=JOE)
    assert ["Urgent alert" in row for row in cora.get("/console/inbox").all("tbody tr")] == [
        True,
        False,
    ]
