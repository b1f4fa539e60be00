"""A text that has come in, as each route sees it, and the answers that routes share."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import timedelta

from bot.channels.protocol import IncomingText
from bot.records.messages import Message
from bot.records.surveys import Survey
from bot.texting.authorship import who_wrote
from bot.texting.event_handlers import advance, flag_unread
from bot.texting.line_change import LineChange
from flows.events import Event, Purpose, Say
from flows.inputs import Reply
from flows.phrasebook import first_that_fits
from flows.reading import Screening
from flows.reading.folding import words_of
from flows.reading.small_talk import may_be_urgent, says_more_than
from flows.replying import screen, screen_as

_REPLIES_EXPECTED_FOR = timedelta(days=7)
_LOOKED_BACK = 16
# Each text that says that nobody reads these, and the one that does its job without saying so.
_WITHOUT_BRUSH_OFF = {
    "help": "help_short",
    "unread": "unread_bare",
    "unread_short": "unread_bare",
    "picture": "picture_short",
    "stuck": "stuck_short",
    "stuck_at_start": "stuck_at_start_short",
    "unclear": "unclear_bare",
    "unclear_short": "unclear_bare",
}

# None passes the text on to the next route. No events is silence.
Outcome = list[Event] | None


@dataclass(slots=True)
class Incoming:
    change: LineChange
    text: IncomingText
    heard: Message
    survey: Survey | None
    language: str
    screening: Screening
    # It spoke of a death, and another route answers it.
    is_bereaved: bool = False
    # What staff wrote lately, if it is the last text that we started.
    staff_text: Message | None = None

    @property
    def is_only_polite(self) -> bool:
        return not self.text.pictures and self.change.is_courtesy(self.text.body)

    def say(self, name: str) -> list[Event]:
        text = self.change.script.phrasebook.fitting(name, self.language)
        return [Say(text, "help" if name == "help" else "notice")]

    def leave_unread(self, name: str) -> list[Event]:
        """Hands the text to staff, and says `name` after the emergency and crisis numbers."""
        flag_unread(self.change, self.heard)
        if self.change.line.opted_out and self.screening.command != "help":
            return []
        phrasebook = self.change.script.phrasebook
        text = phrasebook.with_numbers(phrasebook.wordings(name, self.language), self.language)
        return [Say(text, "help")]

    def obey(self, name: str) -> list[Event]:
        """Answers a command with `name`, and hands it to staff too if it says more."""
        if says_more_than("request", self.text.body):
            return self.leave_unread("unread_call" if name == "help" else name)
        return self.say(name)

    def keep_for_staff(self, purpose: Purpose) -> list[Event]:
        """Hands to staff a text that they are waiting for, and answers only if it is a sentence."""
        flag_unread(self.change, self.heard)
        if not may_be_urgent(self.text.body):
            return []
        return [Say(self.change.script.phrasebook.say("to_staff", self.language), purpose)]

    def with_sympathy(self, event: Event) -> Event:
        """Opens an answer with sympathy, and gives the numbers for help in gentler words."""
        if not isinstance(event, Say):
            return event
        phrasebook = self.change.script.phrasebook
        sorry = phrasebook.say("sorry", self.language)
        if event.purpose == "emergency" and "self_harm" not in self.screening.danger:
            # Somebody may still be saved, so nothing stands before the number to call.
            return event
        lead, _, rest = event.text.partition("\n")
        texts = [event.text]
        for language in phrasebook.languages:
            if lead in phrasebook.wordings("unread", language):
                _, *numbers = phrasebook.phone_numbers
                gentler = phrasebook.wordings("grief_numbers", language)
                leads = [text for text in gentler if all(number in text for number in numbers)]
                texts = [f"{text}\n{rest}".rstrip() for text in leads] or texts
                break
        return replace(event, text=first_that_fits(f"{sorry}\n{text}" for text in texts))

    def without_brush_off(self, event: Event) -> Event:
        """Rewords an answer for a reply to staff. In an emergency, nobody must wait for them."""
        if not isinstance(event, Say) or event.purpose == "emergency":
            return event
        phrasebook, text = self.change.script.phrasebook, event.text
        for language in phrasebook.languages:
            for name, instead in _WITHOUT_BRUSH_OFF.items():
                if wording := phrasebook.say(name, language):
                    text = text.replace(wording, phrasebook.say(instead, language))
        return replace(event, text=text)

    @property
    def may_answer_survey(self) -> bool:
        """It is a command or a number, and so may be meant for an open survey."""
        body, screening = self.text.body, self.screening
        is_number = any(map(str.isdigit, body)) and not may_be_urgent(body)
        return bool(screening.command or screening.switch_to or (self.survey and is_number))

    @property
    def names_a_wish(self) -> bool:
        """It plainly confirms, moves or cancels a visit."""
        replies = self.change.script.reader.visit_replies(self.text.body, self.language)
        return any(reply.plain and reply.wish for reply in replies)

    def is_soon_after(self, message: Message) -> bool:
        return self.heard.at - message.at < _REPLIES_EXPECTED_FOR

    def last_started(self) -> Message | None:
        """Returns the last text that went to the phone, apart from notes in answer to theirs."""
        count = self.change.line.message_count
        recent = map(self.change.message, range(count - 1, max(-1, count - _LOOKED_BACK), -1))
        sent = (m for m in recent if m and m.status not in ("received", "pending", "cancelled"))
        return next((m for m in sent if m.purpose not in ("help", "notice", "emergency")), None)

    def give_to(self, survey: Survey) -> list[Event]:
        reply = Reply(self.text.body, self.text.pictures, self.text.sent_at, self.screening)
        return advance(self.change, survey, reply, self.heard)


def read_incoming(change: LineChange, text: IncomingText, heard: Message) -> Incoming:
    survey = change.survey
    language = survey.conversation.language if survey else _language_of_line(change)
    incoming = Incoming(change, text, heard, survey, language, _screen(change, text, language))
    last = incoming.last_started()
    if last and last.purpose == "manual" and incoming.is_soon_after(last):
        incoming.staff_text = last
    return incoming


def _language_of_line(change: LineChange) -> str:
    return change.line.language_of(change.patients[0]) if change.patients else "en"


def writers_name(change: LineChange) -> str | None:
    writer = who_wrote(change).patient
    return next((p.called for p in change.patients if p.id == writer), None)


def names_on(change: LineChange) -> list[str]:
    """Returns every name by which a text may report the death of a patient on this phone."""
    return [name for each in change.patients or change.former_patients for name in each.names]


def _names_on_file(change: LineChange) -> list[str]:
    return [*names_on(change), *(p.caregiver.name for p in change.patients if p.caregiver)]


def _disowning_of_proxy(change: LineChange, body: str, language: str) -> Screening | None:
    """Returns the wrong number in "I'm not Nina", if Nina is the caregiver whom we greet."""
    survey, script = change.survey, change.script
    proxies = (
        [survey.conversation.proxy] if survey else [p.proxy(change.now) for p in change.patients]
    )
    for name in (word for one in proxies if one and one.name for word in words_of(one.name)[:1]):
        if name not in words_of(body):
            continue
        if survey:
            found = screen_as(name, body, survey.conversation, script)
        else:
            found = script.reader.screen(body, language=language, first_name=name)
        if found.opt_out == "wrong_number":
            return found
    return None


def _screen(change: LineChange, text: IncomingText, language: str) -> Screening:
    script = change.script

    def screened(names: Sequence[str] = (), on_file: Sequence[str] = ()) -> Screening:
        if survey := change.survey:
            return screen(text.body, survey.conversation, script, names, on_file)
        name = writers_name(change)
        return script.reader.screen(
            text.body, language=language, first_name=name, names=names, on_file=on_file
        )

    screening = screened()
    if screening.death or screening.answerer:
        screening = screened(names_on(change), _names_on_file(change))
    elif not (screening.opt_out or screening.automatic) and " " in text.body:
        screening = _disowning_of_proxy(change, text.body, language) or screening
    if text.opt_out_type == "STOP" and screening.opt_out != "wrong_number":
        return replace(screening, opt_out="keyword")
    if text.opt_out_type == "START" and change.line.opted_out:
        # A late YES lifts the provider's block, but may be an answer: it is no fresh consent.
        agrees = script.reader.agrees(text.body, language)
        return screening if agrees else replace(screening, command="start")
    return screening
