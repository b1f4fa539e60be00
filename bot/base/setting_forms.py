"""The form that each kind of setting must have. No message here repeats the value."""

import base64
import re
from collections.abc import Callable
from datetime import timedelta
from email.utils import parseaddr
from importlib import resources
from pathlib import Path
from typing import Annotated
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo, available_timezones

from pydantic import AfterValidator, BeforeValidator, SecretStr

from bot.base.durations import Duration
from bot.base.send_window import SendWindow

_SHORTEST_KEY = 32
# These have calling codes of their own, but no entry in ISO 3166.
_OTHER_COUNTRIES = {"AC", "TA", "XK"}


def _address(*schemes: str) -> Callable[[str], str]:
    def check(text: str) -> str:
        try:
            parts = urlsplit(text)
            place = parts.path if parts.scheme == "unix" else parts.hostname
            sound = parts.scheme in schemes and place and parts.port != 0
        except ValueError:
            sound = False
        if not sound or re.search(r"\s", text):
            starts = " or ".join(f"{scheme}://" for scheme in schemes)
            raise ValueError(f"write a whole address that starts with {starts}")
        return text

    return check


def _base(text: str) -> str:
    if "?" in text or "#" in text:
        raise ValueError("leave out the part from ? or # on")
    return text.rstrip("/")


def _timezone(name: str) -> str:
    try:
        return ZoneInfo(name).key
    except (KeyError, ValueError, OSError):
        for known in available_timezones():
            if known.lower() == name.lower().replace(" ", "_"):
                return known
    raise ValueError("write a time zone's name, such as America/New_York")


def _country(text: str) -> str:
    table = resources.files("tzdata").joinpath("zoneinfo/iso3166.tab").read_text("utf-8")
    if text.upper() not in {*re.findall(r"^([A-Z]{2})\t", table, re.M), *_OTHER_COUNTRIES}:
        raise ValueError("write a two-letter country code, such as US, CA or GB")
    return text.upper()


def _phone_to_call(text: str) -> str:
    if not re.search(r"\d\D?\d\D?\d", text):
        raise ValueError("write the number that patients should call")
    return text


def _sender(text: str) -> str:
    number = re.sub(r"[\s().-]", "", text)
    if not re.fullmatch(r"\+[0-9]{7,15}|[0-9]{3,8}", number):
        raise ValueError("write the number with + and its country code, such as +12025550100")
    return number


def _sid(prefix: str) -> Callable[[str], str]:
    def check(text: str) -> str:
        if not re.fullmatch(rf"{prefix}[\w-]+", text):
            raise ValueError(f"copy it from Twilio's console, where it starts with {prefix}")
        return text

    return check


def _email(text: str) -> str:
    if not re.fullmatch(r"[^@\s]+@[^@\s]+", parseaddr(text)[1]) or "\n" in text:
        raise ValueError("write an e-mail address, such as previsit@example.org")
    return text


def _key(key: SecretStr) -> SecretStr:
    if len(key.get_secret_value()) < _SHORTEST_KEY:
        raise ValueError(f"a key needs {_SHORTEST_KEY} characters or more")
    return key


def _signing_secret(secret: SecretStr) -> SecretStr:
    try:
        key = base64.b64decode(secret.get_secret_value().removeprefix("whsec_") + "==")
    except ValueError:
        key = b""
    if not key:
        raise ValueError("write it in base64, as `openssl rand -base64 32` does")
    return secret


def _a_day_or_more(duration: timedelta) -> timedelta:
    # 6m is six minutes, and whoever meant months would lose everything.
    if duration < timedelta(days=1):
        raise ValueError("give at least one day, as days or weeks, such as 180d")
    return duration


def _above_zero(duration: timedelta) -> timedelta:
    if not duration:
        raise ValueError("write a length of time above zero")
    return duration


def _folder(path: Path) -> Path:
    try:
        return path.expanduser().absolute()
    except RuntimeError:
        raise ValueError("the home folder that it starts with is unknown") from None


def _from_text(read: Callable[[str], object]) -> BeforeValidator:
    return BeforeValidator(lambda value: read(value) if isinstance(value, str) else value)


WebAddress = Annotated[str, AfterValidator(_address("https", "http"))]
BaseAddress = Annotated[WebAddress, AfterValidator(_base)]
RedisAddress = Annotated[str, AfterValidator(_address("redis", "rediss", "unix"))]
MailServer = Annotated[str, AfterValidator(_address("smtp", "smtp+starttls", "smtps"))]
EmailAddress = Annotated[str, AfterValidator(_email)]
TimeZone = Annotated[str, AfterValidator(_timezone)]
Country = Annotated[str, AfterValidator(_country)]
OneLine = Annotated[str, AfterValidator(lambda text: " ".join(text.split()))]
PhoneToCall = Annotated[OneLine, AfterValidator(_phone_to_call)]
SenderNumber = Annotated[str, AfterValidator(_sender)]
AccountSid = Annotated[str, AfterValidator(_sid("AC"))]
ServiceSid = Annotated[str, AfterValidator(_sid("MG"))]
Key = Annotated[SecretStr, AfterValidator(_key)]
Keys = Annotated[
    tuple[Key, ...], _from_text(lambda text: [k.strip() for k in text.split(",") if k.strip()])
]
SigningSecret = Annotated[SecretStr, AfterValidator(_signing_secret)]
Wait = Annotated[Duration, AfterValidator(_above_zero)]
Retention = Annotated[Duration, AfterValidator(_a_day_or_more)]
Folder = Annotated[Path, AfterValidator(_folder)]
Window = Annotated[SendWindow, _from_text(SendWindow.parse)]
AnyCase = _from_text(str.lower)
