"""The people whom a reply mentions. flows/languages/en/people.yaml explains the kinds of tag."""

from collections.abc import Sequence

from flows.reading.notation import word_sets
from flows.reading.spelling import is_everyday
from flows.reading.tagging import Tag, Tags, tagger

RELATIVES = ("spouse", "elder", "child", "sibling", "other")
OWNERS = ("my", "their", "the")


def tag_people(text: str, names: Sequence[str]) -> Tags:
    return tagger("people.yaml", "died", "passed", "answers_for", *RELATIVES).tag(text, names)


def is_surely_a_name(tag: Tag) -> bool:
    if tag.kind != "word":
        return tag.kind in ("name", "first_name")
    return tag.value in word_sets()["{name}"].words or not is_everyday(tag.value)
