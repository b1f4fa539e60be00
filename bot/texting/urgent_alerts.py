"""Raises a line's urgent alerts. Words of danger share one, for as long as it stands for them."""

from collections.abc import Iterable
from datetime import timedelta

from bot.context import Clinic
from bot.records import jobs
from bot.records.alerts import Alert, raise_alert
from bot.records.messages import Message
from bot.records.surveys import Survey
from bot.store.records import new_id
from bot.texting.authorship import who_wrote
from bot.texting.line_change import LineChange, change_line_at

_DANGERS = {
    "self_harm": "self-harm",
    "overdose": "an overdose",
    "chest_pain": "chest pain",
    "breathing": "trouble breathing",
    "stroke": "a stroke",
    "allergic_reaction": "a severe allergic reaction",
    "emergency": "an emergency",
}
_WROTE_AGAIN = "Further texts since the last page"
# For this long, whoever took an alert is still on it.
_JUST_TAKEN = timedelta(minutes=15)
_QUIET_AFTER_DANGER = timedelta(days=1)
_MOST_LATER_MESSAGES = 200
_MOST_COMPARED = 10


def danger_reasons(kinds: Iterable[str]) -> list[str]:
    return [f"Words that may mean {_DANGERS.get(k, k.replace('_', ' '))}" for k in kinds]


def alert_danger(
    change: LineChange, kinds: Iterable[str], survey: Survey | None, heard: Message | None
) -> None:
    line, transaction = change.line, change.transaction
    line.hold_after_danger(change.now + _QUIET_AFTER_DANGER)
    if change.is_muted:
        return
    writer = who_wrote(change, in_danger=True)
    if heard:
        heard.put_in_doubt(writer.patients)
    task = change.give_task("unread", "This text raised an urgent alert. Read it.", heard)
    alert = urgent_alert(change, danger_reasons(kinds), survey, heard)
    alert.patients, alert.former_patients = [*writer.patients, *writer.former], list(writer.former)
    last = transaction.get(Alert, line.danger_alert) if line.danger_alert else None
    is_just_taken = last and _was_just_taken(change, last) and not _adds_to(last, alert)
    if last is None or not (last.status == "open" or is_just_taken):
        _raise(change, alert, last)
        return
    is_new = heard is not None and not _is_a_repeat(change, last, heard)
    if heard and is_new and last.acknowledged:
        last.unpaged = [*last.unpaged, heard.number][-_MOST_LATER_MESSAGES:]
        transaction.schedule(jobs.PAGE_AGAIN, last, last.acknowledged.at + _JUST_TAKEN)
    if task and (is_just_taken or is_new) and not _adds_to(last, alert):
        # A page may never follow these words, so they must not wait unread.
        change.tell_unless_read(task)
    _join(change, last, alert)


def page_again(clinic: Clinic, alert_id: str) -> None:
    """Raises the alert that was held back while this one was just taken."""

    def work(change: LineChange) -> None:
        last = change.transaction.get(Alert, alert_id)
        if last is None or not _owes_a_page(last) or change.is_muted:
            change.leave_unchanged()
            return
        alert = urgent_alert(change, [], None, None)
        alert.patients, alert.survey = list(last.patients), last.survey
        alert.former_patients = list(last.former_patients)
        _raise(change, alert, last)

    found = clinic.store.get(Alert, alert_id)
    if found and found.line:
        change_line_at(clinic, found.line, work)


def _owes_a_page(alert: Alert) -> bool:
    return alert.status == "acknowledged" and bool(alert.unpaged)


def _raise(change: LineChange, alert: Alert, last: Alert | None) -> None:
    """Makes it the line's danger alert. It takes over any page that the last one owes."""
    if last and _owes_a_page(last):
        alert.message, *alert.later_messages = [*alert.messages, *last.unpaged]
        alert.reasons = list(dict.fromkeys([*alert.reasons, *last.reasons, _WROTE_AGAIN]))
        _add_patients(alert, last)
        last.unpaged = []
        change.transaction.put(last)
    alert.kind = "danger"
    change.line.note_danger_alert(alert.id)
    raise_alert(change.transaction, alert)


def urgent_alert(
    change: LineChange, reasons: list[str], survey: Survey | None, heard: Message | None
) -> Alert:
    return Alert(
        id=new_id(change.ref),
        kind="answer",
        severity="urgent",
        reasons=reasons,
        raised_at=change.now,
        patients=[survey.patient] if survey else change.patients_behind(heard),
        survey=survey.id if survey else None,
        line=change.ref,
        message=heard.number if heard else None,
    )


def _was_just_taken(change: LineChange, alert: Alert) -> bool:
    taken = alert.acknowledged if alert.status == "acknowledged" else None
    return taken is not None and change.now - taken.at < _JUST_TAKEN


def _adds_to(last: Alert, new: Alert) -> bool:
    return not (set(new.reasons) <= set(last.reasons) and set(new.patients) <= set(last.patients))


def _add_patients(alert: Alert, other: Alert) -> None:
    added = [patient for patient in other.patients if patient not in alert.patients]
    alert.patients = [*alert.patients, *added]
    alert.former_patients += [patient for patient in added if patient in other.former_patients]


def _is_a_repeat(change: LineChange, last: Alert, heard: Message) -> bool:
    earlier = filter(None, map(change.message, last.messages[-_MOST_COMPARED:]))
    return _plain(heard) in map(_plain, earlier)


def _plain(message: Message) -> list[str]:
    return message.body.casefold().strip(" \n.!").split()


def _join(change: LineChange, last: Alert, new: Alert) -> None:
    """Puts the new words on the earlier alert, which goes out again if they add to it."""
    if _adds_to(last, new):
        last.reasons = list(dict.fromkeys([*last.reasons, *new.reasons]))
        _add_patients(last, new)
        last.has_news = True
        change.transaction.schedule(jobs.ANNOUNCE_ALERT, last, change.now)
    last.later_messages = [*last.later_messages, *new.messages][-_MOST_LATER_MESSAGES:]
    change.transaction.put(last)
