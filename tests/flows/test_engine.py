import re
from dataclasses import replace
from datetime import date, timedelta
from string import Formatter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from flows.catalog import build_questionnaire, builtin_ids, builtin_questionnaire
from flows.conversation import Status
from flows.errors import Refused
from flows.events import Danger, Say, Unread, UrgentAnswer
from flows.inputs import (
    Amend,
    AskAgain,
    Choose,
    Close,
    GoBack,
    Identify,
    Nudge,
    OutOfView,
    Pause,
    QuestionSent,
    Reply,
    SwapQuestions,
    SwitchLanguage,
)
from flows.medicines import Medicine
from flows.phrasebook import Phrasebook, builtin_texts
from flows.reading import offers_opt_out_keyword
from flows.rehearsal import rehearse
from flows.script import standard_script
from flows.segments import count_segments, encoding_of
from flows.timers import expiry_due, nudge_due
from tests.support.patient import NOW, Patient, conversation_for, script_for

LONG_CLINIC = "Saint Bartholomew Community Family Clinic"
SURVEYS = [
    *([name] for name in builtin_ids()),
    ["rand36:mental_health", "tsqm"],
    ["medication-review:beliefs", "medication-review:problems"],
]


@pytest.mark.parametrize(("name", "most"), [("meds", 15), ("rand36", 28)])
@pytest.mark.parametrize("clinic", ["Elm Clinic", LONG_CLINIC])
def test_a_whole_survey_stays_within_its_budget(name, most, clinic):
    texts = list(rehearse(conversation_for(name), NOW, script_for(clinic)))
    assert len(texts) == len(builtin_questionnaire(name).items) + 2
    assert sum(map(count_segments, texts)) <= most
    assert {encoding_of(text) for text in texts} == {"GSM-7"}


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("name", builtin_ids())
def test_every_question_is_asked_again_with_a_hint_in_two_segments(name, language):
    patient = Patient(name, language=language, first_name="Lucía", script=script_for(LONG_CLINIC))
    assert count_segments(patient.invitation) <= 2
    patient.says("1958")
    while patient.state.status.is_open:
        again = [patient.says("?").text for _ in range(3)]
        question = patient.do(Reply("?"), timedelta()).text
        assert all(count_segments(text) <= 2 for text in [*again, question])
        assert not any(re.match(r"\d+/", text) for text in again), again
        assert count_segments(patient.says("1").text) <= 2


@pytest.mark.parametrize("mode", ["text", "link"])
def test_nothing_before_the_year_of_birth_speaks_of_health(mode):
    patient = Patient("meds", mode=mode, script=script_for("Elm Street"))
    texts = [patient.invitation, patient.do(Nudge()).text]
    texts += [patient.says(text).text for text in ("hm", "1", "back", "1970", "1971", "1972")]
    health = re.compile("health|medic|metformin|doctor|visit|care|dose|appointment", re.I)
    assert not [text for text in texts if health.search(text)]
    assert "Elm Street" in texts[0] and "STOP" in texts[0]


@pytest.mark.parametrize(
    ("stored", "said"), [("MARY-JO", "Mary-Jo"), ("AJ", "AJ"), ("McKay", "McKay")]
)
def test_a_name_in_capitals_does_not_shout(stored, said):
    assert Patient("meds", first_name=stored).invitation.startswith(f"Hi {said},")


def test_with_no_birth_date_one_starts_the_survey():
    patient = Patient("meds", birth_date=None)
    assert "Reply 1 to start" in patient.invitation
    assert patient.says("1").text.startswith("1/12")
    assert patient.answers == {}


def test_a_reply_that_comes_too_fast_is_asked_again():
    patient = Patient("meds", script=replace(script_for(), min_reply=timedelta(seconds=2)))
    patient.says("1958", "1")
    turn = patient.do(Reply("1"), timedelta(seconds=1))
    assert patient.answers == {"meds.q1": 1}
    assert Unread() in turn.events and "2/12" in turn.text
    patient.do(Reply("2"), timedelta(seconds=2))
    assert patient.answers == {"meds.q1": 1, "meds.q2": 2}


def test_a_late_reply_counts_only_for_the_question_that_was_open():
    patient = Patient("meds")
    patient.says("1958")
    sent_at = patient.now + timedelta(seconds=10)
    patient.do(Reply("2", sent_at=sent_at))
    turn = patient.do(Reply("1", sent_at=sent_at + timedelta(seconds=5)))
    assert (patient.answers, turn.events) == ({"meds.q1": 2}, [Unread()])


def test_two_nudges_then_expiry():
    patient = Patient("meds")
    patient.says("1958")
    for hours in (4, 8):
        assert expiry_due(patient.state, patient.script) is None
        assert nudge_due(patient.state, patient.script) == patient.now + timedelta(hours=hours)
        assert "1/12" in patient.do(Nudge()).text
    assert patient.do(Nudge(), timedelta()).events == []
    assert expiry_due(patient.state, patient.script) == patient.now + timedelta(hours=24)


def test_a_paused_survey_is_not_nudged():
    patient = Patient("meds")
    turn = patient.says("I want to end my life")
    assert Danger(("self_harm",)) in turn.events
    assert "988" in turn.text and "911" in turn.text
    assert nudge_due(patient.state, patient.script) is None


def test_an_urgent_answer_does_not_wait_for_the_end():
    labels = {"labels": ["Never", "Some days"]}
    mood = build_questionnaire(
        {
            "format": 1,
            "id": "mood",
            "title": "Mood",
            "items": [
                {"id": id, "kind": "choice", "options": [{}, {}]} for id in ("harm", "sleep")
            ],
            "flags": [
                {
                    "code": "harm",
                    "text": "Thoughts of harm",
                    "severity": "urgent",
                    "when": {"item": "harm", "is": [2]},
                }
            ],
            "wordings": {
                "en": {"items": {id: {"text": f"{id}?", **labels} for id in ("harm", "sleep")}}
            },
        },
        source="mood",
    )
    patient = Patient("mood", find=lambda _: mood, script=standard_script([mood], "Elm", "100"))
    turn = patient.says("1958", "2")
    assert [e.flags[0].code for e in turn.events if isinstance(e, UrgentAnswer)] == ["harm"]
    assert "988" in turn.text and patient.answers == {"mood.harm": 2}
    assert patient.says("repeat").text.startswith("2/2")
    assert not any(isinstance(event, UrgentAnswer) for event in patient.says("1").events)


def test_after_moving_on_in_the_form_a_text_is_not_taken_for_the_new_question():
    patient = Patient("meds")
    patient.says("1958")
    assert patient.do(Choose("meds.q1", 2)).text is None
    patient.do(Choose("meds.q1", 1))
    assert "2/12" in patient.says("1").text
    assert patient.answers == {"meds.q1": 2}


@pytest.mark.parametrize(
    "names", [[], ["meds", "meds"], ["rand36", "rand36:mental_health"], ["meds:nothing"], ["meds:"]]
)
def test_a_survey_that_makes_no_sense_is_refused(names):
    with pytest.raises(Refused):
        conversation_for(*names)


def test_each_language_has_every_text_with_the_same_placeholders():
    def placeholders(texts):
        return {name: {f for _, f, _, _ in Formatter().parse(t) if f} for name, t in texts.items()}

    english = builtin_texts()["en"]
    for texts in builtin_texts().values():
        assert placeholders(texts) == placeholders(english)
        assert not [text for text in texts.values() if offers_opt_out_keyword(text)]


commands = ["back", "skip", "repeat", "later", "help", "web", "start", "español", "english"]
words = st.sampled_from([*commands, "yes", "no", "1,3", "never", "1985", "2.5"])
replies = st.one_of(st.sampled_from("1234567"), st.sampled_from("12"), words, st.text(max_size=40))
anything = st.one_of(
    st.none(), st.integers(-1, 9), st.lists(st.integers(0, 7)), st.text(max_size=9)
)
places = st.just("open") | st.just("meds.q1")
inputs = st.one_of(
    *[st.builds(Reply, replies)] * 8,
    st.builds(Reply, replies, pictures=st.just(1)),
    st.builds(Choose, places, anything),
    st.builds(GoBack, places),
    st.builds(Identify, st.sampled_from(["1958", "1900", ""])),
    st.builds(SwitchLanguage, st.sampled_from(["en", "es", "xx"])),
    st.sampled_from([Nudge(), Close(Status.QUEUED), Reply("chest pain"), Reply("1958")]),
    st.sampled_from(
        [
            Amend("Mia", date(1985, 1, 1), "es", []),
            SwapQuestions(conversation_for("tsqm").sections, None),
            *(QuestionSent(), OutOfView(), AskAgain(()), Pause()),
        ]
    ),
)


@settings(max_examples=120)
@given(st.sampled_from(SURVEYS), st.booleans(), st.lists(inputs, min_size=15, max_size=60))
def test_any_sequence_of_inputs_leaves_a_valid_state(names, verified, sequence):
    patient = Patient(*names, medicines=[Medicine(name="{warfarin} 5’s")])
    if verified:
        patient.says("1958")
    for happened in sequence:
        before, frozen = patient.state, patient.state.model_dump()
        if getattr(happened, "place", None) == "open":
            happened = replace(happened, place=before.place)
        turn = patient.do(happened)
        state = patient.state
        assert before.model_dump() == frozen
        assert sum(isinstance(event, Say) for event in turn.events) <= 1
        assert turn.text is None or count_segments(turn.text) <= 2
        assert before.status.is_open or state == before
        assert state.status is not Status.INVITED or not patient.answers
        for section in state.sections:
            questionnaire = patient.script.questionnaire_of(section)
            route = questionnaire.asked_items(section.part, section.answers)
            assert list(section.answers) == [item.id for item in route][: len(section.answers)]
            for item, answer in section.answers.items():
                assert answer is None or questionnaire.item(item).accepts(answer)
    complete = not any(result.partial for result in patient.results())
    assert complete == (patient.state.status is Status.COMPLETED)


def test_a_corrected_birth_date_gives_fresh_tries_and_keeps_the_language():
    patient = Patient("meds")
    patient.says("1985", "1985")
    patient.do(Amend("Mia", date(1985, 3, 14), "es", []))
    patient.says("1958", "1959", "1985")
    state = patient.state
    assert (state.status, state.first_name, state.language) == (Status.IN_PROGRESS, "Mia", "en")
    assert len(state.medicines) == 2


def test_a_record_that_is_saved_unchanged_gives_no_fresh_tries():
    patient = Patient("meds")
    patient.says("1985", "1985")
    patient.do(Amend("Maria", patient.state.birth_date, "en", []))
    assert patient.says("1985").conversation.status is Status.UNVERIFIED


@pytest.mark.parametrize(("replies", "asked"), [(["hm"], "tsqm"), (["1958"], "meds")])
def test_questions_are_swapped_only_before_the_first_is_asked(replies, asked):
    patient = Patient("meds")
    patient.says(*replies)
    patient.do(SwapQuestions(conversation_for("tsqm").sections, None))
    assert [section.name for section in patient.state.sections] == [asked]


@pytest.mark.parametrize(("notice", "words"), [(OutOfView(), "1/12"), (Pause(), "paused")])
def test_a_number_answers_no_question_that_is_out_of_view(notice, words):
    patient = Patient("meds")
    patient.says("1958")
    patient.do(notice)
    assert words in patient.says("1").text and not patient.answers
    patient.says("repeat", "1")
    assert len(patient.answers) == 1


SENTENCE = "mom fell twice this week"


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("name", builtin_ids())
def test_a_sentence_gets_the_numbers_and_a_question_counts_only_if_it_fits_too(name, language):
    patient = Patient(name, language=language, script=script_for(LONG_CLINIC))
    patient.says("1958")
    while patient.state.status.is_open:
        turn = patient.says(SENTENCE)
        assert "911" in turn.text and "988" in turn.text and count_segments(turn.text) <= 2
        assert turn.events.count(Unread()) == 1
        if patient.state.status.is_open:
            assert patient.state.on_phone == bool(re.search(r"^\d+/\d+ ", turn.text, re.M))
            assert patient.state.on_phone or re.search("REPEAT|REPETIR", turn.text)
            patient.says("repeat", "1")


def with_own_texts(language, **texts):
    clinic = {"clinic": "Elm", "phone": "100", "emergency": "112", "crisis": "116 123"}
    script = replace(script_for(), phrasebook=Phrasebook(clinic, {language: texts}))
    return Patient("meds", language=language, script=script)


@pytest.mark.parametrize("own", ["We will read it.", "{emergency} or {crisis}. " * 40])
def test_a_clinics_wording_cannot_lose_the_numbers_or_pass_two_segments(own):
    text = with_own_texts("en", unread=own, unread_short=own).says(SENTENCE).text
    assert "112" in text and "116 123" in text and count_segments(text) <= 2


def test_a_language_that_was_added_earlier_gives_the_numbers_in_its_own_words():
    patient = with_own_texts("fr", urgent_answer="Urgence: {emergency}. Crise: {crisis}.")
    assert patient.says(SENTENCE).text.startswith("Urgence: 112. Crise: 116 123.")


def test_a_question_that_the_numbers_crowd_out_takes_an_answer_only_if_it_was_shown():
    long = "Звоните {emergency} или {crisis}. " + "Мы не читаем сразу. " * 3
    patient = with_own_texts("ru", unread=long, unread_short=long)
    assert "1/12" not in patient.says("1958", SENTENCE).text
    assert "2/12" in patient.says("1").text
    patient = with_own_texts("ru", unread=long, unread_short=long)
    assert "1/12" not in patient.says(f"1958, {SENTENCE}").text
    assert "1/12" in patient.says("1").text and not patient.answers


def test_a_sentence_that_comes_too_fast_or_too_late_gets_the_numbers():
    patient = Patient("meds", script=replace(script_for(), min_reply=timedelta(seconds=2)))
    patient.says("1958")
    fast = patient.do(Reply("yes I did"), timedelta(seconds=1))
    late = patient.do(Reply(SENTENCE, sent_at=NOW))
    assert all("988" in turn.text and Unread() in turn.events for turn in (fast, late))
    assert not patient.answers


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize(("replies", "given"), [("11616", True), ("66161", False)])
def test_the_thanks_give_the_crisis_line_if_a_flag_calls_for_it(replies, given, language):
    patient = Patient("rand36:mental_health", language=language, first_name="Lucía")
    text = patient.says("1958", *replies).text
    assert text.startswith(("Thank you", "Gracias")) and count_segments(text) <= 2
    assert ("988" in text) == given


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("name", ["rand36:mental_health", "medication-review:mental"])
def test_the_crisis_line_does_not_wait_for_the_thanks(name, language):
    patient = Patient(name, "meds", language=language)
    patient.says("1958")
    worst = "11616" if name.startswith("rand36") else "11115"
    texts = [patient.says(reply).text for reply in worst + "1" * 11]
    (given,) = (text for text in texts if "988" in text)
    assert given in texts[:5] and re.search(r"988.*\n(.*\n)*\d+/\d+ ", given)
    assert count_segments(given) <= 2 and "988" in patient.says("1").text


def test_the_crisis_line_wins_over_a_question_that_leaves_no_room():
    own = {"en": dict.fromkeys(("crisis_line", "crisis_line_short"), "Call {crisis} now. " * 12)}
    clinic = {"clinic": "Elm", "phone": "202-555-0100", "emergency": "911", "crisis": "988"}
    script = replace(script_for(), phrasebook=Phrasebook(clinic, own))
    patient = Patient("rand36:mental_health", script=script)
    text = patient.says("1958", 1, 1).text
    assert "988" in text and "REPEAT" in text and count_segments(text) <= 2
    assert "3/5" in patient.says("1").text and len(patient.answers) == 2


@pytest.mark.parametrize("name", builtin_ids())
def test_in_spanish_the_question_fits_after_the_numbers(name):
    medicines = [Medicine(name="hydrochlorothiazide-triamterene")]
    patient = Patient(name, language="es", medicines=medicines)
    patient.says("1958")
    while patient.state.status.is_open:
        assert "REPETIR" not in patient.says("pues no lo tengo claro").text
        patient.says("1")
