"""Names and ids."""

import hashlib
import re

from bot.base.tables.words import one_line, quoted, word_key, word_set
from flows.errors import Refused

_MAX_ID_LENGTH = 64
_MAX_NAME_LENGTH = 100
_TITLES = word_set("mr, mrs, ms, miss, mx, dr, dra, rev, sra, srta")
_SUFFIXES = word_set("jr, sr, ii, iii, iv, md, phd")
_ASIDE = re.compile(r'\s*(?:\([^()]*\)|\[[^\[\]]*\]|"[^"]*")')  # an age, an id or a nickname
DEATH_IN_A_NAME = re.compile(r"[(\[*]+ ?(?:deceased|dec'?d|fallecid[oa]) ?[)\]*]+", re.I)
_INITIAL = re.compile(r"[A-Z]\.?")
_ROUNDED = re.compile(r"\d[.,]\d+e\+?\d+|\de\+\d+", re.I)
_WHOLE_NUMBER = re.compile(r"(\d+)\.0|(\d{1,3}(?:,\d{3})+)")


def read_id(text: str) -> str:
    text = text.lstrip("'")
    if len(text) > _MAX_ID_LENGTH or "\n" in text:
        raise Refused(f"An id is one line of at most {_MAX_ID_LENGTH} characters. Correct it.")
    if text.isalnum() and text.isascii():
        return text
    if _ROUNDED.fullmatch(text):
        raise Refused(
            f"Excel rounded this id to {text}. Export the file again, and do not save it from "
            "Excel unless the column is formatted as text."
        )
    if text.startswith("#") and not any(map(str.isdigit, text.removeprefix("#DIV/0"))):
        raise Refused(f"{quoted(text)} is a spreadsheet error and not an id. Correct it.")
    number = _WHOLE_NUMBER.fullmatch(text)
    return (number[1] or number[2].replace(",", "")) if number else one_line(text)


def derived_id(first_name: str, last_name: str, birth_date_or_phone: str) -> str:
    """Derives a patient's id, for a file with none.

    Stored patients are found by it, so it must never change.
    """
    person = f"{name_key(first_name, last_name)}|{birth_date_or_phone}"
    return f"p-{hashlib.sha256(person.encode()).hexdigest()[:16]}"


def name_key(first_name: str, last_name: str) -> str:
    """Returns a key that is the same for "MARIA E. Peña" and "María Pena"."""
    given = "".join(word for word in first_name.split() if not _INITIAL.fullmatch(word))
    return word_key(given or first_name) + word_key(last_name)


def read_name(text: str) -> str:
    if len(text) > _MAX_NAME_LENGTH:
        raise Refused(f"A name has at most {_MAX_NAME_LENGTH} characters. Shorten it.")
    if text and (text.startswith("#") or not any(map(str.isalpha, text))):
        raise Refused(f"{quoted(text)} is not a name. Correct it.")
    if "\ufffd" in text:
        raise Refused("A letter in this name was lost when the file was saved. Type it again.")
    return one_line(text)


def split_name(text: str) -> tuple[str, str]:
    """Returns the first and last name, from "Last, First M" or "First M Last"."""
    parts = [part.split() for part in _ASIDE.sub("", read_name(text)).split(",") if part.strip()]
    suffixes = [p[0] for p in parts[1:] if len(p) == 1 and word_key(p[0]) in _SUFFIXES]
    parts = [part for part in parts if part[0] not in suffixes]
    if not parts:
        return "", ""
    words = parts[1] if len(parts) > 1 else parts[0]
    if len(words) > 1 and word_key(words[0]) in _TITLES | {"sr"}:
        words = words[1:]
    first, *others = words
    # An initial cannot be greeted alone, and the last word of "First Last" is never a middle one.
    if _INITIAL.fullmatch(first) and len(others) > (len(parts) == 1):
        first += f" {others.pop(0)}"
    if len(parts) == 1:
        surname = [word for word in others[:-1] if not _INITIAL.fullmatch(word)] + others[-1:]
        return first, " ".join(surname + suffixes)
    suffixes += [word for word in others if word_key(word) in _SUFFIXES]
    middle = [word for word in others if not _INITIAL.fullmatch(word) and word not in suffixes]
    return " ".join([first, *middle]), " ".join(parts[0] + suffixes)
