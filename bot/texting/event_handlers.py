"""Runs the engine for a line, and does what its events call for."""

from collections.abc import Iterable
from datetime import datetime

from bot.base.phones import spellings_of
from bot.context import Clinic
from bot.records import jobs
from bot.records.alerts import Alert, raise_alert
from bot.records.consent import ConsentEvent
from bot.records.lines import Line
from bot.records.messages import Message
from bot.records.surveys import Survey
from bot.store.records import new_id
from bot.texting.authorship import who_wrote
from bot.texting.line_change import LineChange, change_line_at
from bot.texting.patient_news import pass_on_opt_out, report_news
from bot.texting.timetable import closing_time, gap_between_texts
from bot.texting.urgent_alerts import alert_danger, urgent_alert
from flows.assessing import findings
from flows.conversation import Status
from flows.engine import step
from flows.events import Danger, Ended, Event, Identified, OptedOut, Unread, UrgentAnswer
from flows.inputs import Close, Input
from flows.reading.small_talk import has_own_words, may_be_urgent

_READ_IT = "Previsit cannot tell what these words call for. Read them."
_OPT_OUT_SOURCES = {
    "keyword": "text (keyword)",
    "request": "text (request)",
    "wrong_number": "text",
}


def advance(
    change: LineChange, survey: Survey, happened: Input, heard: Message | None = None
) -> list[Event]:
    """Runs the engine on a survey, and acts on every event but `Say`, which is the caller's."""
    language = survey.conversation.language
    turn = step(survey.conversation, happened, change.now, change.script)
    survey.conversation = turn.conversation
    change.transaction.put(survey)
    if turn.conversation.language != language and survey.status is not Status.QUEUED:
        change.line.choose_language([survey.patient], turn.conversation.language)
    act_on(change, turn.events, survey, heard)
    return turn.events


def act_on(
    change: LineChange, events: Iterable[Event], survey: Survey | None, heard: Message | None
) -> None:
    for event in events:
        match event:
            case Unread():
                flag_unread(change, heard)
            case OptedOut("wrong_number"):
                advice = "Someone says that this is the wrong number. Find the right one."
                change.give_task("wrong_number", advice, heard)
                opt_out(change, _OPT_OUT_SOURCES["wrong_number"], "wrong_number")
            case OptedOut(way):
                opt_out(change, _OPT_OUT_SOURCES[way])
            case Danger(kinds):
                change.withdraw_questions()
                alert_danger(change, kinds, survey, heard)
            case UrgentAnswer(flags):
                change.withdraw_questions()
                reasons = [flag.text for flag in flags]
                raise_alert(change.transaction, urgent_alert(change, reasons, survey, heard))
            case Identified() if survey:
                _note_identified(change, survey)
            case Ended() if survey:
                _finish(change, survey, heard)


def flag_unread(change: LineChange, heard: Message | None, advice: str = _READ_IT) -> None:
    if heard and heard.survey and not heard.writers:
        heard.put_in_doubt(who_wrote(change, words=heard.body).patients)
    task = change.give_task("unread", advice, heard)
    if task and heard and _cannot_wait(change, heard.body):
        change.tell_unless_read(task)


def _cannot_wait(change: LineChange, words: str) -> bool:
    """A word or two count if they name a high-risk medicine, or can be no slip at a question."""
    unprompted = not change.line.survey and has_own_words(words) and not words.isdecimal()
    return may_be_urgent(words) or unprompted or bool(change.script.high_risk.class_of(words))


def opt_out(change: LineChange, source: str, why: ConsentEvent = "opted_out") -> None:
    """Silences the line, for everyone who shares it."""
    line = change.line
    if why == "opted_out" and not line.opted_out:
        pass_on_opt_out(change)
    line.opt_out(why, source, change.now)
    change.withdraw(message for message in line.messages if message.purpose != "emergency")
    for survey in surveys_of(change):
        advance(change, survey, Close(Status.OPTED_OUT))


def heed_other_spelling(change: LineChange) -> None:
    """Takes over an opt-out that format 1 stored under another spelling of this number."""
    line = change.line
    for phone in () if line.opted_out else spellings_of(line.phone)[1:]:
        twin = change.clinic.store.get(Line, phone)
        if twin and twin.opted_out and not line.opted_in_since(twin.consent_history[-1].at):
            opt_out(change, twin.consent_history[-1].source, twin.consent_history[-1].change)


def surveys_of(change: LineChange) -> list[Survey]:
    """Returns the open survey and those that wait."""
    line = change.line
    ids = [*filter(None, [line.survey]), *(waiting.survey for waiting in line.waiting)]
    return list(change.transaction.get_many(Survey, ids).values())


def close_overdue(change: LineChange, at: datetime) -> None:
    line = change.line
    overdue = [w.survey for w in line.waiting if w.closes_at and w.closes_at <= at]
    if (
        (survey := change.survey)
        and (closes := closing_time(survey, change.script))
        and closes <= at
    ):
        overdue.append(survey.id)
    for survey in change.transaction.get_many(Survey, overdue).values():
        expire(change, survey)


def expire(change: LineChange, survey: Survey) -> None:
    """Ends a survey whose time is up. Unsent or not reached must never read as "no response"."""
    if survey.invited_at is None:
        survey.not_sent = survey.not_sent or change.line.why_held(survey.created_at)
    elif invitation_is_unsent(change, survey):
        survey.not_reached = True
    advance(change, survey, Close(Status.UNDELIVERABLE if survey.not_reached else Status.EXPIRED))


def replace_survey(change: LineChange, survey: Survey) -> None:
    """Frees a survey's visit or round, so that its campaign may send another."""
    survey.replaced = True
    change.transaction.put(survey)
    if survey.round_at:
        change.transaction.schedule(jobs.NOTE_SURVEY, survey, change.now)


def offer_again(change: LineChange, patient_id: str) -> None:
    """Lets a campaign ask again a patient whose last survey expired before they began it."""
    latest = change.clinic.store.page(Survey, "patient", (patient_id,), descending=True, limit=1)
    on_line = [survey.id for survey in latest.items if survey.line == change.ref]
    for survey in change.transaction.get_many(Survey, on_line).values():
        if survey.campaign and survey.status is Status.EXPIRED and not survey.has_answers:
            replace_survey(change, survey)
            change.plan_soon()


def invitation_is_unsent(change: LineChange, survey: Survey) -> bool:
    """Tells whether an open survey's invitation still waits for another try."""
    return not survey.delivered and any(
        (message.survey, message.purpose, message.status) == (survey.id, "invitation", "pending")
        for message in change.line.messages
    )


def close_surveys(clinic: Clinic, line_ref: str) -> None:
    change_line_at(clinic, line_ref, lambda change: close_overdue(change, change.now))


def _note_identified(change: LineChange, survey: Survey) -> None:
    if survey.conversation.birth_date is None:
        return
    change.line.note_identified(survey.patient)
    if "whose_death" in change.line.tasks and not survey.conversation.proxy:
        report_news(change, [survey.patient], "is_alive")


def _finish(change: LineChange, survey: Survey, heard: Message | None) -> None:
    line = change.line
    survey.results = survey.current_results(change.script)
    survey.ended_at = change.now
    line.unqueue_survey(survey.id)
    if line.survey == survey.id:
        quiet_until = change.now + gap_between_texts(change.script)
        line.close_survey(
            change.now, expired=survey.status is Status.EXPIRED, quiet_until=quiet_until
        )
        change.withdraw_questions()
    # How it ended decides what the cool-down holds back, and which visits share its result.
    change.plan_soon()
    if survey.status is Status.UNVERIFIED:
        advice = "The year of birth was wrong three times. Check the number and the birth date."
        advice += "" if survey.campaign else " Then send the survey again."
        change.give_task("unverified", advice, heard)
    if reasons := _flags_gravest_first(change, survey):
        # An urgent flag raised its own alert at the moment of the answer.
        alert = Alert(
            id=new_id(change.ref),
            kind="result",
            severity="attention",
            reasons=reasons,
            raised_at=change.now,
            patients=[survey.patient],
            survey=survey.id,
            line=change.ref,
        )
        raise_alert(change.transaction, alert)
        survey.alert = alert.id
    change.transaction.schedule(jobs.REPORT_SURVEY, survey, change.now)


def _flags_gravest_first(change: LineChange, survey: Survey) -> list[str]:
    answered = (section for section in survey.conversation.sections if section.answers)
    found = (
        finding
        for section, result in zip(answered, survey.results, strict=True)
        if result.flags
        for finding in findings(change.script.questionnaire_of(section), result)
        if finding.severity
    )
    return [finding.text for finding in sorted(found, key=lambda finding: finding.order)]
