"""A survey that is kept nowhere and sent to nobody: for the terminal, previews and simulators."""

from collections.abc import Iterator
from datetime import datetime

from flows.conversation import Conversation
from flows.engine import step
from flows.events import Say
from flows.inputs import Invite, Reply
from flows.moves import Moves
from flows.route import open_item
from flows.script import Script
from scoring.conditions import Answer
from scoring.items import Item


def rehearse(conversation: Conversation, now: datetime, script: Script) -> Iterator[str]:
    """The texts that a patient gets who makes no slip and takes the longest way."""
    turn = step(conversation, Invite(), now, script)
    yield turn.text or ""
    if conversation.mode == "link":
        return
    birth_date = conversation.birth_date
    turn = step(turn.conversation, Reply(str(birth_date.year) if birth_date else "1"), now, script)
    yield turn.text or ""
    state = turn.conversation
    while state.status.is_open and state.item:
        questionnaire, item = open_item(state, script)
        section = state.sections[state.section]
        answer = max(
            _possible_answers(item),
            key=lambda a: len(
                questionnaire.longest_route(section.part, section.answers | {item.id: a})
            ),
        )
        moves = Moves(state, now, script)
        moves.record(answer, watch_for_urgency=False)
        yield from (event.text for event in moves.events if isinstance(event, Say))


def _possible_answers(item: Item) -> list[Answer]:
    positions = range(1, len(item.options) + 1)
    if item.kind == "choice":
        return list(positions)
    if item.kind == "choices":
        together = [p for p in positions if not item.options[p - 1].exclusive]
        return [*([together] if together else []), *([position] for position in positions)]
    if item.kind == "number":
        return [bound for bound in (item.maximum, item.minimum) if bound is not None] or [1]
    return ["..."]
