"""The medicines that do harm soon after they are stopped or missed."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.resources import files

import yaml

from flows.reading.folding import fold, split_words

# The reason for taking it, as in "for an ear infection", says nothing of its form.
_REASON = re.compile(r" (?:for|para) .*")
# So that "Tylenol 3 times a day" is not Tylenol 3.
_HOW_OFTEN = re.compile(r" \d+ (?:times|x|veces)(?= )")
_DOSE = re.compile(r" (?:\d+ (?:mg|mcg|g|ml|units?)|percent) ")
_SALT = re.compile(
    r"(?<=\w) (?:sodium|potassium|calcium|magnesium|hcl|hydrochloride|sulfate|acetate|succinate"
    r"|tartrate|maleate|mesylate|besylate|citrate|phosphate)(?= $)"
)
_SHORTEST_NAME = 3


@dataclass(frozen=True)
class MedicineClass:
    title: str
    # By generic name: all the names of that ingredient.
    ingredients: dict[str, list[str]]


@dataclass(frozen=True)
class _Exception:
    """Plain phrases, as high_risk.yaml explains them."""

    names: tuple[str, ...]
    beside: tuple[str, ...]
    but_with: tuple[str, ...]

    def rules_out(self, name: str, text: str) -> bool:
        # A clinic that lists "hydrocortisone cream" means the cream.
        is_about_it = _holds(name, self.names) and not _holds(name, (*self.beside, *self.but_with))
        return is_about_it and _holds(text, self.beside) and not _holds(text, self.but_with)


class HighRiskMedicines:
    def __init__(
        self,
        classes: Mapping[str, Sequence[str]],
        *,
        dropped: Collection[str] = (),
    ) -> None:
        """`classes` adds names to ours, by class. `dropped` leaves out generic names of ours."""
        self._classes, self._dropped = classes, dropped

    def class_of(self, name: str) -> str | None:
        """Returns the class of a high-risk medicine that the text names, if it names one."""
        text = _HOW_OFTEN.sub("", _plain(name))
        form = _REASON.sub(" ", text)
        for listed, kind in self._names.items():
            if listed in text and not any(one.rules_out(listed, form) for one in _shipped()[1]):
                return kind
        return None

    @cached_property
    def _names(self) -> dict[str, str]:
        names = {
            _plain(name): kind
            for kind, shipped in medicine_classes().items()
            for generic, all_names in shipped.ingredients.items()
            if generic not in self._dropped
            for name in all_names
        }
        for kind, own in self._classes.items():
            names |= {_without_salt(_plain(name)): kind for name in own if _plain(name).strip()}
        return names


@cache
def builtin_high_risk() -> HighRiskMedicines:
    """The list is read when it is first needed."""
    return HighRiskMedicines({})


def medicine_classes() -> dict[str, MedicineClass]:
    return _shipped()[0]


def is_a_name(text: str) -> bool:
    """With a dose it would miss every other dose, and a letter or two would match too much."""
    plain = _plain(text)
    return sum(map(str.isalpha, plain)) >= _SHORTEST_NAME and not _DOSE.search(plain)


@cache
def _shipped() -> tuple[dict[str, MedicineClass], list[_Exception]]:
    text = (files("flows") / "high_risk.yaml").read_text(encoding="utf-8")
    classes, exceptions = {}, []
    for kind, entry in yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)).items():
        lines = map(_listed, entry["names"])
        classes[kind] = MedicineClass(entry["title"], {names[0]: names for names in lines})
        for one in entry.get("exceptions", ()):
            lists = (_listed(one.get(key, "")) for key in ("names", "beside", "but_with"))
            exceptions.append(_Exception(*(tuple(map(_plain, phrases)) for phrases in lists)))
    return classes, exceptions


def _listed(line: str) -> list[str]:
    return [name.strip() for name in line.split(",") if name.strip()]


def _plain(text: str) -> str:
    """Folded words with a space on each side, so that `in` finds only whole ones."""
    return f" {' '.join(split_words(fold(text.replace('%', ' percent ').replace('™', ' '))))} "


def _without_salt(name: str) -> str:
    """In "potassium chloride" or "magnesium sulfate" the salt is the medicine."""
    base = _SALT.sub("", name)
    return name if _SALT.search(f" a{base}") or base in (" ferrous ", " zinc ") else base


def _holds(text: str, phrases: Iterable[str]) -> bool:
    return any(phrase in text for phrase in phrases)
