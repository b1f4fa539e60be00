"""Short cuts for tests of a `RunningClinic`'s lines."""

from datetime import timedelta

from twilio.request_validator import RequestValidator

from bot.planning.sender import add_reminder
from bot.records.appointments import Appointment
from bot.records.patients import Patient
from bot.texting.line_change import change_line


def signed_post(clinic, path, form, token=None):
    validator = RequestValidator(token or clinic.twilio.auth_token)
    signature = validator.compute_signature(clinic.settings.url + path, form)
    return clinic.http.post(clinic.url + path, data=form, headers={"X-Twilio-Signature": signature})


def answers(clinic, survey):
    results = clinic.survey(survey)["results"].values()
    return {item: answer for result in results for item, answer in result["answers"].items()}


def tasks(clinic):
    return [task["kind"] for task in clinic.items("tasks")]


def remind(clinic, patient="maria", hours=20):
    """Books a visit with the patient's id as its own, and sends its reminder."""
    starts_at = clinic.clinic.now() + timedelta(hours=hours)
    clinic.api(
        "PUT", f"appointments/{patient}", {"patient": patient, "starts_at": starts_at.isoformat()}
    )
    person, visit = clinic.store.get(Patient, patient), clinic.store.get(Appointment, patient)
    change_line(
        clinic.clinic, person.phone, lambda change: add_reminder(change, person, visit, None)
    )
    clinic.work()


def has_numbers(text):
    return "911" in (text or "") and "988" in text


def to_read(clinic):
    """Returns the texts that the open `unread` tasks hold."""
    held = {id for t in clinic.items("tasks") if t["kind"] == "unread" for id in t["messages"]}
    return [message["body"] for message in clinic.items("messages") if message["id"] in held]
