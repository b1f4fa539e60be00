"""Turns a second against the floor, and round trips to the store in a turn."""

import socket
import statistics
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from benchmarks.figures import Figure, medians
from benchmarks.load import invite, turns_a_second, webhooks
from tests.support.processes import Previsit
from tests.support.service import service_on
from tests.support.valkey import Valkey, free_port

AT_ONCE = 16
PATIENTS_A_ROUND = 160
ROUNDS = 7


def measure(folder: Path) -> Iterator[Figure]:
    with Valkey(folder / "store") as store, service_on(store.url, folder) as service:
        service.twilio.faults.script("callbacks_lost", times=None)
        phones = iter(invite(service, range((ROUNDS + 1) * PATIENTS_A_ROUND + 1)))
        service.start("web", WEB_CONCURRENCY=2).wait_until_healthy()
        port, root = str(free_port()), str(Path(__file__).parents[1])
        options = ("-w", "2", "--threads", "4", "-b", f"127.0.0.1:{port}", "--no-control-socket")
        environment = service.environment | {"PORT": port, "PYTHONPATH": root}
        with Previsit(
            folder, environment, *options, "benchmarks.floor:app", program="gunicorn"
        ) as floor:
            floor.wait_until_healthy()
            batch: list[list[bytes]] = []

            def ours() -> float:
                batch[:] = [webhooks(service, p) for p in islice(phones, PATIENTS_A_ROUND)]
                return turns_a_second(service.url, batch, AT_ONCE)

            rate, least = medians(
                ours, lambda: turns_a_second(floor.url, batch, AT_ONCE), rounds=ROUNDS
            )
        detail = f"{rate:.0f} against {least:.0f} a second"
        yield Figure("Turns against the floor", rate / least, 0.5, detail, at_least=True)
        yield Figure("Round trips in a turn", _round_trips(store, service, next(phones)), 2)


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
