"""How large, how deep and how frequent a request may be."""

import re
from datetime import timedelta

from bot.context import Clinic
from flows.errors import Refused

# For the whole application. A page that takes a file raises `request.max_content_length`.
LARGEST_REQUEST_BYTES = 1_000_000
DEEPEST_JSON = 64
RATE_WINDOW = timedelta(minutes=1)
MOST_FAILED_AUTHENTICATIONS = 600

_ESCAPE = re.compile(rb'\\["\\]')
_NOT_BRACKETS = bytes(set(range(256)) - set(b"[]{}"))


class TooDeep(Refused):
    pass


class TooOften(Refused):
    pass


def check_nesting(content: bytes) -> None:
    if content.count(b"[") + content.count(b"{") <= DEEPEST_JSON:
        return
    outside_strings = b"".join(_ESCAPE.sub(b"", content).split(b'"')[::2])
    depth = 0
    for bracket in outside_strings.translate(None, _NOT_BRACKETS):
        depth += 1 if bracket in b"[{" else -1
        if depth > DEEPEST_JSON:
            raise TooDeep(f"JSON may be nested at most {DEEPEST_JSON} deep.")


def count_request(clinic: Clinic, token_id: str) -> None:
    most = clinic.settings.api_requests_per_minute
    if clinic.store.meters.hit(f"api:{token_id}", clinic.now(), RATE_WINDOW) > most:
        raise TooOften(f"A token may make {most:,} requests a minute. Wait, then go on.")


def count_failed_authentication(clinic: Clinic, address: str) -> None:
    """Behind a proxy all callers share an address, so this never stops a valid token."""
    failures = clinic.store.meters.hit(f"api-refused:{address}", clinic.now(), RATE_WINDOW)
    if failures > MOST_FAILED_AUTHENTICATIONS:
        raise TooOften("Too many requests came without a valid token. Wait a minute.")
