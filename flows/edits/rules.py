"""How a questionnaire's rules differ. What is not plainly tighter counts as looser."""

from collections.abc import Collection, Iterator
from math import inf

from flows.edits.edit import Edit, changed_fields
from scoring.flags import Advice, FindingRule, FlagRule, Threshold
from scoring.instrument import Instrument
from scoring.items import Item
from scoring.scales import Scale

_SIDES = ("below", "at_most", "above", "at_least")
# These say where a rule comes from or is filed, and nothing about whom it finds.
_REMARKS = ("ours", "note", "group")


def rule_edits(before: Instrument, after: Instrument) -> Iterator[Edit]:
    yield from _threshold_edits(before, after)
    yield from _flag_edits(before, after)
    yield from _finding_edits(before, after)
    scales, items = what_rules_test(before)
    for scale in scales:
        if kept := after.scales_by_id.get(scale.id):
            for name, old, new in changed_fields(scale, kept, ("title", "alert", *_REMARKS)):
                yield Edit(f"the scale {scale.id}, {name}", old, new)
        elif not scale.alert:
            yield Edit(f"the scale {scale.id}", scale.title, None)
    for item in items:
        if same := after.items_by_id.get(item.id):
            for name, old, new in changed_fields(_uncoded(item), _uncoded(same)):
                yield Edit(f"the tested question {item.id}, {name}", old, new)
        else:
            yield Edit(f"the tested question {item.id}", item.content(), None)


def what_rules_test(instrument: Instrument) -> tuple[list[Scale], list[Item]]:
    """With all that decides whether those items are asked. A real worsening is a rule too."""
    found = {one.id for one in instrument.scales if one.alert or (one.higher_is and one.noise)}
    waiting = [*found]

    def reach(ids: list[str]) -> None:
        waiting.extend(set(ids) - found)
        found.update(ids)

    for rule in (*instrument.flags, *instrument.findings):
        reach([test.subject[1] for test in rule.when.tests()])
    while waiting:
        id = waiting.pop()
        if id in instrument.scales_by_id:
            reach(instrument.inputs_of(instrument.scale(id)))
        elif gate := instrument.item(id).when:
            reach([test.subject[1] for test in gate.tests()])
    return (
        [scale for scale in instrument.scales if scale.id in found],
        [item for item in instrument.items if item.id in found],
    )


def _threshold_edits(before: Instrument, after: Instrument) -> Iterator[Edit]:
    was, now = ({s.id: s.alert for s in one.scales if s.alert} for one in (before, after))
    for id in was | now:
        what, old, new = f"the threshold of {id}", was.get(id), now.get(id)
        if old and new:
            if old.limits != new.limits:
                yield Edit(what, old.in_words, new.in_words, not _catches_more(old, new))
            yield from _advice_edits(what, old, new, _SIDES)
        else:
            yield Edit(what, old and old.content(), new and new.content(), old is not None)


def _catches_more(old: Threshold, new: Threshold) -> bool:
    return old.side == new.side and (new.limit > old.limit) == old.is_low


def _flag_edits(before: Instrument, after: Instrument) -> Iterator[Edit]:
    was, now = ({flag.code: flag for flag in one.flags} for one in (before, after))
    for code in was | now:
        what, old, new = f"the flag {code}", was.get(code), now.get(code)
        if old and new:
            yield from _advice_edits(what, old, new)
        else:
            yield Edit(what, old and old.content(), new and new.content(), old is not None)


def _finding_edits(before: Instrument, after: Instrument) -> Iterator[Edit]:
    """A finding has no code, so it is known by its condition. It may become a flag."""
    by_condition: dict[object, list[FindingRule]] = {}
    for rule in (*after.findings, *after.flags):
        by_condition.setdefault(rule.when, []).append(rule)
    for old in before.findings:
        what = f'the finding "{" ".join(old.text.split())}"'
        heirs = [
            list(_advice_edits(what, old, new, FlagRule.model_fields.keys() - dict(old).keys()))
            for new in by_condition.get(old.when, ())
        ]
        yield from min(
            heirs,
            key=lambda edits: (sum(edit.needs_admin for edit in edits), len(edits)),
            default=[Edit(what, old.content(), None)],
        )


def _advice_edits(
    what: str, old: Advice, new: Advice, ignored: Collection[str] = ()
) -> Iterator[Edit]:
    """A rule's words count too: they are all that the clinician gets of it."""
    old_severity, new_severity = (getattr(rule, "severity", None) for rule in (old, new))
    old_risky, new_risky = (getattr(rule, "high_risk_rank", None) or inf for rule in (old, new))
    is_tighter = {
        "severity": new_severity == "urgent",
        "rank": new.rank_for(new_severity) <= old.rank_for(old_severity),
        "crisis_line": new.crisis_line,
        "high_risk": getattr(new, "high_risk", None) is None,
        "high_risk_rank": new_risky < old_risky,
    }
    for name, was, now in changed_fields(old, new, (*ignored, *_REMARKS)):
        yield Edit(f"{what}, {name}", was, now, not is_tighter.get(name))


def _uncoded(item: Item) -> Item:
    """Codes only name things in the source and in exports."""
    bare = {
        name: tuple(option.model_copy(update={"code": None}) for option in getattr(item, name))
        for name in ("options", "steps")
    }
    return item.model_copy(update={**bare, "code": None})
