"""Saves, starts, pauses, ends and copies campaigns, for every entry point."""

from datetime import timedelta

from bot.base.errors import Invalid, NotAllowed, NotFound
from bot.context import Clinic
from bot.planning.campaign_sweeps import start_sweep
from bot.records.campaigns import MOST_LISTED_PATIENTS, Campaign, CampaignDetails, CampaignStatus
from bot.records.patients import Patient
from bot.store import StoreUnavailable
from bot.store.transaction import Transaction
from flows.errors import Refused
from flows.route import sections_for

_DAY = timedelta(days=1)
_LONGEST = timedelta(days=366)
_STOPPED = ("paused", "ended")
_FIELDS_OF_OTHER_KINDS = {
    "previsit": ("patients", "starts_at", "local_time", "every", "rounds"),
    "once": ("visit_types", "every", "rounds"),
    "recurring": ("visit_types",),
}


def save_campaign(clinic: Clinic, campaign_id: str, details: CampaignDetails) -> Campaign:
    """Saves a campaign, or raises `Invalid`, or `NotAllowed` for a change to one that has ended."""
    stored = clinic.store.get(Campaign, campaign_id)
    if stored and stored.status == "ended" and "status" not in details.model_fields_set:
        details = details.model_copy(update={"status": "ended"})
    if stored and details.status in _STOPPED:
        details = _checked_for_stopping(clinic, details, stored)
    else:
        check_campaign(clinic, details, stored)

    def work(transaction: Transaction) -> Campaign:
        before = transaction.get(Campaign, campaign_id)
        campaign = revised(clinic, campaign_id, details, before)
        if campaign != before:
            if before and before.status == "ended":
                raise NotAllowed("This campaign has ended. Copy it to run it again.")
            transaction.put(campaign)
            start_sweep(clinic, transaction, campaign)
        return campaign

    campaign = clinic.store.change(work)
    clinic.store.expire_caches()
    return campaign


def find_campaign(clinic: Clinic, campaign_id: str) -> Campaign:
    if campaign := clinic.store.get(Campaign, campaign_id):
        return campaign
    raise NotFound("There is no such campaign.")


def set_campaign_status(clinic: Clinic, campaign_id: str, status: CampaignStatus) -> Campaign:
    campaign = find_campaign(clinic, campaign_id)
    return save_campaign(clinic, campaign_id, campaign.model_copy(update={"status": status}))


def copy_campaign(clinic: Clinic, campaign_id: str, copy_id: str) -> Campaign:
    """Saves a draft like the campaign, with a budget and a funnel of its own."""
    original = find_campaign(clinic, campaign_id)
    if clinic.store.has(Campaign, copy_id):
        raise NotAllowed("There is a campaign with that id already. Choose another.")
    changes: dict[str, object] = {"name": f"Copy of {original.name}"[:200], "status": "draft"}
    if original.starts_at and original.starts_at < clinic.now():
        changes["starts_at"] = None
    if original.patients == []:
        raise NotAllowed("Everyone whom this campaign listed has been erased. Add a new one.")
    return save_campaign(clinic, copy_id, original.model_copy(update=changes))


def revised(
    clinic: Clinic, campaign_id: str, details: CampaignDetails, before: Campaign | None
) -> Campaign:
    """Returns the campaign as saving these details would leave it."""
    fields = {name: getattr(details, name) for name in CampaignDetails.model_fields}
    if isinstance(details.patients, list):
        fields["patients"] = list(dict.fromkeys(details.patients))
    campaign = before.model_copy(update=fields) if before else Campaign(id=campaign_id, **fields)
    if before and before.budget != campaign.budget:
        campaign.out_of_budget = False
    if campaign.status == "active":
        campaign.started_at = campaign.started_at or clinic.now()
        reach = ("status", "budget", "patients", "clinicians")
        if not before or any(getattr(before, name) != getattr(campaign, name) for name in reach):
            campaign.resumed_at = clinic.now()
    return campaign


def check_campaign(clinic: Clinic, details: CampaignDetails, before: Campaign | None) -> None:
    """Raises `Invalid`, naming the field."""
    try:
        sections_for(details.questionnaires, clinic.library.find)
    except StoreUnavailable:
        raise
    except Refused as refusal:
        raise Invalid("questionnaires", str(refusal)) from None
    for field in _FIELDS_OF_OTHER_KINDS[details.kind]:
        if getattr(details, field) not in (None, []):
            raise Invalid(field, f"A {details.kind} campaign has no use for this. Leave it out.")
    for field in ("survey_before", "reminder_before", "every", "cool_down"):
        length = getattr(details, field)
        if length is not None and length > _LONGEST:
            raise Invalid(field, f"Give at most {_LONGEST.days} days.")
        if length == timedelta(0) and field != "cool_down":
            raise Invalid(field, "Give a length of time above zero, such as 1d.")
    if details.kind == "recurring":
        if details.every is None or details.every % _DAY:
            raise Invalid("every", "Say how often to ask, in whole days or weeks, such as 2w.")
        if details.rounds is None:
            raise Invalid("rounds", "Say how many times to ask.")
    if details.kind != "previsit":
        _check_patients(clinic, details, before)
        starts_at = details.starts_at
        is_new = before is None or before.starts_at != starts_at
        if starts_at and is_new and starts_at < clinic.now() - _DAY:
            raise Invalid("starts_at", "This time has passed. Leave it out to start now.")


def _checked_for_stopping(
    clinic: Clinic, details: CampaignDetails, stored: Campaign
) -> CampaignDetails:
    """Returns the details to save. Nothing that was erased since may keep a campaign running."""
    listed = details.patients
    is_stopping = details.status != stored.status or stored.status == "ended"
    if is_stopping and isinstance(listed, list) and len(listed) <= MOST_LISTED_PATIENTS:
        known = clinic.store.get_many(Patient, listed)
        details = details.model_copy(update={"patients": [p for p in listed if p in known]})
    edited = (n for n in CampaignDetails.model_fields if getattr(details, n) != getattr(stored, n))
    if set(edited) - {"status"}:
        check_campaign(clinic, details, stored)
    return details


def _check_patients(clinic: Clinic, details: CampaignDetails, before: Campaign | None) -> None:
    was_emptied = before is not None and before.patients == details.patients == []
    if was_emptied and details.status != "active":
        return
    if not details.patients and not (details.patients is None and details.clinicians):
        raise Invalid("patients", 'Say whom to ask: a list of patients\' ids, or "all".')
    if not isinstance(details.patients, list):
        return
    if len(details.patients) > MOST_LISTED_PATIENTS:
        raise Invalid("patients", f'List at most {MOST_LISTED_PATIENTS:,}, or choose "all".')
    checked = set(before.patients) if before and isinstance(before.patients, list) else set()
    added = [patient for patient in details.patients if patient not in checked]
    known = clinic.store.get_many(Patient, added)
    if unknown := [patient for patient in added if patient not in known]:
        raise Invalid("patients", f"There is no such patient: {', '.join(unknown[:10])}.")
