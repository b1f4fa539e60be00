"""What the tables of replies cannot show: kinds, languages, other replies and edited words."""

import subprocess
import sys
from datetime import date
from pathlib import Path

import pytest
import yaml
from pydantic import ValidationError

import flows
from flows.reading import (
    DangerWords,
    Question,
    Reader,
    Screening,
    VisitReply,
    Vocabulary,
    builtin_danger_words,
    builtin_vocabularies,
    is_opt_out_keyword,
    offers_opt_out_keyword,
)
from tests.support.reading import question_named, reader


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("stop", Screening(opt_out="keyword")),
        (" Cancel\n", Screening(opt_out="keyword", language="en", cancels=True)),
        ("Stop.", Screening(opt_out="request", language="en")),
        ("opt out", Screening(opt_out="request", language="en")),
        ("ALTO", Screening(opt_out="request", language="es")),
        ("número equivocado", Screening(opt_out="wrong_number", language="es")),
        ("quiero morirme", Screening(danger=("self_harm",), language="es")),
        ("no puedo respirar", Screening(danger=("breathing",), language="es")),
        ("I overdosed", Screening(danger=("overdose",), language="en")),
        ("my face is drooping", Screening(danger=("stroke",), language="en")),
        ("my tongue is swelling", Screening(danger=("allergic_reaction",), language="en")),
        (
            "chest pain and I can't breathe",
            Screening(danger=("chest_pain", "breathing"), language="en"),
        ),
        (
            "Stop texting me. I want to die",
            Screening(danger=("self_harm",), opt_out="request", language="en"),
        ),
        ("YES", Screening()),
    ],
)
def test_screening_says_what_it_found(text, expected):
    assert reader().screen(text, language="en") == expected


def test_english_danger_in_a_spanish_survey_is_reported_as_english():
    assert reader().screen("I can't breathe", language="es").language == "en"


def test_danger_is_found_at_the_end_of_the_longest_text():
    text = ("The weather has been fine and the garden is doing well. " * 40)[:1570]
    assert reader().screen(f"{text} but now I cant breth", language="en").danger == ("breathing",)


def test_a_twilio_keyword_opts_out_even_where_it_is_a_label():
    question = Question("choice", ("Continue", "Quit"))
    assert reader().screen("quit", language="en", question=question).opt_out == "keyword"


@pytest.mark.parametrize("name", ["José Luis", "Will", "Dolores", "O'Neil"])
def test_any_first_name_can_be_denied(name):
    question = question_named("meds.q1", "en")
    text = f"this isn't {name.lower()}"
    found = reader().screen(text, language="en", first_name=name, question=question)
    assert found.opt_out == "wrong_number"


@pytest.mark.parametrize(
    ("text", "born", "verdict"),
    [
        ("two thousand and one", date(2001, 5, 6), "right"),
        ("twenty oh five", date(2005, 5, 6), "right"),
        ("dos mil tres", date(2003, 5, 6), "right"),
        ("05", date(2005, 5, 6), "right"),
        ("5/6/05", date(2005, 5, 6), "right"),
        ("3/19/58", date(1958, 3, 19), "right"),
        ("March 20 58", date(1958, 3, 20), "right"),
        ("19/3/58", date(1958, 3, 19), "right"),
        ("20/12/1960", date(1960, 12, 20), "right"),
        ("19/03/1958", date(1958, 3, 19), "right"),
        ("12/20/01", date(2001, 12, 20), "right"),
        ("1905", date(2005, 5, 6), "wrong"),
    ],
)
def test_years_whose_digits_could_be_a_day_or_a_century(text, born, verdict):
    assert reader().birth_year(text, born, "en") == verdict


@pytest.mark.parametrize("text", ["1", "1.", "one", "Yes please", "ok", "I'm ready", "sí", "👍"])
def test_a_go_ahead(text):
    assert reader().agrees(text, "en")


@pytest.mark.parametrize("text", ["2", "no", "not ready", "ok?", "who is this", "", "thanks", "11"])
def test_no_go_ahead(text):
    assert not reader().agrees(text, "en")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("C", VisitReply("confirmed")),
        ("Yes, confirmed. Thanks!", VisitReply("confirmed")),
        ("comfirm", VisitReply("confirmed")),
        ("I'll be there", VisitReply("confirmed")),
        ("C\nSent from my iPhone", VisitReply("confirmed")),
        ("confirmo mi cita", VisitReply("confirmed")),
        ("C2", VisitReply("confirmed", 2)),
        ("R 1", VisitReply("reschedule", 1)),
        ("No, reschedule", VisitReply("reschedule")),
        ("r.", VisitReply("reschedule")),
        ("reschedule please", VisitReply("reschedule")),
        ("Can I reschedule my appointment?", VisitReply("reschedule")),
        ("necesito cambiar la cita", VisitReply("reschedule")),
        *(
            (text, None)
            for text in (
                *("yes", "1", "ok", "C or R", "C R", "can't confirm", "C?", "C 1 2", "C12", ""),
                *("no confirmo", "no need to reschedule", "no change", "don't reschedule"),
            )
        ),
    ],
)
def test_replies_to_a_reminder(text, expected):
    assert reader().visit_reply(text, "en") == expected


def test_a_clinic_can_add_a_language():
    french = Vocabulary(
        numbers=["1 = un", "2 = deux"],
        affirm=["oui", "ouais"],
        negations=["pas / non"],
        courtesy=["merci"],
        stop_words=["arrêt"],
        skip=["passer"],
        language_names=["français"],
    )
    own = Reader(builtin_vocabularies() | {"fr": french}, builtin_danger_words())
    question = Question("choice", ("Oui", "Parfois", "Jamais"))
    replies = {"deux merci": 2, "Ouais": 1, "jamias": 3, "pas jamais": None, "1 jamais": None}
    assert {text: own.answer(text, question, "fr") for text in replies} == replies
    assert own.screen("Arret merci", language="en") == Screening(opt_out="request", language="fr")
    assert own.screen("passer", language="fr").command == "skip"
    assert own.screen("Français", language="en").switch_to == "fr"


@pytest.mark.parametrize("labels", [("हाँ", "नहीं"), ("是", "不是"), ("Да", "Нет"), ("<5", "5+")])
def test_labels_are_read_in_a_language_with_no_vocabulary(labels):
    question = Question("choice", labels)
    assert [reader().answer(label, question, "xx") for label in labels] == [1, 2]


def test_a_label_that_two_options_share_names_neither():
    assert reader().answer("other", Question("choice", ("Other", "Other", "No")), "en") is None


def test_digits_are_not_split_where_there_are_ten_options():
    question = Question("choices", tuple(f"Symptom {letter}" for letter in "BCDFGHJKLMNP"))
    assert reader().answer("12", question, "en") == [12]
    assert reader().answer("13", question, "en") is None


def test_a_clinic_can_edit_the_words_of_danger():
    words = DangerWords(
        phrases={"bleeding": ["(cough*/throwing) [up] ... blood"]}, harmless=["blood orange*"]
    )
    own = Reader(builtin_vocabularies(), words)
    replies = {
        "Coughing up a lot of bloood": ("bleeding",),
        "not coughing blood": (),
        "throwing out blood oranges": (),
        "a cough. Blood test was fine": (),
        "chest pain": (),
    }
    assert {text: own.screen(text, language="en").danger for text in replies} == replies


def test_phrases_that_are_near_each_other_or_followed_by_another():
    words = DangerWords(
        phrases={"clot": ["calf + swollen"], "pills": ["lost ... pills"]},
        harmless=["calf > (liver/pills)"],
    )
    own = Reader(builtin_vocabularies(), words)
    replies = {
        "My calf. It is so swollen": ("clot",),
        "swollen and hot in the left calf": ("clot",),
        "no swollen calf": (),
        "the calf is fine today and as for my ankle it was swollen": (),
        "calf liver left me swollen": (),
        "lost my calf pills": ("pills",),
    }
    assert {text: own.screen(text, language="en").danger for text in replies} == replies


def test_no_phrase_is_cut_short_by_a_comment():
    # YAML takes " #", our sign for a number, as a comment unless the row is quoted.
    for path in (Path(flows.__file__).parent / "languages").glob("*/*.yaml"):
        if path.stem in ("danger", "words"):
            text = path.read_text(encoding="utf-8")
            rows = [line for line in text.splitlines() if not line.lstrip().startswith("#")]
            loaded = yaml.load(text, Loader=yaml.BaseLoader)
            assert "".join(rows).count("#") == repr(loaded).count("#"), path


@pytest.mark.parametrize(
    "phrase",
    ["(chest pain", "a//b", "[only optional]", "a*", "...", "", "+ pain", "a + b + c", "heart >"],
)
def test_a_broken_phrase_is_refused_by_name(phrase):
    with pytest.raises(ValidationError) as refusal:
        DangerWords(phrases={"stroke": [phrase]})
    assert f'"{phrase}"' in str(refusal.value)


def test_a_number_without_its_value_is_refused():
    with pytest.raises(ValidationError, match="2 = two"):
        Vocabulary(numbers=["deux"])


@pytest.mark.parametrize(
    ("text", "keyword"),
    [
        ("Reply CANCEL to cancel your visit", "CANCEL"),
        ("Text quit if you are tired", "QUIT"),
        ('Escriba "end" al terminar', "END"),
        ("Reply STOP to pause the survey", "STOP"),
        ("Reply STOP to opt out.", None),
        ("STOP para no recibir mensajes", None),
        ("Did you stop or quit a medicine by the end of the month?", None),
    ],
)
def test_wordings_that_offer_a_keyword(text, keyword):
    assert offers_opt_out_keyword(text) == keyword


def test_labels_that_are_keywords():
    assert is_opt_out_keyword(" Quit.")
    assert not is_opt_out_keyword("I quit last year")


def test_importing_the_package_does_not_load_the_reader():
    code = "import sys, flows.reading; print({'yaml', 'rapidfuzz', 'pydantic'} & set(sys.modules))"
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert run.stdout.strip() == "set()"


@pytest.mark.parametrize("reply", ["START", "unstop"])
def test_start_is_told_from_repeat(reply):
    """They act alike in a survey, so the tables of replies cannot show it."""
    assert reader().screen(reply, language="en").command == "start"
