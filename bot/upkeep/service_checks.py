"""Whether Twilio and the mail server take our settings. Nothing is sent."""

from collections.abc import Iterator
from urllib.parse import parse_qs

from bot.base.settings import Settings
from bot.channels.email import MailFailed, check_mail
from bot.channels.sms.gateway import Gateway, TwilioUnavailable, WebhookAddress
from bot.upkeep.checks import Check

_RETRIES = "#rc=2&rp=all&rt=4000"


def twilio(settings: Settings) -> Iterator[Check]:
    name, gateway = "Twilio account", Gateway(settings)
    remedy = "Copy TWILIO_ACCOUNT_SID and TWILIO_AUTH_TOKEN from Twilio's console."
    if not (settings.twilio_account_sid and settings.twilio_auth_token):
        yield Check(name, "fault", "Twilio is not set up.", remedy)
        return
    try:
        account = gateway.check_account()
    except TwilioUnavailable as refusal:
        yield Check(name, "fault", str(refusal), f"{remedy} Check that this server reaches Twilio.")
        return
    if account.trial:
        detail = "A trial account texts only numbers that were verified with Twilio."
        yield Check(name, "warning", detail, "Upgrade the account in Twilio's console.")
    else:
        yield Check(name, "ok", "The credentials open an active account.")
    try:
        yield _webhook(settings, gateway.webhook_address())
    except TwilioUnavailable as refusal:
        remedy = "Check TWILIO_FROM_NUMBER or TWILIO_MESSAGING_SERVICE_SID."
        yield Check("Twilio webhook", "fault", str(refusal), remedy)


def _webhook(settings: Settings, found: WebhookAddress) -> Check:
    name, ours = "Twilio webhook", f"{settings.url}/twilio/sms"
    remedy = f"In Twilio's console, have incoming texts sent by HTTP POST to {ours}{_RETRIES}"
    address, _, fragment = (found.url or "").partition("#")
    retries = {key: values[0] for key, values in parse_qs(fragment).items()}
    if address.partition("?")[0] != ours:
        return Check(name, "fault", "Twilio does not send patients' texts here.", remedy)
    if (found.method or "POST").upper() != "POST":
        return Check(name, "fault", "Twilio calls this server with GET.", remedy)
    if retries.get("rc") == "0" or not {"all", "5xx"} & set(retries.get("rp", "").split(",")):
        return Check(name, "warning", "Twilio will not try again after a failure.", remedy)
    return Check(name, "ok", "Twilio sends patients' texts here, and tries again if need be.")


def mail(settings: Settings) -> Check:
    if not settings.smtp_url:
        remedy = "Set SMTP_URL and PREVISIT_EMAIL_FROM."
        return Check("Mail", "warning", "Clinicians get no summary or alert by e-mail.", remedy)
    try:
        check_mail(settings)
    except MailFailed as refusal:
        return Check("Mail", "fault", str(refusal), "Correct SMTP_URL or PREVISIT_EMAIL_FROM.")
    return Check("Mail", "ok", "The mail server lets Previsit in.")
