"""Tells texts that nobody need read from a patient's own words, in every language at once.

The lists hold what is harmless, so a word that none of them has always reaches a person.
"""

import re
import unicodedata
from functools import cache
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


def is_courtesy(text: str) -> bool:
    """Tells whether a text is only thanks, good wishes or an OK."""
    kinds = _kinds_in(text)
    if kinds is None or "courtesy" not in kinds or "empty" in kinds or "?" in text:
        return False
    return all(sign in _FRIENDLY_SIGNS for sign in text if unicodedata.category(sign) == "So")


def has_own_words(text: str) -> bool:
    """Tells whether a text says more than a courtesy, a bare yes or no, or an option's number."""
    return _kinds_in(text) is None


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


def says_more_than(reading: Reading, text: str, first_name: str = "") -> bool:
    """Tells whether a text may be urgent, and holds words that this reading leaves unexplained."""
    if not may_be_urgent(text):
        return False
    words = words_of(text)
    if reading == "automatic" and (_is_reaction(text) or _table("machine_marks").at(words, 0)):
        return False
    if reading == "signature" and _table("signature").at(words, 0):
        return False
    name = words_of(first_name)
    rest = tuple(word for word in words if not word.isdigit() and word not in name)
    kinds = ["courtesy", "padding", "framing", reading]
    if reading == "opt_out" and _table("contact").occurs_in(rest):
        kinds += ["contact", "about_contact"]
    return _table(*kinds).split(rest) is None


def _is_reaction(text: str) -> bool:
    """Tells whether it is only a short verb and a quote."""
    quoting = _QUOTING.fullmatch(text)
    return quoting is not None and 0 < len(words_of(quoting[1])) <= _LONGEST_REACTION_VERB


def _kinds_in(text: str) -> set[str] | None:
    """Returns the lists that make up the whole text, or None if any word is on no list."""
    if len(text) > _LONGEST:
        return None
    kinds = _table("empty", "padding", "courtesy").split(words_of(text))
    return None if kinds is None else set(kinds)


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
