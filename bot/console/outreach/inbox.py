"""One list of all that needs a person."""

from flask import Response, request

from bot.base.errors import Invalid, NotFound
from bot.clinic.inbox import finish_task, patients_in_doubt
from bot.clinic.muting import muted_lines, unmute_number
from bot.console.forms import Form
from bot.console.muting import is_muted, press_mute
from bot.console.outreach.contact_forms import send_text, when_it_goes
from bot.console.pages import ADMINS, COORDINATORS, ROWS_ON_A_PAGE, STAFF, found, go_to, page, paged
from bot.console.rendering import render
from bot.console.visitor import audit, current_user, flash
from bot.http.current_clinic import current_clinic
from bot.records.appointments import Appointment
from bot.records.doubts import DOUBT_OF
from bot.records.lines import Line
from bot.records.tasks import Task, TaskKind
from bot.texting.circuit_breaker import halted_by
from bot.views.histories import booked_visits
from bot.views.task_threads import thread_of, urgent_sentences
from bot.views.text_outlook import outlook_for

TITLES: dict[TaskKind, str] = {
    "unread": "A text to read",
    "reschedule": "Asks for a new time",
    "wrong_number": "Wrong number",
    "cancel_word": "May want to cancel a visit",
    "unverified": "Year of birth did not match",
    "loop": "Texts are getting nowhere",
    "failed_send": "A text did not arrive",
    "failed_notice": "A clinician was not told",
    "budget": "A campaign is out of budget",
    "ehr": "A change in the health record",
    "cancel_request": "Asks to cancel a visit",
    "death": "A patient is reported to have died",
    "whose_death": "A text speaks of a death",
    "whose_opt_out": "Whose opt-out was it?",
    "untold_change": "Not told of a change to a visit",
    "conflict": "A correction was replaced",
}


@page("/inbox", COORDINATORS)
def inbox() -> Response:
    clinic, done = current_clinic(), request.args.get("show") == "done"
    tasks = paged(Task, "status", ("done" if done else "open",), descending=done)
    threads = [thread_of(clinic.store, task) for task in tasks.items]
    if not done:
        threads.sort(key=lambda thread: thread.danger is None)
    if shown := [patient.id for thread in threads for patient in thread.patients]:
        audit("Saw the inbox", shown)
    return render(
        "outreach/inbox.html",
        done=done,
        page=tasks,
        threads=threads,
        titles=TITLES,
        open_count=clinic.store.count(Task, "status", ("open",)),
        muted=[] if done else muted_lines(clinic),
        halt=halted_by(clinic),
        parked=clinic.store.jobs.count_parked() if current_user().role in ADMINS else 0,
    )


@page("/inbox/<ref>", COORDINATORS, "GET POST")
def show_task(ref: str) -> Response:
    clinic, task = current_clinic(), found(Task, ref)
    thread = thread_of(clinic.store, task)
    outlooks = {patient.id: outlook_for(clinic, patient) for patient in thread.reachable}
    recipients = {
        clinic.store.ref_of(patient): patient
        for patient in thread.reachable
        if not outlooks[patient.id].refusal
    }
    writers = [key for key, patient in recipients.items() if [patient.id] == task.patients]
    form = Form({"patient": writers})
    if form.submitted:
        with form:
            if not recipients:
                raise Invalid("", "Nobody on this phone can be texted. Your text was not sent.")
            if form["patient"] not in recipients:
                raise Invalid("patient", "Choose whom your text is for.")
            send_text(recipients[form["patient"]], form["body"])
            return _finish(task) if form["finish"] else go_to("show_task", ref=ref)
    if thread.patients:
        audit("Saw the texts", [patient.id for patient in thread.patients])
    return render(
        "outreach/task.html",
        form=form,
        task=task,
        title=TITLES[task.kind],
        thread=thread,
        muted=is_muted(task.line),
        visit=clinic.store.get(Appointment, task.appointment) if task.appointment else None,
        doubt=DOUBT_OF.get(task.kind),
        in_doubt=patients_in_doubt(clinic, task) if task.status == "open" else [],
        visits_of=lambda patient: booked_visits(clinic, patient),
        recipients=recipients,
        outlooks=outlooks,
        when_it_goes=when_it_goes,
    )


@page("/inbox/<ref>/done", COORDINATORS, "POST")
def mark_task_done(ref: str) -> Response:
    return _finish(found(Task, ref))


@page("/inbox/<ref>/landline", COORDINATORS, "POST")
def stop_trying_landline(ref: str) -> Response:
    task = found(Task, ref)
    finish_task(current_clinic(), task.id, current_user().actor, is_landline=True)
    audit("Marked a number as a landline", task.patients)
    flash("Marked as done. No surveys or reminders go to this number.")
    return go_to("inbox")


@page("/inbox/<ref>/mute", COORDINATORS, "POST")
def mute_from_task(ref: str) -> Response:
    task = found(Task, ref)
    press_mute(task.line, f"task {task.id}")
    return go_to("show_task", ref=task.id)


@page("/inbox/muted/<ref>/unmute", COORDINATORS, "POST")
def unmute_from_inbox(ref: str) -> Response:
    found(Line, ref)
    unmute_number(current_clinic(), ref)
    audit("Unmuted a number from the inbox")
    flash("Unmuted.")
    return go_to("inbox")


@page("/unread", STAFF)
def unread_texts() -> Response:
    """The part of the inbox that a clinician is told of, and so may read."""
    store, tasks = current_clinic().store, paged(Task, "sentences")
    urgent = urgent_sentences(store, ROWS_ON_A_PAGE)
    first = [] if request.args.get("cursor") else urgent
    others = [task for task in tasks.items if task not in urgent]
    threads = [thread_of(store, task) for task in (*first, *others)]
    threads.sort(key=lambda thread: thread.danger is None)
    if shown := [patient.id for thread in threads for patient in thread.patients]:
        audit("Saw the unread texts", shown)
    return render("outreach/unread.html", page=tasks, threads=threads)


@page("/unread/<ref>/done", STAFF, "POST")
def mark_text_read(ref: str) -> Response:
    task = found(Task, ref)
    if task.kind != "unread":
        raise NotFound("It is no text to read.")
    _finish_if_seen(task)
    return go_to("unread_texts")


def finish_if_answered(task: Task) -> bool:
    """Finishes a task whose last question the user has just answered from its page."""
    task = found(Task, task.id)
    return not patients_in_doubt(current_clinic(), task) and _finish_if_seen(task)


def _finish(task: Task) -> Response:
    if task.status == "open" and patients_in_doubt(current_clinic(), task):
        flash("This is not done yet. Answer its question first.")
        return go_to("show_task", ref=task.id)
    return go_to("inbox") if _finish_if_seen(task) else go_to("show_task", ref=task.id)


def _finish_if_seen(task: Task) -> bool:
    if request.values.get("seen") != str(len(task.messages)):
        flash("Another text has come since you opened this. Read it, then mark this as done.")
        return False
    finish_task(current_clinic(), task.id, current_user().actor)
    audit("Finished a task", task.patients)
    flash("Marked as done.")
    return True
