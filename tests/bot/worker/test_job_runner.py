from contextlib import suppress

from bot.records import jobs
from bot.records.patients import Patient
from bot.worker import job_runner
from tests.support.clinic import JOE, MARIA


def test_a_job_that_keeps_failing_is_parked_and_holds_up_nothing(clinic, monkeypatch):
    clinic.add_patient("joe", phone=JOE)
    start_text, tried = job_runner.HANDLERS[jobs.START_TEXT], []

    def fail_once_chosen(context, line):
        if not tried or line == tried[0]:
            tried.append(line)
            raise KeyError(MARIA)
        start_text(context, line)

    with monkeypatch.context() as patch:
        patch.setitem(job_runner.HANDLERS, jobs.START_TEXT, fail_once_chosen)
        clinic.invite()
        clinic.invite(patient="joe")
        assert len(clinic.received(JOE)) == 1
        clinic.wait(hours=1)
    (parked,) = clinic.store.jobs.parked()
    assert len(tried) == jobs.START_TEXT.most_tries and MARIA not in parked.reason
    assert clinic.store.jobs.unpark(parked.id, clinic.clinic.now())
    clinic.work()
    assert (len(clinic.received(MARIA)), clinic.store.jobs.parked()) == (1, [])


def test_every_kind_of_job_has_a_handler_and_a_lane():
    kinds = {kind for kind in vars(jobs).values() if isinstance(kind, jobs.JobKind)}
    assert kinds == set(job_runner.HANDLERS)
    assert {kind.lane for kind in kinds} == set(jobs.LANES)


def test_a_job_that_kills_its_worker_takes_none_of_its_batch_with_it(clinic, monkeypatch):
    for number in range(5):
        clinic.add_patient(f"p{number}", phone=f"+1202555011{number}")
    deadly, done = clinic.store.ref(Patient, "p2"), set()

    def plan(context, patient):
        if patient == deadly:
            raise SystemExit
        done.add(patient)

    monkeypatch.setitem(job_runner.HANDLERS, jobs.PLAN_PATIENT, plan)
    for _ in range(3 * jobs.PLAN_PATIENT.most_tries):
        with suppress(SystemExit):
            clinic.work()
        clinic.clock.shift(2 * clinic.settings.lease)
    assert [job.id for job in clinic.store.jobs.parked()] == [f"plan-patient:{deadly}"]
    assert done >= {clinic.store.ref(Patient, f"p{number}") for number in (0, 1, 3, 4)}
