"""Whether a webhook really comes from Twilio.

The library's validator parses the address and computes two HMACs on every call. This runs on
every turn, so it does the same sum itself, and the tests hold the two to the same results.
"""

import hmac
from base64 import b64encode
from collections.abc import Iterable
from functools import lru_cache
from typing import Protocol
from urllib.parse import urlsplit

from bot.base.settings import Settings


class _Headers(Protocol):
    def get(self, name: str, /) -> str | None: ...


def is_from_twilio(
    settings: Settings, path_and_query: str, form: Iterable[tuple[str, str]], headers: _Headers
) -> bool:
    """Give the query still percent-encoded, and every field of the form, blank ones too."""
    signature = headers.get("X-Twilio-Signature")
    token = settings.twilio_auth_token.get_secret_value()
    # With no token set, anyone could sign.
    if not token or not signature or not signature.isascii():
        return False
    signed = path_and_query + "".join([name + value for name, value in sorted(set(form))])
    for base in _spellings(settings.url):
        mac = _keyed(token).copy()
        mac.update((base + signed).encode(errors="replace"))
        if hmac.compare_digest(b64encode(mac.digest()).decode(), signature):
            return True
    return False


@lru_cache(maxsize=8)
def _keyed(token: str) -> hmac.HMAC:
    """Copying one is several times quicker than making one."""
    return hmac.new(token.encode(), digestmod="sha1")


@lru_cache(maxsize=8)
def _spellings(url: str) -> tuple[str, ...]:
    """The public address as set, then with or without its port: Twilio signs either."""
    parts = urlsplit(url)
    as_set = parts.netloc.rpartition("@")[2]
    if parts.port:
        other = as_set.rpartition(":")[0]
    else:
        other = f"{as_set}:{443 if parts.scheme == 'https' else 80}"
    return tuple(f"{parts.scheme}://{host}{parts.path}" for host in (as_set, other))
