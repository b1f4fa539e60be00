"""API tokens."""

from flask import Response

from bot.access.tokens import ApiToken, create_token, list_tokens, revoke_token
from bot.console.forms import Form
from bot.console.pages import ADMINS, found, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit, flash
from bot.http.current_clinic import current_clinic


@page("/admin/tokens", ADMINS, "GET POST")
def tokens() -> Response:
    clinic, form = current_clinic(), Form()
    if form.submitted:
        with form:
            token = create_token(clinic, form["name"])
            audit(f"Created the API token {form['name']}")
            return render("admin/new_token.html", name=form["name"], token=token)
    return render("admin/tokens.html", form=form, tokens=list_tokens(clinic))


@page("/admin/tokens/<ref>/revoke", ADMINS, "GET POST")
def end_token(ref: str) -> Response:
    token, form = found(ApiToken, ref), Form()
    if form.submitted:
        revoke_token(current_clinic(), token.id)
        audit(f"Revoked the API token {token.name}")
        flash(f"Revoked {token.name}.")
        return go_to("tokens")
    return render("admin/revoke_token.html", form=form, token=token)
