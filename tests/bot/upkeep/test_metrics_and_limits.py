import json
from contextlib import closing

import pytest
import requests
from hypothesis import given
from hypothesis import strategies as st
from prometheus_client.parser import text_string_to_metric_families

from bot.context import open_clinic
from bot.store import counters
from bot.store.metrics import measure_turn
from bot.upkeep import limits
from tests.support.processes import Previsit, serving_environment
from tests.support.upkeep import answer, store_of
from tests.support.valkey import wait_until


def scrape(clinic, url=None):
    response = clinic.http.get(f"{url or clinic.url}/metrics")
    assert response.ok
    return {
        " ".join([sample.name.removeprefix("previsit_"), *sample.labels.values()]): sample.value
        for family in text_string_to_metric_families(response.text)
        for sample in family.samples
    }


def test_metrics_need_a_token_and_follow_the_clinic(clinic):
    assert requests.get(f"{clinic.url}/metrics").status_code == 401
    answer(clinic, "meds", 1)
    clinic.text("I have chest pain")
    clinic.clock.shift(90)
    found = scrape(clinic)
    assert found["turn_seconds_count"] == found["turn_seconds_bucket +Inf"] == 3
    assert found["turn_seconds_sum"] > 0
    assert found["open_urgent_alerts"] == found["failures_total authentication"] == 1
    assert found["queue_lag_seconds urgent"] == pytest.approx(90)


def test_another_process_s_turns_arrive_by_themselves(clinic, monkeypatch):
    monkeypatch.setattr(counters, "_SAVE_AFTER_SECONDS", 0.01)
    with closing(open_clinic(clinic.settings)) as other:
        with measure_turn(other.store):
            pass
        with pytest.raises(KeyError), measure_turn(other.store):
            raise KeyError
        wait_until(lambda: scrape(clinic)["failures_total turn"] == 1)
        assert scrape(clinic)["turn_seconds_count"] == 1


def test_forked_web_processes_add_up(clinic, tmp_path):
    environment = serving_environment(tmp_path, WEB_CONCURRENCY=3, **store_of(clinic))
    with Previsit(tmp_path, environment, "web") as web:
        web.wait_until_healthy()
        for _ in range(30):
            requests.get(f"{web.url}/metrics")
        wait_until(lambda: scrape(clinic, web.url)["failures_total authentication"] == 30)
        assert web.stop() == 0
    assert scrape(clinic)["failures_total authentication"] == 30


def test_counting_a_turn_asks_nothing_of_the_store(clinic, valkey):
    before = valkey.client.info("stats")["total_commands_processed"]
    with measure_turn(clinic.store):
        pass
    assert valkey.client.info("stats")["total_commands_processed"] == before + 1


def test_a_token_over_its_rate_waits_a_minute(open_clinic_with):
    clinic = open_clinic_with(api_requests_per_minute=2)
    *allowed, refused = (clinic.request("GET", "patients") for _ in range(3))
    assert all(response.ok for response in allowed)
    assert (refused.status_code, refused.headers["Retry-After"]) == (429, "60")
    clinic.clock.shift(60)
    assert clinic.request("GET", "patients").ok


def test_failed_authentications_never_lock_a_valid_token_out(clinic, monkeypatch):
    monkeypatch.setattr(limits, "MOST_FAILED_AUTHENTICATIONS", 2)
    statuses = [requests.get(f"{clinic.url}/api/v1/patients").status_code for _ in range(3)]
    assert statuses == [401, 401, 429]
    assert clinic.request("GET", "patients").ok


@pytest.mark.parametrize(
    ("body", "status"), [("[" * 65 + "]" * 65, 400), (" " * 4_000_001, 413)], ids=["deep", "large"]
)
def test_a_body_past_a_limit_is_refused(clinic, body, status):
    client, headers = clinic.app.test_client(), dict(clinic.http.headers)
    response = client.put("/api/v1/patients/x", data=body, headers=headers)
    assert (response.status_code, response.mimetype) == (status, "application/problem+json")


@given(st.text('[]{}"\\a', max_size=200), st.integers(60, 68))
def test_nesting_is_measured_outside_strings(text, depth):
    value = text
    for level in range(depth):
        value = [text, value] if level % 2 else {text: value}
    if depth > limits.DEEPEST_JSON:
        with pytest.raises(limits.TooDeep):
            limits.check_nesting(json.dumps(value).encode())
    else:
        assert limits.check_nesting(json.dumps(value).encode()) is None
