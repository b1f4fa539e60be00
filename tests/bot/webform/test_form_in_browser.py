from tests.support.alerts import DAUGHTER, SUSAN
from tests.support.browser import PHONE, inspect, press
from tests.support.webform import invite_by_link, texted_link


def test_a_patient_answers_with_no_javascript_and_the_enter_key(clinic, tabs):
    survey, link = invite_by_link(clinic, "kinds")
    page = tabs.open(clinic, size=PHONE, java_script_enabled=False)
    page.goto(link)
    page.get_by_label("What year were you born?").fill("1958")
    press(page, "Start")
    page.get_by_text("Yes", exact=True).click()
    press(page, "Next")
    page.get_by_text("A pill box").click()
    press(page, "Next")
    press(page, "Back")
    page.get_by_text("An alarm").click()
    press(page, "Next")
    page.get_by_label("How many hours").fill("7")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    press(page, "Skip")
    assert page.inner_text("h1") == "Thank you"
    answers = clinic.survey(survey)["results"]["kinds"]["answers"]
    assert answers == {"safe": 1, "helps": [2], "hours": 7, "more": None}


def test_every_page_of_the_form_is_accessible(clinic, tabs):
    _, link = invite_by_link(clinic, "kinds", "rand36:mental_health")
    page = tabs.open(clinic, size=PHONE)
    page.goto(link)
    page.get_by_label("What year").fill("1957")
    press(page, "Start")
    inspect(page, "form-year")
    page.get_by_label("What year").fill("1958")
    press(page, "Start")
    page.get_by_label("No", exact=True).check()
    inspect(page, "form-choice")
    press(page, "Next")
    page.get_by_label("An alarm").check()
    page.get_by_label("Nothing").check()
    press(page, "Next")
    inspect(page, "form-choices")
    press(page, "Skip")
    inspect(page, "form-number")
    press(page, "Skip")
    inspect(page, "form-text")
    page.get_by_label("What else").fill("I have chest pain")
    press(page, "Next")
    inspect(page, "form-emergency")
    page.get_by_role("link", name="Go back").click()
    press(page, "Skip")
    press(page, "Español")
    inspect(page, "form-spanish")
    for _ in range(5):
        press(page, "Saltar")
    inspect(page, "form-thanks")
    page.goto("/s/nothing")
    inspect(page, "form-unknown")


def test_the_note_after_free_text_leaves_next_on_a_small_screen(clinic, tabs):
    _, link = invite_by_link(clinic, "medication-review:problems")
    page = tabs.open(clinic, size=PHONE)
    page.goto(link)
    page.get_by_label("What year were you born?").fill("1958")
    press(page, "Start")
    page.get_by_role("radio").first.check()
    press(page, "Next")
    page.get_by_role("textbox").fill("the pills upset my stomach")
    press(page, "Next")
    inspect(page, "form-note")
    assert "988" in page.inner_text(".note") and not page.locator(".help").count()
    button = page.get_by_role("button", name="Next").bounding_box()
    assert button["y"] + button["height"] <= PHONE["height"]


def test_a_caregivers_pages_are_accessible(clinic, tabs):
    clinic.add_patient(caregiver=DAUGHTER)
    clinic.invite(mode="link")
    page = tabs.open(clinic)
    page.goto(texted_link(clinic.received(SUSAN)[-1]))
    inspect(page, "form-caregiver-start")
    page.get_by_label("What year was the patient born?").fill("1958")
    press(page, "Start")
    inspect(page, "form-caregiver-question")
