"""openapi.json, from the same models that validate requests."""

import re
from importlib.metadata import version
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import JsonSchemaMode, models_json_schema

from bot.api.bodies import BodySchemas, read_only_fields
from bot.api.operations import OPERATIONS, Operation
from bot.api.paths import PREFIX
from bot.api.problems import MEDIA_TYPE, Problem
from bot.records.fields import LONGEST_ID

_PART = re.compile(r"<(\w+)>")
_REFUSALS = {
    "400": "The body is not JSON, or is nested too deep.",
    "401": "There is no valid token.",
    "404": "There is no such thing.",
    "413": "The body is too large.",
    "422": "A value is wrong. `errors` names the fields.",
    "429": "Too many requests. Wait as long as Retry-After says.",
    "503": "The store is unavailable. Try again.",
}

Schemas = dict[tuple[Any, JsonSchemaMode], dict[str, Any]]


def describe() -> dict[str, Any]:
    models: list[tuple[type[BaseModel], JsonSchemaMode]] = [(Problem, "serialization")]
    models += [(op.body, "validation") for op in OPERATIONS if op.body]
    models += [(op.returns, "serialization") for op in OPERATIONS if op.returns]
    schemas, definitions = models_json_schema(
        models, ref_template="#/components/schemas/{model}", schema_generator=BodySchemas
    )
    paths: dict[str, dict[str, Any]] = {}
    for operation in OPERATIONS:
        path = paths.setdefault(_PART.sub(r"{\1}", operation.path), {})
        path[operation.method.lower()] = _describe(operation, schemas)
        if operation.body:
            name = schemas[operation.body, "validation"]["$ref"].rpartition("/")[2]
            for field in sorted(read_only_fields(operation)):
                definitions["$defs"][name]["properties"][field] = {"readOnly": True}
    return {
        "openapi": "3.1.0",
        "info": {"title": "Previsit", "version": version("previsit")},
        "servers": [{"url": PREFIX}],
        "security": [{"token": []}],
        "paths": paths,
        "components": {
            "schemas": definitions["$defs"],
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
    }


def _describe(operation: Operation, schemas: Schemas) -> dict[str, Any]:
    success: dict[str, Any] = {"description": "Done."}
    if operation.returns:
        success["content"] = _content(schemas[operation.returns, "serialization"])
    problem = _content(schemas[Problem, "serialization"], MEDIA_TYPE)
    described = {
        "operationId": operation.handler.__name__,
        "tags": [operation.path.split("/")[1]],
        "description": operation.handler.__doc__ or "",
        "parameters": _parameters(operation),
        "responses": {
            str(operation.status): success,
            **{
                status: {"description": meaning, "content": problem}
                for status, meaning in _refusals(operation).items()
            },
        },
    }
    if operation.body:
        described["requestBody"] = {
            "required": any(field.is_required() for field in operation.body.model_fields.values()),
            "content": _content(schemas[operation.body, "validation"]),
        }
    return described


def _refusals(operation: Operation) -> dict[str, str]:
    has_id = "<" in operation.path
    applies = {
        "400": operation.body,
        "404": has_id,
        "409": operation.conflict,
        "413": operation.body,
        "422": has_id or operation.body or operation.query,
    }
    meanings = _REFUSALS | {"409": operation.conflict}
    return {status: meanings[status] for status in sorted(meanings) if applies.get(status, True)}


def _parameters(operation: Operation) -> list[dict[str, Any]]:
    text = {"type": "string", "minLength": 1, "maxLength": LONGEST_ID}
    parameters: list[dict[str, Any]] = [
        {"name": name, "in": "path", "required": True, "schema": text}
        for name in _PART.findall(operation.path)
    ]
    if operation.query:
        for name, schema in operation.query.model_json_schema()["properties"].items():
            # A query string has no null: the parameter is left out instead.
            parameters.append(
                {"name": name, "in": "query", "schema": schema.get("anyOf", [schema])[0]}
            )
    if operation.idempotent_by_key:
        parameters.append({"name": "Idempotency-Key", "in": "header", "schema": {"type": "string"}})
    return parameters


def _content(schema: dict[str, Any], media_type: str = "application/json") -> dict[str, Any]:
    return {media_type: {"schema": schema}}
