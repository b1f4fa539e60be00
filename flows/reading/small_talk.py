"""Tells texts that nobody need read from a patient's own words, in every language at once.

The lists hold what is harmless, so a word that none of them has always reaches a person.
"""

import re
import unicodedata
from functools import cache
from itertools import pairwise
from typing import Literal

from flows.reading.folding import Words, words_of
from flows.reading.language_files import read_languages
from flows.reading.lexicon import PhraseTable, phrases_of

# What a rule took a text for.
Reading = Literal["request", "year", "opt_out", "automatic", "signature"]

_LONGEST = 120
_WORDS_IN_A_SENTENCE = 3
_LONGEST_REACTION_VERB = 6
# Thai, Lao, Tibetan, Burmese, Khmer, Japanese, Chinese and Korean: spaces do not count the words.
_UNSPACED = re.compile(
    "[\u0e00-\u0fff\u1000-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af\uff66-\uff9f]"
)
_FRIENDLY_SIGNS = frozenset("👍👌🙏👋👏🙌🤗😊☺🙂😀😃😄😁😉😘🥰😍❤♥💕💖💗💙💚💛💜✅✔✨🌹🌸🎄🎉")
# A long quote is cut short, and may lose its closing mark.
_QUOTING = re.compile(
    r"(?s)(.{1,80}?)(?:[“\"«„「]|(?<!\w)[‘'])(?:.*[”\"»“」’']\W{0,20}|[^”\"»“」]*)"
)
_CLAUSE_END = re.compile(r"[,.;:!?\n]")
_LEADING_YEAR = re.compile(r"(?s)\W*(\d{4})\b *(.*)")
_NAME = r"[^\W\d_]+(?:['’-][^\W\d_]+)?"
_HARMLESS = ("empty", "padding", "courtesy", "farewells")


def is_courtesy(text: str, first_name: str = "") -> bool:
    """Tells whether a text is only thanks, good wishes or an OK, perhaps signed with this name."""
    kinds = _kinds_in(text) or _kinds_in(text, first_name)
    if kinds is None or "courtesy" not in kinds or "empty" in kinds or "?" in text:
        return False
    return not _has_unfriendly_sign(text)


def has_own_words(text: str) -> bool:
    """Tells whether a text says more than a courtesy, a bare yes or no, or an option's number."""
    return _kinds_in(text) is None or _has_unfriendly_sign(text)


def _has_unfriendly_sign(text: str) -> bool:
    return any(unicodedata.category(sign) == "So" and sign not in _FRIENDLY_SIGNS for sign in text)


def may_be_urgent(text: str) -> bool:
    """Tells whether a text is a sentence or a plea for help. Left unread, it may hide danger."""
    if text.isdecimal() or not any(map(str.isalpha, text)):
        return False
    words = words_of(text)
    if sum(not word.isdigit() for word in words) >= _WORDS_IN_A_SENTENCE:
        return not is_courtesy(text)
    # "Took 30 pills" is a sentence, and "2 or 3" is none.
    if len(text.split()) >= _WORDS_IN_A_SENTENCE and has_own_words(text):
        return True
    return len(_UNSPACED.findall(text)) > 1 or _table("pleas").occurs_in(words)


def is_farewell(text: str) -> bool:
    """Tells whether a sentence says goodbye, which no rule may take for good manners."""
    return may_be_urgent(text) and _table("farewells").occurs_in(words_of(text))


def opens_like_a_signature(line: str) -> bool:
    return _table("signature").occurs_in(words_of(line))


def try_at_year(text: str, first_name: str) -> str | None:
    """Returns what to judge as a year of birth, or None for a sentence that only mentions a year.

    The year on file plays no part, so a text that costs no try can never open a survey either.
    """
    if not says_more_than("year", text, first_name):
        return None if _table("mentions").occurs_in(words_of(text)) else text
    if first_name:
        unsigned = re.sub(rf"\b(?i:{re.escape(first_name)})(?: [A-Z]{_NAME}){{1,2}}", "", text)
        if unsigned != text and not says_more_than("year", unsigned):
            return unsigned
    if leading := _LEADING_YEAR.fullmatch(text):
        rest = words_of(leading[2])
        if _CLAUSE_END.match(leading[2]) or (rest and _table("joins").at(rest, 0)):
            return leading[1]
    return None


def says_more_than(reading: Reading, text: str, first_name: str = "") -> bool:
    """Tells whether a text may be urgent, and holds words that this reading leaves unexplained."""
    return may_be_urgent(text) and _is_unexplained(reading, text, first_name)


def adds_news(reading: Reading, rest: str, first_name: str = "") -> bool:
    """Tells the same of what stands beside an introduction, with which any word is a sentence."""
    has_words = any(map(str.isalpha, rest)) and has_own_words(rest)
    return has_words and _is_unexplained(reading, rest, first_name)


def _is_unexplained(reading: Reading, text: str, first_name: str) -> bool:
    words = _plain_words(text)
    if reading == "automatic" and (_is_reaction(text) or _is_a_machines(words)):
        return False
    name = words_of(first_name)
    rest = tuple(word for word in words if not word.isdigit() and word not in name)
    kinds = ["courtesy", "padding", "framing", reading]
    if reading == "automatic":
        kinds += ["machine_marks"]
    elif _table("signature").occurs_in(rest):
        kinds += ["signature", "devices"]
    if reading == "opt_out" and _table("contact").occurs_in(rest):
        kinds += ["contact", "about_contact"]
    return _table(*kinds).split(rest) is None


def _is_reaction(text: str) -> bool:
    """Tells whether it is only a short verb and a quote."""
    quoting = _QUOTING.fullmatch(text)
    return quoting is not None and 0 < len(words_of(quoting[1])) <= _LONGEST_REACTION_VERB


def _is_a_machines(words: Words) -> bool:
    """Anyone can type the mark, so the text must also tell of an absence, and not of oneself."""
    return (
        bool(_table("machine_marks").at(words, 0))
        and _table("absences").occurs_in(words)
        and not _table("oneself").occurs_in(words)
    )


def _kinds_in(text: str, signed: str = "") -> set[str] | None:
    """Returns the lists that make up the whole text, or None if any word is on no list."""
    if len(text) > _LONGEST:
        return None
    words, name = _plain_words(text), words_of(signed)
    if name and words[-len(name) :] == name:
        words = words[: -len(name)]
    kinds = _table(*_HARMLESS).split(words)
    if kinds is None or any(map(_denies_being_well, _CLAUSE_END.split(text))):
        return None
    is_brief_thanks = "courtesy" in kinds and len(words_of(text)) < _WORDS_IN_A_SENTENCE
    return None if "farewells" in kinds and not is_brief_thanks else set(kinds)


def _denies_being_well(clause: str) -> bool:
    """Tells "no estoy bien" from "no, estoy bien", though both are made of harmless phrases."""
    kinds = _table(*_HARMLESS, "denials", "deniable").split(_plain_words(clause)) or ()
    return ("denials", "deniable") in pairwise(kind for kind in kinds if kind != "padding")


def _plain_words(text: str) -> Words:
    """Returns the words, less the name after a title and the time after "see you"."""
    words = words_of(_titled().sub(_without_name, text))
    kept: list[str] = []
    at = 0
    while at < len(words):
        parting = _table("partings").at(words, at)
        end = parting[0] if parting else at + 1
        kept += words[at:end]
        at = end
        while parting and at < len(words) and (time := _table("times").at(words, at)):
            at = time[0]
    return tuple(kept)


def _without_name(titled: re.Match[str]) -> str:
    """After a whole word such as "doctor", only a capital shows that a name follows."""
    rest = words_of(titled.string[titled.start("name") :][:_LONGEST])
    is_known = not rest or _table("no_names", *_HARMLESS).at(rest, 0)
    is_name = not is_known and (titled["short"] or titled["name"][0].isupper())
    return (titled["short"] or titled["title"]) if is_name else titled[0]


@cache
def _titled() -> re.Pattern[str]:
    short, whole = ("|".join(sorted(_table(kind).words)) for kind in ("short_titles", "titles"))
    return re.compile(
        rf"(?i)\b(?:(?P<short>{short})(?:\. ?| )|(?P<title>{whole}) )(?P<name>{_NAME})"
    )


@cache
def _table(*kinds: str) -> PhraseTable[str]:
    """Returns these lists as one table. A phrase on two of them counts for the later."""
    meanings: dict[Words, str] = {}
    if "empty" in kinds:
        # A longer number may be a reading, such as a blood sugar.
        meanings = {(str(number),): "empty" for number in range(20)}
    languages = read_languages("small_talk.yaml").values()
    for kind in kinds:
        for lists in languages:
            meanings |= dict.fromkeys(phrases_of(lists.get(kind, ())), kind)
    return PhraseTable(meanings)
