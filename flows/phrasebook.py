"""The texts that belong to no questionnaire, in each language."""

from collections.abc import Iterable, Mapping
from functools import cache
from importlib.resources import files

import yaml

from flows.segments import count_segments, straighten

MOST_SEGMENTS = 2
FALLBACK_LANGUAGE = "en"

Texts = Mapping[str, Mapping[str, str]]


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
                **builtin.get(language, {}),
                **own.get(language, {}),
            }
            for language in (*builtin, *own)
        }

    @property
    def languages(self) -> list[str]:
        return list(self._texts)

    def say(self, text: str, language: str, /, **values: object) -> str:
        choices = (language, language.partition("-")[0], FALLBACK_LANGUAGE)
        texts = next(self._texts[choice] for choice in choices if choice in self._texts)
        return straighten(texts[text].format_map(self._clinic | values))

    def wordings(self, text: str, language: str, /, **values: object) -> list[str]:
        """A text, then its short form if it has one."""
        names = (name for name in (text, f"{text}_short") if name in self._texts[FALLBACK_LANGUAGE])
        return [self.say(name, language, **values) for name in names]

    def fitting(self, text: str, language: str, /, **values: object) -> str:
        """The short form is for when a long or accented name would cost a third segment."""
        return first_that_fits(self.wordings(text, language, **values))


def greeting_name(first_name: str) -> str:
    """Booking systems often keep names in capitals, which would shout. "AJ" stays."""
    return first_name.title() if first_name.isupper() and len(first_name) > 2 else first_name


def first_that_fits(candidates: Iterable[str]) -> str:
    """The first within two segments, or else the last."""
    text = ""
    for text in candidates:
        if count_segments(text) <= MOST_SEGMENTS:
            break
    return text
