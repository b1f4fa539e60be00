"""Recognises a phone's reaction, which quotes our own text back to us."""

import re
import unicodedata
from collections.abc import Mapping

from flows.reading.folding import Words, words_of
from flows.reading.lexicon import phrases_of
from flows.reading.vocabulary import Vocabulary

_OPENING = re.compile(r"[“\"«„「]|(?<!\w)[‘']")
_CLOSING = {"“": "”", "«": "»", "„": "“", "「": "」", "‘": "’"}
_SENTENCE_START = re.compile(r"(?s).*[.!?\n]")
# Google Messages wraps the emoji in these, in every language.
_INVISIBLE_FRAME = re.compile("\u200b.{1,12}\u200b|\u200c.{1,12}\u200c")
_LONGEST_VERB = 80


class ReactionFinder:
    def __init__(self, vocabularies: Mapping[str, Vocabulary]) -> None:
        lists = vocabularies.values()
        self._verbs = set(phrases_of(row for words in lists for row in words.reactions))
        self._after_emoji = set(phrases_of(row for words in lists for row in words.reacted_to))

    def own_words(self, text: str) -> str | None:
        """What the person wrote beside a reaction (often nothing); None if this is no reaction."""
        opening = _OPENING.search(text)
        if not opening:
            is_reaction = len(text) < _LONGEST_VERB and self._is_to_attachment(words_of(text))
            return "" if is_reaction else None
        before = text[: opening.start()]
        after = _after_quote(text, opening.start())
        if self._is_verb(before):
            return after
        earlier = _SENTENCE_START.match(before)
        if earlier and self._is_verb(before[earlier.end() :]):
            return f"{earlier[0]}\n{after}"
        return None

    def _is_to_attachment(self, words: Words) -> bool:
        cuts = range(1, len(words))
        return any(words[:at] in self._verbs and words[at:] in self._after_emoji for at in cuts)

    def _is_verb(self, text: str) -> bool:
        if len(text) > _LONGEST_VERB:
            return False
        words = words_of(text)
        if words in self._verbs or _INVISIBLE_FRAME.search(text):
            return True
        has_emoji = any(unicodedata.category(sign) == "So" or sign in "‼⁉" for sign in text)
        return has_emoji and (not words or words in self._after_emoji)


def _after_quote(text: str, start: int) -> str:
    opening = text[start]
    closing = _CLOSING.get(opening, opening)
    if opening in "“«":
        depth = 0
        for mark in re.finditer(f"[{opening}{closing}]", text):
            depth += 1 if mark[0] == opening else -1
            if depth == 0:
                return text[mark.end() :]
    end = text.rfind(closing)
    # A long quote is cut short, and may lose its closing mark.
    return text[end + 1 :] if end > start and not text[end + 1 : end + 2].isalnum() else ""
