"""openapi.json, from the same models that validate requests."""

import re
from importlib.metadata import version
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import JsonSchemaMode, models_json_schema

from bot.api.operations import OPERATIONS, Operation
from bot.api.problems import MEDIA_TYPE, Problem

PREFIX = "/api/v1"

_PART = re.compile(r"<(\w+)>")

Schemas = dict[tuple[Any, JsonSchemaMode], dict[str, Any]]


def describe() -> dict[str, Any]:
    models: list[tuple[type[BaseModel], JsonSchemaMode]] = [(Problem, "serialization")]
    models += [(op.body, "validation") for op in OPERATIONS if op.body]
    models += [(op.returns, "serialization") for op in OPERATIONS if op.returns]
    schemas, definitions = models_json_schema(models, ref_template="#/components/schemas/{model}")
    paths: dict[str, dict[str, Any]] = {}
    for operation in OPERATIONS:
        path = paths.setdefault(_PART.sub(r"{\1}", operation.path), {})
        path[operation.method.lower()] = _describe(operation, schemas)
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
        "description": operation.handler.__doc__ or "",
        "parameters": _parameters(operation),
        "responses": {
            str(operation.status): success,
            "4XX": {"description": "Refused. `errors` names the fields.", "content": problem},
            "503": {"description": "The store is away. Try again.", "content": problem},
        },
    }
    if operation.body:
        described["requestBody"] = {
            "required": any(field.is_required() for field in operation.body.model_fields.values()),
            "content": _content(schemas[operation.body, "validation"]),
        }
    return described


def _parameters(operation: Operation) -> list[dict[str, Any]]:
    text = {"type": "string", "minLength": 1}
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
