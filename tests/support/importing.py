"""Small REDCap dictionaries and FHIR Questionnaires, and a run through what they become."""

from dataclasses import replace
from datetime import UTC, datetime

from flows.conversation import Conversation
from flows.importers.fhir import import_fhir
from flows.importers.redcap import import_redcap
from flows.rehearsal import rehearse
from flows.route import sections_for
from flows.script import standard_script

COLUMNS = {
    "name": "Variable / Field Name",
    "form": "Form Name",
    "heading": "Section Header",
    "type": "Field Type",
    "label": "Field Label",
    "choices": "Choices, Calculations, OR Slider Labels",
    "note": "Field Note",
    "validation": "Text Validation Type OR Show Slider Number",
    "min": "Text Validation Min",
    "max": "Text Validation Max",
    "identifier": "Identifier?",
    "logic": "Branching Logic (Show field only if...)",
    "matrix": "Matrix Group Name",
    "tags": "Field Annotation",
}
OFTEN = "0, Never | 1, Sometimes | 2, Often"
_SCRIPT = standard_script([], "Maple Street Clinic", "202-555-0100")


def field(name, type="radio", choices=OFTEN, **cells):
    row = {"name": name, "form": "sleep", "type": type, "label": "How is it?", "choices": choices}
    return [(row | cells).get(column, "") for column in COLUMNS]


def dictionary(*fields):
    return [list(COLUMNS.values()), *fields]


def from_redcap(*fields, form=None):
    rows = enumerate(dictionary(*fields), 1)
    return import_redcap(rows, source="study.csv", form=form, language="en")


def from_fhir(*items, **rest):
    resource = {"resourceType": "Questionnaire", "id": "sleep", "item": list(items), **rest}
    return import_fhir(resource, source="sleep.json")


def notes_on(report, item):
    return " / ".join(note.message for note in report.notes if note.item == item)


def asked(report, **answers):
    return [item.id for item in report.questionnaire.asked_items(None, answers)]


def runs_to_its_end(questionnaire):
    sections = sections_for([questionnaire.id], lambda id: questionnaire)
    script = replace(_SCRIPT, questionnaire_of=lambda section: questionnaire)
    conversation = Conversation(sections=sections, first_name="Maria")
    texts = list(rehearse(conversation, datetime(2027, 2, 8, tzinfo=UTC), script))
    return "last question" in texts[-1] and max(map(len, texts)) <= 1600
