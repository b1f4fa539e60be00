import json
from contextlib import closing

import pytest

from bot.base.settings import Settings
from bot.context import open_clinic
from bot.records import jobs
from bot.texting.circuit_breaker import halt_sending
from bot.upkeep.health import check_health
from tests.support.upkeep import previsit, store_of
from tests.support.valkey import Valkey, valkey_cluster


def states(clinic, **options):
    return {check.name: check.state for check in check_health(clinic, **options)}


def park(clinic):
    clinic.api("POST", "surveys", {"patient": "maria", "questionnaires": ["meds"]})
    queue, now = clinic.store.jobs, clinic.clinic.now()
    (job,) = queue.due([jobs.TEXTS], now, 1)[jobs.TEXTS]
    queue.claim(job, now)
    queue.park(job, "Send an invitation", "It broke.", now)


@pytest.mark.parametrize(
    ("suffix", "state"),
    [("/twilio/sms#rc=2&rp=all", "ok"), ("/twilio/sms", "warning"), ("/old#rp=all", "fault")],
)
def test_the_webhook_must_point_here_and_retry(clinic, suffix, state):
    clinic.twilio.webhook_url = clinic.url + suffix
    found = states(clinic.clinic)
    assert (found["Twilio account"], found["Twilio webhook"], found["Mail"]) == ("ok", state, "ok")


def test_refusing_services_are_faults_with_a_remedy_and_quick_asks_none(clinic):
    clinic.twilio.auth_token = "another"
    clinic.mailbox.stop()
    checks = check_health(clinic.clinic)
    assert {"Twilio account", "Mail"} <= {check.name for check in checks if check.state == "fault"}
    assert all(check.remedy for check in checks if check.state != "ok")
    assert {"Twilio account", "Mail"}.isdisjoint(states(clinic.clinic, quick=True))


def test_work_that_is_not_getting_done(open_clinic_with):
    clinic = open_clinic_with(on_call="lee")
    assert states(clinic.clinic, quick=True)["On call"] == "fault"
    clinic.add_clinician()
    clinic.add_patient()
    clinic.store.meters.beat(jobs.HEARTBEAT, clinic.clinic.now())
    names = ("Worker", "Queue", "Parked jobs", "Sending")
    found = states(clinic.clinic, quick=True)
    assert {found[name] for name in (*names, "On call")} == {"ok"}
    park(clinic)
    halt_sending(clinic.clinic, "Twilio refused.")
    clinic.clock.shift(120)
    found = states(clinic.clinic, quick=True)
    assert {found[name] for name in names} == {"fault"}


def test_an_own_text_from_before_ours_gave_a_number_is_a_fault(clinic):
    assert states(clinic.clinic, quick=True)["Texts"] == "ok"
    clinic.clinic.library.customise(lambda own: own.texts.update(es={"emergency": "Llame."}))
    assert states(clinic.clinic, quick=True)["Texts"] == "fault"


def test_parked_jobs_are_listed_and_retried(clinic):
    park(clinic)
    (job,) = clinic.items("parked-jobs")
    assert clinic.get(f"parked-jobs/{job['id']}")["reason"] == "It broke."
    assert job["id"] in previsit("jobs", "list", **store_of(clinic)).stdout
    clinic.api("POST", f"parked-jobs/{job['id']}/retry")
    clinic.work()
    assert len(clinic.received()) == 1
    assert clinic.request("POST", f"parked-jobs/{job['id']}/retry").status_code == 404
    assert previsit("jobs", "retry", job["id"], **store_of(clinic)).exit_code == 1


def test_one_badly_set_node_of_a_cluster_is_found(tmp_path):
    names = ("Persistence", "Eviction", "Memory")
    with valkey_cluster(tmp_path) as nodes:
        settings = Settings(redis_url=nodes[0].url, secret_key="k" * 32)
        with closing(open_clinic(settings)) as clinic:
            assert [states(clinic, quick=True)[name] for name in names] == ["ok"] * 3
            last = nodes[-1].client
            last.config_set("appendfsync", "everysec", "maxmemory-policy", "allkeys-lru")
            last.config_set("maxmemory", int(last.info()["used_memory"] / 0.87))
            found = states(clinic, quick=True)
            assert [found[name] for name in names] == ["warning", "fault", "warning"]


def test_doctor_reports_a_managed_store_a_wrong_key_a_lost_store_and_wrong_settings(tmp_path):
    def doctor(name, **changes):
        settings = {"REDIS_URL": server.url, "PREVISIT_SECRET_KEY": "k" * 32} | changes
        result = previsit("doctor", "--quick", "--json", **settings)
        assert result.exit_code == 1
        return next(c for c in json.loads(result.stdout)["checks"] if c["name"] == name)

    with Valkey(tmp_path, "--rename-command", "CONFIG", "") as server:
        assert doctor("Persistence")["state"] == "warning"
        assert "not the key" in doctor("Store", PREVISIT_SECRET_KEY="x" * 32)["detail"]
    assert doctor("Store")["state"] == "fault"
    assert "PREVISIT_TIMEZONE" in doctor("Settings", PREVISIT_TIMEZONE="Mars")["detail"]
