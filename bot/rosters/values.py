"""Yes, no, statuses, deaths and settings, in the words that booking systems use."""

import re
from datetime import date
from functools import lru_cache
from typing import Literal

from bot.base.tables.words import is_blank, meanings, quoted, word_key, word_set
from bot.rosters.dates import split_date
from flows.errors import Refused
from flows.visits import Setting

_YES_NO = meanings(
    {
        True: "yes, y, true, t, 1, sí, s, verdadero, on, checked",
        False: "no, n, false, f, 0, falso, off, unchecked",
    }
)
_CONSENT = meanings(
    {
        True: "ok, okay, ok to text, opt in, opted in, consented, consent, consent given, given,"
        "granted, agreed, agree, accepted, allowed, allow, approved, signed, subscribed, enabled,"
        "verbal, written, acepta, acepto, aceptado, autorizado, autoriza",
        False: "declined, decline, refused, denied, revoked, withdrawn, opt out, opted out, stop,"
        "stopped, do not text, don't text, no text, no texts, no sms, do not contact, dnc,"
        "no consent, not consented, not ok, not allowed, unsubscribed, disabled, expired,"
        "rechazado, rechaza, no acepta, no autoriza",
    }
)
_NOT_ASKED = word_set("pending, not asked, not set, not answered, no answer, u, pendiente")
_SIGNS = {"✓": True, "✔": True, "☑": True, "✅": True, "✗": False, "✘": False, "❌": False}

_BOOKED = word_set(
    "booked, scheduled, sch, sched, confirmed, conf, confphone, unconfirmed, not confirmed,"
    "pending, pen, active, upcoming, future, planned, new, filled, f, expected, kept, tentative,"
    "accepted, reminded, reminder sent, left message, lm, lvm, vmsg, voicemail, no answer, arrived,"
    "arr, checked in, check in, checked out, check out, chk, roomed, in room, in progress, seen,"
    "completed, complete, comp, fulfilled, attended, charge entered, patient confirmed, rebooked,"
    "programada, programado, agendada, agendado, reservada, reservado, confirmada, confirmado,"
    "pendiente, activa, activo, citado, citada, sin confirmar, atendida, atendido, completada"
)
_CANCELLED = word_set(
    "canc, can, cx, cxl, cxld, cncl, x, deleted, void, voided, bumped, entered in error, no show,"
    "no showed, n/s, nos, dna, did not attend, missed, left without seen, anulada, anulado,"
    "no asistió, ausente"
)
_CANCELLED_BY = re.compile(
    r"(?:patient|pt|provider|clinic|office|late)?cancel(?:l?ed|l?ation|ad[ao])?"
    r"(?:(?:by|por|via|due)\w+|patient|pt|provider|clinic|office|late|rescheduled|\d\w*)?"
    r"|cancel(?:l?ed|ad[ao])\w+"
)
_CONFIRMED_BY = re.compile(r"confirmed(?:by|via)?(?:patient|text|sms|phone|call|email|portal)")
_STATUS_CODE = re.compile(r"^\w{1,4} ?[-:] (?=\w)|^[A-Z/]{2,9} (?=\()")

_DEAD = word_set(
    "deceased, dead, died, patient deceased, pt deceased, deceased patient, patient died,"
    "inactive deceased, cancelled deceased, canceled deceased, cancelled patient deceased,"
    "canceled patient deceased, fallecido, fallecida, difunto, difunta, paciente fallecido"
)
_ALIVE = word_set("alive, living, active, not deceased, vivo, viva")
# Hospitals say it of a death, and others of a referral or a membership.
_EXPIRED = word_set("expired, patient expired")
# What databases write for no date.
_NO_YEARS = ("0000", "0001", "1753", "1899", "1900", "9999")

_SETTINGS: dict[str, Setting] = meanings(
    {
        "in_person": "in person, office, in office, clinic, in clinic, on site, face to face, f2f,"
        "presencial, en persona",
        "video": "video, virtual, telehealth, telemedicine, telemed, televisit, online, zoom,"
        "telehealth video, video telehealth, videollamada, videoconsulta, telemedicina",
        "phone": "phone, telephone, telephonic, audio, audio only, telehealth phone,"
        "telehealth audio, phone telehealth, teléfono, telefónica, llamada",
    }
)
# Words that leave a setting unmistakable. "Video EEG" and "Virtual colonoscopy" have others.
_BESIDE_A_SETTING = re.compile(
    r"\b(?:visit|appointment|appt|call|consult(?:ation)?|encounter|follow[- ]?up|f/u|new|"
    r"established|return|patient|by|via|consulta|cita|visita|por|\d+ ?min(?:ute)?s?)\b",
    re.I,
)


def _yes_or_no(text: str) -> bool | None:
    # Spreadsheets write 1.0 for 1, and its key would be "10".
    return _SIGNS.get(text.rstrip("\ufe0f"), _YES_NO.get(word_key(re.sub(r"[.,]0+$", "", text))))


@lru_cache(maxsize=256)
def read_consent(text: str) -> bool | None:
    """Reads a cell as yes or no. None when it does not say."""
    key = word_key(text)
    answer = _CONSENT.get(key, _yes_or_no(text))
    if answer is None and (is_blank(text) or key in _NOT_ASKED):
        return None
    if answer is None or (answer and "?" in text):
        raise Refused(f"{quoted(text)} does not say whether the patient agreed. Write yes or no.")
    return answer


@lru_cache(maxsize=256)
def read_tick(text: str) -> bool:
    """Reads a column such as "Do not text" or "Cancelled", where an empty cell means no."""
    key = word_key(text)
    if key == "x" or _CONSENT.get(key) is False or _CANCELLED_BY.fullmatch(key):
        return True
    answer = _yes_or_no(text)
    if answer is None and not is_blank(text):
        raise Refused(f"{quoted(text)} is not clear. Write yes or no, or leave the cell empty.")
    return bool(answer)


@lru_cache(maxsize=256)
def read_status(text: str) -> Literal["booked", "cancelled"]:
    key = word_key(_STATUS_CODE.sub("", text))  # "x - Cancelled", "PEN (Pending)"
    if key in _CANCELLED or key in _DEAD or _CANCELLED_BY.fullmatch(key):
        return "cancelled"
    if key in _BOOKED or _CONFIRMED_BY.fullmatch(key) or is_blank(text):
        return "booked"
    raise Refused(
        f"{quoted(text)} does not say whether the visit takes place at this time. "
        "Write booked or cancelled."
    )


@lru_cache(maxsize=256)
def says_dead(status: str) -> bool:
    return word_key(_STATUS_CODE.sub("", status)) in _DEAD


def read_patient_status(text: str) -> bool:
    """Says whether a patient's status is a death. Any other status means nothing here."""
    if word_key(text) in _EXPIRED:
        raise Refused(f"{quoted(text)} may mean a death. Write Deceased, or another status.")
    return says_dead(text)


def read_death(text: str, today: date) -> bool:
    """Reads a column such as "Deceased" or "Date of death", where a date means yes."""
    key, answer = word_key(text), _yes_or_no(text)
    if answer is not None:
        return answer
    if key == "x" or key in _EXPIRED or says_dead(text):
        return True
    if key in _ALIVE or is_blank(text) or not text.strip("0-/:. "):
        return False
    if written := split_date(text):
        if written.year in _NO_YEARS or (written.year, written.month, written.day) == (
            "1970",
            1,
            1,
        ):
            return False
        days = (written.on("day-first"), written.on("month-first"))
        if any(day and day <= today for day in days):
            return True
    raise Refused(
        f"{quoted(text)} does not say whether the patient has died. Write yes, no or the date."
    )


@lru_cache(maxsize=256)
def setting_in(text: str) -> Setting | None:
    """Returns how a visit is held, if these words say that and nothing else."""
    return _SETTINGS.get(word_key(_BESIDE_A_SETTING.sub("", text)))


def is_a_setting(text: str) -> bool:
    return setting_in(text) is not None or _yes_or_no(text) is not None


def read_setting(text: str, header: str) -> Setting | None:
    """Reads a column such as "Modality", or yes and no under one such as "Telehealth"."""
    if setting := setting_in(text):
        return setting
    answer, named = _yes_or_no(text), setting_in(re.sub(r"(?i)flag|ind|^is|\(.*", "", header))
    if answer is False and named != "in_person":
        return "in_person" if named else None
    if answer and named:
        return named
    raise Refused(f"{quoted(text)} is not a way to hold a visit. Write in person, video or phone.")
