import pyotp
from playwright.sync_api import expect

from bot.access.first_admin import first_admin_link
from tests.support.browser import PHONE, follow, inspect, press, screenshot
from tests.support.clinic import JOE
from tests.support.console import PASSWORD


def fill(page, **fields):
    for name, value in fields.items():
        page.locator(f"main [name={name}]").fill(value)


def test_an_admin_sets_up_a_new_clinic(open_clinic_with, tabs):
    clinic = open_clinic_with()
    page = tabs.open(clinic)
    page.goto(first_admin_link(clinic.clinic))
    inspect(page, "set-up")
    fill(page, name="Ada Okafor", email="ada@example.org", password=PASSWORD)
    press(page, "Create the admin")

    follow(page, "Clinicians")
    inspect(page, "clinicians-empty")
    follow(page, "Add a clinician")
    fill(page, name="Dr. Grace Lee", email="lee", id="lee", phone="202-555-0199")
    press(page, "Add the clinician")
    expect(page.get_by_role("alert")).to_be_focused()
    inspect(page, "clinician-errors")
    page.get_by_role("link", name="E-mail address: ").click()
    page.keyboard.press("End")
    page.keyboard.type("@example.org")
    press(page, "Add the clinician")
    inspect(page, "clinicians")

    follow(page, "Users")
    follow(page, "Add a user")
    fill(page, name="Grace Lee", email="grace.lee@maple-street-clinic.example.org")
    page.get_by_label("Clinician Sees").check()
    page.get_by_label("Works as").select_option("lee")
    press(page, "Add and get their link")
    inspect(page, "password-link")
    theirs = tabs.open(clinic)
    theirs.goto(page.inner_text("#secret"))
    inspect(theirs, "choose-password")
    follow(page, "Users")
    inspect(page, "users")
    follow(page, "Grace Lee")
    inspect(page, "user")

    follow(page, "Alert thresholds")
    inspect(page, "thresholds")
    page.goto("/console/admin/thresholds/tsqm")
    inspect(page, "threshold")

    follow(page, "Danger words")
    fill(page, sentence="my chest hurts")
    press(page, "Try it")
    inspect(page, "danger-words")
    follow(page, "Stroke")
    for summary in page.locator("summary").all():
        summary.click()
    inspect(page, "danger-list")

    follow(page, "API tokens")
    inspect(page, "tokens")
    fill(page, name="Booking system")
    press(page, "Create token")
    inspect(page, "new-token")
    follow(page, "API tokens")
    follow(page, "Revoke Booking system")
    inspect(page, "revoke-token")

    clinic.add_patient()
    clinic.add_patient("joe", phone=JOE)
    clinic.clock.shift(90)
    clinic.survey(clinic.invite())
    clinic.get("patients")
    follow(page, "Audit log")
    inspect(page, "audit")


def test_signing_in_with_two_steps(clinic, tabs):
    page = tabs.open(clinic, "admin", password=PASSWORD)
    page.goto("/console/account")
    inspect(page, "account")
    follow(page, "Turn it on")
    inspect(page, "two-step-on")
    app = pyotp.TOTP(page.inner_text("#secret").replace(" ", ""))
    fill(page, code=app.at(clinic.clinic.now()), present=PASSWORD)
    press(page, "Turn it on")
    follow(page, "Turn it off")
    inspect(page, "two-step-off")
    press(page, "Sign out")
    inspect(page, "log-in")
    fill(page, email="admin@example.org", password=PASSWORD)
    press(page, "Sign in")
    inspect(page, "code")
    clinic.clock.shift(30)
    fill(page, code=app.at(clinic.clinic.now()))
    press(page, "Sign in")
    expect(page.get_by_role("link", name="Audit log")).to_be_visible()
    for name in ("forgot", "password/used", "nowhere"):
        page.goto(f"/console/{name}")
        inspect(page, name.partition("/")[0])


def test_an_open_page_shows_a_new_alert_and_leaves_when_idle(clinic, tabs):
    page = tabs.open(clinic, "admin", size=PHONE)
    page.clock.install()
    page.goto("/console/admin/users")
    expect(page.get_by_role("link", name="Audit log")).to_be_hidden()
    page.get_by_role("button", name="Menu").click()
    screenshot(page, "menu-phone")
    follow(page, "Audit log")
    clinic.text("I have chest pain")
    page.clock.run_for(10_000)
    expect(page.locator(".banner")).to_contain_text("1 urgent alert")
    inspect(page, "banner")
    clinic.clock.shift(31 * 60)
    page.clock.run_for(10_000)
    expect(page.locator("h1")).to_have_text("Sign in")
