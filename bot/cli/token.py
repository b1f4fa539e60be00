"""`previsit token`."""

import click

from bot.access.tokens import create_token, list_tokens, revoke_token
from bot.base.errors import NotFound
from bot.cli.store_access import connected


@click.group()
def token() -> None:
    """Create, list or revoke API tokens."""


@token.command()
@click.argument("name")
def create(name: str) -> None:
    """Create a token called NAME, and print it as the last line."""
    with connected() as clinic:
        made = create_token(clinic, name)
    click.echo("Keep this token now. It cannot be shown again.", err=True)
    click.echo(made)


@token.command("list")
def list_all() -> None:
    """List the tokens' names."""
    with connected() as clinic:
        for found in list_tokens(clinic):
            click.echo(f"{found.created_at:%Y-%m-%d}  {found.name}")


@token.command()
@click.argument("name")
def revoke(name: str) -> None:
    """End every token called NAME, at once."""
    with connected() as clinic:
        named = [found for found in list_tokens(clinic) if found.name == name]
        if not named:
            raise NotFound(f"There is no token called '{name}'.")
        for found in named:
            revoke_token(clinic, found.id)
    click.echo(f"Revoked {name}.")
