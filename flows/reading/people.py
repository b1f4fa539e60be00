"""The people whom a reply mentions. flows/languages/en/people.yaml explains the kinds of tag."""

from collections.abc import Sequence

from flows.reading.notation import word_sets
from flows.reading.spelling import is_everyday
from flows.reading.tagging import MARKS, Tag, Tags, tagger

RELATIVES = ("spouse", "elder", "child", "sibling", "other")
OWNERS = ("my", "their", "the")


def tag_people(text: str, names: Sequence[str]) -> Tags:
    return tagger("people.yaml", "died", "passed", "answers_for", *RELATIVES).tag(text, names)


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


def is_surely_a_name(tag: Tag) -> bool:
    if tag.kind != "word":
        return tag.kind in ("name", "first_name")
    return tag.value in word_sets()["{name}"].words or not is_everyday(tag.value)
