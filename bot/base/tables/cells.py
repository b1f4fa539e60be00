"""One cell as clean text, whichever kind of file it came from."""

import re
import unicodedata
from datetime import date, datetime, time, timedelta

_INVISIBLE = re.compile(
    "\x1b\\[[0-9;]*m|"  # a terminal's colours
    "[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u061c\u180e\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]"
    # Joiners are part of the spelling in Persian and in emoji, but never beside a Latin letter.
    "|(?<![\u0600-\U0010ffff])[\u200c\u200d]+|[\u200c\u200d]+(?![\u0600-\U0010ffff])"
)
_ODD_SPACE = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000]")
_LINE_BREAK = re.compile("\r\n?|[\x0b\x0c\u2028\u2029]")
_FORMULA_START = re.compile(r"['\s]*[=+\-@＝＋－＠]|'*[\t\r]")
_TEXT_FORMULA = re.compile(r'=\s*"((?:[^"]|"")*)"')
_ZERO_PADDED = re.compile(r"(0{2,})(?:;.*)?")


def clean(text: str) -> str:
    if text.isascii() and text.isprintable():
        return text.strip()
    if "Ã" in text or "Â" in text or "â€" in text:
        text = _undo_double_encoding(text)
    text = _ODD_SPACE.sub(" ", _INVISIBLE.sub("", _LINE_BREAK.sub("\n", text)))
    return unicodedata.normalize("NFC", text).strip()


def _undo_double_encoding(text: str) -> str:
    """Repairs UTF-8 that was read as a Western code page.

    Excel shows a UTF-8 "Peña" as "PeÃ±a", and saves it so.
    """
    try:
        return b"".join(c.encode("latin-1" if c < "\u0100" else "cp1252") for c in text).decode()
    except UnicodeError:
        return text


def guard(text: str) -> str:
    """Returns the text in a form that no spreadsheet will run as a formula from a CSV file."""
    return f"'{text}" if _FORMULA_START.match(text) else text


def unguard(text: str) -> str:
    """Undoes `guard`, and the ="00417" by which exports protect leading zeros."""
    if text.startswith("'") and _FORMULA_START.match(text, 1):
        return text[1:].strip()
    formula = _TEXT_FORMULA.fullmatch(text)
    return formula[1].replace('""', '"').strip() if formula else text


def padded_width(number_format: str) -> int:
    """Returns 5 for the number format 00000, and 0 for one that adds no leading zeros."""
    zeros = _ZERO_PADDED.fullmatch(number_format)
    return min(len(zeros[1]), 30) if zeros else 0


def as_text(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, float):
        return f"{value:.15g}"  # all the digits that a spreadsheet keeps
    if isinstance(value, timedelta) and timedelta() <= value < timedelta(days=1):
        value = (datetime.combine(date.min, time()) + value).time()
    if isinstance(value, time):
        return _to_the_second(datetime.combine(date.min, value)).time().isoformat()
    if isinstance(value, datetime):
        return _to_the_second(value).isoformat(" ").removesuffix(" 00:00:00")
    return "" if value is None else str(value)


def _to_the_second(moment: datetime) -> datetime:
    """Rounds to the nearest second.

    A time is stored as a fraction of a day, so 09:30 can come back as 09:29:59.999.
    """
    if moment.microsecond >= 500_000 and moment.date() < date.max:
        moment += timedelta(seconds=1)
    return moment.replace(microsecond=0)
