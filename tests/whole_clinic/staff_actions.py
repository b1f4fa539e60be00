"""What staff do to patients, visits, campaigns and surveys. Each also tells the model."""

from datetime import datetime, timedelta

from tests.support.console import console
from tests.whole_clinic.choices import (
    YEARS,
    ZONES,
    a_campaign,
    a_clinician,
    a_cool_down,
    a_name,
    a_patient,
    a_phone,
    a_visit,
    action,
    among,
    hours_ahead,
    new_id,
    one_of,
    only_if,
    some_clinicians,
    some_patients,
    some_questionnaires,
    sometimes,
)
from tests.whole_clinic.model import (
    DAY,
    HOUR,
    LONG_AGO,
    Campaign,
    Patient,
    StaffText,
    Survey,
    Visit,
)
from tests.whole_clinic.rules import require

_MOST_PATIENTS, _MOST_CAMPAIGNS = 6, 3


class PatientRecords:
    @action(
        4,
        patient=new_id("p"),
        name=a_name,
        born=one_of(*YEARS),
        phone=a_phone,
        zone=one_of(*ZONES),
        clinician=a_clinician,
        consent=one_of(*[True] * 7, False),
    )
    def add_patient(self, patient, **details):
        only_if(len(self.model.patients) < _MOST_PATIENTS and patient not in self.used)
        self._take_name(details["name"])
        self.used.add(patient)
        self.model.patients[patient] = Patient(patient, **details)
        self._save_patient(patient)

    @action(2, patient=a_patient, name=a_name)
    def rename(self, patient, name):
        self.patient(patient).name = self._take_name(name)
        self._save_patient(patient)

    @action(3, patient=a_patient, born=one_of(*YEARS))
    def correct_birth_date(self, patient, born):
        only_if(self.patient(patient).born != born)
        self.model.change_birth_year(self.patient(patient), born)
        self._save_patient(patient)

    @action(2, patient=a_patient, phone=a_phone)
    def correct_phone(self, patient, phone):
        only_if(self.patient(patient).phone != phone)
        self.model.change_phone(self.patient(patient), phone)
        self._save_patient(patient)

    @action(2, patient=a_patient, zone=one_of(*ZONES))
    def correct_zone(self, patient, zone):
        self.patient(patient).zone = zone
        self._save_patient(patient)

    @action(2, patient=a_patient, clinician=a_clinician)
    def change_clinician(self, patient, clinician):
        self.model.change_clinician(self.patient(patient), clinician)
        self._save_patient(patient)

    @action(1.5, patient=a_patient)
    def withdraw_consent(self, patient):
        only_if(self.patient(patient).consent)
        self.model.change_consent(self.patient(patient), False)
        self._save_patient(patient)

    @action(
        4, patient=among(lambda model: (p.id for p in model.patients.values() if not p.consent))
    )
    def give_consent(self, patient):
        only_if(not self.patient(patient).consent)
        self.model.change_consent(self.patient(patient), True)
        self._save_patient(patient)

    @action(1, patient=a_patient)
    def erase(self, patient):
        self.model.erase(self.patient(patient))
        self.call("DELETE", f"patients/{patient}")
        for campaign in self.clinic.items("campaigns"):
            listed = campaign["patients"] if isinstance(campaign["patients"], list) else []
            require(patient not in listed, "an erased patient leaves campaigns' lists", campaign)

    def _take_name(self, name):
        # No name comes twice, so a text tells whom it is for and whether its name is stale.
        only_if(name not in self.used)
        self.used.add(name)
        return name

    def _save_patient(self, patient_id):
        patient = self.patient(patient_id)
        body = {
            "first_name": patient.name,
            "last_name": "Zielinski",
            "birth_date": f"{patient.born}-03-14",
            "phone": patient.phone,
            "timezone": patient.zone,
            "clinician": patient.clinician,
            "consent": patient.consent,
            "medications": [{"name": "metformin"}],
        }
        self.call("PUT", f"patients/{patient.id}", body)


class Visits:
    @action(
        8,
        visit=new_id("v"),
        patient=a_patient,
        hours=hours_ahead,
        clinician=sometimes(0.7, a_clinician),
    )
    def book(self, visit, patient, hours, clinician):
        only_if(visit not in self.model.visits)
        booked = Visit(visit, self.patient(patient), self._free_slot(hours), clinician)
        self.model.visits[visit] = booked
        self._save_visit(visit)

    @action(2, visit=new_id("v"), first=a_visit, clinician=a_clinician)
    def book_second_that_day(self, visit, first, clinician):
        earlier = self.visit(first)
        only_if(earlier.starts_at > self.model.now and earlier.clinician != clinician)
        self.book(visit, earlier.patient.id, (earlier.starts_at - self.model.now) / HOUR, clinician)

    @action(4, visit=a_visit, hours=hours_ahead)
    def move_visit(self, visit, hours):
        self.model.move_visit(self.visit(visit), self._free_slot(hours))
        self._save_visit(visit)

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
            "status": "booked" if visit.booked else "cancelled",
        }
        self.call("PUT", f"appointments/{visit.id}", body)


_ANY_CAMPAIGN = {
    "campaign": new_id("c"),
    "questionnaires": some_questionnaires,
    "clinicians": some_clinicians,
    "cool_days": a_cool_down,
    "status": one_of(*["active"] * 5, "draft"),
}
_ROUNDS = {**_ANY_CAMPAIGN, "patients": some_patients, "in_hours": one_of(0, 0, 3, 14)}


class Campaigns:
    @action(2, **_ANY_CAMPAIGN, survey_days=one_of(1, 2, 3), reminder_hours=one_of(24, 24, 2, None))
    def start_previsit(self, survey_days, reminder_hours, **details):
        reminder = reminder_hours and reminder_hours * HOUR
        self._start(
            "previsit", survey_before=survey_days * DAY, reminder_before=reminder, **details
        )

    @action(1.5, **_ROUNDS)
    def start_once(self, **details):
        self._start("once", **details)

    @action(1.5, **_ROUNDS, every_days=one_of(1, 2, 7), rounds=one_of(2, 4))
    def start_recurring(self, every_days, **details):
        self._start("recurring", every=every_days * DAY, **details)

    @action(2.5, campaign=a_campaign)
    def pause(self, campaign):
        only_if(self.campaign(campaign).active)
        self.campaign(campaign).status = "paused"
        self._save_campaign(campaign)

    @action(8, campaign=a_campaign)
    def resume(self, campaign):
        idle = self.campaign(campaign)
        only_if(not idle.active and idle.patients != [])
        if idle.status == "draft" and not idle.starts_later:
            idle.starts_at = self.model.now
        idle.status, idle.resumed_at = "active", self.model.now
        self._save_campaign(campaign)

    @action(1.5, campaign=a_campaign)
    def end(self, campaign):
        self.campaign(campaign).status = "ended"
        self._save_campaign(campaign)

    @action(1, campaign=among(lambda m: m.campaigns), status=one_of("active", "paused", "draft"))
    def try_to_revive(self, campaign, status):
        ended, path = only_if(self.model.campaigns.get(campaign)), f"campaigns/{campaign}"
        only_if(ended.status == "ended" and ended.patients != [])
        self.call("PUT", path, _campaign_body(ended) | {"status": status}, expect=409)
        require(self.call("GET", path)["status"] == "ended", "an ended campaign stays so")

    @action(3, campaign=a_campaign, questionnaires=some_questionnaires)
    def change_questionnaires(self, campaign, questionnaires):
        edited = self.campaign(campaign)
        only_if(edited.questionnaires != questionnaires and edited.patients != [])
        edited.questionnaires = questionnaires
        self._save_campaign(campaign)

    @action(3, campaign=a_campaign, clinicians=some_clinicians, patients=some_patients)
    def change_audience(self, campaign, clinicians, patients):
        edited = self.campaign(campaign)
        audience = clinicians or [], None if edited.kind == "previsit" else self._known(patients)
        only_if(audience != (edited.clinicians, edited.patients))
        (edited.clinicians, edited.patients), edited.resumed_at = audience, self.model.now
        self._save_campaign(campaign)

    def _known(self, patients):
        return patients and only_if([p for p in patients if p in self.model.patients])

    def _start(self, kind, campaign, clinicians, cool_days, patients=None, in_hours=0, **details):
        campaigns, now = self.model.campaigns, self.model.now
        running = sum(other.status != "ended" for other in campaigns.values())
        only_if(running < _MOST_CAMPAIGNS and campaign not in campaigns)
        campaigns[campaign] = Campaign(
            campaign,
            kind,
            cool_down=cool_days * DAY,
            starts_at=now + in_hours * HOUR,
            resumed_at=now,
            starts_later=bool(in_hours),
            clinicians=clinicians or [],
            patients=self._known(patients),
            **details,
        )
        self._save_campaign(campaign)

    def _save_campaign(self, campaign):
        self.call("PUT", f"campaigns/{campaign}", _campaign_body(self.model.campaigns[campaign]))


def _campaign_body(campaign):
    names = ["kind", "status", "questionnaires", "clinicians", "cool_down"]
    names += {
        "previsit": ["survey_before", "reminder_before"],
        "once": [],
        "recurring": ["every", "rounds"],
    }[campaign.kind]
    body = {"name": campaign.id, **{name: getattr(campaign, name) for name in names}}
    if campaign.kind != "previsit":
        body["patients"] = "all" if campaign.patients is None else campaign.patients
    if campaign.starts_later:
        body["starts_at"] = campaign.starts_at.isoformat()
    return {k: f"{v // HOUR}h" if isinstance(v, timedelta) else v for k, v in body.items()}


class ByHand:
    @action(3, patient=a_patient, questionnaires=some_questionnaires)
    def send_survey(self, patient, questionnaires):
        model, asked = self.model, self.patient(patient)
        body = {"patient": patient, "questionnaires": questionnaires}
        record = self.call("POST", "surveys", body, expect=201 if model.may_text(asked) else 409)
        if model.may_text(asked):
            require(record["status"] == "queued", "a survey sent by hand is queued", record)
            model.phones[asked.phone].quiet_until = LONG_AGO
            model.surveys[record["id"]] = Survey(
                record["id"],
                record["reference"],
                asked,
                asked.phone,
                questionnaires,
                datetime.fromisoformat(record["created_at"]),
                may_read={asked.clinician},
            )

    @action(2, patient=among(lambda model: (survey.patient.id for survey in model.unended())))
    def cancel_survey(self, patient):
        survey = only_if([s for s in self.model.unended() if s.patient.id == patient])[-1]
        survey.ended = "cancelled"
        self.call("POST", f"surveys/{survey.id}/cancel")

    @action(1.5, patient=a_patient)
    def write_to_patient(self, patient):
        model, reader = self.model, self.patient(patient)
        only_if(model.may_text(reader))
        body = f"Please bring form {len(model.staff_texts) + 1}."
        model.staff_texts[body] = StaffText(reader)
        model.phones[reader.phone].texted_by_staff = True
        # Only the console can do this.
        patients = console(self.clinic, "coordinator").get("/console/patients")
        form = patients.follow(f"{reader.name} Zielinski").follow("Send a text")
        form.submit("Send the text", body=body)
