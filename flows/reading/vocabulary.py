"""The word lists that a clinic can edit: one vocabulary a language, and the words of danger."""

from functools import cache
from typing import Annotated

from pydantic import AfterValidator, BaseModel, ConfigDict

from flows.reading.language_files import read_languages
from flows.reading.patterns import check_patterns


def _check_numbered(rows: list[str]) -> list[str]:
    for row in rows:
        number, _, names = row.partition("=")
        if not (number.strip().isdecimal() and names.strip()):
            raise ValueError(f'"{row}" should look like "2 = two"')
    return rows


Phrases = list[str]
Patterns = Annotated[Phrases, AfterValidator(check_patterns)]
Numbered = Annotated[Phrases, AfterValidator(_check_numbered)]


class Vocabulary(BaseModel):
    """The word lists of one language. flows/languages/en/words.yaml explains each of them."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    numbers: Numbered = []
    ordinals: Numbered = []
    months: Numbered = []
    thousands_mark: Phrases = []
    decimal_point: Phrases = []
    and_a_half: Phrases = []
    out_of: Phrases = []
    roughly: Phrases = []
    units: Phrases = []
    birth_words: Phrases = []
    age: Phrases = []

    affirm: Phrases = []
    deny: Phrases = []
    dont_know: Phrases = []
    goes_with_yes: Phrases = []
    goes_with_no: Phrases = []
    softens_yes: Phrases = []
    same_meaning: Phrases = []
    endings: Phrases = []
    minor_words: Phrases = []
    negations: Phrases = []
    opposite_prefixes: Phrases = []
    qualifiers: Phrases = []
    intensifiers: Phrases = []
    hedges: Phrases = []
    sentence_words: Phrases = []
    joiners: Phrases = []
    lead_ins: Phrases = []
    states: Phrases = []
    courtesy: Phrases = []
    signatures: Phrases = []

    ready: Phrases = []
    confirm: Phrases = []
    reschedule: Phrases = []
    visit_words: Phrases = []
    back: Phrases = []
    skip: Phrases = []
    repeat: Phrases = []
    later: Phrases = []
    help: Phrases = []
    web: Phrases = []
    start: Phrases = []
    language_names: Phrases = []
    command_padding: Phrases = []

    stop_words: Phrases = []
    stop_words_alone: Phrases = []
    stop_padding: Phrases = []
    refusals: Phrases = []
    contact_words: Phrases = []
    refusal_padding: Phrases = []
    opt_out: Patterns = []
    opt_out_outside_questions: Patterns = []
    not_opt_out: Patterns = []
    wrong_number: Patterns = []
    wrong_number_if_brief: Patterns = []
    wrong_number_outside_questions: Patterns = []
    corrections: Patterns = []
    reactions: Phrases = []
    reacted_to: Phrases = []
    auto_replies: Patterns = []
    denials: Phrases = []
    denial_links: Phrases = []
    denial_joiners: Phrases = []
    never_denied: Phrases = []
    undoes_denial: Phrases = []
    ends_denial: Phrases = []
    medicine_is_for: Phrases = []


class DangerWords(BaseModel):
    """Phrases that mean an emergency, by kind, and phrases that only sound like one."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    phrases: dict[str, Patterns] = {}
    harmless: Patterns = []


@cache
def _vocabularies() -> dict[str, Vocabulary]:
    return {code: Vocabulary(**lists) for code, lists in read_languages("words.yaml").items()}


def builtin_vocabularies() -> dict[str, Vocabulary]:
    return dict(_vocabularies())


@cache
def builtin_danger_words() -> DangerWords:
    """The words of danger of every built-in language, together."""
    phrases: dict[str, list[str]] = {}
    harmless: list[str] = []
    for lists in read_languages("danger.yaml").values():
        harmless += lists["harmless"]
        for kind, more in lists["phrases"].items():
            phrases.setdefault(kind, []).extend(more)
    # Building a reader checks them, so they are not parsed here too.
    return DangerWords.model_construct(phrases=phrases, harmless=harmless)
