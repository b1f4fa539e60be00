"""What we say back to a reply about a visit."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bot.records.appointments import VisitWish
from bot.records.reminders import Reminder
from bot.texting.event_handlers import advance
from bot.texting.line_change import LineChange
from flows.events import Event, Say
from flows.inputs import AskAgain, OutOfView
from flows.phrasebook import first_that_fits, greeting_name
from flows.route import open_item
from flows.visits import visit_time, which_visit_text

# Not CANCEL 1, which could stop all texts.
_CODE_LETTERS = {"confirmed": "C", "reschedule": "R", "cancel_requested": "X"}


@dataclass
class VisitAnswer:
    change: LineChange
    language: str
    # The reply holds words for a person to read, so the numbers for help come first.
    with_numbers: bool = False
    # The reply may have meant our texts, so the answer must say how to stop those.
    offers_stop: bool = False

    def say(self, text: str) -> list[Event]:
        """Says a text that names no visit, and then the open question."""
        return self._before_question(self._wordings(text))

    def unclear(self, reminders: Sequence[Reminder], *, every: bool) -> list[Event]:
        """Says how to answer a reminder, and how to answer the open question instead."""
        if every and len(reminders) > 1:
            letters = self._wordings("visits_unclear")
        elif len({reminder.patient for reminder in reminders}) > 1:
            letters = self._wordings("visit_unclear")
        else:
            letters = self._about("visit_unclear", reminders[0])
        survey = self.change.survey
        if survey is None or survey.conversation.paused:
            return self._alone(letters)
        conversation, leads = survey.conversation, letters
        if conversation.item is not None and conversation.mode == "text":
            is_free = open_item(conversation, self.change.script)[1].kind == "text"
            numbers = [] if is_free else self._wordings("visit_or_number")
            leads = [f"{letter} {number}" for number in numbers for letter in letters]
        events = self._before_question(leads)
        if any(isinstance(e, Say) and lead in e.text for e in events for lead in leads):
            return events
        # The question alone would take the next yes for its answer.
        repeat = self._wordings("visit_or_repeat")[0]
        return self._instead_of_question([*(f"{letter} {repeat}" for letter in letters), *letters])

    def other_time(self, reminders: Sequence[Reminder]) -> list[Event]:
        """Says when the visits are, to one who has named another time."""
        self._speak_as_to(reminders)
        return self._whole(self._wordings("visit_other_time", when=self._list(reminders)))

    def request_stands(self) -> list[Event]:
        return self._instead_of_question(self._wordings("request_stands"))

    def to_staff(self) -> list[Event]:
        """Answers a request to cancel that was a reply to staff."""
        return [Say(first_that_fits(self._ended(self._wordings("cancel_to_staff"))), "help")]

    def noted(self, wishes: Mapping[VisitWish, Sequence[Reminder]]) -> list[Event]:
        """Says what now holds for which visits."""
        visits = [reminder for reminders in wishes.values() for reminder in reminders]
        self._speak_as_to(visits)
        if len(visits) == 1:
            (wish,) = wishes
            leads = self._about(f"visit_{wish}", visits[0], when=self._when(visits))
        else:
            full = (self._wordings(f"visits_{w}", when=self._list(r))[0] for w, r in wishes.items())
            short = (
                self._about(f"visit_{wish}", reminder, when="")[-1]
                for wish, reminders in wishes.items()
                for reminder in reminders
            )
            leads = ["\n".join(full), " ".join(dict.fromkeys(short))]
        survey = self.change.survey
        if survey and any(reminder.patient == survey.patient for reminder in visits):
            return self._before_question(leads)
        return self._alone(leads)

    def which(self, reminders: Sequence[Reminder], wish: VisitWish) -> list[Event]:
        """Asks which visit was meant. It is never shortened, since each option counts."""
        self._speak_as_to(reminders)
        change, phrasebook = self.change, self.change.script.phrasebook
        by_code: dict[int, list[Reminder]] = {}
        for reminder in sorted(reminders, key=lambda reminder: reminder.code):
            by_code.setdefault(reminder.code, []).append(reminder)
        zone = change.profile.timezone
        options = [
            (f"{_CODE_LETTERS[wish]}{code}", self._name(same[0]), [r.slot(zone) for r in same])
            for code, same in by_code.items()
        ]
        question = "which_visit_to_drop" if wish == "cancel_requested" else "which_visit"
        text = which_visit_text(options, self.language, phrasebook, question)
        return self._whole(self._ended([text]))

    def _speak_as_to(self, reminders: Sequence[Reminder]) -> None:
        if not self.change.survey:
            first = reminders[0]
            self.language = self.change.line.languages.get(first.patient, first.language)

    def _wordings(self, text: str, **values: object) -> list[str]:
        return self.change.script.phrasebook.wordings(text, self.language, **values)

    def _about(self, text: str, reminder: Reminder, **values: object) -> list[str]:
        text += "_proxy" if self._says_whose(reminder) else ""
        return self._wordings(text, name=greeting_name(self._name(reminder)), **values)

    def _says_whose(self, reminder: Reminder) -> bool:
        now, patients = self.change.now, self.change.patients
        return any(p.id != reminder.patient or p.proxy(now) for p in patients)

    def _name(self, reminder: Reminder) -> str:
        """Adds the last name where two patients on the phone are called the same."""
        patients = self.change.patients
        for patient in patients:
            if patient.id == reminder.patient:
                is_shared = sum(other.called == patient.called for other in patients) > 1
                return f"{patient.called} {patient.last_name}" if is_shared else patient.called
        return reminder.first_name

    def _when(self, reminders: Sequence[Reminder]) -> str:
        slots = [reminder.slot(self.change.profile.timezone) for reminder in reminders]
        return visit_time(slots, self.language, self.change.script.phrasebook)

    def _list(self, reminders: Sequence[Reminder]) -> str:
        parts = []
        for patient_id in dict.fromkeys(reminder.patient for reminder in reminders):
            own = [reminder for reminder in reminders if reminder.patient == patient_id]
            whose = f"{greeting_name(self._name(own[0]))}, " if self._says_whose(own[0]) else ""
            parts.append(whose + self._when(own))
        return "; ".join(parts)

    def _before_question(self, leads: Sequence[str]) -> list[Event]:
        """Follows the note with the open question, so that it is the last thing on the phone."""
        survey = self.change.survey
        if self.offers_stop:
            return self._instead_of_question(leads)
        if survey and not survey.conversation.paused:
            return advance(self.change, survey, AskAgain(leads, self.with_numbers))
        return self._alone(leads)

    def _instead_of_question(self, leads: Sequence[str]) -> list[Event]:
        self._put_question_away()
        return self._alone(leads)

    def _whole(self, texts: Sequence[str]) -> list[Event]:
        """Says the first text that fits, or else the last, however long it is."""
        self._put_question_away()
        if not self.with_numbers:
            return [Say(first_that_fits(texts), "notice")]
        phrasebook = self.change.script.phrasebook
        longer = f"{phrasebook.with_numbers((), self.language)}\n{texts[-1]}"
        return [Say(phrasebook.numbers_before(texts, self.language) or longer, "help")]

    def _put_question_away(self) -> None:
        if survey := self.change.survey:
            advance(self.change, survey, OutOfView())

    def _ended(self, texts: Sequence[str]) -> Sequence[str]:
        if not self.offers_stop:
            return texts
        stop = self._wordings("texts_stay_on")[0]
        return [f"{text}\n{stop}" for text in texts]

    def _alone(self, leads: Sequence[str]) -> list[Event]:
        leads = self._ended(leads)
        if self.with_numbers:
            return [Say(self.change.script.phrasebook.with_numbers(leads, self.language), "help")]
        return [Say(first_that_fits(leads), "notice")]
