"""The people whom a reply mentions. flows/languages/en/people.yaml explains the kinds of tag."""

import re
from collections.abc import Container, Sequence

from flows.reading.folding import fold
from flows.reading.notation import word_sets
from flows.reading.spelling import is_everyday
from flows.reading.tagging import MARKS, Tag, Tags, tagger

RELATIVES = ("spouse", "elder", "child", "sibling", "other")
OWNERS = ("my", "their", "the")
# "Bleeding" and "Sangrando" are news, whatever their case.
_VERB = re.compile(r".{3,}(?:ing|[^r]ed|ando|endo)")


def tag_people(text: str, names: Sequence[str]) -> Tags:
    tags = tagger("people.yaml", "died", "passed", "answers_for", *RELATIVES).tag(text, names)
    given = {fold(name): name for name in names}
    for at, tag in enumerate(tags):
        # "No soy nina" disowns Nina, though "mi niña" is a child.
        is_placed = tags.kind(at - 1) in ("not", "no") or is_own_name(tags, at)
        if tag.kind in RELATIVES and is_placed and (word := text[tag.start : tag.end]):
            name = given.get(fold(word))
            tags[at] = tag._replace(kind="name", value=name) if name else tag
    return tags


def is_own_name(tags: Tags, at: int) -> bool:
    """Whether this stands where writers give their name: "this is Joe", "Joe here"."""
    opens = tags.kind(at - 1) in (*MARKS, "courtesy")
    is_given = tags.kind(at - 1) in ("intro", "my_name") or (opens and tags.kind(at + 1) == "here")
    return is_given and not tags[at].owns


def disowned_at(tags: Tags, at: int) -> range | None:
    """The tags of "I'm not Maria" or "not me", if its "not" stands here."""
    start = at - (tags.kind(at - 1) == "intro")
    if tags.kind(at) == "not_me":
        return range(start, at + 1)
    # "No Maria here" is about the phone, and "soy Ana, no María" about the writer.
    is_contrast = tags.kind(at) == "no" and is_own_name(tags, tags.skip(at - 1, ("comma",), -1))
    if not (tags.kind(at) == "not" or is_contrast):
        return None
    name = tags.skip(at + 1, ("the", "title"))
    if not is_a_name(tags[name]) or tags[name].owns or tags.kind(name + 1) == "thing":
        return None
    return range(start, name + 1)


def is_a_name(tag: Tag) -> bool:
    return is_surely_a_name(tag) or (tag.kind == "word" and tag.capital)


def may_be_news(text: str, tags: Tags, at: int, on_file: Container[str] = ()) -> bool:
    """Whether a word that stands where a name would has too little to show that it is one."""
    tag = tags[at]
    if tag.kind != "word" or tag.value in on_file or tag.value in word_sets()["{name}"].words:
        return False
    is_ordinary_case = any(word[0].islower() for word in text.split())
    is_marked = tag.capital and is_ordinary_case and tags.kind(at - 1) not in ("stop", "ask")
    return not is_marked or _VERB.fullmatch(tag.value) is not None


def is_surely_a_name(tag: Tag) -> bool:
    if tag.kind != "word":
        return tag.kind in ("name", "first_name")
    return tag.value in word_sets()["{name}"].words or not is_everyday(tag.value)
