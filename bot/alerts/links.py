"""The links in texts and e-mails: signed, so that none is stored, and good for a limited time."""

import hmac
import re
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from bot.context import Clinic

LIFETIME = timedelta(days=14)

_TOKEN = re.compile(r"([0-9a-f]{8,40})-([et])([0-9]{0,4})-([0-9a-f]{1,6})-([0-9a-f]{20})")
_HOUR = 3600


@dataclass(frozen=True)
class Link:
    # An alert's id if it has a `place`, else a survey's.
    subject: str
    by_text: bool
    expires_at: datetime
    # Its recipient's place in `Alert.notified`, which is who acknowledges through it.
    place: int | None = None


def address_of(clinic: Clinic, link: Link) -> str:
    place = "" if link.place is None else link.place
    hour = int(link.expires_at.timestamp()) // _HOUR
    claims = f"{link.subject}-{'t' if link.by_text else 'e'}{place}-{hour:x}"
    return f"{clinic.settings.url}/r/{claims}-{_signature(clinic, claims)}"


def read_link(clinic: Clinic, token: str) -> Link | None:
    """None unless we made it. It may have expired."""
    found = _TOKEN.fullmatch(token)
    if not found or not hmac.compare_digest(found[5], _signature(clinic, token[:-21])):
        return None
    expires_at = datetime.fromtimestamp(int(found[4], 16) * _HOUR, UTC)
    return Link(found[1], found[2] == "t", expires_at, int(found[3]) if found[3] else None)


def _signature(clinic: Clinic, claims: str) -> str:
    return clinic.store.sealer.digest("staff link", claims)
