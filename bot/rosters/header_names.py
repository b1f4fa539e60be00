"""What booking systems call each column.

A header is known only if every word in it is, so "Emergency contact phone" and "Referring
provider" match nothing. Word order, case, accents and spacing do not count.
"""

import re
from functools import lru_cache

from bot.base.tables import column_key

# Words that mean the same, under the one that the names below use.
_SAME_WORDS = {
    "": "of the to for is de del la el para por a",
    "patient": "patients pt ptnt pat client person participant paciente",
    "visit": "appointment appt apt app appnt encounter enc booking cita consulta turno visita",
    "id": "identifier number num nbr no nr numero nro n identificador code codigo ref reference",
    "name": "names nm nombre nombres",
    "first": "given primer",
    "last": "family",
    "surname": "apellido apellidos",
    "full": "completo",
    "phone": "telephone tel ph phn telefono tlf tfno",
    "mobile": "cell cellular mob celular movil cel",
    "home": "hm casa fijo",
    "primary": "main principal",
    "preferred": "pref preferido preferida preference",
    "birth": "nacimiento nac born",
    "date": "dt dte fecha",
    "day": "dia",
    "time": "tm hora horario",
    "start": "starts beg begin begins inicio",
    "scheduled": "sched sch schdlng scheduling schedule",
    "sms": "text texts texting txt texto textos",
    "message": "messages messaging msg mensaje mensajes",
    "consent": "cnsnt consented consents consentimiento permission permiso acepta "
    "autoriza autorizacion agreed agrees",
    "ok": "okay can may allow allowed allows enabled",
    "flag": "ind indicator yn ysn",
    "provider": "prov prvdr clinician doctor dr physician practitioner medico "
    "proveedor profesional",
    "rendering": "rndrng",
    "language": "lang idioma lengua lenguaje",
    "zone": "zona",
    "medications": "medication meds medicines medicine drugs rx prescriptions medicamentos "
    "medicamento medicacion medicinas",
    "current": "active actuales",
    "type": "tipo",
    "reason": "motivo",
    "status": "estado estatus sts",
    "cancelled": "canceled cancel cancelada cancelado",
    "opt": "opted",
    "reminder": "reminders",
    "deceased": "dead died fallecido fallecida difunto",
    "death": "defuncion fallecimiento muerte",
    "caregiver": "caregivers carer cuidador cuidadora",
    "relationship": "relation parentesco relacion",
    "modality": "modalidad",
}

# Field: its names, best first. A word in brackets may be left out, and "patient" added.
_NAMES = {
    "patient": "mrn [id], [primary] mrn, medical record [id], med rec [id], md rc, patient id,"
    "chart [id], record id, health record id, [id] historia [clinica], nhc, [id] expediente, pid,"
    "account [id], acct [id], enterprise id, external id, nhs id, hospital id,"
    "file id, member id, id",
    "first_name": "[legal] first [name], fname, forename, name pila",
    "preferred_name": "preferred [first] name, nickname, goes by, known as, chosen [first] name,"
    "name used, apodo",
    "last_name": "[legal] last [name], lname, surname, surname paterno, first surname",
    "second_last_name": "surname materno, segundo surname, second surname, second last name",
    "name": "full name, patient name, [legal] name, name y surname, name and surname,"
    "last first [name], display name",
    "phone": "[primary] mobile [phone] [id], sms [phone] id, sms phone, contact mobile [phone],"
    "mobile phone 1, preferred [contact] phone [id], primary phone [id], phone [id],"
    "contact phone [id], contact id, phone [id] 1, home phone [id], home [id],"
    "day phone, daytime phone, landline, phone [id] 2",
    "birth_date": "dob, birth date, birthday, birth, f birth",
    "language": "preferred [written] language, language [id], primary language,"
    "[preferred] spoken language, language name, locale",
    "timezone": "time zone [name], tz, zone horaria, huso time",
    "consent": "sms [message] consent [flag], sms [message] consent status,"
    "ok sms [message] [flag], ok contact sms, ok contact by sms, "
    "sms contact consent, sms [message] opt in [flag], sms opt in status, "
    "consent receive sms [message], ok [receive] sms [message], ok send sms, sms consent given,"
    "consent message, sms reminder [ok], consent [flag], consent given, consent status,"
    "has consent, opt in [status]",
    "opt_out": "do not sms [flag], [sms] opt out [flag], sms message opt out, sms opt out status,"
    "do not contact, dnc, unsubscribed, sms declined",
    "deceased": "deceased [flag], deceased status, death flag, vital status",
    "death_date": "death date [time], deceased date [time], deceased on, deceased at, death",
    "caregiver_name": "[primary] caregiver [full] name, [primary] caregiver, caregiver first name",
    "caregiver_phone": "[primary] caregiver mobile [phone] [id], [primary] caregiver phone [id]",
    "caregiver_relationship": "[primary] caregiver relationship",
    "caregiver_consent": "caregiver [sms] consent [flag], caregiver ok sms, caregiver [sms] opt in",
    "clinician": "[visit] provider [name], [visit] rendering provider [name],"
    "[visit] scheduled provider [name], attending [provider] [name], treating provider,"
    "provider [full] name, provider resource, [visit] provider id, [visit] resource [name],"
    "resource provider name, rendering, seen by, therapist, primary [care] provider, pcp [name]",
    "medications": "[current] medications [list], medications name",
    "appointment": "visit id, csn [id], contact serial id, visit csn, confirmation id",
    "starts_at": "[visit] start at, [visit] [start] date [and] time, [visit] date y time,"
    "visit [start] date, visit dttm, visit at, date service, dos, [start] date,"
    # "Date scheduled" is often the day on which the visit was booked, so it comes late.
    "next visit [date], scheduled [visit] date [time], scheduled at, visit day, when",
    "time": "visit [start] time, [visit] start [time], time, slot [time], scheduled [start] time",
    "type": "visit type [name], type, event [name], visit kind, service [type], [visit] reason",
    "status": "visit [slot] status [name], [current] status, visit state",
    "cancelled": "[visit] cancelled [flag]",
    "setting": "[visit] modality, visit mode, visit setting, visit method, visit format,"
    "[visit] telehealth [flag], [visit] telemedicine [flag], [visit] virtual [flag], mode, setting",
    # These are told by what the column holds.
    "patient or name": "patient",
    "visit": "visit",
    "sms": "sms",
}

# Never a guess from a word that means the opposite: "No text" is not "Text number".
_WHOLE_NAMES = {"notext": "opt_out", "nosms": "opt_out", "notexts": "opt_out"}

_HINT = re.compile(
    r"[(\[]\s*(?:[mdyah]{1,4}(?:[-/.: ][mdyahs]{1,4})+|y(?:es)?\s*/\s*no?|s[ií]?\s*/\s*no?|"
    r"true\s*/\s*false|1\s*/\s*0|0\s*/\s*1|last,\s*first[\w .]*|required|optional|local|24 ?hr?|"
    r"e\.?164)\s*[)\]]",
    re.I,
)
ZONE_IN_HEADER = re.compile(r"[\s_(\[]+(utc|gmt|[ecmp][sd]?t)[)\]]?$", re.I)

_Words = frozenset[str]


def _spellings(name: str) -> list[_Words]:
    spellings: list[_Words] = [frozenset()]
    for word in name.split():
        longer = [words | {word.strip("[]")} for words in spellings]
        spellings = longer + spellings if word.startswith("[") else longer
    return spellings


def _known_names() -> dict[_Words, tuple[str, int]]:
    ranked = [
        (words, (field, rank))
        for field, names in _NAMES.items()
        for rank, name in enumerate(names.split(","))
        for words in _spellings(name)
    ]
    # "Patient status" and "Patient type" are not the visit's.
    of_the_patient = [
        (words | {"patient"}, (field, rank))
        for words, (field, rank) in ranked
        if field not in ("status", "type") or "visit" in words
    ]
    return dict(reversed(ranked + of_the_patient))


_KNOWN = _known_names()
_VOCABULARY = {word: word for words in _KNOWN for word in words} | {
    spelling: word for word, spellings in _SAME_WORDS.items() for spelling in spellings.split()
}


def recognise(header: str) -> tuple[str, int] | None:
    """Returns the field that a header names, and its rank among that field's names (0 is best)."""
    if len(header) > 80:
        return None
    header = ZONE_IN_HEADER.sub("", _HINT.sub("", header).strip())
    key = column_key(header.replace("#", "number"))
    if key in _WHOLE_NAMES:
        return _WHOLE_NAMES[key], 0
    if key in ("number", "no", "num", "n", "nr", "nro", "numero", "code", "ref", "reference"):
        return None  # on its own, a line number
    found = [_KNOWN[words] for words in _readings(key) if words in _KNOWN]
    return min(found, key=lambda match: (match[1], match[0]), default=None)


def is_patient_status(header: str) -> bool:
    """Says whether a header names the patient's own status, which only a death is taken from."""
    return len(header) <= 80 and frozenset({"patient", "status"}) in _readings(column_key(header))


@lru_cache(maxsize=2048)
def _readings(key: str) -> frozenset[_Words]:
    """Returns every way to split run-together letters ("apptdate") into a few known words."""
    if not key:
        return frozenset([frozenset()])
    return frozenset(
        (rest | {word}) - {""}
        for end in range(1, len(key) + 1)
        if (word := _VOCABULARY.get(key[:end])) is not None
        for rest in _readings(key[end:])
        if len(rest) < 6
    )
