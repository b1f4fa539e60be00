"""What a phone has been told of one visit."""

from datetime import date, datetime
from typing import Literal

from pydantic import BaseModel

from bot.records.appointments import Appointment, VisitWish
from bot.records.messages import Message
from bot.records.patients import Patient
from flows.visits import Setting, Slot, slot_of


class Reminder(BaseModel):
    """One visit as this phone was last told of it, and the answer. A text can tell of several."""

    appointment: str
    patient: str
    first_name: str
    language: str
    timezone: str
    starts_at: datetime
    not_before: datetime
    campaign: str | None = None
    sent_at: datetime | None = None
    # Tells it from other reminders on this line, as in "C2".
    code: int = 0
    reply: VisitWish | None = None
    replied_at: datetime | None = None
    setting: Setting = "in_person"
    # What its text said. With "nothing" there is no text, only the patient's own wish.
    told: Literal["reminder", "change", "cancellation", "absence", "nothing"] = "reminder"
    # Told of along with a change, long before the visit, so its own reminder is still to come.
    early: bool = False
    # The number of that text's latest copy. Format 1 may lack it.
    message: int | None = None
    # What the phone was told before, which holds again if that text never arrives.
    before: "Reminder | None" = None
    # Since when the visit is no longer as told.
    outdated_at: datetime | None = None
    # No text could tell of that in time, so staff were asked to.
    left_to_staff: bool = False
    # The task that a wish to move or cancel it raised.
    task: str | None = None

    @classmethod
    def of(
        cls,
        visit: Appointment,
        patient: Patient,
        clinic_zone: str,
        now: datetime,
        campaign: str | None = None,
    ) -> "Reminder":
        return cls(
            appointment=visit.id,
            patient=patient.id,
            first_name=patient.called,
            language=patient.language,
            timezone=patient.timezone or clinic_zone,
            starts_at=visit.starts_at,
            setting=visit.setting,
            not_before=now,
            campaign=campaign,
        )

    @property
    def is_waiting(self) -> bool:
        return self.sent_at is None and self.told == "reminder"

    @property
    def is_called_off(self) -> bool:
        return self.told in ("cancellation", "absence")

    @property
    def stands(self) -> bool:
        """By our texts, the patient is expected."""
        return self.sent_at is not None and not self.is_called_off

    @property
    def reminds(self) -> bool:
        """It is the visit's one reminder, sent or not."""
        return self.is_waiting or (self.stands and not self.early)

    def is_told_in(self, message: Message) -> bool:
        if self.message is not None:
            return self.message == message.number
        about = (message.purpose, message.patient, message.appointment)
        return self.sent_at is not None and about == ("reminder", self.patient, self.appointment)

    def slot(self, clinic_zone: str) -> Slot:
        return slot_of(self.starts_at, self.setting, self.timezone, clinic_zone)

    def day(self, clinic_zone: str) -> date:
        return self.slot(clinic_zone).local.date()
