"""What every part of a questionnaire shares: frozen fields, tidy numbers and content hashes."""

import hashlib
import json
from collections.abc import Mapping
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, PlainSerializer


def tidy(number: float) -> float:
    """A whole number as an int, so that 3.0 is shown, stored and hashed as 3."""
    return int(number) if number == int(number) else number


Number = Annotated[float, AfterValidator(tidy), PlainSerializer(tidy, return_type=Any)]
Name = Annotated[str, Field(pattern=r"^[A-Za-z0-9_][A-Za-z0-9_.-]*$", max_length=100)]
Text = Annotated[str, Field(min_length=1, max_length=4000)]


class Model(BaseModel):
    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        allow_inf_nan=False,
        str_strip_whitespace=True,
        validate_by_name=True,
        serialize_by_alias=True,
        defer_build=True,
    )

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        copy = super().model_copy(update=update, deep=deep)
        # pydantic would hand the copy this model's cached properties, such as its version.
        for cached in copy.__dict__.keys() - type(self).model_fields.keys():
            del copy.__dict__[cached]
        return copy

    def content(self, **selection: Any) -> dict[str, Any]:
        """Plain data without defaults, which a later release's optional fields leave as it is."""
        return self.model_dump(mode="json", exclude_defaults=True, **selection)


def fingerprint(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:10]
