"""The ways in which a patient's details arrive: from staff, by the API, and in a roster."""

from pathlib import Path
from tempfile import TemporaryDirectory

from bot.clinic.registration import save_patient
from bot.records.patients import PatientDetails
from bot.rosters.importer import import_roster
from tests.support.rosters import read_roster, write_roster
from tests.whole_clinic.actions.choices import STAFF, action, among, only_if
from tests.whole_clinic.checks.rules import require


def _behind_in_api(model):
    return [p.id for p in model.patients.values() if p.in_api != p.details]


class Sources:
    @action(2, patient=among(_behind_in_api))
    def repeat_api_call(self, patient):
        """A program that has not heard of later changes puts the patient again."""
        self.enter(patient, "api")

    @action(1.5)
    def import_new_roster(self):
        self.import_roster_of_today()

    @action(3)
    def import_roster_again(self):
        model = self.model
        only_if(model.roster)
        for patient, row in model.roster.items():
            if patient.id in model.patients:
                self._count_stale("roster", patient, row)
        self._import()

    def enter(self, patient_id, source, **news):
        """Changes details. Staff leave the rest as it is, and the API repeats what it last said."""
        patient = self.patient(patient_id)
        if source == "staff":
            if (old := patient.caregiver) and (new := news.get("caregiver", old)) != old:
                patient.taken_off |= {old.name, old.phone} - (
                    {new.name, new.phone} if new else set()
                )
            self.model.hear(patient, source, news)
            details = PatientDetails(**_body(patient.details))
            save_patient(self.clinic.clinic, patient.id, details, STAFF, via="staff")
        else:
            only_if(all(_is_news_from_api(patient, *each) for each in news.items()))
            self._count_stale("API call", patient, patient.in_api | news, but=news)
            self.model.hear(patient, source, news, repeated=patient.in_api)
            self.call("PUT", f"patients/{patient.id}", _body(patient.in_api | news))
            # A program that repeated a death would bring it back after an admin's undo.
            patient.in_api |= news | {"dead": False}
        self.safety.look_at_patients()

    def import_roster_of_today(self, died=None):
        """Imports the patients as they are, except that the file knows of one death at most."""
        listed = only_if([p for p in self.model.patients.values() if p.own_phone])
        self.model.roster = {p: p.details | {"dead": p is died} for p in listed}
        self._import()

    def _import(self):
        model = self.model
        before = [patient.details for patient in model.roster]
        for patient, row in model.roster.items():
            if patient.id in model.patients:
                model.hear(patient, "roster", {}, repeated=row)
        rows = [_row(patient.id, row) for patient, row in model.roster.items()]
        with TemporaryDirectory() as folder:
            roster, _, problems = read_roster(write_roster(Path(folder) / "roster.csv", *rows))
            require(not problems, "a sound roster is read whole", problems)
            import_roster(self.clinic.clinic, roster, STAFF)
        if before != [patient.details for patient in model.roster]:
            # An import leaves it to the worker to end what is under way.
            self.work()
        self.safety.look_at_patients()

    def _count_stale(self, source, patient, given, but=()):
        stale = [k for k, value in patient.details.items() if given[k] != value and k not in but]
        corrected = any(patient.changed_by.get(detail) == "staff" for detail in stale)
        said_no = patient.said_no or not patient.consent
        self.seen[f"stale {source} after a correction"] += corrected
        self.seen[f"stale {source} after a death"] += "dead" in stale and patient.dead
        self.seen[f"stale {source} after a no"] += said_no and given["consent"]


def _is_news_from_api(patient, detail, value):
    """Whether the value cannot be taken for one that staff corrected."""
    if detail == "caregiver" and value and patient.taken_off & {value.name, value.phone}:
        return False
    if detail in ("consent", "dead") or patient.changed_by.get(detail) != "staff":
        return True
    held = [*patient.earlier[detail], getattr(patient, detail)]
    if detail == "caregiver" and value:
        # A caregiver is known by either.
        return all(value.phone != c.phone and value.name != c.name for c in held if c)
    return value not in held


def _body(details):
    return {
        "first_name": details["first_name"],
        "last_name": "Zielinski",
        "preferred_name": details["preferred_name"],
        "birth_date": f"{details['born']}-03-14",
        "phone": details["own_phone"],
        "caregiver": details["caregiver"] and details["caregiver"]._asdict(),
        "timezone": details["zone"],
        "clinician": details["clinician"],
        "consent": details["consent"],
        "deceased": details["dead"],
        "medications": [{"name": "metformin"}],
    }


def _row(patient_id, details):
    cells = _body(details) | {"patient": patient_id, "medications": None, "starts_at": None}
    cells |= {f"caregiver_{k}": v for k, v in (cells.pop("caregiver") or {}).items()}
    return {k: ("yes" if v else "no") if isinstance(v, bool) else v for k, v in cells.items()}
