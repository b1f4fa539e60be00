"""Patients who answer as fast as they can. Requests are signed beforehand, to cost little."""

import re
import selectors
import socket
import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from itertools import chain
from urllib.parse import urlencode, urlsplit

import psutil
from twilio.request_validator import RequestValidator

from bot.sandbox.twilio.messages import new_sid
from bot.texting.staff_requests import queue_survey
from bot.worker import Worker
from tests.support.processes import Previsit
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


def over_lasting_connections(
    server: Previsit, conversations: list[list[bytes]], at_once: int
) -> float:
    """Turns a second, with an equal share of the connections on each of the server's processes."""
    processes, connections = server.descendants(), []
    for number in range(at_once):
        # Left alone, whichever process wakes first can take them all.
        with ExitStack() as others:
            for process in {*processes} - {processes[number % len(processes)]}:
                _suspend(process)
                others.callback(process.resume)
            connection, response = _connect(server), bytearray()
            connection.sendall(b"GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n")
            while not _read(connection, response):
                pass
            connections.append(connection)
    return _turns_a_second(server, conversations, connections)


def over_new_connections(server: Previsit, conversations: list[list[bytes]], at_once: int) -> float:
    """Turns a second, with a connection for each request, taken by whichever process is free."""
    closing = [
        [request.replace(b"\r\n", b"\r\nConnection: close\r\n", 1) for request in conversation]
        for conversation in conversations
    ]
    return _turns_a_second(server, closing, [None] * at_once)


def _turns_a_second(
    server: Previsit, conversations: list[list[bytes]], lasting: list[socket.socket | None]
) -> float:
    """Each place in `lasting` takes its share of the conversations, one turn after another."""
    waiting = selectors.DefaultSelector()

    def send_next(requests: Iterator[bytes], kept: socket.socket | None) -> None:
        if request := next(requests, None):
            connection = kept or _connect(server)
            connection.sendall(request)
            waiting.register(connection, selectors.EVENT_READ, (requests, kept, bytearray()))
        elif kept:
            kept.close()

    started, thanked = time.perf_counter(), 0
    for number, kept in enumerate(lasting):
        send_next(chain.from_iterable(conversations[number :: len(lasting)]), kept)
    while waiting.get_map():
        for key, _ in waiting.select():
            connection, (requests, kept, response) = key.fileobj, key.data
            if not _read(connection, response):
                continue
            assert b"<Message" in response, response
            thanked += b"Thank you" in response
            waiting.unregister(connection)
            if not kept:
                connection.close()
            send_next(requests, kept)
    assert thanked >= len(conversations)
    return sum(map(len, conversations)) / (time.perf_counter() - started)


def _suspend(process: psutil.Process) -> None:
    process.suspend()
    # Until the signal lands, it can still take a connection that it would then never answer.
    while process.status() != psutil.STATUS_STOPPED:
        time.sleep(0.001)


def _connect(server: Previsit) -> socket.socket:
    connection = socket.socket()
    connection.connect(("127.0.0.1", urlsplit(server.url).port))
    return connection


def _read(connection: socket.socket, response: bytearray) -> bool:
    """Adds what has arrived to `response`. True once that is whole."""
    received = connection.recv(65536)
    assert received, "the server closed the connection"
    response += received
    head, ended, body = response.partition(b"\r\n\r\n")
    if not ended:
        return False
    assert head.startswith(b"HTTP/1.1 200"), response
    return len(body) >= int(_LENGTH.search(head)[1])
