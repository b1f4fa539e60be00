"""Finds word that somebody writes for the patient, or that the patient writes again."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from flows.reading.findings import Answerer
from flows.reading.folding import words_of
from flows.reading.people import RELATIVES, disowned_at, is_surely_a_name, may_be_news, tag_people
from flows.reading.tagging import MARKS, Tags

_NAMES = ("name", "first_name", "word")
# Who the writer is, when they answer for "my mother".
_WRITER_FOR = {
    **dict.fromkeys(("mother", "father"), "child"),
    **dict.fromkeys(("son", "daughter"), "parent"),
    **dict.fromkeys(("wife", "husband", "spouse"), "spouse"),
    **dict.fromkeys(("brother", "sister"), "sibling"),
    **dict.fromkeys(("grandmother", "grandfather"), "grandchild"),
    **dict.fromkeys(("grandson", "granddaughter"), "grandparent"),
    **{same: same for same in ("partner", "friend", "neighbor", "cousin")},
}
_LOOSE_MARKS = " \t\r\n,.;:!-–—()"
_THE = ("the", "el", "la")
_PRONOUNS = ("el", "that", "thats")
_I_AM = ("im", "i am", "soy", "yo soy")
_FIRST_PERSON = ("i", "im", "ive", "ill", "id", "yo", "me", "estoy", "puedo", "tengo", "necesito")
_LONGEST_NAME = 2


class _Part(NamedTuple):
    """A run of tags that says who writes."""

    start: int
    end: int
    relationship: str | None = None


class Introduction:
    """What a reply says of who wrote it."""

    def __init__(self, text: str, first_name: str | None, on_file: Sequence[str] = ()) -> None:
        self._text, self._first_name = text, first_name
        self._on_file = words_of(" ".join(on_file))
        self._tags: Tags = tag_people(text, [first_name] if first_name else [])

    @property
    def says_moved(self) -> bool:
        """Whether it says that the patient is not reached on this phone."""
        return self._tags.holds("moved")

    def answerer(self) -> Answerer | None:
        places = range(1, len(self._tags) - 1)
        readings = (self._answers_for, self._cares_for, self._patient_as_kin)
        proxies = [part for read in readings for part in map(read, places) if part]
        relatives = [*filter(None, map(self._relative, places))]
        # After "I look after my mom", "I am her caregiver" is the patient's own news.
        relatives = [one for one in relatives if proxies or not self._is_own_news(one)]
        if parts := [*relatives, *proxies]:
            asides = filter(None, map(self._aside, places))
            relationship = next(filter(None, (part.relationship for part in parts)), None)
            return Answerer(False, relationship, self._rest([*parts, *asides]), self._of(parts))
        if parts := [*filter(None, map(self._patient, places))]:
            return Answerer(True, None, self._rest(parts), self._of(parts))
        return None

    def _of(self, parts: list[_Part]) -> str:
        said = self._tags[parts[0].start : parts[0].end]
        return next((tag.language for tag in reversed(said) if tag.language), "en")

    def _is_own_news(self, part: _Part) -> bool:
        if any(tag.kind == "name" for tag in self._tags[part.start : part.end]):
            return False
        return self._follows_own_kin(part) or self._runs_on(part)

    def _runs_on(self, part: _Part) -> bool:
        """Tells "I'm his caregiver so I can't leave the house"."""
        tags = self._tags
        joint = tags.skip(part.end, ("comma",))
        if tags.kind(joint) not in ("link", "since") or self._disowns_patient():
            return False
        words = (word for word in words_of(self._text[tags[joint].end :]) if word != "no")
        if next(words, "") not in _FIRST_PERSON:
            return False
        # "This is her son and I think she fell" is about the patient.
        of_another = any(tag.kind in ("she", "their", "name") for tag in tags[joint:])
        return tags[part.start].value in _I_AM or not of_another

    def _follows_own_kin(self, part: _Part) -> bool:
        tags = self._tags
        return any(
            tags.kind(at) == "my" and tags.kind(at + 1) in RELATIVES and not self._aside(at)
            for at in range(part.start)
        )

    def _past_name(self, at: int) -> int:
        """The place after the writer's name, if it stands here."""
        tags, start = self._tags, at
        while at < start + _LONGEST_NAME and tags.kind(at) in _NAMES and not tags[at].owns:
            is_set_off = tags[at].capital and tags.kind(at + 1) not in ("word", "time", "the")
            is_subject = tags.kind(at + 1) in ("is", "not", "died", "passed", "cannot_text")
            if tags.kind(at) == "name" and (is_subject or tags.kind(at + 1) == "word"):
                break
            if not (is_set_off or is_surely_a_name(tags[at])):
                break
            at += 1
        return at

    def _past_patient(self, at: int, *, owns: bool) -> int | None:
        """The place after a name or a word for the patient, if it stands here."""
        tags = self._tags
        if tags.kind(at) == "their" or (tags.kind(at) == "she" and not owns):
            return at + 1
        if tags[at].value == "el" and tags.kind(at + 1) in MARKS:
            return None if owns else at + 1
        first = tags.skip(at, ("the", "title"))
        # Another first name is another person. A surname may be the patient's.
        is_open = tags.kind(first - 1) == "title" or not self._first_name
        if tags.kind(first) not in ("name", "patient", *(_NAMES if is_open else ())):
            return None
        if tags.kind(first) == "word" and not (tags[first].capital or tags[first].owns):
            return first + 1 if not owns and is_surely_a_name(tags[first]) else None
        if not tags[first].owns and tags.kind(first + 1) in _NAMES:
            first += tags[first + 1].owns or self._past_name(first + 1) > first + 1
        return first + 1 if tags[first].owns == owns else None

    def _relative(self, start: int) -> _Part | None:
        """Reads "this is Susan, her daughter", "soy la hija de María" and "her son here"."""
        tags = self._tags
        is_introduced = tags.kind(start) == "intro"
        if not is_introduced and tags.kind(start - 1) not in (*MARKS, "courtesy"):
            return None
        first = start + is_introduced
        for at in (first, tags.skip(self._past_name(first), ("comma", "intro"))):
            owned = self._past_patient(at, owns=True)
            kin = tags.skip(owned or at + (tags.kind(at) == "the"), ("dear",))
            if tags.kind(kin) not in RELATIVES or tags[kin].owns:
                continue
            end = tags.skip(kin + 1, ("dear",))
            if not owned and tags.kind(end) in ("of", "to"):
                owned = self._past_patient(end + 1, owns=False)
                end = owned or end
            is_here = tags.kind(self._past_name(end)) in ("here", "answers_for")
            stands_alone = tags.kind(self._past_name(end)) in MARKS and tags[at].value in _THE
            if tags.kind(end) in ("who", "thing") or tags[end].value in ("that", "que"):
                return None
            is_signed = tags.kind(end) == "here" and kin == 1 and tags.kind(end + 1) in MARKS
            # "Nina here" is no child, if the caregiver is Nina.
            is_signed &= words_of(self._text)[0] not in self._on_file
            # "Not Maria. Her daughter."
            is_corrected = tags.kind(1) == "not" and tags.kind(self._past_name(end)) in MARKS
            is_said = is_introduced or is_here or is_corrected
            if (owned and is_said) or (is_introduced and stands_alone) or is_signed:
                return _Part(start, self._past_signing(end), tags[kin].value)
        return None

    def _past_signing(self, at: int) -> int:
        tags = self._tags
        after = self._past_name(at + (tags.kind(at) == "comma"))
        is_set_off = tags.kind(after) in (*MARKS, "number", "here") and is_surely_a_name(
            tags[after - 1]
        )
        return tags.skip(after if tags.kind(at) != "comma" or is_set_off else at, ("here",))

    def _start_of_clause(self, at: int) -> int | None:
        """Where "I'll be" or the like starts before this verb; None if another is its subject."""
        tags = self._tags
        before = tags.skip(at - 1, ("i", "intro", "is", "adverb", "will"), -1)
        has_subject = any(tag.kind in ("i", "intro") for tag in tags[before + 1 : at])
        if tags.kind(before) in ("not", "no", "supposing") and not has_subject:
            return None
        if has_subject or tags.kind(before) in (*MARKS, "courtesy", "number", "link", "here"):
            return before + (tags.kind(before) != "link")
        return at if any(map(self._relative, range(max(1, at - 6), at))) else None

    def _answers_for(self, at: int) -> _Part | None:
        tags = self._tags
        if tags.kind(at) != "answers_for" or (start := self._start_of_clause(at)) is None:
            return None
        if tags[at].value == "whole":
            return _Part(start, at + 1)
        kin = tags.skip(at + 1 + (tags.kind(at + 1) == "my"), ("dear",))
        if tags.kind(kin) in RELATIVES and not tags[kin].owns:
            end, relationship = self._past_name(kin + 1), _WRITER_FOR.get(tags[kin].value)
        else:
            end, relationship = self._past_patient(at + 1, owns=False) or 0, None
        is_asked = tags.kind(end) == "ask" or tags.kind(start - 1) == "supposing"
        if not end or is_asked or (tags.kind(end - 1) == "their" and tags.kind(end) == "thing"):
            return None
        return _Part(start, end, relationship)

    def _disowns_patient(self) -> bool:
        tags = self._tags
        denials = filter(None, (disowned_at(tags, at) for at in range(1, len(tags) - 1)))
        return any(tags.kind(denial[-1]) == "name" for denial in denials)

    def _cares_for(self, at: int) -> _Part | None:
        """Reads "I have POA for Maria" and "no soy María pero la cuido"."""
        tags = self._tags
        if tags.kind(at) != "cares_for" or (start := self._start_of_clause(at)) is None:
            return None
        is_whole = tags[at].value == "whole"
        end = at + 1 if is_whole else self._past_patient(at + 1, owns=False)
        is_named = end and any(tag.kind == "name" for tag in tags[at:end])
        is_patients = is_named or tags.holds("cannot_text") or self._disowns_patient()
        return _Part(start, end) if end and is_patients else None

    def _patient_as_kin(self, at: int) -> _Part | None:
        """Reads "Maria is my mother", and "she is my mother" from one who is not Maria."""
        tags = self._tags
        kin = tags.skip(at + 1, ("dear",))
        if tags.kind(at) != "my" or tags.kind(kin) not in RELATIVES or tags[kin].owns:
            return None
        has_verb = tags.kind(at - 1) == "is" or tags[at - 1].value == "es"
        subject = at - 1 - has_verb
        if has_verb and tags.kind(subject) == "name" and not disowned_at(tags, subject - 1):
            is_patient = tags[at - 1].value in ("is", "es")
        else:
            is_she = tags.kind(subject) == "she" or tags[subject].value in _PRONOUNS
            is_patient = (is_she or tags[at - 1].value == "es") and self._disowns_patient()
            subject += not is_she
        if not is_patient or tags.kind(kin + 1) in ("ex", "thing", "of", *RELATIVES):
            return None
        return _Part(subject, kin + 1, _WRITER_FOR.get(tags[kin].value))

    def _aside(self, at: int) -> _Part | None:
        """Reads what may come with an introduction: "this is not Theo", "she can't text"."""
        tags = self._tags
        if tags.kind(at) == "not":
            end = self._past_patient(at + 1, owns=False) or 0
            opens = tags.kind(at - 1) in (*MARKS, "intro", "courtesy", "no")
            if end and opens and tags.kind(end) not in ("thing", "word"):
                return _Part(at - (tags.kind(at - 1) in ("intro", "no")), end)
        elif tags.kind(at) == "my_name":
            return _Part(at, self._past_name(at + 1))
        elif tags.kind(at) == "intro" and (end := self._past_name(at + 1)) > at + 1:
            return _Part(at, end) if is_surely_a_name(tags[at + 1]) else None
        subject = at + (tags.kind(at) == "my")
        if tags.kind(subject) in ("name", "she", *RELATIVES):
            return _Part(at, subject + 2) if tags.kind(subject + 1) == "cannot_text" else None
        return None

    def _patient(self, at: int) -> _Part | None:
        tags = self._tags
        if tags.kind(at) == "myself":
            start = self._start_of_clause(at)
            return None if start is None else _Part(start, at + 1)
        if tags.kind(at) != "name" or tags[at].value != self._first_name or tags[at].owns:
            return None
        end = self._past_name(at + 1)
        before = at - 1 - (tags.kind(at - 1) == "comma" and tags[at - 2].value == "me")
        if tags.kind(end) in ("ask", "who", "died", "passed", "is", *RELATIVES) or tags[end].owns:
            return None
        if tags.kind(before) in ("intro", "my_name"):
            opens = tags.kind(before - 1) in (*MARKS, "courtesy", "number", "no", "link", "adverb")
            return _Part(before, tags.skip(end, ("here", "adverb"))) if opens else None
        opens = tags.kind(at - 1) in (*MARKS, "courtesy")
        return _Part(at, end + 1) if opens and tags.kind(end) == "here" else None

    def _says_something(self, at: int, opening: int) -> bool:
        tag = self._tags[at]
        # In "No, this is her son" the no is about who writes, and answers no question.
        if tag.kind == "no" or tag.value == "answer":
            return at > opening
        return tag.kind not in (*MARKS, "courtesy", "link")

    def _rest(self, parts: list[_Part]) -> str:
        tags = self._tags
        taken = {at for part in parts for at in range(part.start, part.end)}
        opening = min(taken)
        taken -= {at for at in taken if may_be_news(self._text, tags, at, self._on_file)}
        taken |= {at for at, tag in enumerate(tags) if tag.value == "greeting"}
        pieces = []
        for is_taken, run in groupby(range(len(tags)), taken.__contains__):
            places = list(run)
            if is_taken or not any(self._says_something(at, opening) for at in places):
                continue
            first, last = places[0], places[-1]
            if tags.kind(joint := tags.skip(first, MARKS)) == "link" and first:
                first = joint + 1
            start = tags[first - 1].end if first else 0
            is_last = last == len(tags) - 1
            piece = self._text[start : None if is_last else tags[last + 1].start]
            piece = piece.lstrip(_LOOSE_MARKS) if first else piece
            pieces.append(piece.strip() if is_last else piece.rstrip(_LOOSE_MARKS).strip())
        return ", ".join(filter(None, pieces))
