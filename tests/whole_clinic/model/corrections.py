"""What stands when staff, the API or a roster gives a patient's details.

The rules restate "Corrections" in docs/people.md. The walk knows which values are news and which
a source only repeats, so it needs none of the product's ways to tell them apart.
"""


class Corrections:
    def hear(self, patient, source, news, repeated=None):
        """Takes the `news`. Of what is `repeated`, only consent and a death can count."""
        given = (repeated or {}) | news
        changes = {k: v for k, v in news.items() if k not in ("consent", "dead")}
        if "consent" in given and self._takes_consent(patient, source, given["consent"]):
            changes["consent"] = given["consent"]
        if "dead" in given and self._takes_death(patient, source, given["dead"]):
            changes["dead"] = True
        self.change(patient, source, changes)

    def undo_death(self, patient):
        self.change(patient, "staff", {"dead": False})

    def change(self, patient, source, details):
        changes = {k: v for k, v in details.items() if v != getattr(patient, k)}
        if "clinician" in changes:
            self.change_clinician(patient, changes["clinician"])
        if changes.get("dead"):
            self.settle_death(patient)
        if changes.keys() <= {"first_name", "preferred_name", "born", "zone", "clinician"}:
            self._store(patient, source, changes)
        else:
            with self.changing(patient):
                self._store(patient, source, changes)
        if "born" in changes:
            self.change_birth_year(patient)

    def _store(self, patient, source, changes):
        for detail, value in changes.items():
            patient.overrules_roster.discard(detail)
            if patient.changed_by.get(detail) == "roster":
                patient.overrules_roster.add(detail)
            patient.earlier[detail].append(getattr(patient, detail))
            patient.changed_by[detail] = source
            setattr(patient, detail, value)

    def _takes_consent(self, patient, source, consent):
        if source == "staff":
            return True
        if source == "api":
            return not consent or patient.changed_by.get("consent") != "staff"
        if consent and patient.consent:
            patient.overrules_roster.discard("consent")
        # The walk's roster never has a yes that is newer than a no.
        return not consent and "consent" not in patient.overrules_roster

    def _takes_death(self, patient, source, dead):
        if source == "roster" and not dead:
            patient.overrules_roster.discard("dead")
        return dead and not (source == "roster" and "dead" in patient.overrules_roster)
