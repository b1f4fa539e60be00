"""Holds each text that we start against the model as it is at that moment."""

import re
from zoneinfo import ZoneInfo

from tests.whole_clinic.checks.questions import (
    check_cool_down,
    check_question,
    check_questionnaires,
)
from tests.whole_clinic.checks.rules import Broken, require
from tests.whole_clinic.checks.surveys import OPEN
from tests.whole_clinic.model.terms import NUDGE_AFTER

# Among texts that are due together.
_ORDER = ("text from staff", "reminder", "invitation")

_INVITATION = re.compile(r"Hi (\w+), this is .* We have a few questions")
_NUDGE = re.compile(r"Hi (\w+), .* still has a few questions|.* pick up where you left off")
_REMINDER = re.compile(r"Hi (\w+), your visit at .* is (\w+ \w+ \d+, \d+:\d\d [AP]M)")


def _as_texted(at, zone):
    at = at.astimezone(ZoneInfo(zone))
    return f"{at:%a %b} {at.day}, {at.hour % 12 or 12}:{at:%M %p}"


class TextChecks:
    def __init__(self, clinic, model, seen, surveys):
        self.clinic, self.model, self.seen, self.surveys = clinic, model, seen, surveys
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
        if found := _INVITATION.match(body):
            self._invitation(self._named(found[1], body), phone, body)
            return "invitation"
        if found := _NUDGE.match(body):
            self._nudge(found[1], phone, body)
            return "nudge"
        if found := _REMINDER.match(body):
            self._reminder(self._named(found[1], body), found[2], phone, body)
            return "reminder"
        if body in self.model.staff_texts:
            self._staff_text(self.model.staff_texts[body], phone, body)
            return "text from staff"
        raise Broken("each text that we start is of a known kind", body)

    def _named(self, name, body):
        patient = next((p for p in self.model.patients.values() if p.name == name), None)
        require(patient, "a text has the present name of a patient on file", body)
        return patient

    def _may_start(self, patient, phone, body):
        model = self.model
        require(patient.id in model.patients, "nothing goes to an erased patient", body)
        require(not model.opted_out(patient), "nothing goes after an opt-out", body)
        require(patient.consent, "nothing goes without consent", body)
        require(patient.phone == phone, "nothing goes to a former phone", phone, body)
        require(patient.in_window(model.now), "nothing goes outside the window", patient.zone, body)

    def _may_ask(self, patient, phone, body):
        self._may_start(patient, phone, body)
        quiet = self.model.now < self.model.phones[phone].quiet_until
        require(not quiet, "nothing is asked for a day after danger", body)

    def _invitation(self, patient, phone, body):
        model = self.model
        self._may_ask(patient, phone, body)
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
        if survey.occasion:
            self._check_occasion(survey.occasion, record["questionnaires"])
        model.surveys[survey.id] = survey
        survey.texted_at = survey.active_at = model.now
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
        self._may_ask(survey.patient, phone, body)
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

    def _reminder(self, patient, when, phone, body):
        model = self.model
        self._may_start(patient, phone, body)
        coming = (v for v in model.visits_of(patient) if v.booked and v.starts_at > model.now)
        visit = next((v for v in coming if _as_texted(v.starts_at, patient.zone) == when), None)
        require(visit, "a reminder has the present time of a booked visit of theirs", body)
        wanted = any(
            campaign.active
            and campaign.reminder_before
            and campaign.covers(patient, visit)
            and model.now >= visit.earliest(campaign.reminder_before)
            for campaign in model.campaigns.values()
        )
        require(wanted, "an active campaign calls for each reminder", visit.id, body)
        require(not visit.reminded, "a booking gets one reminder", visit.id, body)
        visit.reminded = visit.awaits_reply = True
        visit.settled.add(visit.booking)
        model.phones[phone].interrupted_at = model.now
        self.seen["reminder"] += 1

    def _staff_text(self, text, phone, body):
        self._may_start(text.patient, phone, body)
        require(not text.sent, "a text from staff goes once", body)
        text.sent, self.model.phones[phone].interrupted_at = True, self.model.now
        self.seen["text from staff"] += 1
