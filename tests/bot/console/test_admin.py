from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest

from bot.access.first_admin import first_admin_link
from bot.access.users import edit_user, find_user, list_users, set_disabled
from bot.base.errors import NotAllowed
from bot.serving.start_up_notices import notices
from tests.support.console import PASSWORD, console, staff
from tests.support.questionnaires import BEST_MEDS


@pytest.fixture
def admin(clinic):
    return console(clinic, "admin", password=PASSWORD)


def test_the_link_printed_at_start_up_makes_one_admin(clinic):
    link = notices(clinic.clinic)[-1].split()[-1]
    assert "no admin yet" in console(clinic).get("/").text
    console(clinic).get(link[:-1], 404)
    first, second = console(clinic).get(link), console(clinic).get(link)
    assert first.submit("Create", 422, name="", email="ada", password=PASSWORD).errors == [
        "Your name: Fill this in.",
        "E-mail address: Give an address like name@example.org.",
    ]
    first.submit("Create", name="Ada", email="ada@example.org", password=PASSWORD).follow("Users")
    second.submit("Create", 404, name="Eve", email="eve@example.org", password=PASSWORD)
    assert [user.name for user in list_users(clinic.clinic)] == ["Ada"]
    assert first_admin_link(clinic.clinic) is None


def test_a_new_user_sets_their_password_by_link(clinic, admin):
    form = admin.get("/console/admin/users").follow("Add a user")
    fields = {"name": "<b>Sam</b>", "email": "sam@example.org", "role": "clinician"}
    link = form.submit("Add", **fields, clinician="lee").all("#secret")[0]
    again = form.submit("Add", 422, **fields | {"email": "SAM@example.org"})
    assert "already a user" in again.errors[0]
    home = console(clinic).get(link).submit("Save", password=PASSWORD)
    assert home.all(".menu-user p") == ["<b>Sam</b> Clinician"]
    assert find_user(clinic.clinic, "sam@example.org").clinician == "lee"


def test_a_changed_role_and_disabling_take_effect_at_once(clinic, admin):
    sam = console(clinic, "admin", email="sam@example.org", name="Sam")
    page = admin.get("/console/admin/users").follow("Sam")
    link = page.submit("Make a password link").all("#secret")[0]
    page.submit("Save", role="coordinator")
    sam.get("/console/admin/users", 403)
    page.submit("Disable this user").follow("Sam").submit("Enable this user")
    assert sam.get("/console/account").path == "/console/login"
    sam.get(link, 404)


def test_an_admin_turns_off_two_step_for_a_lost_phone(clinic, admin):
    lee = edit_user(
        clinic.clinic, staff(clinic, "clinician").id, lambda u: setattr(u, "totp_secret", "A")
    )
    admin.get(f"/console/admin/users/{lee.id}").submit("Turn off two-step")
    assert find_user(clinic.clinic, lee.email).totp_secret is None


def test_the_last_admin_who_can_sign_in_stays(clinic, admin):
    staff(clinic, "admin", email="invited@example.org", name="Not Yet")
    page = admin.get("/console/admin/users").follow("Ada")
    assert "last admin" in page.submit("Save", 422, role="clinician").errors[0]
    assert "last admin" in page.submit("Disable this user", 409).text
    staff(clinic, "admin", email="invited@example.org", password=PASSWORD)
    assert page.submit("Disable this user").path == "/console/login"


def test_two_admins_cannot_remove_each_other_at_the_same_moment(clinic):
    admins = [staff(clinic, "admin", f"{name}@example.org", PASSWORD).id for name in "ab"]

    def disable(user_id):
        with suppress(NotAllowed):
            set_disabled(clinic.clinic, user_id, True)

    with ThreadPoolExecutor(2) as pool:
        for _ in range(20):
            list(pool.map(disable, admins))
            [gone] = [user for user in list_users(clinic.clinic) if user.disabled]
            set_disabled(clinic.clinic, gone.id, False)


def test_editing_a_clinician_keeps_their_own_choices(clinic, admin):
    clinic.add_clinician(notify="flagged")
    page = admin.get("/console/admin/clinicians").follow("Dr. Lee")
    assert page.submit("Save", 422, phone="12").errors[0].startswith("Mobile phone: ")
    page.submit("Save", name="Dr. Grace Lee", phone="")
    lee = clinic.get("clinicians/lee")
    assert (lee["name"], lee["phone"], lee["notify"]) == ("Dr. Grace Lee", None, "flagged")


def test_a_new_clinician_never_replaces_another(clinic, admin):
    page = admin.get("/console/admin/clinicians").follow("Add a clinician")
    assert page.submit("Add the clinician", 422, name="Dr. Roy", id="lee").errors
    page.submit("Add the clinician", name="Dr. Roy", id="roy", phone="202 555 0198")
    assert clinic.get("clinicians/roy")["phone"] == "+12025550198"


def test_a_token_is_shown_once_and_works_until_revoked(clinic, admin):
    token = admin.get("/console/admin/tokens").submit("Create", name="Bridge").all("#secret")[0]
    headers = {"Authorization": f"Bearer {token}"}
    assert clinic.request("GET", "patients", headers=headers).status_code == 200
    page = admin.get("/console/admin/tokens")
    assert token not in page.response.text
    page.follow("Revoke Bridge").submit("Revoke token")
    assert clinic.request("GET", "patients", headers=headers).status_code == 401


def test_a_changed_threshold_counts_for_the_next_survey(clinic, admin):
    page = admin.get("/console/admin/thresholds/meds")
    for wrong in ("", "nan", "13", "-1"):
        assert page.submit("Save", 422, **{"limit-total": wrong}).errors
    assert "Changed here" in page.submit("Save", **{"limit-total": "12"}).text
    survey = clinic.invite()
    clinic.text(1958, 1, *list(BEST_MEDS.values())[1:])
    result = clinic.survey(survey)["results"]["meds"]
    assert result["scores"]["total"] == 11
    assert "total_low" in [flag["code"] for flag in result["flags"]]


def test_an_added_phrase_raises_an_alert_beside_ours(clinic, admin):
    page, sentence = admin.get("/console/admin/danger-words"), "My toe is OOZING badly"
    assert "safety net with holes" in page.text
    assert "No alert" in page.submit("Try it", sentence=sentence).text
    editing = page.follow("Another emergency")
    assert "bracket" in editing.submit("Save", 422, phrases="(oozing").errors[0]
    editing.submit("Save", phrases="\r\nooz* (badly/a lot)\r\n")
    page.submit("Save numbers", 422, emergency_number="{name}")
    page.submit("Save numbers", emergency_number="112")
    assert "call 112" in page.submit("Try it", sentence=sentence).text
    assert "Urgent alert" in page.submit("Try it", sentence="I have chest pain").text
    assert not clinic.items("alerts")
    assert "call 112" in clinic.text(sentence)
    assert clinic.items("alerts")[0]["reasons"] == ["Words that may mean another emergency"]


def test_our_phrases_can_be_turned_off_and_on_again(admin):
    page = admin.get("/console/admin/danger-words")
    editing = page.follow("Chest pain")
    editing.submit("Save", off=[box["value"] for box in editing.html.select("[name=off]")])
    page.follow("Stroke").submit("Save")
    assert "No alert" in page.submit("Try it", sentence="I have chest pain").text
    page.follow("Chest pain").submit("Save", off=[])
    assert "Urgent alert" in page.submit("Try it", sentence="I have chest pain").text


def test_errors_are_listed_from_the_top_of_the_form_down(clinic):
    page = console(clinic, "admin").get("/console/admin/users/new").submit("Add and get", 422)
    assert page.errors == [
        "Name: Fill this in.",
        "E-mail address: Fill this in.",
        "Role: Choose one of the options.",
    ]
