"""Gives a clinic results, alerts and tasks, by living through days with the real operations."""

from collections.abc import Iterable, Sequence
from datetime import UTC, date, datetime, time, timedelta

from benchmarks.load import MEDS_REPLIES
from bot.alerts.alert_status import resolve_alert
from bot.channels.protocol import Accepted, IncomingText
from bot.channels.sms.gateway import Gateway
from bot.context import Clinic
from bot.planning.funnels import funnel_of
from bot.records.alerts import Alert
from bot.records.campaigns import Campaign
from bot.records.lines import SMS
from bot.sandbox.twilio.messages import new_sid
from bot.texting.delivery_reports import note_status
from bot.texting.inbound import receive
from bot.texting.line_change import LineChange, change_line
from bot.views.day_list import visits_on
from bot.worker import Worker

_INVITED_BEFORE = timedelta(days=3)
_WORRYING = ("1958", *"1" * 12)
_QUESTION = "Where can I park when I come?"
_DANGER = "I have chest pain"
# A day's patients take these in turn.
_PATIENTS = (MEDS_REPLIES, _WORRYING, (*MEDS_REPLIES, _QUESTION), _WORRYING)


class _Delivering(Gateway):
    """The stand-in runs on the real clock, so it cannot carry the texts of other days."""

    def send(self, to: str, body: str, *, callback_url: str, valid_for: int) -> Accepted:
        return Accepted(new_sid("SM"), "delivered")


class _Ahead(Clinic):
    by = timedelta()

    def now(self) -> datetime:
        return datetime.now(UTC) + self.by


def live_through(real: Clinic, days: Iterable[date]) -> int:
    """All with a visit on these days answer. Returns how many surveys the campaigns completed.

    One a day writes words of danger, and that alert is resolved on the next. All else stays open.
    """
    clinic = _Ahead(real.settings, real.store, {SMS: _Delivering(real.settings)})
    worker, store = Worker(clinic), clinic.store
    for day in days:
        clinic.by = datetime.combine(day - _INVITED_BEFORE, time(23), UTC) - datetime.now(UTC)
        for alert in list(store.each(Alert, "unresolved", ("urgent",))):
            resolve_alert(clinic, alert.id, "Dr. Lee", "Called the patient.")
        worker.run_due()
        phones = [visit.patient.phone for visit in visits_on(clinic, day)]
        for number, phone in enumerate(phones):
            _write(clinic, phone, _PATIENTS[number % len(_PATIENTS)])
        _write(clinic, phones[0], [_DANGER])
        worker.run_due()
    return sum(funnel_of(clinic, campaign).completed for campaign in store.each(Campaign))


def _write(clinic: Clinic, phone: str, bodies: Sequence[str]) -> None:
    answers = [receive(clinic, IncomingText(new_sid("SM"), phone, body)) for body in bodies]

    def deliver(change: LineChange) -> None:
        for answer in filter(None, answers):
            note_status(change, change.message(answer.number), "delivered", new_sid("SM"))

    change_line(clinic, phone, deliver)
