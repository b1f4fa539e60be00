"""What a text costs to send, and tidying that keeps it cheap."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Literal

LONGEST_TEXT = 1_600  # characters: Twilio refuses more

_GSM_SINGLE = (
    "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
    "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà"
)
_GSM_DOUBLE = "\f^{}\\[~]|€"
_NOT_GSM = re.compile(f"[^{re.escape(_GSM_SINGLE + _GSM_DOUBLE)}]")
_NOT_SINGLE = re.compile(f"[^{re.escape(_GSM_SINGLE)}]")
_NOT_PLAIN = re.compile(r"[^\n -_a-~]")

# Joiners (U+200C, U+200D) stay: emoji and some scripts are spelled with them.
_INVISIBLE = "\xad\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069"
_STRAIGHT = {
    ord(odd): plain
    for odd_ones, plain in (
        ([*map(chr, range(10)), *map(chr, range(14, 32)), *map(chr, range(127, 160))], ""),
        (_INVISIBLE + "\ufeff", ""),
        ("‘’‚‛′`´", "'"),
        ("“”„‟″«»", '"'),
        ("‐‑‒–—―−•", "-"),
        ("…", "..."),
        ([*"\t\xa0\u1680\u202f\u205f\u3000", *map(chr, range(0x2000, 0x200B))], " "),
        ("\r\v\f\x85\u2028\u2029", "\n"),
    )
    for odd in odd_ones
}


def encoding_of(text: str) -> Literal["GSM-7", "UCS-2"]:
    return "UCS-2" if _NOT_GSM.search(text) else "GSM-7"


def count_segments(text: str) -> int:
    if len(text) <= 160 and not _NOT_SINGLE.search(text):
        return 1
    if encoding_of(text) == "GSM-7":
        return _pack([1 + (character in _GSM_DOUBLE) for character in text], alone=160, joined=153)
    return _pack([len(one.encode("utf-16-le", "replace")) // 2 for one in _graphemes(text)], 70, 67)


def straighten(text: str) -> str:
    """Plain quotes, dashes and spaces, and no control characters. Accents stay."""
    if not _NOT_PLAIN.search(text):
        return text
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").translate(_STRAIGHT))


def _graphemes(text: str) -> Iterable[str]:
    if max(text) < "\u0300":  # nothing combines below this point
        return text
    import regex

    graphemes: list[str] = regex.findall(r"\r|\X", text)
    return graphemes


def _pack(widths: list[int], alone: int, joined: int) -> int:
    """Segments of a long text lose room to a header, and never split a character."""
    if sum(widths) <= alone:
        return 1
    segments, used = 1, 0
    for width in widths:
        if used and used + width > joined:
            segments, used = segments + 1, 0
        used += width
        while used > joined:
            segments, used = segments + 1, used - joined
    return segments
