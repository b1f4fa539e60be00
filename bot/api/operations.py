"""Declares API operations. Their annotations both validate requests and make openapi.json."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Generic, TypeVar, get_type_hints

from pydantic import BaseModel, Field

from bot.base.errors import NotFound
from bot.context import Clinic
from bot.records.fields import Id
from bot.store.records import Page, R

View = TypeVar("View")
Handler = TypeVar("Handler", bound=Callable[..., BaseModel | None])


@dataclass(frozen=True)
class Call:
    clinic: Clinic
    # Who is calling, as the consent history and the audit log name them.
    actor: str
    idempotency_key: str | None = None


class Paging(BaseModel):
    cursor: Annotated[str, Field(description="The `next` of the page before.")] | None = None
    limit: int = Field(default=100, ge=1, le=1000)


class PagingByPatient(Paging):
    # An empty id, as from an unset variable, must not list everyone.
    patient: Id | None = None


class Listed(BaseModel, Generic[View]):
    items: list[View]
    next: str | None


@dataclass(frozen=True)
class Operation:
    method: str
    path: str
    status: int
    handler: Callable[..., BaseModel | None]
    body: type[BaseModel] | None
    query: type[BaseModel] | None
    returns: type[BaseModel] | None
    idempotent_by_key: bool
    # When it answers 409, if it ever does.
    conflict: str


OPERATIONS: list[Operation] = []


def operation(
    method: str,
    path: str,
    status: int = 200,
    *,
    idempotent_by_key: bool = False,
    conflict: str = "",
) -> Callable[[Handler], Handler]:
    """The handler takes a `Call`, the path's parts, and `body` or `query` if it names them."""

    def register(handler: Handler) -> Handler:
        hints = get_type_hints(handler)
        returns = None if hints["return"] is type(None) else hints["return"]
        body, query = hints.get("body"), hints.get("query")
        OPERATIONS.append(
            Operation(
                method, path, status, handler, body, query, returns, idempotent_by_key, conflict
            )
        )
        return handler

    return register


def find(call: Call, kind: type[R], record_id: str) -> R:
    if record := call.clinic.store.get(kind, record_id):
        return record
    raise NotFound(f"There is no such {kind.KIND}.")


def page_of(call: Call, kind: type[R], query: Paging) -> Page[R]:
    patient = query.patient if isinstance(query, PagingByPatient) else None
    index, scope = ("patient", (patient,)) if patient else ("all", ())
    return call.clinic.store.page(kind, index, scope, cursor=query.cursor, limit=query.limit)
