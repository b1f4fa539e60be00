"""An edited sheet, and the faults found in it, each with its row."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from flows.errors import Refused
from flows.phrasebook import MOST_SEGMENTS
from flows.segments import encoding_of, straighten

KEY, ABOUT = "key", "about"
_FAULTS_SHOWN = 30


class WordingError(Refused):
    def __init__(self, faults: Sequence[str]) -> None:
        more = len(faults) - _FAULTS_SHOWN
        lines = [*faults[:_FAULTS_SHOWN], *([f"And {more} more."] if more > 0 else [])]
        super().__init__("\n".join([*lines, "Nothing was changed."]))
        self.faults = tuple(faults)


def tidied(text: str) -> str:
    return straighten(text).strip()


@dataclass
class Sheet:
    # By language, then by key.
    columns: dict[str, dict[str, str]] = field(default_factory=dict)
    row_numbers: dict[str, int] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def refuse(self, key: str, language: str | None, message: str) -> None:
        self.faults.append(self._located(key, language, message))

    def warn(self, key: str, language: str, message: str) -> None:
        self.warnings.append(self._located(key, language, message))

    def warn_if_long(self, key: str, language: str, text: str, segments: int) -> None:
        if segments > MOST_SEGMENTS:
            odd = "".join(dict.fromkeys(one for one in text if encoding_of(one) != "GSM-7"))
            cause = f". Letters such as {odd[:5]} halve the room in each" if odd else ""
            self.warn(key, language, f"{segments} segments, more than {MOST_SEGMENTS}{cause}")

    def refuse_unknown_keys(self, known: Collection[str]) -> None:
        for key in self.row_numbers:
            if key not in known:
                is_option = " option " in key
                more = ". The number of options cannot change" if is_option else ""
                self.refuse(key, None, f"there is no such text{more}")

    def stop_at_faults(self) -> None:
        if self.faults:
            raise WordingError(list(dict.fromkeys(self.faults)))

    def edited(self, language: str, current: Mapping[str, str]) -> dict[str, str]:
        """The current texts with the sheet's on top. One that only needed tidying stays."""
        cells = self.columns[language].items()
        return {**current, **{k: text for k, text in cells if text != tidied(current.get(k, ""))}}

    def _located(self, key: str, language: str | None, message: str) -> str:
        what = ", ".join(filter(None, (key, language)))
        number = self.row_numbers.get(key)
        return (
            f"Row {number} ({what}): {message}." if number else f"Missing row ({what}): {message}."
        )


def read_sheet(
    rows: Iterable[tuple[int, Sequence[str]]], key_column: int, languages: Mapping[int, str | None]
) -> Sheet:
    """`languages` gives the language of each column that has a header, or None to pass it over."""
    sheet = Sheet({language: {} for language in languages.values() if language})
    for number, cells in rows:
        key = " ".join(cells[key_column].split())
        texts = {code: tidied(cells[at]) for at, code in languages.items() if code}
        if any(cell for at, cell in enumerate(cells) if at not in languages):
            sheet.faults.append(f"Row {number}: there is text in a column with no language on top.")
        elif key in sheet.row_numbers:
            sheet.faults.append(f"Row {number}: {key} is also in row {sheet.row_numbers[key]}.")
        elif key and key.lower() != KEY:
            sheet.row_numbers[key] = number
            for language, text in texts.items():
                sheet.columns[language][key] = text
        elif not key and any(texts.values()):
            sheet.faults.append(f"Row {number}: its {KEY} is missing.")
    if not sheet.row_numbers and not sheet.faults:
        sheet.faults.append("The sheet has no texts below its header.")
    return sheet
