"""The conversation as a pure function. The webhook, the web form and the terminal all run it."""

from datetime import datetime

from flows.conversation import Conversation, Status
from flows.events import Danger, Identified, Say, Turn
from flows.inputs import (
    Amend,
    AnsweredFor,
    AskAgain,
    Choose,
    Close,
    FormInput,
    GoBack,
    Identify,
    Input,
    Invite,
    Nudge,
    OutOfView,
    Pause,
    QuestionSent,
    Reply,
    SwapQuestions,
    SwitchLanguage,
    Uninvite,
)
from flows.moves import MOST_WRONG_YEARS, Moves
from flows.replying import is_worth_reading, screen, take_reply
from flows.route import open_item
from flows.safety import safety_events
from flows.script import Script
from flows.timers import nudge_due


def step(conversation: Conversation, happened: Input, now: datetime, script: Script) -> Turn:
    """Returns what one input makes of a conversation, which it leaves as it is.

    An input that does not fit the conversation's status changes nothing.
    """
    moves = Moves(conversation.copy_to_change(), now, script)
    status = conversation.status
    match happened:
        case Reply() if status.is_open:
            take_reply(moves, happened)
        case Invite() if status is Status.QUEUED:
            moves.invite()
        case Uninvite(mode) if status is Status.INVITED:
            moves.conversation.status, moves.conversation.mode = Status.QUEUED, mode
        case Nudge() if nudge_due(conversation, script):
            moves.nudge()
        case Close() if not status.has_ended and happened.status.has_ended:
            moves.end(happened.status)
        case Identify() | Choose() | GoBack() | SwitchLanguage() if status.is_open:
            _take_from_form(moves, happened)
        case Amend() if not status.has_ended:
            _amend(moves.conversation, happened)
        case AnsweredFor(answerer):
            moves.change_hands(answerer)
        case SwapQuestions() if status in (Status.QUEUED, Status.INVITED):
            moves.conversation.sections = list(happened.sections)
            moves.conversation.subject = happened.subject
        case QuestionSent() | OutOfView() | AskAgain() | Pause() if status.is_open:
            _follow_phone(moves, happened)
    return Turn(moves.conversation, moves.events)


def form_is_locked(conversation: Conversation) -> bool:
    """Guessing at the link ends the form, but not a survey that was opened by text."""
    return conversation.wrong_years >= MOST_WRONG_YEARS


def _amend(conversation: Conversation, record: Amend) -> None:
    is_redated = conversation.birth_date != record.birth_date
    if conversation.status is Status.QUEUED or (is_redated and conversation.item is None):
        # Whoever said that they answer for the patient still does.
        volunteer = proxy if (proxy := conversation.proxy) and proxy.role == "volunteer" else None
        conversation.proxy = conversation.answerer = volunteer or record.proxy
    if is_redated:
        # Their tries were judged against a wrong date.
        conversation.birth_date, conversation.wrong_years = record.birth_date, 0
    conversation.first_name = record.first_name
    if conversation.status is Status.QUEUED:
        conversation.language, conversation.medicines = record.language, list(record.medicines)


def _follow_phone(moves: Moves, happened: QuestionSent | OutOfView | AskAgain | Pause) -> None:
    """Keeps the conversation in step with what the patient's phone shows."""
    conversation = moves.conversation
    match happened:
        case QuestionSent():
            conversation.asked_at = conversation.active_at = moves.now
        case OutOfView(puts_off_nudge):
            conversation.on_phone = False
            if puts_off_nudge:
                conversation.active_at = moves.now
        case AskAgain(leads, with_numbers):
            moves.with_numbers = with_numbers
            moves.ask(leads)
        case Pause():
            conversation.paused, conversation.active_at = True, moves.now


def _take_from_form(moves: Moves, happened: FormInput) -> None:
    """Texts nothing. A form shows the new state itself, and only needs words for an emergency."""
    conversation = moves.conversation
    place, on_phone, paused = conversation.place, conversation.on_phone, conversation.paused
    at_question = conversation.item is not None
    match happened:
        case Identify(text) if not form_is_locked(conversation):
            moves.check_year(text if conversation.birth_date else "1")
        case SwitchLanguage(language) if language in moves.script.phrasebook.languages:
            conversation.language = language
        case GoBack() if at_question and happened.place == place:
            moves.go_back()
        case Choose() if at_question and happened.place == place:
            _choose(moves, happened)
    moves.events[:] = [
        e for e in moves.events if not isinstance(e, Say) or e.purpose == "emergency"
    ]
    if any(isinstance(event, Identified) for event in moves.events):
        conversation.active_at = moves.now
    if conversation.place == place:
        conversation.on_phone, conversation.paused = on_phone, paused or conversation.paused
    else:
        conversation.on_phone = False


def _choose(moves: Moves, choice: Choose) -> None:
    conversation, script = moves.conversation, moves.script
    if isinstance(choice.answer, str):
        screening = screen(choice.answer, conversation, script)
        if screening.danger:
            events = safety_events(screening, conversation.language, script.phrasebook)
            moves.events += [event for event in events if isinstance(event, Danger | Say)]
            conversation.paused = True
            return
    _, item = open_item(conversation, script)
    if choice.answer is None or item.accepts(choice.answer):
        if is_worth_reading(choice.answer):
            moves.leave_unread()
        moves.record(choice.answer)
