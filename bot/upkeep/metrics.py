"""The whole installation's figures in Prometheus's format. Every process gives the same."""

from collections.abc import Iterator
from itertools import accumulate

from prometheus_client import generate_latest
from prometheus_client.core import (
    CounterMetricFamily,
    GaugeMetricFamily,
    HistogramMetricFamily,
    Metric,
)
from prometheus_client.registry import Collector

from bot.context import Clinic
from bot.records import jobs
from bot.records.alerts import Alert
from bot.store.metrics import FAILURES, TURN_BUCKETS, TURN_MICROSECONDS, failure_counter
from bot.texting.circuit_breaker import halted_by
from bot.upkeep.work_checks import queue_lag


def metrics_text(clinic: Clinic) -> bytes:
    return generate_latest(_Figures(clinic))


class _Figures(Collector):
    def __init__(self, clinic: Clinic) -> None:
        self._clinic = clinic

    def collect(self) -> Iterator[Metric]:
        yield from self._counted()
        yield from self._as_things_stand()

    def _counted(self) -> Iterator[Metric]:
        totals = self._clinic.store.counters.totals()
        bounds = (name.partition(":")[2] for name in TURN_BUCKETS)
        yield HistogramMetricFamily(
            "previsit_turn_seconds",
            "Time to store a patient's text and work out the answer.",
            buckets=list(zip(bounds, accumulate(totals[n] for n in TURN_BUCKETS), strict=True)),
            sum_value=totals[TURN_MICROSECONDS] / 1_000_000,
        )
        failures = CounterMetricFamily("previsit_failures", "Failures, by kind.", labels=["kind"])
        for kind in FAILURES:
            failures.add_metric([kind], totals[failure_counter(kind)])
        yield failures

    def _as_things_stand(self) -> Iterator[Metric]:
        clinic, store = self._clinic, self._clinic.store
        lag = GaugeMetricFamily(
            "previsit_queue_lag_seconds", "How long the oldest due job has waited.", labels=["lane"]
        )
        for lane, seconds in queue_lag(clinic).items():
            lag.add_metric([lane], seconds)
        yield lag
        yield GaugeMetricFamily(
            "previsit_parked_jobs", "Jobs that kept failing.", store.jobs.count_parked()
        )
        yield GaugeMetricFamily(
            "previsit_open_urgent_alerts",
            "Urgent alerts that nobody has acknowledged.",
            store.count(Alert, "unresolved", ("urgent", "open")),
        )
        yield GaugeMetricFamily(
            "previsit_sending_halted", "1 while sending is halted.", int(bool(halted_by(clinic)))
        )
        beat = store.meters.last_beat(jobs.HEARTBEAT)
        yield GaugeMetricFamily(
            "previsit_worker_heartbeat_timestamp_seconds",
            "When a worker last showed that it is alive, or 0.",
            beat.timestamp() if beat else 0,
        )
