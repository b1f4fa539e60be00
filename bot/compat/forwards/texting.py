"""Released ways to read and change a line."""

from collections.abc import Iterator
from datetime import datetime

from bot.base.errors import NotAllowed
from bot.base.settings import Settings
from bot.channels.protocol import IncomingText
from bot.channels.sms.gateway import Gateway
from bot.context import Clinic
from bot.planning.sender import add_reminder
from bot.records.appointments import Appointment
from bot.records.contact import objection, reach
from bot.records.lines import Line
from bot.records.messages import Message, message_id
from bot.records.patients import Patient
from bot.records.profile import Profile
from bot.records.surveys import Survey
from bot.store.jobs import JobKind
from bot.texting.line_change import LineChange, change_line
from bot.texting.reply_router import route
from bot.texting.staff_requests import line_id_for
from bot.texting.timetable import Start, Timetable
from flows.events import Event
from flows.script import Script


class Listener:
    """Responds to one text that came in."""

    def __init__(
        self, change: LineChange, text: IncomingText, heard: Message, survey: Survey | None
    ) -> None:
        self._change, self._text, self._heard = change, text, heard

    def respond(self) -> list[Event]:
        return route(self._change, self._text, self._heard)


def why_not_to_text(patient: Patient, line: Line | None) -> str | None:
    """Returns the sentence for staff, if the patient may not be texted."""
    reason = objection(reach(patient, line))
    return reason.refusal if reason else None


def callback_url(settings: Settings, line_ref: str, message: Message) -> str:
    """Returns where Twilio reports a message's status."""
    return Gateway(settings).callback_url(message_id(line_ref, message.number))


def line_jobs(
    line: Line, survey: Survey | None, settings: Settings, script: Script, now: datetime
) -> Iterator[tuple[JobKind, datetime | None]]:
    """Yields the line's jobs, each with its time or None."""
    return Timetable(line, survey, Profile.from_settings(settings), settings, script, now).jobs()


def next_start(
    line: Line, survey: Survey | None, settings: Settings, script: Script, now: datetime
) -> Start | None:
    """Returns the line's next text, which may go if its time is not after `now`."""
    timetable = Timetable(line, survey, Profile.from_settings(settings), settings, script, now)
    return timetable.due() or min(timetable.starts(), key=lambda start: start.at, default=None)


def queue_reminder(
    clinic: Clinic, patient: Patient, appointment: Appointment, campaign: str | None = None
) -> None:
    """Queues a visit's reminder, unless it has one for this time, or raises `NotAllowed`."""

    def work(change: LineChange) -> None:
        if refusal := why_not_to_text(patient, change.line):
            raise NotAllowed(refusal)
        booking = (appointment.id, patient.id, appointment.starts_at)
        held = (reminder for reminder in change.line.reminders if reminder.reminds)
        if all((r.appointment, r.patient, r.starts_at) != booking for r in held):
            add_reminder(change, patient, appointment, campaign)

    change_line(clinic, line_id_for(patient), work)
