"""How the exchange with the EHR stands, for staff."""

from collections.abc import Callable, Iterable
from datetime import datetime
from typing import ClassVar

from pydantic import BaseModel, Field

from bot.context import Clinic
from bot.records.surveys import Survey
from bot.store.records import Listing, Record, stamp
from bot.store.transaction import Transaction

MOST_LISTED = 200


class Skipped(BaseModel):
    record: str = Field(description="Where it is in the EHR, such as Patient/12.")
    reason: str


class Pull(BaseModel):
    """What one pull read, whether or not it was news."""

    at: datetime
    visits: int = 0
    patients: int = 0
    cancelled: int = 0
    skipped_count: int = 0
    skipped: list[Skipped] = Field(default_factory=list, description=f"The first {MOST_LISTED}.")


class Failure(BaseModel):
    at: datetime
    reason: str


class Pulls(Record):
    KIND: ClassVar[str] = "ehr-pulls"

    id: str = "ehr"
    last: Pull | None = None
    failure: Failure | None = None
    running_since: datetime | None = None

    def listings(self) -> Iterable[Listing]:
        return ()


class Filing(Record):
    """A result on its way to the EHR, under its survey's id. Deleted once all of it is there."""

    KIND: ClassVar[str] = "ehr-filing"
    OWN_ID: ClassVar[bool] = True

    # The address of each resource that the EHR has taken, by our identifier.
    written: dict[str, str] = Field(default_factory=dict)
    failure: Failure | None = None

    def listings(self) -> Iterable[Listing]:
        return (Listing("failed", (), stamp(self.failure.at)),) if self.failure else ()


class Unfiled(Failure):
    survey: str


class EhrStatus(BaseModel):
    connected: bool = Field(description="Whether FHIR_URL is set.")
    last_pull: Pull | None = Field(description="The last that ran to its end.")
    last_push: datetime | None
    last_error: Failure | None = Field(description="Null once what failed has worked.")
    unfiled_count: int
    unfiled: list[Unfiled] = Field(description=f"Results not in the EHR: the last {MOST_LISTED}.")


LAST_PUSH = "ehr-push"


def ehr_status(clinic: Clinic) -> EhrStatus:
    """Reads only the store, so it is quick while the EHR is down."""
    store = clinic.store
    pulls = store.get(Pulls, "ehr") or Pulls()
    filings = store.page(Filing, "failed", descending=True, limit=MOST_LISTED).items
    surveys = store.get_many(Survey, [filing.id for filing in filings])
    unfiled = [
        Unfiled(survey=filing.id, at=filing.failure.at, reason=filing.failure.reason)
        for filing in filings
        if filing.failure and filing.id in surveys
    ]
    return EhrStatus(
        connected=bool(clinic.settings.fhir_url),
        last_pull=pulls.last,
        last_push=store.meters.last_beat(LAST_PUSH),
        last_error=pulls.failure
        or next((Failure(at=u.at, reason=u.reason) for u in unfiled), None),
        unfiled_count=store.count(Filing, "failed") - (len(filings) - len(unfiled)),
        unfiled=unfiled,
    )


def change_pulls(clinic: Clinic, edit: Callable[[Pulls, Transaction], object]) -> None:
    def work(transaction: Transaction) -> None:
        pulls = transaction.get(Pulls, "ehr") or Pulls()
        edit(pulls, transaction)
        transaction.put(pulls)

    clinic.store.change(work)
