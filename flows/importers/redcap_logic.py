"""Parses REDCap's branching logic and calculations. Nothing in them is ever run as code."""

import re
from collections.abc import Callable

from flows.importers.formulas import DEEPEST, Formula, NotCarried, Operation, Reference, as_number
from flows.segments import straighten

_LONGEST = 20_000
_TOKEN = re.compile(
    r"""\s*(?:(?:\#|//)[^\n]*|/\*(?s:.*?)(?:\*/|\Z)|("""
    r"""(?:\[[^\[\]]*\])+|"[^"]*"|'[^']*'|\d+\.?\d*|\.\d+|\w+|<>|[<>!=]=|&&|\|\||\S))"""
)
_FIELD = re.compile(r"(\w+)(?:\(([^()]+)\))?(?::value)?")
_SYNONYMS = {"&&": "and", "||": "or", "==": "=", "!=": "<>", "!": "not"}
_COMPARISONS = ("=", "<>", "<", "<=", ">", ">=")
# The fewest and the most arguments.
_FUNCTIONS = {
    "if": (3, 3),
    "round": (1, 2),
    "abs": (1, 1),
    "not": (1, 1),
    **dict.fromkeys(("sum", "mean", "min", "max"), (1, _LONGEST)),
}


def parse_logic(text: str) -> Formula:
    if len(text) > _LONGEST:
        raise NotCarried(f"it is longer than {_LONGEST:,} characters")
    return _Parser(straighten(text).strip()).whole()


class _Parser:
    """From the loosest binding to the tightest: or, and, comparisons, + and -, * and /."""

    def __init__(self, text: str) -> None:
        tokens = [token for token in _TOKEN.findall(text) if token]
        self._tokens = [_SYNONYMS.get(token, token) for token in reversed(tokens)]
        self._depth = 0

    def whole(self) -> Formula:
        formula = self._either()
        if self._tokens:
            raise self._unexpected()
        return formula

    def _take(self, *wanted: str) -> str | None:
        if self._tokens and self._tokens[-1].lower() in wanted:
            return self._tokens.pop().lower()
        return None

    def _unexpected(self) -> NotCarried:
        where = f"at {self._tokens[-1][:40]}" if self._tokens else "at its end"
        return NotCarried(f"it cannot be read {where}")

    def _descend(self) -> None:
        self._depth += 1
        if self._depth > DEEPEST:
            raise NotCarried(f"it is nested more than {DEEPEST} deep")

    def _series(self, separator: str, operand: Callable[[], Formula]) -> tuple[Formula, ...]:
        operands = [operand()]
        while self._take(separator):
            operands.append(operand())
        return tuple(operands)

    def _either(self) -> Formula:
        return _joined("or", self._series("or", self._both))

    def _both(self) -> Formula:
        return _joined("and", self._series("and", self._comparison))

    def _comparison(self) -> Formula:
        left = self._sum()
        if not (sign := self._take(*_COMPARISONS)):
            return left
        if sign == "<>":
            return Operation("not", (Operation("=", (left, self._sum())),))
        return Operation(sign, (left, self._sum()))

    def _sum(self) -> Formula:
        terms = [self._product()]
        while sign := self._take("+", "-"):
            term = self._product()
            terms.append(term if sign == "+" else Operation("negative", (term,)))
        return _joined("+", tuple(terms))

    def _product(self) -> Formula:
        depth = self._depth
        self._descend()
        formula = self._operand()
        while sign := self._take("*", "/"):
            self._descend()
            formula = Operation(sign, (formula, self._operand()))
        self._depth = depth
        return formula

    def _operand(self) -> Formula:
        if self._take("-"):
            self._descend()
            return Operation("negative", (self._operand(),))
        if self._take("("):
            return self._closed(self._either())
        if truth := self._take("true", "false"):
            return int(truth == "true")
        token = self._tokens[-1] if self._tokens else ""
        if (number := as_number(token)) is not None:
            self._tokens.pop()
            return number
        if len(token) > 1 and token[0] in "\"'[":
            self._tokens.pop()
            return _reference(token) if token[0] == "[" else _text(token[1:-1])
        if token.isidentifier() and self._tokens[-2:-1] == ["("]:
            del self._tokens[-2:]
            return self._call(token.lower())
        raise self._unexpected()

    def _call(self, name: str) -> Formula:
        if name not in _FUNCTIONS:
            raise NotCarried(f"it uses {name}()")
        arguments = self._series(",", self._either)
        fewest, most = _FUNCTIONS[name]
        if not fewest <= len(arguments) <= most:
            raise NotCarried(f"it gives {name}() {len(arguments)} arguments")
        return self._closed(Operation(name, arguments))

    def _closed(self, formula: Formula) -> Formula:
        if not self._take(")"):
            raise self._unexpected()
        return formula


def _joined(name: str, operands: tuple[Formula, ...]) -> Formula:
    return operands[0] if len(operands) == 1 else Operation(name, operands)


def _text(text: str) -> str:
    return "" if text == "NaN" else text.strip()  # REDCap's older way to write a blank


def _reference(token: str) -> Reference:
    names = [name.strip() for name in token[1:-1].split("][")]
    names = [name for name in names if name not in ("event-name", "current-instance")] or names
    if len(names) > 1:
        raise NotCarried(f"{token} is an answer from a named event or instance")
    if not (field := _FIELD.fullmatch(names[0])):
        raise NotCarried(f"only REDCap knows {token}")
    return Reference(field[1].lower(), field[2] and field[2].strip())
