"""Reads a reply to a visit's reminder. flows/languages/en/visits.yaml explains the kinds of tag."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from flows.reading.commands import VisitReply
from flows.reading.tagging import MARKS, Tags, tagger

Wish = Literal["confirmed", "reschedule", "cancel_requested"]

_WISHES: dict[str, Wish] = {
    **dict.fromkeys(("c", "confirm", "coming", "can_come"), "confirmed"),
    **dict.fromkeys(("r", "reschedule", "change", "another_day", "cannot_come"), "reschedule"),
    **dict.fromkeys(("cancel", "unneeded"), "cancel_requested"),
}
_WHOLE_SENTENCES = ("coming", "can_come", "cannot_come", "another_day", "c", "r")
_NO_NEW_TIME = {"cannot_come", "cancel", "unneeded"}
_POLITE = ("courtesy", "padding")
_BEFORE = (*_POLITE, "wants", "asks", "yes", "name", "every", "and", "the", "visit", "soon")
_AFTER = (*_POLITE, "the", "to", "visit", "name", "every", "and", "number", "time", "soon")
_SAYS_MORE = ("word", "reason", "time", "texts", "wonders")
_LONGEST = 480


@dataclass
class _Asked:
    """One wish, and the visits that it names."""

    kind: str
    numbers: list[int] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    every: bool = False


def tag_visits(text: str, names: Sequence[str] = ()) -> Tags:
    tags = tagger("visits.yaml", *_WISHES, "visit").tag(text, names)
    for at, tag in enumerate(tags):
        is_dated = tags.kind(at + 1) == "number" or tags[at - 1].value in ("in", "of", "for")
        if (tag.kind, tag.value) == ("doubt", "may") and is_dated:
            tags[at] = tag._replace(kind="time", value="month 5")
    return tags


def read_visit_replies(text: str, signature: str, names: Sequence[str]) -> list[VisitReply]:
    """One entry for each visit that is named; none unless the reply has exactly one reading."""
    if len(text) > _LONGEST:
        return []
    # What looks like a signature may be a second wish, or a reason.
    if signature and not tag_visits(signature).holds(*_WISHES, "reason", "doubt", "no"):
        text = text.rstrip().removesuffix(signature)
    tags = tag_visits(text, names)
    if tags.holds("doubt") or "👎" in text:
        return []
    if not tags.holds(*_WISHES):
        return _without_a_wish(tags)
    whose = _take_whose(tags)
    replies = _Reply(tags).replies()
    return [one if one.name or one.which else replace(one, whose=whose) for one in replies]


def is_in_doubt(text: str) -> bool:
    tags = tag_visits(text)
    wishes = {_WISHES[tag.kind] for tag in tags if tag.kind in _WISHES}
    return len(wishes) > 1 or tags.holds("doubt", "wonders")


def asks_to_cancel_a_visit(tags: Tags) -> bool:
    return any(
        tag.kind == "cancel"
        and tags.kind(at - 1) != "not"
        and tags.kind(after := tags.skip(at + 1, ("the", "name", "soon", "time"))) == "visit"
        and tags.kind(after + 1) != "texts"
        for at, tag in enumerate(tags)
    )


def wants_to_cancel(tags: Tags) -> bool:
    """Whether the writer says it of themselves, as in "I want to cancel" or "quiero cancelar"."""
    before = (tags[tags.skip(at - 1, _POLITE, -1)] for at in _places(tags, "cancel"))
    return any(tag.kind == "wants" and tag.value != "you" for tag in before)


def only_agrees(tags: Tags) -> bool:
    """Whether it says "confirm" without saying what."""
    wishes = {tag.value for tag in tags if tag.kind in _WISHES}
    return wishes == {"agrees"} and not tags.holds("visit", "number", "name", "every")


def asks_for_new_time(tags: Tags, at: int) -> bool:
    """Whether the time at this place is one to move to, as in "move it to Friday"."""
    if not any(_WISHES.get(tag.kind) == "reschedule" for tag in tags):
        return False
    before = tags[tags.skip(at - 1, ("time", "soon", "number", "the", "padding"), -1)]
    moves = any(tag.kind in ("reschedule", "change", "another_day") for tag in tags[:at])
    return before.kind == "asks" or (moves and before.value == "towards")


def _places(tags: Tags, *kinds: str) -> list[int]:
    return [at for at, tag in enumerate(tags) if tag.kind in kinds]


def _take_whose(tags: Tags) -> Literal["other", "kin"] | None:
    """Finds "she" or "my son" as the one whose visit it is, and makes plain words of the rest."""
    first = _places(tags, *_WISHES)[0]
    found = {tags[first].value} & {"other"}
    for at in _places(tags, "someone", "the"):
        tag, to = tags[at], tags.skip(at - 1, ("the",), -1)
        owns = tags.kind(tags.skip(at + 1, ("name", "soon", "time", "number"))) == "visit"
        follows = tags.kind(to) == "to" and tags.kind(to - 1) in ("visit", *_WISHES)
        is_object = follows and tags[to].value in ("for", "de", "of")
        is_subject = tags.skip(at + 1, ("name", "wants", "padding")) == first
        is_theirs = owns or is_object or is_subject
        if tag.kind == "someone":
            tags[at] = tag._replace(kind="padding" if is_theirs else "word")
        if is_theirs:
            found.add(tag.value)
    return "kin" if "kin" in found else "other" if "other" in found else None


def _without_a_wish(tags: Tags) -> list[VisitReply]:
    """Reads a bare yes, no, "both" or name. Any of them could answer a question instead."""
    kinds = {tag.kind for tag in tags} - {"comma", "stop", "courtesy", "to", "and", "the", "visit"}
    if not kinds <= {"yes", "no", "every", "name"} or {"yes", "no"} <= kinds:
        return []
    wish: Wish | None = "confirmed" if "yes" in kinds else "reschedule" if "no" in kinds else None
    every = "every" in kinds
    # Beside a yes, a name is a signature unless it follows "for".
    names = [
        tag.value
        for at, tag in enumerate(tags)
        if tag.kind == "name"
        and tags.kind(at - 1) != "name"
        and (not wish or tags.kind(at - 1) in ("to", "and"))
    ]
    if names and not every:
        return [VisitReply(wish, name=name, plain=False) for name in dict.fromkeys(names)]
    return [VisitReply(wish, every=every, plain=False)] if kinds else []


class _Reply:
    """A reply that holds at least one word for a wish."""

    def __init__(self, tags: Tags) -> None:
        self._tags = tags
        self._read_to = 0
        self._says_more = tags.holds(*_SAYS_MORE) or any(t.value == "reason" for t in tags)

    def replies(self) -> list[VisitReply]:
        tags, asked = self._tags, []
        unread: set[bool] = set()
        for at in _places(tags, *_WISHES):
            start = max(tags.skip(at - 1, _BEFORE, -1), self._read_to - 1)
            if self._is_denied(start, at):
                # "Don't cancel, I'm coming" has one reading, and "C, can't confirm" has two.
                if _WISHES[tags.kind(at)] == "confirmed":
                    return []
            elif self._opens_well(start, at) and (end := self._end_of(at)):
                asked.append(self._asked(start, at, end))
            else:
                self._says_more = True
                unread.add(_WISHES[tags.kind(at)] == "confirmed")
        replies = self._merged([one for one in asked if one]) if all(asked) else []
        # "C no wait R": words that we passed over may say the opposite.
        return replies if unread <= {one.wish == "confirmed" for one in replies} else []

    def _is_denied(self, start: int, at: int) -> bool:
        tags = self._tags
        if tags.kind(start) == "no" and start == at - 1:
            return tags.kind(at) not in ("cannot_come", "another_day")
        return tags.kind(start) == "not"

    def _opens_well(self, start: int, at: int) -> bool:
        """Whether it is the writer, or a patient by name, who asks."""
        tags = self._tags
        if tags.kind(at) in ("c", "r") and any(tag.kind == "word" for tag in tags[:at]):
            return False
        opening = max(i for i in range(at) if tags.kind(i) in MARKS)
        if any(tag.kind == "wonders" for tag in tags[opening:at]):
            return False
        if self._read_to and start == self._read_to - 1:
            return True
        if tags.kind(start) == "number":
            return start == 1
        return tags.kind(start) in (*MARKS, "i", "link", "reason", "no", *_WISHES)

    def _end_of(self, at: int) -> int | None:
        """Where the wish's own words end; None if they go on to something other than a visit."""
        tags, kind = self._tags, self._tags.kind(at)
        end = tags.skip(at + 1, _AFTER)
        between = [tag.kind for tag in tags[at + 1 : end]]
        after, is_bare = tags.kind(end), set(between) <= {"courtesy"}
        if after == "texts" and "and" not in between:
            return None
        # "I can come Friday" may offer another day.
        if kind == "can_come" and ("time" in between or "number" in between):
            return None
        if kind in ("change", "unneeded") and "visit" not in between:
            return None
        if "visit" in between or after in (*MARKS, "i", "link", "wants", "asks", *_WISHES):
            return end
        if kind == "coming" and any(tag.value == "with" for tag in tags[at + 1 : end]):
            return end
        if after in ("reason", "not", "no", "wonders") and between[-1:] != ["to"]:
            return end if kind in (*_WHOLE_SENTENCES, "reschedule") or is_bare else None
        # "Can't make it my father is ill" goes on to a reason, and "to my mailbox" does not.
        is_new_clause = between[-1:] == ["the"] and "to" not in between[-2:]
        return end if is_new_clause and kind in _WHOLE_SENTENCES else None

    def _asked(self, start: int, at: int, end: int) -> _Asked | None:
        """The wish with its visits; None if it is a question, or its numbers name no visit."""
        tags, kind = self._tags, self._tags.kind(at)
        is_question = tags.kind(end) == "ask" or any(t.kind == "asks" for t in tags[start:at])
        if is_question and kind not in ("reschedule", "change", "another_day"):
            return None
        if _WISHES[kind] == "confirmed" and tags.kind(1) == "no" and not tags.holds("cancel"):
            return None
        if tags.kind(end) in _WISHES:
            # In "C for Joe and Maria can't come", Maria belongs to the next wish.
            joints = [i for i in range(at + 1, end) if tags.kind(i) == "and"]
            if not joints and tags.kind(end - 1) == "name" and tags.kind(end - 2) != "to":
                if not any(tag.kind == "name" for tag in tags[start:at]):
                    return None
                joints = [end - 1]
            end = joints[-1] if joints else end
        while tags.kind(end) == "comma" and tags.kind(end - 1) == tags.kind(end + 1) == "number":
            end = tags.skip(end + 1, ("number", "and"))
        self._read_to = end
        asked = _Asked(kind, every=any(tag.kind == "every" for tag in tags[start + 1 : end]))
        for i in range(start if start == 1 else start + 1, end):
            tag, before = tags[i], tags[i - 1]
            if tag.kind == "name" and before.kind not in ("name", "courtesy", "time"):
                asked.names += [tag.value] if before.value != "with" else []
            elif tag.kind == "name" and before.kind == "courtesy" and i < at:
                asked.names.append(tag.value)
            elif tag.kind == "number" and self._is_a_time(i, kind):
                self._says_more = True
            elif tag.kind == "number" and (len(tag.value) > 1 or tag.value == "0"):
                return None
            elif tag.kind == "number":
                asked.numbers.append(int(tag.value))
        return asked

    def _is_a_time(self, at: int, kind: str) -> bool:
        tags = self._tags
        before = tags[at - 1]
        return (
            not tags[at].value.isdecimal()
            or "time" in (before.kind, tags.kind(at + 1))
            or before.kind in ("soon", "the")
            or (before.kind == "to" and before.value != "for")
            or (before.kind == "to" and _WISHES[kind] == "reschedule" and kind != "r")
        )

    def _merged(self, asked: list[_Asked]) -> list[VisitReply]:
        by_visit: dict[tuple[int | None, str | None], set[str]] = {}
        for one in asked:
            name = one.names[0] if len(one.names) == 1 else None
            visits: list[tuple[int | None, str | None]] = [(n, name) for n in one.numbers]
            for visit in visits or [(None, each) for each in one.names]:
                by_visit.setdefault(visit, set()).add(one.kind)
        general = {one.kind for one in asked if not (one.numbers or one.names)}
        every = any(one.every for one in asked) and len(by_visit) < 2
        if every and any(which for which, _ in by_visit):
            return []
        replies = []
        for (which, name), kinds in (by_visit or {(None, None): general}).items():
            if not (wish := _one_wish(kinds | general)):
                return []
            replies.append(VisitReply(wish, which, every, name, self._says_more))
        return replies


def _one_wish(kinds: set[str]) -> Wish | None:
    wishes = {_WISHES[kind] for kind in kinds}
    if wishes == {"reschedule", "cancel_requested"}:
        # "Can't come, please cancel" wants no new time. "Cancel and reschedule" does.
        return "cancel_requested" if kinds <= _NO_NEW_TIME else "reschedule"
    return wishes.pop() if len(wishes) == 1 else None
