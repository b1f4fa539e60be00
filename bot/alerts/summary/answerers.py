"""Who answered a survey, in words, and whether two surveys had the same answerer."""

from flows.conversation import Conversation
from flows.proxies import Proxy


def answered_in_words(answerer: Proxy | None, changed_hands: bool) -> str | None:
    """Returns None for a patient's own answers."""
    if answerer is None:
        return None
    return f"{'Some or all answered' if changed_hands else 'Answered'} by {answerer.in_words}"


def who_answered(conversation: Conversation, *, named: bool = True) -> str | None:
    answerer = conversation.answerer if named else unnamed(conversation.answerer)
    return answered_in_words(answerer, conversation.changed_hands)


def unnamed(answerer: Proxy | None) -> Proxy | None:
    return answerer and answerer.model_copy(update={"name": None})


def may_be_known_late(conversation: Conversation) -> bool:
    """Tells whether its answerer may have come forward after the result was reported."""
    answerer = conversation.answerer
    return answerer is not None and (answerer.role == "volunteer" or conversation.changed_hands)


def why_answerers_differ(earlier: Conversation, later: Conversation) -> str | None:
    """Returns a caveat for comparing their scores. It names nobody, as it goes into e-mail."""
    first, second = earlier.answerer, later.answerer
    if first is None and second is None:
        return None
    if earlier.changed_hands or later.changed_hands:
        return "may have been answered by a different person"
    if first and second and not _are_two_people(first, second):
        return None
    return "answered by a different person"


def _are_two_people(first: Proxy, second: Proxy) -> bool:
    for one, other in ((first.name, second.name), (first.relationship, second.relationship)):
        if one and other:
            return one.casefold().split() != other.casefold().split()
    return False
