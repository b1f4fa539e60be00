"""`previsit demo`"""

import click


@click.command()
@click.option(
    "--port",
    type=click.IntRange(1, 65535),
    envvar="PORT",
    help="By default PORT, or 8000, or any that is free.",
)
def demo(port: int | None) -> None:
    """Run Previsit on a sample clinic, with a phone and a mailbox in the browser.

    It listens on this computer only, sends no real text or e-mail, and keeps nothing.
    """
    from bot.sandbox.demo.launching import run_demo

    run_demo(port, click.echo)
