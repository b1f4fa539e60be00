"""Which column holds which field."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping

from bot.base.tables import Row, column_key, column_letter
from bot.base.tables.words import is_blank
from bot.rosters.dates import looks_like_date
from bot.rosters.header_names import is_patient_status, recognise
from bot.rosters.values import is_a_setting
from flows.errors import Refused

# Each field that a column can be matched to, and what to call it on a page.
FIELDS = {
    "patient": "Patient id",
    "first_name": "First name",
    "last_name": "Last name",
    "second_last_name": "Second last name",
    "name": "Full name",
    "preferred_name": "Preferred name",
    "phone": "Mobile phone",
    "other_phone": "Phone to use when there is no mobile",
    "birth_date": "Date of birth",
    "language": "Language",
    "timezone": "Time zone",
    "consent": "Agreed to texts",
    "opt_out": "Do not text",
    "deceased": "Has died",
    "death_date": "Date of death",
    "patient_status": "Patient status, such as Deceased",
    "caregiver_name": "Caregiver's name",
    "caregiver_phone": "Caregiver's mobile, which gets the texts",
    "caregiver_relationship": "Caregiver's relationship",
    "caregiver_consent": "Caregiver agreed to texts",
    "clinician": "Clinician",
    "medications": "Medicines",
    "appointment": "Visit id",
    "starts_at": "Visit date, or date and time",
    "time": "Visit time",
    "type": "Visit type",
    "setting": "In person, video or phone",
    "status": "Visit status",
    "cancelled": "Visit is cancelled",
}

DEATH_FIELDS = ("deceased", "death_date", "patient_status")
CAREGIVER_FIELDS = tuple(field for field in FIELDS if field.startswith("caregiver_"))

Chosen = Mapping[str, str | None]

_NAME_PARTS = ("first_name", "last_name", "second_last_name")
_CAREGIVER_NEEDS = ("caregiver_name", "caregiver_phone")
_GOOD_RANK, _LAST_RANK = 10, 99
_CLOCK = re.compile(r"\d:\d\d|\d\s*[ap]\.?m", re.I)


def header_row(top: list[Row], chosen: Chosen) -> tuple[int, int]:
    """Returns where the header is among a table's first rows, and how many fields it names."""
    wanted = {column_key(header) for header in chosen.values() if header}

    def fields_named(row: Row) -> int:
        cells = [cell for cell in row.cells if cell]
        known = {match[0] for cell in cells if (match := recognise(cell))}
        return len(known) + len(wanted.intersection(map(column_key, cells)))

    filled = [sum(map(bool, row.cells)) for row in top]
    # "Provider: | Lee | Date: | 3/15" above the table is narrower than the table.
    scores = [
        fields_named(row) * (n * 2 >= max(filled)) for row, n in zip(top, filled, strict=True)
    ]
    if max(scores) > 1:
        return scores.index(max(scores)), max(scores)
    return next(at for at, n in enumerate(filled) if n * 2 > max(filled)), 0


def header_labels(cells: list[str]) -> list[str]:
    """Returns the headers, each different from the others, so that a person can choose one."""
    labels: dict[str, None] = {}
    last = max(at for at, cell in enumerate(cells) if cell)
    for at, cell in enumerate(cells[: last + 1]):
        label = " ".join(cell.split()) or f"Column {column_letter(at)}"
        while label in labels:
            label += f" ({column_letter(at)})"
        labels[label] = None
    return list(labels)


def match_columns(header: list[str], sample: list[Row], chosen: Chosen) -> dict[str, int]:
    """Finds each field's column. A person's choice comes first; None there means "no column"."""
    matches = _chosen_columns(header_labels(header), chosen)
    ranked: dict[str, list[tuple[bool, int, int]]] = defaultdict(list)
    for at, name in enumerate(header):
        match = ("patient_status", 0) if is_patient_status(name) else recognise(name)
        if match and at not in matches.values():
            values = [row.cells[at] for row in sample if not is_blank(row.cells[at])]
            field = _by_content(match[0], values)
            # A column that is named better but left empty gives way, except a mobile or a consent.
            unused = not values and field not in ("phone", "consent")
            # A "Patient" column of numbers is a better id than a bare "ID".
            is_numbered = field == "patient" and not all(map(str.isalpha, values))
            rank = match[1] if field == match[0] else _GOOD_RANK if is_numbered else _LAST_RANK
            ranked[field].append((unused, rank, at))
    found = {field: min(columns)[2] for field, columns in ranked.items()}
    if "date and time" in found:
        found.setdefault("time" if "starts_at" in found else "starts_at", found["date and time"])
    others = sorted(ranked["phone"])[1:]
    if others and "phone" not in chosen:
        found["other_phone"] = others[0][2]
    if "name" in matches:
        found = {field: at for field, at in found.items() if field not in _NAME_PARTS}
    elif _is_the_first_name(header, found | matches) and "preferred_name" in found:
        found["first_name"] = found.pop("preferred_name")
    if not all(field in found or field in matches for field in _CAREGIVER_NEEDS):
        found = {field: at for field, at in found.items() if field not in CAREGIVER_FIELDS}
    matches |= {field: at for field, at in found.items() if field not in chosen}
    if "first_name" in matches and "last_name" in matches:
        matches.pop("name", None)
    return {field: matches[field] for field in FIELDS if field in matches}


def missing_fields(columns: Mapping[str, int]) -> list[str]:
    """Lists the missing fields without which no row can be read."""
    missing = []
    if "first_name" not in columns and "name" not in columns:
        missing.append("first_name" if "last_name" in columns else "name")
    if "phone" not in columns:
        missing.append("phone")
    if "starts_at" not in columns and ("time" in columns or "appointment" in columns):
        missing.append("starts_at")
    if any(field in columns for field in CAREGIVER_FIELDS):
        missing += [field for field in _CAREGIVER_NEEDS if field not in columns]
    return missing


def _is_the_first_name(header: list[str], columns: Mapping[str, int]) -> bool:
    """Says whether the preferred name must serve as the first name."""
    if "first_name" in columns or "preferred_name" not in columns:
        return False
    # An id that was made from "Preferred name" must stay as it is. No "Nickname" ever made one.
    makes_ids = recognise(header[columns["preferred_name"]]) == ("preferred_name", 0)
    return "name" not in columns or (makes_ids and "patient" not in columns)


def _chosen_columns(labels: list[str], chosen: Chosen) -> dict[str, int]:
    keys = [column_key(label) for label in labels]
    matches = {}
    for field, label in chosen.items():
        if field not in FIELDS:
            raise Refused(f'There is no field "{field}". The fields are: {", ".join(FIELDS)}.')
        if not label:
            continue
        if column_key(label) not in keys:
            raise Refused(f'The file has no column "{label}". It has: {", ".join(labels)}.')
        matches[field] = labels.index(label) if label in labels else keys.index(column_key(label))
    return matches


def _by_content(field: str, values: list[str]) -> str:
    """Settles the names that mean different things in different systems."""

    def mostly(test: Callable[[str], object]) -> bool:
        return sum(bool(test(value)) for value in values) * 2 > len(values)

    if field == "patient or name":
        return "name" if mostly(re.compile(r"[^\W\d_]{2}[ ,]+[^\W\d_]").search) else "patient"
    if field == "time" and mostly(looks_like_date):
        return "date and time"
    if field == "setting" and values and not mostly(is_a_setting):
        return "other"  # in radiology, a modality is CT or MRI
    if field == "sms":
        if mostly(re.compile(r"\d{4}").search):
            return "phone"
        return "consent" if values and mostly(lambda value: len(value) < 10) else "message"
    if field == "visit":
        if mostly(looks_like_date) and not mostly(str.isdigit):
            return "starts_at"
        if mostly(_CLOCK.search):
            return "time"
        return "appointment" if mostly(re.compile(r"^\S*\d\S*$").search) else "type"
    return field
