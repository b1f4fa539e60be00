"""Recording a patient's no or death, taking either back, and answering where one is in doubt."""

from collections.abc import Callable
from typing import NamedTuple

from flask import Response, request

from bot.base.errors import NotFound
from bot.clinic import patient_status
from bot.clinic.inbox import patients_in_doubt
from bot.console.outreach.inbox import finish_if_answered
from bot.console.pages import ADMINS, COORDINATORS, found, go_to, link, page
from bot.console.rendering import render
from bot.console.visitor import audit, current_user, flash
from bot.console.wording import count
from bot.context import Clinic
from bot.http.browsers import see_other
from bot.http.current_clinic import current_clinic
from bot.planning.plans import why_no_texts
from bot.records.contact import line_of
from bot.records.doubts import DOUBT_OF
from bot.records.lines import opt_out_is_in_doubt, said_no
from bot.records.patients import Doubt, Patient
from bot.records.tasks import Task
from bot.views.histories import booked_visits, questions_about


class _Act(NamedTuple):
    change: Callable[[Clinic, str, str], Patient]
    # For the audit log, and for the next page.
    words: str


_NO = _Act(patient_status.record_opt_out, "Recorded a no to texts")
_AGAIN = _Act(patient_status.lift_opt_out, "Recorded that they asked for texts again")
_DEATH = _Act(patient_status.record_death, "Recorded a death")
_MISTAKE = _Act(patient_status.undo_death, "Took back a record of death")
_ANSWERS: dict[str, tuple[Doubt, _Act]] = {
    "their_no": ("opt_out", _NO),
    "not_their_no": (
        "opt_out",
        _Act(patient_status.lift_opt_out, "Recorded that the opt-out was not theirs"),
    ),
    "not_their_death": (
        "death",
        _Act(patient_status.dismiss_death, "Recorded that the death was not theirs"),
    ),
}


@page("/patients/<ref>/said-no", COORDINATORS, "GET POST")
def confirm_no(ref: str) -> Response:
    return _confirm(found(Patient, ref), _NO, "said_no")


@page("/patients/<ref>/asked-again", COORDINATORS, "GET POST")
def confirm_texts_again(ref: str) -> Response:
    patient = found(Patient, ref)
    line = line_of(current_clinic().store, patient)
    if not said_no(patient, line) or opt_out_is_in_doubt(patient, line):
        flash("No refusal of their own is recorded, so nothing was changed.")
        return go_to("show_patient", ref=ref)
    return _confirm(patient, _AGAIN, "asked_again")


@page("/patients/<ref>/death", COORDINATORS, "GET POST")
def confirm_death(ref: str) -> Response:
    patient = found(Patient, ref)
    if patient.deceased:
        flash("Their death is recorded already.")
        return see_other(_way_back(patient, _task_at_hand()))
    return _confirm(patient, _DEATH, "death")


@page("/patients/<ref>/death/undo", ADMINS, "GET POST")
def confirm_mistaken_death(ref: str) -> Response:
    patient = found(Patient, ref)
    if not patient.deceased:
        flash("They are not recorded as deceased, so nothing was changed.")
        return see_other(_way_back(patient, _task_at_hand()))
    return _confirm(patient, _MISTAKE, "mistaken_death")


@page("/patients/<ref>/answer", COORDINATORS, "POST")
def answer_doubt(ref: str) -> Response:
    clinic, patient, task = current_clinic(), found(Patient, ref), _task_at_hand()
    if request.form.get("answer") not in _ANSWERS:
        raise NotFound("Open the patient's page again, and answer there.")
    doubt, act = _ANSWERS[request.form["answer"]]
    is_open = doubt in questions_about(patient, line_of(clinic.store, patient))
    # A page that was left open must not overturn a colleague's answer.
    if not (is_open or (task and _asks_about(task, patient) and DOUBT_OF[task.kind] == doubt)):
        flash("This question was answered already, so nothing was changed.")
        return see_other(_way_back(patient, task))
    return _carry_out(patient, act, task)


@page("/patients/<ref>/try-again", COORDINATORS, "POST")
def try_number_again(ref: str) -> Response:
    patient = found(Patient, ref)
    patient_status.try_number_again(current_clinic(), patient)
    audit("Had the number tried again", patient.id)
    flash("Previsit will try this number again.")
    return go_to("show_patient", ref=ref)


def _confirm(patient: Patient, act: _Act, template: str) -> Response:
    clinic, task = current_clinic(), _task_at_hand()
    if request.method == "POST":
        return _carry_out(patient, act, task)
    audit("Saw the details", patient.id)
    return render(
        f"outreach/status/{template}.html",
        patient=patient,
        line=line_of(clinic.store, patient),
        visits=booked_visits(clinic, patient),
        back=_way_back(patient, task),
    )


def _carry_out(patient: Patient, act: _Act, task: Task | None) -> Response:
    clinic, was_asked = current_clinic(), task and _asks_about(task, patient)
    patient = act.change(clinic, patient.id, current_user().actor)
    audit(act.words, patient.id)
    flash(f"{act.words}. {_what_follows(patient)}")
    if task and was_asked and finish_if_answered(task):
        # Their page lists the visits that are left to cancel.
        return see_other(_way_back(patient, None)) if patient.deceased else go_to("inbox")
    return see_other(_way_back(patient, task))


def _what_follows(patient: Patient) -> str:
    clinic = current_clinic()
    if patient.deceased and (visits := booked_visits(clinic, patient)):
        return f"Cancel their {count(len(visits), 'coming visit')} in your booking system."
    reason = why_no_texts(patient, line_of(clinic.store, patient), None)
    return "No surveys or reminders go to them." if reason else "Their texts go on."


def _task_at_hand() -> Task | None:
    """The task from whose page the user came."""
    ref = request.values.get("task")
    return current_clinic().store.at(Task, ref) if ref else None


def _asks_about(task: Task, patient: Patient) -> bool:
    return any(asked.id == patient.id for asked in patients_in_doubt(current_clinic(), task))


def _way_back(patient: Patient, task: Task | None) -> str:
    if task:
        return link("show_task", ref=task.id)
    return link("show_patient", ref=current_clinic().store.ref_of(patient))
