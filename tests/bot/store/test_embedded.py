import os
import signal
import stat
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
import redis

from bot.base.settings import Settings
from bot.store.embedded import EmbeddedStore, reachable_store, secret_key, store_address
from flows.errors import Refused
from tests.support.valkey import wait_until

connect = redis.Redis.from_url


@pytest.fixture
def settings(tmp_path):
    return Settings(data_dir=tmp_path / "data")


@pytest.fixture
def store(settings):
    store = EmbeddedStore(settings.data_dir)
    yield store
    store.stop()


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


def kill(store):
    os.kill(store.pid, signal.SIGKILL)
    wait_until(lambda: not store.is_running())


def test_is_private_and_keeps_every_write(store, settings):
    settings.data_dir.mkdir(mode=0o755)
    store.start()
    config = connect(store_address(settings)).config_get("*")
    names = ["appendonly", "appendfsync", "maxmemory-policy", "save"]
    assert [config[name] for name in names] == ["yes", "always", "noeviction", ""]
    assert psutil.Process(store.pid).net_connections("inet") == []
    assert mode(settings.data_dir) == mode(settings.data_dir / "store") == 0o700


@pytest.mark.parametrize("name", ["long" * 40, "Clínica #2 100% ?"])
def test_any_folder_name_will_do(tmp_path, name):
    settings = Settings(data_dir=tmp_path / name)
    with reachable_store(settings):
        assert connect(store_address(settings)).ping()


def test_a_file_in_place_of_the_folder_is_refused(store, settings):
    settings.data_dir.touch()
    with pytest.raises(Refused, match="PREVISIT_DATA_DIR"):
        store.start()


def test_comes_back_from_being_killed_in_the_middle_of_a_write(store, settings):
    store.start()
    connect(store.url).set("kept", "yes")
    kill(store)
    with next(settings.data_dir.rglob("*.incr.aof")).open("ab") as file:
        file.write(b"*1\r\n$5\r\nMULTI\r\n*3\r\n$3\r\nSET\r\n$4\r\nha")
    store.start()
    assert connect(store.url).keys() == [b"kept"]


def test_a_damaged_file_is_refused_and_left_as_it_is(store, settings):
    store.start()
    store.stop()
    damaged = next(settings.data_dir.rglob("*.incr.aof"))
    damaged.write_bytes(b"nonsense\r\n" * 9)
    with pytest.raises(Refused, match=r"could not start.*store\.log"):
        store.start()
    assert damaged.read_bytes() == b"nonsense\r\n" * 9


def test_two_runs_cannot_share_a_folder(store, settings):
    store.start()
    with pytest.raises(Refused, match="already running"):
        EmbeddedStore(settings.data_dir).start()
    assert connect(store.url).ping()


def test_a_command_uses_the_running_store_and_leaves_it_running(store, settings):
    store.start()
    pid = store.pid
    with reachable_store(settings) as address:
        assert address == store.url
    assert store.pid == pid


def test_a_run_takes_over_the_store_that_a_command_started(store, settings):
    with reachable_store(settings):
        store.start()
    assert connect(store.url).ping()
    store.stop()
    assert store.pid is None


def test_overlapping_commands_lose_nothing_and_leave_nothing(store, settings):
    def command(_):
        with reachable_store(settings) as address:
            return secret_key(settings), connect(address).incr("commands")

    with ThreadPoolExecutor(4) as pool:
        keys, counts = zip(*pool.map(command, range(24)), strict=True)
    assert sorted(counts) == list(range(1, 25))
    assert len(set(keys)) == 1
    assert store.pid is None


@pytest.mark.parametrize("socket_lost", [False, True])
def test_an_orphaned_server_is_adopted_or_replaced(store, settings, monkeypatch, socket_lost):
    script = (
        "import sys; from bot.store.embedded import EmbeddedStore;"
        "EmbeddedStore(sys.argv[1], one_off=True).start()"
    )
    subprocess.run([sys.executable, "-c", script, settings.data_dir], check=True)
    orphan = store.pid
    connect(store.url).set("kept", "yes")
    if socket_lost:
        monkeypatch.setattr("bot.store.embedded._PATIENCE", 2)
        (settings.data_dir / "store/store.sock").unlink()
    store.start()
    assert (store.pid != orphan) == socket_lost
    assert connect(store.url).get("kept") == b"yes"
    store.stop()
    assert store.pid is None


def test_the_key_is_made_once_and_kept_private(store, settings):
    store.start()
    assert secret_key(settings) == secret_key(settings)
    assert mode(settings.data_dir / "secret.key") == 0o600


@pytest.mark.parametrize("rewritten", [False, True])
def test_no_new_key_is_made_beside_records(store, settings, rewritten):
    store.start()
    client = connect(store.url)
    client.set("record", "sealed")
    if rewritten:
        client.bgrewriteaof()
        wait_until(lambda: not list(settings.data_dir.rglob("*.aof.1.*")))
    with pytest.raises(Refused, match="PREVISIT_SECRET_KEY"):
        secret_key(settings)
    assert not (settings.data_dir / "secret.key").exists()


def test_an_emptied_key_file_is_refused(settings):
    secret_key(settings)
    (settings.data_dir / "secret.key").write_text("")
    with pytest.raises(Refused, match="damaged"):
        secret_key(settings)


def test_an_outside_store_leaves_the_data_folder_alone(settings):
    outside = settings.model_copy(update={"redis_url": "redis://store.example.org"})
    with reachable_store(outside) as address, pytest.raises(Refused, match="PREVISIT_SECRET_KEY"):
        secret_key(outside)
    assert address == outside.redis_url
    assert not settings.data_dir.exists()
