"""`previsit user`."""

import click
from pydantic import ValidationError

from bot.access.audit import COMMAND_LINE, record_act
from bot.access.password_links import LINK_DAYS, password_link
from bot.access.two_step import turn_off
from bot.access.users import (
    ROLES,
    NewUser,
    Role,
    User,
    add_user,
    find_user,
    list_users,
    set_disabled,
)
from bot.base.errors import NotFound
from bot.cli.store_access import connected
from bot.context import Clinic


@click.group()
def user() -> None:
    """Add, list, reset or disable the console's users."""


@user.command()
@click.argument("email")
@click.option("--role", type=click.Choice(ROLES), required=True)
@click.option("--name", help="As colleagues know them. The e-mail address, if left out.")
@click.option("--clinician", metavar="ID", help="The clinician whose visits are theirs.")
def add(email: str, role: Role, name: str | None, clinician: str | None) -> None:
    """Add a user, and print as the last line a one-time link to set their password."""
    try:
        details = NewUser(email=email, role=role, name=name or email, clinician=clinician)
    except ValidationError as error:
        field = error.errors()[-1]["loc"][0]
        if field == "email":
            raise click.ClickException("Give an e-mail address like name@example.org.") from None
        raise click.ClickException(f"Give --{field} in 1 to 200 characters, on one line.") from None
    with connected() as clinic:
        added = add_user(clinic, details)
        record_act(clinic, COMMAND_LINE, f"Added the user {added.email} as {role}")
        _print_link(clinic, added)


@user.command()
@click.argument("email")
@click.option("--two-step-off", is_flag=True, help="Also stop asking for their app's code.")
def reset(email: str, two_step_off: bool) -> None:
    """Print a one-time link to set a new password."""
    with connected() as clinic:
        found = _find(clinic, email)
        _print_link(clinic, found)
        record_act(clinic, COMMAND_LINE, f"Made a password link for {found.email}")
        if two_step_off:
            turn_off(clinic, found.id)
            record_act(clinic, COMMAND_LINE, f"Turned off two-step sign-in for {found.email}")


@user.command()
@click.argument("email")
def disable(email: str) -> None:
    """Sign a user out everywhere, and keep them out."""
    with connected() as clinic:
        found = set_disabled(clinic, _find(clinic, email).id, True)
        record_act(clinic, COMMAND_LINE, f"Disabled the user {found.email}")
    click.echo(f"Disabled {found.email}. An admin can enable them again in the console.")


@user.command("list")
def list_all() -> None:
    """List the users and their roles."""
    with connected() as clinic:
        for found in list_users(clinic):
            click.echo(f"{found.role:<12} {found.actor}{'  disabled' if found.disabled else ''}")


def _find(clinic: Clinic, email: str) -> User:
    if found := find_user(clinic, email):
        return found
    raise NotFound(f"There is no user with the address {email}.")


def _print_link(clinic: Clinic, found: User) -> None:
    link = password_link(clinic, found.id)
    click.echo(f"Give this link to {found.email}. It works once, for {LINK_DAYS} days.", err=True)
    click.echo(link)
