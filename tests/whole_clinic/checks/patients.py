"""Holds the API's patients against the model."""

from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.people import Caregiver


def check_patients(clinic, model, seen):
    records = {record["id"]: record for record in clinic.items("patients")}
    require(records.keys() == model.patients.keys(), "each patient is listed once", list(records))
    for patient in model.patients.values():
        record, who = records[patient.id], patient.id
        require(record["deceased"] == patient.dead, "a death stands until it is undone", who)
        has_no = record["opted_out"], record["opt_out_in_doubt"], record["consent"]
        wanted = model.opted_out(patient), patient.no_in_doubt, patient.consent
        require(has_no == wanted, "a no stands until it is lifted", who, has_no, wanted)
        in_doubt = record["death_in_doubt"]
        require(in_doubt == patient.death_in_doubt, "a doubt stands until it is settled", who)
        details = _details(record)
        require(details == patient.details, "a correction stands", details, patient.details)
        seen["patient with no phone"] += not patient.phone
        seen["caregiver who has not agreed"] += bool(
            patient.caregiver and not patient.caregiver.consent
        )
    _check_tasks(clinic, model)


def _check_tasks(clinic, model):
    doubts = [
        (kind, patient.id)
        for patient in model.patients.values()
        for kind, is_open in (
            ("whose_opt_out", patient.no_in_doubt and not patient.dead),
            ("whose_death", patient.death_in_doubt),
        )
        if is_open
    ]
    tasks = clinic.items("tasks") if doubts else []
    asked = {(task["kind"], patient) for task in tasks for patient in task["patients"]}
    require(asked.issuperset(doubts), "each doubt is put to staff", doubts, asked)


def _details(record):
    caregiver = record["caregiver"]
    return {
        **{key: record[key] for key in ("first_name", "preferred_name", "clinician", "consent")},
        "born": int(record["birth_date"][:4]),
        "own_phone": record["phone"],
        "caregiver": caregiver and Caregiver(*(caregiver[key] for key in Caregiver._fields)),
        "zone": record["timezone"],
        "dead": record["deceased"],
    }
