import pytest

from bot.records.clinicians import Away, Clinician
from tests.support.alerts import NURSE, WELL, add_nurse, answer, mails, raise_danger
from tests.support.clinic import DR_LEE


def away(cover, first="2027-02-08", last="2027-02-09"):
    return {"first_day": first, "last_day": last, "cover": cover}


def test_cover_gets_results_and_alerts_for_those_days_only(clinic):
    add_nurse(clinic), clinic.add_clinician(away=away("nurse"))
    answer(clinic, WELL)
    alert = raise_danger(clinic)
    assert len(mails(clinic, "nurse")) == 2 and len(clinic.received(NURSE)) == 1
    assert mails(clinic) == clinic.received(DR_LEE) == []
    clinic.api("POST", f"alerts/{alert['id']}/resolve")
    clinic.wait(days=2)
    answer(clinic, WELL)
    assert len(mails(clinic)) == 1


def test_cover_may_be_mutual_only_on_different_days(clinic):
    add_nurse(clinic, away=away("lee"))
    body = {"name": "Dr. Lee", "away": away("nurse", "2027-02-09", "2027-02-12")}
    assert clinic.request("PUT", "clinicians/lee", body).status_code // 100 == 4
    clinic.add_clinician(away=away("nurse", "2027-02-10", "2027-02-12"))


def test_a_circle_of_cover_that_got_stored_loses_nothing(clinic):
    add_nurse(clinic, away=away("lee"))
    clinic.store.update(Clinician, "lee", lambda c: setattr(c, "away", Away(**away("nurse"))))
    raise_danger(clinic)
    assert len(mails(clinic)) == 1


@pytest.mark.parametrize(
    ("choices", "field"),
    [
        ({"channels": ["text"]}, "channels"),
        ({"channels": []}, "channels"),
        ({"notify": "digest"}, "notify"),
        ({"digest_at": "25:00"}, "digest_at"),
        ({"away": away("new")}, "away.cover"),
        ({"away": away("nobody")}, "away.cover"),
        ({"away": away("lee", last="2027-01-01")}, "away.last_day"),
    ],
)
def test_choices_that_cannot_be_met_are_refused(clinic, choices, field):
    response = clinic.request("PUT", "clinicians/new", {"name": "Dr. New", **choices})
    assert response.status_code // 100 == 4 and field in response.text
