"""The words and column names by which an export is read back."""

SKIPPED = "skipped"
NOT_ASKED = "not asked"
NOT_REACHED = "not reached"

# After the questionnaire's id and a dot, as in `meds.version`.
VERSION = "version"
SCORING = "scoring"

ANSWERED_BY = "answered_by"


def answerer_notes(by_others: int, surveys: int) -> list[str]:
    """Returns a note if any of the surveys do not hold the patient's own answers."""
    if not by_others:
        return []
    mixed = " They are pooled with the patients' own." * (by_others < surveys)
    return [f"Answered by someone other than the patient: {by_others} of {surveys}.{mixed}"]
