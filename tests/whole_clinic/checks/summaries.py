"""Checks that each result reaches the right clinicians, once, and follows its visit."""

import re
from datetime import datetime

from tests.whole_clinic.checks.rules import require

_SUMMARY = re.compile(r"Ref (\w{5}-\w{5})")


class SummaryChecks:
    def __init__(self, clinic, model, seen, surveys):
        self.clinic, self.model, self.seen, self.surveys = clinic, model, seen, surveys
        self._mails_read = 0
        self._summaries = {}

    def check(self):
        mails = self.clinic.mailbox.messages[self._mails_read :]
        self._mails_read += len(mails)
        by_reference = {survey.reference: survey for survey in self.model.surveys.values()}
        for mail in mails:
            if not (found := _SUMMARY.search(mail.subject)):
                continue
            survey, clinician = by_reference.get(found[1]), mail.to.partition("@")[0]
            require(survey, "a summary is of a patient on file", mail.subject)
            seeing = {v.clinician for v in self.model.visits_of(survey.patient) if v.booked}
            theirs = clinician in survey.may_read | seeing
            require(theirs, "a summary goes to the patient's own clinicians", clinician, survey.id)
            require(clinician not in survey.mailed_to, "no clinician gets a summary twice", mail.to)
            self.seen["summary to a further clinician" if survey.mailed_to else "summary"] += 1
            survey.mailed_to.add(clinician)

    def check_at_rest(self):
        for survey in self.model.surveys.values():
            if survey.completed:
                self._result(survey)

    def _result(self, survey):
        reached = survey.owed_to & survey.mailed_to
        require(reached, "a summary reaches its clinician", survey.owed_to, survey.mailed_to)
        visit = survey.visit
        if not visit or not survey.follows_visit:
            return
        booking = (visit.starts_at, visit.own_clinician)
        if self._summaries.get(survey.id) != booking:
            self._summaries[survey.id], rule = booking, "a result follows its visit"
            shown = self.clinic.get(f"surveys/{survey.id}/summary")["visit_at"]
            require(shown and datetime.fromisoformat(shown) == visit.starts_at, rule, shown)
            clinician = self.surveys.records[survey.id]["clinician"]
            require(clinician in survey.owed_to, rule, clinician, survey.owed_to)
