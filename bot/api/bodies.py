"""Reads a request's JSON, and describes what that reading accepts."""

import json
from typing import Any

from pydantic import BaseModel, ValidationError
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from bot.api.operations import Operation
from bot.upkeep.limits import check_nesting

LARGEST_BODY_BYTES = 4_000_000

_NULL = {"type": "null"}


def read_body(model: type[BaseModel], content: bytes, passed_over: set[str]) -> BaseModel:
    """A misspelt field is refused. A null where it has no meaning counts as left out."""
    check_nesting(content)
    try:
        return _validate(model, content)
    except ValidationError as error:
        if error.errors()[0]["type"] == "json_invalid":
            raise
        harmless = [
            fault["loc"]
            for fault in error.errors()
            if (fault["type"] == "extra_forbidden" and fault["loc"][0] in passed_over)
            or (fault["type"] != "extra_forbidden" and fault["input"] is None and fault["loc"])
        ]
    document = json.loads(content, parse_float=_number)
    for place in harmless:
        _leave_out(document, place)
    return _validate(model, json.dumps(document).encode())


def read_only_fields(operation: Operation) -> set[str]:
    """What a GET returned may be PUT back whole."""
    if operation.method != "PUT" or not operation.body or not operation.returns:
        return set()
    return operation.returns.model_fields.keys() - operation.body.model_fields.keys()


class BodySchemas(GenerateJsonSchema):
    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        described = super().default_schema(schema)
        if self.mode == "serialization" or _NULL in described.get("anyOf", ()):
            return described
        default = {"default": described.pop("default")} if "default" in described else {}
        return {"anyOf": [described, _NULL], **default}

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        described = super().model_schema(schema)
        if self.mode == "validation":
            described["additionalProperties"] = False
        return described

    def field_is_required(self, field: Any, total: bool) -> bool:
        """An answer holds every field, also one that has a default."""
        return self.mode == "serialization" or super().field_is_required(field, total)


def _validate(model: type[BaseModel], content: bytes) -> BaseModel:
    return model.model_validate_json(content, strict=True, extra="forbid")


def _number(text: str) -> float:
    """JSON does not tell 3.0 from 3."""
    number = float(text)
    return int(number) if number.is_integer() else number


def _leave_out(part: Any, place: tuple[int | str, ...]) -> None:
    """Only ever a field: a null in a list stays, and is refused."""
    step, rest = place[0], place[1:]
    if isinstance(part, dict) and not rest:
        part.pop(step, None)
    elif isinstance(part, dict):
        _leave_out(part.get(step), rest)
    elif isinstance(part, list) and isinstance(step, int) and rest:
        _leave_out(part[step], rest)
