"""The texts that belong to no questionnaire, and the words of replies, as a sheet and back."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from pydantic import ValidationError

from flows.checking.wording import text_faults
from flows.edits.texts import is_safety_text
from flows.phrasebook import FALLBACK_LANGUAGE, Texts, builtin_texts
from flows.reading import Vocabulary, builtin_vocabularies, is_opt_out_keyword
from flows.reading.commands import COMMANDS
from flows.reading.folding import words_of
from flows.reading.lexicon import phrases_of
from flows.reading.word_copies import ALWAYS_OURS, rows_beyond, up_to_date
from flows.segments import LONGEST_TEXT, count_segments
from flows.wording_sheets.sheet import ABOUT, KEY, Sheet

_WORDS = "words "
_WORD_COUNTS = {"days": 7, "months": 12, "yes_no": 2}
_ANYWHERE = ("clinic", "phone", "emergency", "crisis")
_SAMPLES = {
    "name": "Margaret",
    "reader": "Elizabeth",
    "hello": "Hi Elizabeth,",
    "link": "https://previsit.example.org/s/0123456789abcdefghijkl",
    "time": "10:30 AM",
    "times": "8:00 AM, 9:15 AM",
    "when": "Wed Sep 30, 10:30 AM",
}
# What a patient is invited to send, which must never be a word that unsubscribes them.
_REPLIES = (
    *COMMANDS,
    *("affirm", "deny", "dont_know", "ready", "confirm", "reschedule", "language_names"),
)
_NEEDED_LISTS = {
    "affirm": "Yes.",
    "deny": "No.",
    "back": "Go back one question.",
    "skip": "Pass this question.",
    "repeat": "Send the question again.",
    "later": "Not now.",
    "help": "Help.",
    "language_names": "The language's own names, which switch to it.",
    "stop_words": "Stop texting me.",
}


@dataclass(frozen=True)
class SystemWording:
    """What a clinic has of its own, by language: only the texts that differ from ours."""

    texts: Texts
    vocabularies: Mapping[str, Vocabulary]

    @property
    def languages(self) -> list[str]:
        return list(dict.fromkeys([*builtin_texts(), *self.texts]))

    def vocabulary(self, language: str) -> Vocabulary:
        if language in self.vocabularies:
            return up_to_date(language, self.vocabularies[language])
        return builtin_vocabularies().get(language, Vocabulary())

    def cells(self, language: str) -> dict[str, str]:
        lists = self.vocabulary(language).model_dump()
        return {
            **builtin_texts().get(language, {}),
            **self.texts.get(language, {}),
            **{_WORDS + name: "\n".join(rows) for name, rows in lists.items()},
        }


def sheet_of(wording: SystemWording) -> list[list[str]]:
    columns = {language: wording.cells(language) for language in wording.languages}
    rows = [[KEY, ABOUT, *columns]]
    for key in _keys():
        cells = [one.get(key, "") for one in columns.values()]
        rights = "Admins only. " * is_safety_text(key, cells)
        rows.append([key, (rights + _about(key)).strip(), *cells])
    return rows


def reworded(wording: SystemWording, sheet: Sheet, clinic: Mapping[str, str]) -> SystemWording:
    """`clinic` fills the placeholders, to count segments."""
    sheet.refuse_unknown_keys(_keys())
    texts, vocabularies = dict(wording.texts), dict(wording.vocabularies)
    changed: dict[str, dict[str, str]] = {}
    for language in sheet.columns:
        before = wording.cells(language)
        cells = sheet.edited(language, before)
        if cells == before:
            continue
        said = _checked_texts(sheet, language, cells)
        changed[language] = {key: text for key, text in said.items() if text != before.get(key)}
        ours = builtin_texts().get(language, {})
        texts[language] = {key: text for key, text in said.items() if text != ours.get(key)}
        vocabularies[language] = up_to_date(language, _checked_vocabulary(sheet, language, cells))
        _warn_of_kept_words(sheet, language, cells)
        if vocabularies[language] == builtin_vocabularies().get(language):
            del vocabularies[language]
    sheet.stop_at_faults()
    result = SystemWording({code: own for code, own in texts.items() if own}, vocabularies)
    for language, said in changed.items():
        _warn(sheet, language, said, result, clinic)
        if language not in wording.languages:
            sheet.warnings.append(
                f"Words of danger are not in this sheet: none in {language} is recognised until "
                "the clinic adds it to its list."
            )
    return result


def _keys() -> list[str]:
    return [*builtin_texts()[FALLBACK_LANGUAGE], *(_WORDS + one for one in Vocabulary.model_fields)]


def _placeholders(text: str) -> list[str]:
    return list(dict.fromkeys(re.findall(r"\{(\w+)\}", text)))


def _keywords(text: str) -> list[str]:
    """Twilio acts on these in English, whatever the language."""
    return re.findall(r"(?<![A-Za-z])(?:STOP|START)(?![A-Za-z])", text)


def _about(key: str) -> str:
    if key.startswith(_WORDS):
        name = key.removeprefix(_WORDS)
        meaning = _NEEDED_LISTS.get(name, "Optional.")
        meaning += " The built-in ones always apply." * (name in ALWAYS_OURS)
        return f"Words that patients send, with / or a new line between them. {meaning}"
    if key in _WORD_COUNTS:
        return f"{_WORD_COUNTS[key]} words, with spaces between them."
    english = builtin_texts()[FALLBACK_LANGUAGE][key]
    keep = [*(f"{{{name}}}" for name in _placeholders(english)), *_keywords(english)]
    short = "Optional: sent when the full text would be too long. " * key.endswith("_short")
    return (short + (f"Keep {' '.join(keep)}" if keep else "")).strip()


def _checked_texts(sheet: Sheet, language: str, cells: Mapping[str, str]) -> dict[str, str]:
    english = builtin_texts()[FALLBACK_LANGUAGE]
    texts = {}
    for key in english:
        if text := cells.get(key):
            ours = builtin_texts().get(language, {}).get(key, english[key])
            full = english.get(key.removesuffix("_short"), "")
            for message in _faults(key, text, ours, _placeholders(english[key] + full)):
                sheet.refuse(key, language, message)
        elif not (text := cells.get(key.removesuffix("_short"))) and not key.endswith("_short"):
            sheet.refuse(key, language, "it needs a text")
        texts[key] = text or ""
    return texts


def _faults(key: str, text: str, ours: str, given: list[str]) -> Iterator[str]:
    if len(text) > LONGEST_TEXT // 2:  # it may share a text with a question
        yield f"it is longer than {LONGEST_TEXT // 2} characters"
        return
    yield from text_faults(text, _placeholders(ours), optional=[*given, *_ANYWHERE])
    for keyword in _keywords(ours):
        if keyword not in _keywords(text):
            yield f"it must still tell the patient about {keyword}, in capitals"
    if key in _WORD_COUNTS and len(text.split()) != _WORD_COUNTS[key]:
        yield f"it needs {_WORD_COUNTS[key]} words, and has {len(text.split())}"
    if key == "yes_no":
        yield from map(_stops_texts, filter(is_opt_out_keyword, text.split()))


def _stops_texts(phrase: str) -> str:
    return f"{phrase.strip()} is a reply that stops all texts"


def _checked_vocabulary(sheet: Sheet, language: str, cells: Mapping[str, str]) -> Vocabulary:
    lists = {
        name: [row.strip() for row in cells.get(_WORDS + name, "").splitlines() if row.strip()]
        for name in Vocabulary.model_fields
    }
    for name in _NEEDED_LISTS:
        if not phrases_of(lists[name]):
            sheet.refuse(_WORDS + name, language, "it needs at least one word")
    for name in _REPLIES:
        for phrase in filter(is_opt_out_keyword, "/".join(lists[name]).split("/")):
            sheet.refuse(_WORDS + name, language, _stops_texts(phrase))
    try:
        return Vocabulary(**lists)
    except ValidationError as error:
        for detail in error.errors():
            message = detail["msg"].removeprefix("Value error, ")
            sheet.refuse(f"{_WORDS}{detail['loc'][0]}", language, message)
        return Vocabulary()


def _warn_of_kept_words(sheet: Sheet, language: str, cells: Mapping[str, str]) -> None:
    ours = builtin_vocabularies().get(language, Vocabulary())
    for name in ALWAYS_OURS:
        if rows_beyond(name, getattr(ours, name), cells.get(_WORDS + name, "").splitlines()):
            sheet.warn(_WORDS + name, language, "built-in words that it leaves out still apply")


def _warn(
    sheet: Sheet,
    language: str,
    changed: Mapping[str, str],
    wording: SystemWording,
    clinic: Mapping[str, str],
) -> None:
    understood = {
        word
        for code in wording.languages
        for name in (*_REPLIES, "stop_words")
        for phrase in phrases_of(getattr(wording.vocabulary(code), name))
        for word in phrase
    }
    for key, text in changed.items():
        if key not in sheet.row_numbers or not sheet.columns[language][key]:
            continue
        filled = text.format_map(dict.fromkeys(_placeholders(text), "10") | _SAMPLES | dict(clinic))
        sheet.warn_if_long(key, language, filled, count_segments(filled))
        for word in filter(str.isupper, re.findall(r"[^\W\d_]{4,}", text)):
            if not understood.issuperset(words_of(word)):
                sheet.warn(key, language, f"if {word} is a reply, add it to a row of words")
