"""The moves of a conversation, whichever channel asks for them."""

from collections.abc import Sequence
from datetime import datetime

from flows.conversation import Conversation, Section, Status
from flows.events import Ended, Event, Identified, Moved, Purpose, Say, Unread, UrgentAnswer
from flows.phrasebook import first_that_fits, fits
from flows.proxies import Proxy
from flows.questionnaire import Questionnaire
from flows.reading import Answerer
from flows.reading.small_talk import try_at_year
from flows.route import Stop, next_stop, previous_stop, result_of
from flows.script import Script
from flows.speaking import Speaker
from scoring.conditions import Answer
from scoring.results import Flag

MOST_WRONG_YEARS = 3


class Moves:
    """Changes `conversation` in place and gathers the events."""

    def __init__(self, conversation: Conversation, now: datetime, script: Script) -> None:
        self.conversation = conversation
        self.now = now
        self.script = script
        self.speaker = Speaker(conversation, script)
        self.events: list[Event] = []
        # Whatever this turn says begins with the emergency and crisis numbers.
        self.with_numbers = False
        # The reply reached us late, so our answer may wait, and a later question replace it.
        self.late = False

    @property
    def voice(self) -> Speaker:
        """The released name of `speaker`."""
        return self.speaker

    @voice.setter
    def voice(self, speaker: Speaker) -> None:
        self.speaker = speaker

    def leave_unread(self, *, with_numbers: bool = False) -> None:
        """Hands the reply to a person. Call it before anything is said."""
        self.with_numbers |= with_numbers
        if Unread() not in self.events:
            self.events.append(Unread())

    def tell(self, text: str, purpose: Purpose = "notice") -> None:
        self.say(self.speaker.wordings(text), purpose)

    def say(self, wordings: Sequence[str], purpose: Purpose = "notice") -> None:
        """Says the first of these that fits."""
        if self.with_numbers:
            purpose = "help" if purpose == "notice" else purpose
            self.events.append(Say(self.speaker.with_numbers(wordings), purpose))
        else:
            self.events.append(Say(first_that_fits(wordings), purpose))

    def ask(
        self, leads: Sequence[str] = (), *, introduce: bool = False, purpose: Purpose = "question"
    ) -> None:
        speaker = self.speaker
        if not self.with_numbers:
            text = speaker.question(leads, introduce=introduce)
        elif not self.late and (both := speaker.question_after_numbers(leads, introduce=introduce)):
            text = both
        else:
            # The numbers win, and the question waits until it is asked for. They ask nothing, so a
            # question that was shown before can still be answered.
            self.say(speaker.wordings("paused")[-1:])
            return
        self._put(text, purpose)

    def _put(self, text: str, purpose: Purpose) -> None:
        self.events.append(Say(text, purpose))
        self.conversation.asked_at = self.conversation.active_at = self.now
        self.conversation.on_phone, self.conversation.paused = True, False

    def invite(self) -> None:
        conversation = self.conversation
        conversation.status = Status.INVITED
        conversation.opened_at = conversation.asked_at = conversation.active_at = self.now
        self.events.append(Say(self.speaker.invitation(), "invitation"))

    def nudge(self) -> None:
        self.conversation.nudges += 1
        self.ask(self.speaker.nudges(), purpose="nudge")

    def change_hands(self, answerer: Answerer) -> None:
        """Speaks from now on to whoever says that they have the phone."""
        conversation = self.conversation
        before, relationship = conversation.proxy, answerer.relationship
        on_file = (before.relationship or "").casefold() if before else ""
        if answerer.is_patient:
            conversation.proxy = None
        elif not before or (
            relationship and relationship != on_file and (on_file or not before.name)
        ):
            conversation.proxy = Proxy(role="volunteer", relationship=relationship)
        if not any(section.answers for section in conversation.sections):
            conversation.answerer, conversation.changed_hands = conversation.proxy, False
        else:
            conversation.answerer = conversation.proxy or conversation.answerer
            conversation.changed_hands |= (before is None) != (conversation.proxy is None)

    def check_year(self, text: str) -> bool:
        """False if the text is no attempt at the year of birth, or at starting."""
        conversation, reader = self.conversation, self.script.reader
        if conversation.birth_date is None:
            verdict = "right" if reader.agrees(text, conversation.language) else "unclear"
        elif tried := try_at_year(text, conversation.first_name):
            verdict = reader.birth_year(tried, conversation.birth_date, conversation.language)
        else:
            return False
        if verdict == "right":
            self.events.append(Identified())
            if conversation.status is Status.INVITED:
                conversation.status = Status.IN_PROGRESS
                self._go_on()
        elif verdict == "wrong":
            conversation.wrong_years += 1
            if conversation.status is Status.INVITED:
                self._refuse_year()
        return verdict != "unclear"

    def _refuse_year(self) -> None:
        if self.conversation.wrong_years >= MOST_WRONG_YEARS:
            self.end(Status.UNVERIFIED)
            self.tell("unverified", "thanks")
        else:
            self.ask(self.speaker.wordings("wrong_year"))

    def record(self, answer: Answer, *, watch_for_urgency: bool = True) -> None:
        conversation = self.conversation
        assert conversation.item is not None
        section = conversation.sections[conversation.section]
        questionnaire = self.script.questionnaire_of(section)
        known = self._urgent_flags(section, questionnaire)
        section.answers[conversation.item] = answer
        flags = self._urgent_flags(section, questionnaire)
        urgent = tuple(flag for flag in flags if flag not in known)
        may_be_owed = questionnaire.has_crisis_rule and conversation.crisis_line_at is None
        self._go_on(with_crisis_line=may_be_owed and self._calls_for_crisis_line(section))
        if urgent and watch_for_urgency:
            self._break_off(urgent)

    def go_back(self) -> None:
        stop = previous_stop(self.conversation)
        if stop is None:
            self.ask(self.speaker.wordings("first_question") if self.conversation.item else ())
            return
        # The patient doubts this answer, so it must not be scored if they never give another.
        del self.conversation.sections[stop.section].answers[stop.item]
        self._move_to(stop)

    def end(self, status: Status) -> None:
        self.conversation.status, self.conversation.link = status, None
        self.events.append(Ended(status))

    def _go_on(self, *, with_crisis_line: bool = False) -> None:
        if stop := next_stop(self.conversation, self.script):
            self._move_to(stop, with_crisis_line=with_crisis_line)
        else:
            self.events.append(Moved())
            self.end(Status.COMPLETED)
            self._thank()

    def _thank(self) -> None:
        wordings = self.speaker.wordings("thanks")
        if not self.with_numbers and any(
            map(self._calls_for_crisis_line, self.conversation.sections)
        ):
            line = self.speaker.say("crisis_line")
            wordings = [*(f"{thanks} {line}" for thanks in wordings), line]
        self.say(wordings, "thanks")

    def _calls_for_crisis_line(self, section: Section) -> bool:
        # Most questionnaires have no such rule, and need not be scored twice.
        if not self.script.questionnaire_of(section).has_crisis_rule:
            return False
        flags = result_of(self.conversation, section, self.script).flags
        return any(flag.crisis_line for flag in flags)

    def _move_to(self, stop: Stop, *, with_crisis_line: bool = False) -> None:
        conversation = self.conversation
        conversation.section, conversation.item = stop
        conversation.misses, conversation.opened_at, conversation.on_phone = 0, self.now, False
        self.events.append(Moved())
        # A late answer may be replaced before it goes, so the line is owed until one is on time.
        if with_crisis_line and not self.late:
            conversation.crisis_line_at = conversation.place
        if with_crisis_line and not self.with_numbers:
            self._ask_after_crisis_line()
        else:
            self.ask(introduce=True)

    def _ask_after_crisis_line(self) -> None:
        """The patient may never reach the thanks, so the line wins if both do not fit."""
        lines, question = (
            self.speaker.wordings("crisis_line"),
            self.speaker.question(introduce=True),
        )
        if both := next(filter(fits, (f"{line}\n{question}" for line in lines)), None):
            self._put(both, "question")
        else:
            go_on = self.speaker.wordings("paused")[-1]
            self.say([f"{line}\n{go_on}" for line in lines], "help")

    def _urgent_flags(self, section: Section, questionnaire: Questionnaire) -> list[Flag]:
        if all(rule.severity != "urgent" for rule in questionnaire.flags):
            return []
        flags = result_of(self.conversation, section, self.script).flags
        return [flag for flag in flags if flag.severity == "urgent"]

    def _break_off(self, flags: tuple[Flag, ...]) -> None:
        """Says where help is, in place of the next question."""
        text = self.speaker.say("urgent_answer")
        if self.conversation.status.is_open:
            self.conversation.paused = True
            text = first_that_fits(
                [*(f"{text} {p}" for p in self.speaker.wordings("paused")), text]
            )
        self.events[:] = [event for event in self.events if not isinstance(event, Say)]
        self.events += [UrgentAnswer(flags), Say(text, "emergency")]
