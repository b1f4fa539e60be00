"""What an Appointment resource says about a visit."""

import re
from datetime import datetime
from zoneinfo import ZoneInfo

from bot.ehr import Unusable
from bot.ehr.elements import Json, child, children, codes, names_of, target_of, text
from flows.visits import Setting

_GOING_AHEAD = ("booked", "arrived", "checked-in", "fulfilled")
# Primary performer, then attender.
_LEADING_ROLES = ("PPRF", "ATND")
_LONGEST_TYPE = 200
# R4 has no element for the setting, so it is a type: by SNOMED CT code, or by name. The more
# exact come first, since a telephone call is telehealth too.
_SETTINGS: dict[Setting, tuple[str, str]] = {
    "phone": ("185317003", "(?:tele)?phone"),
    "video": ("448337001", "video|virtual|telehealth|telemedicine"),
    "in_person": ("", "in[- ]person|face[- ]to[- ]face"),
}
_KIND_OF_VISIT = r"(?: (?:visit|call|appointment|consult(?:ation)?|encounter|follow[- ]?up))*"


def goes_ahead(appointment: Json, base: str) -> bool:
    declined = [
        participant
        for participant in children(appointment, "participant")
        if text(participant, "status") == "declined" and _path(participant, base, "Patient/")
    ]
    stayed_away = declined and not _attending(appointment, base, "Patient/")
    return text(appointment, "status") in _GOING_AHEAD and not stayed_away


def start_of(appointment: Json, timezone: str) -> datetime:
    """FHIR requires an offset. A time without one is taken as the clinic's."""
    written = text(appointment, "start")
    try:
        start = datetime.fromisoformat(written)
    except ValueError:
        start = None
    if start is None or ":" not in written or not 1971 < start.year < 2199:
        raise Unusable("It has no start with a date and a time.")
    return start if start.tzinfo else start.replace(tzinfo=ZoneInfo(timezone))


def patient_of(appointment: Json, base: str) -> str:
    paths = {_path(one, base, "Patient/") for one in _attending(appointment, base, "Patient/")}
    if len(paths) > 1:
        raise Unusable("It is for several patients. Give each an appointment of their own.")
    if not paths:
        raise Unusable("It refers to no Patient record on this server.")
    return paths.pop()


def practitioner_of(appointment: Json, base: str) -> Json:
    """The reference to the leading Practitioner or PractitionerRole. Empty if there is none."""

    def rank(participant: Json) -> list[bool]:
        roles = [code for role in children(participant, "type") for code in codes(role)]
        return [role not in roles for role in _LEADING_ROLES]

    return child(min(_attending(appointment, base, "Practitioner"), key=rank, default={}), "actor")


def type_of(appointment: Json) -> str | None:
    """Never the description or the reason, which are about the patient."""
    kinds = [child(appointment, "appointmentType"), *children(appointment, "serviceType")]
    return next((name[:_LONGEST_TYPE] for kind in kinds for name in names_of(kind)), None)


def setting_of(appointment: Json) -> Setting | None:
    """How the visit is held, where a type says so plainly."""
    elements = ("appointmentType", "serviceType", "serviceCategory")
    kinds = [kind for element in elements for kind in children(appointment, element)]
    return setting_among([word for kind in kinds for word in (*codes(kind), *names_of(kind))])


def setting_among(words: list[str]) -> Setting | None:
    """The setting that one of these codes or names stands for."""
    for setting, (code, name) in _SETTINGS.items():
        pattern = f"(?:{name}){_KIND_OF_VISIT}"
        if any(word == code or re.fullmatch(pattern, word, re.I) for word in words):
            return setting
    return None


def _attending(appointment: Json, base: str, kind: str) -> list[Json]:
    return [
        participant
        for participant in children(appointment, "participant")
        if _path(participant, base, kind)
        and text(participant, "status") != "declined"
        and text(participant, "required") != "information-only"
    ]


def _path(participant: Json, base: str, kind: str) -> str:
    path = target_of(child(participant, "actor"), base) or ""
    return path if path.startswith(kind) else ""
