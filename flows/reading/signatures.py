"""Takes a signature off the end of a reply, unless it could change the answer."""

import re
from collections.abc import Collection

from flows.reading.distance import errors_between
from flows.reading.folding import Words, words_of
from flows.reading.lexicon import Lexicon

_PHONE_OR_ADDRESS = re.compile(
    r"\(?\b\d{3}\)?[ .-]?\d{3}[ .-]?\d{4}\b|\b[\w.]{1,40}@[\w.]{1,40}|\b[A-Z]\w{1,12} \d+:\d+\b"
)
_FRAMED = re.compile(r"[^\w\s(\[¿¡].*[^\w\s.!?)\]]")
# Where a signature may start on the answer's own line: "2 ~Maria", "2 -Maria", "2 *Blessed*".
_MARK = re.compile(r"(?<=\s)(?:~|[-–—*]{1,2}(?=[^\W\d]))")
_CAPITALISED_END = re.compile(r"(?:[\s,]+[A-Z][^\W\d_]{0,20}\.?){1,2}[!.]*$")
_LATER_WORD = re.compile(r"(?<=[\s,.])[^\W\d_]+")
_LONGEST_PLAIN = 5
_LONGEST_INLINE = 8
_MOST_LINES = 6


def strip_signature(text: str, lexicon: Lexicon, meaningful: Collection[str] = ()) -> str:
    """`meaningful` holds the words of the open question's labels."""
    lines = [line for line in map(str.strip, text.splitlines()) if line]
    if not lines or len(lines) > _MOST_LINES:
        return text
    while len(lines) > 1 and _is_signature(lines[-1], lexicon, meaningful):
        lines.pop()
    lines[-1] = _strip_inline(lines[-1], lexicon, meaningful)
    return "\n".join(lines)


def _strip_inline(line: str, lexicon: Lexicon, meaningful: Collection[str]) -> str:
    mark = _MARK.search(line)
    if mark and _is_signature(line[mark.start() :], lexicon, meaningful):
        return line[: mark.start()]
    for word in list(_LATER_WORD.finditer(line))[-_LONGEST_INLINE:]:
        words = words_of(line[word.start() :])
        found = lexicon.courtesy.at(words, 0) if words else None
        if found and found[1] == "signatures":
            return line[: word.start()] if _is_plain(words[found[0] :], lexicon, ()) else line
        # A name after thanks: "2 thanks, Maria".
        name = _CAPITALISED_END.search(line, word.end()) if found else None
        if found and name:
            signed = words[found[0] :]
            if len(signed) <= len(words_of(name[0])) and _is_plain(signed, lexicon, meaningful):
                return line[: word.start()]
    return line


def _is_signature(line: str, lexicon: Lexicon, meaningful: Collection[str]) -> bool:
    words = words_of(_PHONE_OR_ADDRESS.sub(" ", line))
    if not words:
        return any(map(str.isalnum, line))
    while words and (found := lexicon.courtesy.at(words, 0)):
        if found[0] == 1 and words[0] in meaningful:
            return False
        words = words[found[0] :]
        if found[1] == "signatures" and len(words) <= _LONGEST_PLAIN:
            return not lexicon.doubts.occurs_in(words)
    if "?" in line:
        return False
    if _FRAMED.fullmatch(line) and len(words) > 1:
        # A motto may hold a word such as "good" or "never", but does not open with a doubt.
        return _is_plain(words[:1], lexicon, meaningful) and not any(map(str.isdigit, words))
    named = not words or not line.lstrip("-–—~* ").islower() or not line[0].isalpha()
    return (named or len(words) == 1) and _is_plain(words, lexicon, meaningful)


def _is_plain(words: Words, lexicon: Lexicon, meaningful: Collection[str]) -> bool:
    """Whether these are a few words, such as a name, that say nothing about an answer."""
    return len(words) <= _LONGEST_PLAIN and not any(
        word.isdigit()
        or word in lexicon.sentence_words
        or (len(word) > 1 and word in lexicon.answer_words)
        or word in meaningful
        # "3 -Nevr" contradicts itself, and is not signed by Nevr.
        or (len(word) > 3 and any(errors_between(word, label) == 1 for label in meaningful))
        for word in words
    )
