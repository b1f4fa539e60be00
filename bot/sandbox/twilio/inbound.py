"""A patient's text on its way to the app, and the app's answer."""

import threading
from dataclasses import dataclass

from bot.sandbox.twilio.account import Account
from bot.sandbox.twilio.faults import Faults
from bot.sandbox.twilio.messages import Message, MessageLog, new_sid
from bot.sandbox.twilio.opt_outs import OptOuts
from bot.sandbox.twilio.outbound import Outbound
from bot.sandbox.twilio.twiml import UnusableAnswer, replies_in
from bot.sandbox.twilio.webhooks import Webhooks
from flows.segments import count_segments


@dataclass
class Inbound:
    _account: Account
    _faults: Faults
    _log: MessageLog
    _opt_outs: OptOuts
    _webhooks: Webhooks
    _outbound: Outbound

    def __post_init__(self) -> None:
        self._lock = threading.Lock()
        self._late: dict[str, list[Message]] = {}

    def receive(self, phone: str, body: str, pictures: int, sid: str | None) -> list[str]:
        if sid and (known := self._log.find(sid)):
            return self._call_app(known)

        sid = sid or new_sid("MM" if pictures else "SM")
        message = Message("inbound", phone, body, "received", sid, pictures=pictures)
        message.sent_at = message.at
        message.service_sid = self._account.messaging_service_sid
        handling = self._opt_outs.handle(phone, body)
        message.parameters = self._fields(message, handling.opt_out_type)
        self._log.add(message)

        received = []
        if handling.confirmation:
            confirmation = Message("automatic", phone, handling.confirmation, "delivered")
            self._log.add(confirmation)
            self._log.show_on_phone(confirmation)
            received.append(confirmation.body)
        if handling.reaches_webhook:
            for due in self._due_with(message):
                received += self._call_app(due)
        return received

    def deliver_late_webhooks(self) -> None:
        with self._lock:
            late, self._late = self._late, {}
        for messages in late.values():
            for message in messages:
                self._call_app(message)

    def _due_with(self, message: Message) -> list[Message]:
        """The texts that reach the app now: this one, and then those that it overtook."""
        if self._faults.strikes("webhook_lost", message.phone):
            return []
        with self._lock:
            if self._faults.strikes("webhook_late", message.phone):
                self._late.setdefault(message.phone, []).append(message)
                return []
            return [message, *self._late.pop(message.phone, [])]

    def _call_app(self, message: Message) -> list[str]:
        replies = self._fetch_replies(message)
        if replies and self._faults.strikes("twiml_lost", message.phone):
            message.error_code = 11200
            return []
        received = []
        for reply in replies:
            reply.service_sid = message.service_sid
            if self._outbound.send(reply) and reply.phone == message.phone:
                received.append(reply.body)
        return received

    def _fetch_replies(self, message: Message) -> list[Message]:
        if not self._account.webhook_url:
            return []
        fields = message.parameters
        for url in filter(None, (self._account.webhook_url, self._account.fallback_url)):
            call = self._webhooks.post(
                url,
                fields,
                doubled=self._faults.strikes("webhook_doubled", message.phone),
                concurrent=self._faults.strikes("webhook_concurrent", message.phone),
            )
            try:
                return replies_in(call, message.phone)
            except UnusableAnswer as error:
                message.error_code = error.code
                fields = fields | {"ErrorCode": str(error.code), "ErrorUrl": call.url}
        return []

    def _fields(self, message: Message, opt_out_type: str | None) -> dict[str, str]:
        fields = {
            "MessageSid": message.sid,
            "SmsSid": message.sid,
            "SmsMessageSid": message.sid,
            "AccountSid": self._account.account_sid,
            "From": message.phone,
            "To": self._account.number,
            "Body": message.body,
            "NumMedia": str(message.pictures),
            "NumSegments": str(count_segments(message.body)),
            "SmsStatus": "received",
            "ApiVersion": "2010-04-01",
        }
        # Blank fields are signed too, so an app that drops them fails here as it would live.
        for side in ("From", "To"):
            fields |= {f"{side}{place}": "" for place in ("City", "State", "Zip", "Country")}
        for index in range(message.pictures):
            fields[f"MediaUrl{index}"] = f"https://example.org/media/{new_sid('ME')}"
            fields[f"MediaContentType{index}"] = "image/jpeg"
        if message.service_sid:
            fields["MessagingServiceSid"] = message.service_sid
        if opt_out_type:
            fields["OptOutType"] = opt_out_type
        return fields
