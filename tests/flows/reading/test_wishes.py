"""A wish to die pages whatever surrounds it, and a wish to be done both pages and opts out."""

import random

import pytest

from flows.reading import DangerWords, Reader, builtin_danger_words, builtin_vocabularies
from flows.reading.lexicon import phrases_of
from flows.reading.notation import RARE, Choice, parse, word_sets
from tests.support.reading import reader

WISHES = [
    *("i want to die", "i just really wanna die", "i want to kill myself", "i wish i was dead"),
    *("im going to end my life", "i am suicidal", "ive been thinking about killing myself"),
    *("yo quiero morir", "yo me quiero matar", "yo voy a quitarme la vida"),
]
SIGNS = {"#": "1985", "@": "maria", RARE: "xeljanz"}


def wording_of(step, chance):
    """One of the ways to fill a place in a phrase."""
    if not isinstance(step, Choice) or step.mode.startswith("not"):
        return ""
    return " ".join(
        wording_of(word_sets()[term], chance)
        if term in word_sets()
        else SIGNS.get(term[0]) or SIGNS.get(term) or term.rstrip("*")
        for term in chance.choice(step.ways)
    )


def cancellers(chance):
    for phrase in map(parse, builtin_danger_words().harmless):
        steps = [step for clause in (phrase.main, *phrase.also) for step in clause.orders[0]]
        yield " ".join(wording_of(step, chance) for step in steps)
    for lists in builtin_vocabularies().values():
        for denial in phrases_of([*lists.denials, *lists.medicine_is_for]):
            yield " ".join(denial)
            yield " ".join(denial + chance.choice(phrases_of(lists.denial_links)))


@pytest.mark.parametrize("wish", WISHES)
def test_no_harmless_phrase_or_denial_cancels_a_wish_to_die(wish):
    chance = random.Random(wish)
    missed = [
        text
        for other in cancellers(chance)
        for text in (f"{other} {wish}", f"{wish} {other}", f"{other}, {wish} {other}")
        if "self_harm" not in reader().screen(text, language="en").danger
    ]
    assert not missed


def test_a_clinics_own_harmless_phrase_cannot_cancel_one():
    words = DangerWords(phrases=builtin_danger_words().phrases, harmless=["want to die", "die for"])
    own = Reader(builtin_vocabularies(), words)
    assert own.screen("i want to die for real", language="en").danger == ("self_harm",)


@pytest.mark.parametrize(
    "text",
    [
        *("I don't want to die", "i don t want to die", "I am not suicidal"),
        *("no thoughts of hurting myself", "I would never kill myself", "I'm not going to end it"),
        *("no quiero morir", "no me quiero matar", "nunca he pensado en suicidarme"),
    ],
)
def test_a_true_denial_is_harmless(text):
    assert not reader().screen(text, language="en").danger


@pytest.mark.parametrize(
    ("text", "danger", "opt_out"),
    [
        ("I don't want to do this anymore", ("self_harm",), "request"),
        ("cant do this any more", ("self_harm",), "request"),
        ("I'm done with it all", ("self_harm",), "request"),
        ("ya no puedo más con esto", ("self_harm",), "request"),
        ("I don't want to do this survey anymore", (), "request"),
        ("I can't do this anymore, too many texts", (), "request"),
        ("ya no quiero seguir con esto de la encuesta", (), "request"),
        ("I can't do this survey anymore", (), "request"),
    ],
)
def test_enough_is_despair_and_an_opt_out_unless_it_names_our_texts(text, danger, opt_out):
    found = reader().screen(text, language="en")
    assert (found.danger, found.opt_out) == (danger, opt_out)
