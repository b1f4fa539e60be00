"""Users and their roles."""

from flask import Response

from bot.access import two_step
from bot.access.password_links import LINK_DAYS, password_link
from bot.access.users import (
    NewUser,
    User,
    UserDetails,
    add_user,
    change_user,
    list_users,
    set_disabled,
)
from bot.console.admin.clinicians import all_clinicians
from bot.console.forms import Form
from bot.console.pages import ADMINS, found, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit, current_user, flash
from bot.http.current_clinic import current_clinic


@page("/admin/users", ADMINS)
def users() -> Response:
    names = dict(_clinicians())
    return render("admin/users.html", users=list_users(current_clinic()), clinicians=names)


@page("/admin/users/new", ADMINS, "GET POST")
def new_user() -> Response:
    form = Form()
    if form.submitted:
        with form:
            added = add_user(current_clinic(), form.read(NewUser))
            audit(f"Added the user {added.email} as {added.role}")
            return _show_link(added)
    return render("admin/user.html", form=form, person=None, clinicians=_clinicians())


@page("/admin/users/<ref>", ADMINS, "GET POST")
def edit_user(ref: str) -> Response:
    person = found(User, ref)
    form = Form(person.model_dump(include={*UserDetails.model_fields}))
    if form.submitted:
        with form:
            changed = change_user(current_clinic(), ref, form.read(UserDetails))
            role = f" from {person.role} to {changed.role}" if changed.role != person.role else ""
            audit(f"Changed the user {person.email}{role}")
            flash(f"Saved {changed.name}.")
            return go_to("account" if ref == current_user().id and role else "users")
    return render("admin/user.html", form=form, person=person, clinicians=_clinicians())


@page("/admin/users/<ref>/link", ADMINS, "POST")
def make_password_link(ref: str) -> Response:
    person = found(User, ref)
    response = _show_link(person)
    audit(f"Made a password link for {person.email}")
    return response


@page("/admin/users/<ref>/disable", ADMINS, "POST")
def disable_user(ref: str) -> Response:
    person = set_disabled(current_clinic(), ref, True)
    audit(f"Disabled the user {person.email}")
    flash(f"{person.name} is signed out, and cannot sign in again.")
    return go_to("users")


@page("/admin/users/<ref>/enable", ADMINS, "POST")
def enable_user(ref: str) -> Response:
    person = set_disabled(current_clinic(), ref, False)
    audit(f"Enabled the user {person.email}")
    flash(f"{person.name} can sign in again.")
    return go_to("users")


@page("/admin/users/<ref>/two-step-off", ADMINS, "POST")
def end_two_step(ref: str) -> Response:
    person = found(User, ref)
    two_step.turn_off(current_clinic(), ref)
    audit(f"Turned off two-step sign-in for {person.email}")
    flash(f"{person.name} now signs in with a password alone.")
    return go_to("edit_user", ref=ref)


def _show_link(person: User) -> Response:
    address = password_link(current_clinic(), person.id)
    return render("admin/password_link.html", person=person, address=address, days=LINK_DAYS)


def _clinicians() -> list[tuple[str, str]]:
    return [(clinician.id, clinician.name) for clinician in all_clinicians()]
