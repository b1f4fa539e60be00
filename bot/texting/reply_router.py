"""What one incoming text means for its line."""

from dataclasses import replace
from datetime import timedelta

from bot.channels.protocol import IncomingText
from bot.records import jobs
from bot.records.consent import ConsentChange
from bot.records.messages import ASKING, Message
from bot.records.surveys import Survey
from bot.texting.event_handlers import act_on, advance, flag_unread
from bot.texting.line_change import LineChange
from bot.texting.staff_replies import StaffReply
from bot.texting.visit_replies import take_visit_reply
from flows.events import Event, Say
from flows.inputs import Reply
from flows.reading import Screening
from flows.replying import screen
from flows.safety import safety_events

# Twilio reports a text as sent well before anyone has read it and replied.
_CALLBACK_OVERDUE = timedelta(seconds=10)
# Twilio answers these itself.
_TWILIO_STARTS = ("START", "UNSTOP")


class Listener:
    def __init__(
        self, change: LineChange, text: IncomingText, heard: Message, survey: Survey | None
    ) -> None:
        self._change, self._text, self._heard, self._survey = change, text, heard, survey
        self._language = survey.conversation.language if survey else self._language_of_line()

    def respond(self) -> list[Event]:
        change, survey, screening = self._change, self._survey, self._screen()
        if change.line.staff_texts:
            staff = StaffReply(change, self._heard, screening)
            staff.note_opt_out()
            if staff.is_from_clinician():
                if (events := staff.respond()) is not None:
                    return events
                screening = replace(screening, danger=())
        if survey:
            survey.delivered, survey.not_reached = True, False
            change.transaction.put(survey)
        if screening.opt_out or screening.danger:
            return self._keep_safe(screening)
        if screening.automatic or self._text.opt_out_type == "HELP":
            return []
        if screening.command == "start" and not survey:
            return self._opt_in()
        if change.line.opted_out:
            if screening.command == "help":
                return [self._say("help")]
            flag_unread(change, self._heard)
            return []
        if change.line.reminders and not self._text.pictures:
            say = take_visit_reply(change, self._heard, self._language)
            if say is not None:
                return say
        if survey:
            self._doubt_unseen_question(survey)
            return self._advance(survey, screening)
        return self._without_survey(screening)

    def _screen(self) -> Screening:
        script, body = self._change.script, self._text.body
        if self._survey:
            screening = screen(body, self._survey.conversation, script)
        else:
            patients = self._change.patients
            name = patients[0].first_name if len(patients) == 1 else None
            screening = script.reader.screen(body, language=self._language, first_name=name)
        if self._text.opt_out_type == "STOP" and screening.opt_out != "wrong_number":
            return replace(screening, opt_out="keyword")
        if self._text.opt_out_type == "START" and self._change.line.opted_out:
            # A late YES lifts Twilio's block, but may be an answer: it is no fresh consent.
            agrees = script.reader.agrees(body, self._language)
            return screening if agrees else replace(screening, command="start")
        return screening

    def _keep_safe(self, screening: Screening) -> list[Event]:
        change, line = self._change, self._change.line
        if screening.opt_out and self._overtaken():
            screening = replace(screening, opt_out=None)
            if not screening.danger:
                return []
        confirmed = line.opted_out or screening.opt_out == "keyword" or self._text.opt_out_type
        if screening.opt_out and self._text.body.strip(" \n.!").casefold().startswith("cancel"):
            advice = "CANCEL stopped all texts, but may have meant the visit. Phone the patient."
            change.give_task("cancel_word", advice, self._heard)
        if self._survey:
            events = self._advance(self._survey, screening)
        else:
            events = safety_events(screening, self._language, change.script.phrasebook)
            act_on(change, events, None, self._heard)
        return [
            e for e in events if not (confirmed and isinstance(e, Say) and e.purpose == "opt_out")
        ]

    def _overtaken(self) -> bool:
        """A recovered STOP or START must not undo one that was sent after it."""
        sent_at = self._text.sent_at
        if sent_at is None:
            return False
        script, line = self._change.script, self._change.line
        later = (m for m in line.messages if m.purpose is None and m.at > sent_at)
        screenings = (script.reader.screen(m.body, language=self._language) for m in later)
        return any(s.command == "start" or (s.opt_out and line.opted_out) for s in screenings)

    def _opt_in(self) -> list[Event]:
        change, line = self._change, self._change.line
        if self._overtaken():
            return []
        if line.opted_out or any(patient.opted_out_at for patient in change.patients):
            line.opted_out = False
            line.consent_history.append(
                ConsentChange(change="opted_in", at=change.now, source="text")
            )
            change.transaction.schedule(jobs.PLAN_LINE, line, change.now)
        confirmed = self._text.opt_out_type or self._text.body.strip().upper() in _TWILIO_STARTS
        return [] if confirmed else [self._say("opted_in")]

    def _doubt_unseen_question(self, survey: Survey) -> None:
        """A reply cannot be the answer to a question that never reached the phone."""
        sent_at, messages = self._heard.at, self._change.line.messages
        asked = next((m for m in reversed(messages) if m.purpose in ASKING), None)
        opened_at = survey.conversation.opened_at
        if asked is None or opened_at is None or sent_at < opened_at:
            return
        seen_before = any(
            m.purpose in ASKING and m.at >= opened_at and m.status in ("sent", "delivered")
            for m in messages
        )
        callback_overdue = (
            asked.status == "sending"
            and sent_at - (asked.tried_at or asked.at) > _CALLBACK_OVERDUE
            # Silence says something only where callbacks are known to come.
            and any(m.sid and not m.tries and not m.from_list for m in messages)
        )
        lost = asked.status in ("pending", "undelivered", "failed") or callback_overdue
        if lost and not seen_before:
            survey.conversation.on_phone = False

    def _advance(self, survey: Survey, screening: Screening) -> list[Event]:
        text = self._text
        reply = Reply(text.body, text.pictures, text.sent_at, screening)
        return advance(self._change, survey, reply, self._heard)

    def _without_survey(self, screening: Screening) -> list[Event]:
        change = self._change
        if screening.switch_to in change.script.phrasebook.languages and screening.switch_to:
            self._language = screening.switch_to
            change.line.languages |= dict.fromkeys(change.who_wrote(self._heard), self._language)
            return [self._say("help")]
        if screening.command == "help":
            return [self._say("help")]
        flag_unread(change, self._heard)
        return [self._say("survey_closed" if change.line.last_survey_expired else "no_survey")]

    def _say(self, name: str) -> Say:
        text = self._change.script.phrasebook.fitting(name, self._language)
        return Say(text, "help" if name == "help" else "notice")

    def _language_of_line(self) -> str:
        patients, line = self._change.patients, self._change.line
        return line.languages.get(patients[0].id, patients[0].language) if patients else "en"
