"""Who is at the browser: the cookie, the session behind it, and the token that forms carry."""

import hmac
import secrets
from collections.abc import Iterable

from flask import Response, g, request

from bot.access.audit import editor, record_act
from bot.access.sessions import SignedIn, edit_session, end_session, find_session, start_session
from bot.access.users import User
from bot.http.browsers import comes_from_another_site, set_cookie
from bot.http.current_clinic import current_clinic
from bot.records.editors import Editor

COOKIE = "previsit_session"
PREFIX = "/console"


def signed_in() -> SignedIn | None:
    """Also when the authenticator's code is still to come."""
    if "signed_in" not in g:
        ticket = _ticket()
        g.signed_in = find_session(current_clinic(), ticket) if ticket else None
    found: SignedIn | None = g.signed_in
    return found


def visitor() -> User | None:
    found = signed_in()
    return found.user if found and not found.session.awaiting_code else None


def current_user() -> User:
    """For pages that have roles."""
    user = visitor()
    assert user is not None
    return user


def sign_in(response: Response, user: User, *, awaiting_code: bool = False) -> Response:
    """Lets this browser in as `user`, with no questions asked. Works from any route."""
    sign_out()
    g.ticket = start_session(current_clinic(), user, awaiting_code=awaiting_code)
    g.pop("signed_in")
    return with_cookie(response)


def sign_out() -> None:
    if found := signed_in():
        end_session(current_clinic(), found)
    g.signed_in, g.ticket = None, secrets.token_hex(16)


def with_cookie(response: Response) -> Response:
    if ticket := g.pop("ticket", None):
        set_cookie(response, COOKIE, ticket, PREFIX)
        g.sent_ticket = ticket
    return response


def csrf_token() -> str:
    """Bound to the cookie. Someone who is not signed in gets a cookie for this alone."""
    if not _ticket():
        g.ticket = secrets.token_hex(16)
    return current_clinic().store.sealer.digest("csrf", _ticket(), 16)


def is_forged() -> bool:
    given = request.headers.get("X-CSRF-Token") or request.form.get("csrf_token", "")
    return comes_from_another_site() or not hmac.compare_digest(
        given.encode(), csrf_token().encode()
    )


def flash(message: str) -> None:
    """Says on the next page that something was done."""
    if found := signed_in():
        edit_session(current_clinic(), found, lambda session: session.flashes.append(message))
        found.session.flashes.append(message)


def take_flashes() -> list[str]:
    found = signed_in()
    if not found or not found.session.flashes:
        return []
    edit_session(current_clinic(), found, lambda session: session.flashes.clear())
    return found.session.flashes


def audit(what: str, patients: str | Iterable[str] | None = None) -> None:
    """Call it wherever a patient is shown or changed, with their ids."""
    ids = [patients] if isinstance(patients, str) else patients or ()
    record_act(current_clinic(), current_user().actor, what, ids)


def current_editor() -> Editor:
    """Pass it with every change of a rule or text."""
    user = current_user()
    return editor(current_clinic(), user.actor, is_admin=user.role == "admin")


def _ticket() -> str:
    ticket: str = g.get("ticket") or g.get("sent_ticket") or request.cookies.get(COOKIE, "")
    return ticket
