"""A patient's right to their data, and to have it erased."""

from bot.access.audit import record_act
from bot.api.operations import Call, operation
from bot.upkeep.erasure import erase_patient
from bot.upkeep.patient_file import PatientFile, patient_file


@operation("GET", "/patients/<id>/export", conflict="They were merged into another record.")
def export_patient(call: Call, id: str) -> PatientFile:
    """All that Previsit holds about them."""
    return patient_file(call.clinic, id)


@operation(
    "DELETE", "/patients/<id>", 204, conflict="They have an open urgent alert, or were merged."
)
def delete_patient(call: Call, id: str) -> None:
    """Erases them, with their visits, surveys, texts and alerts. An opt-out stays in force."""
    erase_patient(call.clinic, id)
    record_act(call.clinic, call.actor, "Erased the patient", [id])
