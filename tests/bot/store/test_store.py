import os
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from typing import ClassVar

import pytest

from bot.store import StoreUnavailable, Unreadable, keys
from bot.store.jobs import JobKind
from bot.store.records import Listing, Record, new_id
from bot.store.store import BadCursor, Store
from tests.support.valkey import Valkey

KEY = "k" * 32
NOW = datetime(2027, 2, 8, tzinfo=UTC)
MINUTE = timedelta(minutes=1)
SWEEP = JobKind("sweep", "clinic", "Sweep")


class Room(Record):
    KIND: ClassVar[str] = "room"

    floor: str = "ground"
    beds: int = 0

    def listings(self):
        return [Listing("floor", (self.floor,), f"{self.beds:04}")]

    def tallies(self):
        return {("hospital", "beds"): self.beds}


@pytest.fixture
def store(valkey):
    store = Store(valkey.url, [KEY])
    yield store
    store.close()


def add_bed(room):
    room.beds += 1


def test_concurrent_changes_all_count(store):
    store.put(Room(id="a"))
    with ThreadPoolExecutor(8) as threads:
        list(threads.map(lambda _: store.update(Room, "a", add_bed), range(80)))
    assert store.get(Room, "a").beds == store.tally("hospital")["beds"] == 80
    assert store.count(Room, "floor") == 1


def test_a_failed_change_writes_nothing(store):
    def work(transaction):
        transaction.put(Room(id="a"))
        raise KeyError

    with pytest.raises(KeyError):
        store.change(work)
    assert store.get(Room, "a") is None


def test_a_commit_that_the_client_repeats_counts_once(store, monkeypatch):
    store.put(Room(id="a"))
    run = store.connection.run
    monkeypatch.setattr(store.connection, "run", lambda *call: (run(*call), run(*call))[1])
    store.update(Room, "a", add_bed)
    assert store.get(Room, "a").beds == 1


@pytest.mark.parametrize("descending", [False, True])
def test_lists_page_in_order_across_shards(store, descending):
    for beds in range(50):
        store.put(Room(id=f"r{beds}", floor="top" if beds % 5 else "ground", beds=beds))
    store.delete(Room, "r11")
    found, cursor = [], None
    for _ in range(5):
        page = store.page(
            Room, "floor", ("top",), since="0010", descending=descending, cursor=cursor, limit=7
        )
        found, cursor = found + [room.beds for room in page.items], page.next
    assert cursor is None
    assert found == sorted((b for b in range(12, 50) if b % 5), reverse=descending)


def test_a_cursor_cannot_leave_its_list(store):
    for floor in ("ground", "top"):
        store.put(Room(id=f"{floor}1", floor=floor))
        store.put(Room(id=f"{floor}2", floor=floor))
    with pytest.raises(BadCursor):
        store.page(
            Room, "floor", ("top",), cursor=store.page(Room, "floor", ("ground",), limit=1).next
        )


def test_a_value_cannot_be_moved_or_come_from_a_newer_format(store, valkey):
    store.put(Room(id="a"))
    here, there = (keys.record("room", store.ref(Room, name)) for name in "ab")
    valkey.client.copy(here, there)
    with pytest.raises(Unreadable, match="damaged"):
        store.get(Room, "b")
    valkey.client.setrange(here, 0, b"\x02")
    with pytest.raises(Unreadable, match="newer Previsit"):
        store.get(Room, "a")


def test_the_wrong_key_is_refused(store, valkey):
    with pytest.raises(Unreadable, match="PREVISIT_SECRET_KEY"):
        Store(valkey.url, ["x" * 32])


def test_a_store_that_comes_up_empty_gets_its_keyring_back(store, valkey):
    valkey.client.flushall()
    store.refresh_keys()
    store.put(Room(id="a"))
    assert Store(valkey.url, [KEY]).get(Room, "a") == Room(id="a")


def test_a_full_or_absent_store_is_unavailable_and_then_recovers(tmp_path):
    with Valkey(tmp_path) as server:
        store = Store(server.url, [KEY])
        store.put(Room(id="a", beds=1))
        server.client.config_set("maxmemory", 1)
        with pytest.raises(StoreUnavailable, match="full"):
            store.update(Room, "a", add_bed)
        server.kill()
        with pytest.raises(StoreUnavailable):
            store.get(Room, "a")
        server.start()
        assert store.update(Room, "a", add_bed).beds == store.tally("hospital")["beds"] == 2


def schedule(store, at):
    store.change(lambda transaction: transaction.schedule(SWEEP, Room(id="a"), at))


def due(store, at):
    return store.jobs.due(["clinic"], at, 10)["clinic"]


def test_a_job_is_claimed_once_and_comes_back_when_its_lease_ends(store):
    schedule(store, NOW)
    assert due(store, NOW - MINUTE) == []
    (mine,), (theirs,) = due(store, NOW), due(store, NOW)
    assert store.jobs.claim(mine, NOW + MINUTE)
    assert not store.jobs.claim(theirs, NOW + MINUTE)
    store.jobs.renew(mine, NOW + 2 * MINUTE)
    assert due(store, NOW + 1.5 * MINUTE) == []
    (again,) = due(store, NOW + 3 * MINUTE)
    assert store.jobs.claim(again, NOW + 4 * MINUTE) and again.tries == 2
    store.jobs.finish(again)
    assert due(store, NOW + 9 * MINUTE) == []


def test_a_job_scheduled_anew_while_it_runs_is_kept(store):
    schedule(store, NOW)
    (job,) = due(store, NOW)
    store.jobs.claim(job, NOW + MINUTE)
    schedule(store, NOW + MINUTE)
    store.jobs.finish(job)
    assert len(due(store, NOW + MINUTE)) == 1


def test_the_rate_is_shared_and_what_jumps_the_queue_is_paid_for(store):
    assert store.meters.pace(2, 1, NOW) == 0
    assert store.meters.pace(1, 1, NOW) == pytest.approx(1.95)
    assert store.meters.pace(1, 1, NOW, jump_queue=True) == 0
    assert store.meters.pace(1, 1, NOW + timedelta(seconds=2)) == pytest.approx(0.95)
    assert store.meters.pace(1, 1, NOW + timedelta(seconds=3)) == 0


def test_an_id_made_beside_another_shares_its_shard():
    assert {new_id("c123")[0] for _ in range(20)} == {"c"}


def test_a_forked_process_never_repeats_its_parents_nonce(store):
    store.sealer.seal(b"{}", "here")
    reading, writing = os.pipe()
    if (child := os.fork()) == 0:
        os.write(writing, store.sealer.seal(b"{}", "here"))
        os._exit(0)
    os.waitpid(child, 0)
    theirs = os.read(reading, 1000)
    assert theirs and theirs not in {store.sealer.seal(b"{}", "here") for _ in range(200)}
