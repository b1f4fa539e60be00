"""Serves the declared operations under /api/v1, to callers with a token."""

from functools import cache, partial
from importlib import import_module
from typing import Any

from flask import Blueprint, Response, jsonify, request
from pydantic import ValidationError

from bot.api.auditing import audit_call
from bot.api.authentication import callers_token
from bot.api.bodies import LARGEST_BODY_BYTES, read_body, read_only_fields
from bot.api.openapi import describe
from bot.api.operations import OPERATIONS, Call, Operation
from bot.api.paths import PREFIX, read_id
from bot.api.problems import refusal_problem, validation_problem
from bot.http.current_clinic import current_clinic
from flows.errors import Refused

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
    arguments: dict[str, Any] = {name: read_id(name, part) for name, part in parts.items()}
    try:
        if operation.query:
            arguments["query"] = operation.query.model_validate(request.args.to_dict())
        if operation.body:
            request.max_content_length = LARGEST_BODY_BYTES
            content = request.get_data() or b"{}"
            arguments["body"] = read_body(operation.body, content, read_only_fields(operation))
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
