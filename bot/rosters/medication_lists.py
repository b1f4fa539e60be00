"""A cell that lists a patient's medicines."""

import re
from functools import lru_cache

from bot.base.tables.words import is_blank, one_line, word_key, word_set
from flows.medicines import Medicine

_NO_MEDICINES = word_set(
    "no, no meds, no medications, no medicines, no known medications, no current medications,"
    "no active medications, none reported, none listed, nkm, sin medicamentos, sin medicación"
)
_AS_NEEDED = re.compile(
    r"\b(?:p\.?r\.?n\b\.?|(?:as|when|if)[ -](?:needed|required|necessary)\b|"
    r"(?:seg[uú]n|si|cuando) (?:sea |es |lo )?neces\w+|a demanda|por raz[oó]n necesaria)",
    re.I,
)
_BETWEEN_MEDICINES = re.compile(r"[;|\n•](?![^()]{0,80}\))")
_COMMA = re.compile(r"(?:(?<!\d),|,(?!\d))(?![^()]{0,80}\))")
# After a comma, these go on about the medicine before it.
_DIRECTIONS = re.compile(
    r"\d[\d.,/-]*(?:\s|$|mc?g|ml|x|%)|(?:once|twice|three|one|two|take|every|daily|nightly|weekly|"
    r"at|with|by|for|po|bid|tid|qid|qd|qhs|q\d+h?|oral|tablets?|capsules?|inhaler|extended|er|xr|"
    r"cada|una|dos)\b",
    re.I,
)
_BULLET = re.compile(r"^(?:[-*]|\d{1,2}[.)])\s+")


@lru_cache(maxsize=2048)
def read_medications(text: str) -> tuple[Medicine, ...]:
    entries = _BETWEEN_MEDICINES.split(text)
    if len(entries) == 1:
        entries = _split_at_commas(text)
    return distinct([medicine for entry in entries if (medicine := _medicine(entry))])


def distinct(medicines: list[Medicine]) -> tuple[Medicine, ...]:
    """Keeps each name once. One that is taken both daily and as needed counts as daily."""
    by_name: dict[str, Medicine] = {}
    for medicine in medicines:
        name = medicine.name.casefold()
        if name not in by_name or by_name[name].as_needed:
            by_name[name] = medicine
    return tuple(by_name.values())


def _split_at_commas(text: str) -> list[str]:
    entries: list[str] = []
    for part in map(str.strip, _COMMA.split(text)):
        if entries and _goes_on(part):
            entries[-1] += f", {part}"
        else:
            entries.append(part)
    return entries


def _goes_on(part: str) -> bool:
    if as_needed := _AS_NEEDED.match(part):
        part = part[as_needed.end() :].strip()
    return not part or bool(_DIRECTIONS.match(part))


@lru_cache(maxsize=2048)
def _medicine(entry: str) -> Medicine | None:
    name = _BULLET.sub("", one_line(entry))
    if as_needed := _AS_NEEDED.search(name):
        before, after = name[: as_needed.start()], name[as_needed.end() :]
        name = before.rstrip(" ,:-([") or after.lstrip(" ,:-)]")
        name += ")" * (name.count("(") - name.count(")"))
    if is_blank(name) or word_key(name) in _NO_MEDICINES:
        return None
    return Medicine(name=name.rstrip(".,"), as_needed=bool(as_needed))
