"""gunicorn, set up for Previsit."""

import gc
import logging
import os
import socket
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any
from wsgiref.types import WSGIApplication

# gunicorn reads this as it is imported and fails on an empty value. Settings has read it by now.
os.environ.pop("WEB_CONCURRENCY", None)

from gunicorn.app.base import BaseApplication
from gunicorn.glogging import Logger
from gunicorn.workers.gthread import ThreadWorker

_THREADS = 4
_SHARED_MEMORY = Path("/dev/shm")

log = logging.getLogger(__name__)


class _Log(Logger):  # type: ignore[misc]
    """gunicorn's own messages can quote a request, and a path can hold a token."""

    def setup(self, cfg: Any) -> None:
        super().setup(cfg)
        self.error_log.handlers.clear()
        self.error_log.propagate = True


class _Worker(ThreadWorker):  # type: ignore[misc]
    def accept(self, listener: socket.socket) -> None:
        # Whichever process wakes first would take all of a proxy's lasting connections, and leave
        # the other cores idle. So one whose threads are all spoken for gives way for a moment.
        if self.nr_conns >= _THREADS:
            time.sleep(min(self.nr_conns, 10) / 10_000)
        super().accept(listener)


class _Gunicorn(BaseApplication):  # type: ignore[misc]
    def __init__(self, app: WSGIApplication, options: dict[str, object]) -> None:
        self._app, self._options = app, options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            self.cfg.set(name, value)

    def load(self) -> WSGIApplication:
        return self._app


def run_gunicorn(
    app: WSGIApplication, listener: socket.socket, processes: int, ready: Callable[[], None]
) -> None:
    """Serves until a signal stops it, and leaves by SystemExit, in each forked process too."""
    options = {
        "bind": f"fd://{listener.detach()}",
        "workers": processes,
        "worker_class": _Worker,
        "threads": _THREADS,
        "preload_app": True,
        "graceful_timeout": 8,
        # Longer than a proxy keeps an idle connection, so that it never reuses a closed one.
        "keepalive": 75,
        "control_socket_disable": True,
        # A heartbeat file on a disk that is busy syncing would get sound processes killed.
        "worker_tmp_dir": str(_SHARED_MEMORY) if os.access(_SHARED_MEMORY, os.W_OK) else None,
        "logger_class": _Log,
        "loglevel": "warning",
        "when_ready": lambda arbiter: ready(),
        "worker_abort": lambda worker: log.error("web process hung and is being replaced"),
    }
    # The forked processes share the application's memory, as long as no collection touches it.
    gc.collect()
    gc.freeze()
    _Gunicorn(app, options).run()
