"""Starts the demo. It reads no setting, so nothing in the environment can make it text anyone."""

import secrets
import socket
from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from tzlocal import get_localzone_name

from bot.base.logs import configure_logs
from bot.base.settings import Settings
from bot.sandbox.demo import sample_clinic
from bot.sandbox.demo.history import fill_store
from bot.sandbox.demo.outside import ADDRESS_FILE, serve_outside
from bot.sandbox.mailbox import Mailbox
from bot.sandbox.twilio import TwilioStandIn
from bot.serving.stop_signals import StopRequest
from bot.serving.supervisor import supervise
from bot.store.embedded import reachable_store

_HOST = "127.0.0.1"
_USUAL_PORT = 8000


def run_demo(port: int | None, say: Callable[[str], None]) -> None:
    configure_logs("warning")
    with ExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory(prefix="previsit-demo-")))
        twilio = stack.enter_context(TwilioStandIn(auth_token=secrets.token_hex(16)))
        mailbox = stack.enter_context(Mailbox())
        settings = _settings(folder, port or _free_port(), twilio, mailbox)
        twilio.webhook_url = f"{settings.url}/twilio/sms#rc=2&rp=all"
        (folder / ADDRESS_FILE).write_text(stack.enter_context(serve_outside(twilio, mailbox)))
        say("Setting up a sample clinic...")
        with StopRequest() as stop, reachable_store(settings):
            fill_store(settings)
        if not stop.made:
            supervise(
                settings,
                app_factory="bot.sandbox.demo.pages:create_demo_app",
                ready=lambda _: say(f"The demo is ready: {settings.url}/demo\nCtrl-C stops it."),
            )


def _settings(folder: Path, port: int, twilio: TwilioStandIn, mailbox: Mailbox) -> Settings:
    return Settings.model_validate(
        {
            "url": f"http://{_HOST}:{port}",
            "host": _HOST,
            "port": port,
            "web_concurrency": 1,
            "log_level": "warning",
            "data_dir": folder,
            "clinic_name": sample_clinic.NAME,
            "clinic_phone": sample_clinic.PHONE,
            "timezone": _local_zone(),
            "send_window": "00:00-24:00",
            "send_rate": 1000,
            "min_reply_seconds": 0,
            "on_call": sample_clinic.ON_CALL,
            "smtp_url": mailbox.url,
            "email_from": "previsit@example.org",
            "twilio_account_sid": twilio.account_sid,
            "twilio_auth_token": twilio.auth_token,
            "twilio_from_number": twilio.number,
            "twilio_api_url": twilio.url,
        }
    )


def _free_port() -> int:
    with suppress(OSError), socket.create_server((_HOST, _USUAL_PORT)):
        return _USUAL_PORT
    with socket.create_server((_HOST, 0)) as probe:
        port: int = probe.getsockname()[1]
        return port


def _local_zone() -> str:
    """So that the console's "today" is the visitor's."""
    with suppress(LookupError, ValueError, OSError):
        return Settings(timezone=get_localzone_name()).timezone
    return "UTC"
