"""Holds each text that we start against the model as it is at that moment."""

import re

from tests.whole_clinic.checks.contact import ContactChecks
from tests.whole_clinic.checks.questions import (
    check_cool_down,
    check_question,
    check_questionnaires,
)
from tests.whole_clinic.checks.rules import Broken, require
from tests.whole_clinic.checks.surveys import OPEN
from tests.whole_clinic.checks.visit_texts import VisitTextChecks
from tests.whole_clinic.model.terms import NUDGE_AFTER

# Among texts that are due together.
_ORDER = ("text from staff", "reminder", "invitation")

_INVITATION = re.compile(r"We have a few questions")
_NUDGE = re.compile(r"still has a few questions|pick up where you left off")
_CHANGE = re.compile(r"ha(s|ve) changed|is cancelled|\n(Was|Cancelled): ")
_REMINDER = re.compile(r"Reply C to confirm")
# Where a text names its patient, the surest first. The last three are of short forms and greetings.
_NAMES = (r"questions about (\w+)", r"(\w+)'s (?:visit|parent)", r"(\w+) has \d visits")
_NAMES += (r"^[\w ]+, for (\w+):", r"^[\w ]+: (\w+)", r"^Hi (\w+),")


def _name_in(body):
    return next((found[1] for name in _NAMES if (found := re.search(name, body))), None)


class TextChecks:
    def __init__(self, clinic, model, seen, surveys):
        self.clinic, self.model, self.seen, self.surveys = clinic, model, seen, surveys
        self.contact, self._visit_texts = ContactChecks(model, seen), VisitTextChecks(model, seen)
        self._texts_read = 0

    def check(self, *, planned):
        """Checks the texts that are new, and their order if all were `planned`. Counts ours."""
        texts = self.clinic.twilio.messages[self._texts_read :]
        self._texts_read += len(texts)
        started = [text for text in texts if text.direction == "outbound-api"]
        kinds = [self._text(text.phone, text.body) for text in started]
        ranks = [_ORDER.index(kind) for kind in kinds if planned and kind in _ORDER]
        require(ranks == sorted(ranks), "staff texts go first, then reminders", kinds)
        return len(started)

    def _text(self, phone, body):
        """Checks a text that we started, and returns its kind."""
        if _INVITATION.search(body):
            self._invitation(self.contact.named(_name_in(body), body), phone, body)
            return "invitation"
        if _NUDGE.search(body):
            self._nudge(_name_in(body), phone, body)
            return "nudge"
        if _CHANGE.search(body) or _REMINDER.search(body):
            self._about_visits(self.contact.named(_name_in(body), body), phone, body)
            return "reminder"
        if body in self.model.staff_texts:
            self._staff_text(self.model.staff_texts[body], phone, body)
            return "text from staff"
        raise Broken("each text that we start is of a known kind", body)

    def _invitation(self, patient, phone, body):
        model = self.model
        self.contact.check_greeting(patient, body)
        if earlier := model.open_on(phone):
            self.surveys.follow_ending(earlier)
            require(earlier.ended, "a phone has one open survey", earlier.id, body)
        fresh = [
            record
            for record in self.surveys.records.values()
            if record["patient"] == patient.id
            and record["invited_at"]
            and self.surveys.untexted(record)
        ]
        require(fresh, "an invitation belongs to a survey that has had none", body)
        record = max(fresh, key=lambda record: record["status"] in OPEN)
        survey = model.surveys.get(record["id"]) or self.surveys.survey_from(record)
        self.contact.may_ask(patient, phone, body, by_staff=not survey.occasion)
        if survey.occasion:
            self._check_occasion(survey.occasion, record["questionnaires"])
        model.surveys[survey.id] = survey
        survey.texted_at = survey.active_at = model.now
        survey.to_proxy = patient.has_proxy
        self.seen[f"{survey.campaign.kind} invitation" if survey.campaign else "by hand"] += 1
        self.seen["invitation to a shared phone"] += len(model.patients_on(phone)) > 1

    def _check_occasion(self, occasion, names):
        model, (campaign, patient, visit, _) = self.model, occasion
        require(campaign.active, "only an active campaign invites", occasion, campaign.status)
        require(campaign.covers(patient, visit), "a campaign invites whom it covers", occasion)
        due = occasion in model.occasions(model.now)
        early = visit and model.now < visit.earliest(campaign.survey_before)
        require(due and not early, "an invitation goes in its own time", occasion)
        check_questionnaires(model, occasion, names, since=model.now)
        check_cool_down(model, occasion, names)
        earlier = [survey for survey in model.surveys_for(occasion) if survey.texted_at]
        endings = [survey.ended for survey in earlier]
        repeatable = all(survey.may_repeat for survey in earlier)
        require(repeatable, "a round or visit gets one survey", occasion, endings)
        self.seen["survey sent again"] += bool(earlier)

    def _nudge(self, name, phone, body):
        survey = self.model.open_on(phone)
        require(survey and not survey.paused, "a nudge is for an open survey", body)
        self.contact.may_ask(survey.patient, phone, body)
        if survey.begun:
            check_question(survey, body)
        else:
            require(name == survey.patient.name, "a nudge has the patient's present name", body)
        if campaign := survey.campaign:
            require(campaign.active, "only an active campaign nudges", survey.occasion)
            require(survey.covered, "a campaign nudges whom it covers", survey.occasion)
        silent = self.model.now >= survey.active_at + NUDGE_AFTER
        require(silent and survey.nudges < 2, "two nudges at most, each after a silence", body)
        survey.nudges, survey.active_at = survey.nudges + 1, self.model.now
        self.seen["nudge"] += 1

    def _about_visits(self, patient, phone, body):
        self.contact.may_start(patient, phone, body)
        if body.startswith(("Hi ", "To ")):
            self.contact.check_greeting(patient, body)
        if _CHANGE.search(body):
            self._visit_texts.change(patient, body)
        else:
            self._visit_texts.reminder(patient, body)
        self.model.phones[phone].interrupted_at = self.model.now

    def _staff_text(self, text, phone, body):
        self.contact.may_start(text.patient, phone, body, by_staff=True)
        require(not text.sent, "a text from staff goes once", body)
        text.sent, self.model.phones[phone].interrupted_at = True, self.model.now
        self.seen["text from staff"] += 1
