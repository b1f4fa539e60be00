"""A web or worker process under the supervisor: both ends of the pipes between them.

The child gets its orders on standard input, so no secret shows in a list of processes. That
pipe then stays open: its end tells the child that the supervisor has died. On a second pipe
the child reports, in one line, that it is ready or why it cannot start.
"""

import json
import logging
import os
import pickle
import select
import signal
import socket
import subprocess
import sys
import threading
from contextlib import suppress
from dataclasses import dataclass

from bot.base.child_processes import wait_or_kill
from bot.base.logs import configure_logs
from bot.base.settings import Settings, setting_name
from bot.serving.stop_signals import StopRequest
from flows.errors import Refused

_SECONDS_TO_STOP = 20

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Orders:
    settings: Settings
    app_factory: str
    listener: int  # a file descriptor


class Child:
    def __init__(self, role: str, orders: Orders) -> None:
        self._role, self._orders = role, orders
        self._process: subprocess.Popen[bytes] | None = None

    def start(self) -> None:
        restarted = self._process is not None
        self._end_group()
        reading, writing = os.pipe()
        self._reports = os.fdopen(reading, "rb")
        self.notices: list[str] | None = None
        settings = {setting_name(field) for field in Settings.model_fields}
        environment = {name: value for name, value in os.environ.items() if name not in settings}
        # With -P and our own path, it imports what we do, whatever the current folder holds.
        environment["PYTHONPATH"] = os.pathsep.join(sys.path)
        try:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-c", f"import {__name__} as c; c.main()", self._role],
                stdin=subprocess.PIPE,
                env=environment,
                pass_fds=[writing, self._orders.listener] if self._role == "web" else [writing],
                # Ctrl-C goes to the supervisor alone, which stops its children in order.
                start_new_session=True,
            )
        finally:
            os.close(writing)
        assert self._process.stdin
        with suppress(BrokenPipeError):
            os.write(self._process.stdin.fileno(), pickle.dumps((self._orders, writing, restarted)))

    def is_running(self) -> bool:
        return self._process is not None and self._process.poll() is None

    def is_ready(self) -> bool:
        """Raises the child's own refusal, if it could not start."""
        if self.notices is None and select.select([self._reports], [], [], 0)[0]:
            report = json.loads(self._reports.readline() or "{}")
            if "notices" not in report:
                crashed = f"The {self._role} process ended while starting. Its log is above."
                raise Refused(report.get("refused", crashed))
            self.notices = report["notices"]
        return self.notices is not None

    def ask_to_stop(self) -> None:
        if self._process:
            self._process.terminate()

    def wait_until_stopped(self) -> None:
        if self._process:
            wait_or_kill(self._process, _SECONDS_TO_STOP)
        self._end_group()

    def _end_group(self) -> None:
        """Ends what the child left behind, such as the web processes of a killed gunicorn."""
        if self._process and self._process.stdin:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self._process.pid, signal.SIGKILL)
            self._process.stdin.close()
            self._reports.close()
        self._process = None


def main() -> None:
    orders, reports, restarted = pickle.load(sys.stdin.buffer)
    configure_logs(orders.settings.log_level)

    def report(**content: object) -> None:
        with suppress(BrokenPipeError):
            os.write(reports, json.dumps(content).encode() + b"\n")

    def ready(lines: list[str]) -> None:
        report(notices=lines)

    with StopRequest() as stop:
        threading.Thread(target=_stop_when_orphaned, daemon=True).start()
        from bot.serving.roles import serve_web, serve_worker

        try:
            if sys.argv[1] == "web":
                listener = socket.socket(fileno=orders.listener)
                serve_web(orders.settings, listener, orders.app_factory, ready, stop)
            else:
                serve_worker(orders.settings, ready, stop)
        except Refused as refusal:
            if restarted:  # the supervisor reads reports only at start-up
                log.exception("process could not start again", extra={"child": sys.argv[1]})
            report(refused=str(refusal))
            sys.exit(1)


def _stop_when_orphaned() -> None:
    while os.read(0, 1):
        pass
    os.kill(os.getpid(), signal.SIGTERM)
    # Nobody is left to end this process if it hangs on its way out.
    threading.Event().wait(_SECONDS_TO_STOP)
    os.killpg(0, signal.SIGKILL)
