"""Makes a campaign's survey, and notes it on its visit or round."""

from collections.abc import Sequence

from bot.context import Clinic
from bot.planning.agendas import Agenda
from bot.planning.patient_state import PatientState
from bot.planning.planned_texts import is_for
from bot.planning.plans import Step, interruptions, last_round, note_of
from bot.records import jobs
from bot.records.appointments import Appointment
from bot.records.patients import Patient
from bot.records.reasons import Reason
from bot.records.surveys import Survey
from bot.store.transaction import Transaction
from bot.texting.event_handlers import expire
from bot.texting.line_change import LineChange
from bot.texting.staff_requests import new_survey, pin_questionnaires


def make_survey(change: LineChange, state: PatientState, step: Step) -> Survey:
    """Adds the survey that a step calls for to the change and to the state."""
    campaign, patient, visit = step.campaign, state.patient, step.visit
    sections = pin_questionnaires(change.clinic, step.questionnaires or campaign.questionnaires)
    survey = new_survey(
        change, patient, sections, mode=campaign.mode, medicine=campaign.medicine, visit=visit
    )
    survey.campaign = campaign.id
    if visit:
        survey.interruptions = interruptions(visit, patient)
    else:
        open_until = change.now + change.settings.survey_open_for
        survey.round_at = step.span.ideal
        survey.closes_at = min(step.closes_at or open_until, open_until)
    state.surveys[survey.id] = survey
    change.transaction.schedule(jobs.NOTE_SURVEY, survey, change.now)
    return survey


def record_missed(change: LineChange, state: PatientState, steps: Sequence[Step]) -> None:
    """Leaves a survey that says "Not sent", and why, for each that never had its turn."""
    for text in change.line.planned:
        if text.patient != state.patient.id or not text.until or text.until >= change.now:
            continue
        missed = (step for step in steps if step.reason is Reason.TOO_LATE and is_for(text, step))
        if step := next(missed, None):
            survey = make_survey(change, state, step)
            survey.not_sent = change.timetable.why_missed(text)
            expire(change, survey)


def note_survey(clinic: Clinic, survey_id: str) -> None:
    """Notes a survey on its visit or in its patient's agenda, which are in other shards."""
    store = clinic.store
    survey = store.get(Survey, survey_id)
    if survey is None or survey.campaign is None:
        return
    campaign_id = survey.campaign

    def work(transaction: Transaction) -> None:
        visit = transaction.get(Appointment, survey.appointment) if survey.appointment else None
        patient = store.get(Patient, survey.patient)
        if patient is None or patient.erasing:
            return
        if visit and all(note.id != survey.id for note in visit.surveys):
            visit.surveys.append(note_of(survey))
            transaction.put(visit)
        elif survey.round_at:
            agenda = transaction.get(Agenda, patient.id) or Agenda(id=patient.id)
            surveys = store.each(Survey, "patient", (patient.id,))
            if at := last_round(agenda, surveys, campaign_id):
                agenda.rounds[campaign_id] = at
            else:
                agenda.rounds.pop(campaign_id, None)
            transaction.put(agenda)

    store.change(work)
