"""Jobs that kept failing."""

from datetime import datetime

from pydantic import BaseModel

from bot.api.operations import Call, Listed, Paging, operation
from bot.base.errors import NotFound
from bot.store.jobs import ParkedJob

_NO_SUCH_JOB = "There is no such parked job."


class ParkedJobView(BaseModel):
    id: str
    purpose: str
    reason: str
    at: datetime


def _view(job: ParkedJob) -> ParkedJobView:
    return ParkedJobView(id=job.id, purpose=job.purpose, reason=job.reason, at=job.at)


@operation("GET", "/parked-jobs")
def list_parked_jobs(call: Call, query: Paging) -> Listed[ParkedJobView]:
    parked = sorted(call.clinic.store.jobs.parked(), key=lambda job: job.id)
    found = [job for job in parked if job.id > (query.cursor or "")]
    items = [_view(job) for job in found[: query.limit]]
    return Listed(items=items, next=items[-1].id if len(found) > query.limit else None)


@operation("GET", "/parked-jobs/<id>")
def get_parked_job(call: Call, id: str) -> ParkedJobView:
    for job in call.clinic.store.jobs.parked():
        if job.id == id:
            return _view(job)
    raise NotFound(_NO_SUCH_JOB)


@operation("POST", "/parked-jobs/<id>/retry", 204)
def retry_parked_job(call: Call, id: str) -> None:
    """Gives the job a fresh set of tries, starting now."""
    if not call.clinic.store.jobs.unpark(id, call.clinic.now()):
        raise NotFound(_NO_SUCH_JOB)
