import shutil
import signal
import socket
from pathlib import Path

from bot.base.settings import settings_from
from bot.store import keys
from bot.store.embedded import reachable_store
from tests.support.processes import Previsit, serving_environment
from tests.support.service import service_on
from tests.support.valkey import Valkey, valkey_cluster, wait_until

PROCFILE = Path(__file__).parents[3] / "Procfile"
KEY = "a key that is long enough to be used"


def test_the_procfile_runs_under_honcho_and_waits_for_its_store(tmp_path):
    shutil.copy(PROCFILE, tmp_path)
    valkey = Valkey(tmp_path / "valkey")
    environment = serving_environment(tmp_path, REDIS_URL=valkey.url, PREVISIT_SECRET_KEY=KEY)
    with Previsit(tmp_path, environment, "start", program="honcho") as honcho:
        honcho.wait_for_output("waiting for the store")
        with valkey:
            honcho.wait_until_healthy().wait_for_output("The worker is running")
            valkey.kill()
            assert honcho.health() == 503
            valkey.start()
            honcho.wait_until_healthy()
            honcho.stop()
            wait_until(lambda: not honcho.left_running(), "web and worker to end")
    assert not (tmp_path / "data").exists()


def test_each_uses_a_running_embedded_store_and_stops_cleanly(tmp_path):
    environment = serving_environment(tmp_path, WEB_CONCURRENCY="")
    with (
        reachable_store(settings_from(environment)),
        Previsit(tmp_path, environment, "web") as web,
        Previsit(tmp_path, environment, "worker") as worker,
    ):
        web.wait_until_healthy()
        with socket.create_connection(("127.0.0.1", int(environment["PORT"]))) as connection:
            connection.sendall(b"GET /survey/private-token\r\n\r\n")
            assert b" 400 " in connection.recv(100)
        worker.wait_for_output("The worker is running")
        assert (web.stop(), worker.stop(signal.SIGINT)) == (0, 0)
        assert web.left_running() == []
        assert "gunicorn.error" in web.stderr
        assert "private-token" not in web.stdout + web.stderr


def test_with_no_store_it_says_what_to_do(tmp_path):
    with Previsit(tmp_path, serving_environment(tmp_path), "worker") as worker:
        assert worker.wait() == 1
        (line,) = worker.stderr.splitlines()
    assert "`previsit run`, or set REDIS_URL" in line
    assert not (tmp_path / "data").exists()


def test_it_waits_for_a_cluster_that_is_partly_away(tmp_path):
    with valkey_cluster(tmp_path) as nodes, service_on(nodes[0].url, tmp_path) as service:
        slot = nodes[0].client.cluster("KEYSLOT", keys.KEYRING)
        away = nodes[1] if slot * 3 // 16384 != 1 else nodes[2]
        away.kill()
        web = service.start("web").wait_for_output("waiting for the store")
        away.start()
        assert web.wait_until_healthy().stop() == 0
