"""Faults in items, scales and rules."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial

from flows.checking.conditions import impossibilities, unknown_names
from flows.checking.wording import unknown_placeholders
from flows.faults import Fault
from scoring.conditions import Condition
from scoring.flags import FindingRule, FlagRule
from scoring.instrument import Instrument
from scoring.items import Item
from scoring.scales import Scale


def structure_faults(instrument: Instrument) -> list[Fault]:
    # The later checks look things up by name, so the names must be sound first.
    if faults := list(_naming_faults(instrument)):
        return faults
    earlier: set[str] = set()
    for item in instrument.items:
        messages = [*_item_faults(item), *_route_faults(instrument, item, earlier)]
        faults += [Fault(message, "item", item.id) for message in messages]
        earlier.add(item.id)
    for scale in instrument.scales:
        faults += [Fault(text, "scale", scale.id) for text in _scale_faults(instrument, scale)]
    for kind, id, rule in _rules(instrument):
        faults += [Fault(message, kind, id) for message in _rule_faults(instrument, rule)]
    for kind, id, condition in _conditions(instrument):
        fault = partial(Fault, kind=kind, id=id, field="when")
        faults += map(fault, impossibilities(instrument, condition))
    return faults


def _rules(instrument: Instrument) -> Iterator[tuple[str, str, FindingRule]]:
    for number, rule in enumerate((*instrument.findings, *instrument.flags), 1):
        if isinstance(rule, FlagRule):
            yield "flag", rule.code, rule
        else:
            yield "finding", f"number {number}", rule


def _conditions(instrument: Instrument) -> Iterator[tuple[str, str, Condition]]:
    yield from (("item", item.id, item.when) for item in instrument.items if item.when)
    yield from (("scale", one.id, fixed.when) for one in instrument.scales for fixed in one.fixed)
    yield from ((kind, id, rule.when) for kind, id, rule in _rules(instrument))


def _repeated(names: Iterable[str]) -> list[str]:
    return [name for name, count in Counter(names).items() if count > 1]


def _naming_faults(instrument: Instrument) -> Iterator[Fault]:
    for id in _repeated(item.id for item in instrument.items):
        yield Fault("two items have this id", "item", id)
    for id in _repeated([*instrument.items_by_id, *(scale.id for scale in instrument.scales)]):
        yield Fault("an item or another scale has this id", "scale", id)
    alerts = [scale.alert_code for scale in instrument.scales if scale.alert]
    for code in _repeated([*alerts, *(flag.code for flag in instrument.flags)]):
        yield Fault("another flag or a scale's alert has this code", "flag", code)
    for scale in instrument.scales:
        fault = partial(Fault, kind="scale", id=scale.id)
        unknown = [id for id in scale.items if id not in instrument.items_by_id]
        yield from (fault(f"there is no item {id}") for id in unknown)
        yield from (fault(f"{id} is listed twice") for id in _repeated(scale.items))
        if any(test.scale for fixed in scale.fixed for test in fixed.when.tests()):
            yield fault("a fixed score can depend on items only")
    for kind, id, condition in _conditions(instrument):
        for message in unknown_names(instrument, condition):
            yield Fault(message, kind, id, field="when")


def _item_faults(item: Item) -> Iterator[str]:
    if item.kind in ("text", "number"):
        if item.options:
            yield f"a {item.kind} item takes no options"
    elif not item.options:
        yield "it needs options"
    if item.kind != "choices" and any(option.exclusive for option in item.options):
        yield "only an item of kind choices can have an exclusive option"
    for code in _repeated(option.code for option in item.options if option.code is not None):
        yield f"two options have the code {code}"
    if item.kind != "number" and (item.whole or (item.minimum, item.maximum) != (None, None)):
        yield "only a number item takes minimum, maximum or whole"
    if item.minimum is not None and item.maximum is not None:
        if item.minimum > item.maximum:
            yield "its minimum is above its maximum"
        elif item.whole and item.maximum // 1 < item.minimum:
            yield "no whole number lies between its minimum and maximum"
    if item.steps and not (
        item.whole
        and item.minimum is not None
        and item.minimum % 1 == 0
        and item.minimum + len(item.steps) - 1 == item.maximum
    ):
        yield "it needs one step for each whole number from its minimum to its maximum"
    if item.follow_up and item.kind != "text":
        yield "a follow-up must be of kind text"


def _route_faults(instrument: Instrument, item: Item, earlier: set[str]) -> Iterator[str]:
    if item.follow_up and not earlier:
        yield "the first item cannot be a follow-up"
    for id in dict.fromkeys(instrument.tested_by(item.when) if item.when else ()):
        if id not in earlier:
            yield f"its condition depends on {id}, which is not asked before it"
        elif not instrument.lie_in(item.part, [id]):
            yield f"its condition depends on {id}, which is not in its part, {item.part}"


def _scale_faults(instrument: Instrument, scale: Scale) -> Iterator[str]:
    for item in map(instrument.item, scale.items):
        if item.value_range is None and (item.kind != "number" or item.steps):
            yield f"{item.id} has no values to score"
        elif item.value_range is None and scale.method == "share":
            yield f"{item.id} needs a minimum and a maximum"
    if scale.min_answered and scale.min_answered > len(scale.items):
        yield f"min_answered is {scale.min_answered}, but it has {len(scale.items)} items"
    if _repeated(str(category.at_least) for category in scale.categories):
        yield "two categories start at the same score"
    if (span := instrument.range_of(scale)) is None:
        return
    low, high = span
    scores = [one.score for one in scale.fixed] + [one.at_least for one in scale.categories]
    if any(score > high for score in scores) or any(one.score < low for one in scale.fixed):
        yield f"a fixed score or a category lies outside its range, {low} to {high}"
    if scale.alert and scale.alert.includes(low) == scale.alert.includes(high):
        how_often = "always" if scale.alert.includes(low) else "never"
        yield f"it runs from {low} to {high}, so it is {how_often} {scale.alert.in_words}"


def _rule_faults(instrument: Instrument, rule: FindingRule) -> Iterator[str]:
    item = instrument.item(instrument.tested_by(rule.when)[0])
    # A patient's own words never go into a flag, which travels by text and e-mail.
    allowed = {"medicine"} if item.kind == "text" else {"medicine", "answer"}
    for text in (rule.text, rule.ask, rule.next_step):
        yield from unknown_placeholders(text, allowed)
