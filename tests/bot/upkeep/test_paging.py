"""A clinic in which nobody can be paged is told so, in the same words everywhere."""

import json

import pytest

from bot.records.lines import Line
from tests.support.alerts import add_nurse
from tests.support.campaigns import add_campaign
from tests.support.clinic import DR_LEE
from tests.support.console import console
from tests.support.upkeep import previsit, store_of

NOBODY = "Nobody on call can be paged"


def command(clinic, *words):
    settings = clinic.settings
    mail = {"SMTP_URL": clinic.mailbox.url, "PREVISIT_EMAIL_FROM": "previsit@example.org"}
    mail = mail if settings.smtp_url else {}
    return previsit(*words, **store_of(clinic, PREVISIT_ON_CALL=settings.on_call, **mail))


def doctors_verdict(clinic):
    result = command(clinic, "doctor", "--quick", "--json")
    check = next(c for c in json.loads(result.stdout)["checks"] if c["name"] == "On call")
    assert (check["state"] == "fault") == (result.exit_code == 1 and "On call" in result.stderr)
    return check


def warnings_by_place(clinic):
    cora = console(clinic, "coordinator")
    add_campaign(clinic, status="draft")
    preview = cora.get("/console/campaigns").follow("before").follow("Check and start")
    started = preview.submit("Start the campaign")
    assert clinic.get("campaigns/before")["status"] == "active"
    assert add_campaign(clinic, status="paused")["warnings"] == []
    return {
        "before starting": preview.text,
        "after starting": started.text,
        "API": " ".join(add_campaign(clinic)["warnings"]),
        "banner": cora.get("/console/banner").response.text,
        "status": console(clinic, "admin").get("/console/admin/status").text,
        "list": command(clinic, "campaign", "list").stderr,
        "preview": command(clinic, "campaign", "preview", "before").stderr,
    }


def opt_out(clinic):
    clinic.text("STOP", phone=DR_LEE)


def prove_a_landline(clinic):
    clinic.text("hello", phone=DR_LEE)
    clinic.store.update(Line, DR_LEE, lambda line: line.mark_unreachable("It is a landline."))


@pytest.mark.parametrize(
    ("settings", "lee", "then", "why"),
    [
        ({"on_call": None}, {}, None, "PREVISIT_ON_CALL is not set"),
        ({"on_call": "lea"}, {}, None, "No clinician has the id"),
        ({}, {"email": None, "phone": None}, None, "no phone number"),
        ({"smtp_url": None}, {"phone": None}, None, "no mail server"),
        ({}, {"email": None}, opt_out, "opted out"),
        ({}, {"email": None}, prove_a_landline, "do not arrive"),
    ],
)
def test_it_is_a_fault_everywhere(open_clinic_with, settings, lee, then, why):
    clinic = open_clinic_with(**{"on_call": "lee"} | settings)
    clinic.add_clinician(**lee)
    if then:
        then(clinic)
    check = doctors_verdict(clinic)
    assert check["state"] == "fault" and why in check["detail"]
    assert [place for place, said in warnings_by_place(clinic).items() if NOBODY not in said] == []


@pytest.mark.parametrize(
    ("lee", "then", "state"),
    [
        ({}, None, "ok"),
        ({"email": None}, None, "ok"),
        ({"phone": None}, None, "warning"),
        ({}, opt_out, "warning"),
    ],
)
def test_one_way_to_reach_them_is_no_fault(open_clinic_with, lee, then, state):
    clinic = open_clinic_with(on_call="lee")
    clinic.add_clinician(**lee)
    if then:
        then(clinic)
    assert doctors_verdict(clinic)["state"] == state
    assert [place for place, said in warnings_by_place(clinic).items() if NOBODY in said] == []


def test_cover_counts_only_on_its_days(open_clinic_with):
    clinic = open_clinic_with(on_call="lee")
    add_nurse(clinic)
    away = {"first_day": "2027-02-08", "last_day": "2027-02-08", "cover": "nurse"}
    clinic.add_clinician(email=None, phone=None, away=away)
    assert doctors_verdict(clinic)["state"] == "ok"
    clinic.clock.shift(24 * 3600)
    assert doctors_verdict(clinic)["state"] == "fault"


def test_an_answer_with_warnings_can_be_put_back_whole(clinic):
    saved = add_campaign(clinic)
    assert saved["warnings"] and clinic.api("PUT", "campaigns/before", saved) == saved
