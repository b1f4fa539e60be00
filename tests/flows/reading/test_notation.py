"""The signs that a phrase may hold."""

import re
import time

import pytest

from flows.reading import DangerWords, Reader, builtin_danger_words, builtin_vocabularies
from flows.reading.language_files import read_languages
from flows.reading.notation import RARE, word_sets
from flows.reading.patterns import Pattern, PatternList
from flows.reading.places import Places
from tests.support.reading import reader


@pytest.mark.parametrize(
    ("phrase", "found", "not_found"),
    [
        ("peak #<55", ["peak 54", "peak 0", "peak 54.9"], ["peak 55", "peak " + "9" * 900]),
        ("peak (#>300/high)", ["peak 301", "peak high"], ["peak 300", "peak"]),
        ("peak #>7<10", ["peak 8", "peak 9"], ["peak 7", "peak 10"]),
        ("peak # > 300", ["peak 1 300"], ["peak 301"]),
        ("lost {insulin}", ["lost lantus", "lost fast acting"], ["lost fast"]),
        ("lost {keys}", ["lost keys"], ["lost"]),
        ("lost {rare}", ["lost xeljanz"], ["lost keys"]),
        ("lost .. keys", ["lost my car keys"], ["lost my old car keys", "lost. keys"]),
        ("fell ~(asleep/in love)", ["fell", "fell in town"], ["fell asleep", "fell in love"]),
        ("~(rain/the snow) fell", ["fell", "he fell"], ["rain fell", "the snow fell"]),
        ("fell & hip", ["My hip hurts. Guess why. I fell"], ["fell"]),
        ("fell & ~(fine)", ["fell"], ["Fine now. I fell"]),
        ("! fell", ["never fell", "fell flat"], ["fall"]),
        ("fell!", ["fell"], ["never fell", "fell flat"]),
    ],
)
def test_a_sign(phrase, found, not_found):
    words = DangerWords(phrases={"own": [phrase]}, harmless=["fell flat"])
    own = Reader(builtin_vocabularies(), words)
    assert [text for text in found + not_found if own.screen(text, language="en").danger] == found


@pytest.mark.parametrize("phrase", ["fell &", "& fell", "!", "#<55", "~(fell)", "fell ~(a//b)"])
def test_a_sign_without_its_words_is_refused(phrase):
    with pytest.raises(ValueError, match=re.escape(phrase)):
        Pattern(phrase)


def test_every_set_that_is_named_exists_and_every_set_is_named():
    written = repr([read_languages(f"{name}.yaml") for name in ("danger", "words", "sets")])
    assert set(re.findall(r"\{\w+\}", written)) == {*word_sets(), RARE}


def test_the_built_in_phrases_pass_the_check_that_a_clinics_do():
    DangerWords(**builtin_danger_words().model_dump())


@pytest.mark.parametrize(
    "phrase", ["a [b/b c] ... c", "(a/a b) + (c/.)", "a ... b > [c] c", "[a] b ... ... # c"]
)
def test_a_phrase_is_found_where_its_regular_expressions_find_it(phrase):
    line = " . a b c c , b a b 2 c . c a a b c b . b b a 7 c . "
    pattern = Pattern(phrase)
    spaces = [at for at, letter in enumerate(line) if letter == " "]
    matches = (regex.match(line, at) for regex in pattern.regexes for at in spaces)
    expected = [(spaces.index(m.start()), spaces.index(m.end() - 1)) for m in matches if m]
    assert list(pattern.spans(Places(line, set(line.split())))) == expected != []


def test_a_list_of_phrases_reads_a_plain_line():
    phrases, line = PatternList([("tag", "lost {insulin}")]), " . i lost lantus . "
    terms = set(line.split())
    assert phrases.find(line, terms) == "tag"
    assert phrases.blank(line, terms) == " . i _ . "
    assert [tag for tag, regex in phrases.candidates(terms) if regex.search(line)] == ["tag"]


@pytest.mark.parametrize("piece", ["i just want to ", "sugar is at 99 ", "no chest pain or ", "1 "])
def test_no_repetition_makes_a_reply_slow(piece):
    text = (piece * 800)[:1600]
    reader().screen(text, language="en")
    started = time.process_time()
    reader().screen(text, language="en")
    assert time.process_time() - started < 0.1
