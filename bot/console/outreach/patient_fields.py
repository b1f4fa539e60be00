"""A patient's details as the fields of a form, and back."""

from collections.abc import Sequence

from pydantic import BaseModel

from bot.console.forms import Form
from bot.console.wording import phone
from bot.records.fields import Name, Phone
from bot.records.patients import Caregiver, Patient, PatientDetails, name_words
from flows.medicines import Medicine

_PLAIN = ("first_name", "last_name", "preferred_name", "birth_date", "language", "timezone")
_WHO = ("caregiver_name", "caregiver_phone")
_CAREGIVER = (*_WHO, "caregiver_relationship", "caregiver_consent")
FIELDS = (*_PLAIN, "clinician", "phone", "consent", "medications", *_CAREGIVER)


class _CaregiverFields(BaseModel):
    caregiver_name: Name
    caregiver_phone: Phone
    caregiver_relationship: Name | None = None


def form_for(patient: Patient | None) -> Form:
    """Each field has a hidden `was_` twin, by which a save tells what the user changed."""
    shown = _as_text(patient)
    return Form(shown | {f"was_{name}": text for name, text in shown.items()})


def read_details(form: Form, before: Patient | None) -> PatientDetails | None:
    """Returns the details, with `deceased` unset, or None and the faults in `form.errors`."""
    texts = _typed_over_stored(form, before)
    caregiver = None if form["remove_caregiver"] else _caregiver(form, texts, before)
    if texts["consent"] not in ("yes", "no"):
        form.errors["consent"] = "Say whether they agreed."
    with form:
        details = PatientDetails.model_validate(
            {name: texts[name] for name in (*_PLAIN, "clinician") if texts[name]}
            | {
                "last_name": texts["last_name"],
                "preferred_name": texts["preferred_name"] or None,
                "phone": texts["phone"] or None,
                "consent": texts["consent"] == "yes",
                "caregiver": caregiver,
                "medications": _medicines(texts["medications"], before),
            }
        )
        return None if form.errors else details
    return None


def _as_text(patient: Patient | None) -> dict[str, str]:
    texts = dict.fromkeys(FIELDS, "")
    if patient:
        texts |= {name: str(getattr(patient, name) or "") for name in (*_PLAIN, "clinician")}
        texts["phone"] = phone(patient.phone) if patient.phone else ""
        texts["consent"] = "yes" if patient.consent else "no"
        texts["medications"] = _as_lines(patient.medications)
    if caregiver := patient and patient.caregiver:
        texts["caregiver_name"], texts["caregiver_phone"] = caregiver.name, phone(caregiver.phone)
        texts["caregiver_relationship"] = caregiver.relationship or ""
        texts["caregiver_consent"] = "yes" if caregiver.consent else "no"
    return texts


def _typed_over_stored(form: Form, before: Patient | None) -> dict[str, str]:
    """A field that the user left alone takes what is stored now, which an import may have set."""
    stored = _as_text(before)
    changed = {name for name in FIELDS if form[name] != form[f"was_{name}"]}
    if changed & {*_CAREGIVER} and any(stored[name] != form[f"was_{name}"] for name in _WHO):
        # Two people's details must not be mixed.
        changed |= {*_CAREGIVER}
    return stored | {name: form[name] for name in changed}


def _caregiver(form: Form, texts: dict[str, str], before: Patient | None) -> Caregiver | None:
    consent = texts["caregiver_consent"]
    filled = {name: texts[name] for name in _CaregiverFields.model_fields if texts[name]}
    # A radio button cannot be cleared, so only a new yes counts as a start.
    if not filled and (consent != "yes" or (before and before.caregiver)):
        return None
    for name, what in zip(_WHO, ("name", "mobile phone"), strict=True):
        if name not in filled:
            form.errors[name] = f"Give the caregiver's {what}, or leave out the caregiver."
    if consent not in ("yes", "no"):
        form.errors["caregiver_consent"] = "Say whether the caregiver agreed."
    with form:
        read = _CaregiverFields.model_validate(filled)
        caregiver = Caregiver(
            name=read.caregiver_name,
            phone=read.caregiver_phone,
            relationship=read.caregiver_relationship,
            consent=consent == "yes",
        )
        was, now = name_words(form["was_caregiver_name"]), name_words(caregiver.name)
        has_moved = form["was_caregiver_phone"] != texts["caregiver_phone"]
        is_another = was != now if has_moved else was[:1] != now[:1]
        if is_another and consent == form["was_caregiver_consent"] == "yes" and not form["asked"]:
            form.errors["asked"] = "The yes was the last caregiver's. Tick this, or choose No."
        return caregiver
    return None


def _as_lines(medicines: Sequence[Medicine]) -> str:
    return "\n".join(f"{one.name}{' as needed' * one.as_needed}" for one in medicines)


def _medicines(typed: str, before: Patient | None) -> list[Medicine]:
    """A line that was left alone stays exactly as it was stored."""
    from bot.rosters.medication_lists import read_medications

    known = {_as_lines([one]): (one,) for one in (before.medications if before else ())}
    lines = filter(None, map(str.strip, typed.splitlines()))
    return [medicine for line in lines for medicine in known.get(line) or read_medications(line)]
