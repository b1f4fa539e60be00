"""Staff book, move, hand over and cancel visits."""

from tests.whole_clinic.actions.choices import (
    a_clinician,
    a_patient,
    a_setting,
    a_visit,
    action,
    among,
    hours_ahead,
    new_id,
    one_of,
    only_if,
    sometimes,
)
from tests.whole_clinic.model.records import Visit
from tests.whole_clinic.model.terms import HOUR


def _reminded(model):
    return [
        v.id for v in model.visits.values() if v.starts_at > model.now and model.was_reminded(v)
    ]


class Visits:
    @action(
        10,
        visit=new_id("v"),
        patient=a_patient,
        hours=hours_ahead,
        clinician=sometimes(0.7, a_clinician),
        setting=a_setting,
    )
    def book(self, visit, patient, hours, clinician, setting):
        only_if(visit not in self.model.visits)
        booked = Visit(visit, self.patient(patient), self._free_slot(hours), clinician, setting)
        self.model.visits[visit] = booked
        self._save_visit(visit)

    @action(4, visit=new_id("v"), first=a_visit, clinician=a_clinician, setting=a_setting)
    def book_second_that_day(self, visit, first, clinician, setting):
        earlier = self.visit(first)
        only_if(earlier.starts_at > self.model.now and earlier.clinician != clinician)
        hours = (earlier.starts_at - self.model.now) / HOUR
        self.book(visit, earlier.patient.id, hours, clinician, setting)

    @action(4, visit=a_visit, hours=hours_ahead)
    def move_visit(self, visit, hours):
        self.model.move_visit(self.visit(visit), self._free_slot(hours))
        self._save_visit(visit)

    @action(1.5, visit=a_visit, setting=a_setting)
    def change_setting(self, visit, setting):
        only_if(self.visit(visit).setting != setting)
        self.visit(visit).setting = setting
        self._save_visit(visit)

    @action(9, visit=among(_reminded), hours=sometimes(0.6, hours_ahead), waits=one_of(True, False))
    def move_or_cancel_reminded_visit(self, visit, hours, waits):
        if hours:
            self.move_visit(visit, hours)
        else:
            self.cancel_visit(visit)
        if waits:
            self.wait_a_little(minutes=10)

    @action(3, visit=a_visit, clinician=sometimes(0.9, a_clinician))
    def hand_visit_to_clinician(self, visit, clinician):
        only_if(self.visit(visit).own_clinician != clinician)
        self.model.change_visit_clinician(self.visit(visit), clinician)
        self._save_visit(visit)

    @action(1.5, visit=a_visit, patient=a_patient)
    def hand_visit_to_patient(self, visit, patient):
        only_if(self.visit(visit).patient is not self.patient(patient))
        self.model.withdraw_visit(self.visit(visit))
        self.visit(visit).patient = self.patient(patient)
        self._save_visit(visit)

    @action(2, visit=a_visit)
    def cancel_visit(self, visit):
        only_if(self.visit(visit).booked)
        self.model.withdraw_visit(self.visit(visit))
        self.visit(visit).booked = False
        self._save_visit(visit)

    @action(2, visit=among(lambda model: (v.id for v in model.visits.values() if not v.booked)))
    def book_again(self, visit):
        only_if(not self.visit(visit).booked)
        self.visit(visit).booked = True
        self._save_visit(visit)

    def _free_slot(self, hours):
        # No two visits share a time, so a reminder tells which one it is for.
        at = self.model.now + hours * HOUR
        at = at.replace(minute=at.minute // 30 * 30, second=0, microsecond=0)
        while any(visit.starts_at == at for visit in self.model.visits.values()):
            at += HOUR / 2
        return at

    def _save_visit(self, visit_id):
        visit = self.visit(visit_id)
        body = {
            "patient": visit.patient.id,
            "starts_at": visit.starts_at.isoformat(),
            "clinician": visit.own_clinician,
            "setting": visit.setting,
            "status": "booked" if visit.booked else "cancelled",
        }
        self.call("PUT", f"appointments/{visit.id}", body)
