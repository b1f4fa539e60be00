"""Puts on a line the surveys and texts that staff or the API ask for, and cancels surveys."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from bot.base.errors import Invalid, NotAllowed, NotFound
from bot.context import Clinic
from bot.records.appointments import Appointment
from bot.records.contact import address_of, objection, reach
from bot.records.lines import Line, Waiting
from bot.records.messages import Message
from bot.records.patients import Patient
from bot.records.surveys import SURVEY_ID_LENGTH, Survey
from bot.store import StoreUnavailable
from bot.store.records import new_id
from bot.texting.event_handlers import advance
from bot.texting.line_change import LineChange, change_line, change_line_at
from bot.texting.timetable import gap_between_texts
from flows.conversation import Conversation, Mode, Section, Status
from flows.errors import Refused
from flows.inputs import Close
from flows.segments import LONGEST_TEXT, straighten

_DOUBLE_CLICK = timedelta(seconds=30)


def queue_survey(
    clinic: Clinic,
    patient: Patient,
    questionnaires: Sequence[str],
    *,
    key: str = "",
    mode: Mode = "text",
    medicine: str | None = None,
    campaign: str | None = None,
    appointment: Appointment | None = None,
    closes_at: datetime | None = None,
    reserved_segments: int = 0,
) -> Survey:
    """Queues a survey, to go when the line and the window allow, or raises `NotAllowed`.

    A `key` that this phone has had before gives the survey that it made then.
    """
    sections = pin_questionnaires(clinic, questionnaires)
    idempotency_key = f"survey:{key}" if key else ""

    def work(change: LineChange) -> Survey:
        if change.remembered and (earlier := change.transaction.get(Survey, change.remembered)):
            change.leave_unchanged()
            return earlier
        _require_consent(patient, change.line)
        survey = new_survey(
            change, patient, sections, mode=mode, medicine=medicine, visit=appointment
        )
        survey.campaign, survey.reserved_segments = campaign, reserved_segments
        survey.closes_at = survey.closes_at or closes_at
        change.line.queue_survey(
            Waiting(
                survey=survey.id,
                patient=patient.id,
                timezone=survey.timezone,
                not_before=change.now,
                closes_at=survey.closes_at,
                campaign=campaign,
            )
        )
        if campaign is None:
            # The hold after words of danger is on what is automatic, not on what is asked for.
            change.line.lift_hold(change.now + gap_between_texts(change.script))
        if idempotency_key:
            change.transaction.remember(change.line, idempotency_key, survey.id)
        return survey

    return change_line(clinic, line_id_for(patient), work, idempotency_key)


def pin_questionnaires(clinic: Clinic, names: Sequence[str]) -> list[Section]:
    """Returns the sections for these questionnaires as they are now, or raises `Invalid`."""
    try:
        return clinic.library.pin(names)
    except StoreUnavailable:
        raise
    except Refused as refusal:
        raise Invalid("questionnaires", str(refusal)) from None


def new_survey(
    change: LineChange,
    patient: Patient,
    sections: list[Section],
    *,
    mode: Mode,
    medicine: str | None,
    visit: Appointment | None,
) -> Survey:
    """Adds a survey to the change. The caller queues it, invites to it or ends it."""
    survey_id = new_id(change.ref)[:SURVEY_ID_LENGTH]
    survey = Survey(
        id=survey_id,
        patient=patient.id,
        line=change.ref,
        timezone=patient.timezone or change.profile.timezone,
        clinician=(visit and visit.clinician) or patient.clinician,
        appointment=visit.id if visit else None,
        visit_at=visit.starts_at if visit else None,
        created_at=change.now,
        closes_at=visit.starts_at if visit else None,
        conversation=Conversation(
            sections=sections,
            first_name=patient.called,
            subject=medicine,
            mode=mode,
            link=f"{change.settings.url}/s/{link_token(change.clinic, survey_id)}",
        ),
    )
    change.transaction.add(survey)
    return survey


def link_token(clinic: Clinic, survey_id: str) -> str:
    """Returns the survey's id, then 80 bits that take the store's key to work out."""
    return survey_id + clinic.store.sealer.digest("link", survey_id)


def cancel_survey(clinic: Clinic, survey_id: str) -> Survey:
    def work(change: LineChange) -> Survey | None:
        if survey := change.transaction.get(Survey, survey_id):
            advance(change, survey, Close(Status.CANCELLED))
        return survey

    found = clinic.store.get(Survey, survey_id)
    if found is None:
        raise NotFound("There is no such survey.")
    return change_line_at(clinic, found.line, work) or found


def text_patient(clinic: Clinic, patient: Patient, body: str, author: str) -> Message:
    """Queues a text that a member of staff wrote. It waits for the patient's send window."""
    body = straighten(body).strip()
    if not body or len(body) > LONGEST_TEXT:
        raise Invalid("body", f"Write between 1 and {LONGEST_TEXT:,} characters.")

    def work(change: LineChange) -> Message:
        _require_consent(patient, change.line)
        last = change.line.last_out()
        is_repeat = last and (last.body, last.patient, last.author) == (body, patient.id, author)
        if last and is_repeat and change.now - last.at < _DOUBLE_CLICK:
            change.leave_unchanged()
            return last
        message = change.write(body, "manual")
        message.patient, message.author = patient.id, author
        message.window = patient.timezone or clinic.profile.timezone
        return message

    return change_line(clinic, line_id_for(patient), work)


def line_id_for(patient: Patient) -> str:
    """Returns the id of the line that carries the patient's texts, or raises `NotAllowed`."""
    address = address_of(patient)
    if address is None:
        _require_consent(patient, None)
    assert address
    return address.line_id


def _require_consent(patient: Patient, line: Line | None) -> None:
    if reason := objection(reach(patient, line)):
        raise NotAllowed(reason.refusal)
