"""Caregivers, parents, shared and former numbers, and replies to staff."""

import json

import pytest

from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.texting.staff_requests import text_patient
from flows.catalog import build_questionnaire
from tests.support.clinic import JOE, MARIA
from tests.support.people import NEW, SUSAN, book, couple, open_tasks, survey_is_refused
from tests.support.webform import EVERY_KIND

RECALL = "medication-review:recall"


def exported(clinic, patient="maria"):
    return clinic.get(f"patients/{patient}/export")


def test_a_patient_with_no_phone_is_reached_through_their_caregiver(clinic):
    clinic.add_patient(phone=None)
    book(clinic)
    assert survey_is_refused(clinic)
    clinic.add_patient(phone=None, caregiver=SUSAN | {"consent": False})
    assert survey_is_refused(clinic)
    clinic.add_patient(phone=None, caregiver=SUSAN, preferred_name="Mia")
    clinic.work()
    (invitation,) = clinic.received(JOE)
    assert invitation.startswith("Hi Susan,") and "the year Mia was born" in invitation
    assert "we mean Mia" in clinic.text("1958", phone=JOE)
    assert clinic.text("1", phone=JOE).startswith("About Mia:")
    file = exported(clinic)
    assert file["details"]["caregiver"]["name"] == "Susan Lee"
    assert file["surveys"][0]["answered_by"] == "caregiver" and len(file["messages"]) == 5
    assert {"phone", "caregiver"} <= {source["fact"] for source in file["sources"]}


def test_a_survey_follows_to_a_new_caregiver(clinic):
    clinic.add_patient()
    book(clinic)
    clinic.add_patient(caregiver=SUSAN)
    clinic.wait(days=3)
    assert len(clinic.received()) == 1 and "about Maria" in clinic.received(JOE)[0]


def test_erasure_takes_the_caregivers_texts_too(clinic):
    clinic.add_patient(caregiver=SUSAN)
    clinic.invite()
    clinic.add_patient(caregiver=SUSAN | {"phone": NEW})
    clinic.invite()
    clinic.api("DELETE", "patients/maria")
    assert clinic.items("messages") == []


@pytest.mark.parametrize(("born", "is_child"), [("2009-02-09", True), ("2009-02-08", False)])
def test_a_childs_invitation_speaks_to_a_parent(clinic, born, is_child):
    clinic.add_patient("theo", birth_date=born)
    survey = clinic.invite(patient="theo")
    assert ("the year Theo was born" in clinic.received()[0]) == is_child
    assert clinic.survey(survey)["answered_by"] == ("caregiver" if is_child else "patient")


@pytest.mark.parametrize(
    ("texts", "answered_by", "changed_hands"),
    [
        (["This is her daughter Susan", "1958", 1, 1, 1, 1], "caregiver", False),
        (["This is her daughter. 1958", 1, 1, 1, 1], "caregiver", False),
        (["1958", 1, "this is not Maria, it's her son", 1, 1, 1], "caregiver", True),
        (["1958", 1, 1, 1, 1, "This is her daughter Susan"], "caregiver", True),
        (["This is her daughter", "this is Maria", "1958", 1, 1, 1, 1], "patient", False),
        (["This is her daughter", "1958", 1, "this is Maria", 1, 1, 1], "caregiver", True),
    ],
)
def test_somebody_who_answers_for_the_patient_goes_on(clinic, texts, answered_by, changed_hands):
    clinic.add_patient()
    survey = clinic.invite(RECALL)
    clinic.text(*texts)
    found = clinic.survey(survey)
    assert (found["status"], found["answered_by"]) == ("completed", answered_by)
    assert clinic.store.get(Survey, survey).conversation.changed_hands == changed_hands


def test_what_they_say_besides_reaches_staff(clinic):
    clinic.add_patient()
    clinic.invite()
    answer = clinic.text("This is her daughter, she has been very confused since Monday")
    assert "988" in answer and "the year Maria was born" in answer
    assert open_tasks(clinic) == ["unread"]


@pytest.mark.parametrize("words", ["This is Joe. I took all my pills", "I took all my pills"])
def test_danger_on_a_shared_phone_names_everyone(clinic, words):
    couple(clinic)
    clinic.invite()
    clinic.text("1958", words)
    (alert,) = clinic.items("alerts")
    assert alert["patients"] == ["maria", "joe"]
    clinic.api("POST", f"alerts/{alert['id']}/acknowledge")
    clinic.api("DELETE", "patients/joe")
    hers = [m["certain"] for m in exported(clinic)["messages"] if m["body"] == words]
    assert hers == ([] if "Joe" in words else [False])


def test_a_sentence_that_names_the_other_patient_may_be_theirs(clinic):
    couple(clinic)
    clinic.invite()
    clinic.text("1958", "Joe here, my ankles are swollen again")
    assert clinic.items("tasks")[0]["patients"] == ["maria", "joe"]


def test_words_that_follow_an_unsure_text_are_unsure_too(clinic):
    couple(clinic)
    clinic.invite()
    clinic.text("1958", "I took all my pills", "It was the white ones from the kitchen")
    assert [text["certain"] for text in exported(clinic)["messages"]][-2] is False


def test_nothing_of_an_erased_patient_stays_in_the_others_export(clinic):
    couple(clinic)
    book(clinic)
    book(clinic, "joe")
    clinic.wait(days=2, hours=1)
    assert "Joe" in clinic.text("C")
    assert "Joe" not in json.dumps(exported(clinic))
    clinic.api("DELETE", "patients/joe")
    assert "joe" not in json.dumps([exported(clinic), clinic.items("messages")]).lower()


@pytest.mark.parametrize("next_owner", [False, True])
def test_danger_from_a_former_number_names_whose_it_was(clinic, next_owner):
    clinic.add_clinician()
    clinic.add_patient()
    clinic.add_patient(phone=NEW)
    if next_owner:
        clinic.add_patient("joe")
    clinic.text("I have chest pain")
    clinic.work()
    (alert,) = clinic.items("alerts")
    assert alert["patients"] == ["joe"] * next_owner + ["maria"] and alert["phone"] == MARIA
    assert {told["clinician"] for told in alert["notified"]} == {"lee"}
    assert exported(clinic)["messages"] == []


@pytest.mark.parametrize("with_survey", [False, True])
def test_a_reply_to_staff_gets_no_brush_off(clinic, with_survey):
    clinic.add_patient()
    if with_survey:
        clinic.invite()
        clinic.text("1958")
    maria = clinic.store.get(Patient, "maria")
    text_patient(clinic.clinic, maria, "Did the new pills arrive?", "Ana")
    clinic.wait(minutes=5)
    assert clinic.text("no") is None
    for words in ["the pharmacy says it is out of stock", "can you send it somewhere else"] * 3:
        answer = clinic.text(words)
        assert "Your reply goes to our staff" in answer and "988" in answer
    assert len(clinic.items("tasks")[0]["messages"]) == 7


def is_silenced(clinic, patient="maria"):
    return clinic.get(f"patients/{patient}")["opted_out"]


@pytest.mark.parametrize("words", ["I'm not Maria I'm Joe", "no soy María soy Joe"])
def test_another_patient_on_the_phone_is_no_wrong_number(clinic, words):
    couple(clinic)
    clinic.invite()
    assert "These questions are for Maria" in clinic.text(words)
    assert not is_silenced(clinic) and open_tasks(clinic) == ["unread"]


@pytest.mark.parametrize("words", ["This is Joe", "soy Joe", "Joe here", "I'm not Maria I'm Joe"])
def test_another_patient_who_goes_on_is_a_proxy(clinic, words):
    couple(clinic)
    survey = clinic.invite()
    assert "About Maria" in clinic.text(words, "1958", 1)
    assert clinic.survey(survey)["answered_by"] == "caregiver"


def test_another_patients_name_and_year_cost_no_try(clinic):
    couple(clinic)
    clinic.invite()
    assert "for Maria" in clinic.text("This is Joe, 1955")


@pytest.mark.parametrize(
    ("words", "is_wrong"),
    [
        ("This is Susan not Maria", False),
        ("no soy María soy Susan", False),
        ("soy Susan, no María", False),
        ("I'm not Maria", False),
        ("I'm not Susan", True),
        ("this is Bob, not Maria", True),
        ("I'm not Maria, wrong number", True),
    ],
)
def test_a_caregiver_is_not_the_patient(clinic, words, is_wrong):
    clinic.add_patient(caregiver=SUSAN)
    clinic.invite()
    clinic.text(words, phone=JOE)
    assert ("wrong_number" in open_tasks(clinic)) == is_wrong
    assert is_wrong or "we mean Maria" in clinic.text("1958", phone=JOE)


@pytest.mark.parametrize("words", ["I'm not Theo I'm the foster mom", "This is Dana, not Theo"])
def test_a_parent_is_not_the_child(clinic, words):
    clinic.add_patient("theo", birth_date="2018-01-05")
    clinic.invite(patient="theo")
    clinic.text(words)
    assert not is_silenced(clinic, "theo") and "we mean Theo" in clinic.text("2018")


def test_a_nickname_goes_to_staff(clinic):
    clinic.add_patient()
    survey = clinic.invite()
    clinic.text("I'm not Maria I go by Mia")
    assert open_tasks(clinic) == ["unread"] and clinic.survey(survey)["answered_by"] == "patient"


@pytest.mark.parametrize("words", ["I'm not Maria", "this is Bob, not Maria"])
def test_a_stranger_on_a_couples_phone_is_a_wrong_number(clinic, words):
    couple(clinic)
    clinic.invite()
    clinic.text(words)
    assert is_silenced(clinic)


@pytest.mark.parametrize("before", [[], ["1958"], ["1958", 1, 1, 1, 1]])
@pytest.mark.parametrize(
    "words",
    [
        *("soy su hija, agonizando", "soy su hija, empeoró", "soy María sangrando"),
        *("Soy María mareada", "This is her daughter. Seizure", "This is her daughter in ICU"),
        *("This is Maria, bleeding", "soy su hija, está grave"),
    ],
)
def test_a_word_beside_an_introduction_is_a_sentence(clinic, before, words):
    clinic.add_patient()
    clinic.invite(RECALL)
    for text in before:
        clinic.text(text)
    assert "911" in clinic.text(words) and open_tasks(clinic) == ["unread"]


def test_free_text_beside_an_introduction_is_read(clinic):
    clinic.add_patient()
    clinic.clinic.library.save(build_questionnaire(EVERY_KIND, source="kinds.yaml"))
    clinic.invite("kinds")
    clinic.text("1958", "skip", "skip", "skip")
    assert "911" in clinic.text("This is her son. Stopped insulin")
    assert open_tasks(clinic) == ["unread"]


@pytest.mark.parametrize("words", ["this is her daughter emergency", "soy su hija emergencia"])
def test_danger_beside_an_introduction_raises_an_alert(clinic, words):
    clinic.add_patient()
    clinic.invite()
    assert "911" in clinic.text(words) and len(clinic.items("alerts")) == 1


@pytest.mark.parametrize(
    "texts",
    [
        ["soy maria zelaya, 1958"],
        ["This is her son, born in 1958"],
        ["This is her son, español", "1958"],
        ["1958", "This is her son, skip"],
    ],
)
def test_a_surname_year_or_command_beside_an_introduction_needs_nobody(clinic, texts):
    clinic.add_patient(last_name="Zelaya")
    survey = clinic.invite(RECALL)
    clinic.text(*texts)
    assert clinic.survey(survey)["status"] == "in_progress" and open_tasks(clinic) == []


@pytest.mark.parametrize("before", [["This is her daughter"], ["1958"], ["1958", 1, 1, 1, 1]])
@pytest.mark.parametrize("words", ["I'm not Maria so I don't know", "no soy María"])
def test_one_whom_we_accepted_is_no_wrong_number(clinic, before, words):
    clinic.add_patient()
    survey = clinic.invite(RECALL)
    clinic.text(*before, words)
    assert not is_silenced(clinic) and open_tasks(clinic) == ["unread"]
    assert clinic.survey(survey)["answered_by"] == "caregiver"


@pytest.mark.parametrize(
    "words",
    [
        *("no soy María, mi esposa ya descansa con Dios", "This isn't Maria. Mom is in the ICU"),
        *("No soy María, mi mamá está internada", "I'm not Maria, she's asleep"),
        *("This is not Maria, I'm married to her", "no soy María, está dormida"),
        "I'm not Maria I go by Mia and my foot is black",
    ],
)
def test_a_disowning_from_family_reaches_staff(clinic, words):
    clinic.add_patient()
    clinic.invite()
    assert "911" in clinic.text(words)
    assert not is_silenced(clinic) and "unread" in open_tasks(clinic)


@pytest.mark.parametrize(
    "words",
    [
        *(
            "I'm not Maria, I don't know her",
            "I'm not Maria, who is she",
            "I'm not Maria I'm a kid",
        ),
        *("no soy María, no la conozco", "no soy María, está equivocado"),
    ],
)
def test_a_disowning_from_a_stranger_silences(clinic, words):
    clinic.add_patient()
    clinic.invite()
    clinic.text(words)
    assert is_silenced(clinic)


@pytest.mark.parametrize(
    ("words", "tasks"),
    [
        *((words, ["wrong_number"]) for words in ("I'm not Nina", "no soy nina", "No Nina here")),
        ("this is nina, not Maria", []),
    ],
)
def test_a_caregivers_name_wins_over_a_listed_word(clinic, words, tasks):
    clinic.add_patient(caregiver=SUSAN | {"name": "Nina Lee"})
    clinic.invite()
    clinic.text(words, phone=JOE)
    assert [kind for kind in open_tasks(clinic) if kind != "unread" or not tasks] == tasks


def test_a_caregiver_who_signs_stays_the_caregiver(clinic):
    clinic.add_patient(caregiver=SUSAN | {"name": "Nina Lee"})
    survey = clinic.invite()
    clinic.text("Nina here", phone=JOE)
    assert clinic.store.get(Survey, survey).conversation.proxy.relationship == "daughter"


@pytest.mark.parametrize(
    "words",
    [
        "No soy Maria, ahorita le aviso",
        "No soy Maria pero yo le digo",
        "Not Maria, I just handle her appointments",
        "I'm not Maria but I can pass it along",
    ],
)
def test_one_who_offers_to_pass_it_on_is_no_wrong_number(clinic, words):
    clinic.add_patient()
    clinic.invite()
    clinic.text(words)
    assert not clinic.get("patients/maria")["opted_out"] and open_tasks(clinic) == ["unread"]
