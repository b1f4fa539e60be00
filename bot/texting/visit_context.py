"""What a phone had been told of visits when a text came from it."""

from collections.abc import Sequence

from bot.records.contact import objection, reach
from bot.records.lines import Line
from bot.records.messages import Message
from bot.records.reasons import Reason
from bot.records.reminders import Reminder
from bot.texting.line_change import LineChange

_ASKING_FOR_A_LETTER = (
    "visit_unclear",
    "visit_unclear_proxy",
    "visits_unclear",
    "visit_other_time",
)
_NAMING_NO_VISIT = ("wish_noted", "wish_withdrawn")
_BLANK = "\0"


def reminded_of(line: Line, heard: Message) -> list[Reminder]:
    """Returns the coming visits that the phone knew of when it sent a text."""
    # A text that waits for another try has told nobody anything.
    unsent = [message for message in line.messages if message.status == "pending"]
    standing = (r for r in line.reminders if r.stands and not any(map(r.is_told_in, unsent)))
    return [r for r in standing if r.sent_at and r.sent_at <= heard.at < r.starts_at]


def open_to_reply(change: LineChange, heard: Message) -> list[Reminder]:
    """Does as `reminded_of`, less the visits of patients who may not be texted on this phone."""
    line = change.line
    if not (reminders := reminded_of(line, heard)):
        return []
    # A silenced phone is sent no answer, and its CANCEL still counts.
    harmless = (None, Reason.OPTED_OUT) if line.opted_out else (None,)
    ids = [p.id for p in change.patients if objection(reach(p, line, automatic=True)) in harmless]
    return [reminder for reminder in reminders if reminder.patient in ids]


def is_one_day(change: LineChange, reminders: Sequence[Reminder]) -> bool:
    return len({(r.patient, r.day(change.profile.timezone)) for r in reminders}) == 1


def asks_of_other(change: LineChange, told: Sequence[Reminder]) -> bool:
    """Tells whether our last text was about none of these visits, but another or a survey's."""
    survey, last = change.survey, change.line.last_out()
    if survey is None or (last and last.purpose == "reminder"):
        return called_one_off(change.line)
    return not any(
        r.patient == survey.patient and survey.appointment in (None, r.appointment) for r in told
    )


def called_one_off(line: Line) -> bool:
    """Tells whether our last text only said that a visit is off."""
    told = line.told_in(last) if (last := line.last_out()) else []
    return bool(told) and all(reminder.is_called_off for reminder in told)


def asked_for_a_letter(change: LineChange) -> bool:
    """Tells whether our last text was an answer that said to reply C or R."""
    return _last_text_holds(change, _ASKING_FOR_A_LETTER)


def noted_a_wish(change: LineChange) -> bool:
    """Tells whether our last text answered a wish for a visit that no reminder has named."""
    return _last_text_holds(change, _NAMING_NO_VISIT)


def _last_text_holds(change: LineChange, texts: Sequence[str]) -> bool:
    """A stored text has only its purpose and its words, and these texts share their purpose."""
    last, phrasebook = change.line.last_out(), change.script.phrasebook
    return last is not None and any(
        wording.strip(_BLANK) and all(part in last.body for part in wording.split(_BLANK))
        for language in phrasebook.languages
        for text in texts
        for wording in phrasebook.wordings(text, language, name=_BLANK, when=_BLANK)
    )
