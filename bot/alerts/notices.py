"""What a clinician is told of one result or alert, as an e-mail, a text and a page."""

from dataclasses import dataclass
from datetime import datetime
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from bot.alerts.senders import Sender, senders_of
from bot.alerts.summary import Summary, summary_of, summary_text
from bot.alerts.summary.builder import identity_of
from bot.alerts.summary.plain import summary_in_brief
from bot.alerts.summary.words import moment
from bot.base.templates import templates_of
from bot.context import Clinic
from bot.records.alerts import Alert
from bot.records.surveys import Survey
from flows.segments import straighten

STYLES = Path(__file__).parent / "static"
_TEMPLATES = templates_of("bot.alerts")
_LONGEST_IN_A_TEXT = 300
_OUR_REPLY = "Our automatic reply gives the emergency number."


class Letter(NamedTuple):
    subject: str
    text: str
    html: str


@dataclass(frozen=True)
class Notice:
    level: str
    title: str
    reference: str
    # All that a text says, and so all that its link shows.
    points: list[str]
    when: str | None
    console: str
    alert: Alert | None
    summary: Summary | None = None
    # For an alert that has no summary.
    details: tuple[str, ...] = ()
    # Only with PREVISIT_EMAIL_DETAIL=full.
    name: str | None = None
    # Whose word it may be, if not the patient's. A text says these too.
    cautions: tuple[str, ...] = ()

    @property
    def console_words(self) -> str:
        about_patient = self.summary or (self.alert and self.alert.line)
        return "See who it is (sign in)" if about_patient else "Open the console"

    @property
    def needs_taking(self) -> bool:
        return self.alert is not None and self.alert.status == "open"


def notice_of_result(
    clinic: Clinic, survey: Survey, alert: Alert | None, *, full: bool = False
) -> Notice:
    whole = summary_of(clinic, survey)
    summary = whole.without_words() if full else whole.minimal()
    return Notice(
        level=summary.level,
        title=summary.title,
        reference=summary.reference,
        points=summary_in_brief(summary),
        when=summary.visits_in_words,
        console=f"{clinic.settings.url}/console/results/{survey.id}",
        alert=alert,
        summary=summary,
        name=summary.patient.full_name if summary.patient else None,
        cautions=tuple(summary.cautions),
    )


def notice_of_alert(
    clinic: Clinic, alert: Alert, *, repeated: bool = False, full: bool = False
) -> Notice:
    urgent = alert.severity == "urgent"
    title = "URGENT" if urgent else "Needs attention"
    if alert.kind == "sending_halted":
        title = "Texts to patients are halted"
    [sender] = senders_of(clinic.store, [alert])
    # In `when`, so that a text says it too.
    stranger = " from a number that belongs to no patient" * bool(alert.line and not alert.patients)
    details = [*(_who_and_where(sender) if full else ()), _what_to_do(sender)]
    return Notice(
        level=alert.severity,
        title=f"{title}, still not acknowledged" if repeated else title,
        reference=alert.reference,
        points=alert.reasons,
        when=f"Raised {moment(local(clinic, alert.raised_at))}{stranger}",
        console=f"{clinic.settings.url}/console/alerts/{alert.id}",
        alert=alert,
        details=tuple(filter(None, details)),
        name=sender.names if full else None,
        cautions=tuple(sender.notes(named=full)),
    )


def as_text(clinic: Clinic, notice: Notice, link: str) -> str:
    points = "; ".join(point.rstrip(".") for point in notice.points)
    if len(points) > _LONGEST_IN_A_TEXT:
        points = points[:_LONGEST_IN_A_TEXT].rpartition(" ")[0] + ".."
    cautions = (caution.rstrip(".") for caution in notice.cautions)
    sentences = [notice.title, points, *cautions, notice.when, f"Ref {notice.reference}"]
    reply = f"Reply OK {notice.reference} to take it, or open " if notice.needs_taking else ""
    body = ". ".join(filter(None, sentences))
    return straighten(f"{clinic.profile.name}: {body}. {reply}{link}")


def as_letter(clinic: Clinic, notice: Notice, link: str) -> Letter:
    # A subject shows on a lock screen, so it says how much it matters and not why.
    title = notice.title if notice.summary or notice.level != "urgent" else f"{notice.title}: alert"
    about = [notice.name, notice.when if notice.summary else None, f"Ref {notice.reference}"]
    subject = " | ".join(filter(None, [title, *about]))
    if notice.summary:
        body = summary_text(notice.summary)
    else:
        reasons = [f"- {point}" for point in notice.points]
        lines = [
            notice.title,
            *reasons,
            "",
            *notice.cautions,
            *notice.details,
            f"{notice.when}. Ref {notice.reference}",
        ]
        body = "\n".join(lines) + "\n"
    action = "Acknowledge it" if notice.needs_taking else "Open or print it"
    links = f"{action}: {link}\n{notice.console_words}: {notice.console}\n"
    text = f"{body}\n{links}\n{clinic.profile.name}\n"
    return Letter(subject, text, render_mail(clinic, "notice", subject, notice=notice, link=link))


def render_mail(clinic: Clinic, name: str, subject: str, **values: Any) -> str:
    return render(clinic, f"{name}_mail.html", title=subject, styles=_styles(), **values)


def render(clinic: Clinic, template: str, **values: Any) -> str:
    page = _TEMPLATES.get_template(template)
    return page.render(clinic_name=clinic.profile.name, **values)


def local(clinic: Clinic, at: datetime) -> datetime:
    return at.astimezone(ZoneInfo(clinic.profile.timezone))


@cache
def _styles() -> str:
    return "".join((STYLES / name).read_text("utf-8") for name in ("sheet.css", "summary.css"))


def _who_and_where(sender: Sender) -> list[str]:
    who = [identity_of(patient).in_words for patient in sender.present]
    who += [f"Formerly the number of {identity_of(p).in_words}" for p in sender.former]
    if not sender.phone or not sender.phones:
        return who
    if not who:
        return [f"Phone {sender.phone}"]
    caregiver = sender.caregiver_at(sender.phone)
    number = f"{caregiver} at {sender.phone}" if caregiver else sender.phone
    return [f"Call {number}, the number that wrote.", *who]


def _what_to_do(sender: Sender) -> str | None:
    if sender.alert.kind == "danger":
        return f"Read the text and phone whoever wrote it. {_OUR_REPLY}"
    if sender.alert.kind != "answer" or not sender.phones:
        return None
    is_proxy = sender.survey and sender.survey.conversation.answerer
    return f"Phone {'whoever answered' if is_proxy else 'the patient'}. {_OUR_REPLY}"
