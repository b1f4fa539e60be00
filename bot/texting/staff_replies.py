"""Texts from a phone that we have texted as a clinician's. They are never a patient's words."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from textwrap import shorten

from bot.base.plurals import counted
from bot.records import jobs
from bot.records.alerts import Alert
from bot.records.clinicians import Clinician
from bot.records.lines import StaffText
from bot.records.messages import TO_STAFF, Message
from bot.texting.acknowledgements import Acknowledgement, read_acknowledgement
from bot.texting.event_handlers import act_on, advance, flag_unread
from bot.texting.line_change import LineChange
from bot.texting.urgent_alerts import danger_reasons
from flows.events import Event, Moved, Say
from flows.inputs import OutOfView
from flows.reading import Screening
from flows.reading.small_talk import is_courtesy
from flows.safety import safety_events
from flows.segments import straighten

_REPLIES_EXPECTED_FOR = timedelta(days=7)
_MOST_REMEMBERED = 100
_MOST_LISTED = 4
_LONGEST_REASONS = 120
_NEVER_ARRIVED = ("pending", "cancelled", "failed", "undelivered")


def expect_reply(change: LineChange, clinician_id: str, message: Message, reference: str) -> None:
    line = change.line
    # A repeat of an alert stands for the earlier text, and one text with no alert for all such.
    same = next((text for text in line.staff_texts if text.alert == message.alert), None)
    text = same or StaffText(
        clinician=clinician_id, reference=reference, alert=message.alert, at=change.now
    )
    # Texts that wait for the morning must not push out the last one that arrived.
    waiting = {each.number for each in line.messages if each.status == "pending"}
    earlier = [number for number in text.messages if number not in waiting]
    text.at, text.messages = change.now, [*earlier[-3:], message.number]
    text.reference = reference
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
            references = [text.reference for text in self._texts if text.reference]
            self._said = read_acknowledgement(heard.body, references)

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
        if self._names_a_new_danger():
            # A clinician can fall ill too.
            events = safety_events(screening, "en", change.script.phrasebook)
            act_on(change, events, None, self._heard)
            return [event for event in events if isinstance(event, Say)]
        if not is_courtesy(self._heard.body):
            flag_unread(change, self._heard, "A clinician replied to a text. Read it.")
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
        elif said.bare and self._asks_as_patient():
            return [_how_to_take(waiting)]
        else:
            meant = self._last_to_arrive()
        taken = [text for text in meant if text in waiting]
        left = [text for text in waiting if text not in taken]
        if not taken:
            return [self._why_nothing_was_taken(meant, left)]
        for text in taken:
            text.taken, text.note = True, self._heard.body
        change.transaction.schedule(jobs.RECORD_ACKNOWLEDGEMENTS, change.line, change.now)
        named = ", ".join(map(self._name, taken))
        later = sum(len(self._alerts[text.alert or ""].later_messages) for text in taken)
        more = f" They have sent {counted(later, 'more text')} of danger: read the alert." * bool(
            later
        )
        words = f"Acknowledged: {named} is yours.{more}{self._still_open(left)}"
        return [Moved(), Say(words, "notice")]

    def _name(self, text: StaffText) -> str:
        """Returns an alert's reference and reasons, which never say who it is about."""
        reasons = "; ".join(reason.rstrip(".") for reason in self._alerts[text.alert or ""].reasons)
        brief = shorten(straighten(reasons), _LONGEST_REASONS, placeholder="...")
        return f"{text.reference} ({brief})"

    def _still_open(self, left: Sequence[StaffText]) -> str:
        if len(left) == 1:
            return f" Still open: {self._name(left[0])}. To take it, reply {_replies(left)}."
        return f" Others are still open. To take one, reply {_replies(left)}." if left else ""

    def _open(self) -> list[StaffText]:
        """Returns the texts whose alert can be taken, and that had arrived before the reply."""
        return [
            text
            for text in self._texts
            if (alert := self._alerts.get(text.alert or ""))
            and alert.status == "open"
            and not text.taken
            and self._arrivals(text)
        ]

    def _last_to_arrive(self) -> list[StaffText]:
        """Returns the one text that a reply with no reference can be about, if there is one."""
        arrived = [text for text in self._texts if self._arrivals(text)]
        return sorted(arrived, key=lambda text: max(self._arrivals(text)))[-1:]

    def _arrivals(self, text: StaffText) -> list[tuple[datetime, int]]:
        """Returns the time and number of each of its messages that went before the reply."""
        change = self._change
        # A second try is a message of its own, which only the line knows of.
        latest = (
            m for m in change.line.messages if m.purpose in TO_STAFF and m.alert == text.alert
        )
        messages = [*filter(None, map(change.message, text.messages)), *latest]
        sent = ((m.tried_at or m.at, m.number) for m in messages if m.status not in _NEVER_ARRIVED)
        return [(at, number) for at, number in sent if at <= self._heard.at]

    def _asks_as_patient(self) -> bool:
        line = self._change.line
        return bool(line.survey or any(r.sent_at and not r.reply for r in line.reminders))

    def _why_nothing_was_taken(self, meant: Sequence[StaffText], left: Sequence[StaffText]) -> Say:
        alert = self._alerts.get(meant[-1].alert or "") if meant else None
        why = "Nothing was acknowledged." if left else "No alert is waiting for you."
        if alert and alert.acknowledged:
            why = f"{meant[-1].reference} was already acknowledged: {alert.acknowledged.by}."
        return Say(why + self._still_open(left), "notice")


def _recent(change: LineChange) -> list[StaffText]:
    return [t for t in change.line.staff_texts if change.now - t.at < _REPLIES_EXPECTED_FOR]


def _how_to_take(waiting: Sequence[StaffText]) -> Say:
    return Say(f"Nothing was acknowledged. To take an alert, reply {_replies(waiting)}.", "notice")


def _replies(waiting: Sequence[StaffText]) -> str:
    return " or ".join(f"OK {text.reference}" for text in reversed(waiting[-_MOST_LISTED:]))
