"""What the kept record takes from one that is merged into it. A no on either always stands."""

from bot.clinic.conflicts import has_refused, replaced_marks
from bot.clinic.number_changes import follow_numbers
from bot.clinic.registration import HAVE_NO_REVIEW, put_patient, tell_of_conflicts
from bot.context import Clinic
from bot.records.contact import line_of
from bot.records.lines import said_no
from bot.records.origins import Origin, mark_of
from bot.records.patients import Caregiver, Patient, PatientDetails
from bot.store.store import Store
from bot.store.transaction import Transaction

_FOLLOWED = (*PatientDetails.model_fields, "opted_out_at")


def marks_of(patient: Patient) -> dict[str, str]:
    return {field: mark_of(getattr(patient, field)) for field in _FOLLOWED}


def take_in(clinic: Clinic, transaction: Transaction, kept: Patient, other: Patient) -> None:
    """Fills the kept record's blanks, and adds the other's numbers, history, no and death."""
    merging = other.origins["merged_into"]
    blanks = [f for f in PatientDetails.model_fields if getattr(other, f) and not getattr(kept, f)]
    stated = ["caregiver", *(field for field in blanks if field not in ("consent", "deceased"))]
    if has_refused(other) or ("consent" in blanks and not has_refused(kept)):
        stated.append("consent")
    barred = other.barred | kept.barred
    details = other.model_copy(update={"caregiver": caregiver_after(kept, other)})
    kept = put_patient(
        clinic, transaction, kept.id, details, merging.source, via="staff", stated=stated
    )
    kept.barred = barred
    if has_refused(other):
        kept.origins["consent"] = merging
    _take_numbers(clinic.store, transaction, kept, other, merging)
    if other.deceased and not kept.deceased:
        kept.deceased, kept.origins["deceased"] = True, other.origins.get("deceased", merging)
    if "death" in other.doubts and not kept.deceased:
        kept.doubt("death", other.doubts["death"])
    earlier = [change for change in other.consent_history if change not in kept.consent_history]
    kept.consent_history = sorted([*kept.consent_history, *earlier], key=lambda change: change.at)
    kept.ehr = kept.ehr or (None if other.closed_in_ehr else other.ehr)
    kept.merged_from = [*kept.merged_from, *other.merged_from, other.id]
    transaction.put(kept)


def caregiver_after(kept: Patient, other: Patient) -> Caregiver | None:
    """Returns the merged record's caregiver. Staff's word against one on either record stands."""
    caregiver = kept.caregiver or other.caregiver
    barring = [record for record in (kept, other) if caregiver and record.bar_on(caregiver)]
    if caregiver is None or not barring:
        return caregiver
    is_on_file = all(r.caregiver and r.caregiver.signs & caregiver.signs for r in barring)
    return caregiver.model_copy(update={"consent": False}) if is_on_file else None


def pass_on(clinic: Clinic, transaction: Transaction, kept_id: str, other: Patient) -> None:
    """Gives the kept record what a feed or program has said under the old id since."""
    for field, mark in marks_of(other).items():
        if mark == other.passed_on.get(field, mark):
            continue
        if origin := other.origins.get(field):
            _pass_field(clinic, transaction, kept_id, other, field, origin)
        elif other.opted_out_at and (kept := transaction.get(Patient, kept_id)):
            kept.opt_out(other.consent_history[-1].source, clinic.now())
            transaction.put(kept)


def _pass_field(
    clinic: Clinic, transaction: Transaction, kept_id: str, other: Patient, field: str, told: Origin
) -> None:
    before, value = transaction.get(Patient, kept_id), getattr(other, field)
    if before is None or getattr(before, field) == value:
        return
    if field == "consent" and value and has_refused(before):
        # The two rows disagree, and the no wins.
        return
    kept = put_patient(
        clinic, transaction, kept_id, other, told.source, via=told.via, stated=[field]
    )
    if getattr(kept, field) != value:
        return
    if told.via not in HAVE_NO_REVIEW:
        # The review saw only the old record.
        tell_of_conflicts(transaction, before, {field: value}, told)
    if field == "deceased":
        return
    # Else the kept record's own row, which has not changed, would put the old value back.
    holds = {"replaced": replaced_marks(before, field), "holds_against": ["api", "roster", "ehr"]}
    kept.origins[field] = kept.origins[field].model_copy(update=holds)


def _take_numbers(
    store: Store, transaction: Transaction, kept: Patient, other: Patient, merging: Origin
) -> None:
    """Treats the other record as having changed its numbers to the kept one's."""
    moved = other.model_copy(
        update={"id": kept.id, "phone": kept.phone, "caregiver": kept.caregiver}, deep=True
    )
    if not said_no(other, line_of(store, other)):
        moved.opted_out_at = None
    follow_numbers(store, transaction, other, moved, merging)
    former = dict.fromkeys([*kept.former_phones, *moved.former_phones])
    kept.former_phones = [phone for phone in former if phone not in kept.present_phones]
    kept.retired = {n: at for n, at in (moved.retired | kept.retired).items() if n in former}
    if moved.opted_out_at is None:
        return
    was_sure = said_no(kept, line_of(store, kept)) and "opt_out" not in kept.doubts
    kept.opted_out_at = merging.at
    if "opt_out" in moved.doubts and not was_sure:
        kept.doubt("opt_out", merging.at)
    else:
        kept.settle("opt_out")
