"""Sends a reply through the engine, and names what came of it as the tables of replies do."""

from functools import cache

from flows.conversation import IDENTITY
from flows.engine import step
from flows.events import Danger, Identified, Moved, OptedOut, Unread
from flows.inputs import Invite, Reply
from flows.script import standard_script
from flows.speaking import Voice
from tests.support.patient import NOW, conversation_for
from tests.support.reading import BORN, find_item


@cache
def standing_at(name, language):
    """A conversation that has been answered up to this question, and its script."""
    questionnaire, item = find_item("meds.q1" if name == IDENTITY else name)
    script = standard_script([questionnaire], "Maple Street Clinic", "202-555-0100")
    queued = conversation_for(
        questionnaire.id, find=lambda _: questionnaire, language=language, birth_date=BORN
    )
    conversation = step(queued, Invite(), NOW, script).conversation
    while name != IDENTITY and conversation.item != item.id:
        reply = Reply("1" if conversation.item else str(BORN.year))
        turn = step(conversation, reply, NOW, script)
        assert Moved() in turn.events, f"{name} is not reached by answering 1"
        conversation = turn.conversation
    return conversation, script


def outcome(name, language, reply):
    conversation, script = standing_at(name, language)
    turn = step(conversation, Reply(reply), NOW, script)
    answers = turn.conversation.sections[0].answers
    # First, so that words of danger or an opt-out which were also stored do not pass.
    if conversation.item in answers:
        return _name_of_answer(answers[conversation.item])
    happened = {type(event) for event in turn.events}
    for event, label in (
        (Identified, "open"),
        (Danger, "urgent"),
        (OptedOut, "stop"),
        (Moved, "back"),
    ):
        if event in happened:
            return label
    is_introduction = script.reader.screen(reply, language=language, first_name="Maria").answerer
    if turn.conversation.misses > conversation.misses or is_introduction:
        return "ask"
    if turn.text is None:
        return repr(turn.events) if turn.events else "ignore"
    text = turn.text
    if Unread in happened:
        # A command that says more is obeyed after the numbers for help.
        text = text.partition("\n")[2]
    return _names_of_texts(name, language).get(text, text)


def _name_of_answer(answer):
    if isinstance(answer, list):
        return ",".join(map(str, answer))
    return "skip" if answer is None else "text" if isinstance(answer, str) else str(answer)


@cache
def _names_of_texts(name, language):
    """The outcomes that show only in what the patient is told."""
    conversation, script = standing_at(name, language)
    voice = Voice(conversation, script)
    translated = {
        Voice(conversation.model_copy(update={"language": other}), script).question(
            introduce=True
        ): other
        for other in script.phrasebook.languages
    }
    return translated | {
        voice.question(introduce=True): "repeat",
        voice.question(voice.wordings("wrong_year")): "wrong",
        voice.say("help_in_survey"): "help",
        voice.say("unread_call"): "help",
        voice.say("later"): "later",
        voice.say("ask_link"): "web",
    }
