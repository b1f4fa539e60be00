"""Making and changing a campaign. Its kind is chosen first, so the form has only its fields."""

import re
from datetime import timedelta
from typing import Any

from flask import Response

from bot.base.errors import Invalid, NotFound
from bot.clinic.campaign_changes import save_campaign
from bot.console.forms import Form
from bot.console.outreach.campaign_words import KINDS, UNITS, in_units
from bot.console.outreach.moments import moment_fields, read_moment
from bot.console.outreach.options import (
    chosen_questionnaires,
    clinician_options,
    questionnaire_options,
)
from bot.console.pages import COORDINATORS, found, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit, flash
from bot.http.current_clinic import current_clinic
from bot.planning.costs import cost_of
from bot.records.campaigns import Campaign, CampaignDetails
from bot.store.records import is_ref, new_id

_LENGTHS = ("survey_before", "reminder_before", "every", "cool_down")
_STARTING_POINT: dict[str, Any] = {
    "name": "",
    "status": "draft",
    "questionnaires": [],
    "patients": "all",
    "every": timedelta(weeks=4),
    "rounds": 6,
}


@page("/campaigns/new", COORDINATORS)
def choose_campaign_kind() -> Response:
    return render("outreach/campaign_kinds.html", kinds=KINDS)


@page("/campaigns/new/<kind>", COORDINATORS, "GET POST")
def add_campaign(kind: str) -> Response:
    if kind not in KINDS:
        raise NotFound("There is no such kind of campaign.")
    fields: dict[str, Any] = {**_STARTING_POINT, "id": new_id(), "kind": kind}
    return _build(Campaign.model_construct(**fields), is_new=True)


@page("/campaigns/<ref>/edit", COORDINATORS, "GET POST")
def edit_campaign(ref: str) -> Response:
    campaign = found(Campaign, ref)
    if campaign.status == "ended":
        flash("This campaign has ended, so it cannot be changed. To run it again, copy it.")
        return go_to("show_campaign", ref=ref)
    return _build(campaign, is_new=False)


def _build(campaign: Campaign, *, is_new: bool) -> Response:
    clinic, form = current_clinic(), Form(_as_fields(campaign))
    if form.submitted:
        with form:
            # The page brings a new campaign's id, so that pressing twice makes one.
            campaign_id = form["key"] if is_new and is_ref(form["key"]) else campaign.id
            status = (clinic.store.get(Campaign, campaign_id) or campaign).status
            details = _read(form, campaign).model_copy(update={"status": status})
            saved = save_campaign(clinic, campaign_id, details)
            audit(f"{'Added' if is_new else 'Changed'} the campaign {saved.name}")
            flash("Saved as a draft." if saved.status == "draft" else "Saved.")
            return go_to("show_campaign", ref=clinic.store.ref_of(saved))
    if isinstance(campaign.patients, list):
        audit("Saw the patients of a campaign")
    return render(
        "outreach/campaign_builder.html",
        form=form,
        campaign=campaign,
        is_new=is_new,
        kind=KINDS[campaign.kind],
        questionnaires=questionnaire_options(),
        clinicians=clinician_options(campaign.clinicians),
        cost_of_1000=cost_of(clinic, 1000),
    )


def _as_fields(campaign: Campaign) -> dict[str, object]:
    names, listed = campaign.questionnaires, campaign.patients
    fields: dict[str, object] = {
        **dict(campaign),
        "key": campaign.id,
        "questionnaires": [name for name in names if ":" not in name],
        "parts": [name for name in names if ":" in name],
        "visit_types": "\n".join(campaign.visit_types),
        "whom": "list" if isinstance(listed, list) else "all",
        "patients": "\n".join(listed) if isinstance(listed, list) else "",
        "start": "later" if campaign.starts_at else "now",
    }
    for name in _LENGTHS:
        length = getattr(campaign, name)
        number, unit = (None, "day") if length is None else in_units(length)
        fields |= {name: number, f"{name}_unit": unit}
    if campaign.starts_at:
        fields |= moment_fields(campaign.starts_at, current_clinic().profile.timezone)
    return fields


def _read(form: Form, before: Campaign) -> CampaignDetails:
    fields: dict[str, object] = {
        "name": form["name"],
        "kind": before.kind,
        "questionnaires": chosen_questionnaires(form, before.questionnaires),
        "mode": form["mode"],
        "medicine": form["medicine"] or None,
        "clinicians": form.all("clinicians"),
        "cool_down": _length(form, "cool_down", least=0),
        "budget": form["budget"].replace(",", "") or None,
    }
    if before.kind == "previsit":
        fields["survey_before"] = _length(form, "survey_before")
        wants_reminder = form["reminder_before"] not in ("", "0")
        fields["reminder_before"] = _length(form, "reminder_before") if wants_reminder else None
        fields["visit_types"] = _lines(form["visit_types"])
        return CampaignDetails.model_validate(fields)
    fields["patients"] = "all" if form["whom"] == "all" else _listed_patients(form["patients"])
    fields["local_time"] = form["local_time"] or None
    if form["start"] == "later":
        clinic = current_clinic()
        at = fields["starts_at"] = read_moment(form, clinic.profile.timezone, before.starts_at)
        if at != before.starts_at and at < clinic.now():
            raise Invalid("day", "This day and time have passed.")
    if before.kind == "recurring":
        fields |= {"every": _length(form, "every"), "rounds": form["rounds"]}
    return CampaignDetails.model_validate(fields)


def _length(form: Form, name: str, least: int = 1) -> timedelta:
    unit = UNITS.get(form[f"{name}_unit"])
    if unit is None or not re.fullmatch("[0-9]{1,8}", form[name]) or int(form[name]) < least:
        raise Invalid(name, f"Give a whole number from {least} up.")
    if int(form[name]) > timedelta(days=366) // unit:
        raise Invalid(name, "Give at most a year.")
    return int(form[name]) * unit


def _lines(text: str) -> list[str]:
    return [*filter(None, map(str.strip, text.splitlines()))]


def _listed_patients(text: str) -> list[str]:
    if ids := _lines(re.sub("[,;\t]", "\n", text)):
        return ids
    raise Invalid("patients", "Give at least one patient's id.")
