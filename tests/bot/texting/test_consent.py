import pytest

from tests.support.clinic import JOE, MARIA
from tests.support.texting import answers, tasks


def from_us(clinic):
    return [m.body for m in clinic.twilio.messages if m.sender == "app"]


def ask(clinic, patient="maria"):
    return clinic.request("POST", "surveys", {"patient": patient, "questionnaires": ["meds"]})


@pytest.mark.parametrize("advanced", [False, True])
def test_twilio_confirms_its_own_keywords_so_we_do_not(clinic, advanced):
    clinic.twilio.advanced_opt_out = advanced
    first, second = clinic.invite(), clinic.invite("tsqm")
    clinic.text("STOP")
    assert {clinic.survey(survey)["status"] for survey in (first, second)} == {"opted_out"}
    assert ask(clinic).status_code == 409
    clinic.text("START")
    clinic.wait(days=3)
    assert len(from_us(clinic)) == 1
    assert ask(clinic).status_code == 201
    history = clinic.get("patients/maria")["consent_history"]
    assert [(entry["change"], entry["source"]) for entry in history] == [
        ("consented", "API token tests"),
        ("opted_out", "text (keyword)"),
        ("opted_in", "text"),
    ]


def test_after_an_opt_out_only_start_help_and_danger_are_answered(clinic):
    clinic.invite()
    clinic.text("no me envíen más mensajes")
    assert [clinic.text(body) for body in ("1958", "hello?", "yes")] == [None] * 3
    assert "202-555-0100" in clinic.text("help please")
    assert "911" in clinic.text("I can't breathe")
    assert clinic.get("patients/maria")["opted_out"]
    assert "again" in clinic.text("Start.")
    assert not clinic.get("patients/maria")["opted_out"]


def test_an_opt_out_beside_words_of_danger_holds(clinic):
    survey = clinic.invite()
    reply = clinic.text("Stop texting me, I am going to kill myself")
    assert "988" in reply and "No more texts" in reply
    assert clinic.survey(survey)["status"] == "opted_out"
    assert [alert["severity"] for alert in clinic.items("alerts?patient=maria")] == ["urgent"]


def test_yes_is_an_answer_also_when_twilio_takes_it_for_an_opt_in(clinic):
    survey = clinic.invite()
    clinic.text("1958")
    clinic.twilio.advanced_opt_out = True
    clinic.clock.shift(30)
    clinic.twilio.text(MARIA, "YES")
    assert answers(clinic, survey) == {"q1": 1}


def test_an_opt_out_follows_the_patient_to_a_new_phone(clinic):
    clinic.text("STOP")
    assert clinic.add_patient(phone=JOE)["opted_out"]
    assert ask(clinic).status_code == 409
    clinic.text("START", phone=JOE)
    assert ask(clinic).status_code == 201


def test_a_wrong_number_is_silenced_and_the_right_one_is_not(clinic):
    survey = clinic.invite()
    assert "will not text this number again" in clinic.text("This isn't Maria")
    assert (clinic.survey(survey)["status"], tasks(clinic)) == ("opted_out", ["wrong_number"])
    assert not clinic.add_patient(phone=JOE)["opted_out"]
    clinic.invite()
    assert (len(clinic.received(MARIA)), len(clinic.received(JOE))) == (2, 1)


def test_three_wrong_years_end_it_and_tell_staff(clinic):
    survey = clinic.invite()
    clinic.text(1950, 1951, 1952)
    assert (clinic.survey(survey)["status"], tasks(clinic)) == ("unverified", ["unverified"])


def test_withdrawn_consent_ends_the_survey(clinic):
    survey = clinic.invite()
    clinic.add_patient(consent=False)
    clinic.wait(days=2)
    assert (clinic.survey(survey)["status"], len(clinic.received())) == ("cancelled", 1)
    assert ask(clinic).status_code == 409
