"""The options of a FHIR item: given directly, or in a value set that the file holds."""

from collections.abc import Iterator, Sequence

from flows.importers.fhir_json import Json, extension, is_true, objects, string, value_of
from flows.importers.forms import Choice
from flows.importers.formulas import NotCarried, as_number
from flows.importers.markup import one_line

_WEIGHTS = (
    "ordinalValue",
    "itemWeight",
    "questionnaire-ordinalValue",
    "valueset-ordinalValue",
    "codesystem-ordinalValue",
    "iso21090-CO-value",
)
_YES_NO_DONT_KNOW = "http://hl7.org/fhir/ValueSet/yesnodontknow"


def code_of(value: object) -> str:
    """What tells one option from another, in an option and in `enableWhen` alike."""
    if isinstance(value, dict):
        return string(value.get("code") or value.get("reference")) or string(value.get("display"))
    return string(value)


class OptionFinder:
    def __init__(self, resources: Sequence[Json]) -> None:
        self._resources = {
            address: resource
            for resource in resources
            for id in [string(resource.get("id"))]
            for address in (f"#{id}", f"ValueSet/{id}", string(resource.get("url")))
            if address
        }
        self._code_systems = {
            address: {code_of(concept): concept for concept in _flattened(resource, "concept")}
            for address, resource in self._resources.items()
        }

    def choices(self, item: Json) -> list[Choice]:
        if direct := objects(item, "answerOption", "option"):
            return [self._choice(value_of(option), option) for option in direct]
        if not (address := _address(item)):
            return []
        if address == _YES_NO_DONT_KNOW and address not in self._resources:
            return [Choice("Y", "Yes"), Choice("N", "No"), Choice("asked-unknown", "Don't know")]
        return [self._choice(concept, {}) for concept in self._concepts(address)]

    def title(self, item: Json) -> str:
        value_set = self._resources.get(_address(item), {})
        return string(value_set.get("title") or value_set.get("name"))

    def _concepts(self, address: str) -> list[Json]:
        if address not in self._resources:
            raise NotCarried(f"its options are in {address}, which the file does not hold")
        value_set = self._resources[address]
        listed = {
            code_of(concept): concept
            for compose in objects(value_set, "compose")
            for include in objects(compose, "include")
            for concept in objects(include, "concept")
        }
        expanded = [
            # An expansion often lacks the weights that the definition has.
            listed.get(code_of(concept), {}) | concept
            for expansion in objects(value_set, "expansion")
            for concept in _flattened(expansion, "contains")
            if concept.get("code") and not is_true(concept.get("abstract"))
        ]
        return expanded or [
            concept
            for compose in objects(value_set, "compose")
            for concept in self._composed(compose, address)
        ]

    def _composed(self, compose: Json, address: str) -> Iterator[Json]:
        excluded = {
            code_of(one) for rule in objects(compose, "exclude") for one in self._of(rule, address)
        }
        for include in objects(compose, "include"):
            for concept in self._of(include, address):
                if code_of(concept) not in excluded:
                    yield {"system": include.get("system"), **concept}

    def _of(self, rule: Json, address: str) -> list[Json]:
        concepts = objects(rule, "concept") or list(self._defined_in(rule).values())
        if not concepts or rule.get("filter") or rule.get("valueSet"):
            raise NotCarried(f"the value set {address} does not list its options")
        return concepts

    def _defined_in(self, node: Json) -> dict[str, Json]:
        return self._code_systems.get(string(node.get("system")), {})

    def _choice(self, value: object, option: Json) -> Choice:
        code = code_of(value)
        if not code:
            raise NotCarried("one of its options has no value")
        coding = value if isinstance(value, dict) else {}
        defined = self._defined_in(coding).get(code, {})
        label = string(coding.get("display") or defined.get("display")) or code
        weights = (_weight(node) for node in (option, coding, defined))
        return Choice(
            code,
            one_line(label),
            next((weight for weight in weights if weight is not None), None),
            exclusive=is_true(extension(option, "questionnaire-optionExclusive")),
        )


def _address(item: Json) -> str:
    older = [one.get("reference") for one in objects(item, "options")]
    return string(item.get("answerValueSet") or next(iter(older), "")).partition("|")[0]


def _weight(node: Json) -> float | None:
    for property in objects(node, "property"):
        if property.get("code") in _WEIGHTS:
            return as_number(value_of(property))
    return as_number(extension(node, *_WEIGHTS))


def _flattened(node: Json, key: str) -> Iterator[Json]:
    for child in objects(node, key):
        yield child
        yield from _flattened(child, key)
