"""The way through a survey's questions, given the answers so far."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from flows.assessing import assess
from flows.conversation import Conversation, Section
from flows.errors import Refused
from flows.questionnaire import Questionnaire
from flows.script import Script
from scoring.items import Item
from scoring.results import Result


class Stop(NamedTuple):
    section: int
    item: str


def sections_for(names: Sequence[str], find: Callable[[str], Questionnaire]) -> list[Section]:
    """Pins names such as `meds` or `rand36:mental_health` to the versions that `find` gives."""
    sections: list[Section] = []
    for name in names:
        questionnaire_id, colon, part = name.partition(":")
        questionnaire = find(questionnaire_id)
        if colon and part not in questionnaire.parts:
            parts = ", ".join(questionnaire.parts) or "none"
            raise Refused(f"{questionnaire_id} has no part '{part}'. Its parts: {parts}.")
        section = Section(
            questionnaire=questionnaire.id, version=questionnaire.version, part=part or None
        )
        for earlier in sections:
            if earlier.questionnaire == section.questionnaire and (
                earlier.part in (None, section.part) or section.part is None
            ):
                raise Refused(f"{name} would ask again what {earlier.name} asks.")
        sections.append(section)
    if not sections:
        raise Refused("A survey needs at least one questionnaire.")
    return sections


def open_item(conversation: Conversation, script: Script) -> tuple[Questionnaire, Item]:
    if conversation.item is None:
        raise ValueError("No question is open")
    questionnaire = script.questionnaire_of(conversation.sections[conversation.section])
    return questionnaire, questionnaire.item(conversation.item)


def next_stop(conversation: Conversation, script: Script) -> Stop | None:
    """The first question on the route that is neither answered nor skipped."""
    for number in range(conversation.section, len(conversation.sections)):
        section = conversation.sections[number]
        for item in script.questionnaire_of(section).asked_items(section.part, section.answers):
            if item.id not in section.answers:
                return Stop(number, item.id)
    return None


def previous_stop(conversation: Conversation) -> Stop | None:
    """Answers are kept in the order given, and going back removes them, so it is the last."""
    for number in range(conversation.section, -1, -1):
        if answers := conversation.sections[number].answers:
            return Stop(number, next(reversed(answers)))
    return None


def progress(conversation: Conversation, script: Script) -> tuple[int, int]:
    """The open question's number, and how many there can be. Follow-ups are not counted."""
    position = total = 0
    for number, section in enumerate(conversation.sections):
        for item in script.questionnaire_of(section).longest_route(section.part, section.answers):
            total += not item.follow_up
            if number == conversation.section and item.id == conversation.item:
                position = total
    return max(position, 1), max(total, 1)


def result_of(conversation: Conversation, section: Section, script: Script) -> Result:
    """Scores a section as far as its answers allow."""
    return assess(
        script.questionnaire_of(section),
        section.part,
        section.answers,
        language=conversation.language,
        medicines=conversation.medicines,
        subject=conversation.subject,
        high_risk=script.high_risk,
    )
