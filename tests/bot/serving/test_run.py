import json
import signal
import socket
import subprocess
import sys

import pytest

from bot.store.embedded import EmbeddedStore
from tests.support.processes import Previsit, is_alive, serving_environment
from tests.support.valkey import wait_until

RUNNING = "Previsit is running"
OURS = ("PREVISIT_", "TWILIO_", "PORT", "WEB_CONCURRENCY")


@pytest.fixture
def environment(tmp_path):
    return serving_environment(tmp_path)


def refusal(folder, environment):
    with Previsit(folder, environment, "run") as run:
        assert run.wait() == 1
        (line,) = run.stderr.splitlines()
    return line


def test_restarts_each_child_and_stops_cleanly_on_ctrl_c(tmp_path, environment):
    with Previsit(tmp_path, environment, "run") as run:
        run.wait_for_output(f"{RUNNING} at {run.url}").wait_until_healthy()
        assert "SMTP_URL" in run.stdout
        for role in ("store", "worker", "web"):
            victim = run.child(role)
            family = [victim, *victim.children()]
            victim.kill()
            wait_until(lambda family=family: not any(map(is_alive, family)), f"{role} to end")
            wait_until(lambda role=role: run.child(role), f"a new {role}")
            run.wait_until_healthy()
        assert run.stop(signal.SIGINT) == 0
        assert run.left_running() == []
        entries = [json.loads(line) for line in run.stderr.splitlines()]
        assert [e["child"] for e in entries if "child" in e] == ["store", "worker", "web"]


def test_nothing_outlives_a_killed_supervisor_and_the_next_run_checks_its_key(
    tmp_path, environment
):
    with Previsit(tmp_path, environment, "run") as run:
        run.wait_for_output(RUNNING).wait_until_healthy()
        other_port = serving_environment(tmp_path)
        assert "already running" in refusal(tmp_path, other_port)
        store = run.child("store")
        run.process.kill()
        orphans = set() if sys.platform == "linux" else {store}
        wait_until(lambda: set(run.left_running()) <= orphans, "the children to end")

    line = refusal(tmp_path, environment | {"PREVISIT_SECRET_KEY": "wrong" * 8})
    assert "PREVISIT_SECRET_KEY" in line
    assert EmbeddedStore(tmp_path / "data").pid is None


def test_sigterm_while_starting_is_a_clean_stop(tmp_path, environment):
    with Previsit(tmp_path, environment, "run") as run:
        wait_until(lambda: run.child("worker"))
        assert run.stop() == 0
        assert (run.left_running(), run.stderr) == ([], "")


def test_a_busy_port_is_refused_before_anything_starts(tmp_path, environment):
    with socket.create_server(("127.0.0.1", int(environment["PORT"]))):
        assert f"PORT {environment['PORT']} is already in use" in refusal(tmp_path, environment)
    assert not (tmp_path / "data").exists()


@pytest.mark.parametrize(("name", "value"), [("PREVISIT_URL", ""), ("PREVISIT_LEASE", "long")])
def test_a_missing_or_wrong_setting_is_one_line(tmp_path, environment, name, value):
    assert name in refusal(tmp_path, environment | {name: value})


def test_a_caller_can_bring_its_own_settings_and_application(tmp_path, environment):
    (tmp_path / "other_app.py").write_text(
        "def create(clinic):\n"
        "    def app(environ, start_response):\n"
        "        start_response('200 OK', [])\n"
        "        return [clinic.settings.clinic_name.encode()]\n"
        "    return app\n"
    )
    (tmp_path / ".env").write_text("PREVISIT_LEASE=nonsense\n")
    script = """
import json, signal, sys, urllib.request
from bot.serving.supervisor import supervise
settings = json.loads(sys.argv[1])
def ready(notices):
    print(urllib.request.urlopen(settings["PREVISIT_URL"]).read().decode())
    print({"flask", "twilio", "bot.context"} & set(sys.modules))
    signal.raise_signal(signal.SIGTERM)
supervise(settings, app_factory="other_app:create", ready=ready)
"""
    own = {name: value for name, value in environment.items() if name.startswith(OURS)}
    ignored = environment | {"PREVISIT_CLINIC_NAME": "Elm Clinic", "WEB_CONCURRENCY": "many"}
    done = subprocess.run(
        [sys.executable, "-c", script, json.dumps(own)],
        cwd=tmp_path,
        env=ignored,
        capture_output=True,
        text=True,
        timeout=60,
    )
    assert (done.returncode, done.stdout) == (0, "Maple Clinic\nset()\n"), done.stderr
