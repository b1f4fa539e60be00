"""A questionnaire as a FHIR Questionnaire, in one language."""

from dataclasses import dataclass

from bot.ehr.elements import EXTENSIONS, Json, without_empties
from bot.ehr.enable_when import rule_for
from flows.questionnaire import Item, Questionnaire
from scoring.model import fingerprint

_LONGEST_ID = 64
_LARGEST_INTEGER = 2**31 - 1


@dataclass(frozen=True)
class Form:
    """What a Questionnaire and the responses to it must agree on."""

    questionnaire: Questionnaire
    language: str
    # Previsit's public address.
    site: str

    @property
    def url(self) -> str:
        return f"{self.site}/api/v1/fhir/Questionnaire/{self.questionnaire.id}"

    def coding(self, item: Item, position: int) -> Json:
        labels = self.questionnaire.wording(self.language).items[item.id].labels
        return {
            "system": f"urn:previsit:answer:{self.questionnaire.id}:{item.id}",
            "code": str(position),
            "display": labels[position - 1],
        }

    def question(self, item: Item, medicine: str | None = None) -> str:
        words = self.questionnaire.wording(self.language).items[item.id]
        if medicine:
            return words.text.replace("{medicine}", medicine)
        return words.text_without_medicine or words.text

    def resource(self) -> Json:
        questionnaire = self.questionnaire
        wording = questionnaire.wording(self.language)
        items = _instruction("intro", wording.intro)
        for item in questionnaire.items:
            condition = self._condition(item)
            intro = _instruction(f"intro:{item.id}", wording.items[item.id].intro)
            items += [line | condition for line in intro] + [self._item(item, condition)]
        return without_empties(
            {
                "resourceType": "Questionnaire",
                "id": _fhir_id(questionnaire.id),
                "language": questionnaire.language_for(self.language),
                "url": self.url,
                "version": questionnaire.version,
                "title": questionnaire.title,
                "status": "active",
                "subjectType": ["Patient"],
                "description": wording.note,
                "copyright": questionnaire.credit,
                "item": items,
            }
        )

    def _item(self, item: Item, condition: Json) -> Json:
        number = "Integer" if takes_integers(item) else "Decimal"
        extensions = [
            _extension(name, f"value{number}", limit)
            for name, limit in (("minValue", item.minimum), ("maxValue", item.maximum))
            if limit is not None
        ]
        if item.when and not condition:
            note = "Asked only under a condition that enableWhen cannot express."
            extensions.append(_extension("designNote", "valueMarkdown", note))
        return {
            "extension": extensions,
            "linkId": item.id,
            "text": self.question(item),
            "type": {"text": "text", "number": number.lower()}.get(item.kind, "choice"),
            **condition,
            "repeats": item.kind == "choices" or None,
            "answerOption": [self._option(item, n) for n in range(1, len(item.options) + 1)],
        }

    def _option(self, item: Item, position: int) -> Json:
        option, extensions = item.options[position - 1], []
        if option.value is not None:
            extensions.append(_extension("ordinalValue", "valueDecimal", option.value))
        if option.exclusive:
            extensions.append(_extension("questionnaire-optionExclusive", "valueBoolean", True))
        return {"extension": extensions, "valueCoding": self.coding(item, position)}

    def _condition(self, item: Item) -> Json:
        rule = rule_for(item.when, self.questionnaire, self.coding) if item.when else None
        if rule is None:
            return {}
        behaviour = rule.behaviour if len(rule.clauses) > 1 else None
        return {"enableWhen": rule.clauses, "enableBehavior": behaviour}


def takes_integers(item: Item) -> bool:
    """FHIR's integers have 32 bits."""
    limits = [limit for limit in (item.minimum, item.maximum) if limit is not None]
    return item.whole and all(isinstance(n, int) and abs(n) <= _LARGEST_INTEGER for n in limits)


def _instruction(link_id: str, words: str | None) -> list[Json]:
    if not words:
        return []
    return [{"linkId": link_id, "text": words, "type": "display"}]


def _extension(name: str, kind: str, value: object) -> Json:
    return {"url": f"{EXTENSIONS}/{name}", kind: value}


def _fhir_id(questionnaire_id: str) -> str:
    """FHIR's ids take no underscore, and ours take no full stop."""
    if len(questionnaire_id) > _LONGEST_ID:
        return fingerprint(questionnaire_id)
    return questionnaire_id.replace("_", ".")
