"""Plans everyone again after a campaign has changed, in batches that let other jobs between."""

from collections.abc import Iterable
from typing import ClassVar

from bot.context import Clinic
from bot.planning.audiences import audience_page
from bot.planning.planner import plan_patient
from bot.records import jobs
from bot.records.campaigns import Campaign
from bot.store.records import Listing, Record, new_id
from bot.store.transaction import Transaction

BATCH = 100


class Sweep(Record):
    """How far it has come. Its id is the campaign's reference, so both commit together."""

    KIND: ClassVar[str] = "sweep"
    OWN_ID: ClassVar[bool] = True

    # New with each change to the campaign, which starts the sweep over.
    run: str
    cursor: str | None = None

    def listings(self) -> Iterable[Listing]:
        return ()


def start_sweep(clinic: Clinic, transaction: Transaction, campaign: Campaign) -> None:
    sweep = Sweep(id=transaction.ref_of(campaign), run=new_id())
    transaction.put(sweep)
    transaction.schedule(jobs.SWEEP_CAMPAIGN, sweep, clinic.now())


def sweep_campaign(clinic: Clinic, campaign_ref: str) -> None:
    store = clinic.store
    sweep, campaign = store.at(Sweep, campaign_ref), store.at(Campaign, campaign_ref)
    if sweep is None or campaign is None:
        return
    if sweep.cursor is None:
        # This job can start before the process that saved the campaign has announced it.
        store.expire_caches()
    page = audience_page(clinic, campaign, sweep.cursor, BATCH)
    for patient_id in dict.fromkeys(patient_id for patient_id, _ in page.members):
        plan_patient(clinic, patient_id)

    def go_on(transaction: Transaction) -> None:
        stored = transaction.at(Sweep, campaign_ref)
        if stored is None or stored != sweep:
            return
        if page.next:
            stored.cursor = page.next
            transaction.put(stored)
            transaction.schedule(jobs.SWEEP_CAMPAIGN, stored, clinic.now())
        else:
            transaction.delete(stored)

    store.change(go_on)
