"""Looking up the words in a cell, however they are typed."""

from collections.abc import Mapping
from functools import lru_cache
from typing import TypeVar

from bot.base.tables import column_key

_Meaning = TypeVar("_Meaning")

word_key = lru_cache(maxsize=4096)(column_key)


def word_set(phrases: str) -> frozenset[str]:
    """Returns the keys of a comma-separated list."""
    return frozenset(map(column_key, phrases.split(",")))


def meanings(phrases: Mapping[_Meaning, str]) -> dict[str, _Meaning]:
    return {key: meaning for meaning, listed in phrases.items() for key in word_set(listed)}


_PLACEHOLDERS = word_set(
    "n/a, none, null, nil, nan, nat, unknown, unk, not given, not provided, not on file,"
    "none on file, not specified, unspecified, not recorded, unassigned, tbd, ninguno, ninguna,"
    "desconocido, no aplica"
)


@lru_cache(maxsize=1024)
def is_blank(text: str) -> bool:
    """Says whether a cell is empty, or holds what people and databases write for "nothing"."""
    if len(text) > 15 or text[:1].isdigit():
        return False
    return not text.strip("-–—_./() ") or word_key(text) in _PLACEHOLDERS


def one_line(text: str) -> str:
    if not text.isascii():
        text = text.translate(_STRAIGHT)
    return " ".join(text.split())


def quoted(text: str) -> str:
    text = one_line(text)
    return f'"{text}"' if len(text) <= 40 else f'"{text[:37]}..."'


_STRAIGHT = str.maketrans("‘’ʼ´“”‐‑‒–—−", "''''\"\"------")
