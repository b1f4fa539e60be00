"""The texts that we start: invitations, nudges and reminders.

Each is put together only when its turn comes, after checking that it is still wanted.
"""

from datetime import timedelta
from zoneinfo import ZoneInfo

from bot.context import Clinic
from bot.records.appointments import Appointment
from bot.records.campaigns import Campaign
from bot.records.lines import Reminder, Waiting, has_opted_out, why_not_to_text
from bot.records.messages import ASKING, Message
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.texting.event_handlers import advance, close_overdue
from bot.texting.line_change import LineChange, change_line_at
from bot.texting.outbox import Outgoing, hand_over, post
from bot.texting.timetable import gap_between_texts, next_start
from flows.conversation import Status
from flows.events import Say
from flows.inputs import Close, Invite, Nudge
from flows.segments import count_segments
from flows.visits import reminder_text

_LOOK_AGAIN_WHEN_PAUSED = timedelta(minutes=1)


class OverTheRate(Exception):
    """Another worker took this moment's share of PREVISIT_SEND_RATE. Nothing was changed."""


def start_text(clinic: Clinic, line_ref: str) -> None:
    paid = False

    def take(change: LineChange) -> Outgoing | None:
        nonlocal paid
        message = _next_message(change)
        if message is None:
            return None
        segments = count_segments(message.body)
        if not paid and clinic.store.meters.pace(segments, clinic.settings.send_rate, change.now):
            raise OverTheRate
        paid = True
        return hand_over(change, message)

    if outgoing := change_line_at(clinic, line_ref, take):
        post(clinic, line_ref, outgoing)


def _next_message(change: LineChange) -> Message | None:
    line, now = change.line, change.now
    close_overdue(change, now)
    line.reminders = [reminder for reminder in line.reminders if reminder.starts_at > now]
    start = next_start(line, change.survey, change.settings, change.script, now)
    if start is None or start.at > now:
        return None
    match start.what:
        case Message():
            return start.what if _still_wanted(change, start.what) else None
        case Reminder():
            message = _remind(change, start.what)
        case Waiting():
            message = _invite(change, start.what)
        case Survey():
            message = _nudge(change, start.what)
    if message and message.patient:
        message.window = start.timezone
        recent = [entry for entry in line.started if now - entry[1] < timedelta(days=1)]
        line.started = [*recent, (message.patient, now)]
    return message


def _invite(change: LineChange, waiting: Waiting) -> Message | None:
    line, survey = change.line, change.transaction.get(Survey, waiting.survey)
    if survey is None:
        line.waiting.remove(waiting)
        return None
    patient = _patient_to_ask(change, survey)
    if patient is None:
        return None
    if line.unreachable and survey.campaign:
        advance(change, survey, Close(Status.UNDELIVERABLE))
        return None
    if _is_paused(change, survey.campaign):
        waiting.not_before = change.now + _LOOK_AGAIN_WHEN_PAUSED
        return None
    if (timezone := patient.timezone or change.profile.timezone) != waiting.timezone:
        waiting.timezone = survey.timezone = timezone
        change.transaction.put(survey)
        return None
    conversation = survey.conversation
    conversation.first_name, conversation.birth_date = patient.first_name, patient.birth_date
    conversation.medicines = patient.medications
    conversation.language = line.languages.get(patient.id, patient.language)
    line.waiting.remove(waiting)
    line.survey, line.idle_replies, line.last_survey_expired = survey.id, 0, False
    survey.invited_at = change.now
    survey.closes_at = survey.closes_at or change.now + change.settings.survey_open_for
    return _speak(change, survey, Invite())


def _nudge(change: LineChange, survey: Survey) -> Message | None:
    patient = _patient_to_ask(change, survey)
    if patient is None:
        return None
    if _is_paused(change, survey.campaign):
        change.line.quiet_until = change.now + _LOOK_AGAIN_WHEN_PAUSED
        return None
    if (timezone := patient.timezone or change.profile.timezone) != survey.timezone:
        survey.timezone = timezone
        change.transaction.put(survey)
        return None
    return _speak(change, survey, Nudge())


def _speak(change: LineChange, survey: Survey, happened: Invite | Nudge) -> Message:
    (say,) = (event for event in advance(change, survey, happened) if isinstance(event, Say))
    return change.write(say.text, say.purpose, survey)


def _remind(change: LineChange, reminder: Reminder) -> Message | None:
    line = change.line
    patient = _patient_to_text(change, reminder.patient)
    if patient is None or line.unreachable or not _visit_stands(change, reminder):
        line.reminders.remove(reminder)
        return None
    if _is_paused(change, reminder.campaign):
        reminder.not_before = change.now + _LOOK_AGAIN_WHEN_PAUSED
        return None
    if (timezone := patient.timezone or change.profile.timezone) != reminder.timezone:
        reminder.timezone = timezone
        return None
    reminder.first_name = patient.first_name
    reminder.language = line.languages.get(patient.id, patient.language)
    reminder.sent_at, reminder.code = change.now, max(r.code for r in line.reminders) + 1
    survey = change.survey
    text = reminder_text(
        reminder.first_name,
        reminder.starts_at.astimezone(ZoneInfo(timezone)),
        reminder.language,
        change.script.phrasebook,
        unfinished=bool(survey and survey.patient == patient.id and not survey.conversation.paused),
    )
    message = change.write(text, "reminder")
    message.patient, message.campaign = patient.id, reminder.campaign
    message.appointment = reminder.appointment
    pause = change.now + gap_between_texts(change.script)
    line.quiet_until, line.idle_replies = max(pause, line.quiet_until or pause), 0
    return message


def _still_wanted(change: LineChange, message: Message) -> bool:
    """For a text that has waited: a retry, a late reply, or one that staff wrote."""
    if message.purpose in ASKING:
        survey = change.survey
        wanted = survey is not None and _patient_to_ask(change, survey) is not None
    elif message.purpose in ("reminder", "manual") and message.patient:
        wanted = _patient_to_text(change, message.patient) is not None
    else:
        wanted = not change.line.opted_out or message.purpose in ("opt_out", "help")
    if wanted and message.purpose == "reminder":
        reminders = (r for r in change.line.reminders if r.appointment == message.appointment)
        wanted = any(r.sent_at and _visit_stands(change, r) for r in reminders)
    if not wanted:
        change.withdraw([message])
    return wanted


def _patient_to_ask(change: LineChange, survey: Survey) -> Patient | None:
    """Ends the survey if it has lost its patient, consent or visit."""
    store = change.clinic.store
    patient = _patient_to_text(change, survey.patient)
    if patient and survey.appointment:
        visit = store.get(Appointment, survey.appointment)
        if not visit or visit.status != "booked" or visit.starts_at <= change.now:
            patient = None
    if patient is None:
        known = store.get(Patient, survey.patient)
        opted_out = known and has_opted_out(known, change.line)
        advance(change, survey, Close(Status.OPTED_OUT if opted_out else Status.CANCELLED))
    return patient


def _patient_to_text(change: LineChange, patient_id: str) -> Patient | None:
    patient = change.clinic.store.get(Patient, patient_id)
    if patient and patient.phone == change.line.id and not why_not_to_text(patient, change.line):
        return patient
    return None


def _visit_stands(change: LineChange, reminder: Reminder) -> bool:
    visit = change.clinic.store.get(Appointment, reminder.appointment)
    return bool(
        visit
        and (visit.status, visit.patient) == ("booked", reminder.patient)
        and visit.starts_at == reminder.starts_at > change.now
    )


def _is_paused(change: LineChange, campaign_id: str | None) -> bool:
    campaign = change.clinic.store.get(Campaign, campaign_id) if campaign_id else None
    return campaign is not None and campaign.status != "active"
