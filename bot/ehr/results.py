"""A survey that has ended, as FHIR resources."""

import base64
import uuid
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from bot.alerts.summary import summary_of, summary_text
from bot.alerts.summary.answerers import may_be_known_late, who_answered
from bot.context import Clinic
from bot.ehr.elements import Json, without_empties
from bot.ehr.questionnaires import Form, takes_integers
from bot.records.surveys import Survey
from flows.assessing import scale_readings
from flows.questionnaire import Item
from scoring.conditions import Answer
from scoring.readings import ScaleReading
from scoring.results import Result

_TERMINOLOGY = "http://terminology.hl7.org/CodeSystem"
# The only LOINC code that we use. Those for instruments stand for their published wording.
_DOCUMENT_TYPE = {
    "system": "http://loinc.org",
    "code": "74465-6",
    "display": "Questionnaire response Document",
}
# Identifiers are made from this, so it never changes.
_NAMESPACE = uuid.UUID("6d0c1f0e-5b7a-4c59-9d43-8a2f7be31c64")


class Entry(NamedTuple):
    """A resource, and the identifiers of the responses that it rests on."""

    identifier: str
    resource: Json
    sources: tuple[str, ...] = ()

    def linked(self, references: list[str]) -> Json:
        """With references to its sources, wherever they now are."""
        links = [{"reference": reference} for reference in references]
        if self.resource["resourceType"] == "DocumentReference":
            return without_empties(self.resource | {"context": {"related": links}})
        return without_empties(self.resource | {"derivedFrom": links})


def entries_of(clinic: Clinic, survey: Survey, subject: Json) -> list[Entry]:
    """Each comes after those that it rests on."""
    return list(_Report(clinic, survey, subject).entries())


def bundle_of(clinic: Clinic, survey: Survey, subject: Json) -> Json:
    return {
        "resourceType": "Bundle",
        "type": "collection",
        "entry": [
            {"fullUrl": entry.identifier, "resource": entry.linked([*entry.sources])}
            for entry in entries_of(clinic, survey, subject)
        ],
    }


@dataclass(frozen=True)
class _Report:
    clinic: Clinic
    survey: Survey
    subject: Json

    def entries(self) -> Iterator[Entry]:
        responses = []
        for result in self.survey.results:
            questionnaire = self.clinic.library.version(result.questionnaire, result.version)
            form = Form(questionnaire, result.language, self.clinic.settings.url)
            yield (response := self._response(form, result))
            responses.append(response.identifier)
            for reading in scale_readings(questionnaire, result):
                yield self._observation(form, result, reading, response.identifier)
        yield self._document(tuple(responses))

    def _response(self, form: Form, result: Result) -> Entry:
        identifier = self._identifier(f"response/{result.questionnaire}/{result.part or ''}")
        resource = {
            "resourceType": "QuestionnaireResponse",
            "language": result.language,
            "identifier": identifier,
            "questionnaire": f"{form.url}|{result.version}",
            "status": "stopped" if result.partial else "completed",
            "subject": self.subject,
            "authored": self._answered_at,
            "source": self._answerer,
            "item": [
                {
                    "linkId": item.id,
                    "text": form.question(item, result.medicines.get(item.id)),
                    "answer": _answers(form, item, result.answers[item.id]),
                }
                for item in form.questionnaire.items
                if item.id in result.answers
            ],
        }
        return Entry(identifier["value"], resource)

    def _observation(self, form: Form, result: Result, reading: ScaleReading, source: str) -> Entry:
        scale, code = reading.scale, f"{result.questionnaire}:{reading.scale.id}"
        identifier = self._identifier(f"score/{code}")
        title = f"{scale.title} - {form.questionnaire.title}"
        report = "Proxy report" if self._who_answered else "Self-report"
        resource = {
            "resourceType": "Observation",
            "identifier": [identifier],
            "status": "final",
            "category": [_concept("observation-category", "survey", "Survey")],
            "code": {
                "coding": [{"system": "urn:previsit:scale", "code": code, "display": title}],
                "text": title,
            },
            "subject": self.subject,
            "effectiveDateTime": self._answered_at,
            "performer": [self._answerer],
            **_value(reading),
            "note": [{"text": _note(result, reading, self._who_answered)}],
            "method": {"text": f"{report} through Previsit, wording {result.wording}"},
        }
        return Entry(identifier["value"], resource, (source,))

    def _document(self, sources: tuple[str, ...]) -> Entry:
        survey = self.survey
        # A note that was filed as the patient's own word gets a second one that corrects it.
        is_late = may_be_known_late(survey.conversation)
        identifier = self._identifier("summary/answerer" if is_late else "summary")
        summary = summary_text(summary_of(self.clinic, survey))
        title = f"Previsit summary {survey.reference}{' (partial)' if survey.is_partial else ''}"
        if self._who_answered:
            title += f". {self._who_answered}"
        attachment = {
            "contentType": "text/plain; charset=utf-8",
            "language": "en",
            "data": base64.b64encode(summary.encode()).decode(),
            "title": title,
        }
        resource = {
            "resourceType": "DocumentReference",
            "identifier": [identifier],
            "status": "current",
            "docStatus": "final",
            "type": {"coding": [_DOCUMENT_TYPE], "text": "Pre-visit questionnaire summary"},
            "subject": self.subject,
            "date": (survey.ended_at or survey.created_at).isoformat(timespec="seconds"),
            "description": title,
            "content": [{"attachment": attachment}],
        }
        return Entry(identifier["value"], resource, sources)

    @property
    def _who_answered(self) -> str | None:
        return who_answered(self.survey.conversation)

    @property
    def _answerer(self) -> Json:
        """The EHR may have no record of a caregiver, so the reference only describes them."""
        conversation = self.survey.conversation
        if conversation.answerer is None:
            return self.subject
        some = ", for some or all answers" * conversation.changed_hands
        return {"type": "RelatedPerson", "display": f"{conversation.answerer.in_words}{some}"}

    @property
    def _answered_at(self) -> str:
        survey = self.survey
        at = survey.conversation.active_at or survey.ended_at or survey.created_at
        return at.isoformat(timespec="seconds")

    def _identifier(self, part: str) -> Json:
        """The same at every push, and with the time in it, unlike any other installation's."""
        name = f"{self.survey.id}/{int(self.survey.created_at.timestamp())}/{part}"
        return {"system": "urn:ietf:rfc:3986", "value": uuid.uuid5(_NAMESPACE, name).urn}


def _answers(form: Form, item: Item, answer: Answer) -> list[Json]:
    if answer is None:
        return []
    if isinstance(answer, str):
        return [{"valueString": answer}]
    if isinstance(answer, list):
        return [{"valueCoding": form.coding(item, position)} for position in answer]
    if item.options:
        return [{"valueCoding": form.coding(item, int(answer))}]
    if takes_integers(item) and abs(answer) < 2**31:
        return [{"valueInteger": int(answer)}]
    return [{"valueDecimal": answer}]


def _value(reading: ScaleReading) -> Json:
    if reading.score is None:
        absent = _concept("data-absent-reason", "unknown", "Unknown")
        return {"dataAbsentReason": absent | {"text": "Too few answers to score"}}
    unit = {"unit": "score", "system": "http://unitsofmeasure.org", "code": "{score}"}
    value: Json = {"valueQuantity": {"value": round(reading.score, 2), **unit}}
    if reading.alerting and reading.scale.alert:
        side = ("L", "Low") if reading.scale.alert.is_low else ("H", "High")
        value["interpretation"] = [_concept("v3-ObservationInterpretation", *side)]
    return value


def _note(result: Result, reading: ScaleReading, who: str | None) -> str:
    scale, alert = reading.scale, reading.scale.alert
    sentences = [
        f"Score: {reading.in_words}",
        who,
        f"{reading.answered} of {len(scale.items)} questions answered",
        scale.higher_is and f"Higher is {scale.higher_is}",
        alert and f"Alert: {alert.in_words}{' (a local rule)' if alert.ours else ''}",
        scale.ours and "A local scale, with no published scoring",
        result.subject and f"About {result.subject}",
        result.partial and "The survey ended before its last question",
    ]
    return " ".join(f"{sentence}." for sentence in sentences if sentence)


def _concept(system: str, code: str, display: str) -> Json:
    return {"coding": [{"system": f"{_TERMINOLOGY}/{system}", "code": code, "display": display}]}
