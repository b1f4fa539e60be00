"""Posts events, signed as Standard Webhooks."""

import json

import requests
from pydantic import BaseModel
from standardwebhooks.webhooks import Webhook

from bot.alerts.events import OutgoingEvent
from bot.alerts.failed_notices import tell_staff
from bot.context import Clinic
from bot.records import jobs
from bot.records.alerts import Alert
from bot.records.json_views import survey_view, view_of_alert
from bot.records.surveys import Survey
from flows.errors import Refused

TIMEOUT_SECONDS = 15


def post_event(clinic: Clinic, event_id: str) -> None:
    event = clinic.store.get(OutgoingEvent, event_id)
    if event is None:
        return
    data = _data(clinic, event)
    fault = _post(clinic, event, data) if data else None
    if fault is None:
        clinic.store.delete(OutgoingEvent, event_id)
        return
    failures = event.failures + 1
    clinic.store.update(OutgoingEvent, event_id, lambda e: setattr(e, "failures", failures))
    if failures >= jobs.POST_EVENT.most_tries:
        tell_staff(clinic, f"Events are not arriving. {fault} Mark this done to send them again.")
    raise Refused(fault)


def _data(clinic: Clinic, event: OutgoingEvent) -> BaseModel | None:
    if event.type.startswith("survey."):
        survey = clinic.store.get(Survey, event.subject)
        return survey_view(survey, clinic.library.script()) if survey else None
    alert = clinic.store.get(Alert, event.subject)
    if alert is None:
        return None
    # As it stood at the event, however long the receiver kept us waiting.
    alert.notified = [notified for notified in alert.notified if notified.at <= event.at]
    if event.type == "alert.acknowledged":
        alert.status, alert.resolved = "acknowledged", None
    elif event.type != "alert.resolved":
        alert.status, alert.acknowledged, alert.resolved = "open", None, None
    return view_of_alert(clinic.store, alert)


def _post(clinic: Clinic, event: OutgoingEvent, data: BaseModel) -> str | None:
    """What went wrong, without the address, which may hold a secret."""
    url, secret, now = clinic.settings.webhook_url, clinic.settings.webhook_secret, clinic.now()
    if not url or not secret:
        return None
    shown = data.model_dump(mode="json", by_alias=True)
    body = json.dumps({"type": event.type, "timestamp": event.at.isoformat(), "data": shown})
    name = f"evt_{event.id}"
    headers = {
        "content-type": "application/json",
        "user-agent": "Previsit",
        "webhook-id": name,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": Webhook(secret.get_secret_value()).sign(name, now, body),
    }
    try:
        with requests.post(
            url, body, headers=headers, timeout=TIMEOUT_SECONDS, allow_redirects=False, stream=True
        ) as response:
            status = response.status_code
    except requests.RequestException as error:
        return f"PREVISIT_WEBHOOK_URL did not answer ({type(error).__name__})."
    if 200 <= status < 300:
        return None
    redirect = " Redirects are not followed." if 300 <= status < 400 else ""
    return f"PREVISIT_WEBHOOK_URL answered HTTP {status}.{redirect}"
