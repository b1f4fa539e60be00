"""The texts that belong to no questionnaire, in each language."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from importlib.resources import files

import yaml

from flows.segments import count_segments, straighten

MOST_SEGMENTS = 2
FALLBACK_LANGUAGE = "en"

Texts = Mapping[str, Mapping[str, str]]

# A language that a clinic added before these texts existed still has one with both numbers.
_STAND_IN = "urgent_answer"
_STOOD_IN_FOR = ("unread", "web_unread", "crisis_line")


@cache
def builtin_texts() -> Texts:
    """By language, then by name."""
    return {
        folder.name: yaml.safe_load((folder / "texts.yaml").read_text(encoding="utf-8"))
        for folder in sorted((files("flows") / "languages").iterdir(), key=lambda f: f.name)
        if (folder / "texts.yaml").is_file()
    }


class Phrasebook:
    def __init__(self, clinic: Mapping[str, str], own_texts: Texts | None = None) -> None:
        """`clinic` fills the placeholders that any text may use. `own_texts` replace ours."""
        builtin, own = builtin_texts(), own_texts or {}
        self._clinic = dict(clinic)
        self._texts = {
            language: {
                **builtin[FALLBACK_LANGUAGE],
                **builtin.get(language, _stand_ins(own.get(language, {}))),
                **own.get(language, {}),
            }
            for language in (*builtin, *own)
        }

    @property
    def languages(self) -> list[str]:
        return list(self._texts)

    @property
    def phone_numbers(self) -> list[str]:
        """The clinic's phone, the emergency number and the crisis line, as the texts write them."""
        return [self._clinic[name] for name in ("phone", "emergency", "crisis")]

    def has(self, text: str) -> bool:
        return text in self._texts[FALLBACK_LANGUAGE]

    def say(self, text: str, language: str, /, **values: object) -> str:
        choices = (language, language.partition("-")[0], FALLBACK_LANGUAGE)
        texts = next(self._texts[choice] for choice in choices if choice in self._texts)
        return straighten(texts[text].format_map(self._clinic | values))

    def wordings(self, text: str, language: str, /, **values: object) -> list[str]:
        """A text, then its short form if it has one."""
        names = filter(self.has, (text, f"{text}_short"))
        return [self.say(name, language, **values) for name in names]

    def fitting(self, text: str, language: str, /, **values: object) -> str:
        """The short form is for when a long or accented name would cost a third segment."""
        return first_that_fits(self.wordings(text, language, **values))

    def numbers_before(self, texts: Sequence[str], language: str) -> str | None:
        """Returns both numbers for help, then the first text that fits after them, if any does."""
        leads = self._numbers(language)
        return next(filter(fits, (f"{lead}\n{text}" for text in texts for lead in leads)), None)

    def bare_numbers_before(self, text: str, language: str) -> str | None:
        """Does as `numbers_before`, in the fewest words, for a question that leaves little room."""
        lead = self.say("unread_bare", language)
        both = f"{lead}\n{text}"
        return both if self._has_numbers(lead) and fits(both) else None

    def with_numbers(self, texts: Sequence[str], language: str) -> str:
        """Does as `numbers_before`, but gives the numbers alone if no text fits."""
        return self.numbers_before(texts, language) or self._numbers(language)[0]

    def ending_with_numbers(self, texts: Sequence[str], language: str, then: str = "") -> str:
        """Returns the first text that fits before both numbers, for one who is grieving."""
        ends = filter(self._has_numbers, self.wordings("grief_numbers", language))
        numbers = list(ends) or self._numbers(language)
        both = [f"{text}\n{end}" for text in texts for end in numbers]
        return first_that_fits([*(f"{text}\n{then}" for text in both if then), *both])

    def _numbers(self, language: str) -> list[str]:
        """Passes over a clinic's own wording that has lost a number or is too long."""
        wordings = self.wordings("unread", language)
        usable = [text for text in wordings if fits(text) and self._has_numbers(text)]
        ours = builtin_texts().get(language, builtin_texts()[FALLBACK_LANGUAGE])
        return usable or [ours["unread_short"].format_map(self._clinic)]

    def _has_numbers(self, text: str) -> bool:
        return self._clinic["emergency"] in text and self._clinic["crisis"] in text


def _stand_ins(own: Mapping[str, str]) -> dict[str, str]:
    texts = dict.fromkeys(_STOOD_IN_FOR, own[_STAND_IN]) if _STAND_IN in own else {}
    # Better the question later than the numbers in English.
    shortest = own.get("unread_short") or own.get("unread") or texts.get("unread")
    return texts | {"unread_bare": shortest} if shortest else texts


def greeting_name(first_name: str) -> str:
    """Booking systems often keep names in capitals, which would shout. "AJ" stays."""
    return first_name.title() if first_name.isupper() and len(first_name) > 2 else first_name


def fits(text: str) -> bool:
    return count_segments(text) <= MOST_SEGMENTS


def first_that_fits(candidates: Iterable[str]) -> str:
    """The first within two segments, or else the last."""
    text = ""
    for text in candidates:
        if fits(text):
            break
    return text
