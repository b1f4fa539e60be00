"""Brings what is under way on a line in step with the patient, visits and campaigns of now."""

from contextlib import suppress
from datetime import datetime
from zoneinfo import ZoneInfo

from bot.base.errors import Invalid
from bot.planning.cool_downs import asked_so_far, free_from
from bot.planning.patient_state import PatientState
from bot.planning.plans import interruptions
from bot.planning.reminder_corrections import correct_reminders
from bot.records import jobs
from bot.records.appointments import Appointment
from bot.records.campaigns import Campaign
from bot.records.contact import objection, reach
from bot.records.messages import TO_STAFF, Message
from bot.records.patients import Patient
from bot.records.reasons import Reason
from bot.records.send_times import before_visit
from bot.records.surveys import Survey
from bot.records.tasks import Task
from bot.store.records import new_id
from bot.texting.event_handlers import advance, invitation_is_unsent, replace_survey, surveys_of
from bot.texting.line_change import LineChange
from bot.texting.staff_requests import pin_questionnaires
from flows.conversation import Status
from flows.inputs import Amend, Close, SwapQuestions

_NEVER_WITHDRAWN = ("emergency", "opt_out", "help", "condolence", *TO_STAFF)
_MAY_PASS = (Reason.NO_CONSENT, Reason.NO_CAREGIVER_CONSENT, Reason.DECEASED)


def correct_line(change: LineChange, state: PatientState) -> None:
    """Ends, drops or updates each survey, reminder and unsent text of one patient."""
    patient = state.patient
    surveys = [survey for survey in state.surveys.values() if survey.line == change.ref]
    for survey in surveys:
        _complete_notes(change, state, survey)
    if reason := objection(reach(patient, change.line)):
        if reason is Reason.OTHER_PHONE:
            _leave_former_phone(change, surveys)
        withdraw_patient(change, patient.id, reason)
        return
    for survey in surveys:
        if not survey.status.has_ended:
            _correct_survey(change, state, survey)
        elif _was_locked_out_wrongly(survey, patient):
            replace_survey(change, survey)
    correct_reminders(change, state, lambda r: _is_wanted(change, state, r.campaign, r.appointment))
    for message in _unsettled(change, patient.id):
        message.window = message.window and state.zone


def withdraw_patient(change: LineChange, patient_id: str, reason: Reason) -> None:
    """Ends all that a line holds for a patient who may not be texted there."""
    opted_out = reason in (Reason.OPTED_OUT, Reason.OPT_OUT_IN_DOUBT)
    for survey in surveys_of(change):
        if survey.patient != patient_id:
            continue
        is_refused = reason is not Reason.ERASED and invitation_is_unsent(change, survey)
        if survey.invited_at is None or is_refused or reason is Reason.OTHER_PHONE:
            replace_survey(change, survey)
        advance(change, survey, Close(Status.OPTED_OUT if opted_out else Status.CANCELLED))
        if reason is Reason.ERASED:
            # Nobody is to be sent a summary of what is being erased.
            change.transaction.schedule(jobs.REPORT_SURVEY, survey, None)
    # A reminder that has gone must not go again after a START or new consent.
    may_return = opted_out or reason in _MAY_PASS
    change.line.drop_reminders(lambda r: r.patient == patient_id and not (may_return and r.sent_at))
    change.withdraw(m for m in _unsettled(change, patient_id) if m.purpose not in _NEVER_WITHDRAWN)


def amend_survey(change: LineChange, survey: Survey, patient: Patient) -> None:
    """Gives a survey the patient's name, birth date, language and medicines as they are now."""
    language = change.line.language_of(patient)
    record = Amend(
        patient.called, patient.birth_date, language, patient.medications, patient.proxy(change.now)
    )
    advance(change, survey, record)


def _leave_former_phone(change: LineChange, surveys: list[Survey]) -> None:
    """Has each unfinished survey sent again: a round by its campaign, any other by staff."""
    for survey in surveys:
        if survey.round_at and not survey.replaced and survey.status is not Status.COMPLETED:
            replace_survey(change, survey)
        elif not (survey.campaign or survey.status.has_ended):
            task = Task(
                id=new_id(change.ref),
                kind="failed_send",
                advice="A survey was cancelled because the phone number changed. Send it again.",
                raised_at=change.now,
                patients=[survey.patient],
            )
            change.transaction.add(task)


def _complete_notes(change: LineChange, state: PatientState, survey: Survey) -> None:
    """Ties a survey of format 1 to its round or visit."""
    if not survey.campaign or survey.status.has_ended:
        return
    visit, handover = state.visit(survey.appointment), state.agenda.handover
    if visit and survey.id not in visit.survey_ids:
        change.transaction.schedule(jobs.NOTE_SURVEY, survey, change.now)
    elif not (survey.appointment or survey.round_at):
        cut_short = handover.round_at if handover and handover.campaign == survey.campaign else None
        if round_at := cut_short or state.agenda.rounds.get(survey.campaign):
            survey.round_at = round_at
            change.transaction.put(survey)
            change.transaction.schedule(jobs.NOTE_SURVEY, survey, change.now)


def _was_locked_out_wrongly(survey: Survey, patient: Patient) -> bool:
    is_locked = survey.status is Status.UNVERIFIED and not survey.replaced
    return is_locked and survey.conversation.birth_date != patient.birth_date


def _correct_survey(change: LineChange, state: PatientState, survey: Survey) -> None:
    visit = state.visit(survey.appointment)
    lost_its_visit = bool(survey.appointment) and not (visit and visit.status == "booked")
    is_unsent = survey.invited_at is None or invitation_is_unsent(change, survey)
    if lost_its_visit and not is_unsent and (other := _visit_that_stands(change, state, survey)):
        _move_survey(change, state, survey, other)
        visit, lost_its_visit = other, False
    is_wanted = _is_wanted(change, state, survey.campaign, survey.appointment)
    later = _later_time(state, survey)
    if lost_its_visit or (is_unsent and (later or not is_wanted)):
        if is_unsent:
            replace_survey(change, survey)
        if is_unsent and survey.invited_at:
            change.line.forget_start(survey.patient, survey.invited_at)
        advance(change, survey, Close(Status.CANCELLED))
        return
    in_doubt = reach(state.patient, change.line, automatic=True) is Reason.DEATH_IN_DOUBT
    survey.timezone, survey.nudges_held = state.zone, in_doubt or not is_wanted
    survey.clinician = (visit and visit.clinician) or state.patient.clinician
    if visit:
        if visit.starts_at != survey.visit_at:
            survey.due_again_at = later
        survey.visit_at = survey.closes_at = visit.starts_at
    amend_survey(change, survey, state.patient)
    if survey.nudges_held:
        change.withdraw(m for m in _unsettled(change, survey.patient) if m.purpose == "nudge")
    _follow_questionnaires(change, state, survey)
    for waiting in change.line.waiting:
        if waiting.survey == survey.id:
            changes = {"timezone": survey.timezone, "closes_at": survey.closes_at}
            change.line.queue_survey(waiting.model_copy(update=changes))


def _visit_that_stands(
    change: LineChange, state: PatientState, survey: Survey
) -> Appointment | None:
    """Returns the first other visit on the day of a survey's own that it could as well be for."""
    if survey.visit_at is None:
        return None
    zone = ZoneInfo(state.clinic_zone)
    campaign = change.clinic.store.get(Campaign, survey.campaign) if survey.campaign else None
    served = {
        other.appointment
        for other in state.surveys.values()
        if other.campaign == survey.campaign and other.status is Status.COMPLETED
    }
    for visit in state.visits:
        if (
            visit.status == "booked"
            and visit.starts_at > state.now
            and visit.starts_at.astimezone(zone).date() == survey.visit_at.astimezone(zone).date()
            and visit.id not in served
            and (campaign is None or campaign.covers_visit(visit, state.patient))
        ):
            return visit
    return None


def _move_survey(
    change: LineChange, state: PatientState, survey: Survey, visit: Appointment
) -> None:
    def forget(former: Appointment) -> None:
        former.surveys = [note for note in former.surveys if note.id != survey.id]

    if survey.campaign and survey.appointment:
        # In another shard. Should this change fail, the next review notes the survey there again.
        change.clinic.store.update(Appointment, survey.appointment, forget)
        change.transaction.schedule(jobs.NOTE_SURVEY, survey, change.now)
    survey.appointment, survey.visit_at = visit.id, visit.starts_at
    survey.interruptions = interruptions(visit, state.patient)


def _follow_questionnaires(change: LineChange, state: PatientState, survey: Survey) -> None:
    """Gives a survey that has not begun what its campaign asks now, even during a pause.

    If all of that is cooling down, the survey ends.
    """
    if not survey.campaign or survey.status is Status.IN_PROGRESS:
        return
    campaign = state.campaign(survey.campaign) or change.clinic.store.get(Campaign, survey.campaign)
    if not (campaign and _covers(campaign, state, survey.appointment)):
        return
    names = [section.name for section in survey.conversation.sections]
    own = (survey.campaign, survey.appointment)
    others = (asked for asked in asked_so_far(state) if (asked.campaign, asked.appointment) != own)
    ends = free_from(campaign, others)
    # Unless an edit took something away, what was left out for its cool-down stays out.
    is_cut = not set(names) <= set(campaign.questionnaires)
    at = state.now if is_cut else survey.round_at or survey.invited_at or state.now
    wanted = [name for name in campaign.questionnaires if name in names or ends.get(name, at) <= at]
    if not wanted:
        replace_survey(change, survey)
        advance(change, survey, Close(Status.CANCELLED))
    elif (wanted, campaign.medicine) != (names, survey.conversation.subject):
        # A campaign that is not active may name a part that is gone.
        with suppress(Invalid):
            sections = pin_questionnaires(change.clinic, wanted)
            advance(change, survey, SwapQuestions(sections, campaign.medicine))


def _later_time(state: PatientState, survey: Survey) -> datetime | None:
    """Returns a survey's new time, if its visit has moved and that time is still to come."""
    visit, campaign = state.visit(survey.appointment), state.campaign(survey.campaign)
    if not (visit and campaign and survey.visit_at) or visit.starts_at == survey.visit_at:
        return None
    ideal = before_visit(visit.starts_at, campaign.survey_before, state.zone).ideal
    was_put_off = visit.starts_at > survey.visit_at or survey.due_again_at
    return ideal if was_put_off and ideal > state.now else None


def _is_wanted(
    change: LineChange, state: PatientState, campaign_id: str | None, visit_id: str | None
) -> bool:
    """Tells whether the campaign behind a text, if there is one, still asks this patient."""
    if reach(state.patient, change.line, automatic=True) is Reason.DEATH_IN_DOUBT and campaign_id:
        return False
    if campaign := state.campaign(campaign_id):
        return _covers(campaign, state, visit_id)
    return campaign_id is None or not change.clinic.store.has(Campaign, campaign_id)


def _covers(campaign: Campaign, state: PatientState, visit_id: str | None) -> bool:
    if visit := state.visit(visit_id):
        return campaign.covers_visit(visit, state.patient)
    return campaign.covers_patient(state.patient)


def _unsettled(change: LineChange, patient_id: str) -> list[Message]:
    return [m for m in change.line.messages if m.due_at and m.patient == patient_id]
