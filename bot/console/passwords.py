"""The ways to a password without signing in: the first admin's link, and a reset."""

from flask import Response, request

from bot.access.audit import record_act
from bot.access.first_admin import check_first_admin_link, create_first_admin
from bot.access.password_links import LinkEnded, ask_for_reset, owner_of_link, set_password
from bot.access.users import NewUser
from bot.console.forms import Form
from bot.console.pages import PUBLIC, go_to, page
from bot.console.rendering import render
from bot.console.signing_in import admit
from bot.http.current_clinic import current_clinic


@page("/setup/<secret>", PUBLIC, "GET POST")
def set_up(secret: str) -> Response:
    clinic, form = current_clinic(), Form()
    try:
        check_first_admin_link(clinic, secret)
    except LinkEnded:
        return _link_ended()
    if form.submitted:
        with form:
            details = form.read(NewUser, role="admin", clinician=None)
            admin = create_first_admin(clinic, secret, details, form.as_typed("password"))
            record_act(clinic, admin.actor, "Became the first admin")
            return admit(admin)
    return render("access/set_up.html", form=form, user=None)


@page("/password/<ticket>", PUBLIC, "GET POST")
def choose_password(ticket: str) -> Response:
    clinic, form = current_clinic(), Form()
    try:
        owner = owner_of_link(clinic, ticket)
    except LinkEnded:
        return _link_ended()
    if form.submitted:
        with form:
            owner = set_password(clinic, ticket, form.as_typed("password"))
            record_act(clinic, owner.actor, "Set a password by link")
            return admit(owner)
    return render("access/choose_password.html", form=form, owner=owner, user=None)


@page("/forgot", PUBLIC, "GET POST")
def forgot_password() -> Response:
    clinic, form = current_clinic(), Form()
    if form.submitted and clinic.settings.smtp_url:
        if "@" in form["email"]:
            ask_for_reset(clinic, form["email"])
            return go_to("forgot_password", sent=1)
        form.errors["email"] = "Give the address that you sign in with."
    return render("access/forgot.html", form=form, sent="sent" in request.args, user=None)


def _link_ended() -> Response:
    response = render("access/link_ended.html", user=None)
    response.status_code = 404
    return response
