"""Staff start, edit, pause and end campaigns."""

from datetime import timedelta

from tests.whole_clinic.actions.choices import (
    a_campaign,
    a_cool_down,
    action,
    among,
    new_id,
    one_of,
    only_if,
    some_clinicians,
    some_patients,
    some_questionnaires,
)
from tests.whole_clinic.checks.rules import require
from tests.whole_clinic.model.records import Campaign
from tests.whole_clinic.model.terms import DAY, HOUR

_MOST_CAMPAIGNS = 3
_ANY_CAMPAIGN = {
    "campaign": new_id("c"),
    "questionnaires": some_questionnaires,
    "clinicians": some_clinicians,
    "cool_days": a_cool_down,
    "status": one_of(*["active"] * 5, "draft"),
}
_ROUNDS = {**_ANY_CAMPAIGN, "patients": some_patients, "in_hours": one_of(0, 0, 3, 14)}


class Campaigns:
    @action(2, **_ANY_CAMPAIGN, survey_days=one_of(1, 2, 3), reminder_hours=one_of(24, 24, 2, None))
    def start_previsit(self, survey_days, reminder_hours, **details):
        reminder = reminder_hours and reminder_hours * HOUR
        self._start(
            "previsit", survey_before=survey_days * DAY, reminder_before=reminder, **details
        )

    @action(1.5, **_ROUNDS)
    def start_once(self, **details):
        self._start("once", **details)

    @action(1.5, **_ROUNDS, every_days=one_of(1, 2, 7), rounds=one_of(2, 4))
    def start_recurring(self, every_days, **details):
        self._start("recurring", every=every_days * DAY, **details)

    @action(2.5, campaign=a_campaign)
    def pause(self, campaign):
        only_if(self.campaign(campaign).active)
        self.campaign(campaign).status = "paused"
        self._save_campaign(campaign)

    @action(8, campaign=a_campaign)
    def resume(self, campaign):
        idle = self.campaign(campaign)
        only_if(not idle.active and idle.patients != [])
        if idle.status == "draft" and not idle.starts_later:
            idle.starts_at = self.model.now
        idle.status, idle.resumed_at = "active", self.model.now
        self._save_campaign(campaign)

    @action(1.5, campaign=a_campaign)
    def end(self, campaign):
        self.campaign(campaign).status = "ended"
        self._save_campaign(campaign)

    @action(1, campaign=among(lambda m: m.campaigns), status=one_of("active", "paused", "draft"))
    def try_to_revive(self, campaign, status):
        ended, path = only_if(self.model.campaigns.get(campaign)), f"campaigns/{campaign}"
        only_if(ended.status == "ended" and ended.patients != [])
        self.call("PUT", path, _campaign_body(ended) | {"status": status}, expect=409)
        require(self.call("GET", path)["status"] == "ended", "an ended campaign stays so")

    @action(5, campaign=a_campaign, questionnaires=some_questionnaires)
    def change_questionnaires(self, campaign, questionnaires):
        edited = self.campaign(campaign)
        only_if(edited.questionnaires != questionnaires and edited.patients != [])
        edited.questionnaires = questionnaires
        self._save_campaign(campaign)

    @action(3, campaign=a_campaign, clinicians=some_clinicians, patients=some_patients)
    def change_audience(self, campaign, clinicians, patients):
        edited = self.campaign(campaign)
        audience = clinicians or [], None if edited.kind == "previsit" else self._known(patients)
        only_if(audience != (edited.clinicians, edited.patients))
        (edited.clinicians, edited.patients), edited.resumed_at = audience, self.model.now
        self._save_campaign(campaign)

    def _known(self, patients):
        return patients and only_if([p for p in patients if p in self.model.patients])

    def _start(self, kind, campaign, clinicians, cool_days, patients=None, in_hours=0, **details):
        campaigns, now = self.model.campaigns, self.model.now
        running = sum(other.status != "ended" for other in campaigns.values())
        only_if(running < _MOST_CAMPAIGNS and campaign not in campaigns)
        campaigns[campaign] = Campaign(
            campaign,
            kind,
            cool_down=cool_days * DAY,
            starts_at=now + in_hours * HOUR,
            resumed_at=now,
            starts_later=bool(in_hours),
            clinicians=clinicians or [],
            patients=self._known(patients),
            **details,
        )
        self._save_campaign(campaign)

    def _save_campaign(self, campaign):
        self.call("PUT", f"campaigns/{campaign}", _campaign_body(self.model.campaigns[campaign]))


def _campaign_body(campaign):
    names = ["kind", "status", "questionnaires", "clinicians", "cool_down"]
    names += {
        "previsit": ["survey_before", "reminder_before"],
        "once": [],
        "recurring": ["every", "rounds"],
    }[campaign.kind]
    body = {"name": campaign.id, **{name: getattr(campaign, name) for name in names}}
    if campaign.kind != "previsit":
        body["patients"] = "all" if campaign.patients is None else campaign.patients
    if campaign.starts_later:
        body["starts_at"] = campaign.starts_at.isoformat()
    return {k: f"{v // HOUR}h" if isinstance(v, timedelta) else v for k, v in body.items()}
