"""The texts that one patient would get, and their segments."""

from collections.abc import Sequence
from datetime import datetime
from zoneinfo import ZoneInfo

from bot.context import Clinic
from bot.records.campaigns import CampaignDetails
from bot.records.lines import Line
from bot.records.patients import Patient
from bot.records.surveys import SURVEY_ID_LENGTH
from bot.texting.staff_requests import link_token
from flows.conversation import Conversation
from flows.rehearsal import rehearse
from flows.segments import count_segments
from flows.visits import reminder_text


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
    local = starts_at.astimezone(ZoneInfo(patient.timezone or clinic.profile.timezone))
    phrasebook = clinic.library.script().phrasebook
    return reminder_text(
        patient.first_name, local, _language(patient, line), phrasebook, unfinished=False
    )


def cost_of(clinic: Clinic, segments: int) -> float:
    return round(segments * clinic.settings.segment_price, 4)


def _language(patient: Patient, line: Line | None) -> str:
    return line.language_of(patient) if line else patient.language
