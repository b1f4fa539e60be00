from datetime import timedelta

import pytest

from bot.access.users import set_disabled
from bot.channels.protocol import IncomingText
from bot.console.pages import ROWS_ON_A_PAGE
from bot.records.lines import SMS
from bot.texting.inbound import receive
from bot.worker import Worker
from tests.support.alerts import NURSE, add_nurse, mails, raise_danger, troubles
from tests.support.clinic import DR_LEE, JOE
from tests.support.console import console, staff
from tests.support.service import fictional_phone

WORDS = "mom fell twice this week and seems confused"


def told(clinic, to="lee"):
    return [mail.subject for mail in mails(clinic, to) if "to be read" in mail.subject]


def finish(clinic):
    for task in clinic.items("tasks"):
        clinic.api("POST", f"tasks/{task['id']}/finish")


def test_after_an_hour_staff_get_a_count_and_a_link_once(clinic):
    (
        staff(clinic, "coordinator"),
        set_disabled(clinic.clinic, staff(clinic, "coordinator", "x@example.org").id, True),
    )
    clinic.text(WORDS, "and she is not eating")
    clinic.wait(minutes=59)
    assert clinic.mailbox.messages == []
    clinic.worker = Worker(clinic.clinic)
    clinic.wait(minutes=2)
    clinic.wait(days=2)
    assert told(clinic) == told(clinic, "coordinator") == ["1 text waits to be read"]
    assert len(clinic.mailbox.messages) == 2
    for mail in clinic.mailbox.messages:
        assert not any(w in mail.text + mail.html for w in ("Maria", "fell", "555-0141"))
    assert "/console/inbox" in mails(clinic, "coordinator")[0].text
    clinic.text("she has fallen once more")
    clinic.wait(minutes=61)
    assert len(told(clinic)) == 2


def test_a_sentence_soon_after_a_notice_is_told_of_when_four_hours_end(clinic):
    clinic.text(WORDS)
    clinic.wait(minutes=61)
    clinic.text("is anybody there at all")
    clinic.wait(hours=3, minutes=55)
    assert len(told(clinic)) == 1
    clinic.wait(minutes=10)
    assert len(told(clinic)) == 2
    clinic.wait(days=2)
    assert len(told(clinic)) == 2


def test_a_notice_counts_all_that_waits_for_that_person(clinic):
    staff(clinic, "coordinator"), clinic.add_clinician("shah", phone=None)
    for number, clinician in enumerate(["lee", "shah", "lee"]):
        clinic.add_patient(f"p{number}", phone=fictional_phone(number), clinician=clinician)
        clinic.text(WORDS, phone=fictional_phone(number))
        clinic.wait(minutes=65)
    counts = [[subject[0] for subject in told(clinic, to)] for to in ("lee", "shah", "coordinator")]
    assert counts == [["1", "2"], ["1"], ["1", "2", "3"]]


def test_urgent_rows_come_first_from_whichever_page(clinic):
    for number in range(ROWS_ON_A_PAGE + 1):
        receive(clinic.clinic, IncomingText(f"SM{number}", fictional_phone(number + 100), WORDS, 0))
    clinic.text(WORDS, "I have chest pain")
    page = console(clinic, "clinician").get("/console/unread")
    first, second, *_ = page.html.select("article")
    assert "Maria" in first.text and "card-urgent" in first["class"]
    assert first.select("a.button[href^='tel:']") and "card-urgent" not in second["class"]
    assert "Maria" not in page.follow("Next page").text


def test_a_clinician_can_open_the_link_and_finish_the_task(clinic):
    clinic.text(f"<b>{WORDS}</b>")
    clinic.wait(minutes=61)
    link = next(word for word in mails(clinic)[0].text.split() if word.startswith("http"))
    page = console(clinic, "clinician").get(link)
    assert f"<b>{WORDS}</b>" in page.text and "Maria" in page.text
    assert page.follow("Alerts").follow("1 text to read").path == page.path
    clinic.text("and she is not eating")
    again = page.submit("Mark as done")
    assert "not eating" in again.text
    assert "Nothing waits" in again.submit("Mark as done").text


def test_only_the_send_window_counts(open_clinic_with):
    clinic = open_clinic_with(unread_after="2h")
    clinic.add_clinician(channels=["text"]), clinic.add_patient()
    clinic.wait(hours=9)
    clinic.text(WORDS)
    clinic.wait(hours=14, minutes=59)
    assert clinic.received(DR_LEE) == []
    clinic.wait(minutes=2)
    (text,) = clinic.received(DR_LEE)
    assert "1 text waits" in text and "/console/unread" in text and "Maria" not in text


def test_an_ok_to_the_notice_takes_no_alert(clinic):
    clinic.add_clinician(channels=["text"]), clinic.add_patient("joe", phone=JOE)
    clinic.text(WORDS)
    clinic.wait(minutes=55)
    alert = raise_danger(clinic, phone=JOE)
    clinic.wait(minutes=6)
    assert "Nothing was acknowledged" in clinic.text("OK", phone=DR_LEE)
    assert "is yours" in clinic.text(f"OK {alert['reference']}", phone=DR_LEE)


@pytest.mark.parametrize(
    ("words", "done"), [(WORDS, True), ("I have chest pain", False), ("2 or 3", False)]
)
def test_nobody_hears_of_what_is_done_paged_or_only_a_slip(clinic, words, done):
    clinic.text(words)
    clinic.wait(minutes=59)
    if done:
        finish(clinic)
    clinic.wait(hours=1)
    assert told(clinic) == []


def test_two_hundred_together_are_one_notice_and_the_next_keeps_its_distance(clinic):
    staff(clinic, "admin")
    for number in range(203):
        text = IncomingText(f"SM{number}", fictional_phone(number), WORDS, 0, channel=SMS)
        receive(clinic.clinic, text)
        clinic.clock.shift(timedelta(minutes=2 * (number >= 199)))
    clinic.wait(minutes=60)
    assert told(clinic, "admin") == ["200 texts wait to be read"]
    clinic.wait(minutes=10)
    assert told(clinic, "admin")[1:] == ["203 texts wait to be read"]


@pytest.mark.parametrize("on_call", ["nurse", None])
def test_with_no_clinician_of_their_own_somebody_is_told_once_there_is_somebody(
    open_clinic_with, on_call
):
    clinic = open_clinic_with(on_call=on_call)
    clinic.text(WORDS, phone=JOE)
    clinic.wait(hours=2)
    assert "has nobody to go to" in troubles(clinic)[0]["advice"]
    add_nurse(clinic, email=None)
    clinic.wait(minutes=16)
    assert "1 text waits" in clinic.received(NURSE)[0]


def test_a_text_stands_in_while_the_mail_server_is_down(clinic):
    clinic.mailbox.refuse()
    clinic.text(WORDS)
    clinic.wait(minutes=70)
    assert len(clinic.received(DR_LEE)) == 1
    clinic.mailbox.accept()
    clinic.wait(hours=1)
    assert len(told(clinic)) == 1


@pytest.mark.parametrize(("invited", "words"), [(True, "no insulin"), (False, "very dizzy")])
def test_two_words_that_are_no_slip_do_not_wait_unread(clinic, invited, words):
    if invited:
        clinic.invite()
    clinic.text(words)
    clinic.wait(minutes=62)
    assert "to be read" in mails(clinic)[-1].subject
