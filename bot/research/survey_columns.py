"""The columns that say whose survey a row is, and when it ran."""

from collections.abc import Callable
from datetime import datetime
from zoneinfo import ZoneInfo

from bot.alerts.summary.parts import death_of
from bot.context import Clinic
from bot.research.answer_tables.marks import ANSWERED_BY
from bot.research.columns import Case, Column, plain
from flows.conversation import Status


def pseudonym(clinic: Clinic, kind: str, id: str | None) -> str | None:
    """The same in every export. The letter keeps a spreadsheet from reading it as a number."""
    return id and kind[0] + clinic.store.sealer.digest(f"pseudonym:{kind}", id, 8)


def identified_columns(clinic: Clinic) -> list[Column]:
    zone = ZoneInfo(clinic.profile.timezone)

    def moment(field: str, meaning: str) -> Column:
        def cell(case: Case) -> str | None:
            at: datetime | None = getattr(case.survey, field)
            return at.astimezone(zone).isoformat(timespec="seconds") if at else None

        return plain(field, "time", meaning, cell)

    return [
        plain("survey", "text", "The survey's reference.", lambda c: c.survey.reference),
        plain("patient", "text", "The patient's id.", lambda c: c.survey.patient),
        plain("last_name", "text", "As on file now.", lambda c: c.patient and c.patient.last_name),
        plain(
            "first_name", "text", "As on file now.", lambda c: c.patient and c.patient.first_name
        ),
        plain("clinician", "text", "The clinician's id.", lambda c: c.survey.clinician),
        plain("appointment", "text", "The visit's id.", lambda c: c.survey.appointment),
        moment("visit_at", "When the visit starts."),
        moment("created_at", "When the survey was queued."),
        moment("invited_at", "When the invitation was sent."),
        moment("ended_at", "When the survey ended."),
        *_course_columns(),
    ]


def deidentified_columns(clinic: Clinic) -> list[Column]:
    def hidden(kind: str, id_of: Callable[[Case], str | None]) -> Column:
        meaning = f"A pseudonym for the {kind}, the same in every export."
        return plain(kind, "text", meaning, lambda case: pseudonym(clinic, kind, id_of(case)))

    return [
        hidden("survey", lambda case: case.survey.id),
        hidden("patient", lambda case: case.survey.patient),
        hidden("clinician", lambda case: case.survey.clinician),
        plain("year", "number", "The year of the survey.", lambda case: case.day.year),
        plain(
            "day",
            "number",
            "Days since this patient's first survey in this file.",
            lambda case: (case.day - case.first_day).days,
        ),
        *_course_columns(),
    ]


def answerer_columns() -> list[Column]:
    """They name nobody, so every form of export has them."""

    def answered_by(case: Case) -> str | None:
        return case.survey.conversation.answered_by if case.survey.has_answers else None

    def changed_hands(case: Case) -> int | None:
        return int(case.survey.conversation.changed_hands) if case.survey.has_answers else None

    who = "patient, or caregiver if anybody else gave even one answer. Blank with no answer."
    some = "1 if somebody else gave some or all of the answers, and the patient perhaps the rest."
    return [
        plain(ANSWERED_BY, "text", who, answered_by),
        plain("changed_hands", "number", some, changed_hands),
    ]


def personal_columns() -> list[Column]:
    def answerer(case: Case) -> str | None:
        proxy = case.survey.conversation.answerer
        return proxy.in_words if proxy and case.survey.has_answers else None

    death = "recorded, or in_doubt while staff check a report. As on file now."
    return [
        plain("answerer", "text", "Who answered, if not the patient.", answerer),
        plain(
            "preferred_name",
            "text",
            "As on file now.",
            lambda c: c.patient and c.patient.preferred_name,
        ),
        plain("death", "text", death, lambda c: c.patient and death_of(c.patient)),
    ]


def _course_columns() -> list[Column]:
    statuses = f"One of: {', '.join(Status)}."
    return [
        plain("campaign", "text", "The campaign's id.", lambda c: c.survey.campaign),
        plain("status", "text", statuses, lambda c: c.survey.status.value),
        plain("mode", "text", "Sent as text or link.", lambda c: c.survey.conversation.mode),
        plain(
            "language", "text", "The patient's language.", lambda c: c.survey.conversation.language
        ),
    ]
