"""What patients answer to a reminder, and what staff then see."""

import pytest

from tests.support.campaigns import add_campaign, book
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
