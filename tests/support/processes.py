"""`previsit ...` as real processes, on a free port, with nothing from the caller's settings."""

import os
import signal
import subprocess
import sys
import uuid
from contextlib import suppress
from pathlib import Path

import psutil
import requests

from bot.base.settings import Settings, setting_name
from tests.support.valkey import free_port, wait_until

BIN = Path(sys.executable).parent


def serving_environment(folder, **changes):
    """Enough to serve, with the data under `folder`. A change to None leaves that variable out."""
    ours = {setting_name(field) for field in Settings.model_fields}
    port = changes.get("PORT") or free_port()
    environment = {name: value for name, value in os.environ.items() if name not in ours} | {
        "PATH": f"{BIN}{os.pathsep}{os.environ['PATH']}",
        "PORT": port,
        "WEB_CONCURRENCY": 1,
        "PREVISIT_HOST": "127.0.0.1",
        "PREVISIT_URL": f"http://127.0.0.1:{port}",
        "PREVISIT_DATA_DIR": folder / "data",
        "PREVISIT_CLINIC_NAME": "Maple Clinic",
        "PREVISIT_CLINIC_PHONE": "(202) 555-0100",
        "PREVISIT_TIMEZONE": "America/New_York",
        "TWILIO_ACCOUNT_SID": "AC" + "0" * 32,
        "TWILIO_AUTH_TOKEN": "test-token",
        "TWILIO_FROM_NUMBER": "+12025550199",
        # Nothing listens there. Give a stand-in's address to send texts.
        "TWILIO_API_URL": f"http://127.0.0.1:{free_port()}",
    }
    return {
        name: str(value) for name, value in (environment | changes).items() if value is not None
    }


def is_alive(process):
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


class Previsit:
    """`with Previsit(folder, environment, "run") as previsit: previsit.wait_until_healthy()`.

    Runs in `folder`, where its output is kept. Leaving the block ends all that it started.
    """

    def __init__(self, folder, environment, *arguments, program="previsit"):
        self.url = f"http://127.0.0.1:{environment.get('PORT')}"
        name = f"{Path(program).name}-{uuid.uuid4().hex[:8]}"
        self._stdout, self._stderr = folder / f"{name}.out", folder / f"{name}.err"
        self._seen = set()
        with self._stdout.open("wb") as stdout, self._stderr.open("wb") as stderr:
            self.process = subprocess.Popen(
                [BIN / program, *arguments],
                cwd=folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=stdout,
                stderr=stderr,
                start_new_session=True,
            )

    @property
    def stdout(self):
        return self._stdout.read_text()

    @property
    def stderr(self):
        return self._stderr.read_text()

    def health(self):
        """The status of /healthz, or None when nothing answers."""
        try:
            return requests.get(f"{self.url}/healthz", timeout=2).status_code
        except requests.RequestException:
            return None

    def wait_until_healthy(self):
        return self._wait_for(lambda: self.health() == 200, "/healthz")

    def wait_for_output(self, text):
        return self._wait_for(lambda: text in self.stdout + self.stderr, repr(text))

    def descendants(self):
        found = []
        if self.process.poll() is None:
            with suppress(psutil.NoSuchProcess):
                found = psutil.Process(self.process.pid).children(recursive=True)
        self._seen.update(found)
        return found

    def child(self, role):
        """The live "store", "web" or "worker" process of `previsit run`, or None."""
        for process in self.descendants():
            with suppress(psutil.NoSuchProcess):
                if process.ppid() == self.process.pid and (words := process.cmdline()):
                    is_store = "valkey-server" in process.name()
                    if role == ("store" if is_store else words[-1]):
                        return process
        return None

    def left_running(self):
        """Those of its processes, seen at any time so far, that are still alive."""
        return [process for process in self._seen if is_alive(process)]

    def wait(self, seconds=60):
        return self.process.wait(seconds)

    def stop(self, how=signal.SIGTERM):
        """Signals the whole foreground group, as a terminal does. Returns the exit status."""
        self.descendants()
        if self.process.poll() is None:
            os.killpg(self.process.pid, how)
        return self.wait()

    def _wait_for(self, condition, what):
        def met():
            ended = self.process.poll() is not None
            if condition():
                return True
            assert not ended, f"previsit ended before {what}:\n{self.stderr}"
            return False

        wait_until(met, what)
        self.descendants()
        return self

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop(signal.SIGKILL)
        for process in self.left_running():
            with suppress(psutil.NoSuchProcess):
                process.kill()
