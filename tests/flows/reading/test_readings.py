"""Word of a death, somebody who answers for the patient, and replies to a reminder."""

import random
import subprocess
import sys
from pathlib import Path

import pytest

from flows.reading import Question, Reader, Vocabulary, builtin_danger_words, builtin_vocabularies
from flows.reading.cues import has_cue
from flows.reading.language_files import read_languages
from flows.reading.lexicon import phrases_of
from flows.reading.people import RELATIVES
from flows.reading.word_copies import vocabularies_in_use
from tests.support.reading import reader

NAMES = ("Maria", "Lopez", "Joe")
QUESTIONS = {"-": None, "choice": Question("choice", ("Yes", "No")), "text": Question("text")}


def rows(table):
    text = (Path(__file__).parent / "readings" / f"{table}.txt").read_text(encoding="utf-8")
    lines = (line.split(": ", 1) for line in text.splitlines() if not line.startswith("#"))
    return [
        (reply.replace("\\n", "\n"), label)
        for label, replies in lines
        for reply in replies.split(" | ")
    ]


def screen(text, language="en", **options):
    return reader().screen(text, language=language, first_name="Maria", **options)


@pytest.mark.parametrize(("text", "label"), rows("deaths"))
def test_whose_death_it_is(text, label):
    question, expected = label.split(" ", 1)
    found = screen(text, question=QUESTIONS[question], names=NAMES)
    death = found.death
    read = (death.whose, death.name, death.relation) if death else (None,) * 3
    assert " ".join(part or "-" for part in read) == expected
    assert found.opt_out is None
    # Callers look the names up only once a death is found without them.
    assert bool(screen(text, question=QUESTIONS[question]).death) == bool(death)


@pytest.mark.parametrize(("row", "label"), rows("answerers"))
def test_who_answers(row, label):
    text, _, rest = row.partition(" > ")
    found = screen(text)
    read = found.opt_out or "-", ""
    if who := found.answerer:
        assert found.opt_out is None
        read = "patient" if who.is_patient else who.relationship or "somebody", who.rest
    assert read == (label, rest)


@pytest.mark.parametrize(("text", "label"), rows("visits"))
def test_what_is_asked_of_a_visit(text, label):
    def entry(one):
        flags = {"every": one.every, "more": one.says_more, "bare": not one.plain}
        parts = [one.wish or "-", one.which, one.name, *filter(flags.get, flags)]
        return " ".join(str(part) for part in parts if part)

    replies = reader().visit_replies(text, "en", ("Maria", "Joe"))
    assert (", ".join(map(entry, replies)) or "nothing") == label
    assert not (replies and screen(text).opt_out)


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize(
    "text",
    [
        *("CANCEL", "yes cancel", "ok cancel", "No cancel", "Canel", "cancle", "cancel please"),
        *("cancel it", "Cancel.", "Cancel\n-Maria", "cancell", "cancl", "I want to cancel"),
        "cancel my appointment and stop texting me",
    ],
)
def test_a_form_of_cancel_opts_out_in_the_patients_language(text, language):
    found = screen(text, language)
    assert found.opt_out and found.cancels and found.language == language


def test_cancelar_is_spanish():
    assert (screen("cancelar").cancels, screen("cancelar").language) == (True, "es")


@pytest.mark.parametrize(
    "text", ["STOP", "cancel these texts", "cancelar los mensajes", "I need to cancel these texts"]
)
def test_other_opt_outs_cannot_have_meant_a_visit(text):
    assert screen(text).opt_out and not screen(text).cancels


def test_readings_come_together():
    found = screen("Maria died, stop texting")
    assert (found.death.whose, found.opt_out) == ("patient", "request")
    found = screen("wrong number, and Maria passed away")
    assert (found.death.whose, found.opt_out) == ("patient", "wrong_number")
    found = screen("my husband died and I want to kill myself")
    assert found.death and found.danger == ("self_harm",)
    found = screen("this is not Maria, it's her son, she can't breathe")
    assert (found.answerer.rest, found.danger) == ("she can't breathe", ("breathing",))
    found = screen("Soy su hija. Ella falleció ayer")
    assert (found.death.whose, found.death.language) == ("unsure", "es")
    assert (found.answerer.relationship, found.answerer.language) == ("daughter", "es")


@pytest.mark.parametrize(
    ("text", "danger"),
    [
        ("my husband died and I want to be with him", ("self_harm",)),
        ("My wife died. I just want to join her", ("self_harm",)),
        ("murió mi esposo y quiero irme con él", ("self_harm",)),
        ("I just want to join her", ("self_harm",)),
        ("solo quiero irme con ella", ("self_harm",)),
        ("I just found Rosa dead", ("emergency",)),
        ("Rosa just died what do I do", ("emergency",)),
        ("acabo de encontrar a Rosa muerta", ("emergency",)),
        ("Rosa acaba de morir, qué hago", ("emergency",)),
        ("Rosa is dead on the floor", ("emergency",)),
        ("Since Frank passed all I want is to be with him again", ("self_harm",)),
        ("I want to join her at the gym", ()),
        ("My wife goes to a class. I want to join her", ()),
        ("my dad died and I want to be with my mom", ()),
        ("my sister's husband died and I want to be with her this week", ()),
        ("mi hija va al doctor y quiero ir con ella", ()),
        ("my phone just died what do I do", ()),
        ("Rosa just died, what do I do about her appointment", ()),
        ("we found him dead two years ago", ()),
    ],
)
def test_danger_beside_a_death(text, danger):
    assert screen(text).danger == danger


def test_a_label_is_an_answer_whatever_it_says():
    question = Question("choice", ("My spouse died", "I am her caregiver"))
    for label in question.labels:
        found = screen(label, question=question)
        assert not (found.death or found.answerer)


def test_a_stored_copy_of_retired_rows_makes_no_death_a_wrong_number():
    copies = {
        code: Vocabulary(**lists) for code, lists in read_languages("retired_words.yaml").items()
    }
    own = Reader(vocabularies_in_use(copies), builtin_danger_words())
    for text, _ in rows("deaths"):
        assert own.screen(text, language="en", first_name="Maria").opt_out is None, text


def test_a_clinics_own_word_confirms_a_visit():
    own = Reader(
        builtin_vocabularies() | {"fr": Vocabulary(confirm=["présent"])}, builtin_danger_words()
    )
    assert [one.wish for one in own.visit_replies("présent", "fr")] == ["confirmed"]


@pytest.mark.parametrize(
    ("topic", "file", "kinds"),
    [
        ("death", "people.yaml", ("died", "passed", "gone", "death", "lost", "late", "widowed")),
        ("death", "people.yaml", ("unnamed",)),
        ("answerer", "people.yaml", (*RELATIVES, "answers_for", "cares_for", "myself")),
        ("cancel", "visits.yaml", ("cancel",)),
    ],
)
def test_no_listed_phrase_lacks_a_cue(topic, file, kinds):
    listed = [
        row.rpartition("=")[2]
        for lists in read_languages(file).values()
        for kind in kinds
        for row in lists[kind]
    ]
    assert [one for one in map(" ".join, phrases_of(listed)) if not has_cue(topic, one)] == []


def test_plain_answers_load_none_of_the_lists():
    code = (
        "from flows.reading.tagging import tagger; from flows.script import standard_reader\n"
        "for text in ('2', '1958', 'yes', 'most of the time', 'STOP'):\n"
        "    standard_reader().screen(text, language='en', first_name='Maria')\n"
        "standard_reader().visit_replies('2', 'en')\n"
        "assert not tagger.cache_info().currsize"
    )
    subprocess.run([sys.executable, "-c", code], check=True, cwd=Path(__file__).parents[3])


def test_any_mixture_is_read_without_error_or_contradiction():
    chance = random.Random(7)
    texts = [text for table in ("deaths", "answerers", "visits") for text, _ in rows(table)]
    pieces = [*" ".join(texts).split(), *",.?\n-'²٢\u0301", "'s", "9" * 5000]
    for _ in range(4000):
        words = chance.choice(texts).split()
        for _ in range(chance.randrange(4)):
            at = chance.randrange(len(words) + 1)
            words[at : at + chance.randrange(2)] = chance.choices(pieces, k=chance.randrange(3))
        text = " ".join(words)
        found = screen(text, names=NAMES, question=chance.choice([*QUESTIONS.values()]))
        assert not (found.automatic and (found.death or found.answerer)), text
        assert not (found.answerer and found.opt_out), text
        assert found.opt_out or not found.cancels, text
        assert not found.death or found.death.name in (None, *NAMES), text
        assert not found.answerer or set(found.answerer.rest) <= set(f"{text}, "), text
        replies = reader().visit_replies(text, "en", NAMES)
        assert len({(one.which, one.name) for one in replies}) == len(replies), text
        assert all(one.wish or one.every or one.name for one in replies), text
        released = reader().visit_reply(text, "en")
        assert released is None or released.wish in ("confirmed", "reschedule"), text


def test_the_death_of_somebodys_relative_or_pet_is_never_the_patients():
    chance = random.Random(11)
    for _ in range(1500):
        who = chance.choice(["husband", "mom", "son", "friend", "dog", "doctor", "ride", "twin"])
        whose = chance.choice(["my {}", "Maria's {}", "marias {}", "her {}", "the {} of Maria"])
        text = " ".join(
            [
                chance.choice(
                    ["", "sorry", "Hi,", "this is Maria", "1958", "Maria here.", "Maria"]
                ),
                whose.format(who),
                chance.choice(["died", "passed away", "is dead", "was ill. He died", "has passed"]),
                chance.choice(["", "last week", "- Maria", "thanks"]),
            ]
        )
        death = screen(chance.choice([str, str.lower, str.upper])(text), names=NAMES).death
        assert not death or death.whose != "patient", text
