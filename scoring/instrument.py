"""An instrument without its words: items, scales and rules, and the route that answers take."""

from collections.abc import Mapping
from functools import cached_property

from pydantic import Field

from scoring.conditions import Answer, Condition, Subject
from scoring.flags import FindingRule, FlagRule
from scoring.items import Item, Range
from scoring.model import Model, Text, fingerprint
from scoring.scales import Scale


class Instrument(Model):
    id: str = Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9_-]*$", max_length=100)
    title: Text
    credit: Text | None = Field(default=None, description="Its source and terms of use.")
    items: tuple[Item, ...] = Field(min_length=1, max_length=2000)
    scales: tuple[Scale, ...] = Field(default=(), max_length=200)
    flags: tuple[FlagRule, ...] = Field(default=(), max_length=1000)
    findings: tuple[FindingRule, ...] = Field(default=(), max_length=1000)

    @cached_property
    def items_by_id(self) -> dict[str, Item]:
        return {item.id: item for item in self.items}

    @cached_property
    def scales_by_id(self) -> dict[str, Scale]:
        return {scale.id: scale for scale in self.scales}

    @cached_property
    def parts(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(item.part for item in self.items if item.part))

    @cached_property
    def scoring_version(self) -> str:
        """Changes with whatever can change a score, and not with thresholds or findings."""
        arithmetic = {"id", "method", "items", "min_answered", "fixed"}
        return fingerprint(
            [item.content(exclude={"part", "code", "follow_up"}) for item in self.items]
            + [scale.content(include=arithmetic) for scale in self.scales]
        )

    @property
    def has_rules(self) -> bool:
        return bool(self.flags or self.findings or any(scale.alert for scale in self.scales))

    @cached_property
    def ruled_items(self) -> frozenset[str]:
        """The ids of the items whose answers a threshold, flag or finding can weigh."""
        scales = [self.inputs_of(scale) for scale in self.scales if scale.alert]
        rules = [self.tested_by(rule.when) for rule in (*self.flags, *self.findings)]
        return frozenset(id for ids in (*scales, *rules) for id in ids)

    def item(self, id: str) -> Item:
        return self.items_by_id[id]

    def scale(self, id: str) -> Scale:
        return self.scales_by_id[id]

    def range_of(self, scale: Scale) -> Range | None:
        return scale.range([self.item(id) for id in scale.items])

    def items_in(self, part: str | None) -> list[Item]:
        return [item for item in self.items if part is None or item.part == part]

    def scales_in(self, part: str | None) -> list[Scale]:
        return [scale for scale in self.scales if self.lie_in(part, self.inputs_of(scale))]

    def lie_in(self, part: str | None, item_ids: list[str]) -> bool:
        return part is None or all(self.item(id).part == part for id in item_ids)

    def inputs_of(self, scale: Scale) -> list[str]:
        """The ids of the items that a scale's score depends on."""
        gates = [test.subject[1] for fixed in scale.fixed for test in fixed.when.tests()]
        return [*scale.items, *gates]

    def tested_by(self, condition: Condition) -> list[str]:
        """The ids of the items that a condition depends on."""
        ids: list[str] = []
        for test in condition.tests():
            ids += self.inputs_of(self.scale(test.scale)) if test.scale else [test.subject[1]]
        return ids

    @cached_property
    def has_conditions(self) -> bool:
        return any(item.when for item in self.items)

    def asked_items(self, part: str | None, answers: Mapping[str, Answer]) -> list[Item]:
        """The route, as far as these answers decide it."""
        if not self.has_conditions:
            return list(self.items_in(part))
        return Interview(self, part, answers).route

    def longest_route(self, part: str | None, answers: Mapping[str, Answer]) -> list[Item]:
        """The route with every item that could still be asked."""
        if not self.has_conditions:
            return list(self.items_in(part))
        return Interview(self, part, answers).longest_route


class Interview:
    """One set of answers, followed through an instrument. Answers off the route do not count."""

    def __init__(
        self, instrument: Instrument, part: str | None, answers: Mapping[str, Answer]
    ) -> None:
        self.instrument = instrument
        self.part = part
        self.route: list[Item] = []
        self.longest_route: list[Item] = []
        self.answers: dict[str, Answer] = {}
        self.values: dict[str, float] = {}
        self.not_reached: set[str] = set()
        self._routing = True
        for item in instrument.items_in(part):
            self._follow(item, answers)
        self._routing = False

    def score(self, scale: Scale) -> float | None:
        for fixed in scale.fixed:
            if fixed.when.decide(self):
                return fixed.score
        return scale.score(self._asked(scale), self.values)

    def possible_range(self, scale: Scale) -> Range | None:
        asked = self._asked(scale)
        if not any(item.id in self.values for item in asked):
            return None
        return scale.possible_range(asked, self.values)

    def is_known(self, subject: Subject) -> bool:
        kind, id = subject
        if kind != "scale":
            return id not in self.not_reached
        scale = self.instrument.scale(id)
        # A route waits for the whole scale. A flag takes the score of a partial result.
        return self.not_reached.isdisjoint(self.instrument.inputs_of(scale)) or (
            not self._routing and self.score(scale) is not None
        )

    def look_up(self, subject: Subject) -> Answer:
        kind, id = subject
        if kind == "scale":
            return self.score(self.instrument.scale(id))
        return self.answers.get(id) if kind == "item" else self.values.get(id)

    def _follow(self, item: Item, answers: Mapping[str, Answer]) -> None:
        asked = item.when is None or item.when.decide(self)
        if asked is False:
            return
        self.longest_route.append(item)
        if asked:
            self.route.append(item)
        if not asked or item.id not in answers:
            self.not_reached.add(item.id)
            return
        answer = self.answers[item.id] = answers[item.id]
        if answer is not None and not item.accepts(answer):
            raise ValueError(f"{self.instrument.id}.{item.id} was given an impossible answer")
        if (value := item.value_of(answer)) is not None:
            self.values[item.id] = value

    def _asked(self, scale: Scale) -> list[Item]:
        items = self.instrument.items_by_id
        return [items[id] for id in scale.items if id in self.answers or id in self.not_reached]
