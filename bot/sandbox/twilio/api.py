"""The part of Twilio's REST API that Previsit uses, with its documented errors."""

import base64
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple
from urllib.parse import urlsplit

from bot.sandbox.twilio import resources
from bot.sandbox.twilio.account import Account
from bot.sandbox.twilio.faults import Faults
from bot.sandbox.twilio.listing import DEFAULT_PAGE_SIZE, list_messages
from bot.sandbox.twilio.messages import Message, MessageLog
from bot.sandbox.twilio.opt_outs import OptOuts
from bot.sandbox.twilio.outbound import LONGEST_BODY, LONGEST_VALIDITY, OPTED_OUT, Outbound
from bot.sandbox.twilio.resources import ApiError, Json

_E164 = re.compile(r"\+[1-9][0-9]{7,14}")
_CALLBACK = re.compile(r"https?://[^_/?#\s]+([/?#]\S*)?")


class Response(NamedTuple):
    status: int
    body: str
    content_type: str = "application/json"


Outcome = Response | Literal["drop", "hang"]


@dataclass
class Api:
    _account: Account
    _faults: Faults
    _log: MessageLog
    _opt_outs: OptOuts
    _outbound: Outbound

    def answer(
        self, method: str, target: str, authorization: str, parameters: dict[str, str]
    ) -> Outcome:
        path = urlsplit(target).path
        credentials = f"{self._account.account_sid}:{self._account.auth_token}"
        try:
            if authorization != f"Basic {base64.b64encode(credentials.encode()).decode()}":
                raise ApiError(401, 20003, "Authenticate")
            if method == "GET":
                return Response(200, json.dumps(self._fetch(path, parameters)))
            if path == f"{resources.account_path(self._account)}/Messages.json":
                return self._create(parameters)
            raise ApiError(405, 20004, "Method not allowed")
        except ApiError as error:
            return Response(error.status, json.dumps(error.json))

    def _fetch(self, path: str, query: Mapping[str, str]) -> Json:
        account = self._account
        base = resources.account_path(account)
        if path == f"{base}.json":
            return resources.account_json(account)
        if path == f"{base}/Messages.json":
            return list_messages(account, self._faults, self._log, path, query)
        if path == f"{base}/IncomingPhoneNumbers.json":
            matches = query.get("PhoneNumber", "") in account.number
            numbers = [resources.number_json(account)] if matches else []
            return resources.page_json(
                "incoming_phone_numbers", numbers, path, {}, DEFAULT_PAGE_SIZE
            )
        if message := self._log.find(path.removeprefix(f"{base}/Messages/").removesuffix(".json")):
            return resources.message_json(account, message)
        if path == f"/v1/Services/{account.messaging_service_sid}":
            return resources.service_json(account)
        if path == f"/v1/Services/{account.messaging_service_sid}/PhoneNumbers":
            return resources.service_numbers_json(account)
        raise ApiError(404, 20404, f"The requested resource {path} was not found")

    def _create(self, form: dict[str, str]) -> Outcome:
        phone = form.get("To", "")
        if self._faults.strikes("drop", phone):
            return "drop"
        if self._faults.strikes("too_many_requests", phone):
            raise ApiError(429, 20429, "Too Many Requests")
        if self._faults.strikes("server_error", phone):
            raise ApiError(500, 20500, "Internal Server Error")
        self._check_sender(form)
        self._check_text(form)
        self._check_recipient(phone)

        service = form.get("MessagingServiceSid")
        message = Message(
            "outbound-api",
            phone,
            form["Body"],
            "accepted" if service else "queued",
            service_sid=service,
            callback_url=form.get("StatusCallback"),
            parameters=form,
        )
        created = json.dumps(resources.message_json(self._account, message))
        self._outbound.send(message)

        if self._faults.strikes("accept_then_hang", phone):
            return "hang"
        if self._faults.strikes("accept_then_drop", phone):
            return "drop"
        if self._faults.strikes("accept_then_server_error", phone):
            return Response(502, "<html><body>Bad Gateway</body></html>", "text/html")
        if self._faults.strikes("accept_then_garble", phone):
            return Response(201, created[: len(created) // 2])
        return Response(201, created)

    def _check_sender(self, form: Mapping[str, str]) -> None:
        sender, service = form.get("From"), form.get("MessagingServiceSid")
        if not sender and not service:
            raise ApiError(400, 21603, "A 'From' or 'MessagingServiceSid' is required")
        if service and service != self._account.messaging_service_sid:
            raise ApiError(400, 21701, "The Messaging Service does not exist")
        if sender and sender != self._account.number:
            raise ApiError(400, 21660, f"The 'From' number {sender} is not this account's")

    def _check_text(self, form: Mapping[str, str]) -> None:
        if not form.get("Body"):
            raise ApiError(400, 21602, "A message body is required")
        if len(form["Body"]) > LONGEST_BODY:
            raise ApiError(400, 21617, f"The body is over {LONGEST_BODY} characters")
        if "StatusCallback" in form and not _CALLBACK.fullmatch(form["StatusCallback"]):
            raise ApiError(400, 21609, "The StatusCallback is not a valid URL")
        validity = form.get("ValidityPeriod", str(LONGEST_VALIDITY))
        if not validity.isdecimal() or not 1 <= int(validity) <= LONGEST_VALIDITY:
            raise ApiError(400, 20001, f"ValidityPeriod must be from 1 to {LONGEST_VALIDITY}")

    def _check_recipient(self, phone: str) -> None:
        # Like Twilio's, these messages repeat the number, which the app must keep out of its logs.
        if not phone:
            raise ApiError(400, 21604, "A 'To' phone number is required")
        if not _E164.fullmatch(phone):
            raise ApiError(400, 21211, f"Invalid 'To' phone number: {phone}")
        if cue := self._faults.take("refuse", phone):
            raise ApiError(cue.http_status, cue.code, f"The message to {phone} was refused")
        if phone in self._opt_outs.blocked and not self._faults.late_opt_out_error:
            raise ApiError(400, OPTED_OUT, f"The recipient {phone} has unsubscribed")
