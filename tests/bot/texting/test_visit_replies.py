"""What patients answer to a reminder, and what staff then see."""

import pytest

from bot.records.patients import Patient
from bot.texting.staff_requests import text_patient
from tests.support.campaigns import add_campaign, book
from tests.support.clinic import JOE, MARIA
from tests.support.texting import answers, has_numbers, tasks, to_read

CANCEL = "Please cancel my appointment"


@pytest.fixture(autouse=True)
def maria(clinic):
    clinic.add_clinician()
    clinic.add_patient()
    add_campaign(clinic, survey_before="10m", reminder_before="2d")


def remind_of(clinic, *times):
    for number, time in enumerate(times, 1):
        book(clinic, f"02-09 {time}", f"v{number}")
    clinic.wait(minutes=1)


@pytest.fixture
def couple(clinic):
    clinic.add_patient("joe", birth_date="1951-11-02")
    remind_of(clinic, "12:00")
    book(clinic, "02-09 13:00", "v2", "joe")
    clinic.wait(minutes=1)


def replies(clinic):
    visits = sorted(clinic.items("appointments"), key=lambda visit: visit["id"])
    return [visit["reply"] for visit in visits]


def open_tasks(clinic):
    return sorted((task["kind"], task["appointment"]) for task in clinic.items("tasks"))


@pytest.mark.parametrize("word", ["Y", "yes", "Yes, thank you", "C"])
def test_yes_confirms_all_of_the_day(clinic, word):
    remind_of(clinic, "12:00", "15:00")
    assert clinic.text(word) == "Thank you. Confirmed: Tue Feb 9, 12:00 PM and 3:00 PM."
    assert (replies(clinic), tasks(clinic)) == (["confirmed"] * 2, [])


def test_no_is_asked_about_and_reaches_staff(clinic):
    remind_of(clinic, "12:00")
    assert "reply C to confirm" in clinic.text("no")
    assert (replies(clinic), to_read(clinic)) == ([None], ["no"])


@pytest.mark.parametrize("words", ["yes", "ok thanks, see you"])
def test_agreeing_to_our_call_is_no_change_of_mind(clinic, words):
    remind_of(clinic, "12:00")
    clinic.text("R", words)
    assert replies(clinic) == ["reschedule"]


def test_a_wish_to_cancel_and_a_change_of_mind(clinic):
    remind_of(clinic, "12:00")
    assert "your visit stays on Tue Feb 9" in clinic.text("C", CANCEL)
    assert (replies(clinic), open_tasks(clinic)) == (
        ["cancel_requested"],
        [("cancel_request", "v1")],
    )
    assert clinic.get("appointments/v1")["status"] == "booked"
    assert not clinic.get("patients/maria")["opted_out"]
    assert "is confirmed" in clinic.text("I can come after all")
    (task,) = clinic.items("tasks")
    assert "since confirmed" in task["advice"] and len(task["messages"]) == 2
    clinic.text("sorry can't make it after all")
    (task,) = clinic.items("tasks")
    assert (replies(clinic), task["kind"]) == (["reschedule"], "reschedule")
    assert "asks for a new time" in task["advice"]


def test_a_reason_is_handed_to_staff_with_the_numbers(clinic):
    remind_of(clinic, "12:00")
    answer = clinic.text(words := "Can't make it, I have the flu")
    assert has_numbers(answer) and "We will call you" in answer
    assert (replies(clinic), to_read(clinic)) == (["reschedule"], [words])


def test_r_for_several_asks_which_and_staff_hear_at_once(clinic):
    remind_of(clinic, "12:00", "12:00", "15:00")
    assert clinic.text("R").splitlines()[1:] == [
        "R1 for Maria, Tue Feb 9, 12:00 PM (2 visits)",
        "R2 for Maria, Tue Feb 9, 3:00 PM",
        "BOTH for both",
    ]
    assert open_tasks(clinic) == [("reschedule", None)]
    clinic.text("2")
    assert open_tasks(clinic) == [("reschedule", "v3")]
    assert "Which visit" in clinic.text("C")
    assert replies(clinic) == [None, None, "reschedule"]


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["C1 C2"], ["confirmed", "confirmed"]),
        (["C1 R2"], ["confirmed", "reschedule"]),
        (["C both"], ["confirmed", "confirmed"]),
        (["C", "both"], ["confirmed", "confirmed"]),
        (["yes", "Joe"], [None, "confirmed"]),
        (["R", "all"], ["reschedule", "reschedule"]),
        (["Joe can't make it"], [None, "reschedule"]),
        ([CANCEL, "X2"], [None, "cancel_requested"]),
        ([CANCEL, "x1 and x2"], ["cancel_requested", "cancel_requested"]),
        ([CANCEL, "yes"], [None, None]),
        (["yes"], [None, None]),
        (["both"], [None, None]),
        (["C7"], [None, None]),
        (["C1 R7"], [None, None]),
    ],
)
def test_a_couple(clinic, couple, texts, expected):
    answer = clinic.text(*texts)
    assert replies(clinic) == expected
    assert all(name in answer for name, got in zip(["Maria", "Joe"], expected, strict=True) if got)


def test_in_spanish(clinic):
    clinic.add_patient(language="es")
    remind_of(clinic, "12:00", "13:00", "15:00")
    assert "TODAS" in clinic.text("Por favor cancele mi cita")
    assert "Le llamaremos" in clinic.text("TODAS")
    assert replies(clinic) == ["cancel_requested"] * 3


def test_a_reply_to_a_reminder_that_no_longer_holds_goes_to_staff(clinic):
    remind_of(clinic, "12:00")
    book(clinic, "02-09 16:00")
    assert "has changed" in clinic.text("C")
    assert (replies(clinic), to_read(clinic)) == ([None], ["C"])


def test_cancel_alone_opts_out_and_marks_the_day(clinic):
    remind_of(clinic, "12:00", "15:00")
    clinic.text("CANCEL")
    assert (replies(clinic), tasks(clinic)) == (["cancel_requested"] * 2, ["cancel_word"])


def test_cancel_alone_from_a_couple_marks_nothing(clinic, couple):
    clinic.text("CANCEL")
    assert (replies(clinic), open_tasks(clinic)) == ([None, None], [("cancel_word", None)])


def test_a_wish_before_any_reminder_gives_no_visit_away(clinic):
    book(clinic, "02-19 12:00")
    clinic.invite()
    answer = clinic.text(CANCEL)
    assert "We will call you" in answer and "year you were born" in answer and "Feb" not in answer
    assert (replies(clinic), open_tasks(clinic)) == (
        ["cancel_requested"],
        [("cancel_request", "v1")],
    )
    assert "Feb" not in clinic.text("I can come after all")
    assert "since confirmed" in clinic.items("tasks")[0]["advice"]
    clinic.wait(days=10)
    assert sum("Feb 19" in text for text in clinic.received()) == 1


def test_a_wish_in_a_survey_is_not_put_on_another_patients_reminder(clinic):
    clinic.add_patient("joe", birth_date="1951-11-02")
    remind_of(clinic, "12:00")
    book(clinic, "02-19 12:00", "v2", "joe")
    clinic.invite(patient="joe")
    clinic.text("1951", CANCEL)
    assert (replies(clinic), open_tasks(clinic)) == ([None, None], [("cancel_request", None)])


def test_free_text_stays_an_answer_unless_it_names_the_visit(clinic):
    book(clinic, "02-19 12:00")
    survey = clinic.invite("medication-review:problems")
    clinic.text("1958", 1, "I need to reschedule my appointment", "I can't make it")
    assert answers(clinic, survey)["d1_comment"] == "I can't make it"
    assert replies(clinic) == ["reschedule"]


@pytest.mark.parametrize("words", ["R", CANCEL, "CANCEL"])
@pytest.mark.parametrize("other", ["02-10 09:00", "02-19 12:00"])
def test_a_reply_to_a_cancellation_is_not_put_on_another_visit(clinic, words, other):
    remind_of(clinic, "12:00")
    book(clinic, other, "v2", type="no reminder")
    clinic.wait(minutes=1)
    add_campaign(clinic, survey_before="10m", reminder_before="2d", visit_types=["other"])
    book(clinic, "02-09 12:00", status="cancelled")
    clinic.wait(minutes=10)
    clinic.text(words)
    assert replies(clinic) == [None, None] and tasks(clinic)


def test_a_stranger_has_no_visit_to_cancel(clinic):
    assert has_numbers(clinic.text(CANCEL, phone="+12025550177"))
    assert tasks(clinic) == ["unread"]


@pytest.mark.parametrize("fields", [{"deceased": True}, {"consent": False}, {"phone": JOE}])
def test_one_who_may_not_be_texted_is_never_named(clinic, couple, fields):
    clinic.add_patient("joe", birth_date="1951-11-02", **fields)
    said = [clinic.text(words) or "" for words in ("C2", "Joe", "C for Joe", "C")]
    assert not any("Joe" in text or "1:00" in text for text in said)
    assert replies(clinic) == ["confirmed", None]


def test_a_death_in_doubt_hides_the_visit(clinic, couple):
    clinic.store.update(Patient, "joe", lambda joe: joe.doubt("death", clinic.clinic.now()))
    assert "Joe" not in clinic.text("C")
    assert replies(clinic) == ["confirmed", None]


def test_a_widow_who_cancels_may_mean_his_visit(clinic, couple):
    clinic.add_patient("joe", birth_date="1951-11-02", deceased=True)
    assert "Feb" not in clinic.text("Please cancel the appointment")
    assert replies(clinic) == [None, None] and ("cancel_request", None) in open_tasks(clinic)


@pytest.mark.parametrize(
    ("words", "kind"),
    [
        ("Please cancel my appointment for March 3", "cancel_request"),
        ("I can't make my appointment next week", "reschedule"),
        ("cancele mi cita del 3 de marzo", "cancel_request"),
    ],
)
def test_a_wish_for_another_day_marks_no_visit_and_outlasts_later_replies(clinic, words, kind):
    remind_of(clinic, "12:00")
    book(clinic, "03-03 10:00", "v2")
    answer = clinic.text(words)
    assert "We will call you" in answer and "Feb" not in answer and "Mar " not in answer
    assert replies(clinic) == [None, None]
    clinic.text("C", "R")
    (task,) = (t for t in clinic.items("tasks") if (t["kind"], t["appointment"]) == (kind, None))
    assert "another visit" in task["advice"] and len(task["messages"]) == 1


def test_a_named_time_picks_its_visit(clinic):
    remind_of(clinic, "12:00", "15:00")
    clinic.text("Please cancel my 3pm appointment tomorrow")
    assert replies(clinic) == [None, "cancel_requested"]


def test_another_day_does_not_mark_a_visit_before_its_reminder(clinic):
    book(clinic, "02-19 12:00")
    clinic.text("Please cancel my appointment for March 3")
    assert replies(clinic) == [None] and ("cancel_request", None) in open_tasks(clinic)


def test_coming_at_another_time_confirms_nothing_and_undoes_nothing(clinic):
    remind_of(clinic, "12:00")
    others = ["I'll come next week", "I will be there at 2", "see you Friday", "iré el viernes"]
    for first, expected in [("hello", None), ("R", "reschedule")]:
        clinic.text(first)
        for words in others:
            assert "Tue Feb 9, 12:00 PM" in clinic.text(words)
            assert replies(clinic) == [expected] and words in to_read(clinic)


@pytest.mark.parametrize("words", ["Yes confirm", "confirmed", "sí, confirmo"])
def test_confirm_after_a_request_is_asked_about(clinic, words):
    remind_of(clinic, "12:00")
    assert "request stands" in clinic.text(CANCEL, words)
    clinic.text("yes")
    assert replies(clinic) == ["cancel_requested"]
    assert "is confirmed" in clinic.text("C")


@pytest.mark.parametrize(
    ("language", "word", "how"),
    [("en", "yes", "C to confirm"), ("en", "no", "C to confirm"), ("es", "Sí", "C para confirmar")],
)
def test_a_repeated_yes_is_neither_an_answer_nor_a_confirmation(clinic, language, word, how):
    clinic.add_patient(language=language)
    survey = clinic.invite()
    clinic.text("1958", "2")
    before = answers(clinic, survey)
    remind_of(clinic, "12:00")
    clinic.wait(hours=1)
    for _ in range(3):
        answer = clinic.text(word)
        assert how in answer and any(way in answer for way in ("number", "cifra", "REPETIR"))
    assert (answers(clinic, survey), replies(clinic)) == (before, [None])
    clinic.text(*["REPETIR"] * ("REPETIR" in answer), "2")
    assert len(answers(clinic, survey)) == len(before) + 1


def test_a_yes_after_other_words_is_still_no_answer(clinic):
    clinic.add_patient()
    survey = clinic.invite()
    clinic.text("1958")
    remind_of(clinic, "12:00")
    clinic.wait(hours=1)
    clinic.text("yes", "what does that mean", "yes")
    assert not answers(clinic, survey)


def test_a_yes_to_our_prompt_confirms(clinic):
    remind_of(clinic, "12:00")
    assert "reply C" in clinic.text("Ok")
    assert clinic.text("thanks") is None
    assert "is confirmed" in clinic.text("yes")


def test_a_digit_picks_a_visit_while_only_a_year_is_asked_for(clinic, couple):
    clinic.invite()
    clinic.wait(hours=1)
    assert "X2" in clinic.text(CANCEL)
    clinic.text("2")
    assert replies(clinic) == [None, "cancel_requested"]


def test_a_caregiver_speaks_of_the_patient(clinic):
    clinic.add_patient(phone=JOE, caregiver={"name": "Susan", "phone": MARIA, "consent": True})
    remind_of(clinic, "12:00")
    for words, reply in [
        ("She will be there", "confirmed"),
        ("Mom can't make it", "reschedule"),
        ("Please cancel my mother's appointment", "cancel_requested"),
        ("Mi mamá no puede ir", "reschedule"),
    ]:
        assert "Maria's visit" in clinic.text(words)
        assert replies(clinic) == [reply]


def test_he_is_asked_about_on_a_shared_phone_even_with_one_reminder(clinic):
    clinic.add_patient("joe", birth_date="1951-11-02")
    remind_of(clinic, "12:00")
    assert "Which visit" in clinic.text("He can't make it")
    assert (replies(clinic), open_tasks(clinic)) == ([None], [("reschedule", None)])


def test_a_patients_own_daughter_has_no_visit(clinic):
    remind_of(clinic, "12:00")
    clinic.text(words := "My daughter can't make it")
    assert (replies(clinic), to_read(clinic)) == ([None], [words])


def has_texts(clinic):
    return not clinic.get("patients/maria")["opted_out"]


def staff_write(clinic, words):
    text_patient(clinic.clinic, clinic.store.get(Patient, "maria"), words, "Pat")
    clinic.wait(minutes=1)


def test_no_cancele_neither_opts_out_nor_cancels(clinic):
    remind_of(clinic, "12:00")
    clinic.text(*(texts := ["No cancele", "No cancele por favor", "no cancelar", "no la cancelen"]))
    assert has_texts(clinic) and replies(clinic) == [None]
    assert (tasks(clinic), sorted(to_read(clinic))) == (["unread"], sorted(texts))


@pytest.mark.parametrize("words", ["I want to cancel", "quiero cancelar"])
@pytest.mark.parametrize("in_survey", [False, True])
def test_wanting_to_cancel_keeps_texts_on_while_a_visit_stands(clinic, words, in_survey):
    if in_survey:
        clinic.invite("medication-review:problems")
        clinic.text("1958", 1)
    remind_of(clinic, "12:00")
    clinic.wait(hours=1)
    assert clinic.text(words).endswith("Reply STOP to opt out.")
    assert has_texts(clinic) and replies(clinic) == ["cancel_requested"]


@pytest.mark.parametrize(
    ("times", "words"),
    [
        ((), "I want to cancel"),
        (("12:00",), "I want to cancel these texts"),
        (("12:00",), "I want to cancel my appointment and stop texting me"),
        (("12:00",), "yes cancel"),
    ],
)
def test_other_cancels_still_opt_out(clinic, times, words):
    remind_of(clinic, *times)
    clinic.text(words)
    assert not has_texts(clinic)


@pytest.mark.parametrize("words", ["yes cancel it", "cancle", "sí, cancelar", CANCEL])
def test_a_cancel_in_reply_to_staff_keeps_texts_on(clinic, words):
    remind_of(clinic, "12:00")
    staff_write(clinic, "Do you want us to cancel?")
    answer = clinic.text(words)
    assert "goes to our staff" in answer and "STOP" in answer and "No one" not in answer
    assert has_texts(clinic) and ("cancel_request", "v1") in open_tasks(clinic)
    assert (replies(clinic), to_read(clinic)) == (["cancel_requested"], [words])


def test_the_keyword_in_reply_to_staff_opts_out(clinic):
    staff_write(clinic, "Do you want us to cancel?")
    clinic.text("CANCEL")
    assert not has_texts(clinic)


def test_other_wishes_in_reply_to_staff_only_go_to_them(clinic):
    remind_of(clinic, "12:00")
    clinic.text("R")
    staff_write(clinic, "Friday at 2?")
    texts = ["I can't make it friday", "C", "Yes I will be there", "No cancel"]
    assert not any("No one" in (clinic.text(words) or "") for words in texts)
    assert (replies(clinic), sorted(to_read(clinic))) == (["reschedule"], sorted(texts))
    assert has_texts(clinic) and not any("Keep it" in t["advice"] for t in clinic.items("tasks"))


@pytest.mark.parametrize("words", ["HELP", "2:30", "stop texting me, my knee is swollen again"])
@pytest.mark.parametrize("in_survey", [False, True])
def test_no_reply_to_staff_is_told_that_nobody_reads_it(clinic, words, in_survey):
    if in_survey:
        clinic.invite()
        clinic.text("1958")
    staff_write(clinic, "What time suits you?")
    assert "right away" not in (clinic.text(words) or "")


def test_after_a_text_about_a_visit_nothing_is_said_of_closed_questions(clinic):
    clinic.invite()
    clinic.wait(days=15)
    assert "have closed" in clinic.text("What time")
    book(clinic, "02-25 09:00")
    clinic.wait(minutes=1)
    for words in ("Can we do Friday instead", "What time"):
        assert "questions" not in clinic.text(words)
    book(clinic, "02-25 09:00", status="cancelled")
    clinic.wait(minutes=10)
    assert "questions" not in clinic.text("R")
