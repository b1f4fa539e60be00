"""A questionnaire with every kind of item, and the link to a survey's form."""

import re

from flows.catalog import build_questionnaire

EVERY_KIND = {
    "id": "kinds",
    "title": "Every kind",
    "items": [
        {"id": "safe", "options": 2},
        {"id": "helps", "kind": "choices", "options": [{}, {}, {"exclusive": True}]},
        {"id": "hours", "kind": "number", "minimum": 0, "maximum": 24},
        {"id": "more", "kind": "text"},
    ],
    "flags": [
        {
            "code": "unsafe",
            "when": {"item": "safe", "is": 2},
            "text": "Unsafe",
            "severity": "urgent",
        }
    ],
    "wordings": {
        "en": {
            "intro": "Think about the past week.",
            "items": {
                "safe": {"text": "Do you feel safe at home?", "labels": ["Yes", "No"]},
                "helps": {
                    "text": "What helps you?",
                    "labels": ["A pill box", "An alarm", "Nothing"],
                },
                "hours": {"text": "How many hours do you sleep?"},
                "more": {"text": "What else should we know?"},
            },
        }
    },
}


def texted_link(text):
    return re.search(r"http\S+/s/\w+", text)[0]


def invite_by_link(clinic, *questionnaires, **fields):
    """The survey's id, and the link that Maria was texted."""
    if "kinds" in questionnaires:
        clinic.clinic.library.save(build_questionnaire(EVERY_KIND, source="kinds.yaml"))
    survey = clinic.invite(*questionnaires, mode="link", **fields)
    return survey, texted_link(clinic.received()[-1])
