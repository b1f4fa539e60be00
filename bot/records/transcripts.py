"""Reading what was said on a line."""

from collections.abc import Collection, Iterator

from bot.records.contact import every_line_of
from bot.records.lines import Line
from bot.records.messages import PAGE_SIZE, TO_STAFF, Message, TranscriptPage, page_id
from bot.records.patients import Patient
from bot.store.store import Store

_PAGES_AT_ONCE = 16


def messages_on(store: Store, line: Line, first: int = 0) -> Iterator[Message]:
    """Oldest first, from the message with number `first`."""
    ref, step = store.ref_of(line), PAGE_SIZE * _PAGES_AT_ONCE
    for start in range(first - first % PAGE_SIZE, line.filed, step):
        numbers = range(start, min(start + step, line.filed), PAGE_SIZE)
        for page in store.get_many(TranscriptPage, [page_id(ref, n) for n in numbers]).values():
            yield from (m for m in page.messages if m.number >= first and not m.is_gap)
    yield from (m for m in line.messages if m.number >= first and not m.is_gap)


def messages_numbered(store: Store, line: Line, numbers: Collection[int]) -> list[Message]:
    """Returns those that are still kept, and reads no page that holds none of them."""
    ref = store.ref_of(line)
    ids = dict.fromkeys(page_id(ref, number) for number in sorted(numbers) if number < line.filed)
    pages = store.get_many(TranscriptPage, list(ids)).values()
    messages = [*(message for page in pages for message in page.messages), *line.messages]
    return [message for message in messages if message.number in numbers and not message.is_gap]


def concerns(message: Message, patient: Patient, line: Line) -> bool:
    """A text on a shared phone that we could not place is shown with everyone on that phone."""
    if message.writers:
        return patient.id in message.writers
    if message.patient is None:
        return line.phone in patient.present_phones and message.purpose not in TO_STAFF
    return message.patient == patient.id


def transcript_of(store: Store, patient: Patient) -> list[Message]:
    """From their present and former phones, oldest first."""
    lines = every_line_of(store, patient)
    return [m for line in lines for m in messages_on(store, line) if concerns(m, patient, line)]
