"""Searches bytes for words, however those were spelt, encoded or plainly hashed."""

import base64
import hashlib
import json
import re
from contextlib import suppress
from urllib.parse import quote, quote_plus

import zstandard

# Anything shorter could turn up in ciphertext by chance.
SHORTEST = 7
_ZSTD = re.compile(re.escape(zstandard.FRAME_HEADER))


def leaks(places, words):
    """Each (place, word) where the word shows. `places` has bytes by name."""
    forms = {word: _forms(word) for word in words}
    found = set()
    for place, content in places.items():
        text = b"\n".join([content, *_decompressed(content)]).lower()
        found |= {(place, word) for word in words if any(form in text for form in forms[word])}
    return found


def phone_spellings(phone):
    area, exchange, line = phone[2:5], phone[5:8], phone[8:]
    joined = [between.join([area, exchange, line]) for between in ("", "-", ".", " ")]
    return [phone, *joined, f"({area}) {exchange}-{line}"]


def date_spellings(day):
    layouts = ("%Y-%m-%d", "%Y%m%d", "%m/%d/%Y", "%d/%m/%Y", "%d.%m.%Y", "%d %b %Y", "%B %d, %Y")
    return [day.strftime(layout) for layout in layouts]


def _forms(word):
    assert len(word) >= SHORTEST, word
    forms = set()
    for cased in {word, word.lower(), word.upper()}:
        plain = cased.encode()
        written = (quote(cased, safe=""), quote_plus(cased), json.dumps(cased)[1:-1], plain.hex())
        forms |= {plain, repr(plain)[2:-1].encode(), *(text.encode() for text in written)}
        forms |= {cased.encode("utf-16-le")[:-1], cased.encode("cp1252")}
        for name in ("md5", "sha1", "sha256"):
            start = hashlib.new(name, plain).digest()[:8]
            forms |= {start, start.hex().encode()}
        for encode in (base64.b64encode, base64.urlsafe_b64encode):
            # At each alignment, without the characters that depend on its neighbours.
            for before, skipped in ((0, 0), (1, 2), (2, 3)):
                forms.add(encode(bytes(before) + plain)[skipped : (before + len(plain)) * 4 // 3])
    return {form.lower() for form in forms}


def _decompressed(content):
    for frame in _ZSTD.finditer(content):
        with suppress(zstandard.ZstdError):
            yield zstandard.ZstdDecompressor().decompressobj().decompress(content[frame.start() :])
