"""Twilio's two webhooks. A 200 means stored; with the store unavailable the answer is 503.

They sit in front of the Flask application's router, as WSGI middleware: building Flask's request,
context and response would add a quarter to the cost of every turn.
"""

import logging
import re
from collections.abc import Callable, Iterable
from http import HTTPStatus
from urllib.parse import parse_qs, unquote
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment
from xml.sax.saxutils import escape

from bot.alerts.alert_status import record_acknowledgements
from bot.base.phones import spellings_of
from bot.channels.protocol import IncomingText
from bot.channels.sms.signatures import is_from_twilio
from bot.context import Clinic
from bot.records.lines import SMS
from bot.records.messages import MESSAGE_ID, message_id
from bot.store import StoreUnavailable
from bot.store.metrics import measure_turn, record_failure
from bot.texting.delivery_reports import note_status
from bot.texting.inbound import take_turn
from bot.texting.line_change import LineChange, change_line_at

LARGEST_WEBHOOK_BYTES = 100_000

_XML = '<?xml version="1.0" encoding="UTF-8"?>'
_NUMBER = re.compile(r"[0-9]{1,9}")

Answer = tuple[HTTPStatus, str]

log = logging.getLogger(__name__)


def with_twilio_webhooks(clinic: Clinic, rest: WSGIApplication) -> WSGIApplication:
    def application(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        handler = _HANDLERS.get(environ.get("PATH_INFO", ""))
        if handler is None:
            return rest(environ, start_response)
        try:
            status, twiml = _serve(clinic, environ, handler)
        except StoreUnavailable:
            log.warning("the store is unavailable")
            status, twiml = HTTPStatus.SERVICE_UNAVAILABLE, ""
        except Exception:
            log.exception("webhook failed")
            status, twiml = HTTPStatus.INTERNAL_SERVER_ERROR, ""
        # Always XML: Twilio would text a plain body to the patient.
        body = f"{_XML}{twiml}".encode() if twiml else b""
        headers = [("Content-Type", "text/xml; charset=utf-8"), ("Content-Length", str(len(body)))]
        if status is HTTPStatus.METHOD_NOT_ALLOWED:
            headers.append(("Allow", "POST"))
        start_response(f"{status.value} {status.phrase}", headers)
        return [body]

    return application


def _serve(
    clinic: Clinic,
    environ: WSGIEnvironment,
    handler: Callable[[Clinic, dict[str, str], str], Answer],
) -> Answer:
    if environ["REQUEST_METHOD"] != "POST":
        return HTTPStatus.METHOD_NOT_ALLOWED, ""
    content = _content(environ)
    if content is None:
        return HTTPStatus.REQUEST_ENTITY_TOO_LARGE, ""
    fields, query = _fields(content.decode(errors="replace")), environ.get("QUERY_STRING", "")
    address = f"{environ['PATH_INFO']}?{query}" if query else environ["PATH_INFO"]
    headers = {"X-Twilio-Signature": environ.get("HTTP_X_TWILIO_SIGNATURE", "")}
    if not is_from_twilio(clinic.settings, address, fields, headers):
        return HTTPStatus.FORBIDDEN, ""
    return handler(clinic, dict(fields), query)


def _content(environ: WSGIEnvironment) -> bytes | None:
    """Reads the request's body.

    None if it is too large. A proxy may pass it on in chunks, with no length.
    """
    stated = environ.get("CONTENT_LENGTH") or ""
    if not stated:
        size = LARGEST_WEBHOOK_BYTES + 1 if environ.get("wsgi.input_terminated") else 0
    elif (length := _number(stated)) is not None and length <= LARGEST_WEBHOOK_BYTES:
        size = length
    else:
        return None
    content: bytes = environ["wsgi.input"].read(size)
    return content if len(content) <= LARGEST_WEBHOOK_BYTES else None


def _fields(form: str) -> list[tuple[str, str]]:
    """Parses a form as `parse_qsl` with blanks kept, but quickly where nothing needs decoding."""
    pairs = [pair.partition("=") for pair in form.replace("+", " ").split("&") if pair]
    return [
        (unquote(name) if "%" in name else name, unquote(value) if "%" in value else value)
        for name, _, value in pairs
    ]


def _sms(clinic: Clinic, form: dict[str, str], query: str) -> Answer:
    if not form.get("MessageSid") or not form.get("From"):
        return HTTPStatus.BAD_REQUEST, ""
    text = IncomingText(
        sid=form["MessageSid"],
        phone=spellings_of(form["From"])[0],
        body=form.get("Body", ""),
        pictures=_number(form.get("NumMedia")) or 0,
        opt_out_type=form.get("OptOutType") or None,
    )
    with measure_turn(clinic.store):
        answer, line_ref, _, acknowledges = take_turn(clinic, text)
    if acknowledges:
        # Its job does the same, but the clinician is about to be told that it is theirs.
        record_acknowledgements(clinic, line_ref)
    if answer is None:
        return HTTPStatus.OK, "<Response/>"
    address = clinic.channels[SMS].callback_url(message_id(line_ref, answer.number))
    url = escape(address, {'"': "&quot;"})
    # Which of the two attributes counts varies by account.
    message = f'<Message action="{url}" statusCallback="{url}">{escape(answer.body)}</Message>'
    return HTTPStatus.OK, f"<Response>{message}</Response>"


def _status(clinic: Clinic, form: dict[str, str], query: str) -> Answer:
    reported = form.get("MessageStatus") or form.get("SmsStatus", "")
    if ours := MESSAGE_ID.fullmatch(parse_qs(query).get("m", [""])[0]):

        def note(change: LineChange) -> None:
            if (message := change.message(int(ours[2]))) and message.purpose:
                code = _number(form.get("ErrorCode"))
                note_status(change, message, reported, form.get("MessageSid", ""), code)

        change_line_at(clinic, ours[1], note)
        if reported in ("failed", "undelivered"):
            record_failure(clinic.store, "delivery")
    return HTTPStatus.NO_CONTENT, ""


def _number(text: str | None) -> int | None:
    return int(text) if text and _NUMBER.fullmatch(text) else None


_HANDLERS = {"/twilio/sms": _sms, "/twilio/status": _status}
