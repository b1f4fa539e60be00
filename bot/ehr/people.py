"""What a Patient or Practitioner resource says about a person."""

import re
from dataclasses import dataclass
from datetime import date

from bot.base.phones import parse_phone
from bot.ehr.elements import Json, child, children, codes, is_current, names_of, text, texts
from bot.records.patients import Patient, name_words
from flows.errors import Refused

_LONGEST_NAME = 200
# Some systems send ISO 639-2 codes or a language's name in place of BCP 47.
_LANGUAGES = {
    "en": "eng english",
    "es": "spa spanish español espanol castilian",
    "fr": "fra fre french",
    "pt": "por portuguese",
    "zh": "zho chi chinese",
    "vi": "vie vietnamese",
    "ar": "ara arabic",
    "ru": "rus russian",
    "ko": "kor korean",
    "de": "deu ger german",
}
_LANGUAGE_CODES = {name: code for code, names in _LANGUAGES.items() for name in names.split()}
_NO_LANGUAGE = ("und", "unk", "mis", "mul", "zxx", "oth")


@dataclass(frozen=True)
class Phones:
    # In E.164, the best for a text first.
    usable: list[str]
    has_mobile: bool
    retired: list[str]
    # Why there is no usable one.
    fault: str


def names(person: Json, today: date) -> tuple[str, str]:
    """The first name that they go by, and their official last name. Either may be empty."""
    first = _best(person, today, 0, "usual", "official", "", "nickname", "temp")
    return first, _best(person, today, 1, "official", "usual", "", "temp")


def first_names(person: Json, today: date) -> tuple[str, str]:
    """The official first name, and the one that they prefer if it is another."""
    official = _best(person, today, 0, "official", "", "usual", "nickname", "temp")
    others = (_best(person, today, 0, use) for use in ("usual", "nickname"))
    differing = (name for name in others if name and name_words(name) != name_words(official))
    return official, next(differing, "")


def title_and_name(practitioner: Json, today: date) -> str:
    titles = [title for name in children(practitioner, "name") for title in texts(name, "prefix")]
    name = " ".join(filter(None, names(practitioner, today)))
    return " ".join([*titles[:1], name])[:_LONGEST_NAME] if name else ""


def phones(patient: Json, country: str, today: date) -> Phones:
    """A work number is never taken: colleagues may read it."""
    usable: list[tuple[tuple[bool, bool, int], str]] = []
    retired, fault = [], "There is no current mobile or home number."
    for telecom in children(patient, "telecom"):
        system, use, rank = text(telecom, "system"), text(telecom, "use"), telecom.get("rank")
        if system not in ("phone", "sms") or use == "work":
            continue
        current = is_current(telecom, today)
        try:
            number = parse_phone(re.sub("^(tel|sms):", "", text(telecom, "value")), country)
        except Refused as refusal:
            fault = str(refusal) if current else fault
            continue
        if current:
            fixed_line = system != "sms" and use != "mobile"
            usable.append(
                ((fixed_line, system != "sms", rank if type(rank) is int else 99), number)
            )
        else:
            retired.append(number)
    usable.sort(key=lambda found: found[0])
    numbers = [number for _, number in usable]
    return Phones(numbers, bool(usable) and not usable[0][0][0], retired, fault)


def birth_date(patient: Json, today: date) -> date | None:
    """Only a whole date: making up a day would put a false one on the clinician's page."""
    try:
        born = date.fromisoformat(text(patient, "birthDate")[:10])
    except ValueError:
        return None
    return born if date(1900, 1, 1) <= born <= today else None


def language(patient: Json) -> str | None:
    """The preferred one. Among several with no preference, English if it is there."""
    spoken = children(patient, "communication")
    preferred = [entry for entry in spoken if entry.get("preferred") is True]
    found = [code for entry in preferred or spoken if (code := _code(child(entry, "language")))]
    return "en" if "en" in found else next(iter(found), None)


def has_died(patient: Json) -> bool:
    return patient.get("deceasedBoolean") is True or bool(text(patient, "deceasedDateTime"))


def why_not_to_text(patient: Json) -> str | None:
    if has_died(patient):
        return "The EHR says that this patient has died."
    if is_superseded(patient):
        return "The EHR has replaced this patient's record with another."
    if patient.get("active") is False:
        return "The EHR marks this patient's record as inactive."
    return None


def is_superseded(patient: Json) -> bool:
    return any(text(link, "type") == "replaced-by" for link in children(patient, "link"))


def is_same_person(ours: Patient, theirs: Json) -> bool:
    """Guards against two systems giving one id to two people.

    The date of birth and one of the names must agree, or with no date to compare, both names.
    """
    parts = [(given, name) for name in children(theirs, "name") for given in _givens(name)]
    first = _share_a_word(ours.first_name, " ".join(given for given, _ in parts))
    last = _share_a_word(ours.last_name, " ".join(_parts(name)[1] for _, name in parts))
    born = text(theirs, "birthDate")[:10]
    if ours.birth_date and not ours.birth_date.isoformat().startswith(born):
        return False
    return (first or last) if ours.birth_date and len(born) == 10 else (first and last)


def _best(person: Json, today: date, part: int, *uses: str) -> str:
    """The first (0) or last (1) name, from the first of these uses that has it."""
    current = [name for name in children(person, "name") if is_current(name, today)]
    found = (_parts(name)[part] for use in uses for name in current if text(name, "use") == use)
    return _tidy(next(filter(None, found), ""))


def _givens(name: Json) -> list[str]:
    return texts(name, "given") or [_parts(name)[0]]


def _share_a_word(one: str, other: str) -> bool:
    return not set(name_words(one)).isdisjoint(name_words(other))


def _parts(name: Json) -> tuple[str, str]:
    givens, family = texts(name, "given"), " ".join(texts(name, "family"))
    if givens or family:
        # An initial cannot be greeted.
        return next((g for g in givens if len(g.strip(".")) > 1), "".join(givens[:1])), family
    whole = text(name, "text")
    family, comma, given = whole.partition(",")
    if not comma:
        whole = re.sub(r"(?i)^(mr|mrs|ms|miss|dr)\.? ", "", whole)
        given, _, family = whole.rpartition(" ")
    return "".join(given.split()[:1]), family.strip()


def _tidy(name: str) -> str:
    return (name.title() if name.isupper() and len(name) > 2 else name)[:_LONGEST_NAME].strip()


def _code(concept: Json) -> str | None:
    for code in codes(concept):
        primary = re.split("[-_]", code.lower())[0]
        if primary in _LANGUAGE_CODES:
            return _LANGUAGE_CODES[primary]
        if re.fullmatch("[a-z]{2,3}", primary) and primary not in _NO_LANGUAGE:
            return primary
    words = re.findall(r"\w+", " ".join(names_of(concept)).lower())
    return next((_LANGUAGE_CODES[word] for word in words if word in _LANGUAGE_CODES), None)
