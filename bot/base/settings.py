"""Every setting, read from the environment or a .env file.

To add one: a field here, a row in docs/settings.md and a line in .env.example.
"""

import codecs
import io
import os
import re
from collections.abc import Mapping
from datetime import timedelta
from pathlib import Path
from typing import Annotated, Literal

from dotenv.parser import parse_stream
from platformdirs import user_data_path
from pydantic import BaseModel, ConfigDict, Field, SecretStr, ValidationError

from bot.base import setting_forms as forms
from bot.base.send_window import SendWindow
from flows.errors import Refused

_UNPREFIXED = ("redis_url", "port", "web_concurrency", "smtp_url", "twilio_", "fhir_")
# Signs of another code page or of damaged UTF-8, either of which would garble the clinic's name.
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{3}|[\xc2-\xdf][\x80-\xbf]|[\x81\x83\x8d\x8f\x90\x9d]")


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class Settings(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, hide_input_in_errors=True
    )

    url: forms.BaseAddress = "http://localhost:8000"
    host: str = "0.0.0.0"
    port: int = Field(default=8000, ge=1, le=65535)
    web_concurrency: int = Field(default_factory=_cores, ge=1, le=256)
    api_requests_per_minute: int = Field(default=120_000, ge=1)
    log_level: Annotated[Literal["debug", "info", "warning", "error"], forms.AnyCase] = "info"

    redis_url: forms.RedisAddress | None = Field(default=None, repr=False)
    data_dir: forms.Folder = Field(default_factory=lambda: user_data_path("previsit"))
    secret_key: forms.Key | None = None
    old_secret_keys: forms.Keys = ()
    keep_transcripts_for: forms.Retention | None = None
    keep_results_for: forms.Retention | None = None
    session_idle: forms.Wait = timedelta(minutes=30)

    clinic_name: forms.OneLine = "Your clinic"
    clinic_phone: forms.PhoneToCall = "the clinic"
    timezone: forms.TimeZone = "UTC"
    country: forms.Country = "US"

    send_window: forms.Window = SendWindow.parse("09:00-20:00")
    send_rate: float = Field(default=1, gt=0)
    daily_text_cap: int = Field(default=3, ge=1)
    segment_price: float = Field(default=0.0125, ge=0)
    min_reply_seconds: float = Field(default=2, ge=0)
    nudge_after: forms.Wait = timedelta(hours=4)
    survey_open_for: forms.Wait = timedelta(days=3)
    lease: forms.Wait = timedelta(seconds=60)
    catch_up_every: forms.Wait = timedelta(minutes=2)

    escalate_after: forms.Wait = timedelta(minutes=15)
    unread_after: forms.Wait = timedelta(hours=1)
    on_call: str | None = None
    email_detail: Annotated[Literal["minimal", "full"], forms.AnyCase] = "minimal"
    smtp_url: forms.MailServer | None = Field(default=None, repr=False)
    email_from: forms.EmailAddress | None = None

    twilio_account_sid: forms.AccountSid = ""
    twilio_auth_token: SecretStr = SecretStr("")
    twilio_from_number: forms.SenderNumber | None = None
    twilio_messaging_service_sid: forms.ServiceSid | None = None
    twilio_api_url: forms.BaseAddress = "https://api.twilio.com"

    webhook_url: forms.WebAddress | None = Field(default=None, repr=False)
    webhook_secret: forms.SigningSecret | None = None

    fhir_url: forms.BaseAddress | None = None
    fhir_token: SecretStr | None = None
    fhir_client_id: str | None = None
    fhir_private_key: SecretStr | None = None
    fhir_key_id: str | None = None
    fhir_scope: forms.OneLine | None = None
    fhir_token_url: forms.WebAddress | None = None
    fhir_patient_id_system: str | None = None
    fhir_pull_every: forms.Wait = timedelta(minutes=15)
    fhir_pull_ahead: forms.Wait = timedelta(days=14)
    fhir_timeout: forms.Wait = timedelta(seconds=20)


_NEEDED_TO_SERVE = {
    "url": "the public address of this server, such as https://previsit.example.org",
    "clinic_name": "the name by which patients know the clinic",
    "clinic_phone": "the number that patients should call",
    "timezone": "the clinic's time zone, such as America/New_York",
    "twilio_account_sid": "the Account SID from Twilio's console",
    "twilio_auth_token": "the Auth Token from Twilio's console",
}
# With the first setting, one of the others must be set too.
_NEEDED_TOGETHER = (
    ("twilio_account_sid", "twilio_from_number", "twilio_messaging_service_sid"),
    ("redis_url", "secret_key"),
    ("smtp_url", "email_from"),
    ("webhook_url", "webhook_secret"),
    ("fhir_client_id", "fhir_private_key"),
    ("fhir_private_key", "fhir_client_id"),
    ("fhir_client_id", "fhir_url"),
    ("fhir_token", "fhir_url"),
)


def setting_name(field: str) -> str:
    """Returns what a field is called in the environment."""
    return field.upper() if field.startswith(_UNPREFIXED) else f"PREVISIT_{field.upper()}"


def load_settings() -> Settings:
    """Reads the settings from the environment, then .env in this folder. None is required."""
    return settings_from(_read_env_file(Path(".env")) | _filled(os.environ))


def settings_from(environment: Mapping[str, str]) -> Settings:
    """Reads the settings from these variables alone."""
    given = _filled(environment)
    names = {field: setting_name(field) for field in Settings.model_fields}
    try:
        return Settings.model_validate({f: given[n] for f, n in names.items() if n in given})
    except ValidationError as error:
        fault = error.errors()[0]
        advice = fault["msg"].removeprefix("Value error, ").replace("Input should", "it should")
        advice = advice.partition(", unable to parse")[0]
        raise Refused(f"{names[str(fault['loc'][0])]} is not right: {advice}.") from None


def check_for_serving(settings: Settings) -> None:
    """Refuses settings with which `run`, `web` or `worker` could not do their job."""
    given = {field for field in settings.model_fields_set if getattr(settings, field)}
    if missing := [field for field in _NEEDED_TO_SERVE if field not in given]:
        first, *others = map(setting_name, missing)
        also = f" Also missing: {', '.join(others)}." if others else ""
        raise Refused(f"{first} is not set: give {_NEEDED_TO_SERVE[missing[0]]}.{also}")
    for field, *partners in _NEEDED_TOGETHER:
        if field in given and given.isdisjoint(partners):
            needed = " or ".join(map(setting_name, partners))
            raise Refused(f"{needed} must be set, because {setting_name(field)} is.")


def _filled(variables: Mapping[str, str]) -> dict[str, str]:
    return {name: value.strip() for name, value in variables.items() if value.strip()}


def _read_env_file(path: Path) -> dict[str, str]:
    if not path.is_file():
        return {}
    variables = {}
    for line in parse_stream(io.StringIO(_decode(path.read_bytes()), newline=None)):
        if line.error or (line.key and line.value is None and not line.key.isidentifier()):
            text = line.original.string
            number = line.original.line + text[: -len(text.lstrip())].count("\n")
            raise Refused(f"{path}, line {number}: write NAME=value, and close any quotes.")
        if line.key and line.value is not None:
            variables[line.key] = line.value
    return _filled(variables)


def _decode(content: bytes) -> str:
    """Decodes a file as Notepad saves it: UTF-8, UTF-16 or the Western European code page."""
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", errors="replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        if _NOT_WESTERN.search(content):
            raise Refused(".env is in an encoding that is unclear. Save it as UTF-8.") from None
        return content.decode("cp1252")
