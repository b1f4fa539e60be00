"""Patients who answer as fast as they can. Requests are signed beforehand, to cost little."""

import re
import selectors
import socket
import time
from collections.abc import Iterable, Iterator
from itertools import chain
from urllib.parse import urlencode, urlsplit

from twilio.request_validator import RequestValidator

from bot.sandbox.twilio.messages import new_sid
from bot.texting.staff_requests import queue_survey
from bot.worker import Worker
from tests.support.service import Service

MEDS_REPLIES = ("1958", "2", "2", "1", "4", "1", *"2" * 7)

_LENGTH = re.compile(rb"content-length: (\d+)", re.I)


def invite(service: Service, numbers: Iterable[int]) -> list[str]:
    """Adds these patients, invites them to `meds`, and returns their phones."""
    patients = [service.add_patient(number) for number in numbers]
    for patient in patients:
        queue_survey(service.clinic, patient, ["meds"])
    Worker(service.clinic).run_due()
    return [patient.phone for patient in patients]


def webhooks(service: Service, phone: str) -> list[bytes]:
    """A whole survey, with the fields that Twilio sends."""
    twilio, requests = service.twilio, []
    for body in MEDS_REPLIES:
        sid = new_sid("SM")
        form = {
            **dict.fromkeys(("MessageSid", "SmsSid", "SmsMessageSid"), sid),
            **{f"{end}{place}": "" for end in ("From", "To") for place in ("City", "State", "Zip")},
            **dict.fromkeys(("FromCountry", "ToCountry"), "US"),
            "AccountSid": twilio.account_sid,
            "ApiVersion": "2010-04-01",
            "SmsStatus": "received",
            "NumMedia": "0",
            "NumSegments": "1",
            "From": phone,
            "To": twilio.number,
            "Body": body,
        }
        validator, content = RequestValidator(twilio.auth_token), urlencode(form)
        signature = validator.compute_signature(f"{service.url}/twilio/sms", form)
        requests.append(
            "POST /twilio/sms HTTP/1.1\r\nHost: localhost\r\n"
            "Content-Type: application/x-www-form-urlencoded\r\n"
            f"X-Twilio-Signature: {signature}\r\n"
            f"Content-Length: {len(content)}\r\n\r\n{content}".encode()
        )
    return requests


def turns_a_second(url: str, conversations: list[list[bytes]], at_once: int) -> float:
    """Each connection takes its share of the conversations, one turn after another."""
    address, waiting = urlsplit(url), selectors.DefaultSelector()
    connections = [
        socket.create_connection((address.hostname, address.port)) for _ in range(at_once)
    ]
    started = time.perf_counter()
    for number, connection in enumerate(connections):
        requests: Iterator[bytes] = chain.from_iterable(conversations[number::at_once])
        connection.sendall(next(requests))
        waiting.register(connection, selectors.EVENT_READ, (requests, bytearray()))
    thanked = 0
    while waiting.get_map():
        for key, _ in waiting.select():
            connection, (requests, response) = key.fileobj, key.data
            received = connection.recv(65536)
            assert received, "the server closed the connection"
            response += received
            head, ended, body = response.partition(b"\r\n\r\n")
            if not ended or len(body) < int(_LENGTH.search(head)[1]):
                continue
            assert head.startswith(b"HTTP/1.1 200") and b"<Message" in body, response
            response.clear()
            thanked += b"Thank you" in body
            if request := next(requests, None):
                connection.sendall(request)
            else:
                waiting.unregister(connection)
                connection.close()
    assert thanked >= len(conversations)
    return sum(map(len, conversations)) / (time.perf_counter() - started)
