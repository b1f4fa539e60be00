"""What we say back to a reply about a visit."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bot.records.appointments import VisitWish
from bot.records.lines import Reminder
from bot.texting.event_handlers import advance
from bot.texting.line_change import LineChange
from flows.events import Event, Say
from flows.inputs import AskAgain, OutOfView
from flows.phrasebook import first_that_fits, greeting_name
from flows.visits import visit_time, which_visit_text

# Not CANCEL 1, which could stop all texts.
_CODE_LETTERS = {"confirmed": "C", "reschedule": "R", "cancel_requested": "X"}


@dataclass
class VisitAnswer:
    change: LineChange
    language: str
    # The reply holds words for a person to read, so the numbers for help come first.
    with_numbers: bool = False

    def say(self, text: str) -> list[Event]:
        """Says a text that names no visit, and then the open question."""
        return self._before_question(self._wordings(text))

    def unclear(self, reminders: Sequence[Reminder]) -> list[Event]:
        """Says how to answer a reminder."""
        if len({reminder.patient for reminder in reminders}) > 1:
            return self.say("visit_unclear")
        return self._before_question(self._about("visit_unclear", reminders[0]))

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
        if survey := change.survey:
            advance(change, survey, OutOfView())
        if not self.with_numbers:
            return [Say(text, "notice")]
        numbers = phrasebook.with_numbers((), self.language)
        return [
            Say(phrasebook.numbers_before([text], self.language) or f"{numbers}\n{text}", "help")
        ]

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
        if survey and not survey.conversation.paused:
            return advance(self.change, survey, AskAgain(leads, self.with_numbers))
        return self._alone(leads)

    def _alone(self, leads: Sequence[str]) -> list[Event]:
        if self.with_numbers:
            return [Say(self.change.script.phrasebook.with_numbers(leads, self.language), "help")]
        return [Say(first_that_fits(leads), "notice")]
