"""Decides and sends the texts that we start: invitations, nudges, reminders and staff's texts.

Each is decided from the patient, visit and campaign as they are in the change that sends it.
"""

from contextlib import suppress
from typing import NamedTuple

from bot.context import Clinic
from bot.planning.budgets import set_aside
from bot.planning.campaign_surveys import make_survey
from bot.planning.corrections import amend_survey
from bot.planning.costs import survey_segments, survey_texts
from bot.planning.patient_state import PatientState, active_campaigns
from bot.planning.planned_texts import is_for, note_plan
from bot.planning.planner import Review, review
from bot.planning.plans import Step, plan
from bot.planning.visit_texts import put_in_words, write_changes, write_queued, write_reminder
from bot.records.appointments import Appointment
from bot.records.campaigns import Campaign
from bot.records.lines import PlannedText, Waiting
from bot.records.messages import ASKING, Message
from bot.records.patients import Patient
from bot.records.reminders import Reminder
from bot.records.surveys import Survey
from bot.store.records import stamp
from bot.texting.event_handlers import advance, close_overdue, expire
from bot.texting.line_change import LineChange, change_line_at
from bot.texting.outbox import Outgoing, hand_over, post
from bot.texting.timetable import Start
from flows.conversation import Status
from flows.events import Say
from flows.inputs import Close, Invite, Nudge, Uninvite
from flows.speaking import Speaker

_NEED_CONSENT = (*ASKING, "reminder", "manual")


class OverTheRate(Exception):
    """Another worker took this moment's share of PREVISIT_SEND_RATE. Nothing was changed."""


class _OverBudget(Exception):
    """The campaign has just stopped, so the line is decided again."""


class _Charge(NamedTuple):
    campaign: Campaign
    # The same for each attempt at one text, which is so charged once.
    key: str
    segments: int


class _Decision(NamedTuple):
    message: Message
    charge: _Charge | None = None


def start_text(clinic: Clinic, line_ref: str) -> None:
    """Sends the most pressing text that a line has due, if it is still wanted."""
    paced = False

    def take(change: LineChange) -> Outgoing | None:
        nonlocal paced
        decision = _decide(change)
        if decision is None:
            return None
        segments = change.channel.segments(decision.message.body)
        if not paced and clinic.store.meters.pace(segments, clinic.settings.send_rate, change.now):
            raise OverTheRate
        paced = True
        # Last, since the budget is in another shard and is not undone with this change.
        if decision.charge and not set_aside(clinic, *decision.charge):
            raise _OverBudget
        return hand_over(change, decision.message)

    while True:
        with suppress(_OverBudget):
            if outgoing := change_line_at(clinic, line_ref, take):
                post(clinic, line_ref, outgoing)
            return


def add_reminder(
    change: LineChange, patient: Patient, visit: Appointment, campaign_id: str | None
) -> Reminder:
    """Queues a visit's reminder on the line, in place of any that it had."""
    zone = change.profile.timezone
    return change.line.add_reminder(Reminder.of(visit, patient, zone, change.now, campaign_id))


def _decide(change: LineChange) -> _Decision | None:
    """Reviews whom the next text is for, until what is due has been looked at."""
    close_overdue(change, change.now)
    change.line.drop_reminders(lambda reminder: reminder.starts_at <= change.now)
    reviews: dict[str, Review | None] = {}
    checked: set[str | None] = set()
    while start := change.timetable.due():
        what = start.what
        if isinstance(what, Message) and not (what.patient and what.purpose in _NEED_CONSENT):
            return _release(change, what)
        assert what.patient
        if what.campaign not in checked:
            checked.add(what.campaign)
            if _refresh_campaign(change, what.campaign):
                reviews.clear()
        if what.patient not in reviews:
            reviews[what.patient] = review(change, what.patient)
            continue
        reviewed = reviews[what.patient]
        assert reviewed, "A review leaves nothing due for somebody who is not on the line"
        return _compose(change, start, reviewed)
    return None


def _refresh_campaign(change: LineChange, campaign_id: str | None) -> bool:
    """Drops the cached campaigns, and says so, if this one's change is not announced yet."""
    clinic = change.clinic
    stored = clinic.store.get(Campaign, campaign_id) if campaign_id else None
    if stored is None:
        return False
    cached = [each for each in active_campaigns(clinic, change) if each.id == campaign_id]
    if is_stale := cached != ([stored] if stored.status == "active" else []):
        clinic.store.expire_caches()
        change.cache_version = None
    return is_stale


def _compose(change: LineChange, start: Start, reviewed: Review) -> _Decision | None:
    state = reviewed.state
    match start.what:
        case Message() as message:
            if decision := _release(change, message):
                if message.purpose == "reminder":
                    put_in_words(change, state, message)
                else:
                    message.body = _in_present_words(change, state, message)
            return decision
        case PlannedText(kind="change"):
            decision = _Decision(write_changes(change, state, reviewed.steps))
        case PlannedText() as text:
            due = [s for s in reviewed.steps if s.at and s.at <= change.now and not s.on_line]
            if text.kind == "survey":
                # In the plan's order, since a later one leaves out what an earlier one asks.
                decision = _send_survey(change, state, next(s for s in due if s.kind == "survey"))
            else:
                decision = _send_reminder(change, state, next(s for s in due if is_for(text, s)))
        case Reminder() as reminder:
            decision = _Decision(write_queued(change, state, reminder))
        case Waiting() as waiting:
            decision = _send_waiting(change, state, waiting)
        case Survey() as survey:
            decision = _Decision(_speak(change, survey, Nudge()))
    if decision:
        decision.message.window = state.zone
        change.line.note_start(state.patient.id, change.now)
        note_plan(change.line, state, plan(state, change.now))
    return decision


def _release(change: LineChange, message: Message) -> _Decision | None:
    """Lets go a text that has waited: a retry, a late answer, or one that staff wrote."""
    if change.line.may_carry(message) and (change.survey or message.purpose not in ASKING):
        return _Decision(message)
    change.withdraw([message])
    return None


def _in_present_words(change: LineChange, state: PatientState, message: Message) -> str:
    """Returns the body for another try at a text, since its facts may have been corrected."""
    survey = change.survey
    if survey and message.purpose == "nudge":
        speaker = Speaker(survey.conversation, change.script)
        return speaker.question(speaker.nudges())
    if survey and message.purpose == "invitation" and survey.status is Status.INVITED:
        campaign = state.campaign(survey.campaign)
        advance(change, survey, Uninvite(campaign.mode if campaign else survey.conversation.mode))
        amend_survey(change, survey, state.patient)
        return _say(change, survey, Invite()).text
    return message.body


def _send_survey(change: LineChange, state: PatientState, step: Step) -> _Decision | None:
    if ignored := change.survey:
        # The timetable gives a survey its turn on a busy phone only if the other is to give way.
        expire(change, ignored)
        return None
    campaign, patient = step.campaign, state.patient
    subject = step.visit.id if step.visit else stamp(step.span.ideal)
    earlier = sum(survey.campaign == campaign.id for survey in state.surveys.values())
    survey = make_survey(change, state, step)
    survey.reserved_segments = survey_segments(
        survey_texts(change.clinic, campaign, patient, change.line, step.questionnaires)
    )
    amend_survey(change, survey, patient)
    key = f"survey:{earlier}:{subject}:{patient.id}"
    return _Decision(_invite(change, survey), _Charge(campaign, key, survey.reserved_segments))


def _send_waiting(change: LineChange, state: PatientState, waiting: Waiting) -> _Decision | None:
    survey = state.surveys.get(waiting.survey)
    if survey is None:
        change.line.unqueue_survey(waiting.survey)
    elif survey.campaign and change.line.unreachable:
        advance(change, survey, Close(Status.UNDELIVERABLE))
    else:
        return _Decision(_invite(change, survey))
    return None


def _invite(change: LineChange, survey: Survey) -> Message:
    change.line.open_survey(survey.id)
    survey.invited_at = change.now
    survey.closes_at = survey.closes_at or change.now + change.settings.survey_open_for
    return _speak(change, survey, Invite())


def _speak(change: LineChange, survey: Survey, happened: Invite | Nudge) -> Message:
    say = _say(change, survey, happened)
    return change.write(say.text, say.purpose, survey)


def _say(change: LineChange, survey: Survey, happened: Invite | Nudge) -> Say:
    (say,) = (event for event in advance(change, survey, happened) if isinstance(event, Say))
    return say


def _send_reminder(change: LineChange, state: PatientState, step: Step) -> _Decision | None:
    visit = step.visit
    assert visit
    message = write_reminder(change, state, [step, *step.also])
    key = f"{stamp(visit.starts_at)}:{visit.withdrawals}:{visit.id}"
    return _Decision(message, _Charge(step.campaign, key, change.channel.segments(message.body)))
