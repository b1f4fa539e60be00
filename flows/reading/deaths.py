"""Finds word of a death, and tells whose it is. Only a plain report is ever the patient's."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from flows.reading.findings import DeathReport, Relation, Whose
from flows.reading.people import OWNERS, RELATIVES, is_own_name, is_surely_a_name, tag_people
from flows.reading.question import Question
from flows.reading.tagging import MARKS, Tag, Tags

_RELATIONS: dict[str, Relation] = {"spouse": "spouse", "elder": "elder", "child": "child"}
_VERBS = ("died", "passed", "gone")
_NOUNS = ("death", "lost", "late", "widowed", "bereaved", "unnamed")
_NAMES = ("name", "first_name", "word")
_PERSON = (*_NAMES, *RELATIVES, "title", "dear", "ex", "patient", "pet", "thing", "test")
_BETWEEN = ("is", "adverb", "time")
_OPENS_CLAUSE = (*MARKS, "courtesy", "notice", "link", "intro", "i", "she", "my", "own", "moved")
_GRAVEST_FIRST = ("patient", "unsure", "relative")
_MOST_MENTIONS = 12
_LONGEST_SUBJECT = 6


def find_death(text: str, names: Sequence[str], question: Question | None) -> DeathReport | None:
    """The gravest report in a reply. `names` are those of the patients on the phone."""
    tags = tag_people(text, names)
    places = [at for at, tag in enumerate(tags) if tag.kind in (*_VERBS, *_NOUNS)]
    found = (_Mention(tags, at, question).report() for at in places[:_MOST_MENTIONS])
    reports = sorted(filter(None, found), key=lambda one: _GRAVEST_FIRST.index(one.whose))
    if reports and reports[0].whose == "patient" and tags.holds("doubt", "pet", "not_me"):
        return replace(reports[0], whose="unsure")
    return reports[0] if reports else None


class _Mention:
    """One word for a death, and the words around it."""

    def __init__(self, tags: Tags, at: int, question: Question | None) -> None:
        self._tags, self._at, self._question = tags, at, question
        self._word = tags[at]
        opening = max(i for i in range(at) if tags.kind(i) in ("stop", "ask"))
        self._earlier = {tag.kind for tag in tags[opening:at]}
        is_taken_back = any(
            tag.kind in ("not", "no") and after.kind in MARKS for tag, after in pairwise(tags[at:])
        )
        self._is_plain = self._word.kind in ("died", "passed") and not (
            "hearsay" in self._earlier or is_taken_back
        )

    def report(self) -> DeathReport | None:
        tags, at, kind = self._tags, self._at, self._word.kind
        if "supposing" in self._earlier or self._is_asked():
            return None
        if kind in ("widowed", "bereaved"):
            return self._report("unsure", relation="spouse") if kind == "widowed" else self._kin()
        if self._names_nobody():
            return self._of_pronoun(at)
        is_adjective = tags.kind(at + 1) in RELATIVES and (
            tags.kind(at - 1) in OWNERS or tags[at - 1].owns
        )
        if kind == "late" or (is_adjective and kind in _VERBS):
            self._is_plain = False
            return self._of(*self._person_from(at + 1)) if is_adjective else None
        if kind in _VERBS:
            return self._of_verb()
        if kind == "lost" or tags.kind(at + 1) == "of":
            start, end = self._person_from(tags.skip(at + 1, ("of", "to")))
            is_known = any(one.kind in (*RELATIVES, "name") for one in tags[start:end])
            return self._of(start, end) if is_known and self._ends_clause(end) else None
        return self._of(*self._person_to(at)) if tags[at - 1].owns else None

    def _names_nobody(self) -> bool:
        """Tells "her funeral" and "we buried her"."""
        tags, at, kind = self._tags, self._at, self._word.kind
        if kind == "lost":
            return tags.kind(at + 1) in ("their", "she") and self._ends_clause(at + 2)
        return kind == "unnamed" or (kind == "death" and tags.kind(at - 1) == "their")

    def _of_verb(self) -> DeathReport | None:
        tags, at = self._tags, self._at
        if self._word.kind != "died" and (tags.holds("test") or not self._ends_clause(at + 1)):
            return None
        # "Maria passed, she can drive now" goes on to say what she passed.
        if self._word.kind == "passed" and any(tag.kind == "word" for tag in tags[at:]):
            self._is_plain = False
        last = tags.skip(at - 1, _BETWEEN, -1)
        if tags.kind(last) == "befell":
            self._is_plain = False
            start, end = self._person_from(tags.skip(at + 1, ("time",)))
            return self._of(start, end) if end > start else self._report("unsure")
        if tags.kind(last) in ("not", "no", "i", "intro", "nobody"):
            return None
        if tags.kind(last) == "she" or tags[last].value == "el":
            return None if self._is_inverted(last) else self._of_pronoun(last)
        if tags.kind(last) == "comma" and tags.kind(last - 1) in _PERSON:
            start, end = self._person_to(last)
            # "My wife, Maria, died" has its subject between commas.
            if tags.kind(start - 1) == "comma" and tags.kind(start - 2) in _PERSON:
                return self._of(self._person_to(start - 1)[0], end)
        if tags.kind(last) in _PERSON:
            start, end = self._person_to(last + 1)
            if tags.kind(start - 1) == "comma" and tags.kind(start - 2) in RELATIVES:
                wider = self._person_to(start - 1)[0]
                start = wider if tags.kind(wider) == "my" != tags.kind(start) else start
            return None if self._is_inverted(start) else self._of(start, end)
        # Spanish may put the subject last: "falleció mi esposo".
        start, end = self._person_from(tags.skip(at + 1, ("time",)))
        if self._word.language != "en" and end > start and tags.kind(end - 1) in _PERSON:
            return self._of(start, end)
        return self._of_nobody_named(last)

    def _is_asked(self) -> bool:
        after = self._tags.skip(self._at + 1, ("time", "name", "number", "in"))
        return self._tags.kind(after) == "ask" and "hearsay" not in self._earlier

    def _is_inverted(self, start: int) -> bool:
        """Tells "has Maria died", which is a question even without its mark."""
        before = self._tags[start - 1]
        opens = self._tags.kind(start - 2) in MARKS
        return before.kind == "is" and before.language == "en" and opens

    def _ends_clause(self, at: int) -> bool:
        """Tells "passed in May" from "passed a stone", and "dead" from "dead tired"."""
        tags = self._tags
        after = tags.skip(at, ("in", "the", "number"))
        if after == at and tags.kind(at) in ("my", "name", "title"):
            return self._word.language != "en"
        return tags.kind(after) in (*_OPENS_CLAUSE, "time", "adverb", "since") and (
            after == at or tags.kind(after) in (*MARKS, "time")
        )

    def _person_to(self, end: int) -> tuple[int, int]:
        tags = self._tags
        start = max(tags.skip(end - 1, _PERSON, -1) + 1, end - _LONGEST_SUBJECT)
        return start - (tags.kind(start - 1) in OWNERS), end

    def _person_from(self, start: int) -> tuple[int, int]:
        tags = self._tags
        first = start + (tags.kind(start) in OWNERS)
        end = min(tags.skip(first, _PERSON), start + _LONGEST_SUBJECT)
        # In "my late husband used to" the person ends with the relative.
        for at in range(first + 1, end):
            is_plain_word = tags.kind(at) == "word" and not tags[at].capital
            if is_plain_word and tags.kind(at - 1) in RELATIVES and not tags[at - 1].owns:
                return start, at
        return start, end

    def _of(self, start: int, end: int) -> DeathReport | None:
        """The report, if these tags name a person."""
        tags = self._tags
        if tags.kind(start - 1) == "of" and tags.kind(start - 2) in _PERSON:
            # "El esposo de María" is not María.
            self._is_plain = False
            return self._of(*self._person_to(start - 1))
        owner = max((at for at in range(start, end - 1) if tags[at].owns), default=start - 1)
        head = [tag for tag in tags[owner + 1 : end] if tag.kind in _PERSON]
        kinds = {tag.kind for tag in head}
        ours = [tag.value for tag in head if tag.kind == "name"]
        kin = next((tag for tag in reversed(head) if tag.kind in RELATIVES), None)
        if not head or "pet" in kinds or head[-1].kind in ("thing", "test"):
            return None
        if ours or "patient" in kinds:
            return self._of_ours(start, owner, head, kin)
        if kin:
            # In "my wife's pain passed" and "my son said time passed" it is not they who did.
            is_subject = head[-1].kind != "word" or self._is_a_stranger(head[-1:], named=True)
            return self._kin(kin) if is_subject else None
        is_owned = owner >= start or tags.kind(start) in OWNERS
        if "title" in kinds or self._is_a_stranger(head, named=not is_owned):
            return None if tags.holds("pet") else self._report("unsure")
        # "My landlord died" is taken for a person, and "my tomatoes died" is not.
        is_one = not head[-1].value.endswith("s") or head[-1].value.endswith("ss")
        is_role = tags.kind(start) == "my" and self._word.kind == "died" and is_one
        if is_role and not kinds & {"thing", "test"}:
            return self._report("relative", relation="other")
        return None

    def _is_a_stranger(self, head: list[Tag], *, named: bool) -> bool:
        """Whether unlisted words name somebody. `named` says that a name is likely here."""
        if named and self._word.kind == "died":
            return True
        has_capital = head[-1].capital and (len(head) > 1 or head[-1].start > 0)
        return has_capital or (named and is_surely_a_name(head[-1]))

    def _of_ours(self, start: int, owner: int, head: list[Tag], kin: Tag | None) -> DeathReport:
        tags = self._tags
        names = [tag.value for tag in head if tag.kind == "name"]
        before = tags.kind(start - 1)
        is_introduction = before == "intro" and kin is not None
        is_another = (
            any(tag.kind in ("word", "first_name") for tag in head)
            or before in ("of", "to", "in", "not")
            or (tags.kind(start) == "my" and head[-1].kind == "patient")
            or (before == "link" and tags.kind(start - 2) == "name")
        )
        if is_another and (kin or self._is_signed(start)) and head[-1].kind in RELATIVES:
            return self._kin(kin)
        if kin and head[-1] is kin and tags.kind(start) not in ("name", "my"):
            return self._kin(kin)
        # Families hand names down, so a cousin Maria or "her daughter Maria" may be another.
        may_be_namesake = kin is not None and (
            (head[-1] is kin and tags.kind(start + 1) != "comma")
            or self._writer_is_patient()
            or (not is_introduction and kin.kind == "other")
            or (not is_introduction and tags.kind(start) == "their")
            or (not is_introduction and owner >= start and tags[owner].value in names)
        )
        is_sure = self._is_plain and not (is_another or may_be_namesake)
        if names and any(
            self._is_signed(at) and tags[at].value in names for at in range(start + 1)
        ):
            is_sure = False
        is_named = names and not is_another and (not kin or head[-1] is not kin or is_sure)
        relation = None if is_introduction else _relation(kin)
        return self._report(
            "patient" if is_sure else "unsure", names[0] if is_named else None, relation
        )

    def _is_signed(self, at: int) -> bool:
        """Whether the writer gives a patient's name as their own here."""
        tags = self._tags
        return is_own_name(tags, at) and tags.kind(at) == "name"

    def _of_pronoun(self, at: int) -> DeathReport | None:
        """A "she", or no subject, may be anybody, and so is never surely the patient."""
        tags = self._tags
        others = [i for i, tag in enumerate(tags) if tag.kind in RELATIVES]
        others = [i for i in others if not self._is_writer(i)]
        if tags.holds("pet") and not others:
            return None
        named = any(tags.kind(i) == "name" and not self._is_signed(i) for i in range(at))
        if others and not named:
            kin = tags[max((i for i in others if i < at), default=others[0])]
            return self._kin(kin) if others[0] < at else self._report("unsure")
        # The patient's family grieve too, so only a name or a visit shows who writes.
        if not named and any(
            self._is_signed(i) or tag.value == "own visit" for i, tag in enumerate(tags)
        ):
            return self._kin()
        return self._report("unsure")

    def _of_nobody_named(self, last: int) -> DeathReport | None:
        tags = self._tags
        if tags.kind(last) in ("link", "who") and last > 1:
            # "My husband fell ill and died" is his death, and "I fell and died" is nobody's.
            has_person = any(tag.kind in (*RELATIVES, "name", "she") for tag in tags[:last])
            return self._of_pronoun(last) if has_person else None
        if tags.kind(last) not in (*MARKS, "courtesy", "notice", "number", "moved"):
            return None
        if self._word.kind != "died":
            is_alone = len(tags) == 3 and self._word.value in ("dead", "muerto", "muerta")
            return self._report("unsure") if is_alone and not self._question else None
        if tags.holds("thing") and not tags.holds("name"):
            return None
        # "Deceased" by itself is how a record is marked.
        is_mark = self._word.value == "deceased" and last == self._at - 1
        is_alone = not tags.holds(*_PERSON, "she", "own")
        if is_mark and is_alone and self._is_plain and not self._writer_is_patient():
            return self._report("patient")
        return self._of_pronoun(self._at)

    def _is_writer(self, at: int) -> bool:
        """Whether this relative is the writer, as in "this is her son"."""
        tags = self._tags
        if tags.kind(at) not in RELATIVES:
            return False
        owner = tags.skip(at - 1, ("dear",), -1)
        is_theirs = tags.kind(owner) == "their" or tags[owner].owns
        return is_theirs and (tags.kind(owner - 1) == "intro" or tags.kind(at + 1) == "here")

    def _writer_is_patient(self) -> bool:
        """Whether the writer speaks of their own visit, answer or health."""
        tags = self._tags
        if tags.kind(1) == "number" and tags.kind(2) not in ("time", "word"):
            return True
        return (
            any(map(self._is_signed, range(len(tags))))
            or any(
                (tag.kind == "own" and before.kind not in (*_PERSON, "she", "is"))
                or tag.value in ("first person", "own visit")
                or tag.kind == "not_me"
                or (tag.kind == "since" and tags[self._at].start > tag.start)
                for before, tag in pairwise(tags)
            )
            or tags[1].value in ("c", "r")
        )

    def _kin(self, kin: Tag | None = None) -> DeathReport:
        tags = self._tags
        is_free_text = self._question is not None and self._question.kind == "text"
        is_theirs = tags.holds("notice", "moved", "patient", "answers_for") or any(
            map(self._is_writer, range(len(tags)))
        )
        is_own = (is_free_text or self._writer_is_patient()) and not is_theirs
        return self._report("relative" if is_own else "unsure", relation=_relation(kin))

    def _report(
        self, whose: Whose, name: str | None = None, relation: Relation | None = None
    ) -> DeathReport:
        return DeathReport(whose, name, relation, self._word.language)


def _relation(kin: Tag | None) -> Relation | None:
    return _RELATIONS.get(kin.kind, "other") if kin else None
