"""The words and column names by which an export is read back."""

SKIPPED = "skipped"
NOT_ASKED = "not asked"
NOT_REACHED = "not reached"

# After the questionnaire's id and a dot, as in `meds.version`.
VERSION = "version"
SCORING = "scoring"
