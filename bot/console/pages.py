"""Declares the console's pages. There is no way to add one without saying who may open it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeVar

from flask import request, url_for
from flask.typing import ResponseReturnValue
from flask.wrappers import Response

from bot.access.users import ROLES, Role
from bot.base.errors import NotFound
from bot.http.browsers import see_other
from bot.http.current_clinic import current_clinic
from bot.records.patients import Patient
from bot.store.records import Page, R

Roles = frozenset[Role | None]

ADMINS: Roles = frozenset({"admin"})
CLINICIANS: Roles = ADMINS | {"clinician"}
COORDINATORS: Roles = ADMINS | {"coordinator"}
STAFF: Roles = frozenset(ROLES)
# None stands for someone who is not signed in.
PUBLIC: Roles = STAFF | {None}

LARGEST_FORM_BYTES = 400_000
ROWS_ON_A_PAGE = 50

View = TypeVar("View", bound=Callable[..., ResponseReturnValue])


@dataclass(frozen=True)
class ConsolePage:
    path: str
    view: Callable[..., ResponseReturnValue]
    roles: Roles
    methods: tuple[str, ...]
    background: bool
    largest_body: int


PAGES: list[ConsolePage] = []


class MergedAway(Exception):
    """The patient in the address was merged into the one whose id is `kept`."""

    def __init__(self, kept: str) -> None:
        super().__init__()
        self.kept = kept


def page(
    path: str,
    roles: Roles,
    methods: str = "GET",
    *,
    background: bool = False,
    largest_body: int = LARGEST_FORM_BYTES,
) -> Callable[[View], View]:
    """`path` comes after /console, and `methods` reads like "GET POST".

    A `background` page is one that a script polls: it does not keep an idle session alive.
    """

    def register(view: View) -> View:
        PAGES.append(
            ConsolePage(path, view, roles, tuple(methods.split()), background, largest_body)
        )
        return view

    return register


def link(view: str, /, **parts: str | int | None) -> str:
    """The address of a page, by the name of its function. Further parts go into the query."""
    return url_for(f"console.{view}", **parts)  # type: ignore[arg-type]


def go_to(view: str, /, **parts: str | int | None) -> Response:
    return see_other(link(view, **parts))


def attachment(content: str | bytes | Iterable[bytes], mimetype: str, name: str) -> Response:
    """A file to download. Its name must not say who it is about."""
    response = Response(content, mimetype=mimetype)
    response.headers.set("Content-Disposition", "attachment", filename=name)
    return response


def found(kind: type[R], ref: str) -> R:
    """The record that a reference in an address stands for, or the page for 404."""
    if record := current_clinic().store.at(kind, ref):
        if isinstance(record, Patient) and record.merged_into:
            raise MergedAway(record.merged_into)
        return record
    raise NotFound("It may have been deleted.")


def paged(
    kind: type[R], index: str = "all", scope: tuple[str, ...] = (), *, descending: bool = False
) -> Page[R]:
    """The rows that this request's `cursor` asks for. Show `ui.pagination` under them."""
    cursor = request.args.get("cursor")
    return current_clinic().store.page(
        kind, index, scope, descending=descending, cursor=cursor, limit=ROWS_ON_A_PAGE
    )
