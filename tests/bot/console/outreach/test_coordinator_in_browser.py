"""The coordinator's main path in a real browser, with axe on every page."""

from tests.support.browser import follow, inspect
from tests.support.campaigns import answer_meds
from tests.support.clinic import JOE
from tests.support.questionnaires import DICTIONARY

ROSTER = """MRN,Patient name,DOB,Cell,Provider,Appt date,Room
0417,"Zielinski, Maria",03/14/1958,202-555-0141,lee,02/10/2027 09:30,4
0418,"Brandt, Joe",11/02/1958,202-555-0142,lee,02/10/2027 10:00,2
0522,"Peña, Lucía",07/21/1964,555-0117,lee,02/16/2027 14:15,4
"""


def press(page, words):
    main = page.get_by_role("main")
    named = {"name": words, "exact": True}
    main.get_by_role("button", **named).or_(main.get_by_role("link", **named)).first.click()


def upload(page, name, content):
    file = {"name": name, "mimeType": "text/csv", "buffer": content.encode()}
    page.locator("[type=file]").set_input_files(file)
    press(page, "Upload")


def await_worker(clinic, page, heading):
    page.get_by_role("progressbar").wait_for()
    clinic.work()
    page.get_by_role("heading", name=heading).wait_for()


def test_from_a_campaign_and_a_roster_to_the_inbox(open_clinic_with, tabs):
    clinic = open_clinic_with()
    clinic.add_clinician()
    page = tabs.open(clinic, "coordinator")
    for name in ("inbox", "patients", "rosters", "campaigns"):
        page.goto(f"/console/{name}")
        inspect(page, f"{name}-empty")

    press(page, "New campaign")
    inspect(page, "campaign-kinds")
    press(page, "Before each visit")
    page.get_by_label("Name", exact=True).fill("Medicines check-in")
    page.locator("[value=meds]").check()
    inspect(page, "campaign-builder")
    press(page, "Save as a draft")
    inspect(page, "campaign-draft")
    campaign = page.url
    press(page, "Texts")
    inspect(page, "campaign-texts")
    press(page, "Try it")
    for reply in ("1958", "2"):
        page.get_by_label("Your reply").fill(reply)
        with page.expect_navigation():
            page.keyboard.press("Enter")
    inspect(page, "simulator")
    press(page, "Check and start")
    press(page, "Start the campaign")

    page.goto("/console/rosters")
    upload(page, "week 6.csv", ROSTER)
    inspect(page, "roster-waiting")
    await_worker(clinic, page, "Check the columns")
    inspect(page, "roster-columns")
    press(page, "Check the rows")
    page.get_by_label("Yes, they all agreed").check()
    inspect(page, "roster-consent")
    press(page, "Check the rows")
    await_worker(clinic, page, "Check before you import")
    inspect(page, "roster-review")
    press(page, "Import only the 2 good rows")
    await_worker(clinic, page, "Imported 2 rows")
    inspect(page, "roster-imported")

    clinic.wait(minutes=1)
    answer_meds(clinic)
    clinic.text("Is there parking near the clinic?")
    clinic.text("1958", 1, "STOP", phone=JOE)
    for name, address in (("funnel", campaign), ("preview", f"{campaign}/preview")):
        page.goto(address)
        inspect(page, f"campaign-{name}")
    for name in ("campaigns", "rosters", "patients", "inbox"):
        page.goto(f"/console/{name}")
        inspect(page, name)
    press(page, "A text to read")
    page.get_by_label("Your text").fill("Yes, behind the building.")
    inspect(page, "task")
    press(page, "Send and mark as done")
    page.get_by_text("Nothing needs you").wait_for()
    clinic.work()
    assert clinic.received()[-1] == "Yes, behind the building."

    page.goto(campaign)
    follow(page, "End")
    inspect(page, "campaign-end")
    press(page, "End this campaign")
    inspect(page, "campaign-ended")


def test_the_forms_for_one_patient_a_list_and_a_questionnaire(clinic, tabs):
    page = tabs.open(clinic, "coordinator")
    page.goto("/console/patients/new")
    for label, value in (
        ("Patient id", "7"),
        ("First name", "Ana"),
        ("Mobile phone (optional)", JOE),
    ):
        page.get_by_label(label).fill(value)
    press(page, "Add the patient")
    inspect(page, "patient-form")
    page.get_by_label("Yes, they agreed").check()
    press(page, "Add the patient")
    page.get_by_text("Added the patient.").wait_for()
    patient = page.url
    for name in ("visits/new", "survey", "text"):
        page.goto(f"{patient}/{name}")
        inspect(page, f"patient-{name.partition('/')[0]}")

    page.goto("/console/campaigns/new/recurring")
    assert page.get_by_label("Their ids").is_hidden()
    page.get_by_label("Only a list").check()
    page.get_by_label("Their ids").fill("7")
    inspect(page, "campaign-recurring")

    page.goto("/console/questionnaires")
    inspect(page, "questionnaires")
    press(page, "Add a questionnaire")
    inspect(page, "questionnaire-upload")
    upload(page, "study.csv", DICTIONARY)
    inspect(page, "questionnaire-review")
    press(page, "Save the questionnaire")
    press(page, "Texts")
    inspect(page, "questionnaire-texts")
    press(page, "Change the wording")
    inspect(page, "wording")
