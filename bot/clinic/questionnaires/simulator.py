"""A survey played by staff on the real engine. It reaches no phone, and nothing of it is stored."""

from base64 import urlsafe_b64decode, urlsafe_b64encode
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta
from typing import Literal, NamedTuple

from pydantic import BaseModel, Field

from bot.base.errors import NotAllowed
from bot.context import Clinic
from bot.records.patients import Patient
from bot.store import Unreadable
from flows.assessing import Finding, findings, scale_readings
from flows.conversation import Conversation
from flows.engine import step
from flows.events import Danger, OptedOut, Unread, UrgentAnswer
from flows.inputs import Input, Invite, Reply
from flows.medicines import Medicine
from flows.route import result_of, sections_for
from flows.script import Script
from scoring.readings import ScaleReading

_PLACE = "simulation"
_MOST_TEXTS_KEPT = 200
_IN_EARNEST = {
    Danger: "This would raise an urgent alert.",
    UrgentAnswer: "This would raise an urgent alert.",
    OptedOut: "This would stop all texts to the phone.",
    Unread: "This would go to the inbox.",
}


class SimulatedText(BaseModel):
    direction: Literal["in", "out"]
    body: str
    # What a real patient's text would also have set off.
    consequence: str | None = None


class Simulation(BaseModel):
    conversation: Conversation
    texts: list[SimulatedText] = Field(default_factory=list)


class Scores(NamedTuple):
    title: str
    readings: list[ScaleReading]
    findings: list[Finding]


def sample_patient(language: str) -> Patient:
    return Patient(
        id="sample",
        first_name="Maria",
        last_name="",
        phone="+12025550100",
        consent=True,
        birth_date=date(1958, 3, 14),
        language=language,
        medications=[Medicine(name="metformin"), Medicine(name="lisinopril")],
    )


def start_simulation(
    clinic: Clinic, questionnaires: Sequence[str], patient: Patient, medicine: str | None = None
) -> Simulation:
    conversation = Conversation(
        sections=sections_for(questionnaires, clinic.library.find),
        first_name=patient.first_name,
        birth_date=patient.birth_date,
        language=patient.language,
        medicines=patient.medications,
        subject=medicine,
        link=f"{clinic.settings.url}/s/example",
    )
    return play(clinic, Simulation(conversation=conversation), Invite())


def play(clinic: Clinic, simulation: Simulation, happened: Input) -> Simulation:
    turn = step(simulation.conversation, happened, clinic.now(), _script(clinic))
    texts = list(simulation.texts)
    if isinstance(happened, Reply):
        kinds = {type(event) for event in turn.events}
        consequence = next((words for kind, words in _IN_EARNEST.items() if kind in kinds), None)
        texts.append(SimulatedText(direction="in", body=happened.text, consequence=consequence))
    if turn.text:
        texts.append(SimulatedText(direction="out", body=turn.text))
    return Simulation(conversation=turn.conversation, texts=texts[-_MOST_TEXTS_KEPT:])


def scores_of(clinic: Clinic, simulation: Simulation) -> list[Scores]:
    script, conversation, scores = _script(clinic), simulation.conversation, []
    for section in conversation.sections:
        if section.answers:
            asked = script.questionnaire_of(section)
            result = result_of(conversation, section, script)
            title = asked.title_of(section.part)
            scores.append(Scores(title, scale_readings(asked, result), findings(asked, result)))
    return scores


def seal_simulation(clinic: Clinic, simulation: Simulation) -> str:
    """For the page to carry from one reply to the next."""
    sealed = clinic.store.sealer.seal(simulation.model_dump_json().encode(), _PLACE)
    return urlsafe_b64encode(sealed).decode()


def open_simulation(clinic: Clinic, sealed: str) -> Simulation:
    try:
        content = clinic.store.sealer.open(urlsafe_b64decode(sealed), _PLACE)
        simulation = Simulation.model_validate_json(content)
    except (ValueError, Unreadable):
        raise NotAllowed("That test could not be carried on, so here is a new one.") from None
    for section in simulation.conversation.sections:
        if clinic.library.find(section.questionnaire).version != section.version:
            raise NotAllowed("The questionnaire has changed, so the test has started again.")
    return simulation


def _script(clinic: Clinic) -> Script:
    """Staff answer faster than anyone reads, and their versions are pinned nowhere."""
    return replace(
        clinic.library.script(),
        questionnaire_of=lambda section: clinic.library.find(section.questionnaire),
        min_reply=timedelta(),
    )
