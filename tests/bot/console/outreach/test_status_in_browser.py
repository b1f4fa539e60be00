"""A caregiver, a no, a death and a merge in a real browser, with axe on every page."""

from bot.texting.line_change import change_line
from tests.support.browser import follow, inspect, press
from tests.support.campaigns import book
from tests.support.clinic import JOE, MARIA
from tests.support.console import doubt_marias_opt_out, hear_of_a_death, page_of


def test_a_caregiver_a_no_and_a_merge(clinic, tabs):
    clinic.add_patient("00417", first_name="María", last_name="Zielinski-Hale", phone=None)
    book(clinic, "02-15 10:00", setting="video", type="follow-up")
    doubt_marias_opt_out(clinic)
    page = tabs.open(clinic, "coordinator")
    page.goto("/console/inbox")
    follow(page, "Whose opt-out was it?")
    inspect(page, "task-whose-opt-out")
    press(page, "Yes, Maria wants texts")

    page.goto(f"{page_of(clinic)}/edit")
    page.get_by_label("Preferred name").fill("Mia")
    page.get_by_text("Add a caregiver").click()
    page.get_by_label("Caregiver's name").fill("Susan Hale")
    press(page, "Save")
    inspect(page, "patient-half-a-caregiver")
    page.get_by_label("Caregiver's mobile phone").fill("202 555 0150")
    page.get_by_label("Yes, the caregiver agreed").check()
    press(page, "Save")
    follow(page, "They said no to texts")
    inspect(page, "said-no")
    press(page, "Record their no")
    inspect(page, "patient-said-no")
    follow(page, "They asked for texts again")
    inspect(page, "asked-again")
    press(page, "Lift their no")

    follow(page, "Merge with another")
    inspect(page, "merge-search")
    follow(page, "Compare with 00417")
    inspect(page, "merge")
    merge = page.url
    page.goto("/console/patients")
    inspect(page, "patients-with-caregiver")
    page.get_by_role("searchbox").fill("maria")
    press(page, "Find")
    inspect(page, "search-with-caregiver")
    page.goto(f"{page_of(clinic)}/text")
    inspect(page, "text-to-caregiver")
    page.goto(merge)
    page.get_by_label("I am sure").check()
    press(page, "Merge the records")
    follow(page, "Add a visit")
    inspect(page, "visit-setting")


def test_a_death_and_a_landline(clinic, tabs):
    clinic.add_patient("joe")
    book(clinic, "02-15 10:00")
    page = tabs.open(clinic, "admin")
    task = hear_of_a_death(clinic, "whose_death", "maria", "joe")
    page.goto(page_of(clinic))
    inspect(page, "patient-in-doubt")
    page.goto(task)
    follow(page, "Yes, Maria has died")
    inspect(page, "record-death")
    press(page, "Record the death")
    inspect(page, "task-whose-death")
    press(page, "No, Joe is alive")
    page.goto(page_of(clinic))
    inspect(page, "patient-deceased")
    follow(page, "Recorded by mistake")
    inspect(page, "undo-death")
    press(page, "Undo the record of death")
    task = change_line(clinic.clinic, MARIA, lambda c: c.give_task("cancel_word", "Phone.", None))
    page.goto(f"/console/inbox/{task.id}")
    inspect(page, "task-cancel-word")
    clinic.api("POST", f"tasks/{task.id}/finish")
    page.goto(hear_of_a_death(clinic, "death", "maria"))
    inspect(page, "task-death")

    clinic.add_patient("joe", phone=JOE)
    clinic.twilio.faults.refuse(21614, phone=JOE)
    clinic.invite(patient="joe")
    page.goto("/console/inbox")
    follow(page, "A text did not arrive")
    inspect(page, "task-landline")
    press(page, "A landline: stop trying")
    page.goto(page_of(clinic, "joe"))
    inspect(page, "patient-landline")
