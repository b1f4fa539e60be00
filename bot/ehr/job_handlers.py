"""The EHR's jobs. What they need loads only when one runs, so never without FHIR_URL."""

import logging
from datetime import timedelta

from bot.context import Clinic
from bot.ehr import EhrError
from bot.ehr.status import Pulls, change_pulls
from bot.records import jobs
from bot.store.transaction import Transaction

# After this, a pull that never reported its end no longer holds up the next.
_LONGEST_PULL = timedelta(hours=1)

log = logging.getLogger(__name__)


def schedule_pull(clinic: Clinic) -> None:
    def schedule(pulls: Pulls, transaction: Transaction) -> None:
        if not pulls.running_since or clinic.now() - pulls.running_since > _LONGEST_PULL:
            transaction.schedule(jobs.PULL_EHR, pulls, clinic.now())

    change_pulls(clinic, schedule)


def pull_visits(clinic: Clinic, _pulls_ref: str) -> None:
    if clinic.settings.fhir_url:
        from bot.ehr.visit_pull import pull

        try:
            pull(clinic)
        except EhrError as error:
            # The status shows why, and the next period tries again.
            log.warning("pull from the EHR failed", extra={"status": error.status})


def push_result(clinic: Clinic, survey_ref: str) -> None:
    if clinic.settings.fhir_url:
        from bot.ehr.result_push import push

        push(clinic, survey_ref)
