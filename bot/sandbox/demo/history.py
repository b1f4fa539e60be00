"""Gives the sample clinic a past, by living through it with the real operations."""

import random
import secrets
from collections import defaultdict
from collections.abc import Sequence
from contextlib import closing
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from bot.access.users import NewUser, add_user
from bot.alerts.alert_status import resolve_alert
from bot.base.settings import Settings
from bot.channels.protocol import Accepted, IncomingText, Rejected
from bot.channels.sms.gateway import Gateway
from bot.clinic.booking import save_appointment
from bot.clinic.campaign_changes import save_campaign
from bot.clinic.registration import save_clinician, save_patient
from bot.context import Clinic, open_clinic
from bot.records.alerts import Alert
from bot.records.appointments import AppointmentDetails
from bot.records.campaigns import CampaignDetails
from bot.records.clinicians import ClinicianDetails
from bot.records.lines import SMS, Line
from bot.records.patients import Caregiver, PatientDetails
from bot.records.surveys import Survey
from bot.sandbox.demo import sample_clinic as sample
from bot.sandbox.demo.sample_clinic import SamplePatient
from bot.sandbox.mailbox import Mailbox
from bot.texting.delivery_reports import note_status
from bot.texting.inbound import receive
from bot.texting.line_change import LineChange, change_line
from bot.worker import Worker
from flows.medicines import Medicine
from flows.route import open_item
from scoring.items import Item

_BETWEEN_VISITS = timedelta(weeks=7)
_NOT_A_MOBILE = 21614


def fill_store(settings: Settings) -> None:
    # Mail from the past would bury what the visitor is about to cause.
    with Mailbox() as old_mail, closing(open_clinic(settings)) as clinic:
        # Only until this store is stopped, which writes everything out.
        clinic.store.connection.call("CONFIG", "SET", "appendfsync", "no")
        past = _PastClinic(settings.model_copy(update={"smtp_url": old_mail.url}), clinic.store)
        _History(past).live()
        for patient in sample.VISITORS:
            day = datetime.now(ZoneInfo(clinic.profile.timezone)).date() + timedelta(days=2)
            _book(clinic, patient, day, 4 + 2 * sample.VISITORS.index(patient))


class _PastTwilio(Gateway):
    """The stand-in runs on the real clock, so it cannot carry the texts of months ago."""

    def send(self, to: str, body: str, *, callback_url: str, valid_for: int) -> Accepted | Rejected:
        if any(p.phone == to and p.ending == "landline" for p in sample.TODAY):
            return Rejected(_NOT_A_MOBILE, 400)
        return Accepted(_new_sid(), "delivered")


class _PastClinic(Clinic):
    at = datetime.now(UTC)

    def now(self) -> datetime:  # type: ignore[override]
        return self.at


class _History:
    def __init__(self, clinic: _PastClinic) -> None:
        clinic.channels[SMS] = _PastTwilio(clinic.settings)
        self._clinic, self._worker = clinic, Worker(clinic)
        self._zone = ZoneInfo(clinic.profile.timezone)
        self._chance = random.Random(1958)
        # By phone, the numbers of our answers that are still to be reported as delivered.
        self._answers: dict[str, list[int]] = defaultdict(list)
        # By patient, the phone that gets their texts.
        self._phones: dict[str, str] = {}

    def live(self) -> None:
        today, everyone = datetime.now(self._zone).date(), (*sample.TODAY, *sample.VISITORS)
        rounds = max(len(patient.course) for patient in everyone)
        self._clinic.at = datetime.now(UTC) - rounds * _BETWEEN_VISITS
        self._set_up(everyone)
        for ago in range(rounds - 1, 0, -1):
            day = today - ago * _BETWEEN_VISITS
            self._lead_up_to(
                day, [patient for patient in everyone if len(patient.course) > ago], ago
            )
            self._go_to(day, 17)
            for alert in list(self._clinic.store.each(Alert, "unresolved")):
                resolve_alert(
                    self._clinic, alert.id, "Dr. Anna Lee", "Talked it over at the visit."
                )
        self._lead_up_to(today, sample.TODAY, 0)
        self._catch_up()
        self._clinic.at = datetime.now(UTC)
        self._worker.run_due()

    def _set_up(self, patients: Sequence[SamplePatient]) -> None:
        clinic = self._clinic
        for id, (name, phone) in sample.CLINICIANS.items():
            details = ClinicianDetails(name=name, email=f"{id}@example.org", phone=phone)
            save_clinician(clinic, id, details)
        for role, (name, clinician) in sample.USERS.items():
            user = {"name": name, "role": role, "email": f"{role}@example.org"}
            add_user(clinic, NewUser.model_validate(user | {"clinician": clinician}))
        for id, (name, visit_type, questionnaires) in sample.CAMPAIGNS.items():
            campaign = CampaignDetails(
                name=name, kind="previsit", questionnaires=questionnaires, visit_types=[visit_type]
            )
            save_campaign(clinic, id, campaign)
        for patient in patients:
            self._register(patient)

    def _register(self, patient: SamplePatient, caregiver: Caregiver | None = None) -> None:
        first_name, last_name = patient.name.split()
        person = PatientDetails(
            first_name=first_name,
            last_name=last_name,
            phone=patient.phone,
            consent=True,
            birth_date=date.fromisoformat(patient.born),
            language=patient.language,
            clinician=patient.clinician,
            medications=[Medicine(name=name) for name in patient.medicines.split(", ")],
            caregiver=caregiver,
        )
        save_patient(self._clinic, patient.id, person, "roster", via="roster")
        self._phones[patient.id] = caregiver.phone if caregiver else patient.phone

    def _lead_up_to(self, day: date, patients: Sequence[SamplePatient], ago: int) -> None:
        self._go_to(day - timedelta(days=6), 9)
        for slot, patient in enumerate(patients):
            if patient.caregiver and not ago:
                self._register(patient, patient.caregiver)
            _book(self._clinic, patient, day, slot)
        self._go_to(day - timedelta(days=3), 15)
        for patient in patients:
            ending = "answers" if ago else patient.ending
            if ending == "opts_out":
                self._text(patient, "Please stop texting me")
            elif ending in ("answers", "breaks_off"):
                self._answer(
                    patient, patient.course[-1 - ago], 14 if ending == "breaks_off" else 99
                )
        # Those who have not finished get their two nudges.
        for hour in () if ago else (20, 33):
            self._go_to(day - timedelta(days=3), hour)
        self._go_to(day - timedelta(days=1), 15)
        for patient in patients:
            for body in ("C",) if ago else patient.then:
                self._text(patient, body)

    def _answer(self, patient: SamplePatient, doing: float, most: int) -> None:
        store, script = self._clinic.store, self._clinic.library.script()
        self._text(patient, patient.born[:4])
        line = store.get(Line, self._phones[patient.id])
        for _ in range(most):
            survey = store.get(Survey, line.survey) if line and line.survey else None
            if survey is None or not survey.status.is_open:
                break
            _, item = open_item(survey.conversation, script)
            self._text(patient, str(self._option(item, doing)))

    def _option(self, item: Item, doing: float) -> int:
        """In all the instruments that the demo uses, a higher value is better."""
        ranked = sorted(range(len(item.options)), key=lambda n: item.options[n].value or 0)
        if len({option.value for option in item.options}) <= 2:
            return 1 + ranked[-1 if self._chance.random() < doing else 0]
        share = min(1, max(0, self._chance.gauss(doing, 0.1)))
        return 1 + ranked[round(share * (len(ranked) - 1))]

    def _text(self, patient: SamplePatient, body: str) -> None:
        # Quick, since a slow reply is doubted while its question is not reported as delivered.
        self._clinic.at += timedelta(seconds=self._chance.randint(5, 9))
        phone = self._phones[patient.id]
        if answer := receive(self._clinic, IncomingText(_new_sid(), phone, body)):
            self._answers[phone].append(answer.number)

    def _catch_up(self) -> None:
        def deliver(change: LineChange) -> None:
            for message in filter(None, map(change.message, self._answers[change.line.id])):
                note_status(change, message, "delivered", _new_sid())

        for phone in self._answers:
            change_line(self._clinic, phone, deliver)
        self._answers.clear()
        self._worker.run_due()

    def _go_to(self, day: date, hour: int) -> None:
        self._catch_up()
        self._clinic.at = datetime.combine(day, time(), self._zone) + timedelta(hours=hour)
        self._worker.run_due()


def _book(clinic: Clinic, patient: SamplePatient, day: date, slot: int) -> None:
    opens = datetime.combine(day, time(8, 30), ZoneInfo(clinic.profile.timezone))
    visit = AppointmentDetails(
        patient=patient.id,
        starts_at=opens + slot * timedelta(minutes=30),
        clinician=patient.clinician,
        type=patient.visit_type,
        setting=patient.setting,
    )
    save_appointment(clinic, f"{patient.id}-{day:%y%m%d}", visit)


def _new_sid() -> str:
    return f"SM{secrets.token_hex(16)}"
