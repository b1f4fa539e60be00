"""Turns a second against the floor, and round trips to the store in a turn."""

import socket
import statistics
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path

import psutil

from benchmarks.figures import Figure, medians
from benchmarks.load import (
    MEDS_REPLIES,
    invite,
    over_lasting_connections,
    over_new_connections,
    webhooks,
)
from tests.support.processes import Previsit
from tests.support.service import Service, service_on
from tests.support.valkey import Valkey, free_port, wait_until

AT_ONCE = 16
PROCESSES = 2
PATIENTS_A_ROUND = 160
ROUNDS = 7
WAYS = {
    "Lasting connections": over_lasting_connections,
    "A new connection for each request": over_new_connections,
}

Way = Callable[[Previsit, list[list[bytes]], int], float]


def measure(folder: Path) -> Iterator[Figure]:
    with Valkey(folder / "store") as store, service_on(store.url, folder) as service:
        service.twilio.faults.script("callbacks_lost", times=None)
        phones = iter(invite(service, range(len(WAYS) * (ROUNDS + 1) * PATIENTS_A_ROUND + 1)))
        ours = _Side(service.start("web", WEB_CONCURRENCY=PROCESSES), store)
        with _start_floor(service) as server:
            floor = _Side(server)
            ratios, details = zip(
                *(_compare(way, ours, floor, service, phones) for way in WAYS.values()), strict=True
            )
        detail = "".join(f"\n         {a}: {b}" for a, b in zip(WAYS, details, strict=True))
        name = "Turns against the floor, the lower of two ways"
        yield Figure(name, min(ratios), 0.55, detail, at_least=True)
        yield Figure("Round trips in a turn", _round_trips(store, service, next(phones)), 2)


class _Side:
    """A server, with the processor time that it and its store spend."""

    def __init__(self, server: Previsit, store: Valkey | None = None) -> None:
        self.server = server.wait_until_healthy()
        wait_until(lambda: len(server.descendants()) == PROCESSES, "all web processes")
        self._web = server.descendants()
        self._all = [*self._web, *([psutil.Process(store.process.pid)] if store else [])]
        self.start_counting()

    def start_counting(self) -> None:
        self._before = {process: _processor_seconds(process) for process in self._all}

    def spent(self, turns: int) -> str:
        used = {p: _processor_seconds(p) - before for p, before in self._before.items()}
        web = [used[process] for process in self._web]
        shares = ":".join(f"{100 * seconds / sum(web):.0f}" for seconds in web)
        return f"{1000 * sum(used.values()) / turns:.2f} ms (web processes {shares})"


def _compare(
    way: Way, ours: _Side, floor: _Side, service: Service, phones: Iterator[str]
) -> tuple[float, str]:
    batch: list[list[bytes]] = []

    def our_round() -> float:
        batch[:] = [webhooks(service, phone) for phone in islice(phones, PATIENTS_A_ROUND)]
        return way(ours.server, batch, AT_ONCE)

    ours.start_counting()
    floor.start_counting()
    rate, least = medians(our_round, lambda: way(floor.server, batch, AT_ONCE), rounds=ROUNDS)
    turns = (ROUNDS + 1) * PATIENTS_A_ROUND * len(MEDS_REPLIES)
    return rate / least, (
        f"{rate / least:.2f}, {rate:.0f} against {least:.0f} a second; "
        f"processor time a turn {ours.spent(turns)} against {floor.spent(turns)}"
    )


def _start_floor(service: Service) -> Previsit:
    root = Path(__file__).parents[1]
    arguments = ("-m", "benchmarks.floor", str(PROCESSES))
    return service.start(*arguments, program="python", PORT=free_port(), PYTHONPATH=root)


def _processor_seconds(process: psutil.Process) -> float:
    times = process.cpu_times()
    return times.user + times.system


def _round_trips(store, service, phone: str) -> float:
    """The median over a survey, from the server's own count of the reads that it has served."""

    def reads() -> int:
        return store.client.info("stats")["total_reads_processed"]

    trips = []
    with socket.create_connection(("127.0.0.1", service.clinic.settings.port)) as connection:
        for request in webhooks(service, phone):
            before = reads()
            connection.sendall(request)
            while b"</Response>" not in connection.recv(65536):
                pass
            # Less the one that asks.
            trips.append(reads() - before - 1)
    return statistics.median(trips)
