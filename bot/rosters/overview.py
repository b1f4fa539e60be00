"""The first look through a roster, for what cannot be told from one row alone."""

from collections.abc import Iterator, Mapping
from contextlib import suppress

from bot.base.tables.words import is_blank
from bot.rosters.dates import DateEvidence
from bot.rosters.people import name_key, read_id, split_name
from bot.rosters.rows import has_phone
from bot.rosters.values import read_consent
from flows.errors import Refused


class Overview:
    def __init__(self) -> None:
        self.rows = 0
        self.rows_without_zone = 0
        self.other_phone_rows: list[int] = []
        self.caregivers_without_phone: list[int] = []
        self.dates = DateEvidence()
        self._consent_words: set[str] = set()
        self._is_repeated: dict[int, bool] = {}  # by hash: a collision only costs a closer look

    def add(self, number: int, cells: Mapping[str, str]) -> None:
        self.rows += 1
        self.rows_without_zone += is_blank(cells.get("timezone", ""))
        self.dates.add(cells.get("birth_date", ""), number)
        self.dates.add(cells.get("starts_at", ""), number)
        if len(self._consent_words) < 100:
            self._consent_words.add(cells.get("consent", ""))
        if has_phone(cells.get("other_phone", "")) and not has_phone(cells.get("phone", "")):
            self.other_phone_rows.append(number)
        caregiver = cells.get("caregiver_name")
        if caregiver and not (is_blank(caregiver) or has_phone(cells.get("caregiver_phone", ""))):
            self.caregivers_without_phone.append(number)
        for key in _keys(cells):
            self._is_repeated[key] = key in self._is_repeated

    @property
    def cross_means_yes(self) -> bool:
        """Says whether an X is a tick: it is, unless the column has another way to say yes."""
        for word in self._consent_words:
            with suppress(Refused):
                if read_consent(word):
                    return False
        return True

    @property
    def has_repeats(self) -> bool:
        return any(self._is_repeated.values())

    def may_repeat(self, cells: Mapping[str, str]) -> bool:
        return any(self._is_repeated[key] for key in _keys(cells))


def _keys(cells: Mapping[str, str]) -> Iterator[int]:
    for field in ("patient", "appointment"):
        if cells.get(field):
            with suppress(Refused):
                yield hash((field, read_id(cells[field])))
    if "patient" not in cells:
        with suppress(Refused):
            first, last = split_name(cells.get("name", ""))
            yield hash(name_key(cells.get("first_name") or first, cells.get("last_name") or last))
