"""Stands in for schemathesis's `positive_data_acceptance`, which knows no exceptions by field."""

import re

import schemathesis

# A request that fits the schema may be refused only for these, as "field: message".
BEYOND_A_SCHEMA = (
    # It names something that the clinic does not have.
    r"(patients?|away\.cover): There is no such ",
    r"questionnaires: ",
    r"cursor: ",
    # It takes a numbering plan, the list of time zones or the clock to tell.
    r"(caregiver\.)?phone: ",
    r"timezone: Give a time zone by its name",
    r"birth_date: Give a date of birth between",
    r"starts_at: (Give a time between|This time has passed)",
    # One field depends on another, or on an earlier request.
    r"\w+: A \w+ campaign has no use for this",
    r"(patients|every|rounds): Say ",
    r"(channels|notify): Give an? (phone|e-mail)",
    r"away\.(last_day|cover): ",
    r"Idempotency-Key: This key was used",
    # Text is read generously, so no pattern says exactly what passes.
    r"(survey_before|reminder_before|every|cool_down): (Write a length|Give a length|Give at most)",
    r"[\w.\[\](), -]+: Leave out line breaks and control characters",
    r"(name|first_name|type|medicine|visit_types\.\d+): String should have at least 1 character",
    r"(preferred_name|caregiver\.(name|relationship)): String should have at least 1 character",
    r"medications: Name each medicine",
    r"id: Use at most 200 printable characters",
)


@schemathesis.check
def refused_only_for_what_no_schema_can_say(context, response, case):
    if case.meta and case.meta.generation.mode.is_positive and response.status_code in (400, 422):
        faults = [f"{fault['field']}: {fault['message']}" for fault in response.json()["errors"]]
        assert any(re.match(rule, fault) for rule in BEYOND_A_SCHEMA for fault in faults), faults
