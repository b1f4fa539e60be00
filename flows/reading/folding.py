"""One plain form for text: lower case, no accents or apostrophes, digits 0-9."""

import re
import unicodedata

_APOSTROPHES = "’‘‛`´ʼ′"
_LOOK_ALIKES = {
    **dict.fromkeys(_APOSTROPHES, "'"),
    **dict.fromkeys("‐‑‒–—―−", "-"),
    **dict.fromkeys("\r\u2028\u2029\x85", "\n"),
    "…": "...",
    "⁄": "/",
    "٫": ".",
    "،": ",",
    "🔟": "10",
    "❓": "?",
    "❔": "?",
}
_REMEMBERED_CHARACTERS = 20_000


class _Folds(dict[int, str]):
    """A table for str.translate that works each character out when it is first met."""

    def __missing__(self, code: int) -> str:
        character = chr(code)
        category = unicodedata.category(character)
        if character in _LOOK_ALIKES:
            folded = _LOOK_ALIKES[character]
        elif character.isspace():
            folded = "\n" if character == "\n" else " "
        elif category[0] == "M" or category in ("Cf", "Cc", "Cs"):
            folded = ""
        elif (digit := unicodedata.digit(character, None)) is not None:
            folded = str(digit)
        elif (parts := unicodedata.normalize("NFKD", character)) != character:
            # A few ligatures spell out a whole sentence; four letters keep the reply's length.
            folded = parts[:4].translate(self)
            folded = f" {folded} " if category == "No" else folded
        else:
            folded = character.casefold()
        if len(self) < _REMEMBERED_CHARACTERS:
            self[code] = folded
        return folded


_FOLDS = _Folds()
_INNER_APOSTROPHE = re.compile(r"'(?<=[^\W\d]')(?=[^\W\d])")
_WORD = re.compile(r"[^\W\d_]+|\d+")

Words = tuple[str, ...]


def fold(text: str) -> str:
    folded = text.translate(_FOLDS)
    return _INNER_APOSTROPHE.sub("", folded) if "'" in folded else folded


def split_words(folded: str) -> Words:
    return tuple(_WORD.findall(folded))


def words_of(text: str) -> Words:
    """The words and numbers of a text, folded, without its punctuation."""
    return split_words(fold(text))
