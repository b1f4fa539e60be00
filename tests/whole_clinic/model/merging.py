"""What two records of one person come to. The rules restate docs/people.md."""


class Merging:
    def merge(self, kept, other):
        blanks = ("own_phone", "preferred_name", "caregiver")
        self.change(kept, "staff", {k: getattr(kept, k) or getattr(other, k) for k in blanks})
        if not other.consent:
            self.change(kept, "staff", {"consent": False})
            kept.changed_by["consent"] = "staff"
        if other.dead and not kept.dead:
            self.change(kept, other.changed_by["dead"], {"dead": True})
        if other.death_in_doubt and not kept.dead:
            self.doubt_death(kept)
        self._merge_numbers(kept, other)
        self._merge_work(kept, other)
        del self.patients[other.id]

    def _merge_numbers(self, kept, other):
        """Treats the other record as having moved to the kept one's numbers."""
        kept.numbers |= other.numbers
        self.change(other, "staff", {"own_phone": kept.own_phone, "caregiver": kept.caregiver})
        for phone in self.phones.values():
            if other in phone.gave_year_of:
                phone.gave_year_of.add(kept)
            if phone.last_text[0] is other:
                phone.last_text = kept, phone.last_text[1]
        with self.changing(kept):
            if other.said_no:
                is_sure = kept.said_no and not kept.no_in_doubt
                kept.said_no, kept.no_in_doubt = True, other.no_in_doubt and not is_sure
        kept.told = other.told | kept.told

    def _merge_work(self, kept, other):
        self.change(other, "staff", {"born": kept.born})
        self.change_clinician(other, kept.clinician)
        for visit in self.visits_of(other):
            visit.patient = kept
            visit.settled |= {(kept.id, *booking[1:]) for booking in visit.settled}
        with self.changing(kept):
            for survey in self.surveys_of(other):
                survey.patient = kept
                survey.occasion = survey.occasion and survey.occasion._replace(patient=kept)
            for text in self.staff_texts.values():
                text.patient = kept if text.patient is other else text.patient
        for campaign in self.campaigns.values():
            if campaign.patients:
                renamed = (kept.id if each == other.id else each for each in campaign.patients)
                campaign.patients = list(dict.fromkeys(renamed))
