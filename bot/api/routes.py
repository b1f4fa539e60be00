"""Serves the declared operations under /api/v1, to callers with a token."""

from functools import cache, partial
from importlib import import_module
from typing import Any

from flask import Blueprint, Response, jsonify, request
from pydantic import BaseModel, ValidationError
from pydantic_core import from_json

from bot.api.auditing import audit_call
from bot.api.authentication import callers_token
from bot.api.openapi import PREFIX, describe
from bot.api.operations import OPERATIONS, Call, Operation
from bot.api.problems import refusal_problem, validation_problem
from bot.current import current_clinic
from bot.errors import Invalid
from bot.upkeep.limits import check_nesting
from flows.errors import Refused

LARGEST_BODY_BYTES = 4_000_000
LONGEST_ID = 200

# The modules in this package that declare operations.
_RESOURCES = (
    "people",
    "visits",
    "campaigns",
    "surveys",
    "alerts",
    "messages",
    "parked_jobs",
    "privacy",
    "questionnaires",
    "ehr",
)


def api_routes() -> Blueprint:
    routes = Blueprint("api", __name__, url_prefix=PREFIX)
    for module in _RESOURCES:
        import_module(f"bot.api.{module}")
    for operation in OPERATIONS:
        routes.add_url_rule(
            operation.path,
            operation.handler.__name__,
            partial(_serve, operation),
            methods=[operation.method],
        )
    description = cache(describe)
    routes.add_url_rule("/openapi.json", "openapi", lambda: jsonify(description()))
    return routes


def _serve(operation: Operation, /, **parts: str) -> Response:
    try:
        response = _answer(operation, parts)
    except Refused as refusal:
        response = refusal_problem(refusal)
    response.headers["Cache-Control"] = "no-store"
    return response


def _answer(operation: Operation, parts: dict[str, str]) -> Response:
    clinic = current_clinic()
    token = callers_token(clinic)
    for name, part in parts.items():
        if len(part) > LONGEST_ID or not part.isprintable():
            raise Invalid(name, f"Use at most {LONGEST_ID} printable characters.")
    arguments: dict[str, Any] = dict(parts)
    try:
        if operation.query:
            arguments["query"] = operation.query.model_validate(request.args.to_dict())
        if operation.body:
            arguments["body"] = _read_body(operation.body, operation.returns)
    except ValidationError as error:
        return validation_problem(error)
    call = Call(clinic, f"API token {token.name}", request.headers.get("Idempotency-Key"))
    view = operation.handler(call, **arguments)
    audit_call(call, operation, arguments.get("query"), view)
    if view is None:
        return Response(status=operation.status)
    return Response(
        view.model_dump_json(by_alias=True), operation.status, mimetype="application/json"
    )


def _read_body(model: type[BaseModel], shown_as: type[BaseModel] | None) -> BaseModel:
    """What a GET returned may be sent back whole, but a misspelt field is never passed over."""
    request.max_content_length = LARGEST_BODY_BYTES
    content = request.get_data() or b"{}"
    check_nesting(content)
    body = model.model_validate_json(content, strict=True)
    known = {*model.model_fields, *(shown_as.model_fields if shown_as else ())}
    for field in from_json(content):
        if field not in known:
            raise Invalid(field[:LONGEST_ID], "There is no such field.")
    return body
