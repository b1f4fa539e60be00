"""`previsit run`, `web` and `worker`."""

from functools import partial

import click

from bot.base.logs import configure_logs
from bot.base.settings import Settings, check_for_serving, load_settings
from bot.serving import APP_FACTORY
from bot.serving.greeting import announce
from bot.serving.listener import listen
from bot.serving.stop_signals import StopRequest


@click.command()
def run() -> None:
    """Start the web server, the worker and, with no REDIS_URL, the built-in store.

    Settings come from the environment, or from a .env file in the current folder.
    """
    from bot.serving.supervisor import supervise

    supervise(load_settings())


@click.command()
def web() -> None:
    """Start the web server alone. Any number can share a store."""
    settings = _prepare()
    with StopRequest() as stop, listen(settings) as listener:
        from bot.serving.roles import serve_web

        serve_web(settings, listener, APP_FACTORY, partial(announce, settings), stop)


@click.command()
def worker() -> None:
    """Start the worker alone: it sends what is due. Any number can share a store."""
    settings = _prepare()
    with StopRequest() as stop:
        from bot.serving.roles import serve_worker

        serve_worker(settings, _announce_worker, stop)


def _prepare() -> Settings:
    settings = load_settings()
    check_for_serving(settings)
    configure_logs(settings.log_level)
    return settings


def _announce_worker(notices: list[str]) -> None:
    click.echo("\n".join([*notices, "The worker is running. Ctrl-C stops it."]))
