"""Runs every check of what must never happen."""

from tests.whole_clinic.checks.patients import check_patients
from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.checks.summaries import SummaryChecks
from tests.whole_clinic.checks.surveys import SurveyChecks
from tests.whole_clinic.checks.texts import TextChecks


class Safety:
    def __init__(self, clinic, model, seen):
        self._clinic, self._model, self._seen = clinic, model, seen
        self._surveys = SurveyChecks(clinic, model, seen)
        self._texts = TextChecks(clinic, model, seen, self._surveys)
        self._summaries = SummaryChecks(clinic, model, seen, self._surveys)

    def look(self, *, planned=False):
        """Checks all that is new since the last look. Returns how many texts we started."""
        self._surveys.read()
        started = self._texts.check(planned=planned)
        self._surveys.check()
        self._summaries.check()
        return started

    def look_at_patients(self):
        check_patients(self._clinic, self._model, self._seen)

    def look_at_rest(self):
        """Checks what holds only once the worker has nothing left to do."""
        parked = self._clinic.items("parked-jobs")
        require(not parked, "no job is parked", parked)
        self._surveys.check_at_rest()
        self._summaries.check_at_rest()
