"""A patient's no or death, and the tasks that ask about them."""

import pytest

from bot.records.appointments import Appointment
from bot.records.patients import Patient
from bot.texting.line_change import change_line
from tests.support.campaigns import add_campaign, book
from tests.support.clinic import JOE, MARIA
from tests.support.console import (
    acts_about,
    console,
    doubt_marias_opt_out,
    hear_of_a_death,
    page_of,
)


@pytest.fixture
def cora(clinic):
    return console(clinic, "coordinator")


def open_kinds(clinic):
    return [task["kind"] for task in clinic.items("tasks")]


def test_a_no_is_confirmed_recorded_and_lifted(clinic, cora):
    step = cora.get(page_of(clinic)).follow("They said no to texts")
    assert not clinic.get("patients/maria")["opted_out"]
    page = step.submit("Record their no")
    assert clinic.get("patients/maria")["opted_out"]
    assert "Opted out Mon Feb 8, 10:00 am · Cora Diaz" in page.text
    page = page.follow("They asked for texts again").submit("Lift their no")
    assert "Their texts go on." in page.text
    assert not clinic.get("patients/maria")["opted_out"]
    acts = {"Recorded a no to texts", "Recorded that they asked for texts again"}
    assert acts <= set(acts_about(clinic, "maria"))


def test_staff_cannot_lift_a_numbers_stop(clinic, cora):
    clinic.text("STOP")
    page = cora.get(page_of(clinic))
    assert "until it sends START" in page.text
    assert "They asked for texts again" not in page.text
    assert "nothing was changed" in cora.post(f"{page.path}/asked-again").text
    page = page.follow("They said no to texts").submit("Record their no")
    step = page.follow("They asked for texts again")
    assert "must also send START" in step.text
    assert "No surveys or reminders go" in step.submit("Lift their no").text


def test_a_death_is_recorded_and_only_an_admin_undoes_it(clinic, cora):
    book(clinic, "02-15 10:00")
    page = cora.get(page_of(clinic)).follow("Record a death").submit("Record the death")
    (notice,) = page.all(".notice-grave")
    assert notice.startswith("Deceased Recorded Mon Feb 8, 10:00 am · Cora Diaz")
    assert "Mon Feb 15" in notice and "an admin can undo it" in notice
    cora.post(f"{page.path}/death/undo", 403)
    step = console(clinic, "admin").get(page.path).follow("Recorded by mistake")
    assert "The death was recorded by mistake" in step.submit("Undo the record of death").text
    assert not clinic.get("patients/maria")["deceased"]
    assert {"Recorded a death", "Took back a record of death"} <= set(acts_about(clinic, "maria"))


@pytest.mark.parametrize(("answer", "opted_out"), [("Yes, Maria", False), ("No, Maria", True)])
def test_whose_opt_out_is_done_only_by_its_answer(clinic, cora, answer, opted_out):
    doubt_marias_opt_out(clinic)
    task = cora.get("/console/inbox").follow("Whose opt-out was it?")
    assert "Mark as done" not in task.text
    assert "Answer its question first" in cora.post(f"{task.path}/done", seen=0).text
    assert task.submit(answer).heading == "Inbox"
    maria = clinic.get("patients/maria")
    assert (maria["opted_out"], maria["opt_out_in_doubt"]) == (opted_out, False)
    assert open_kinds(clinic) == []


def test_a_page_left_open_does_not_overturn_a_colleagues_answer(clinic, cora):
    doubt_marias_opt_out(clinic)
    page = cora.get(page_of(clinic))
    assert "Does Maria Zielinski want texts?" in console(clinic, "clinician").get(page.path).text
    page.submit("No, Maria said no")
    assert "answered already" in page.submit("Yes, Maria wants texts").text
    assert clinic.get("patients/maria")["opted_out"]
    assert open_kinds(clinic) == []
    cora.post(f"{page.path}/answer", 404, answer="maybe")


def test_whose_death_asks_about_each_and_ends_with_the_last_answer(clinic, cora):
    clinic.add_patient("joe")
    book(clinic, "02-15 10:00")
    task = cora.get(hear_of_a_death(clinic, "whose_death", "maria", "joe"))
    assert "mark as done" not in task.text.lower()
    task = task.submit("No, Joe is alive")
    assert open_kinds(clinic) == ["whose_death"]
    page = task.follow("Yes, Maria has died").submit("Record the death")
    assert "Cancel their 1 coming visit in your booking system." in page.text
    assert open_kinds(clinic) == []
    assert [clinic.store.get(Patient, p).deceased for p in ("maria", "joe")] == [True, False]


def test_a_further_text_keeps_an_answered_task_open(clinic, cora):
    task = cora.get(hear_of_a_death(clinic, "whose_death", "maria"))
    hear_of_a_death(clinic, "whose_death")
    task = task.submit("No, Maria is alive")
    assert "Another text has come" in task.text
    task.submit("Mark as done")
    assert open_kinds(clinic) == []


def test_a_question_is_asked_and_answered_before_a_worker_has_noted_it(clinic, cora):
    task = cora.get(hear_of_a_death(clinic, "whose_death", "maria", work=False))
    assert "Mark as done" not in task.text
    task.submit("No, Maria is alive")
    clinic.work()
    assert not clinic.get("patients/maria")["death_in_doubt"]
    assert open_kinds(clinic) == []


def test_a_relatives_death_may_still_be_recorded_as_the_patients(clinic, cora):
    task = cora.get(hear_of_a_death(clinic, "whose_death"))
    task = task.follow("Record Maria's death").submit("Record the death")
    assert "Maria Zielinski is marked as deceased" in task.text
    task.submit("Mark as done")
    assert open_kinds(clinic) == []


def test_a_reported_death_lists_the_visits_to_cancel(clinic, cora):
    book(clinic, "02-15 10:00")
    book(clinic, "02-16 10:00", "v2", status="cancelled")
    clinic.text("Maria passed away last week")
    clinic.work()
    task = cora.get("/console/inbox").follow("A patient is reported to have died")
    (notice,) = task.all(".notice-grave")
    assert "Mon Feb 15" in notice and "Feb 16" not in notice
    assert "a text" in notice and "an admin can undo it" in notice


@pytest.mark.parametrize(("kind", "visit"), [("cancel_request", "v1"), ("cancel_word", None)])
def test_a_wish_to_cancel_shows_the_visit(clinic, cora, kind, visit):
    book(clinic, "02-15 10:00", setting="phone")
    clinic.store.update(Appointment, "v1", lambda v: setattr(v, "reply", "cancel_requested"))
    task = change_line(clinic.clinic, MARIA, lambda c: c.give_task(kind, "Phone.", None, visit))
    text = cora.get(f"/console/inbox/{task.id}").text
    assert all(words in text for words in ("Mon Feb 15", "By phone", "Asked to cancel"))


def test_a_replaced_correction_leads_to_the_details(clinic, cora):
    cora.get(f"{page_of(clinic)}/edit").submit("Save", phone=JOE)
    clinic.add_patient(phone="+12025550143")
    task = cora.get("/console/inbox").follow("A correction was replaced")
    assert task.follow("Change Maria's details").heading == "Change a patient's details"


def test_a_landline_is_left_alone_until_staff_try_it_again(clinic, cora):
    clinic.twilio.faults.refuse(21614, phone=MARIA)
    clinic.invite()
    add_campaign(clinic)
    book(clinic, "02-10 15:00")
    task = cora.get("/console/inbox").follow("A text did not arrive")
    task.submit("A landline: stop trying")
    task.submit("Mark as done")
    clinic.wait(hours=2)
    assert (open_kinds(clinic), clinic.received()) == ([], [])
    page = console(clinic, "coordinator").get(page_of(clinic))
    assert "Staff marked this number as a landline." in page.text
    page.submit("Try this number again")
    clinic.wait(hours=2)
    assert clinic.received()


def test_only_a_failed_number_can_be_called_a_landline(clinic, cora):
    clinic.text("Is there parking near you?")
    cora.post(f"/console/inbox/{clinic.items('tasks')[0]['id']}/landline", 409)
    assert clinic.get("patients/maria")["unreachable"] is None
