from tests.support.alerts import add_nurse
from tests.support.console import console


def settings_page(clinic):
    add_nurse(clinic)
    return console(clinic, "clinician").get("/console/notifications")


def test_choices_and_cover_are_saved_apart(clinic):
    page = settings_page(clinic)
    page = page.submit(
        "Save my cover", first_day="2027-02-10", last_day="2027-02-12", cover="nurse"
    )
    page = page.submit("Save my choices", notify="digest", digest_at="06:30", channels=["text"])

    lee = clinic.get("clinicians/lee")
    assert (lee["notify"], lee["digest_at"], lee["channels"]) == ("digest", "06:30", ["text"])
    assert "Nurse Okafor covers for you from Wed Feb 10 to Fri Feb 12" in page.text
    nurse = console(clinic, "clinician", email="nurse@example.org", clinician="nurse")
    assert "You cover for Dr. Lee" in nurse.get("/console/notifications").text
    page.submit("End the cover")
    assert clinic.get("clinicians/lee") == lee | {"away": None}


def test_what_could_not_be_met_is_refused_beside_its_field(clinic):
    page = settings_page(clinic)
    before = clinic.get("clinicians/lee")
    cover = {"first_day": "2027-02-10", "last_day": "2027-02-12", "cover": "nurse"}
    for button, fields, label in [
        ("Save my choices", {"channels": []}, "How do you want them?"),
        ("Save my choices", {"channels": ["text"], "phone": ""}, "How do you want them?"),
        ("Save my choices", {"email": ""}, "E-mail address"),
        ("Save my choices", {"phone": "12"}, "Mobile phone"),
        ("Save my cover", cover | {"cover": ""}, "Who covers?"),
        ("Save my cover", cover | {"last_day": "2027-02-09"}, "Last day away"),
        (
            "Save my cover",
            cover | {"first_day": "2027-01-01", "last_day": "2027-01-02"},
            "Last day",
        ),
    ]:
        [error] = page.submit(button, 422, **fields).errors
        assert error.startswith(label)
    assert clinic.get("clinicians/lee") == before


def test_a_user_who_is_no_clinician_is_told_so(clinic):
    admin = console(clinic, "admin")
    assert "not linked to a clinician" in admin.get("/console/notifications").text
    admin.post("/console/notifications/end-cover", status=404)
