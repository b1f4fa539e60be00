"""Signing in and out."""

import re
from ipaddress import ip_address, ip_network

from flask import Response, request

from bot.access.logging_in import check_password, forget_tries
from bot.access.two_step import check_code
from bot.access.users import User, has_admin
from bot.console.forms import Form
from bot.console.navigation import home_of
from bot.console.pages import PUBLIC, STAFF, go_to, page
from bot.console.rendering import render
from bot.console.visitor import PREFIX, audit, sign_in, sign_out, signed_in, visitor
from bot.http.browsers import see_other
from bot.http.current_clinic import current_clinic

_OWN_PAGE = re.compile(rf"{PREFIX}(/[\w-]+)*(\.\w+)?(\?[\w=&%.~+-]*)?", re.ASCII)


@page("/login", PUBLIC, "GET POST")
def log_in() -> Response:
    clinic, form = current_clinic(), Form()
    if form.submitted:
        with form:
            password = form.as_typed("password")
            return admit(check_password(clinic, form["email"], password, client_address()))
    elif user := visitor():
        return see_other(_destination(user))
    return render("access/log_in.html", form=form, is_new=not has_admin(clinic), user=None)


@page("/login/code", PUBLIC, "GET POST")
def ask_for_code() -> Response:
    found, form = signed_in(), Form()
    if not found or not found.session.awaiting_code:
        return go_to("log_in", next=request.args.get("next"))
    if form.submitted:
        with form:
            return _let_in(check_code(current_clinic(), found.user.id, form["code"]))
    return render("access/code.html", form=form)


@page("/logout", STAFF, "POST")
def log_out() -> Response:
    audit("Signed out")
    sign_out()
    return go_to("log_in", signed_out=1)


def admit(user: User) -> Response:
    """For someone who has just given or set their password."""
    if user.totp_secret:
        to_code = go_to("ask_for_code", next=request.args.get("next"))
        return sign_in(to_code, user, awaiting_code=True)
    return _let_in(user)


def client_address() -> str:
    """The nearest public address. Only a proxy on a private network is believed about it."""
    forwarded = request.headers.get("X-Forwarded-For", "").split(",")
    nearest = ""
    for hop in [request.remote_addr or "", *reversed(forwarded)]:
        try:
            address = ip_address(hop.strip())
        except ValueError:
            break
        address = getattr(address, "ipv4_mapped", None) or address
        # One household or attacker has a whole /64.
        nearest = str(address if address.version == 4 else ip_network((address, 64), strict=False))
        if address.is_global:
            break
    return nearest


def _let_in(user: User) -> Response:
    forget_tries(current_clinic(), user.id)
    response = sign_in(see_other(_destination(user)), user)
    if visitor():
        audit("Signed in")
    return response


def _destination(user: User) -> str:
    wanted = request.args.get("next", "")
    return wanted if _OWN_PAGE.fullmatch(wanted) else home_of(user)
