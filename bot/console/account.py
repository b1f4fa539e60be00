"""A user's own password and two-step sign-in."""

from flask import Response

from bot.access import two_step
from bot.access.logging_in import check_own_password
from bot.access.password_links import change_password
from bot.console.forms import Form
from bot.console.pages import STAFF, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit, current_user, flash, sign_in, signed_in
from bot.http.current_clinic import current_clinic


@page("/account", STAFF, "GET POST")
def account() -> Response:
    clinic, user, form = current_clinic(), current_user(), Form()
    if form.submitted:
        with form:
            user = change_password(
                clinic, user, form.as_typed("present"), form.as_typed("password")
            )
            audit("Changed their password")
            response = sign_in(go_to("account"), user)
            flash("Your password is changed. You are signed out everywhere else.")
            return response
    return render("access/account.html", form=form)


@page("/account/two-step", STAFF, "GET POST")
def turn_on_two_step() -> Response:
    import segno

    clinic, user, form = current_clinic(), current_user(), Form()
    if user.totp_secret:
        return go_to("account")
    if form.submitted and (here := signed_in()):
        with form:
            check_own_password(clinic, user, form.as_typed("present"))
            two_step.turn_on(clinic, user.id, form["code"], here.key)
            audit("Turned on two-step sign-in")
            flash("Two-step sign-in is on.")
            return go_to("account")
    secret = two_step.offer_secret(clinic, user)
    picture = segno.make_qr(two_step.app_address(clinic, user, secret)).svg_data_uri(light="#fff")
    return render("access/two_step_on.html", form=form, secret=secret, picture=picture)


@page("/account/two-step/off", STAFF, "GET POST")
def turn_off_two_step() -> Response:
    clinic, user, form = current_clinic(), current_user(), Form()
    if form.submitted:
        with form:
            check_own_password(clinic, user, form.as_typed("present"))
            two_step.turn_off(clinic, user.id)
            audit("Turned off two-step sign-in")
            flash("Two-step sign-in is off.")
            return go_to("account")
    return render("access/two_step_off.html", form=form)
