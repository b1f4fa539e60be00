"""Time zones as rosters name them."""

import re
from functools import cache, lru_cache
from zoneinfo import available_timezones

from bot.base.tables import column_key
from bot.base.tables.words import meanings, quoted
from flows.errors import Refused

# People write EST all year round, so these name a region and not a fixed offset.
_REGIONS = meanings(
    {
        "America/New_York": "eastern, et, est, edt, este, est5edt, us/eastern",
        "America/Chicago": "central, ct, cst, cdt, centro, cst6cdt, us/central",
        "America/Denver": "mountain, mt, mst, mdt, montaña, mst7mdt, us/mountain",
        "America/Phoenix": "arizona, us mountain standard time, us/arizona",
        "America/Los_Angeles": "pacific, pt, pst, pdt, pacífico, pst8pdt, us/pacific",
        "America/Anchorage": "alaska, alaskan, akt, akst, akdt, us/alaska",
        "Pacific/Honolulu": "hawaii, hawaiian, hst, us/hawaii",
        "America/Puerto_Rico": "puerto rico",
        "Europe/London": "bst, gmt standard time",
        "UTC": "utc, gmt, z",
    }
)
_OFFSET_LABEL = re.compile(r"^\((?:utc|gmt)[^)]*\)\s*(?=\w)", re.I)
_FILLER = re.compile(r"(?:standard|daylight|time|zone|usandcanada|uscanada|us)+$|^horadel?(?:la)?")


@lru_cache(maxsize=256)
def read_zone(text: str) -> str:
    """Returns the IANA name of the zone that a cell names."""
    name = _OFFSET_LABEL.sub("", text[:100])
    key = column_key(name)
    # A bare offset says nothing about clock changes, and its sign is not in the key.
    if not re.search(r"[-+−]\s*\d", name):
        zone = _REGIONS.get(key) or _REGIONS.get(_FILLER.sub("", key)) or _iana_names().get(key)
        if zone:
            return zone
    raise Refused(f"{quoted(text)} is not a time zone. Write one like America/Chicago or Central.")


@cache
def _iana_names() -> dict[str, str]:
    return {column_key(name): name for name in available_timezones() if "/" in name}
