import pytest
import requests

from tests.support.alerts import (
    MOOD,
    STRUGGLING,
    WELL,
    answer,
    link_in,
    mails,
    raise_danger,
)
from tests.support.browser import inspect
from tests.support.clinic import DR_LEE

SIDE_EFFECTS = [5, 5, 6, 1, 2, 2, 3, 2, 6, 6, 5, 3, 3, 5]


@pytest.fixture
def visitor():
    with requests.Session() as session:
        session.trust_env = False
        yield session


def test_opening_the_link_acknowledges_nothing_and_posting_does(clinic, visitor):
    alert = raise_danger(clinic)
    link = link_in(mails(clinic)[0].text)
    visitor.head(link)
    page = visitor.get(link)
    assert clinic.get(f"alerts/{alert['id']}")["status"] == "open"
    assert page.headers["Cache-Control"] == "no-store"
    assert page.headers["Referrer-Policy"] == "no-referrer"
    assert "Dr. Lee (by link)" in visitor.post(link, {"note": "Calling"}).text
    assert clinic.get(f"alerts/{alert['id']}")["acknowledged"]["note"] == "Calling"


def test_the_page_names_nobody_even_when_the_email_did(open_clinic_with, visitor):
    clinic = open_clinic_with(email_detail="full")
    clinic.add_clinician(channels=["email", "text"]), clinic.add_patient()
    survey = answer(clinic, STRUGGLING)
    from_mail = visitor.get(link_in(mails(clinic)[0].text)).text
    from_text = visitor.get(link_in(clinic.received(DR_LEE)[0])).text
    for page in (from_mail, from_text):
        assert "7 of 12" in page and f"/console/results/{survey}" in page
        assert "maria" not in page.lower() and "1958" not in page
    assert "Forgot metformin" in from_mail and "Forgot metformin" not in from_text


def test_a_changed_or_old_link_opens_nothing(clinic, visitor):
    answer(clinic, STRUGGLING)
    link = link_in(mails(clinic)[0].text)
    for changed in (link[:-1], link.replace("-e0-", "-e1-"), link[:-20] + "0" * 20, f"{link}é"):
        assert visitor.get(changed).status_code == visitor.post(changed).status_code == 404
    clinic.wait(days=15)
    assert visitor.get(link).status_code == visitor.post(link).status_code == 410
    assert clinic.items("alerts")[0]["status"] == "open"


def well(clinic):
    answer(clinic, WELL + MOOD[84], "meds", "rand36:mental_health")


def struggling(clinic):
    answer(clinic, MOOD[80], "rand36:mental_health")
    clinic.wait(days=60)
    answer(clinic, STRUGGLING + SIDE_EFFECTS + MOOD[40], "meds", "tsqm", "rand36:mental_health")


def partial(clinic):
    answer(clinic, [2, 2, 2, 4, 1, 2], "meds", "tsqm")
    clinic.wait(days=4)


@pytest.mark.parametrize("story", [well, struggling, partial, raise_danger])
def test_the_email_and_its_page_are_accessible_at_any_width(clinic, tabs, story):
    story(clinic)
    mail, page = mails(clinic)[-1], tabs.open(clinic)
    page.set_content(mail.html)
    inspect(page, f"mail-{story.__name__}")
    page.goto(link_in(mail.text))
    inspect(page, f"link-{story.__name__}")
    if clinic.items("alerts"):
        page.get_by_role("button", name="Acknowledge").click()
        assert "Dr. Lee" in page.get_by_role("status").inner_text()
