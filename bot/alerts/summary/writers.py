"""How sure it is that a text, or the alert that it raised, is this patient's own."""

from enum import Enum

from bot.alerts.summary.parts import Writer
from bot.records.alerts import Alert
from bot.records.lines import Line
from bot.records.messages import Message
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.store.store import Store


class Doubt(Enum):
    """Each has its words for a text, and for an alert."""

    SHARED = (
        "On a shared phone, so it may be somebody else's",
        "may be someone else's on this phone",
    )
    FORMER = (
        "From their former number, so it may be a stranger's",
        "from their former number, so it may be a stranger's",
    )
    CAREGIVER = (
        "From a caregiver",
        "from a caregiver's phone, so it may be about the caregiver",
    )
    TWO_WRITERS = (
        "Somebody else may have had the phone",
        "may be someone else's on this phone",
    )

    def __init__(self, of_text: str, of_alert: str) -> None:
        self.of_text, self.of_alert = of_text, of_alert

    @property
    def writer(self) -> Writer:
        return "caregiver" if self is Doubt.CAREGIVER else "unsure"


def doubt_in_survey(survey: Survey) -> Doubt | None:
    """Returns the doubt about whatever was typed in it."""
    conversation = survey.conversation
    if conversation.answerer is None:
        return None
    return Doubt.TWO_WRITERS if conversation.changed_hands else Doubt.CAREGIVER


def doubt_of_text(
    patient: Patient, line: Line, message: Message, survey: Survey | None, *, shared: bool
) -> Doubt | None:
    """`survey` is the one that was open, and `shared` that its task names several patients."""
    if message.patient is None and line.phone not in patient.present_phones:
        return Doubt.FORMER
    if message.writers[1:] or (message.patient is None and shared):
        return Doubt.SHARED
    if survey and survey.conversation.answerer:
        return doubt_in_survey(survey)
    if _had_died(patient, message):
        return Doubt.TWO_WRITERS
    if survey:
        return None
    if patient.caregiver and patient.caregiver.phone == line.phone:
        return Doubt.TWO_WRITERS if line.phone == patient.phone else Doubt.CAREGIVER
    return Doubt.TWO_WRITERS if patient.is_a_child(message.at) else None


def doubt_of_alert(
    store: Store, patient: Patient, alert: Alert, survey: Survey | None
) -> Doubt | None:
    """`survey` is the alert's own. Only words of danger can be about whoever wrote them."""
    if patient.id in alert.former_patients:
        return Doubt.TWO_WRITERS if patient.deceased else Doubt.FORMER
    if alert.patients[1:]:
        return Doubt.SHARED
    if alert.kind != "danger":
        return None
    caregiver = patient.caregiver
    is_caregivers = caregiver and store.ref(Line, caregiver.phone) == alert.line
    if is_caregivers or patient.is_a_child(alert.raised_at):
        return Doubt.CAREGIVER
    return Doubt.TWO_WRITERS if survey and survey.conversation.answerer else None


def _had_died(patient: Patient, message: Message) -> bool:
    recorded = patient.origins.get("deceased") if patient.deceased else None
    since = recorded.at if recorded else patient.doubts.get("death")
    return since is not None and since <= message.at
