"""The texts that one patient would get, and their segments."""

from collections.abc import Sequence
from datetime import datetime

from bot.context import Clinic
from bot.planning.patient_state import PatientState
from bot.planning.plans import Step
from bot.records.campaigns import CampaignDetails
from bot.records.lines import Line
from bot.records.patients import Patient
from bot.records.surveys import SURVEY_ID_LENGTH
from bot.texting.staff_requests import link_token
from flows.conversation import Conversation
from flows.rehearsal import rehearse
from flows.segments import count_segments
from flows.visits import Slot, reminder_text, slot_of


def survey_texts(
    clinic: Clinic,
    campaign: CampaignDetails,
    patient: Patient,
    line: Line | None = None,
    questionnaires: Sequence[str] = (),
) -> list[str]:
    """By the longest way through, with no slips and no nudges."""
    conversation = Conversation(
        sections=clinic.library.pin(questionnaires or campaign.questionnaires),
        first_name=patient.called,
        proxy=patient.proxy(clinic.now()),
        birth_date=patient.birth_date,
        language=_language(patient, line),
        medicines=patient.medications,
        subject=campaign.medicine,
        mode=campaign.mode,
        link=f"{clinic.settings.url}/s/{link_token(clinic, '0' * SURVEY_ID_LENGTH)}",
    )
    return list(rehearse(conversation, clinic.now(), clinic.library.script()))


def survey_segments(texts: Sequence[str]) -> int:
    """Each text but the last gets a reply, and replies are billed too."""
    return sum(map(count_segments, texts)) + len(texts) - 1


def visit_reminder(clinic: Clinic, patient: Patient, line: Line | None, starts_at: datetime) -> str:
    """Returns the reminder of a lone visit in person."""
    zone = clinic.profile.timezone
    slot = slot_of(starts_at, "in_person", patient.timezone or zone, zone)
    return _reminder(clinic, patient, line, [slot])


def reminder_segments(clinic: Clinic, state: PatientState, step: Step) -> int:
    """Counts the text of a reminder's step, with all the visits that it covers."""
    slots = [state.slot(each.visit) for each in (step, *step.also) if each.visit]
    return count_segments(_reminder(clinic, state.patient, state.line, slots))


def cost_of(clinic: Clinic, segments: int) -> float:
    return round(segments * clinic.settings.segment_price, 4)


def _reminder(clinic: Clinic, patient: Patient, line: Line | None, slots: Sequence[Slot]) -> str:
    phrasebook, proxy = clinic.library.script().phrasebook, patient.proxy(clinic.now())
    language = _language(patient, line)
    return reminder_text(patient.called, slots, language, phrasebook, unfinished=False, proxy=proxy)


def _language(patient: Patient, line: Line | None) -> str:
    return line.language_of(patient) if line else patient.language
