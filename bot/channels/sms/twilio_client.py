"""The twilio library's client, set up safely, and what its exceptions mean."""

import ipaddress
import logging
from typing import Any
from urllib.parse import urlsplit

from bot.base.settings import Settings

# The library logs query values, which are phone numbers. This logger is outside the hierarchy.
_SILENT = logging.Logger("twilio", logging.CRITICAL)


def new_client(settings: Settings, timeout: float) -> Any:
    """For one thread only: the library hands back responses through a shared attribute."""
    from twilio.http.http_client import TwilioHttpClient
    from twilio.rest import Client

    for name in ("urllib3.connectionpool", "urllib3.connection"):
        logging.getLogger(name).addFilter(_names_no_phone)
    http = TwilioHttpClient(timeout=timeout, logger=_SILENT)
    host = urlsplit(settings.twilio_api_url).hostname or ""
    http.session.trust_env = not _is_loopback(host)
    client = Client(
        settings.twilio_account_sid,
        settings.twilio_auth_token.get_secret_value(),
        http_client=http,
        # Or it would read TWILIO_REGION and TWILIO_EDGE, which rewrite any host. Empty won't do.
        environment={"TWILIO_REGION": ""},
    )
    client.api.base_url = settings.twilio_api_url
    if not host.endswith(".twilio.com"):
        client.messaging.base_url = settings.twilio_api_url
    return client


def refusal_in(error: Exception) -> tuple[int | None, int] | None:
    """Twilio's error code and the HTTP status, if an answer came at all."""
    from twilio.base.exceptions import TwilioException
    from twilio.base.version import Version

    if type(error) is TwilioException and len(error.args) == 2:
        # A failed list holds only the raw response.
        error = Version.exception("GET", "", error.args[1], "")
    status, code = getattr(error, "status", None), getattr(error, "code", None)
    if not isinstance(status, int):
        return None
    # Where the answer has no code, the library repeats the status in its place.
    return (code if isinstance(code, int) and code != status else None), status


def never_connected(error: BaseException | None) -> bool:
    """requests raises ConnectionError before and after sending alike; only the cause tells."""
    from ssl import SSLCertVerificationError

    from urllib3.exceptions import ConnectTimeoutError, NewConnectionError

    # Each layer keeps the one below as its reason or as its last argument.
    while isinstance(error, BaseException):
        if isinstance(error, NewConnectionError | ConnectTimeoutError | SSLCertVerificationError):
            return True
        error = getattr(error, "reason", None) or (error.args[-1] if error.args else None)
    return False


def _names_no_phone(record: logging.LogRecord) -> bool:
    return "/2010-04-01/Accounts/" not in record.getMessage()


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"
