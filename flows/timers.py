"""How long a conversation waits in silence. Each wait is a multiple of `nudge_after`."""

from datetime import datetime

from flows.conversation import Conversation
from flows.script import Script

# With the usual 4 hours: a nudge the same day, another the next morning, then a day to answer.
_NUDGE_WAITS = (1, 2)
_LAST_WAIT = 6


def nudge_due(conversation: Conversation, script: Script) -> datetime | None:
    if conversation.active_at is None or not _may_nudge(conversation):
        return None
    return conversation.active_at + script.nudge_after * _NUDGE_WAITS[conversation.nudges]


def expiry_due(conversation: Conversation, script: Script) -> datetime | None:
    """None while a nudge is still to come."""
    if conversation.active_at is None or not conversation.status.is_open:
        return None
    if _may_nudge(conversation):
        return None
    return conversation.active_at + script.nudge_after * _LAST_WAIT


def _may_nudge(conversation: Conversation) -> bool:
    return (
        conversation.status.is_open
        and not conversation.paused
        and conversation.nudges < len(_NUDGE_WAITS)
    )
