"""Campaigns: what each would send, how it is doing, and starting, stopping or copying it."""

from datetime import timedelta

from flask import Response, request

from bot.clinic.campaign_changes import copy_campaign, set_campaign_status
from bot.clinic.campaign_previews import preview_campaign
from bot.clinic.questionnaires.simulator import sample_patient
from bot.console.forms import Form
from bot.console.outreach.campaign_words import campaign_facts, timing_words
from bot.console.outreach.options import chosen_language, languages_of
from bot.console.outreach.simulator import simulator
from bot.console.pages import COORDINATORS, ROWS_ON_A_PAGE, found, go_to, page, paged
from bot.console.rendering import render
from bot.console.visitor import audit, flash
from bot.console.wording import local
from bot.http.current_clinic import current_clinic
from bot.planning.costs import cost_of, survey_segments, survey_texts, visit_reminder
from bot.planning.funnels import DropOut, funnel_of
from bot.records.campaigns import Campaign
from bot.records.patients import Patient
from bot.store.records import new_id
from flows.conversation import IDENTITY
from flows.segments import count_segments

_STATUSES = ("active", "draft", "paused", "ended")


@page("/campaigns", COORDINATORS)
def campaigns() -> Response:
    clinic, listed = current_clinic(), paged(Campaign)
    ordered = sorted(listed.items, key=lambda c: (_STATUSES.index(c.status), c.name.casefold()))
    rows = [(one, timing_words(one), funnel_of(clinic, one)) for one in ordered]
    return render("outreach/campaigns.html", page=listed, rows=rows)


@page("/campaigns/<ref>", COORDINATORS)
def show_campaign(ref: str) -> Response:
    clinic, campaign = current_clinic(), found(Campaign, ref)
    funnel = funnel_of(clinic, campaign)
    segments = survey_segments(survey_texts(clinic, campaign, sample_patient("en")))
    return render(
        "outreach/campaign_overview.html",
        campaign=campaign,
        facts=campaign_facts(campaign),
        funnel=funnel,
        drop_outs=_in_order_of_asking(campaign, funnel.drop_outs),
        survey_cost=cost_of(clinic, segments),
    )


@page("/campaigns/<ref>/texts", COORDINATORS)
def campaign_texts(ref: str) -> Response:
    clinic, campaign = current_clinic(), found(Campaign, ref)
    languages = languages_of(campaign.questionnaires)
    patient = sample_patient(chosen_language(languages))
    texts, reminder = survey_texts(clinic, campaign, patient), None
    if campaign.kind == "previsit" and campaign.reminder_before:
        visit_at = local(clinic.now() + timedelta(weeks=1)).replace(hour=9, minute=30)
        reminder = visit_reminder(clinic, patient, None, visit_at)
    return render(
        "outreach/campaign_texts.html",
        campaign=campaign,
        languages=languages,
        patient=patient,
        texts=texts,
        reminder=reminder,
        segments=survey_segments(texts),
        count_segments=count_segments,
    )


@page("/campaigns/<ref>/try", COORDINATORS, "GET POST")
def try_campaign(ref: str) -> Response:
    campaign = found(Campaign, ref)
    played = simulator(campaign.questionnaires, campaign.medicine)
    return render("outreach/campaign_try.html", campaign=campaign, **played)


@page("/campaigns/<ref>/preview", COORDINATORS)
def campaign_preview(ref: str) -> Response:
    clinic, campaign = current_clinic(), found(Campaign, ref)
    if campaign.status == "ended":
        return go_to("show_campaign", ref=ref)
    preview = preview_campaign(
        clinic, campaign, campaign.id, cursor=request.args.get("cursor"), limit=ROWS_ON_A_PAGE
    )
    if preview.items:
        audit("Saw the preview of a campaign", [row.patient for row in preview.items])
    return render(
        "outreach/campaign_preview.html",
        campaign=campaign,
        preview=preview,
        patient_ref=lambda patient_id: clinic.store.ref(Patient, patient_id),
    )


@page("/campaigns/<ref>/start", COORDINATORS, "POST")
def start_campaign(ref: str) -> Response:
    campaign = set_campaign_status(current_clinic(), found(Campaign, ref).id, "active")
    audit(f"Started the campaign {campaign.name}")
    flash("Started. Each text goes when its time comes, within sending hours.")
    return go_to("show_campaign", ref=ref)


@page("/campaigns/<ref>/pause", COORDINATORS, "POST")
def pause_campaign(ref: str) -> Response:
    campaign = set_campaign_status(current_clinic(), found(Campaign, ref).id, "paused")
    audit(f"Paused the campaign {campaign.name}")
    flash("Paused. Nobody new is invited. Those who were invited can still finish.")
    return go_to("show_campaign", ref=ref)


@page("/campaigns/<ref>/end", COORDINATORS, "GET POST")
def end_campaign(ref: str) -> Response:
    clinic, campaign = current_clinic(), found(Campaign, ref)
    if campaign.status == "ended":
        return go_to("show_campaign", ref=ref)
    form = Form()
    if not form.submitted:
        under_way = funnel_of(clinic, campaign).under_way
        return render(
            "outreach/campaign_end.html", form=form, campaign=campaign, under_way=under_way
        )
    set_campaign_status(clinic, campaign.id, "ended")
    audit(f"Ended the campaign {campaign.name}")
    flash("Ended. No more invitations, nudges or reminders go out.")
    return go_to("show_campaign", ref=ref)


@page("/campaigns/<ref>/copy", COORDINATORS, "POST")
def make_campaign_copy(ref: str) -> Response:
    clinic = current_clinic()
    copy = copy_campaign(clinic, found(Campaign, ref).id, new_id())
    audit(f"Added the campaign {copy.name}")
    flash("This is the copy. It is a draft.")
    return go_to("edit_campaign", ref=clinic.store.ref_of(copy))


def _in_order_of_asking(campaign: Campaign, drop_outs: list[DropOut]) -> list[tuple[str, int]]:
    """A question that the campaign no longer asks comes last, under its id."""
    questions = {IDENTITY: "The invitation, before any question"}
    for name in campaign.questionnaires:
        asked = current_clinic().library.find(name.partition(":")[0])
        for item in asked.items:
            words = asked.wording("en").items[item.id]
            text = words.text_without_medicine or words.text
            questions[f"{asked.id}.{item.id}"] = text.replace("{medicine}", "(their medicine)")
    left = {drop_out.place: drop_out.surveys for drop_out in drop_outs}
    places = [place for place in dict.fromkeys([*questions, *left]) if place in left]
    return [(questions.get(place, place), left[place]) for place in places]
