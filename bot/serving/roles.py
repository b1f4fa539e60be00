"""The two kinds of process, web and worker, whether on their own or under `previsit run`."""

import ctypes
import logging
import signal
import socket
import time
from collections.abc import Callable
from contextlib import closing
from pkgutil import resolve_name

from bot.base.settings import Settings
from bot.context import Clinic, open_clinic
from bot.serving.start_up_notices import notices
from bot.serving.stop_signals import StopRequest
from bot.store import StoreUnavailable
from bot.store.embedded import EmbeddedStore
from flows.errors import Refused

Ready = Callable[[list[str]], None]

_WAIT_FOR_REDIS = 15  # seconds
_WAIT_FOR_EMBEDDED = 5

log = logging.getLogger(__name__)


def serve_web(
    settings: Settings, listener: socket.socket, app_factory: str, ready: Ready, stop: StopRequest
) -> None:
    from bot.serving.web_server import run_gunicorn

    if opened := _open_when_reachable(settings, stop):
        clinic, lines = opened
        with closing(clinic):
            app = resolve_name(app_factory)(clinic)

            def when_ready() -> None:
                # gunicorn hears the signals from here on, and must not miss an earlier one.
                if stop.made:
                    signal.raise_signal(signal.SIGTERM)
                else:
                    ready(lines)

            _release_spare_memory()
            run_gunicorn(app, listener, settings.web_concurrency, when_ready)


def serve_worker(settings: Settings, ready: Ready, stop: StopRequest) -> None:
    from bot.worker import Worker

    if opened := _open_when_reachable(settings, stop):
        clinic, lines = opened
        with closing(clinic):
            worker = Worker(clinic)
            _release_spare_memory()
            worker.start()
            try:
                ready(lines)
                while not stop.wait(1):
                    pass
            finally:
                worker.stop()


def _notices(clinic: Clinic) -> list[str]:
    no_mail = "Warning: clinicians will get no summary or alert by e-mail. Set SMTP_URL."
    return [*([] if clinic.settings.smtp_url else [no_mail]), *notices(clinic)]


def _release_spare_memory() -> None:
    """Deriving the key borrows 16 MB, which glibc would otherwise keep for good."""
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)


def _open_when_reachable(settings: Settings, stop: StopRequest) -> tuple[Clinic, list[str]] | None:
    """A store that was started at the same time as this process may need a moment."""
    began, said_so = time.monotonic(), False
    while not stop.made:
        waited = time.monotonic() - began
        if settings.redis_url or EmbeddedStore(settings.data_dir).is_running():
            try:
                # The notices read every shard, so this waits for the whole of a cluster.
                clinic = open_clinic(settings)
                return clinic, _notices(clinic)
            except StoreUnavailable:
                if waited > _WAIT_FOR_REDIS:
                    raise
                if waited > 2 and not said_so:
                    log.warning("waiting for the store")
                    said_so = True
        elif waited > _WAIT_FOR_EMBEDDED:
            raise Refused(
                f"REDIS_URL is not set, and no built-in store is running on {settings.data_dir}. "
                "Use `previsit run`, or set REDIS_URL."
            )
        stop.wait(0.25)
    return None
