"""Who saw or changed what. It names patients by id alone, and holds no answer."""

from collections.abc import Iterable
from datetime import UTC, datetime, timedelta
from typing import ClassVar

from pydantic import BaseModel, Field

from bot.context import Clinic
from bot.records.editors import Editor
from bot.store.records import Listing, Record, stamp
from bot.store.transaction import Transaction

COMMAND_LINE = "Command line"
_SAME_ACT = timedelta(minutes=1)


class Act(BaseModel):
    at: datetime
    what: str


class AuditEntry(Record):
    """What one actor did about the same patients in one hour: far smaller than a record an act."""

    KIND: ClassVar[str] = "audit"
    OWN_ID: ClassVar[bool] = True

    actor: str
    patients: list[str] = Field(default_factory=list)
    acts: list[Act]

    def listings(self) -> Iterable[Listing]:
        latest = stamp(self.acts[-1].at)
        yield Listing("all", (), latest)
        yield from (Listing("patient", (patient,), latest) for patient in self.patients)


def editor(clinic: Clinic, actor: str, *, is_admin: bool) -> Editor:
    """A rule that goes down, up and down again within a minute must be listed three times."""
    return Editor(is_admin, lambda what: record_act(clinic, actor, what, always=True))


def record_act(
    clinic: Clinic, actor: str, what: str, patients: Iterable[str] = (), *, always: bool = False
) -> None:
    """`what` is in our own words, such as "Saw the results". A repeat within a minute is one."""
    act, ids = Act(at=clinic.now(), what=what), sorted(set(patients))
    hour = f"{act.at.astimezone(UTC):%Y%m%d%H}"
    # Acts about no patient have little in common, so each keeps its own place in the log.
    entry_id = clinic.store.sealer.digest("audit", "\n".join([hour, actor, *(ids or ["", what])]))

    def work(transaction: Transaction) -> None:
        entry = transaction.get(AuditEntry, entry_id)
        entry = entry or AuditEntry(id=entry_id, actor=actor, patients=ids, acts=[])
        is_repeat = any(done.what == what and act.at - done.at < _SAME_ACT for done in entry.acts)
        if always or not is_repeat:
            entry.acts.append(act)
            transaction.put(entry)

    clinic.store.change(work)
