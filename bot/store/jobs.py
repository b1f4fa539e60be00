"""Future work: a sorted set of due times for each shard and lane, claimed with leases."""

import json
import random
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import chain

from bot.store import keys
from bot.store.connection import Connection
from bot.store.records import is_ref, milliseconds
from bot.store.sealing import Sealer


@dataclass(frozen=True)
class JobKind:
    name: str
    # Each lane has its own threads, so slow work in one holds up no other.
    lane: str
    # What staff read when the job is parked.
    purpose: str
    most_tries: int = 8


@dataclass
class Job:
    lane: str
    # "kind:reference", where the reference is the record that the job is about.
    id: str
    # The score in the sorted set: a due time or, once claimed, the end of the lease.
    score: bytes
    tries: int = 0

    @property
    def kind(self) -> str:
        return self.id.partition(":")[0]

    @property
    def subject(self) -> str:
        return self.id.partition(":")[2]


@dataclass(frozen=True)
class ParkedJob:
    id: str
    lane: str
    purpose: str
    reason: str
    at: datetime


class JobQueue:
    def __init__(self, connection: Connection, sealer: Sealer) -> None:
        self._connection = connection
        self._sealer = sealer

    def due(self, lanes: Sequence[str], now: datetime, limit: int) -> dict[str, list[Job]]:
        """The longest-waiting jobs of each lane. Looking claims nothing."""
        found: dict[str, list[Job]] = {lane: [] for lane in lanes}
        until = milliseconds(now)
        places = [(lane, shard) for lane in lanes for shard in keys.SHARDS]
        replies = self._connection.call_many(
            (
                "ZRANGEBYSCORE",
                keys.jobs(shard, lane),
                "-inf",
                until,
                "WITHSCORES",
                "LIMIT",
                0,
                limit,
            )
            for lane, shard in places
        )
        for (lane, _), flat in zip(places, replies, strict=True):
            pairs = zip(flat[::2], flat[1::2], strict=True)
            found[lane] += (Job(lane, name.decode(), score) for name, score in pairs)
        return {
            lane: sorted(jobs, key=lambda job: float(job.score))[:limit]
            for lane, jobs in found.items()
        }

    def backlog(self, lane: str, now: datetime) -> int:
        return sum(
            self._connection.call_many(
                ("ZCOUNT", keys.jobs(shard, lane), "-inf", milliseconds(now))
                for shard in keys.SHARDS
            )
        )

    def claim(self, job: Job, until: datetime) -> bool:
        """False if another worker got there first, or the job was moved."""
        return bool(self.claim_all([job], until))

    def claim_all(self, jobs: Sequence[Job], until: datetime) -> list[Job]:
        """Returns those that it got."""
        for job, tries in zip(jobs, self._lease(jobs, until, tries=1), strict=True):
            job.tries = tries
        return [job for job in jobs if job.tries > 0]

    def renew(self, job: Job, until: datetime) -> None:
        self._lease([job], until, tries=0)

    def finish(self, job: Job) -> None:
        """Drops the job, unless it was scheduled anew while it ran."""
        self.finish_all([job])

    def finish_all(self, jobs: Sequence[Job]) -> None:
        calls = [(self._keys(job), (job.id, job.score, "done", b"")) for job in jobs]
        self._connection.run_many("release", calls)

    def retry(self, job: Job, at: datetime) -> None:
        self._release(job, "retry", milliseconds(at))

    def put_back(self, job: Job, score: bytes) -> None:
        """Returns a job to its old place in the queue, as though never claimed."""
        self._release(job, "back", score)

    def park(self, job: Job, purpose: str, reason: str, now: datetime) -> None:
        note = json.dumps([job.lane, purpose, reason, now.timestamp()]).encode()
        self._release(job, "park", self._sealer.seal(note, job.id))

    def parked(self) -> list[ParkedJob]:
        shards = self._connection.call_many(("HGETALL", keys.parked(s)) for s in keys.SHARDS)
        notes = chain.from_iterable(shard.items() for shard in shards)
        jobs = (self._read_note(name.decode(), note) for name, note in notes)
        return sorted(jobs, key=lambda job: job.at, reverse=True)

    def count_parked(self) -> int:
        return sum(self._connection.call_many(("HLEN", keys.parked(s)) for s in keys.SHARDS))

    def unpark(self, job_id: str, now: datetime) -> bool:
        """Gives a parked job a fresh set of tries. False if there is none by that id."""
        subject = job_id.partition(":")[2]
        note = is_ref(subject) and self._connection.call("HGET", keys.parked(subject[0]), job_id)
        if not note:
            return False
        lane = self._read_note(job_id, note).lane
        self._connection.call("ZADD", keys.jobs(subject[0], lane), milliseconds(now), job_id)
        self._connection.call("HDEL", keys.parked(subject[0]), job_id)
        return True

    def _read_note(self, job_id: str, note: bytes) -> ParkedJob:
        lane, purpose, reason, at = json.loads(self._sealer.open(note, job_id))
        return ParkedJob(job_id, lane, purpose, reason, datetime.fromtimestamp(at, UTC))

    def _lease(self, jobs: Sequence[Job], until: datetime, tries: int) -> list[int]:
        # Due times are whole numbers, so the fraction tells this lease from any of them.
        lease = f"{milliseconds(until)}.{random.randint(1, 999):03}".encode()
        calls = [(self._keys(job), (job.id, job.score, lease, tries)) for job in jobs]
        tried: list[int] = self._connection.run_many("lease", calls)
        for job, count in zip(jobs, tried, strict=True):
            if count >= 0:
                job.score = lease
        return tried

    def _release(self, job: Job, outcome: str, value: bytes | int = b"") -> None:
        self._connection.run("release", self._keys(job), (job.id, job.score, outcome, value))

    @staticmethod
    def _keys(job: Job) -> tuple[str, str, str]:
        shard = job.subject[0]
        return keys.jobs(shard, job.lane), keys.tries(shard), keys.parked(shard)
