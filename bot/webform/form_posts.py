"""What a posted form does to its survey."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta

from bot.context import Clinic
from bot.records.messages import ASKING, Message
from bot.records.surveys import Survey
from bot.texting.death_reports import take_death_report, waits_for_staff
from bot.texting.event_handlers import act_on, advance, close_overdue, flag_unread
from bot.texting.incoming import names_on
from bot.texting.line_change import LineChange, change_line_at
from flows.conversation import IDENTITY, Conversation
from flows.engine import form_is_locked
from flows.events import Identified, Moved
from flows.inputs import Choose, FormInput, GoBack, Identify, Pause, SwitchLanguage
from flows.reading import Screening
from flows.reading.small_talk import may_be_urgent, says_more_than, try_at_year
from flows.rendering import question_for_reading
from flows.replying import is_worth_reading, screen
from flows.route import open_item
from flows.safety import safety_events
from flows.script import Script
from scoring.conditions import Answer

LONGEST_ANSWER = 2000
_SAME_PRESS = timedelta(minutes=1)


@dataclass(frozen=True)
class Press:
    """One press of a button."""

    button: str
    # The question that the page showed.
    place: str
    values: Sequence[str]
    # How many wrong years the page knew of, which tells a second try from a double press.
    wrong_years: str | None = None
    language: str | None = None

    @property
    def typed(self) -> str:
        text = self.values[0].replace("\r\n", "\n") if self.values else ""
        return "".join(c for c in text if c >= " " or c in "\n\t").strip()


@dataclass(frozen=True)
class Outcome:
    identified: bool = False
    # The name of a text that says why nothing was recorded.
    error: str | None = None
    out_of_date: bool = False
    # Words that say where help is, on a page of their own.
    emergency: str | None = None
    # What they typed went to staff, so the next page says where help is.
    unread: bool = False


def take_press(clinic: Clinic, survey: Survey, press: Press, *, is_known: bool) -> Outcome:
    """`is_known`: this browser has given the right year of birth."""

    def work(change: LineChange) -> Outcome:
        close_overdue(change, change.now)
        current = change.transaction.get(Survey, survey.id)
        return _Turn(change, current, press, is_known).take() if current else Outcome()

    return change_line_at(clinic, survey.line, work) or Outcome()


class _Turn:
    def __init__(self, change: LineChange, survey: Survey, press: Press, is_known: bool) -> None:
        self._change, self._survey, self._press, self._is_known = change, survey, press, is_known
        self._heard: Message | None = None

    def take(self) -> Outcome:
        if not (self._survey.status.is_open or self._is_known):
            return Outcome()
        screening = self._screen()
        if screening and screening.danger:
            return Outcome(emergency=self._danger(screening))
        if screening and screening.death:
            self._heard = self._pressed_before() or self._keep_words()
            name = self._survey.conversation.first_name
            says_more = self._press.place != IDENTITY or try_at_year(self._press.typed, name)
            if not (self._take_death(screening, self._heard) and says_more):
                return Outcome(emergency=self._sympathy())
        if waits_for_staff(self._change, self._survey) and not self._press.language:
            if self._press.typed and not self._pressed_before():
                flag_unread(self._change, self._keep_words())
            return Outcome(emergency=self._sympathy())
        # Anyone with the link can type here, so a person decides whether the texts stop.
        asks_to_stop = screening and screening.opt_out and self._press.place == IDENTITY
        if not (self._heard or asks_to_stop or self._holds_a_sentence()):
            return self._obey()
        self._heard = self._pressed_before()
        if self._heard is None:
            self._heard = self._keep_words()
            flag_unread(self._change, self._heard)
        return replace(self._obey(), unread=True)

    def _screen(self) -> Screening | None:
        text, conversation, script = (
            self._press.typed,
            self._survey.conversation,
            self._change.script,
        )
        if not text or text.isdecimal():
            return None
        found = screen(text, conversation, script)
        return screen(text, conversation, script, names_on(self._change)) if found.death else found

    def _take_death(self, screening: Screening, heard: Message) -> bool:
        """Acts on word of a death as on a text. False unless the survey may go on."""
        if screening.death is None:
            return True
        return take_death_report(self._change, heard, screening.death, screening.answerer)[1]

    def _sympathy(self) -> str:
        """Names nobody, since the year of birth may not have been given."""
        phrasebook, language = self._change.script.phrasebook, self._survey.conversation.language
        return phrasebook.ending_with_numbers(phrasebook.wordings("sympathy", language), language)

    def _holds_a_sentence(self) -> bool:
        """Tells whether a person must read what was typed, whichever button was pressed."""
        press, conversation = self._press, self._survey.conversation
        if not may_be_urgent(press.typed):
            return False
        if press.place == IDENTITY:
            return says_more_than("year", press.typed, conversation.first_name)
        if self._is_known and press.place == conversation.awaiting:
            script = self._change.script
            is_number = open_item(conversation, script)[1].kind == "number"
            if is_number and _read(press, conversation, script) is not None:
                return False
        return is_worth_reading(press.typed)

    def _pressed_before(self) -> Message | None:
        change, text = self._change, self._press.typed
        same = (m for m in change.line.messages if m.body == text and m.direction == "in")
        return next((m for m in same if change.now - m.at < _SAME_PRESS), None)

    def _keep_words(self) -> Message:
        change, survey = self._change, self._survey
        heard = Message(
            number=change.line.message_count,
            body=self._press.typed,
            at=change.now,
            patient=survey.patient,
            survey=survey.id,
        )
        change.line.add_message(heard)
        return heard

    def _obey(self) -> Outcome:
        press, conversation = self._press, self._survey.conversation
        if not conversation.status.is_open:
            return Outcome()
        self._survey.delivered, self._survey.not_reached = True, False
        self._change.transaction.put(self._survey)
        if press.language:
            self._advance(SwitchLanguage(press.language))
            return Outcome()
        if not self._is_known:
            return self._identify() if press.place == IDENTITY else Outcome()
        if press.place != conversation.place or conversation.item is None:
            return Outcome(out_of_date=not self._is_repeat())
        if press.button == "back":
            self._advance(GoBack(press.place))
        elif press.button == "skip":
            self._advance(Choose(press.place, None))
        else:
            return self._answer()
        return Outcome()

    def _advance(self, happened: FormInput) -> bool:
        """True if the year of birth was right."""
        events = advance(self._change, self._survey, happened, self._heard)
        if Moved() in events:
            waiting = self._change.line.messages
            own = (m for m in waiting if m.survey == self._survey.id and m.purpose in ASKING)
            self._change.withdraw(own)
        return Identified() in events

    def _identify(self) -> Outcome:
        before = self._survey.conversation
        if form_is_locked(before):
            return Outcome()
        if self._press.wrong_years not in (None, str(before.wrong_years)):
            return Outcome(error="web_wrong_year")
        if self._advance(Identify(self._press.typed)):
            return Outcome(identified=True)
        after = self._survey.conversation
        if after.wrong_years == before.wrong_years:
            return Outcome(error="web_need_year")
        if form_is_locked(after) and after.status.is_open:
            whom = "whoever answers for the patient" if after.proxy else "the patient"
            advice = f"Three wrong years of birth locked the web form. Phone {whom}."
            self._change.give_task("unverified", advice, None)
        return Outcome(error="web_wrong_year")

    def _answer(self) -> Outcome:
        conversation, script = self._survey.conversation, self._change.script
        _, item = open_item(conversation, script)
        answer = _read(self._press, conversation, script)
        if isinstance(answer, str) and len(answer) > LONGEST_ANSWER:
            return Outcome(error="web_too_long")
        if not item.accepts(answer):
            clash = isinstance(answer, list) and len(answer) > 1
            return Outcome(error="web_exclusive" if clash else f"web_need_{item.kind}")
        self._advance(Choose(self._press.place, answer))
        return Outcome()

    def _is_repeat(self) -> bool:
        """Whether a press for another question asks for what has happened already."""
        press = self._press
        answers: Mapping[str, Answer] = {
            f"{section.questionnaire}.{item}": answer
            for section in self._survey.conversation.sections
            for item, answer in section.answers.items()
        }
        if press.place not in answers:
            return press.place == IDENTITY or press.button == "back"
        given = answers[press.place]
        if given is None:
            return press.button == "skip"
        if isinstance(given, list):
            return sorted(map(str, given)) == sorted(press.values)
        return press.button == "next" and str(given) == press.typed

    def _danger(self, screening: Screening) -> str:
        """Words of danger count whatever page they come from, and are never also an answer."""
        change, survey = self._change, self._survey
        events = safety_events(
            replace(screening, opt_out=None), survey.conversation.language, change.script.phrasebook
        )
        if not self._pressed_before():
            heard = self._keep_words()
            act_on(change, events, survey, heard)
            survey.delivered, survey.not_reached = True, False
            advance(change, survey, Pause())
            self._take_death(screening, heard)
        words = "web_danger_self_harm" if "self_harm" in screening.danger else "web_danger"
        language = screening.language or survey.conversation.language
        return change.script.phrasebook.say(words, language)


def _read(press: Press, conversation: Conversation, script: Script) -> Answer:
    questionnaire, item = open_item(conversation, script)
    if item.kind == "text":
        return press.typed
    if item.kind == "number":
        language = questionnaire.language_for(conversation.language)
        question = question_for_reading(questionnaire, item, language)
        return script.reader.answer(press.typed, question, language)
    positions = {str(position): position for position in range(1, len(item.options) + 1)}
    if not press.values or not positions.keys() >= set(press.values):
        return None
    chosen = sorted({positions[value] for value in press.values})
    if item.kind == "choices":
        return chosen
    return chosen[0] if len(chosen) == 1 else None
