"""What runs for each kind of job, and the chores that run by the clock."""

from collections.abc import Callable
from datetime import timedelta
from typing import NamedTuple

from bot import jobs
from bot.access.password_links import mail_reset
from bot.alerts.announcing import announce_alert
from bot.alerts.digest import start_digest
from bot.alerts.posting import post_event
from bot.alerts.replies import record_acknowledgements
from bot.alerts.reporting import report_survey
from bot.alerts.sending import mail_staff, text_staff
from bot.clinic.booking import plan_visit
from bot.clinic.planning.carrying_out import follow_agenda, plan_changed_patient, plan_line
from bot.clinic.planning.sweeping import sweep_campaign
from bot.clinic.registering import follow_patient
from bot.clinic.roster_uploads.steps import forget_roster
from bot.clinic.roster_uploads.working import work_on_roster
from bot.clinic.uploads import discard_upload
from bot.context import Clinic
from bot.ehr.scheduling import pull_visits, push_result, schedule_pull
from bot.settings import Settings
from bot.store.jobs import JobKind
from bot.texting.checking import check_sent
from bot.texting.consequences import close_surveys
from bot.texting.outbox import send_reply, send_urgent
from bot.texting.starting import start_text
from bot.texting.visit_replies import record_visit_replies
from bot.upkeep.erasing import finish_erasing
from bot.upkeep.retention import clear_old, start_clearing

# A handler gets the reference of the record that the job is about. It must check that the work
# is still wanted, and be safe to run twice. If it raises, it is tried again and then parked.
HANDLERS: dict[JobKind, Callable[[Clinic, str], None]] = {
    jobs.SEND_URGENT: send_urgent,
    jobs.SEND_REPLY: send_reply,
    jobs.START_TEXT: start_text,
    jobs.CLOSE_SURVEYS: close_surveys,
    jobs.CHECK_SENT: check_sent,
    jobs.RECORD_VISIT_REPLIES: record_visit_replies,
    jobs.RECORD_ACKNOWLEDGEMENTS: record_acknowledgements,
    jobs.REPORT_SURVEY: report_survey,
    jobs.ANNOUNCE_ALERT: announce_alert,
    jobs.START_DIGEST: start_digest,
    jobs.TEXT_STAFF: text_staff,
    jobs.SEND_MAIL: mail_staff,
    jobs.SEND_URGENT_MAIL: mail_staff,
    jobs.POST_EVENT: post_event,
    jobs.FOLLOW_PATIENT: follow_patient,
    jobs.ERASE_PATIENT: finish_erasing,
    jobs.CLEAR_OLD: clear_old,
    jobs.MAIL_RESET: mail_reset,
    jobs.PLAN_LINE: plan_line,
    jobs.PLAN_PATIENT: plan_changed_patient,
    jobs.PLAN_VISIT: plan_visit,
    jobs.FOLLOW_AGENDA: follow_agenda,
    jobs.SWEEP_CAMPAIGN: sweep_campaign,
    jobs.DISCARD_UPLOAD: discard_upload,
    jobs.WORK_ON_ROSTER: work_on_roster,
    jobs.FORGET_ROSTER: forget_roster,
    jobs.PULL_EHR: pull_visits,
    jobs.PUSH_RESULT: push_result,
}


class Chore(NamedTuple):
    """Run by one worker in each period, and safe to run twice."""

    name: str
    every: timedelta
    run: Callable[[Clinic], None]
    # Also whenever a worker starts, so that a corrected setting shows at once.
    at_start: bool = False


def chores(settings: Settings) -> list[Chore]:
    every: list[Chore] = []
    if settings.keep_transcripts_for or settings.keep_results_for:
        every.append(Chore("retention", timedelta(days=1), start_clearing, at_start=True))
    if settings.fhir_url:
        every.append(Chore("ehr-pull", settings.fhir_pull_every, schedule_pull, at_start=True))
    return every
