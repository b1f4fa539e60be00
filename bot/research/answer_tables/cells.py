"""One cell of a table as an answer to its item."""

import re
import unicodedata

from flows.questionnaire import Item, Questionnaire
from flows.segments import straighten
from scoring.conditions import Answer
from scoring.model import tidy

_BLANK = ("", "skipped", "na", "n/a", "#n/a")
_NUMBERED_LABEL = re.compile(r"(\d{1,3})\W+(.+)")
_NUMBER = re.compile(r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d{1,2})?")
_GROUPED_OR_DECIMAL = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")


class CellReader:
    def __init__(self, questionnaire: Questionnaire, item: Item, *, zero_based: bool) -> None:
        self.item = item
        self._first = 0 if zero_based else 1
        self._names = _names_of_options(questionnaire, item)
        self._numbers = {str(index + self._first): index + 1 for index in range(len(item.options))}
        codes = {_key(one.code): n for n, one in enumerate(item.options, 1) if one.code}
        # Codes count only if none could be taken for another option, as 1 Yes and 0 No cannot.
        if all(self._numbers.get(code, position) == position for code, position in codes.items()):
            self._numbers |= codes

    def read(self, cell: str) -> Answer:
        """Reads a cell as an answer.

        None for a missing answer. Raises ValueError, saying what the item takes.
        """
        key = _key(cell)
        if key in _BLANK and key not in self._names:
            return None
        answer: Answer
        if self.item.kind == "choice":
            answer = self._position(key)
        elif self.item.kind == "choices":
            answer = self._positions(key)
        else:
            answer = cell if self.item.kind == "text" else _number(key)
        if not self.item.accepts(answer):
            raise ValueError(self._expectation())
        return answer

    def _position(self, key: str) -> int | None:
        if isinstance(number := _number(key), int):
            key = str(number)
        if position := self._numbers.get(key) or self._names.get(key):
            return position
        both = _NUMBERED_LABEL.fullmatch(key)
        if both and self._numbers.get(both[1]) == self._names.get(both[2]):
            return self._numbers.get(both[1])
        return None

    def _positions(self, key: str) -> list[int] | None:
        # Labels can hold commas and spaces, so the surer separators come first.
        for separator in (r"[;|]", r"[;|,]", r"[;|,\s]+"):
            positions = [self._position(piece.strip()) for piece in re.split(separator, key)]
            is_one_pair = len(positions) == 1 and re.fullmatch(r"\d+,\d+", key)
            if all(positions) and not is_one_pair:
                return sorted(set(filter(None, positions)))
        return None

    def _expectation(self) -> str:
        item = self.item
        if item.kind == "number":
            words = "a whole number" if item.whole else "a number, written like 1234.5"
            words += "" if item.minimum is None else f", at least {item.minimum}"
            return words + ("" if item.maximum is None else f", at most {item.maximum}")
        words = f"{self._first} to {self._first + len(item.options) - 1}, or an option's label"
        if item.kind == "choice":
            return words
        alone = [str(n) for n, one in enumerate(item.options, self._first) if one.exclusive]
        return f"any of {words}" + (f" ({', '.join(alone)} only alone)" if alone else "")


def _key(text: str) -> str:
    letters = unicodedata.normalize("NFKD", straighten(text).casefold())
    return " ".join("".join(one for one in letters if not unicodedata.combining(one)).split())


def _names_of_options(questionnaire: Questionnaire, item: Item) -> dict[str, int]:
    """Maps the labels of every language to options, but for any that stands for two."""
    positions: dict[str, set[int]] = {}
    for wording in questionnaire.wordings.values():
        words = wording.items[item.id]
        for position, label in enumerate(words.labels, 1):
            for name in (label, *(words.synonyms[position - 1] if words.synonyms else ())):
                positions.setdefault(_key(name), set()).add(position)
    return {name: found.pop() for name, found in positions.items() if len(found) == 1}


def _number(key: str) -> float | None:
    if not _NUMBER.fullmatch(key) or _GROUPED_OR_DECIMAL.fullmatch(key) or len(key) > 40:
        return None
    return tidy(float(key.replace(",", ".")))
