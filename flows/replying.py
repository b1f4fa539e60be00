"""What a text from the patient does to an open survey."""

from collections.abc import Sequence
from dataclasses import replace

from flows.conversation import Conversation, Status
from flows.events import Unread
from flows.inputs import Reply
from flows.moves import Moves
from flows.reading import Question, Screening
from flows.reading.small_talk import (
    Reading,
    adds_news,
    has_own_words,
    is_courtesy,
    is_farewell,
    may_be_urgent,
    opens_like_a_signature,
    says_more_than,
)
from flows.rendering import question_for_reading
from flows.route import open_item
from flows.safety import safety_events
from flows.script import Script
from scoring.conditions import Answer


def screen(
    text: str,
    conversation: Conversation,
    script: Script,
    names: Sequence[str] = (),
    on_file: Sequence[str] = (),
) -> Screening:
    return script.reader.screen(
        text,
        language=conversation.language,
        first_name=conversation.first_name,
        question=_open_question(conversation, script),
        names=names,
        on_file=on_file,
    )


def screen_as(name: str, text: str, conversation: Conversation, script: Script) -> Screening:
    """Screens a text as if we had asked for `name`, and not for the patient."""
    return screen(text, conversation.model_copy(update={"first_name": name}), script)


def is_worth_reading(answer: Answer) -> bool:
    """Tells whether an answer is a sentence of free text, which no rule can judge."""
    return isinstance(answer, str) and may_be_urgent(answer) and has_own_words(answer)


def take_reply(moves: Moves, reply: Reply) -> None:
    conversation, script = moves.conversation, moves.script
    screening = reply.screening or screen(reply.text, conversation, script)
    text, name = reply.text, conversation.first_name
    if screening.answerer:
        moves.change_hands(screening.answerer)
    if events := safety_events(screening, conversation.language, script.phrasebook, text, name):
        moves.events += events
        conversation.active_at = moves.now
        if screening.opt_out:
            moves.end(Status.OPTED_OUT)
        else:
            conversation.paused = True
        return
    if screening.automatic and not says_more_than("automatic", text):
        return
    moves.late = reply.sent_at is not None
    if reply.sent_at and conversation.opened_at and reply.sent_at < conversation.opened_at:
        # Meant for an earlier question. The open one has been put since, so ask nothing.
        _leave_unread(moves, reply)
        if moves.with_numbers:
            moves.tell("unread_call")
        return
    conversation.active_at = moves.now
    if screening.answerer:
        text = screening.answerer.rest
        if not (reply.pictures or _says_something(text, name)):
            _welcome(moves, reply)
            return
        reply, screening = replace(reply, text=text), screen(text, conversation, script)
        if _is_news(moves, text, screening):
            moves.leave_unread(with_numbers=True)
    if (screening.command or screening.switch_to) and says_more_than("request", text, name):
        moves.leave_unread(with_numbers=True)
    if not _obey(moves, screening):
        _answer(moves, reply, screening)


def _says_something(text: str, name: str) -> bool:
    return any(map(str.isalnum, text)) and not is_courtesy(text, name)


def _is_news(moves: Moves, rest: str, screening: Screening) -> bool:
    """Tells whether the words beside an introduction are more than a year, option or command."""
    conversation, script = moves.conversation, moves.script
    name, question = conversation.first_name, _open_question(conversation, script)
    if screening.command or screening.switch_to:
        return adds_news("request", rest, name)
    if question is None:
        return adds_news("year" if conversation.birth_date else "request", rest, name)
    language = open_item(conversation, script)[0].language_for(conversation.language)
    is_option = (
        question.kind != "text" and script.reader.answer(rest, question, language) is not None
    )
    return not is_option and any(map(str.isalpha, rest)) and has_own_words(rest)


def _welcome(moves: Moves, reply: Reply) -> None:
    """Answers one who has only said who they are."""
    if moves.conversation.paused:
        _stay_paused(moves, reply)
    else:
        moves.ask(moves.speaker.wordings("welcome"))


def _obey(moves: Moves, screening: Screening) -> bool:
    """Carries out a command that needs no question in view. False if there is none."""
    conversation = moves.conversation
    by_text = conversation.mode == "text"
    if screening.switch_to and screening.switch_to in moves.script.phrasebook.languages:
        conversation.language = screening.switch_to
        moves.ask(introduce=True)
    elif screening.command == "help" and moves.with_numbers:
        moves.tell("unread_call")
    elif screening.command == "help":
        moves.tell("help_in_survey" if by_text else "help", "help")
    elif screening.command == "later" and by_text:
        moves.tell("later")
    elif screening.command == "web" and conversation.link:
        moves.tell("ask_link")
    elif screening.command == "back" and by_text:
        moves.go_back()
    elif screening.command == "start" and by_text and not _has_gate(conversation):
        moves.check_year("1")
    elif screening.command in ("repeat", "start"):
        moves.ask(introduce=True)
    else:
        return False
    return True


def _has_gate(conversation: Conversation) -> bool:
    """False only where the patient was told to reply 1 to start."""
    return conversation.item is not None or conversation.birth_date is not None


def _answer(moves: Moves, reply: Reply, screening: Screening) -> None:
    conversation, skip = moves.conversation, screening.command == "skip"
    question = _open_question(conversation, moves.script)
    if conversation.paused:
        _stay_paused(moves, reply)
    elif reply.pictures or conversation.mode == "link" or screening.automatic:
        _miss(moves, reply)
    elif question is None:
        reading: Reading = "year" if conversation.birth_date else "request"
        if says_more_than(reading, reply.text, conversation.first_name):
            moves.leave_unread(with_numbers=True)
        if not moves.check_year(reply.text):
            _miss(moves, reply)
    else:
        questionnaire, _ = open_item(conversation, moves.script)
        language = questionnaire.language_for(conversation.language)
        answer = None if skip else moves.script.reader.answer(reply.text, question, language)
        if answer is None and not skip:
            _miss(moves, reply)
        elif not conversation.on_phone or _too_soon(moves, reply):
            _leave_unread(moves, reply)
            moves.ask(moves.speaker.wordings("not_counted"))
        else:
            if (
                is_worth_reading(answer)
                or is_farewell(reply.text)
                or _is_signed_with_a_sentence(moves, reply, language)
            ):
                moves.leave_unread(with_numbers=True)
            moves.record(answer)


def _is_signed_with_a_sentence(moves: Moves, reply: Reply, language: str) -> bool:
    """Tells "2 -fell down stairs" from a name or a motto, which come with every text."""
    if not may_be_urgent(reply.text):
        return False
    end = moves.script.reader.signature(reply.text, language).lstrip("-–—~* ")
    name = moves.conversation.first_name
    sent_from = [line for line in end.splitlines() if opens_like_a_signature(line)]
    if any(says_more_than("signature", line, name) for line in sent_from):
        return True
    end = "\n".join(line for line in end.splitlines() if line not in sent_from)
    is_prose = end[-1:] not in "~*" and sum(word.islower() for word in end.split()) > 1
    return is_prose and says_more_than("signature", end, name)


def _stay_paused(moves: Moves, reply: Reply) -> None:
    _leave_unread(moves, reply)
    wordings = moves.speaker.wordings("paused")
    if Unread() in moves.events and not moves.with_numbers:
        # "Yes" or "1" may be about the emergency text that they have just read.
        wordings = [f"{moves.speaker.say('emergency')} {paused}" for paused in wordings]
    moves.say(wordings)


def _is_only_polite(moves: Moves, reply: Reply) -> bool:
    return not reply.pictures and is_courtesy(reply.text, moves.conversation.first_name)


def _leave_unread(moves: Moves, reply: Reply) -> None:
    if not _is_only_polite(moves, reply):
        moves.leave_unread(with_numbers=may_be_urgent(reply.text))


def _too_soon(moves: Moves, reply: Reply) -> bool:
    """Nobody reads a question that fast: it is the last answer again, or an afterthought."""
    sent_at, conversation = reply.sent_at or moves.now, moves.conversation
    return any(
        asked is not None and asked <= sent_at < asked + moves.script.min_reply
        for asked in (conversation.opened_at, conversation.asked_at)
    )


def _miss(moves: Moves, reply: Reply) -> None:
    moves.conversation.misses += 1
    if _is_only_polite(moves, reply):
        moves.ask()
        return
    _leave_unread(moves, reply)
    hints = moves.speaker.hints_after_numbers if moves.with_numbers else moves.speaker.hints
    moves.ask(hints(picture=reply.pictures > 0))


def _open_question(conversation: Conversation, script: Script) -> Question | None:
    if conversation.item is None:
        return None
    return question_for_reading(*open_item(conversation, script), conversation.language)
