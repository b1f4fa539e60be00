"""What must happen, or a product that sent nothing would pass. Only clear cases are demanded."""

from datetime import timedelta

from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.terms import (
    HOUR,
    MINUTE,
    NUDGE_AFTER,
    QUIET_AFTER_DANGER,
    TIME_TO_ANSWER,
)

_STRIDE = 10 * MINUTE
# Longer than the longest wait between two tries of a text that Twilio refused.
_GRACE = 20 * MINUTE
_MOST_IDLE_RUNS_IN_AN_HOUR = 15


class Liveness:
    """Watches one stretch of time in which the worker runs and nobody else does anything."""

    def __init__(self, model, seen):
        self.model, self.seen = model, seen
        self._at = model.now
        self._owed_since = {}
        # Visits' surveys that only another survey on the phone, or a cool-down, held back.
        self._held_for = {}
        self._idle_runs = []

    def catch_up(self):
        """Goes through the time since the worker last ran, in which nothing can have changed."""
        while self._at < self.model.now:
            owed = self._owed(self._at)
            self._owed_since = {text: self._owed_since.get(text, self._at) for text in owed}
            for (kind, what), since in self._owed_since.items():
                require(self._at - since < _GRACE, f"{kind} that is due goes", what, since)
            self._at += _STRIDE

    def after_work(self, texts):
        now = self.model.now
        for occasion in [o for o in self._held_for if o.visit.starts_at + _GRACE < now]:
            if self._held_for.pop(occasion) >= _GRACE:
                self._check_accounted_for(occasion)
        self._idle_runs = [at for at in self._idle_runs if now - at < HOUR]
        if not texts and now > self.model.outage.end:
            self._idle_runs.append(now)
        require(len(self._idle_runs) <= _MOST_IDLE_RUNS_IN_AN_HOUR, "the worker does not poll")

    def _owed(self, at):
        model = self.model
        if at <= model.outage.end:
            if model.outage.outlasts_retries:
                self._excuse_all_that_is_due(at)
            return []
        return [
            *(("a campaign's invitation", str(o)) for o in self._invitations(at)),
            *(("a survey sent by hand", survey.id) for survey in self._requests(at)),
            *(("a reminder", v.id) for v in self._reminders(at) if self._unheld(v.patient, at)),
            *(("word of a change", v.id) for p, v in self._changes(at) if self._unheld(p, at)),
            *(("a nudge", survey.id) for survey in self._nudges(at)),
            *(("a text from staff", body) for body in self._staff_texts(at)),
        ]

    def _excuse_all_that_is_due(self, at):
        for due in list(self._reminders(at)):
            # The text that is lost was for the whole day.
            for visit in self.model.visits_of(due.patient):
                if visit.day == due.day:
                    visit.settled.add(visit.booking)
        for patient, visit in self._changes(at):
            patient.told[visit].excused = True
        for text in self.model.staff_texts.values():
            text.excused = True

    def _reachable(self, patient, at):
        return self.model.may_text(patient) and patient.in_window(at)

    def _unheld(self, patient, at):
        """Whether a text that no member of staff asked for may go."""
        return self._reachable(patient, at) and not patient.death_in_doubt

    def _is_free(self, phone):
        return not self.model.open_on(phone) and phone not in self.model.refused

    def _invitations(self, at):
        model = self.model
        for occasion in model.occasions(at):
            campaign, patient, visit, number = occasion
            if visit:
                start, end = visit.earliest(campaign.survey_before), visit.starts_at
            else:
                start, end = at, campaign.round_lapses(number, patient)
            calm = at > model.phones[patient.phone].danger_at + QUIET_AFTER_DANGER
            in_time = start <= at < end - TIME_TO_ANSWER
            if not (in_time and calm and self._unheld(patient, at) and self._lacks(occasion)):
                continue
            if self._has_questions(occasion, at) and self._is_free(patient.phone):
                yield occasion
            elif visit:
                self._held_for[occasion] = self._held_for.get(occasion, timedelta(0)) + _STRIDE

    def _lacks(self, occasion):
        """Whether it has had no survey, or none since a change that calls for another."""
        visit, patient = occasion.visit, occasion.patient
        for survey in self.model.surveys_for(occasion):
            never_taken = survey.ended == "cancelled" and not survey.texted_at
            unfinished = visit and survey.texted_at and survey.ended and not survey.completed
            changed = unfinished and (
                survey.withdrawn
                or (survey.visit_at, survey.phone) != (visit.starts_at, patient.phone)
            )
            if not (never_taken or changed):
                return False
        return True

    def _has_questions(self, occasion, at):
        names = occasion.campaign.questionnaires
        return not all(self.model.may_be_cooling(occasion, name, at) for name in names)

    def _requests(self, at):
        for survey in self.model.unended():
            calm = at > self.model.phones[survey.phone].danger_at + QUIET_AFTER_DANGER
            calm |= survey.created_at > self.model.phones[survey.phone].danger_at
            waiting = not survey.texted_at and self._is_free(survey.phone)
            if waiting and calm and self._reachable(survey.patient, at):
                yield survey

    def _nudges(self, at):
        """First nudges only, and none that a pause or an outage could have taken away."""
        for survey in self.model.unended():
            if not survey.texted_at or survey.nudges or survey.paused:
                continue
            campaign, phone = survey.campaign, self.model.phones[survey.phone]
            if campaign and not (campaign.active and survey.covered):
                continue
            waiting = [o.patient for o in self.model.occasions(at) if self._lacks(o)]
            if campaign and any(
                p.phone == survey.phone and p is not survey.patient for p in waiting
            ):
                # It may be about to give way.
                continue
            upsets = [self.model.outage.end, phone.danger_at + QUIET_AFTER_DANGER]
            upsets += [survey.patient.held_at]
            upsets += [campaign.resumed_at] if campaign else []
            start = max(survey.active_at, phone.heard_at, phone.interrupted_at) + NUDGE_AFTER
            in_time = max(upsets) <= survey.texted_at and start <= at < survey.deadline - HOUR
            if in_time and self._unheld(survey.patient, at):
                yield survey

    def _reminders(self, at):
        for campaign, _, visit, _ in self.model.occasions(at):
            if visit and campaign.reminder_before and visit.booking not in visit.settled:
                start = visit.earliest(campaign.reminder_before)
                if start <= at < visit.starts_at - TIME_TO_ANSWER:
                    yield visit

    def _changes(self, at):
        for patient in self.model.patients.values():
            for visit, told in patient.told.items():
                is_wanted = not told.excused and all(c.active for c in told.campaigns)
                in_time = at < min(told.starts_at, visit.starts_at) - TIME_TO_ANSWER
                if is_wanted and in_time and not told.holds(patient, visit):
                    yield patient, visit

    def _staff_texts(self, at):
        for body, text in self.model.staff_texts.items():
            if not (text.sent or text.excused) and self._reachable(text.patient, at):
                yield body

    def _check_accounted_for(self, occasion):
        """Requires that a visit which began with no survey left its clinician something to see."""
        model, visit = self.model, occasion.visit
        if model.surveys_for(occasion):
            return
        names = occasion.campaign.questionnaires
        recent = [model.cooling_results(occasion, name, visit.starts_at) for name in names]
        if all(recent):
            told = any(visit.clinician in s.mailed_to for results in recent for s in results)
            require(told, "a visit in a cool-down gets the recent result", occasion)
            self.seen["visit in a cool-down"] += 1
        else:
            cooling = not self._has_questions(
                occasion, visit.starts_at - occasion.campaign.survey_before
            )
            require(cooling, "a survey whose turn never came is recorded", occasion)
