"""Who may be texted, and what a stop, a no, a death or a new number does to that.

The rules restate docs/people.md.
"""

from contextlib import contextmanager


class Standing:
    def opted_out(self, patient):
        return patient.said_no or self.phones[patient.phone].stopped

    def may_text(self, patient):
        agreed = patient.consent and (not patient.caregiver or patient.caregiver.consent)
        return bool(patient.phone) and agreed and not (patient.dead or self.opted_out(patient))

    def patients_on(self, phone):
        """Those whose texts go to this phone."""
        return [patient for patient in self.patients.values() if patient.phone == phone]

    def holders_of(self, phone):
        """Those whose own or caregiver's number this is."""
        return [p for p in self.patients.values() if phone in (p.phone, p.own_phone)]

    def living_on(self, phone):
        return [patient for patient in self.holders_of(phone) if not patient.dead]

    def former_holders_of(self, phone):
        ever = (patient for patient in self.patients.values() if phone in patient.numbers)
        return [patient for patient in ever if phone not in (patient.phone, patient.own_phone)]

    def stop(self, phone):
        if not self.phones[phone].stopped:
            for patient in self.living_on(phone):
                if patient.phone != phone:
                    with self.changing(patient):
                        self.carry_stop(patient, phone)
        self.phones[phone].stopped = True
        for survey in self.unended():
            if survey.phone == phone:
                survey.ended = "opted_out"
        for patient in self.patients_on(phone):
            self.drop_waiting_texts(patient)

    def start(self, phone):
        self.phones[phone].stopped = False
        living = self.living_on(phone)
        if len(living) == 1 and not living[0].caregiver:
            living[0].said_no = living[0].no_in_doubt = False

    def set_no(self, patient, said_no):
        with self.changing(patient):
            patient.said_no, patient.no_in_doubt = said_no, False

    def carry_stop(self, patient, phone):
        """Binds a patient by the stop of a number that their texts no longer go to."""
        if patient in self.phones[phone].gave_year_of:
            patient.said_no, patient.no_in_doubt = True, False
        elif not patient.said_no:
            patient.said_no = patient.no_in_doubt = True

    def leave_phone(self, patient, phone, caregiver):
        """Follows a patient's texts away from this phone, where that caregiver read them."""
        reader = patient.caregiver and patient.caregiver.name
        if self.phones[phone].stopped and (not caregiver or caregiver.name == reader):
            self.carry_stop(patient, phone)

    def doubt_death(self, patient):
        patient.death_in_doubt = True

    def settle_death(self, patient):
        patient.death_in_doubt, patient.held_at = False, self.now

    @contextmanager
    def changing(self, patient):
        """Ends what is under way, if the change takes the patient off their phone or our list."""
        phone, caregiver = patient.phone, patient.caregiver
        yield
        patient.numbers |= {patient.phone, patient.own_phone} - {None}
        if patient.phone != phone:
            self.leave_phone(patient, phone, caregiver)
            patient.told = {}
        is_cut_off = patient.phone != phone or not self.may_text(patient)
        if is_cut_off:
            self.drop_waiting_texts(patient)
        for survey in self.surveys_of(patient):
            if is_cut_off:
                survey.ended = survey.ended or "cancelled"
            survey.may_repeat |= survey.ended == "cancelled"
            survey.may_repeat |= patient.phone != phone and not survey.completed
