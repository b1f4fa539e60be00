"""Signed requests from the stand-in to the app, retried as Twilio retries them."""

import ipaddress
import time
import uuid
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException
from urllib.parse import SplitResult, parse_qsl, urlencode, urlsplit

from twilio.request_validator import RequestValidator

from bot.sandbox.twilio.account import Account

_DEFAULT_OVERRIDES = {"ct": 5000, "rt": 15000, "tt": 15000, "rc": 1}
_HIGHEST_OVERRIDES = {"ct": 10000, "rt": 15000, "tt": 15000, "rc": 5}


@dataclass(frozen=True)
class Call:
    """One attempt. `failure` is in the words of Twilio's retry policy: ct, rt, 4xx or 5xx."""

    url: str
    fields: dict[str, str]
    failure: str | None
    status: int | None = None
    content_type: str = ""
    body: bytes = b""


class Webhooks:
    def __init__(self, account: Account) -> None:
        self._account = account
        self.calls: list[Call] = []

    def post(
        self, url: str, fields: dict[str, str], *, doubled: bool = False, concurrent: bool = False
    ) -> Call:
        """Deliver one event. However often it arrives, Twilio acts on one answer: the last."""
        token = str(uuid.uuid4())
        if concurrent:
            with ThreadPoolExecutor(1) as beside:
                beside.submit(self._post_with_retries, url, fields, token)
                return self._post_with_retries(url, fields, token)
        if doubled:
            self._post_with_retries(url, fields, token)
        return self._post_with_retries(url, fields, token)

    def _post_with_retries(self, url: str, fields: dict[str, str], token: str) -> Call:
        parts = urlsplit(url)
        limits, policy = _overrides(parts.fragment)
        address = parts._replace(netloc=parts.netloc.rpartition("@")[2], fragment="")
        deadline = time.monotonic() + limits["tt"] / 1000
        for _ in range(1 + limits["rc"]):
            left = deadline - time.monotonic()
            connect, read = (max(0.001, min(limits[name] / 1000, left)) for name in ("ct", "rt"))
            call = self._attempt(address, fields, token, connect, read)
            self.calls.append(call)
            if not call.failure or not policy & {call.failure, "all"}:
                break
            if time.monotonic() >= deadline:
                break
        return call

    def _attempt(
        self, address: SplitResult, fields: dict[str, str], token: str, connect: float, read: float
    ) -> Call:
        url = address.geturl()
        signature = RequestValidator(self._account.auth_token).compute_signature(url, fields)
        headers = {
            "Content-Type": "application/x-www-form-urlencoded",
            "User-Agent": "TwilioProxy/1.1",
            "X-Twilio-Signature": signature,
            "I-Twilio-Idempotency-Token": token,
        }
        target = address
        if self._account.deliver_to:
            target = urlsplit(self._account.deliver_to)
            headers |= {"X-Forwarded-Proto": address.scheme, "X-Forwarded-Host": address.netloc}
        path = (address.path or "/") + (f"?{address.query}" if address.query else "")
        try:
            connection = _connect_on_loopback(target, connect)
        except (OSError, ValueError):
            return Call(url, fields, "ct")
        with closing(connection):
            try:
                connection.sock.settimeout(read)
                connection.request("POST", path, urlencode(fields).encode(), headers)
                response = connection.getresponse()
                body = response.read()
            except (OSError, HTTPException):
                return Call(url, fields, "rt")
        failure = None if 200 <= response.status < 300 else f"{response.status // 100}xx"
        content_type = response.getheader("Content-Type", "").partition(";")[0].strip().lower()
        return Call(url, fields, failure, response.status, content_type, body)


def _overrides(fragment: str) -> tuple[dict[str, int], set[str]]:
    given = dict(parse_qsl(fragment))
    limits = _DEFAULT_OVERRIDES | {
        name: min(int(given[name]), highest)
        for name, highest in _HIGHEST_OVERRIDES.items()
        if given.get(name, "").isdecimal()
    }
    return limits, set(given.get("rp", "ct").split(","))


def _connect_on_loopback(target: SplitResult, timeout: float) -> HTTPConnection:
    """The stand-in's only way out. It looks up no name, uses no proxy and follows no redirect."""
    host = "127.0.0.1" if target.hostname == "localhost" else target.hostname or ""
    if target.scheme != "http" or not ipaddress.ip_address(host).is_loopback:
        raise ValueError("The stand-in only calls plain http addresses on loopback.")
    connection = HTTPConnection(host, target.port or 80, timeout=timeout)
    connection.connect()
    return connection
