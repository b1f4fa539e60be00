"""What a clinician is told of one result or alert, as an e-mail, a text and a page."""

from dataclasses import dataclass
from datetime import datetime
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from bot.alerts.summary import Summary, summary_of, summary_text
from bot.alerts.summary.builder import identity_of
from bot.alerts.summary.plain import summary_in_brief
from bot.alerts.summary.words import moment
from bot.base.templates import templates_of
from bot.context import Clinic
from bot.records.alerts import Alert
from bot.records.lines import Line
from bot.records.patients import Patient
from bot.records.surveys import Survey
from flows.segments import straighten

STYLES = Path(__file__).parent / "static"
_TEMPLATES = templates_of("bot.alerts")
_LONGEST_IN_A_TEXT = 300
_WHAT_TO_DO = {
    "danger": "Read their text and phone them. Our automatic reply gives the emergency number.",
    "answer": "Phone the patient. Our automatic reply gives the emergency number.",
}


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
        name=summary.patient.name if summary.patient else None,
    )


def notice_of_alert(
    clinic: Clinic, alert: Alert, *, repeated: bool = False, full: bool = False
) -> Notice:
    urgent = alert.severity == "urgent"
    title = "URGENT" if urgent else "Needs attention"
    if alert.kind == "sending_halted":
        title = "Texts to patients are halted"
    patients = clinic.store.get_many(Patient, alert.patients).values() if full else []
    who = [identity_of(patient).in_words for patient in patients]
    if full and not who and alert.line and (line := clinic.store.at(Line, alert.line)):
        who = [f"Phone {line.phone}"]
    # In `when`, so that a text says it too.
    stranger = " from a number that belongs to no patient" * bool(alert.line and not alert.patients)
    details = [*who, _doubt_about_sender(alert), _WHAT_TO_DO.get(alert.kind)]
    return Notice(
        level=alert.severity,
        title=f"{title}, still not acknowledged" if repeated else title,
        reference=alert.reference,
        points=alert.reasons,
        when=f"Raised {moment(local(clinic, alert.raised_at))}{stranger}",
        console=f"{clinic.settings.url}/console/alerts/{alert.id}",
        alert=alert,
        details=tuple(filter(None, details)),
        name=" or ".join(patient.name for patient in patients) or None,
    )


def as_text(clinic: Clinic, notice: Notice, link: str) -> str:
    points = "; ".join(point.rstrip(".") for point in notice.points)
    if len(points) > _LONGEST_IN_A_TEXT:
        points = points[:_LONGEST_IN_A_TEXT].rpartition(" ")[0] + ".."
    sentences = [notice.title, points, notice.when, f"Ref {notice.reference}"]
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


def _doubt_about_sender(alert: Alert) -> str | None:
    if alert.line is None or len(alert.patients) < 2:
        return None
    return f"It came from a phone that {len(alert.patients)} patients share."
