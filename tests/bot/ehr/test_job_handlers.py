import subprocess
import sys
import threading

from click.testing import CliRunner

from bot.cli import main
from bot.ehr.job_handlers import schedule_pull
from bot.records import jobs
from bot.worker import Worker
from tests.support.clinic import SECRET_KEY
from tests.support.ehr import outcome
from tests.support.fhir import appointment, patient


def test_each_start_of_a_worker_pulls_at_once(linked, ehr):
    asked = threading.Event()
    ehr.before = lambda request: asked.set()
    for _ in range(2):
        asked.clear()
        worker = Worker(linked.clinic)
        worker.start()
        try:
            for _ in range(200):
                linked.clock.shift(0.25)
                if asked.wait(0.05):
                    break
        finally:
            worker.stop()
        assert asked.is_set()


def test_a_failed_pull_is_shown_cancels_nothing_and_clears(linked, ehr):
    def pull_by_the_clock():
        schedule_pull(linked.clinic)
        linked.work()
        return linked.get("ehr")

    ehr.put(patient(), appointment())
    assert pull_by_the_clock()["last_pull"]["visits"] == 1
    ehr.before = lambda request: outcome(404)
    assert "FHIR_URL" in pull_by_the_clock()["last_error"]["reason"]
    assert linked.get("appointments/a1")["status"] == "booked"
    ehr.before = lambda request: None
    assert pull_by_the_clock()["last_error"] is None


def test_a_slow_pull_is_not_joined_by_another(linked, ehr):
    def the_period_ends(request):
        if len(ehr.requests) == 1:
            schedule_pull(linked.clinic)

    ehr.before = the_period_ends
    schedule_pull(linked.clinic)
    linked.work()
    assert ehr.requests == ["GET Appointment"]
    assert linked.store.jobs.backlog(jobs.EHR, linked.clinic.now()) == 0


def test_the_sync_command(linked, ehr, valkey, tmp_path, monkeypatch):
    def sync(**more):
        environment = {"REDIS_URL": valkey.url, "PREVISIT_SECRET_KEY": SECRET_KEY, **more}
        return CliRunner().invoke(main, ["ehr", "sync"], env=environment)

    monkeypatch.chdir(tmp_path)
    ehr.put(patient(), appointment(), appointment("a2", "Location/1"))
    done = sync(FHIR_URL=ehr.url)
    assert done.exit_code == 0
    assert "Visits: 1. Patients: 1." in done.output
    assert "Appointment/a2: It refers to no Patient" in done.output
    ehr.tokens = set()
    for failed, words in (sync(FHIR_URL=ehr.url), "HTTP 401"), (sync(FHIR_URL=""), "is not set"):
        assert failed.exit_code == 1
        assert words in failed.stderr


def test_a_process_that_has_no_ehr_does_not_load_its_client():
    code = "import sys, bot.worker, bot.api.ehr; print('bot.ehr.server' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"
