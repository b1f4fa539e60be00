"""A patient's active medicines, from MedicationRequests."""

import re
from collections.abc import Callable
from datetime import date

from bot.ehr.elements import Json, child, children, has_ended, names_of, path_of, target_of, text
from bot.ehr.medicine_names import everyday_name
from bot.ehr.server import FhirServer
from flows.medicines import Medicine

_MOST_MEDICINES = 200
_AS_NEEDED = re.compile(r"\b(?:(?:as|if|when) (?:needed|required|necessary)|prn)\b|p\.r\.n", re.I)


class Prescriptions:
    """For one pull, in which each Medication is read once."""

    def __init__(self, server: FhirServer, today: date, skip: Callable[[str, str], None]) -> None:
        self._server = server
        self._today = today
        self._skip = skip
        self._names: dict[str, str] = {}

    def of(self, patient_path: str) -> list[Medicine]:
        """The longest-standing first, so that a question names the same one each time."""
        medicines: dict[str, Medicine] = {}
        for request in sorted(self._active(patient_path), key=lambda r: text(r, "authoredOn")):
            if not (name := self._name(request)):
                self._skip(path_of(request), "Its medicine has no name that a patient would know.")
                continue
            earlier = medicines.get(name.casefold())
            as_needed = is_as_needed(request) and (earlier is None or earlier.as_needed)
            medicines[name.casefold()] = Medicine(name=name, as_needed=as_needed)
        return list(medicines.values())[:_MOST_MEDICINES]

    def _active(self, patient_path: str) -> list[Json]:
        query = [("patient", patient_path), ("status", "active")]
        include = [("_include", "MedicationRequest:medication")]
        requests = []
        for page in self._server.pages("MedicationRequest", query, include):
            for resource in page:
                if resource.get("resourceType") == "Medication":
                    self._names[path_of(resource)] = medication_name(resource)
                elif (
                    resource.get("resourceType") == "MedicationRequest"
                    and target_of(child(resource, "subject"), self._server.base) == patient_path
                    and is_being_taken(resource, self._today)
                ):
                    requests.append(resource)
        return requests

    def _name(self, request: Json) -> str:
        reference = child(request, "medicationReference")
        name = _first_name(names_of(child(request, "medicationCodeableConcept")))
        for contained in children(request, "contained"):
            if text(reference, "reference") == f"#{text(contained, 'id')}":
                name = name or medication_name(contained)
        path = target_of(reference, self._server.base)
        if not name and path and path.startswith("Medication/"):
            if path not in self._names:
                self._names[path] = medication_name(self._server.read_if_allowed(path))
            name = self._names[path]
        return name or everyday_name(text(reference, "display"))


def is_being_taken(request: Json, today: date) -> bool:
    courses = [
        child(child(child(dosage, "timing"), "repeat"), "boundsPeriod")
        for dosage in children(request, "dosageInstruction")
    ]
    return (
        text(request, "status") == "active"
        and text(request, "intent") not in ("proposal", "option")
        and request.get("doNotPerform") is not True
        and not (courses and all(has_ended(course, today) for course in courses))
    )


def is_as_needed(request: Json) -> bool:
    """One that is also taken on a schedule counts as daily."""

    def as_needed(dosage: Json) -> bool:
        if isinstance(stated := dosage.get("asNeededBoolean"), bool):
            return stated
        directions = f"{text(dosage, 'text')} {text(dosage, 'patientInstruction')}"
        return bool(child(dosage, "asNeededCodeableConcept") or _AS_NEEDED.search(directions))

    dosages = children(request, "dosageInstruction")
    return bool(dosages) and all(map(as_needed, dosages))


def medication_name(medication: Json) -> str:
    ingredients = [
        _first_name(names_of(child(ingredient, "itemCodeableConcept")))
        for ingredient in children(medication, "ingredient")
        if ingredient.get("isActive") is not False
    ]
    return _first_name(names_of(child(medication, "code"))) or "/".join(filter(None, ingredients))


def _first_name(coded: list[str]) -> str:
    return next(filter(None, map(everyday_name, coded)), "")
