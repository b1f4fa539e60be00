"""An alert with what it takes to act on it: who, what they wrote, and the number to call."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from bot.alerts.senders import Sender, senders_of
from bot.context import Clinic
from bot.records.alerts import Alert
from bot.records.clinicians import Clinician
from bot.records.lines import Line
from bot.records.messages import TO_STAFF, Message
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.records.transcripts import messages_numbered, messages_on

_TEXTS_BEFORE, _MOST_TEXTS = 2, 20
_MOST_URGENT = 50


@dataclass(frozen=True)
class AlertDetails:
    alert: Alert
    patients: Sequence[Patient]
    # The number that it came from, then any other at which a living patient is reached.
    phones: list[str]
    # The text that raised it, with those just before and after.
    texts: list[Message]
    # By id: the patients' own, and those who were told.
    clinicians: dict[str, Clinician]
    line: Line | None = None
    survey: Survey | None = None

    @property
    def sender(self) -> Sender:
        return Sender(self.alert, self.patients, self.line, self.survey)

    @property
    def words(self) -> str | None:
        """Only of danger: an answer's "1" says nothing without its question."""
        raising = (text.body for text in self.texts if text.number == self.alert.message)
        return next(raising, None) if self.alert.kind == "danger" else None


def urgent_alerts(clinic: Clinic) -> list[Alert]:
    """Those that are not resolved: the open ones first, each kind latest first."""
    pages = (
        clinic.store.page(Alert, "unresolved", ("urgent", s), descending=True, limit=_MOST_URGENT)
        for s in ("open", "acknowledged")
    )
    return [alert for page in pages for alert in page.items]


def details_of(clinic: Clinic, alerts: Sequence[Alert]) -> list[AlertDetails]:
    senders = senders_of(clinic.store, alerts)
    own = [p.clinician for sender in senders for p in sender.patients if p.clinician]
    told = [notified.clinician for alert in alerts for notified in alert.notified]
    clinicians = clinic.store.get_many(Clinician, own + told)

    def details(sender: Sender) -> AlertDetails:
        alert, line = sender.alert, sender.line
        texts = (
            _texts_around(clinic, line, alert.message) if line and alert.message is not None else []
        )
        return AlertDetails(
            alert, sender.patients, sender.phones, texts, clinicians, line, sender.survey
        )

    return [details(sender) for sender in senders]


def texts_of(clinic: Clinic, alert: Alert) -> list[Message]:
    """Returns every text that the alert stands for, each with those around it."""
    line = clinic.store.at(Line, alert.line) if alert.line and alert.messages else None
    if line is None:
        return []
    around = range(-_TEXTS_BEFORE, _MOST_TEXTS - _TEXTS_BEFORE)
    shown = {number + step for number in alert.messages for step in around}
    texts = messages_numbered(clinic.store, line, shown)
    return [text for text in texts if text.purpose not in TO_STAFF]


def _texts_around(clinic: Clinic, line: Line, number: int) -> list[Message]:
    texts = islice(messages_on(clinic.store, line, max(0, number - _TEXTS_BEFORE)), _MOST_TEXTS)
    return [text for text in texts if text.purpose not in TO_STAFF]
