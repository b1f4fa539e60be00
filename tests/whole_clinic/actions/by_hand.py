"""Staff send and cancel single surveys, and write to patients."""

from datetime import datetime

from tests.support.console import console
from tests.whole_clinic.actions.choices import (
    a_patient,
    action,
    among,
    only_if,
    some_questionnaires,
)
from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.records import StaffText, Survey
from tests.whole_clinic.model.terms import LONG_AGO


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

    @action(2, patient=a_patient)
    def write_to_patient(self, patient):
        model, reader = self.model, self.patient(patient)
        only_if(model.may_text(reader))
        body = f"Please bring form {len(model.staff_texts) + 1}."
        model.staff_texts[body] = StaffText(reader)
        model.phones[reader.phone].texted_by_staff = True
        # Only the console can do this.
        patients = console(self.clinic, "coordinator").get("/console/patients")
        form = patients.follow(f"{reader.first_name} Zielinski").follow("Send a text")
        form.submit("Send the text", body=body)
