"""Texts from a phone that we have texted as a clinician's. They are never a patient's words."""

from collections.abc import Sequence
from datetime import timedelta

from bot.records import jobs
from bot.records.alerts import Alert
from bot.records.clinicians import Clinician
from bot.records.lines import StaffText
from bot.records.messages import TO_STAFF, Message
from bot.texting.acknowledgements import Acknowledgement, read_acknowledgement
from bot.texting.event_handlers import act_on, advance, danger_reasons
from bot.texting.line_change import LineChange
from flows.events import Event, Moved, Say
from flows.inputs import OutOfView
from flows.reading import Screening
from flows.safety import safety_events

_REPLIES_EXPECTED_FOR = timedelta(days=7)
_MOST_REMEMBERED = 100
_MOST_LISTED = 4
_NEVER_ARRIVED = ("pending", "cancelled", "failed", "undelivered")


def expect_reply(change: LineChange, clinician_id: str, message: Message, reference: str) -> None:
    line = change.line
    # A repeat of an alert stands for the earlier text, and one text with no alert for all such.
    same = next((text for text in line.staff_texts if text.alert == message.alert), None)
    text = same or StaffText(
        clinician=clinician_id, reference=reference, alert=message.alert, at=change.now
    )
    text.at, text.messages = change.now, [*text.messages[-3:], message.number]
    others = (each for each in _recent(change) if each is not same)
    line.keep_staff_texts([*others, text][-_MOST_REMEMBERED:])
    if survey := change.survey:
        # The next "1" could be meant for either.
        advance(change, survey, OutOfView())


class StaffReply:
    def __init__(self, change: LineChange, heard: Message, screening: Screening) -> None:
        self._change, self._heard, self._screening = change, heard, screening
        store, recent = change.clinic.store, _recent(change)
        self._clinicians = store.get_many(Clinician, [text.clinician for text in recent])
        here = {c.id for c in self._clinicians.values() if c.phone == change.line.address.phone}
        self._texts = [text for text in recent if text.clinician in here]
        self._alerts = store.get_many(Alert, [text.alert for text in self._texts if text.alert])
        self._said = None
        if not screening.automatic and screening.opt_out != "keyword":
            self._said = read_acknowledgement(heard.body, [t.reference for t in self._texts])

    def clinician_addressed(self) -> str | None:
        """Returns the clinician whose text this one answers, if it answers one."""
        return self._texts[-1].clinician if self.is_from_clinician() else None

    def is_from_clinician(self) -> bool:
        """Tells whether it answers a text to staff. On a patient's phone, it must plainly."""
        if not self._texts or not self._change.patients:
            return bool(self._texts)
        said, last = self._said, self._change.line.last_out()
        if said is None or self._names_a_new_danger():
            return False
        return not said.bare or bool(last and last.purpose in TO_STAFF and self._open())

    def respond(self) -> list[Event] | None:
        """Acts on the reply. Returns None for STOP, START and HELP, the same from anyone."""
        change, screening = self._change, self._screening
        if self._said:
            events = self._acknowledge(self._said)
            return [] if change.line.opted_out else events
        if screening.opt_out or screening.command in ("start", "help"):
            return None
        if screening.automatic:
            return []
        change.give_task("unread", "A clinician replied to a text. Read it.", self._heard)
        if self._names_a_new_danger():
            # A clinician can fall ill too.
            events = safety_events(screening, "en", change.script.phrasebook)
            act_on(change, events, None, self._heard)
            return [event for event in events if isinstance(event, Say)]
        if change.line.opted_out or not (waiting := self._open()):
            return []
        return [_how_to_take(waiting)]

    def note_opt_out(self) -> None:
        if self._texts and self._screening.opt_out and not self._said:
            name = self._clinicians[self._texts[-1].clinician].name
            advice = f"{name} stopped all texts, urgent alerts too. Only their START undoes it."
            self._change.give_task("failed_notice", advice, self._heard)

    def _names_a_new_danger(self) -> bool:
        known = {reason for alert in self._alerts.values() for reason in alert.reasons}
        return not known.issuperset(danger_reasons(self._screening.danger))

    def _acknowledge(self, said: Acknowledgement) -> list[Event]:
        change, waiting = self._change, self._open()
        if said.references:
            meant = [text for text in self._texts if text.reference in said.references]
        elif len(waiting) > 1 or (said.bare and self._asks_as_patient()):
            return [_how_to_take(waiting)]
        else:
            meant = waiting or self._texts[-1:]
        taken = [text for text in meant if text in waiting]
        if not taken:
            return [Say(self._why_nothing_to_take(meant[-1]), "notice")]
        for text in taken:
            text.taken, text.note = True, self._heard.body
        change.transaction.schedule(jobs.RECORD_ACKNOWLEDGEMENTS, change.line, change.now)
        references = ", ".join(text.reference for text in taken)
        return [Moved(), Say(f"Acknowledged: {references} is yours.", "notice")]

    def _open(self) -> list[StaffText]:
        """Returns the texts whose alert can be taken, and that had arrived before the reply."""
        return [
            text
            for text in self._texts
            if (alert := self._alerts.get(text.alert or ""))
            and alert.status == "open"
            and not text.taken
            and any(map(self._had_arrived, text.messages))
        ]

    def _had_arrived(self, number: int) -> bool:
        message = self._change.message(number)
        if message is None or message.status in _NEVER_ARRIVED:
            return False
        return (message.tried_at or message.at) <= self._heard.at

    def _asks_as_patient(self) -> bool:
        line = self._change.line
        return bool(line.survey or any(r.sent_at and not r.reply for r in line.reminders))

    def _why_nothing_to_take(self, text: StaffText) -> str:
        alert = self._alerts.get(text.alert or "")
        if alert and alert.acknowledged:
            return f"{text.reference} was already acknowledged: {alert.acknowledged.by}."
        return "No alert is waiting for you."


def _recent(change: LineChange) -> list[StaffText]:
    return [t for t in change.line.staff_texts if change.now - t.at < _REPLIES_EXPECTED_FOR]


def _how_to_take(waiting: Sequence[StaffText]) -> Say:
    replies = " or ".join(f"OK {text.reference}" for text in reversed(waiting[-_MOST_LISTED:]))
    return Say(f"Nothing was acknowledged. To take an alert, reply {replies}.", "notice")
