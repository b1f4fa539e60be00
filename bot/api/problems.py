"""Errors as application/problem+json, naming the field."""

from http import HTTPStatus

from flask import Response
from pydantic import BaseModel, ValidationError
from werkzeug.exceptions import HTTPException

from bot.api.authentication import NoValidToken
from bot.base.errors import Invalid, NotAllowed, NotFound
from bot.records.fields import LONGEST_ID
from bot.store import StoreUnavailable, Unreadable
from bot.store.store import BadCursor
from bot.upkeep.limits import RATE_WINDOW, TooDeep, TooOften
from flows.errors import Refused

MEDIA_TYPE = "application/problem+json"

_MOST_FAULTS = 20
_STATUSES = {
    TooDeep: 400,
    NoValidToken: 401,
    TooOften: 429,
    NotFound: 404,
    NotAllowed: 409,
    StoreUnavailable: 503,
    Unreadable: 500,
}
_HEADERS = {
    401: {"WWW-Authenticate": "Bearer"},
    429: {"Retry-After": str(RATE_WINDOW.seconds)},
    503: {"Retry-After": "5"},
}
_PLAINER = {"extra_forbidden": "There is no such field"}


class FieldFault(BaseModel):
    field: str
    message: str


class Problem(BaseModel):
    type: str = "about:blank"
    title: str
    status: int
    detail: str
    errors: list[FieldFault]


def problem(status: int, detail: str = "", *faults: FieldFault) -> Response:
    detail = detail or " ".join(f"{fault.field}: {fault.message}" for fault in faults)
    body = Problem(title=HTTPStatus(status).phrase, status=status, detail=detail, errors=[*faults])
    return Response(body.model_dump_json(), status, _HEADERS.get(status), content_type=MEDIA_TYPE)


def refusal_problem(refusal: Refused) -> Response:
    if isinstance(refusal, Invalid | BadCursor):
        field = refusal.field if isinstance(refusal, Invalid) else "cursor"
        return problem(422, "", FieldFault(field=field, message=str(refusal)))
    status = next((code for kind, code in _STATUSES.items() if isinstance(refusal, kind)), 422)
    return problem(status, str(refusal))


def validation_problem(error: ValidationError) -> Response:
    faults = [
        FieldFault(
            field=".".join(map(str, fault["loc"]))[:LONGEST_ID] or "body",
            message=_sentence(_PLAINER.get(fault["type"], fault["msg"])),
        )
        for fault in error.errors(include_input=False)[:_MOST_FAULTS]
    ]
    return problem(400 if error.errors()[0]["type"] == "json_invalid" else 422, "", *faults)


def _sentence(message: str) -> str:
    words = message.removeprefix("Value error, ").rstrip(".")
    return f"{words[:1].upper()}{words[1:]}."


def http_problem(error: HTTPException) -> Response:
    response = problem(error.code or 500, error.description or error.name)
    response.headers.extend(h for h in error.get_headers() if h[0] != "Content-Type")
    return response
