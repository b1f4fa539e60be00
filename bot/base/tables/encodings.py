"""Tells a text file's encoding from its bytes."""

import codecs
import re
from functools import partial
from pathlib import Path

from bot.base.tables.limits import MEGABYTE, TableError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN = ("cp1252", "mac_roman", "cp850")  # a tie goes to the first
_ENOUGH_WORDS = 2_000
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
_OTHER_SCRIPT = re.compile(rb"[\x80-\xff]{3}")
_CONTROL = re.compile(rb"[\x01-\x08\x0e-\x19]")
_CONTRACTION = re.compile(r"(?:s|t|d|m|ll|re|ve)\b")
_VOWELS = "aeiouáéíóú"

# The error handler for UTF-8 files to which another program added rows in its own code page.
STRAY_BYTES = "previsit.stray_bytes"


def _read_stray_bytes(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(STRAY_BYTES, _read_stray_bytes)


def detect_encoding(path: Path) -> str:
    with path.open("rb") as file:
        start = file.read(4096)
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 5 and min(even, odd) < max(even, odd) / 5:
        return "utf-16-be" if even > odd else "utf-16-le"
    if len(_CONTROL.findall(start)) + start.rstrip(b"\0").count(0) > 2 + len(start) / 50:
        raise TableError("The file is not a table. Save it as CSV or as an Excel workbook (.xlsx).")
    if start.startswith(codecs.BOM_UTF8) or _is_utf8(path):
        return "utf-8-sig"
    return _likeliest_encoding(_accented_words(path))


def _is_utf8(path: Path) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    with path.open("rb") as file:
        try:
            for chunk in iter(partial(file.read, MEGABYTE), b""):
                decoder.decode(chunk)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return False
    return True


def _accented_words(path: Path) -> set[bytes]:
    words: set[bytes] = set()
    with path.open("rb") as file:
        while len(words) < _ENOUGH_WORDS and (chunk := file.read(MEGABYTE) + file.readline(4096)):
            if not chunk.isascii():
                words.update(word[:60] for word in _WORD.findall(chunk) if not word.isascii())
    return words


def _likeliest_encoding(words: set[bytes]) -> str:
    """Guesses the encoding of these words.

    A statistical detector needs more than a roster's few accented names, so Western code pages are
    told apart by spelling. Other scripts give it whole words to work on.
    """
    if sum("\ufffd" not in word.decode(errors="replace") for word in words) * 2 >= len(words):
        return "utf-8-sig"
    sample = sorted(words)[:_ENOUGH_WORDS]
    if sum(bool(_OTHER_SCRIPT.search(word)) for word in sample) * 2 > len(sample):
        from charset_normalizer import from_bytes

        if best := from_bytes(b" ".join(sample)).best():
            return best.encoding
    return max(
        _WESTERN,
        key=lambda encoding: sum(_plausibility(w.decode(encoding, "replace")) for w in sample),
    )


def _plausibility(word: str) -> int:
    return sum(
        _fit(word[:at], character, word[at + 1 :])
        for at, character in enumerate(word)
        if not character.isascii()
    )


def _fit(before: str, character: str, after: str) -> int:
    """Scores how well a character suits its place in a word: above 0 is likely, below is not."""
    previous, following = before[-1:], after[:1]
    inside = previous.isalpha() and following.isalpha()
    if character == "’" and inside:
        return 4 if following.isupper() or _CONTRACTION.match(after) else 0
    if character == "µ" and not previous and after.lower() in ("g", "l", "m", "mol"):
        return 4
    if character in "\xa0–—‘’“”…°ºª¿¡µ®™€£·•":
        opens = character in "‘“¿¡"
        return (1 if character in "\xa0–—" else -2) if inside or (opens and previous) else 2
    if not character.isalpha():
        return -4
    if character.isupper() and (previous.islower() or (previous.isupper() and following.islower())):
        return -3
    if character.islower() and (following.isupper() or (len(before) > 1 and before.isupper())):
        return -3
    letter = character.lower()
    if letter == "ñ":
        return (
            4 if previous.lower() in _VOWELS and following and following.lower() in _VOWELS else 0
        )
    if letter == "á" and following and following in "aeou":
        return 1
    if letter in "áéíóú":
        likely = (previous or character.isupper()) and (following or letter == "é")
        return 3 if likely else 2 if previous or following else 0
    return 2 if letter in "üöäçãèëï" else 1 if letter in "àâêîôõûåøæßìòù" else -1
