"""Holds the API's surveys against the model.

A text does not say which survey it belongs to, so the API is asked. What it answers is a claim
to check.
"""

from datetime import datetime

from tests.whole_clinic.checks.questions import check_cool_down, check_questionnaires
from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.records import Occasion, Survey

OPEN = ("invited", "in_progress")


class SurveyChecks:
    def __init__(self, clinic, model, seen):
        self.clinic, self.model, self.seen = clinic, model, seen
        # The API's surveys, by id.
        self.records = {}

    def read(self):
        self.records = {record["id"]: record for record in self.clinic.items("surveys?limit=1000")}

    def check(self):
        model, open_phones = self.model, []
        model.refused = set()
        for record in self.records.values():
            require(record["patient"] in model.patients, "erasure leaves no survey", record)
            if record["status"] in OPEN:
                open_phones.append(model.patients[record["patient"]].phone)
            if self.untexted(record):
                self._never_texted(record)
        require(len(set(open_phones)) == len(open_phones), "a phone has one open survey")
        for survey in model.surveys.values():
            require(survey.id in self.records, "no survey is lost", survey.id)
            self._follow_questionnaires(survey)
            if survey.texted_at and not survey.ended:
                self.follow_ending(survey)
            self._compare(survey, self.records[survey.id])

    def check_at_rest(self):
        for survey in self.model.unended():
            if survey.texted_at:
                require(self.model.now <= survey.deadline, "a survey closes in time", survey.id)
            if survey.follows_edits:
                names, since = survey.questionnaires, survey.created_at
                check_questionnaires(self.model, survey.occasion, names, since)

    def untexted(self, record):
        survey = self.model.surveys.get(record["id"])
        return survey is None or not (survey.texted_at or survey.ended)

    def survey_from(self, record):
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
            # Under graver news, such as words to read, it moves to the line below.
            graver = summary["level"] != "none"
            headline = (graver and summary["progress"]) or summary["headline"]
            rule = "nobody who was never texted is shown as not responding"
            require(not headline.startswith("No response"), rule, record)
            if status == "expired" and not record["invited_at"]:
                require(headline.startswith("Not sent"), rule, headline)
                self.seen["not sent"] += 1
            survey = model.surveys.get(record["id"]) or self.survey_from(record)
            require(survey.campaign or record["invited_at"], "a survey sent by hand waits", record)
            survey.ended = status
            model.surveys[survey.id] = survey

    def _follow_questionnaires(self, survey):
        """Takes over the questionnaires that an edit of its campaign gave a survey."""
        names = self.records[survey.id]["questionnaires"]
        if names == survey.questionnaires:
            return
        require(survey.follows_edits, "only a survey that is not begun changes", survey.id, names)
        check_questionnaires(self.model, survey.occasion, names, survey.created_at)
        added = [name for name in names if name not in survey.questionnaires]
        check_cool_down(self.model, survey.occasion, added)
        survey.questionnaires = names
        self.seen["questionnaires changed after the invitation"] += 1

    def follow_ending(self, survey):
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
            cause = status == "cancelled" and self._has_nothing_to_ask(survey)
        require(cause, "a survey ends only for a cause", survey.occasion or survey.id, status)
        survey.ended = status
        survey.may_repeat = survey.overdue or status == "cancelled"

    def _has_nothing_to_ask(self, survey):
        """Whether an edit left only questionnaires that may be cooling down."""
        return survey.follows_edits and all(
            name not in survey.questionnaires
            and self.model.may_be_cooling(survey.occasion, name, survey.created_at)
            for name in survey.campaign.questionnaires
        )

    def _may_give_way(self, survey):
        model = self.model
        waiting = [occasion.patient for occasion in model.occasions(model.now)]
        if not survey.campaign or survey.begun:
            return False
        others = [p for p in waiting if p.phone == survey.phone and p.born != survey.patient.born]
        if survey.patient in waiting and not (survey.campaign.active and survey.covered):
            others.append(survey.patient)
        return any(map(model.may_text, others))

    def _compare(self, survey, record):
        status, results = record["status"], record["results"].values()
        rule = "a survey stands as the actions left it"
        require(bool(survey.ended) != (status in (*OPEN, "queued")), rule, survey.ended, record)
        for ending in ("completed", "unverified"):
            require((survey.ended == ending) == (status == ending), rule, survey.ended, record)
        stored = {item: answer for r in results for item, answer in r["answers"].items()}
        require(stored == survey.answers, "stored answers are those sent", survey.answers, stored)
        if survey.answers:
            by, rule = record["answered_by"], "a survey says whether somebody else answered"
            require((by == "caregiver") == survey.answered_by_proxy, rule, survey.id, by)
