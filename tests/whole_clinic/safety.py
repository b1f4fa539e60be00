"""What must never happen. Each text, record and e-mail is held against the model as it is then.

A text does not say which survey it belongs to, so the API is asked. What it answers is a claim
to check.
"""

import re
from datetime import datetime
from zoneinfo import ZoneInfo

from tests.whole_clinic.model import NUDGE_AFTER, QUESTIONNAIRES, Occasion, Survey
from tests.whole_clinic.rules import Broken, require

OPEN = ("invited", "in_progress")

# Among texts that are due together.
_ORDER = ("text from staff", "reminder", "invitation")

_INVITATION = re.compile(r"Hi (\w+), this is .* We have a few questions")
_NUDGE = re.compile(r"Hi (\w+), .* still has a few questions|.* pick up where you left off")
_REMINDER = re.compile(r"Hi (\w+), your visit at .* is (\w+ \w+ \d+, \d+:\d\d [AP]M)")
_QUESTION = re.compile(r"\b(\d+)/(\d+) ")
_SUMMARY = re.compile(r"Ref (\w{5}-\w{5})")


def question_in(text):
    """The place of the question in a text and how many there are, or None."""
    found = _QUESTION.search(text)
    return found and (int(found[1]), int(found[2]))


def check_question(survey, text):
    """Requires that the text holds the survey's open question."""
    items, place = survey.items, len(survey.answers)
    rule = "the questions are those of the survey, in order"
    require(question_in(text) == (place + 1, len(items)), rule, survey.questionnaires, text)
    for questionnaire in QUESTIONNAIRES.values():
        if questionnaire.items[0] == items[place]:
            require(questionnaire.word_in_first_question in text, rule, items[place], text)


def _check_questionnaires(model, occasion, names):
    """Requires the campaign's present questionnaires, less any that may be cooling down."""
    wanted = occasion.campaign.questionnaires
    left_out = [name for name in wanted if name not in names]
    require(
        set(names) <= set(wanted)
        and all(model.may_be_cooling(occasion, name, model.now) for name in left_out),
        "a survey asks its campaign's present questionnaires",
        f"{occasion} asks {names}, not {wanted}",
    )


def _as_texted(at, zone):
    at = at.astimezone(ZoneInfo(zone))
    return f"{at:%a %b} {at.day}, {at.hour % 12 or 12}:{at:%M %p}"


class Safety:
    def __init__(self, clinic, model, seen):
        self.clinic, self.model, self.seen = clinic, model, seen
        # The API's surveys, by id.
        self.records = {}
        self._texts_read = self._mails_read = 0
        self._summaries = {}

    def look(self):
        """Checks all that is new since the last look. Returns how many texts we started."""
        listed = self.clinic.items("surveys?limit=1000")
        self.records = {record["id"]: record for record in listed}
        texts = self.clinic.twilio.messages[self._texts_read :]
        self._texts_read += len(texts)
        started = [text for text in texts if text.direction == "outbound-api"]
        kinds = [self._text(text.phone, text.body) for text in started]
        ranks = [_ORDER.index(kind) for kind in kinds if kind in _ORDER]
        require(ranks == sorted(ranks), "staff texts go first, then reminders", kinds)
        self._surveys()
        self._mail()
        return len(started)

    def look_at_rest(self):
        """Checks what holds only once the worker has nothing left to do."""
        parked = self.clinic.items("parked-jobs")
        require(not parked, "no job is parked", parked)
        for survey in self.model.surveys.values():
            if survey.texted_at and not survey.ended:
                require(self.model.now <= survey.deadline, "a survey closes in time", survey.id)
            if survey.completed:
                self._result(survey)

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
            self._follow_ending(earlier)
            require(earlier.ended, "a phone has one open survey", earlier.id, body)
        fresh = [
            record
            for record in self.records.values()
            if record["patient"] == patient.id and record["invited_at"] and self._untexted(record)
        ]
        require(fresh, "an invitation belongs to a survey that has had none", body)
        record = max(fresh, key=lambda record: record["status"] in OPEN)
        survey = model.surveys.get(record["id"]) or self._survey_from(record)
        if survey.occasion:
            self._check_occasion(survey.occasion, record["questionnaires"])
        model.surveys[survey.id] = survey
        survey.texted_at = survey.active_at = model.now
        self.seen[f"{survey.campaign.kind} invitation" if survey.campaign else "by hand"] += 1
        self.seen["invitation to a shared phone"] += len(model.patients_on(phone)) > 1

    def _untexted(self, record):
        survey = self.model.surveys.get(record["id"])
        return survey is None or not (survey.texted_at or survey.ended)

    def _survey_from(self, record):
        model = self.model
        require(record["campaign"], "a survey comes from a campaign or a request", record)
        campaign, patient = model.campaigns[record["campaign"]], model.patients[record["patient"]]
        visit = model.visits.get(record["appointment"])
        created_at = datetime.fromisoformat(record["created_at"])
        number = None if campaign.kind == "previsit" else campaign.round_at(created_at, patient)
        return Survey(
            record["id"],
            record["reference"],
            patient,
            patient.phone,
            record["questionnaires"],
            created_at,
            Occasion(campaign, patient, visit, number),
            visit_at=visit and visit.starts_at,
            may_read={patient.clinician, (visit or patient).clinician},
        )

    def _check_occasion(self, occasion, names):
        model, (campaign, patient, visit, _) = self.model, occasion
        require(campaign.active, "only an active campaign invites", occasion, campaign.status)
        require(campaign.covers(patient, visit), "a campaign invites whom it covers", occasion)
        due = occasion in model.occasions(model.now)
        early = visit and model.now < visit.earliest(campaign.survey_before)
        require(due and not early, "an invitation goes in its own time", occasion)
        _check_questionnaires(model, occasion, names)
        cooling = [name for name in names if model.cooling_results(occasion, name, model.now)]
        require(not cooling, "nothing is asked again within the cool-down", occasion, cooling)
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
        self.seen["reminder"] += 1

    def _staff_text(self, text, phone, body):
        self._may_start(text.patient, phone, body)
        require(not text.sent, "a text from staff goes once", body)
        text.sent = True
        self.seen["text from staff"] += 1

    def _surveys(self):
        model, open_phones = self.model, []
        model.refused = set()
        for record in self.records.values():
            require(record["patient"] in model.patients, "erasure leaves no survey", record)
            if record["status"] in OPEN:
                open_phones.append(model.patients[record["patient"]].phone)
            if self._untexted(record):
                self._never_texted(record)
        require(len(set(open_phones)) == len(open_phones), "a phone has one open survey")
        for survey in model.surveys.values():
            require(survey.id in self.records, "no survey is lost", survey.id)
            if survey.texted_at and not survey.ended:
                self._follow_ending(survey)
            self._compare(survey, self.records[survey.id])

    def _never_texted(self, record):
        model, status = self.model, record["status"]
        if status == "queued":
            require(not record["campaign"], "a campaign's survey is made as it is sent", record)
        elif status in OPEN:
            tried_at = datetime.fromisoformat(record["invited_at"])
            require(tried_at <= model.outage.end, "an invited survey was texted", record)
            model.refused.add(model.patients[record["patient"]].phone)
            self.seen["invitation refused by Twilio"] += 1
        else:
            summary = self.clinic.get(f"surveys/{record['id']}/summary")
            headline = summary["headline"]
            rule = "nobody who was never texted is shown as not responding"
            require(not headline.startswith("No response"), rule, record)
            if status == "expired" and not record["invited_at"]:
                require(headline.startswith("Not sent"), rule, headline)
                self.seen["not sent"] += 1
            survey = model.surveys.get(record["id"]) or self._survey_from(record)
            require(survey.campaign or record["invited_at"], "a survey sent by hand waits", record)
            survey.ended = status
            model.surveys[survey.id] = survey

    def _follow_ending(self, survey):
        """Takes over an ending that no action brought about, if there was cause for it."""
        model, status = self.model, self.records[survey.id]["status"]
        if status in OPEN:
            return
        if status == "expired":
            ran_out = model.has_run_out(survey)
            cause = ran_out or self._may_give_way(survey)
            self.seen["expiry" if ran_out else "turn given to another"] += 1
        elif status == "undeliverable":
            cause = model.outage.outlasts_retries and model.outage.end >= survey.active_at
        else:
            cause = False
        require(cause, "a survey ends only for a cause", survey.occasion or survey.id, status)
        survey.ended = status
        survey.may_repeat = survey.overdue

    def _may_give_way(self, survey):
        model = self.model
        waiting = [occasion.patient for occasion in model.occasions(model.now)]
        others = [p for p in waiting if p.phone == survey.phone and p is not survey.patient]
        return survey.campaign and not survey.begun and any(map(model.may_text, others))

    def _compare(self, survey, record):
        status, results = record["status"], record["results"].values()
        rule = "a survey stands as the actions left it"
        require(bool(survey.ended) != (status in (*OPEN, "queued")), rule, survey.ended, record)
        for ending in ("completed", "unverified"):
            require((survey.ended == ending) == (status == ending), rule, survey.ended, record)
        stored = {item: answer for r in results for item, answer in r["answers"].items()}
        require(stored == survey.answers, "stored answers are those sent", survey.answers, stored)

    def _mail(self):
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
            clinician = self.records[survey.id]["clinician"]
            require(clinician in survey.owed_to, rule, clinician, survey.owed_to)
