"""Finds in the provider's list the texts that a restored store knows nothing of."""

from datetime import timedelta

from bot.channels.protocol import ChannelUnavailable, ListedText
from bot.context import Clinic
from bot.records.lines import Line
from bot.records.messages import ASKING, Message
from bot.store.backup import Restoration

# Long enough for all that was due by then to have had its turn.
_WATCHED_FOR = timedelta(days=3)


def sent_before_restore(clinic: Clinic, phone: str, message: Message) -> ListedText | None:
    """Returns the text that has done this one's job already, if the list shows one."""
    gap = clinic.store.get(Restoration, "latest")
    if gap is None or clinic.now() - gap.restored_at > _WATCHED_FOR:
        return None
    line = clinic.store.get(Line, phone)
    if line is None or not _could_be_from_before(line, message, gap):
        return None
    try:
        listed = clinic.channel_of(line).texts_to(line.phone, gap.backed_up_at)
    except ChannelUnavailable:
        return None
    known = {other.sid for other in line.messages}
    arrived = [text for text in listed if text.status not in ("failed", "undelivered", "canceled")]
    unknown = [t for t in arrived if t.at <= gap.restored_at and t.sid not in known]
    if message.purpose in ASKING:
        # If the phone has moved on, the next reply would be taken for the wrong question.
        unknown = [text for text in unknown if text is arrived[-1]]
    return next((text for text in unknown if text.body.endswith(message.body)), None)


def came_before_restore(clinic: Clinic, heard: Message) -> bool:
    """Tells whether a text belongs to a conversation that the restore lost."""
    gap = clinic.store.get(Restoration, "latest")
    return gap is not None and gap.backed_up_at <= heard.at <= gap.restored_at


def _could_be_from_before(line: Line, message: Message, gap: Restoration) -> bool:
    """False for what staff or the patient have set going since."""
    if message.at > gap.restored_at and message.purpose in ("manual", "staff_urgent"):
        return False
    return not any(m.purpose is None and m.at > gap.restored_at for m in line.messages)
