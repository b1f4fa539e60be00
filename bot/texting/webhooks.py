"""Twilio's two webhooks. A 200 means stored; with the store away the answer is 503."""

import re
from xml.sax.saxutils import escape, quoteattr

from flask import Blueprint, Response, abort, request

from bot.context import Clinic
from bot.texting.delivery import note_status
from bot.texting.inbound import receive
from bot.texting.line_change import LineChange, change_line_at
from bot.texting.lines import Line
from bot.texting.listening import IncomingText
from bot.texting.messages import MESSAGE_ID
from bot.texting.outbox import callback_url
from bot.texting.signatures import is_from_twilio
from bot.upkeep.counting import count_failure, timed_turn

LARGEST_WEBHOOK_BYTES = 100_000

_XML = '<?xml version="1.0" encoding="UTF-8"?>'
_NUMBER = re.compile(r"[0-9]{1,9}")


def twilio_webhooks(clinic: Clinic) -> Blueprint:
    webhooks = Blueprint("twilio", __name__, url_prefix="/twilio")

    def signed_form() -> dict[str, str]:
        request.max_content_length = LARGEST_WEBHOOK_BYTES
        form = request.form
        query = request.query_string.decode("latin-1")
        address = f"{request.path}?{query}" if query else request.path
        if not is_from_twilio(clinic.settings, address, form.items(multi=True), request.headers):
            abort(403)
        return form.to_dict()

    @webhooks.post("/sms")
    def sms() -> Response:
        form = signed_form()
        if not form.get("MessageSid") or not form.get("From"):
            abort(400)
        text = IncomingText(
            sid=form["MessageSid"],
            phone=form["From"],
            body=form.get("Body", ""),
            pictures=_number(form.get("NumMedia")) or 0,
            opt_out_type=form.get("OptOutType") or None,
        )
        with timed_turn(clinic):
            answer = receive(clinic, text)
        if answer is None:
            return Response(f"{_XML}<Response/>", content_type="text/xml; charset=utf-8")
        # Which of the two attributes counts varies by account.
        url = quoteattr(callback_url(clinic.settings, clinic.store.ref(Line, text.phone), answer))
        twiml = f"<Message action={url} statusCallback={url}>{escape(answer.body)}</Message>"
        return Response(
            f"{_XML}<Response>{twiml}</Response>", content_type="text/xml; charset=utf-8"
        )

    @webhooks.post("/status")
    def status() -> Response:
        form = signed_form()
        if ours := MESSAGE_ID.fullmatch(request.args.get("m", "")):

            def note(change: LineChange) -> None:
                if (message := change.message(int(ours[2]))) and message.purpose:
                    reported = form.get("MessageStatus") or form.get("SmsStatus", "")
                    code = _number(form.get("ErrorCode"))
                    note_status(change, message, reported, form.get("MessageSid", ""), code)

            change_line_at(clinic, ours[1], note)
            if form.get("MessageStatus") in ("failed", "undelivered"):
                count_failure(clinic, "delivery")
        return Response(status=204)

    return webhooks


def _number(text: str | None) -> int | None:
    return int(text) if text and _NUMBER.fullmatch(text) else None
