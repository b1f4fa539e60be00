"""`previsit run`: starts the store, the web server and the worker, and keeps them going.

This process stays small, so it must not import the application.
"""

import logging
import time
from collections.abc import Callable, Mapping
from contextlib import ExitStack

from bot.base.logs import configure_logs
from bot.base.settings import Settings, check_for_serving, settings_from
from bot.serving import APP_FACTORY
from bot.serving.child import Child, Orders
from bot.serving.greeting import announce
from bot.serving.listener import listen
from bot.serving.stop_signals import StopRequest
from bot.store.embedded import EmbeddedStore, secret_key
from flows.errors import Refused

_FIRST_PAUSE = 0.25  # seconds before a restart, doubled after each short life
_LONGEST_PAUSE = 8
_SOUND_LIFE = 10

log = logging.getLogger(__name__)


def supervise(
    settings: Settings | Mapping[str, str],
    *,
    app_factory: str = APP_FACTORY,
    ready: Callable[[list[str]], None] | None = None,
) -> None:
    """Runs until Ctrl-C or SIGTERM. Call it from the main thread.

    Neither this process nor its children take a setting from the environment or from .env.
    `app_factory` names, as "module:function", what makes the web application from a `Clinic`.
    `ready` gets the start-up notices once all is up, in place of the usual announcement.
    """
    if not isinstance(settings, Settings):
        settings = settings_from(settings)
    check_for_serving(settings)
    configure_logs(settings.log_level)
    with StopRequest() as stop, listen(settings) as listener, ExitStack() as running:
        watches = []
        if not settings.redis_url:
            store = EmbeddedStore(settings.data_dir)
            store.start()
            running.callback(store.stop)
            secret_key(settings)
            watches.append(_Watch("store", store))
        orders = Orders(settings, app_factory, listener.fileno())
        children = {role: Child(role, orders) for role in ("web", "worker")}
        running.callback(_stop_together, list(children.values()))
        for role, child in children.items():
            child.start()
            watches.append(_Watch(role, child))
        while not all(child.is_ready() for child in children.values()):
            if stop.wait(0.05):
                return
        notices = children["web"].notices or []
        if ready:
            ready(notices)
        else:
            announce(settings, notices)
        while not stop.wait(0.2):
            for watch in watches:
                watch.restart_if_dead()


def _stop_together(children: list[Child]) -> None:
    for child in children:
        child.ask_to_stop()
    for child in children:
        child.wait_until_stopped()


class _Watch:
    """Restarts one process, ever more slowly while it keeps dying young."""

    def __init__(self, name: str, process: Child | EmbeddedStore) -> None:
        self._name, self._process = name, process
        self._started = time.monotonic()
        self._pause = 0.0
        self._restart_at: float | None = None

    def restart_if_dead(self) -> None:
        now = time.monotonic()
        if self._restart_at is None:
            if self._process.is_running():
                return
            if now - self._started > _SOUND_LIFE:
                self._pause = 0
            self._restart_at = now + self._pause
            log.error("process died", extra={"child": self._name, "restart_in": self._pause})
            self._pause = min(self._pause * 2 or _FIRST_PAUSE, _LONGEST_PAUSE)
        if now >= self._restart_at:
            try:
                self._process.start()
            except (Refused, OSError):
                log.exception("process could not be started", extra={"child": self._name})
            self._started, self._restart_at = time.monotonic(), None
