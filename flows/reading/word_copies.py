"""A clinic's copy of a language's word lists, brought up to date where a stale list does harm."""

from collections.abc import Iterable, Mapping
from functools import cache

from flows.reading.folding import fold, words_of
from flows.reading.language_files import read_languages
from flows.reading.vocabulary import Vocabulary, builtin_vocabularies

_PHRASE_LISTS = (
    *("stop_words", "stop_words_alone", "stop_padding"),
    *("refusals", "contact_words", "refusal_padding"),
    *("denials", "denial_links", "denial_joiners", "never_denied", "undoes_denial", "ends_denial"),
    *("medicine_is_for", "states"),
)
_PATTERN_LISTS = (
    *("opt_out", "opt_out_outside_questions", "not_opt_out"),
    *("wrong_number", "wrong_number_if_brief", "wrong_number_outside_questions", "corrections"),
)
ALWAYS_OURS = (*_PHRASE_LISTS, *_PATTERN_LISTS)
"""The lists whose gaps would lose an opt-out or words of danger. A clinic can only add to them."""


def vocabularies_in_use(own: Mapping[str, Vocabulary]) -> dict[str, Vocabulary]:
    return builtin_vocabularies() | {code: up_to_date(code, one) for code, one in own.items()}


def up_to_date(language: str, own: Vocabulary) -> Vocabulary:
    """The copy, with each of `ALWAYS_OURS` as ours is now, and then what the clinic added."""
    ours = builtin_vocabularies().get(language, Vocabulary())
    lists = {}
    for name in ALWAYS_OURS:
        current = getattr(ours, name)
        shipped = [*current, *_retired().get(name, ())]
        lists[name] = [*current, *rows_beyond(name, getattr(own, name), shipped)]
    return own.model_copy(update=lists)


def rows_beyond(name: str, rows: Iterable[str], others: Iterable[str]) -> list[str]:
    """What `rows` hold that `others` do not. A row of several phrases keeps only the new ones."""
    if name in _PATTERN_LISTS:
        patterns = set(map(_plain, others))
        return [row for row in rows if _plain(row) not in patterns]
    phrases = {words_of(phrase) for row in others for phrase in row.split("/")}
    kept = ([one for one in row.split("/") if words_of(one) not in phrases] for row in rows)
    return [row for new in kept if (row := "/".join(new).strip())]


def _plain(pattern: str) -> str:
    return " ".join(fold(pattern).split()).replace("/ ", "/").replace(" /", "/")


@cache
def _retired() -> dict[str, list[str]]:
    """Those of all languages together, since a new language often starts as a copy of another."""
    retired: dict[str, list[str]] = {}
    for lists in read_languages("retired_words.yaml").values():
        for name, rows in lists.items():
            retired.setdefault(name, []).extend(rows)
    return retired
