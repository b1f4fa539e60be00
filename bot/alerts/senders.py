"""Who may be behind an alert, for its page, its e-mail and its text alike."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.alerts.summary.answerers import who_answered
from bot.alerts.summary.parts import DEATH_IN_DOUBT, full_name
from bot.records.alerts import Alert
from bot.records.lines import Line
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.store.store import Store
from flows.proxies import Proxy


@dataclass(frozen=True)
class Sender:
    alert: Alert
    patients: Sequence[Patient]
    # Where it came from. A result's alert has none.
    line: Line | None
    survey: Survey | None

    @property
    def phone(self) -> str | None:
        return self.line.phone if self.line else None

    @property
    def present(self) -> list[Patient]:
        return [p for p in self.patients if p.id not in self.alert.former_patients]

    @property
    def former(self) -> list[Patient]:
        return [p for p in self.patients if p.id in self.alert.former_patients]

    @property
    def names(self) -> str | None:
        present = " or ".join(map(full_name, self.present))
        former = " or ".join(patient.name for patient in self.former)
        if present and former:
            return f"{present} (formerly {former}'s number)"
        return f"Formerly {former}'s number" if former else present or None

    @property
    def phones(self) -> list[str]:
        """The numbers to call, the one that wrote first."""
        living = [patient for patient in self.patients if not patient.deceased]
        # Words of danger from a dead patient's phone are a living person's.
        if self.patients and not living and self.alert.kind != "danger":
            return []
        on_file = (number for patient in living for number in patient.present_phones)
        return list(dict.fromkeys(filter(None, [self.phone, *on_file])))

    def caregiver_at(self, phone: str | None) -> str | None:
        """Names the caregiver on file who has this number."""
        theirs = (p for p in self.patients if p.caregiver and p.caregiver.phone == phone)
        proxies = (patient.proxy(self.alert.raised_at) for patient in theirs)
        return next((proxy.in_words for proxy in proxies if proxy), None)

    def whose(self, phone: str) -> str | None:
        """Says whom a number on file reaches, where that is not plain."""
        owners = " or ".join(p.name for p in self.patients if p.phone == phone)
        is_plain = len(self.present) == len(self.patients) == 1 and not self.patients[0].caregiver
        return self.caregiver_at(phone) or (None if is_plain else owners or None)

    def notes(self, *, named: bool) -> list[str]:
        """Returns what the reader must know before they take it for one patient's own words."""
        notes = [*self._about_the_phone(), self._about_a_proxy(named)]
        for patient in self.patients:
            unnamed = "One of the patients" if self.patients[1:] else "The patient"
            who = patient.name if named else unnamed
            if patient.deceased:
                other = ", so somebody else may need help" * (self.alert.kind == "danger")
                notes.append(f"{who} is deceased{other}")
            elif "death" in patient.doubts:
                notes.append(f"{who} may have died. {DEATH_IN_DOUBT}")
        return [f"{note}." for note in dict.fromkeys(notes) if note]

    def _about_the_phone(self) -> list[str]:
        """A patient who has died counts as former, though the phone is still their family's."""
        present, notes = len(self.present), []
        if present > 1:
            notes.append(f"{present} patients share this phone. Ask who wrote")
        if self.former and present:
            notes.append("This number was once another patient's. Ask who wrote")
        elif any(self.phone not in patient.present_phones for patient in self.former):
            notes.append("It is a patient's former number, so it may be a stranger")
        return notes

    def _about_a_proxy(self, named: bool) -> str | None:
        conversation = self.survey.conversation if self.survey else None
        if self.alert.kind != "danger":
            return who_answered(conversation, named=named) if conversation else None
        if self.caregiver_at(self.phone):
            return "It is a caregiver's phone, so it may be about the caregiver"
        is_a_childs = any(patient.is_a_child(self.alert.raised_at) for patient in self.present)
        parent = Proxy(role="parent") if is_a_childs else None
        if proxy := (conversation and conversation.answerer) or parent:
            who = proxy.in_words if named else proxy.without_name
            return f"It may be from, and about, {who}"
        return None


def senders_of(store: Store, alerts: Sequence[Alert]) -> list[Sender]:
    patients = store.get_many(Patient, [id for alert in alerts for id in alert.patients])
    surveys = store.get_many(Survey, [alert.survey for alert in alerts if alert.survey])
    return [
        Sender(
            alert,
            [patients[id] for id in alert.patients if id in patients],
            store.at(Line, alert.line) if alert.line and alert.kind != "result" else None,
            surveys.get(alert.survey or ""),
        )
        for alert in alerts
    ]
