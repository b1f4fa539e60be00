"""Phone numbers as people and spreadsheets write them."""

import re
import unicodedata
from functools import cache

import phonenumbers
from phonenumbers import PhoneNumber, PhoneNumberFormat, ValidationResult

from flows.errors import Refused

_LABEL = r"(?:cell(?:ular)?|mobile|mob|m[oó]vil|cel(?:ular)?|home|casa|work|tel|phone|ph|[cmhw])"
_LABELS = re.compile(rf"^[(\[]?{_LABEL}\b[)\].:]*\s*|\s*[-(\[]?\s*\b{_LABEL}[)\].]?$", re.I)
_SCIENTIFIC = re.compile(r"\+?(\d)(?:[.,](\d+))?e\+?(\d{1,2})", re.I)
_AS_A_NUMBER = re.compile(r"(\+?\d{10,}|\d{1,3}(?:,\d{3}){3,})(?:[.,]0{1,2})?")
_EXTENSION = re.compile(r"\d\W*(?:x|ext|extension|#)\W*\d", re.I)
_DIALLED = re.compile(r"\(?\+?[\d\s().\-‐-―−/]+", re.ASCII)
_PLAIN = re.compile(r"[+(0-9][0-9 ()-]{6,16}")
_NOT_DIGIT = re.compile(r"\D")
_FICTIONAL = re.compile(r"[2-9]\d\d55501\d\d")
# Mexico no longer dials a 1 before a mobile number, but people and carriers still give it.
_MEXICAN = re.compile(r"\+521?(\d{10})")


def parse_phone(text: str, country: str) -> str:
    """Returns the number in E.164. One with no country code is taken to be in `country`.

    The refusal never repeats the number, so it is safe to log.
    """
    written = _dialled_part(text)
    digits = _NOT_DIGIT.sub("", written)
    has_code = "+" in written
    if has_code:
        national = digits[1:] if digits.startswith("1") else ""
    elif phonenumbers.country_code_for_region(country) == 1:
        if len(digits) == 7:
            raise Refused("The phone number has no area code. Add it.")
        national = digits.removeprefix("1")
    else:
        national = ""
    # Most numbers are these, and this is much quicker than parsing one in full.
    if len(national) == 10 and _us_numbers().fullmatch(national):
        return f"+1{national}"
    try:
        number = _parse(digits, has_code, country)
    except phonenumbers.NumberParseException:
        raise Refused("This is not a phone number. Check its digits and country code.") from None
    phone = phonenumbers.format_number(number, PhoneNumberFormat.E164)
    if (ours := spellings_of(phone)[0]) != phone:
        return parse_phone(ours, country)
    if _is_real(number):
        return phone
    if not has_code and len(spellings := spellings_of(f"+{digits}")) > 1 and country == "MX":
        return parse_phone(spellings[0], country)
    length = phonenumbers.is_possible_number_with_reason(number)
    if length in (ValidationResult.TOO_SHORT, ValidationResult.IS_POSSIBLE_LOCAL_ONLY):
        raise Refused("The phone number has too few digits. Give it whole, with its area code.")
    if length in (ValidationResult.TOO_LONG, ValidationResult.INVALID_LENGTH):
        raise Refused(
            "The phone number has the wrong number of digits. Give one number, and start one "
            "from another country with + and the country code."
        )
    raise Refused("No such phone number exists. Check the area code and the digits.")


def spellings_of(phone: str) -> list[str]:
    """Returns each way in which a provider may write an E.164 number. The first is ours."""
    mexican = _MEXICAN.fullmatch(phone)
    return [f"+52{mexican[1]}", f"+521{mexican[1]}"] if mexican else [phone]


def _dialled_part(text: str) -> str:
    if _PLAIN.fullmatch(text):
        return text
    if not text.isascii():
        visible = "".join(c for c in text if unicodedata.category(c) != "Cf")
        text = unicodedata.normalize("NFKC", visible)
    text = _LABELS.sub("", text.strip().lstrip("'")[:100])
    if not text:
        raise Refused("There is no phone number.")
    if scientific := _SCIENTIFIC.fullmatch(text):
        text = scientific[1] + (scientific[2] or "")
        if len(text) != int(scientific[3]) + 1:
            raise Refused(
                "Excel rounded this phone number, and its last digits are lost. Export the file "
                "again, and do not save it from Excel unless the column is formatted as text."
            )
    elif as_number := _AS_A_NUMBER.fullmatch(text):
        text = as_number[1].replace(",", "")
    if _EXTENSION.search(text):
        raise Refused("A phone number with an extension cannot get texts. Give a mobile number.")
    if len(_NOT_DIGIT.sub("", text)) >= 20:
        raise Refused("There is more than one phone number here. Keep only the mobile number.")
    if not _DIALLED.fullmatch(text):
        raise Refused("This is not a phone number. Give only the number, with its area code.")
    return text


def _parse(digits: str, has_code: bool, country: str) -> PhoneNumber:
    if has_code:
        return phonenumbers.parse(f"+{digits}")
    number = phonenumbers.parse(digits, country)
    if digits.startswith("00") and not _is_real(number):
        return phonenumbers.parse(f"+{digits[2:]}")
    return number


@cache
def _us_numbers() -> re.Pattern[str]:
    plan = phonenumbers.PhoneMetadata.metadata_for_region("US")
    assert plan and plan.mobile and plan.mobile.national_number_pattern
    return re.compile(plan.mobile.national_number_pattern)


def _is_real(number: PhoneNumber) -> bool:
    if number.country_code == 1 and _FICTIONAL.fullmatch(str(number.national_number)):
        return True
    return phonenumbers.is_valid_number(number)
