"""Takes messages out of a transcript. A replayed webhook still does nothing."""

from collections.abc import Callable, Collection
from datetime import datetime
from functools import partial
from itertools import islice, takewhile

from bot.context import Clinic
from bot.records.lines import Line
from bot.records.messages import Message, TranscriptPage, page_id
from bot.records.transcripts import messages_on
from bot.texting.line_change import LineChange, change_line_at

_AT_ONCE = 200


def forget_messages(
    clinic: Clinic, line: Line, chosen: Callable[[Message], bool], before: datetime | None = None
) -> None:
    """Erases the chosen messages, up to the first one from `before` on."""
    found = takewhile(lambda m: not before or m.at < before, messages_on(clinic.store, line))
    numbers = (message.number for message in found if chosen(message))
    while batch := set(islice(numbers, _AT_ONCE)):
        change_line_at(clinic, clinic.store.ref_of(line), partial(_forget, batch))


def _forget(numbers: Collection[int], change: LineChange) -> None:
    line, transaction = change.line, change.transaction
    filed = {page_id(change.ref, number) for number in numbers if number < line.filed}
    for page in transaction.get_many(TranscriptPage, sorted(filed)).values():
        page.messages = [m for m in page.messages if m.number not in numbers and not m.is_gap]
        if page.messages:
            transaction.put(page)
        else:
            transaction.delete(page)
    line.erase_messages(numbers)
