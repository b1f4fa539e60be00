"""Puts surveys, reminders and staff's own texts on a line, and takes them off again."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from bot.base.errors import Invalid, NotAllowed, NotFound
from bot.context import Clinic
from bot.records.appointments import Appointment
from bot.records.campaigns import Campaign
from bot.records.lines import Line, Reminder, Waiting, why_not_to_text
from bot.records.messages import Message
from bot.records.patients import Patient
from bot.records.send_times import before_visit
from bot.records.surveys import SURVEY_ID_LENGTH, Survey
from bot.store import StoreUnavailable
from bot.store.records import new_id
from bot.texting.event_handlers import advance, surveys_of
from bot.texting.line_change import LineChange, change_line, change_line_at
from bot.texting.timetable import gap_between_texts
from flows.conversation import Conversation, Mode, Status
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
    """It is sent as soon as the line and the window allow. Raises `NotAllowed` without consent.

    A `key` that this phone has had before gives the survey that it made then.
    """
    try:
        sections = clinic.library.pin(questionnaires)
    except StoreUnavailable:
        raise
    except Refused as refusal:
        raise Invalid("questionnaires", str(refusal)) from None
    idempotency_key = f"survey:{key}" if key else ""

    def work(change: LineChange) -> Survey:
        if change.remembered and (earlier := change.transaction.get(Survey, change.remembered)):
            change.leave_unchanged()
            return earlier
        _require_consent(patient, change.line)
        survey_id = new_id(change.ref)[:SURVEY_ID_LENGTH]
        survey = Survey(
            id=survey_id,
            patient=patient.id,
            line=change.ref,
            timezone=patient.timezone or clinic.profile.timezone,
            clinician=(appointment and appointment.clinician) or patient.clinician,
            campaign=campaign,
            appointment=appointment.id if appointment else None,
            visit_at=appointment.starts_at if appointment else None,
            reserved_segments=reserved_segments,
            created_at=change.now,
            closes_at=appointment.starts_at if appointment else closes_at,
            conversation=Conversation(
                sections=sections,
                first_name=patient.first_name,
                subject=medicine,
                mode=mode,
                link=f"{clinic.settings.url}/s/{link_token(clinic, survey_id)}",
            ),
        )
        change.transaction.add(survey)
        change.line.waiting.append(
            Waiting(
                survey=survey.id,
                patient=patient.id,
                timezone=survey.timezone,
                not_before=change.now,
                closes_at=survey.closes_at,
                campaign=campaign,
            )
        )
        if campaign is None and (quiet_until := change.line.quiet_until):
            # The quiet after words of danger holds back what is automatic, not what is asked for.
            change.line.quiet_until = min(
                quiet_until, change.now + gap_between_texts(change.script)
            )
        if idempotency_key:
            change.transaction.remember(change.line, idempotency_key, survey.id)
        return survey

    return change_line(clinic, patient.phone, work, idempotency_key)


def link_token(clinic: Clinic, survey_id: str) -> str:
    """The survey's id, then 80 bits that take the store's key to work out."""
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


def queue_reminder(
    clinic: Clinic, patient: Patient, appointment: Appointment, campaign: str | None = None
) -> None:
    """A visit gets one reminder for each time that it is booked at, whoever asks for it."""

    def work(change: LineChange) -> None:
        line = change.line
        _require_consent(patient, line)
        booking = (appointment.id, patient.id, appointment.starts_at)
        if any((r.appointment, r.patient, r.starts_at) == booking for r in line.reminders):
            change.leave_unchanged()
            return
        line.reminders = [r for r in line.reminders if r.appointment != appointment.id]
        line.reminders.append(
            Reminder(
                appointment=appointment.id,
                patient=patient.id,
                first_name=patient.first_name,
                language=patient.language,
                timezone=patient.timezone or clinic.profile.timezone,
                starts_at=appointment.starts_at,
                not_before=change.now,
                campaign=campaign,
            )
        )

    change_line(clinic, patient.phone, work)


def follow_visit(clinic: Clinic, phone: str, appointment: Appointment) -> None:
    """Brings what is on a line in step with a visit that was moved or cancelled."""

    def stands(patient_id: str) -> bool:
        return appointment.status == "booked" and appointment.patient == patient_id

    def work(change: LineChange) -> None:
        line = change.line
        line.reminders = [
            r
            for r in line.reminders
            if r.appointment != appointment.id
            or (stands(r.patient) and r.starts_at == appointment.starts_at)
        ]
        for survey in surveys_of(change):
            if survey.appointment != appointment.id:
                continue
            if not stands(survey.patient):
                advance(change, survey, Close(Status.CANCELLED))
                continue
            if _is_now_too_early(change, survey, appointment):
                # Belonging to no time, it is planned afresh even if the visit is moved back.
                survey.visit_at = None
                advance(change, survey, Close(Status.CANCELLED))
                continue
            survey.visit_at = survey.closes_at = appointment.starts_at
            survey.clinician = appointment.clinician or survey.clinician
            change.transaction.put(survey)
            for waiting in line.waiting:
                if waiting.survey == survey.id:
                    waiting.closes_at = survey.closes_at

    change_line_at(clinic, clinic.store.ref(Line, phone), work)


def _is_now_too_early(change: LineChange, survey: Survey, visit: Appointment) -> bool:
    """For a campaign's survey that still waits for its turn when the visit is put off."""
    put_off = survey.visit_at is not None and visit.starts_at > survey.visit_at
    if survey.status is not Status.QUEUED or not survey.campaign or not put_off:
        return False
    campaign = change.clinic.store.get(Campaign, survey.campaign)
    return (
        campaign is not None
        and before_visit(visit.starts_at, campaign.survey_before, survey.timezone).ideal
        > change.now
    )


def leave_line(clinic: Clinic, phone: str, patient_id: str) -> None:
    """Ends all that a line holds for a patient who may no longer be texted there."""

    def work(change: LineChange) -> None:
        line = change.line
        line.reminders = [r for r in line.reminders if r.patient != patient_id]
        for survey in surveys_of(change):
            if survey.patient == patient_id:
                advance(change, survey, Close(Status.CANCELLED))
        change.withdraw(
            m for m in line.messages if m.patient == patient_id and m.purpose != "emergency"
        )

    change_line_at(clinic, clinic.store.ref(Line, phone), work)


def text_patient(clinic: Clinic, patient: Patient, body: str, author: str) -> Message:
    """A text that a member of staff wrote. It waits for the patient's send window."""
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

    return change_line(clinic, patient.phone, work)


def _require_consent(patient: Patient, line: Line) -> None:
    if reason := why_not_to_text(patient, line):
        raise NotAllowed(reason)
