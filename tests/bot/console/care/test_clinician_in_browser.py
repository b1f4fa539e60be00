from playwright.sync_api import expect

from tests.support.alerts import MOOD, STRUGGLING, add_nurse, answer, raise_danger
from tests.support.browser import PHONE, inspect
from tests.support.campaigns import book


def test_a_clinician_reads_a_result_and_deals_with_an_alert_that_comes_meanwhile(clinic, tabs):
    add_nurse(clinic)
    answer(clinic, MOOD[84], "rand36:mental_health")
    answer(clinic, STRUGGLING + MOOD[40], "meds", "rand36:mental_health")
    book(clinic, "02-08 16:00")
    page = tabs.open(clinic, "clinician")
    page.clock.install()

    page.goto("/console")
    inspect(page, "today")
    page.get_by_role("link", name="Stopped lisinopril").click()
    inspect(page, "result")
    page.get_by_role("link", name="Patient's page").click()
    inspect(page, "patient")
    page.emulate_media(media="print")
    expect(page.locator(".sheet-foot")).to_be_visible()
    expect(page.locator("#texts")).to_be_hidden()
    page.emulate_media(media="screen")

    page.get_by_role("link", name="Alerts", exact=True).click()
    expect(page.get_by_text("No urgent alerts")).to_be_visible()
    raise_danger(clinic)
    page.clock.run_for(5000)
    expect(page.get_by_text("I have chest pain")).to_be_visible(timeout=20_000)
    inspect(page, "alerts")
    page.get_by_role("button", name="Acknowledge").first.click()
    inspect(page, "alert")
    page.get_by_label("Note").fill("Sent to the ER")
    page.get_by_role("button", name="Resolve").click()
    expect(page.get_by_text("No urgent alerts")).to_be_visible()
    assert clinic.items("alerts")[-1]["resolved"]["note"] == "Sent to the ER"

    page.get_by_role("link", name="My settings").click()
    inspect(page, "my-settings")


def test_the_other_pages_are_accessible(clinic, tabs):
    for score in (84, 40):
        answer(clinic, MOOD[score], "rand36:mental_health")
    clinic.add_patient("joe")
    page = tabs.open(clinic, "admin")
    for path in ("data", "data/statistics?questionnaire=rand36", "admin/status"):
        page.goto(f"/console/{path}")
        inspect(page, path.partition("?")[0].replace("/", "-"))
    page.get_by_role("searchbox").fill("ziel")
    page.keyboard.press("Enter")
    page.wait_for_url("**/search?found=*")
    inspect(page, "search")
    page.get_by_role("link", name="Maria Zielinski").click()
    page.get_by_role("link", name="Read or print").click()
    inspect(page, "transcript")
    page.go_back()
    page.get_by_role("link", name="Erase").click()
    inspect(page, "erase")


def test_twelve_visits_fit_a_laptop_and_three_a_phone_and_a_result_is_copied(
    open_clinic_with, tabs
):
    clinic = open_clinic_with(on_call="lee")
    clinic.add_clinician()
    for n in range(12):
        id, phone = f"p{n}", f"+120255501{n + 60}"
        medicines = [{"name": "insulin glargine 100 units/mL pen injector"}]
        clinic.add_patient(id, phone=phone, last_name="Featherstone-Okonkwo", medications=medicines)
        answer(clinic, [1, 1], patient=id, phone=phone)
        book(clinic, f"02-08 16:{n:02}", id, id, type="Medication review")
    page = tabs.open(clinic, "clinician", {"width": 1280, "height": 720})
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto("/console")
    expect(page.locator(".visit").nth(11)).to_be_in_viewport(ratio=0.99)
    inspect(page, "today-full")
    page.set_viewport_size(PHONE)
    expect(page.locator(".visit").nth(2)).to_be_in_viewport(ratio=0.99)

    page.get_by_role("link", name="Copy").first.click()
    expect(page.get_by_text("Copied")).to_be_visible()
    copied = page.evaluate("navigator.clipboard.readText()")
    assert "Stopped insulin glargine" in copied and "id p0," in copied
    with page.expect_navigation():
        page.get_by_label("Day", exact=True).fill("2027-02-09")
    expect(page.get_by_role("heading", name="Tomorrow")).to_be_visible()
