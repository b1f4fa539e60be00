"""One open danger alert for a line, and muting a stranger."""

import pytest

from tests.support.alerts import DANGER, NURSE, add_nurse, mails, raise_danger
from tests.support.browser import inspect
from tests.support.clinic import DR_LEE, JOE
from tests.support.console import console
from tests.support.texting import has_numbers, tasks
from tests.support.webform import invite_by_link

BREATH = "I can't breathe"


@pytest.fixture
def clinic(open_clinic_with):
    clinic = open_clinic_with(on_call="nurse", escalate_after="2h")
    clinic.add_clinician(), add_nurse(clinic), clinic.add_patient()
    return clinic


def handle(clinic, alert, step):
    clinic.api("POST", f"alerts/{alert['id']}/{step}", {})


def test_sixty_texts_from_a_stranger_are_one_alert_that_shows_them_all(clinic):
    for number in range(60):
        alert = raise_danger(clinic, f"{(DANGER, BREATH)[number % 2]} #{number}.", JOE)
    assert len(clinic.items("alerts")) == 1 and len(alert["reasons"]) == 2
    first, second = clinic.received(NURSE)
    assert "belongs to no patient" in first and "trouble breathing" in second
    page = console(clinic, "clinician").get(f"/console/alerts/{alert['id']}")
    assert all(f"#{number}." in page.text for number in range(60))


def test_sixty_in_the_form_are_one_alert_too(clinic):
    _, link = invite_by_link(clinic, "kinds")
    page = console(clinic).get(link)
    for number in range(60):
        page.submit("Start", answer=f"{(DANGER, BREATH)[number % 2]} #{number}")
        clinic.work()
    assert len(clinic.items("alerts")) == 1 and len(clinic.received(DR_LEE)) == 2


@pytest.mark.parametrize(
    ("step", "minutes", "words", "pages"),
    [
        ("acknowledge", 1, BREATH, 2),
        ("acknowledge", 1, DANGER, 1),
        ("acknowledge", 20, DANGER, 2),
        ("acknowledge", 3000, DANGER, 2),
        ("resolve", 1, DANGER, 2),
    ],
)
def test_what_pages_again_after_an_alert_was_taken(clinic, step, minutes, words, pages):
    handle(clinic, raise_danger(clinic), step)
    clinic.wait(minutes=minutes)
    raise_danger(clinic, words)
    assert len(clinic.received(DR_LEE)) == len(clinic.items("alerts")) == pages


def test_words_that_paged_nobody_do_not_wait_unread(clinic):
    handle(clinic, raise_danger(clinic), "acknowledge")
    raise_danger(clinic, f"{DANGER.upper()}!")
    clinic.wait(minutes=61)
    assert "to be read" in mails(clinic)[-1].subject and len(clinic.received(DR_LEE)) == 1


def pages(clinic):
    return [text for text in clinic.received(DR_LEE) if "URGENT" in text]


@pytest.mark.parametrize(
    ("first", "worse"),
    [
        ("I have been thinking about suicide", "I have the gun in my hand, I will kill myself"),
        ("my sugar is 410", "she is unconscious"),
    ],
)
def test_further_words_page_when_the_quarter_hour_ends(clinic, first, worse):
    clinic.wait(hours=13)
    raise_danger(clinic, first)
    clinic.text("OK", phone=DR_LEE)
    clinic.work()
    clinic.text(worse)
    clinic.text(f"{worse} now")
    clinic.wait(minutes=12)
    assert len(pages(clinic)) == 1
    clinic.wait(minutes=4)
    assert len(pages(clinic)) == 2 and "Further texts" in pages(clinic)[1]
    (alert,) = (alert for alert in clinic.items("alerts") if alert["status"] == "open")
    assert worse in console(clinic, "clinician").get(f"/console/alerts/{alert['id']}").text
    assert "is yours" in clinic.text("OK", phone=DR_LEE)
    clinic.wait(days=1)
    assert len(pages(clinic)) == 2


@pytest.mark.parametrize(("then", "count"), [("resolve", 1), (BREATH, 2)])
def test_a_held_page_ends_with_the_alert_or_goes_with_a_new_one(clinic, then, count):
    alert = raise_danger(clinic)
    handle(clinic, alert, "acknowledge")
    raise_danger(clinic, "the chest pain is worse")
    handle(clinic, alert, then) if then == "resolve" else raise_danger(clinic, then)
    clinic.wait(minutes=30)
    assert len(pages(clinic)) == len(clinic.items("alerts")) == count
    assert "chest pain" in pages(clinic)[-1]


def test_a_new_kind_is_answered_however_many_replies_came_before(clinic):
    assert clinic.text(*[DANGER] * 26) is None
    assert "988" in clinic.text("I want to kill myself")
    assert clinic.text("I want to kill myself") is None


def test_a_new_reason_goes_out_though_the_alert_is_taken_first(clinic):
    alert = raise_danger(clinic)
    clinic.text("I want to kill myself")
    handle(clinic, alert, "acknowledge")
    clinic.wait(hours=5)
    assert ["self-harm" in text for text in clinic.received(DR_LEE)] == [False, True]


def test_another_patient_on_the_phone_brings_in_their_own_clinician(clinic):
    clinic.add_clinician("shah", phone=None)
    clinic.invite()
    raise_danger(clinic)
    clinic.add_patient("joe", clinician="shah")
    clinic.text("please stop texting me")
    assert sorted(raise_danger(clinic)["patients"]) == ["joe", "maria"]
    assert len(mails(clinic, "shah")) == 1


def page_of(clinic, role):
    if role == "clinician":
        return console(clinic, role).get(f"/console/alerts/{clinic.items('alerts')[0]['id']}")
    return console(clinic, role).get("/console/inbox").follow("A text to read")


@pytest.mark.parametrize("role", ["clinician", "coordinator"])
def test_a_muted_stranger_gets_the_numbers_and_troubles_nobody(clinic, role):
    raise_danger(clinic, phone=JOE)
    address = page_of(clinic, role).submit("Mute this number").path
    clinic.api("POST", f"tasks/{clinic.items('tasks')[0]['id']}/finish")
    assert "911" in clinic.text(BREATH, phone=JOE)
    assert has_numbers(clinic.text("nothing but a prank", phone=JOE))
    clinic.wait(days=1)
    assert (len(clinic.items("alerts")), len(clinic.received(NURSE)), tasks(clinic)) == (1, 1, [])
    console(clinic, role).get(address).submit("Unmute this number")
    assert raise_danger(clinic, phone=JOE)["status"] == "open"
    log = console(clinic, "admin").get("/console/admin/audit").text
    assert "Muted the number" in log and "Unmuted the number" in log and "0142" not in log


@pytest.mark.parametrize("days", [0, 30])
def test_a_mute_is_listed_until_it_is_lifted_or_thirty_days_pass(clinic, days):
    raise_danger(clinic, phone=JOE)
    page_of(clinic, "coordinator").submit("Mute this number")
    clinic.wait(days=29)
    inbox = console(clinic, "coordinator").get("/console/inbox")
    assert "0142" in inbox.text.partition("Muted numbers")[2]
    clinic.wait(days=1, minutes=1) if days else inbox.submit("Unmute")
    assert "Muted numbers" not in console(clinic, "coordinator").get("/console/inbox").text
    assert raise_danger(clinic, phone=JOE)["status"] == "open"


def test_a_mute_never_holds_for_a_patient(clinic):
    raise_danger(clinic, phone=JOE)
    stale = page_of(clinic, "clinician")
    stale.submit("Mute this number")
    clinic.add_patient("joe", phone=JOE)
    assert raise_danger(clinic, phone=JOE)["patient"] == "joe"
    assert len(clinic.received(DR_LEE)) == 1
    assert "ute this number" not in page_of(clinic, "clinician").text
    assert "cannot be muted" in stale.submit("Mute this number", 409).text


def test_the_pages_are_accessible(clinic, tabs):
    clinic.text("mom fell twice this week and seems confused", "yes")
    clinic.text(DANGER, BREATH, "nobody is coming for me", phone=JOE)
    alert, task = raise_danger(clinic, "chest pain again", JOE), clinic.items("tasks")[-1]
    clinic.text("nothing but a prank", phone="+12025550177")
    prank = clinic.items("tasks")[-1]["id"]
    console(clinic, "admin").get(f"/console/inbox/{prank}").submit("Mute this number")
    page = tabs.open(clinic, "admin")
    for path in (f"alerts/{alert['id']}", "inbox", f"inbox/{task['id']}", "unread"):
        page.goto(f"/console/{path}")
        inspect(page, f"net-{path.partition('/')[0]}{'-one' * ('/' in path)}")


def test_words_between_the_page_and_the_ok_are_named_and_do_not_wait_unread(clinic):
    raise_danger(clinic)
    raise_danger(clinic, "the chest pain is far worse")
    assert "1 more text" in clinic.text("OK", phone=DR_LEE)
    clinic.wait(minutes=62)
    assert "to be read" in mails(clinic)[-1].subject


def test_an_alert_is_not_resolved_from_a_page_that_lacks_its_latest_text(clinic):
    stale = console(clinic, "clinician").get(f"/console/alerts/{raise_danger(clinic)['id']}")
    raise_danger(clinic, "the chest pain is far worse")
    fresh = stale.submit("Resolve", 422)
    assert "far worse" in fresh.text and clinic.items("alerts")[0]["status"] == "open"
    fresh.submit("Resolve")
    assert clinic.items("alerts")[0]["status"] == "resolved"
