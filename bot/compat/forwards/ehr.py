"""The released way to have a result filed in the EHR."""

from bot.context import Clinic
from bot.records import jobs
from bot.records.surveys import Survey
from bot.store.transaction import Transaction


def schedule_push(clinic: Clinic, transaction: Transaction, survey: Survey) -> None:
    """Schedules the filing of a survey, if there is an EHR and the survey has results."""
    if clinic.settings.fhir_url and survey.results:
        transaction.schedule(jobs.PUSH_RESULT, survey, clinic.now())
