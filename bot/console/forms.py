"""A form's values, and what is wrong with them."""

from collections.abc import Mapping
from types import TracebackType
from typing import TypeVar

from flask import request
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from bot.base.errors import Invalid
from bot.store import StoreUnavailable, Unreadable
from flows.errors import Refused

Model = TypeVar("Model", bound=BaseModel)

_LEFT_EMPTY = "Fill this in."
_NOT_CHOSEN = "Choose one of the options."


class Form:
    """Inside `with form:` a refusal becomes an error on the page, beside its field if it has one.

    Where a page has several forms, each needs a `name`.
    """

    def __init__(self, initial: Mapping[str, object] | None = None, *, name: str = "") -> None:
        self.name = name
        self.submitted = request.method == "POST" and request.form.get("form", "") == name
        # By field. One that is about no field is under "".
        self.errors: dict[str, str] = {}
        # The labels of the fields that the page has shown, for the summary of errors.
        self.labels: dict[str, str] = {}
        self._initial = initial or {}

    def __getitem__(self, field: str) -> str:
        return self.as_typed(field).strip()

    def as_typed(self, field: str) -> str:
        return next(iter(self.all(field)), "")

    def all(self, field: str) -> list[str]:
        """For check boxes. A single one is "yes" when ticked."""
        if self.submitted:
            return [text.replace("\r\n", "\n") for text in request.form.getlist(field)]
        value = self._initial.get(field)
        values = value if isinstance(value, list | tuple | set) else [value]
        return ["yes" if v is True else str(v) for v in values if v is not None and v is not False]

    def read(self, model: type[Model], **given: object) -> Model:
        """From the fields that are filled in, and `given` for those that need more than text."""
        filled = {name: self[name] for name in model.model_fields if self[name]}
        return model.model_validate(filled | given)

    def id_of(self, field: str) -> str:
        return f"{self.name or 'field'}-{field}"

    def show(self, field: str, label: str, *, is_choice: bool = False) -> str:
        self.labels[field] = label
        if is_choice and self.errors.get(field) == _LEFT_EMPTY:
            self.errors[field] = _NOT_CHOSEN
        return self.id_of(field)

    def errors_as_shown(self) -> list[tuple[str, str]]:
        """Those about no field, then the others from the top of the page down."""
        fields = [field for field in self.errors if field not in self.labels] + [*self.labels]
        return [(field, self.errors[field]) for field in fields if field in self.errors]

    def split_refusal(self) -> None:
        """Lists a refusal of several lines as one error a line."""
        lines = self.errors.pop("", "").splitlines()
        self.errors |= {f"line {number}": line for number, line in enumerate(lines)}

    def __enter__(self) -> None:
        pass

    def __exit__(
        self, kind: object, error: BaseException | None, traceback: TracebackType | None
    ) -> bool:
        if isinstance(error, ValidationError):
            for fault in error.errors():
                self.errors.setdefault(str(next(iter(fault["loc"]), "")), in_plain_words(fault))
        elif isinstance(error, Refused) and not isinstance(error, StoreUnavailable | Unreadable):
            self.errors[error.field if isinstance(error, Invalid) else ""] = str(error)
        else:
            return False
        return True


def in_plain_words(fault: ErrorDetails) -> str:
    kind = fault["type"]
    if kind in ("missing", "string_too_short"):
        return _LEFT_EMPTY
    if kind == "string_too_long":
        return f"Use at most {fault['ctx']['max_length']:,} characters."
    if kind == "string_pattern_mismatch":
        is_email = "email" in fault["loc"]
        return (
            "Give an address like name@example.org." if is_email else "Check how this is written."
        )
    if kind in ("literal_error", "enum"):
        return _NOT_CHOSEN
    if kind.startswith(("int_", "float_", "finite_")):
        return "Give a whole number." if kind.startswith("int_") else "Give a number."
    if kind.startswith(("date_", "datetime_")):
        return "Give a real date."
    message = fault["msg"].removeprefix("Value error, ").replace("Input should", "This should")
    return f"{message[:1].upper()}{message[1:].rstrip('.')}."
