"""How a questionnaire differs from the one that it replaces, or from one that it copies."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from flows.edits.edit import Edit, changed_fields
from flows.edits.rules import rule_edits, what_rules_test
from flows.questionnaire import ItemWording, Questionnaire
from flows.reading import builtin_vocabularies
from flows.reading.folding import Words, words_of
from flows.reading.lexicon import phrases_of
from scoring.flags import FlagRule, Threshold


def questionnaire_edits(after: Questionnaire, library: Iterable[Questionnaire]) -> list[Edit]:
    """`library` is all that the clinic has now."""
    others = {one.id: one for one in library}
    before = others.pop(after.id, None)
    edits = _edits(after.id, before, after) if before else []
    # Else a looser copy under another id could take the original's place in a campaign.
    copied = [
        _edits(f"{after.id}, a copy of {one.id}", one, after)
        for one in others.values()
        if _copies(after, one) and not (before and _copies(before, one))
    ]
    if copied and all(any(edit.needs_admin for edit in found) for found in copied):
        edits = [*edits, *sorted(copied, key=len)[0]]
    return edits


def _edits(name: str, before: Questionnaire, after: Questionnaire) -> list[Edit]:
    edits = (*rule_edits(before, after), *_wording_edits(before, after))
    return [replace(edit, what=f"{name}, {edit.what}") for edit in edits]


def _copies(copy: Questionnaire, original: Questionnaire) -> bool:
    """Whether it asks, word for word, most of the questions that the original's rules test."""
    asked = {words_of(words.text) for one in copy.wordings.values() for words in one.items.values()}
    _, tested = what_rules_test(original)
    shared = sum(
        any(words_of(one.items[item.id].text) in asked for one in original.wordings.values())
        for item in tested
    )
    return 2 * shared > len(tested)


def _wording_edits(before: Questionnaire, after: Questionnaire) -> Iterator[Edit]:
    """By what each patient reads, so a new en-US is compared with the en that it would hide."""
    tested = [item.id for item in what_rules_test(before)[1] if item.id in after.items_by_id]
    grave = _grave_items(before)
    for language in before.wordings | after.wordings if tested else ():
        if language not in after.wordings:
            yield Edit(f"the wording in {language}", language, None)
            continue
        wordings = before.wording(language), after.wording(language)
        for name, was, now in changed_fields(*wordings, ("items", "name", "note")):
            yield Edit(f"the {name} in {language}", was, now, needs_admin=bool(grave))
        old, new = (wording.items for wording in wordings)
        places = {words_of(words.text): id for id, words in old.items()}
        for id in tested:
            for name, was, now in changed_fields(old[id], new[id]):
                if name in ("labels", "synonyms"):
                    guarded = _answers(old[id]) != _answers(new[id])
                else:
                    text, earlier = words_of(str(now or "")), words_of(str(was or ""))
                    is_anothers = text != earlier and places.get(text, id) != id
                    is_turned = name != "intro" and _is_negated(text) != _is_negated(earlier)
                    guarded = id in grave or is_anothers or is_turned
                yield Edit(f"the tested question {id} in {language}, {name}", was, now, guarded)


def _grave_items(questionnaire: Questionnaire) -> set[str]:
    """Those behind an alert of rank 1, where no rewording is ordinary."""
    rules: list[tuple[Threshold | FlagRule, list[str]]] = [
        *((s.alert, questionnaire.inputs_of(s)) for s in questionnaire.scales if s.alert),
        *((rule, questionnaire.tested_by(rule.when)) for rule in questionnaire.flags),
    ]
    return {id for rule, ids in rules if rule.rank_for(rule.severity) == 1 for id in ids}


def _answers(words: ItemWording) -> object:
    """Signs count, as in "<5" and ">5". Capitals and the order of synonyms do not."""
    synonyms = {(n, way.casefold()) for n, ways in enumerate(words.synonyms) for way in ways}
    return [label.casefold() for label in words.labels], synonyms


def _is_negated(text: Words) -> bool:
    """An odd number of negations. One more or less turns "yes" into "no"."""
    rows = (row for lists in builtin_vocabularies().values() for row in lists.negations)
    negations = set(phrases_of(rows))
    return sum((word,) in negations for word in text) % 2 == 1
