import io
import os
import threading
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from typing import ClassVar

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.store import Unreadable, backup_file, keys
from bot.store.backup import back_up, refuse_unless_empty, restore
from bot.store.backup_file import BackupReader
from bot.store.connection import Connection
from bot.store.jobs import JobKind
from bot.store.records import Listing, Record, new_id
from bot.store.rotation import add_data_key, reseal
from bot.store.snapshot import Snapshot
from bot.store.store import Store
from flows.errors import Refused
from tests.support.upkeep import contents
from tests.support.valkey import Valkey, valkey_cluster

KEY, NEW_KEY = "k" * 32, "n" * 32
NOW = datetime(2027, 2, 8, tzinfo=UTC)
COUNT = JobKind("count", "lane", "Count the jar")


class Jar(Record):
    KIND: ClassVar[str] = "jar"
    OWN_ID: ClassVar[bool] = True

    beans: int = 0
    filling: str = ""

    def listings(self):
        return (Listing("all", (), f"{self.beans + 10**6:08}"),)

    def tallies(self):
        return {("jars", "positive"): max(0, self.beans)}


@pytest.fixture
def store(valkey):
    with closing(Store(valkey.url, [KEY])) as opened:
        yield opened


@pytest.fixture
def second(tmp_path):
    with Valkey(tmp_path / "second", "--appendonly", "no") as server:
        yield server


def fill(store, pairs):
    """Two jars a pair, in one shard."""
    made = [(first := new_id(), new_id(first)) for _ in range(pairs)]
    for pair in made:
        store.change(lambda transaction, pair=pair: [transaction.add(Jar(id=id)) for id in pair])
    return made


@contextmanager
def beans_moving(store, pairs):
    """Each commit keeps its pair's sum at 0. Yields the list of moves made."""
    stop, moves = threading.Event(), []

    def move(transaction):
        for id, step in zip(pairs[len(moves) % len(pairs)], (1, -1), strict=True):
            jar = transaction.get(Jar, id)
            jar.beans += step
            transaction.put(jar)

    def keep_moving():
        while not stop.is_set():
            moves.append(store.change(move))

    thread = threading.Thread(target=keep_moving)
    thread.start()
    try:
        yield moves
    finally:
        stop.set()
        thread.join()


def backup_of(store):
    back_up(store, file := io.BytesIO(), NOW)
    return file.getvalue()


def restored(content, url):
    with closing(Connection(url)) as connection:
        restore(connection, BackupReader(io.BytesIO(content), [KEY]), KEY, NOW)
    return closing(Store(url, [KEY]))


def assert_whole(store, pairs):
    jars = store.get_many(Jar, [id for pair in pairs for id in pair])
    assert all(jars[one].beans == -jars[other].beans for one, other in pairs)
    assert sorted(jar.id for jar in store.each(Jar)) == sorted(jars)
    assert store.tally("jars")["positive"] == sum(jars[one].beans for one, _ in pairs)


def park_a_job(store, jar_id):
    store.change(lambda t: t.schedule(COUNT, t.get(Jar, jar_id), NOW))
    (job,) = store.jobs.due(["lane"], NOW, 1)["lane"]
    store.jobs.claim(job, NOW)
    store.jobs.park(job, COUNT.purpose, "It spilled.", NOW)


def test_every_key_comes_back_as_it_was(store, valkey, second):
    pairs = fill(store, 20)
    park_a_job(store, pairs[0][0])

    def mark_often(transaction):
        jar = transaction.get(Jar, pairs[1][0])
        transaction.schedule(COUNT, jar, NOW)
        for number in range(1500):
            transaction.remember(jar, str(number), "seen")

    store.change(mark_often)
    with restored(backup_of(store), second.url) as copy:
        assert contents(second.client) == contents(valkey.client)
        assert copy.jobs.parked() == store.jobs.parked()
    assert not valkey.client.keys("*journal")


def test_writes_during_the_copy_are_all_in_it(store, valkey, second):
    pairs = fill(store, 400)
    spare = iter(pairs)
    with Snapshot(store.connection) as snapshot:
        for number, command in enumerate(snapshot):
            second.client.execute_command(*command)
            if number < 200:
                changed, gone = next(spare)
                store.update(Jar, changed, lambda jar: setattr(jar, "beans", 7))
                store.delete(Jar, gone)
                store.put(Jar(id=new_id(), beans=1))
    assert contents(second.client) == contents(valkey.client)


def test_a_cluster_is_backed_up_rotated_and_restored_while_it_works(valkey, tmp_path):
    with valkey_cluster(tmp_path) as nodes, closing(Store(nodes[0].url, [KEY])) as store:
        pairs = fill(store, 300)
        with beans_moving(store, pairs) as moves:
            add_data_key(store)
            reseal(store)
            before, content = len(moves), backup_of(store)
            assert len(moves) > before
        assert_whole(store, pairs)
        for url in (valkey.url, nodes[1].url):
            with restored(content, url) as copy:
                assert_whole(copy, pairs)


def test_a_backup_that_lost_its_journal_is_refused(store):
    fill(store, 3)
    with Snapshot(store.connection) as first:
        backup_of(store)
        with pytest.raises(Refused, match="Another backup"):
            list(first)


def test_a_full_store_can_be_backed_up(second):
    with closing(Store(second.url, [KEY])) as store:
        fill(store, 3)
        second.client.config_set("maxmemory", 1)
        assert len(list(BackupReader(io.BytesIO(backup_of(store)), [KEY]).commands())) > 6


def test_any_damage_is_refused(store, monkeypatch):
    monkeypatch.setattr(backup_file, "_FRAME_BYTES", 300)
    fill(store, 5)
    content = backup_of(store)

    @settings(max_examples=25)
    @given(st.integers(0, len(content) - 1), st.integers(0, 7))
    def damage(place, bit):
        flipped = content[:place] + bytes([content[place] ^ 1 << bit]) + content[place + 1 :]
        for damaged in (flipped, content[:place]):
            with pytest.raises(Unreadable):
                BackupReader(io.BytesIO(damaged), [KEY]).verify()

    damage()
    for wrong, key, why in (
        (content + b"x", KEY, "damaged"),
        (content, NEW_KEY, "PREVISIT_SECRET_KEY"),
        (content[:16] + b"\x02" + content[17:], KEY, "newer"),
    ):
        with pytest.raises(Unreadable, match=why):
            BackupReader(io.BytesIO(wrong), [key]).verify()


def test_an_interrupted_restore_opens_for_nobody_and_can_be_repeated(store, second):
    pairs = fill(store, 10)
    store.put(Jar(id=(large := new_id()), filling=os.urandom(2_000_000).hex()))
    content = backup_of(store)
    store.delete(Jar, large)
    second.client.config_set("maxmemory", second.client.info()["used_memory"] + 1_000_000)
    with pytest.raises(Refused, match="full"):
        restored(content, second.url)
    with pytest.raises(Unreadable, match="restore"):
        Store(second.url, [KEY])
    second.client.config_set("maxmemory", 0)
    with closing(Connection(second.url)) as connection:
        refuse_unless_empty(connection, ())
    with restored(backup_of(store), second.url) as copy:
        assert_whole(copy, pairs)


def test_records_without_their_keyring_are_not_an_empty_clinic(store, valkey):
    fill(store, 1)
    valkey.client.delete(keys.KEYRING)
    with pytest.raises(Unreadable, match="keyring"):
        Store(valkey.url, [KEY])
    assert not valkey.client.exists(keys.KEYRING)


def test_rotation_loses_no_write_and_leaves_nothing_under_the_old_keys(store, valkey):
    pairs = fill(store, 200)
    park_a_job(store, pairs[0][0])
    with (
        closing(Store(valkey.url, [NEW_KEY, KEY])) as running,
        closing(Store(valkey.url, [NEW_KEY, KEY])) as rotating,
    ):
        with beans_moving(running, pairs) as moves:
            add_data_key(rotating)
            reseal(rotating)
        assert running.tally("jars")["positive"] == len(moves)
    with closing(Store(valkey.url, [NEW_KEY])) as after:
        assert_whole(after, pairs)
        sealed = valkey.client.mget(valkey.client.keys(keys.RECORDS))
        sealed += valkey.client.hvals(keys.parked(pairs[0][0][0]))
        assert {value[1:3] for value in sealed} == {b"\x00\x02"}
        assert after.jobs.parked()[0].reason == "It spilled."
    with pytest.raises(Unreadable):
        Store(valkey.url, [KEY])
