"""How the system texts and the words of replies differ, and which texts are about safety."""

import re
from collections.abc import Iterable, Iterator, Mapping

from flows.edits.edit import Edit, list_edits
from flows.phrasebook import FALLBACK_LANGUAGE, Texts, builtin_texts
from flows.reading import Vocabulary
from flows.reading.word_copies import vocabularies_in_use

_HELP_NUMBERS = ("{emergency}", "{crisis}")
# Said only to someone who has given their year of birth. Listing these, and not the others, makes
# a new text a safety text until someone has thought about it.
_ORDINARY = re.compile(
    r"thanks(_proxy)?|first_question|hint_(choices?|number|text)"
    r"|web_(progress|next|back|skip|hint_\w+|need_(choices?|text|number)|exclusive|too_long)"
    r"|web_(out_of_date|thanks(_proxy|_title)?)"
)


def is_safety_text(name: str, wordings: Iterable[str] = (), numbers: Iterable[str] = ()) -> bool:
    """`wordings` are the clinic's own for it, and `numbers` its emergency and crisis numbers."""
    full = name.removesuffix("_short")
    ours = [texts.get(one, "") for texts in builtin_texts().values() for one in (full, name)]
    signs = (*_HELP_NUMBERS, *numbers, "STOP", "START")
    return not _ORDINARY.fullmatch(full) or any(
        sign in text for text in (*ours, *wordings) for sign in signs
    )


def text_edits(before: Texts, after: Texts, numbers: Iterable[str]) -> Iterator[Edit]:
    """Both hold a clinic's own texts. It compares what patients would get."""
    for language in {**before, **after}:
        old, new = _in_use(before, language), _in_use(after, language)
        for name in old | new:
            was, now = old.get(name, ""), new.get(name, "")
            if was != now:
                guarded = is_safety_text(name, (was, now), numbers)
                yield Edit(f"the text {name} in {language}", was, now, guarded)


def lost_numbers(own: Texts) -> list[str]:
    """Each of a clinic's texts that lacks an emergency or crisis number which ours gives."""
    ours = builtin_texts()
    return [
        f"{name} in {language} lacks {number}"
        for language, texts in own.items()
        for name, text in texts.items()
        for number in _HELP_NUMBERS
        if number in ours.get(language, ours[FALLBACK_LANGUAGE]).get(name, "")
        and number not in text
    ]


def vocabulary_edits(
    before: Mapping[str, Vocabulary], after: Mapping[str, Vocabulary]
) -> Iterator[Edit]:
    """Any list can turn an answer, or hide danger or an opt-out: "yes" among the words for SKIP."""
    in_use = vocabularies_in_use(before), vocabularies_in_use(after)
    for language in {**before, **after}:
        old, new = (one.get(language, Vocabulary()) for one in in_use)
        for name in Vocabulary.model_fields:
            what, was, now = f"the words {name} in {language}", *(dict(v)[name] for v in (old, new))
            if was != now:
                # The first row of some lists has a meaning of its own, so their order counts.
                yield from [*list_edits(what, was, now)] or [Edit(what, was, now)]


def _in_use(own: Texts, language: str) -> dict[str, str]:
    """As a `Phrasebook` chooses: the language, else the one that it is a form of, else English."""
    ours = builtin_texts()
    choices = (language, language.partition("-")[0], FALLBACK_LANGUAGE)
    chosen = next(choice for choice in choices if choice in ours or choice in own)
    return {**ours[FALLBACK_LANGUAGE], **ours.get(chosen, {}), **own.get(chosen, {})}
