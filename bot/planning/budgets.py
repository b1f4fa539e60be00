"""A campaign's budget. A survey's segments are set aside whole, so none is cut off midway."""

from collections import Counter
from collections.abc import Iterable
from typing import ClassVar

from bot.context import Clinic
from bot.records.campaigns import Campaign
from bot.records.surveys import campaign_tally
from bot.records.tasks import Task
from bot.store.records import Listing, Record, new_id
from bot.store.transaction import Transaction


class Reserve(Record):
    """All that a campaign has ever set aside. Its id is the campaign's."""

    KIND: ClassVar[str] = "reserve"

    segments: int = 0

    def listings(self) -> Iterable[Listing]:
        return ()


def budget_left(clinic: Clinic, campaign: Campaign) -> int | None:
    """None if it has no limit."""
    if campaign.budget is None:
        return None
    reserve = clinic.store.get(Reserve, campaign.id) or Reserve(id=campaign.id)
    tally = clinic.store.tally(campaign_tally(campaign.id))
    return max(0, campaign.budget - _committed(reserve, tally))


def set_aside(clinic: Clinic, campaign: Campaign, key: str, segments: int) -> bool:
    """Once for each `key`. False if they do not fit: the campaign then stops and staff are told."""
    store = clinic.store
    ref, tally = store.ref(Reserve, campaign.id), store.tally(campaign_tally(campaign.id))

    def work(transaction: Transaction) -> bool:
        opened = transaction.open(Reserve, ref, linked=Reserve, idempotency_key=key)
        if opened.remembered:
            return True
        reserve = opened.record or Reserve(id=campaign.id)
        committed = _committed(reserve, tally) + segments
        if campaign.budget is not None and committed > campaign.budget:
            return False
        reserve.segments = committed + tally["segments_unused"]
        transaction.put(reserve)
        transaction.remember(reserve, key, "1")
        return True

    if store.change(work):
        return True
    store.change(lambda transaction: _run_out(clinic, transaction, campaign))
    store.expire_caches()
    return False


def spent_segments(tally: Counter[str]) -> int:
    return tally["segments_out"] + tally["segments_in"]


def _committed(reserve: Reserve, tally: Counter[str]) -> int:
    """Slips and nudges can make a campaign spend more than it set aside."""
    return max(reserve.segments - tally["segments_unused"], spent_segments(tally))


def _run_out(clinic: Clinic, transaction: Transaction, seen: Campaign) -> None:
    campaign = transaction.get(Campaign, seen.id)
    if campaign is None or campaign.out_of_budget or campaign.budget != seen.budget:
        return
    campaign.out_of_budget = True
    transaction.put(campaign)
    advice = (
        f'The campaign "{campaign.name}" has used its budget of {campaign.budget:,} segments, '
        "and sends no new surveys or reminders. Raise the budget to go on."
    )
    task_id = new_id(transaction.ref_of(campaign))
    transaction.add(Task(id=task_id, kind="budget", advice=advice, raised_at=clinic.now()))
