"""Whether due work is getting done, and whether someone hears of an emergency."""

from datetime import timedelta

from bot.alerts.recipients import (
    NOBODY_TO_PAGE,
    PAGING_REMEDY,
    paging_fault,
    who_is_paged,
    why_no_texts,
)
from bot.context import Clinic
from bot.ehr.status import ehr_status
from bot.records import jobs
from bot.texting.circuit_breaker import halted_by
from bot.upkeep.checks import Check
from flows.edits.texts import lost_numbers

_WORKER_SILENT = timedelta(seconds=30)
_LATE_SECONDS = 300
_URGENT_LATE_SECONDS = 60


def queue_lag(clinic: Clinic) -> dict[str, float]:
    """For each lane, the seconds that its oldest due job has waited."""
    now = clinic.now()
    return {
        lane: max(0.0, now.timestamp() - float(due[0].score) / 1000) if due else 0.0
        for lane, due in clinic.store.jobs.due(list(jobs.LANES), now, 1).items()
    }


def worker(clinic: Clinic) -> Check:
    beat = clinic.store.meters.last_beat(jobs.HEARTBEAT)
    if beat and clinic.now() - beat < _WORKER_SILENT:
        return Check("Worker", "ok", "A worker is running.")
    detail = f"No worker has run since {beat:%Y-%m-%d %H:%M} UTC." if beat else "No worker has run."
    remedy = "Start `previsit run` or `previsit worker`. Until then no invitation or alert goes."
    return Check("Worker", "fault", detail, remedy)


def queue(clinic: Clinic) -> Check:
    lag = queue_lag(clinic)
    lane = max(lag, key=lambda name: lag[name])
    remedy = "Check that a worker is running. If one is, start another."
    if lag[jobs.URGENT] > _URGENT_LATE_SECONDS:
        detail = f"Urgent work has waited {lag[jobs.URGENT] / 60:,.0f} min."
        return Check("Queue", "fault", detail, remedy)
    if lag[lane] <= _LATE_SECONDS:
        return Check("Queue", "ok", "Work is done as it falls due.")
    if lane in jobs.PACED:
        remedy = "Texts leave at PREVISIT_SEND_RATE. Raise it if Twilio allows your number more."
    detail = f"Work in the {lane} lane has waited {lag[lane] / 60:,.0f} min."
    return Check("Queue", "warning", detail, remedy)


def parked_jobs(clinic: Clinic) -> Check:
    parked = clinic.store.jobs.parked()
    if not parked:
        return Check("Parked jobs", "ok", "None.")
    detail = f"{len(parked):,} kept failing. The latest: {parked[0].purpose}. {parked[0].reason}"
    return Check("Parked jobs", "fault", detail, "Mend the cause, then `previsit jobs retry`.")


def sending(clinic: Clinic) -> Check:
    if alert := halted_by(clinic):
        remedy = f"Mend the cause, then resolve {clinic.settings.url}/console/alerts/{alert.id}"
        return Check("Sending", "fault", " ".join(alert.reasons), remedy)
    return Check("Sending", "ok", "Not halted.")


def on_call(clinic: Clinic) -> Check:
    name, fault, clinician = "On call", paging_fault(clinic), who_is_paged(clinic)
    if fault or not clinician:
        return Check(name, "fault", f"{NOBODY_TO_PAGE}. {fault}", PAGING_REMEDY)
    if no_texts := why_no_texts(clinic, clinician):
        detail = f"The clinician on call gets urgent alerts only by e-mail: {no_texts}."
        return Check(name, "warning", detail, PAGING_REMEDY)
    return Check(name, "ok", f"{clinician.name} gets escalations.")


def texts(clinic: Clinic) -> Check:
    """An upgrade can give a number to a text that the clinic had already reworded."""
    if lost := lost_numbers(clinic.library.customisation().texts):
        detail = f"The clinic's own texts leave out where to get help: {'; '.join(lost)}."
        return Check("Texts", "fault", detail, "Mend them in `previsit wording export system`.")
    return Check("Texts", "ok", "They give the emergency and crisis numbers.")


def ehr(clinic: Clinic) -> Check:
    status = ehr_status(clinic)
    if not status.connected:
        return Check("EHR", "ok", "None is connected.")
    if status.last_error:
        unfiled = f" Results not filed: {status.unfiled_count:,}." if status.unfiled_count else ""
        remedy = "Check the FHIR_ settings, and that the EHR is up and lets Previsit in."
        return Check("EHR", "fault", status.last_error.reason + unfiled, remedy)
    if status.last_pull is None:
        remedy = "Check that a worker is running, and look again in a few minutes."
        return Check("EHR", "warning", "No pull of visits has ended yet.", remedy)
    return Check("EHR", "ok", f"Visits were last pulled {status.last_pull.at:%Y-%m-%d %H:%M} UTC.")
