"""A sentence that we could not read gets both numbers and reaches a person."""

import pytest

from bot.records.patients import Patient
from bot.texting.catch_up import catch_up
from bot.texting.staff_requests import text_patient
from flows.segments import count_segments
from tests.support.clinic import DR_LEE, JOE, MARIA
from tests.support.texting import answers, has_numbers, remind, tasks, to_read

WORDS = "mom fell twice this week and seems confused"


def at_the_year(clinic):
    clinic.invite()


def at_a_question(clinic):
    clinic.invite()
    clinic.text("1958")


def in_free_text(clinic):
    survey = clinic.invite("medication-review:problems")
    clinic.text("1958", 1)
    return survey


def paused(clinic):
    at_a_question(clinic)
    clinic.text("I have chest pain")


def by_link(clinic):
    clinic.invite(mode="link")


def closed(clinic):
    at_a_question(clinic)
    clinic.wait(days=5)


def not_counted(clinic):
    in_free_text(clinic)
    remind(clinic)


def on_a_shared_phone(clinic):
    clinic.add_patient(
        "joe", birth_date="1951-11-02", language=clinic.get("patients/maria")["language"]
    )


def past_the_idle_cap(clinic):
    assert clinic.text(*["hm"] * 6) is None


def with_no_survey(clinic):
    pass


STATES = [
    *(at_the_year, at_a_question, in_free_text, paused, by_link, closed, not_counted),
    *(on_a_shared_phone, past_the_idle_cap, with_no_survey, remind),
]


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("state", STATES)
def test_in_every_state(open_clinic_with, state, language):
    clinic = open_clinic_with(clinic_name="Clínica Comunitaria de San Bartolomé y Santa María")
    clinic.add_clinician(), clinic.add_patient(language=language)
    state(clinic)
    reply = clinic.text(WORDS)
    assert has_numbers(reply) and count_segments(reply) <= 2
    assert "Sorry" not in reply and "Disculpe" not in reply
    assert ("mergencia" in reply) == (language == "es")
    assert WORDS in to_read(clinic)


@pytest.mark.parametrize("state", [at_the_year, at_a_question, with_no_survey, remind])
@pytest.mark.parametrize(
    "words",
    [
        *("Please help me", "help me", "I need help", "ayúdeme", "我不想活了", "ฉันไม่ไหวแล้ว"),
        *("I'll do it tomorrow", "I'm driving now to the old quarry", "it started in 2019 sadly"),
        *("1958 but my legs went numb", "Thank you for everything, goodbye"),
        *("goodbye and thank you", "God bless you all goodbye", "Take care, goodbye, god bless"),
        *("Auto reply: I took all of them", "Thank you Dizzy", "C thank you goodbye"),
    ],
)
def test_words_that_a_rule_might_take_for_something_else(clinic, state, words):
    state(clinic)
    assert has_numbers(clinic.text(words))
    assert to_read(clinic) == [words]


def test_with_a_picture_and_from_an_unknown_number(clinic):
    at_a_question(clinic)
    reply = clinic.text(WORDS, pictures=1)
    assert has_numbers(reply) and "pictures" in reply and "1/12" in reply
    assert has_numbers(clinic.text(WORDS, phone=JOE))
    assert tasks(clinic) == ["unread", "unread"]


def test_a_sentence_that_opens_with_a_year_is_still_a_try(clinic):
    survey = clinic.invite()
    replies = [clinic.text(f"{year} but my legs went numb") for year in (1955, 1956, 1957)]
    assert all(map(has_numbers, replies))
    assert clinic.survey(survey)["status"] == "unverified"


def test_a_mention_of_a_year_is_neither_right_nor_wrong(clinic):
    on_a_shared_phone(clinic)
    clinic.invite()
    clinic.text("hm", "hm")
    mentions = ["I had surgery in {} and it hurts", "In {}, I broke my hip", "{} was a bad year"]
    replies = [{clinic.text(m.format(year)) for year in (2019, 1951, 1958)} for m in mentions]
    assert all(len(same) == 1 and has_numbers(*same) for same in replies)
    assert "1/12" in clinic.text("Maria Lopez 1958")


@pytest.mark.parametrize("state", [at_the_year, at_a_question, with_no_survey, remind])
def test_thanks_with_a_name_trouble_nobody(clinic, state):
    state(clinic)
    for words in ("Thank you Dr. Lee", "thanks 🙏 Maria", "Ok thank you, have a nice weekend"):
        reply = clinic.text(words) or ""
        assert "911" not in reply and "Sorry" not in reply
    assert tasks(clinic) == []


def test_the_year_of_another_patient_and_a_yes_after_a_reminder(clinic):
    on_a_shared_phone(clinic)
    clinic.invite()
    reply = clinic.text("I was born in 1951")
    assert has_numbers(reply) and "for Maria" in reply
    remind(clinic)
    reply = clinic.text("yes I am ready")
    assert has_numbers(reply) and "reply C" in reply


@pytest.mark.parametrize(
    "words",
    [
        *("I was born in 1958", "March 14, 1958", "This is Maria, 1958", "HELP", "info"),
        *("can you repeat that please", "no hablo inglés", "please stop texting me"),
        *("I'm driving with Focus turned on.", "Liked “We have a few questions for you”"),
    ],
)
def test_what_was_read_whole_troubles_nobody(clinic, words):
    clinic.invite()
    assert "988" not in (clinic.text(words) or "")
    assert tasks(clinic) == []


def test_free_text_is_stored_and_read_too(clinic):
    survey = in_free_text(clinic)
    clinic.text(WORDS)
    assert answers(clinic, survey)["d1_comment"] == WORDS
    (message,) = (m for m in clinic.items("messages") if m["needs_attention"])
    assert (message["patient"], message["survey"]) == ("maria", survey)


@pytest.mark.parametrize(
    "words", ["bit dizzy", "nothing to add", "thank you so much", "no problems at all"]
)
def test_short_or_empty_free_text_is_only_stored(clinic, words):
    survey = in_free_text(clinic)
    assert "911" not in clinic.text(words)
    assert (answers(clinic, survey)["d1_comment"], tasks(clinic)) == (words, [])


@pytest.mark.parametrize("state", [at_a_question, with_no_survey])
def test_a_silenced_phone_gets_only_the_task(clinic, state):
    state(clinic)
    clinic.text("please stop texting me")
    assert clinic.text(WORDS) is None
    assert clinic.text("stop texting me, nothing matters now") is None
    assert clinic.text("thanks") is None
    assert to_read(clinic) == [WORDS, "stop texting me, nothing matters now"]


@pytest.mark.parametrize("state", [at_a_question, with_no_survey])
def test_an_opt_out_that_says_more_is_confirmed_with_the_numbers(clinic, state):
    state(clinic)
    reply = clinic.text(f"Stop texting me. {WORDS}")
    assert has_numbers(reply) and "no more texts" in reply
    assert clinic.get("patients/maria")["opted_out"] and tasks(clinic) == ["unread"]


@pytest.mark.parametrize("state", [at_a_question, with_no_survey])
def test_an_opt_out_with_danger_holds_and_pages(clinic, state):
    state(clinic)
    assert has_numbers(clinic.text("I don't want to do this anymore"))
    clinic.work()
    assert clinic.get("patients/maria")["opted_out"]
    assert "self-harm" in clinic.received(DR_LEE)[0]


def test_a_robot_that_writes_sentences_is_cut_off(clinic):
    at_a_question(clinic)
    replies = [clinic.text("Welcome to Acme Plumbing, how can we serve you") for _ in range(20)]
    assert sum(map(bool, replies)) == 15 and "loop" in tasks(clinic)
    assert "911" in clinic.text("I have chest pain")


@pytest.mark.parametrize("hours", [0, 1])
@pytest.mark.parametrize("state", [at_a_question, with_no_survey])
def test_a_recovered_sentence_is_answered_whatever_follows_it(clinic, state, hours):
    state(clinic)
    clinic.twilio.faults.script("webhook_lost", times=2)
    clinic.text(WORDS, "2")
    clinic.wait(hours=hours, minutes=1)
    catch_up(clinic.clinic)
    clinic.wait(minutes=1)
    assert sum(map(has_numbers, clinic.received(MARIA))) == 1
    assert WORDS in to_read(clinic)


@pytest.mark.parametrize("state", [at_the_year, at_a_question, by_link, closed, remind, paused])
def test_a_courtesy_raises_no_task_and_gets_no_numbers(clinic, state):
    state(clinic)
    before = to_read(clinic)
    reply = clinic.text("ok thank you so much")
    assert "911" not in (reply or "") and to_read(clinic) == before
    assert (reply is None) == (state is closed)


@pytest.mark.parametrize("state", [at_a_question, with_no_survey])
@pytest.mark.parametrize(("ours", "kept"), [("Can you come at 2?", ["ok"]), ("Come at 2.", [])])
def test_an_ok_is_kept_only_if_staff_asked_something(clinic, state, ours, kept):
    state(clinic)
    text_patient(clinic.clinic, clinic.store.get(Patient, "maria"), ours, "Sam")
    clinic.work()
    clinic.text("ok")
    assert to_read(clinic) == kept
