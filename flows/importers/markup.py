"""A label's HTML as the plain text that a phone can show."""

import html
import re

from flows.segments import straighten

_UNSEEN = re.compile(r"<!--.*?(?:-->|\Z)|<(script|style)\b.*?(?:</\1\s*>|\Z)", re.I | re.S)
_TAG = re.compile(r"</?([a-z][a-z0-9:]*)(?:\s[^<>]*|/)?>", re.I)
_BREAKS = {"br", "p", "div", "li", "tr", "hr", "ul", "ol", *(f"h{size}" for size in range(1, 7))}
_MEDIA = re.compile(r"<(?:img|video|audio|iframe)\b|<a\s[^<>]{0,200}href", re.I)


def plain_text(markup: str) -> str:
    text = html.unescape(_TAG.sub(_gap, _UNSEEN.sub("", markup)))
    # Braces would be taken for our placeholders.
    text = straighten(text).replace("{", "(").replace("}", ")")
    text = text.encode(errors="ignore").decode()
    return "\n".join(filter(None, (" ".join(line.split()) for line in text.splitlines())))


def one_line(markup: str) -> str:
    return " ".join(plain_text(markup).split())


def has_media(markup: str) -> bool:
    return bool(_MEDIA.search(markup))


def _gap(tag: re.Match[str]) -> str:
    name = tag[1].lower()
    return "\n" if name in _BREAKS else " " if name in ("td", "th") else ""
