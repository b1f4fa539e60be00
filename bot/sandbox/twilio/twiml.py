"""Reading the app's answer to an inbound text, as Twilio reads it."""

from urllib.parse import urljoin
from xml.etree import ElementTree

from bot.sandbox.twilio.messages import Message
from bot.sandbox.twilio.outbound import LONGEST_BODY
from bot.sandbox.twilio.webhooks import Call

_TWIML_TYPES = {"text/xml", "application/xml", "text/html"}
_MOST_REPLIES = 10


class UnusableAnswer(Exception):
    """Twilio would log this code and turn to the fallback address."""

    def __init__(self, code: int) -> None:
        super().__init__(code)
        self.code = code


def replies_in(call: Call, phone: str) -> list[Message]:
    if call.failure:
        raise UnusableAnswer(11200)
    if not call.body.strip():
        return []
    if call.content_type == "text/plain":
        return [Message("outbound-reply", phone, call.body.decode(errors="replace"), "queued")]
    if call.content_type not in _TWIML_TYPES:
        raise UnusableAnswer(12300)
    try:
        response = ElementTree.fromstring(call.body)
    except ElementTree.ParseError:
        raise UnusableAnswer(12100) from None
    if response.tag != "Response":
        raise UnusableAnswer(12100)

    replies = []
    for verb in response.findall("Message"):
        replies.append(_reply(verb, phone, call.url))
        if "action" in verb.attrib:
            break  # Twilio hands control to the action's address, so later verbs may never run.
    if len(replies) > _MOST_REPLIES:
        raise UnusableAnswer(14109)
    return replies


def _reply(verb: ElementTree.Element, phone: str, webhook_url: str) -> Message:
    body = (verb.findtext("Body") or verb.text or "").strip()
    if not body:
        raise UnusableAnswer(14103)
    if len(body) > LONGEST_BODY:
        raise UnusableAnswer(21617)
    callback = verb.get("statusCallback") or verb.get("action")
    return Message(
        "outbound-reply",
        verb.get("to", phone),
        body,
        "queued",
        callback_url=urljoin(webhook_url, callback) if callback else None,
        parameters=dict(verb.attrib),
    )
