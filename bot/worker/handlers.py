"""What runs for each kind of job, and the chores that run by the clock."""

from collections.abc import Callable
from datetime import timedelta
from typing import NamedTuple

from bot.access.password_links import mail_reset
from bot.access.users import list_users
from bot.alerts.alert_status import record_acknowledgements
from bot.alerts.escalation import announce_alert
from bot.alerts.event_webhook import post_event
from bot.alerts.notice_sender import mail_staff, text_staff
from bot.alerts.result_reports import report_survey
from bot.alerts.unread_notices import Recipient, send_unread_notice, tell_of_unread
from bot.base.settings import Settings
from bot.clinic.booking import plan_visit
from bot.clinic.merging import finish_merging
from bot.clinic.uploads import discard_upload
from bot.context import Clinic
from bot.digest.schedule import send_digest, start_digest
from bot.ehr.job_handlers import pull_visits, push_result, schedule_pull
from bot.planning.campaign_surveys import note_survey
from bot.planning.campaign_sweeps import sweep_campaign
from bot.planning.planner import follow_agenda, plan_changed_patient, plan_line, plan_new_patient
from bot.planning.sender import start_text
from bot.records import jobs
from bot.rosters.uploads.stages import work_on_roster
from bot.rosters.uploads.steps import forget_roster
from bot.store.jobs import JobKind
from bot.texting.event_handlers import close_surveys
from bot.texting.outbox import send_reply, send_urgent
from bot.texting.patient_news import record_news
from bot.texting.unconfirmed_texts import check_sent
from bot.texting.urgent_alerts import page_again
from bot.texting.visit_replies import record_visit_replies
from bot.upkeep.erasure import finish_erasing
from bot.upkeep.retention import clear_old, start_clearing


def _tell_of_unread(clinic: Clinic, task_id: str) -> None:
    """Names those who see to the inbox, since `bot.alerts` knows nothing of users."""
    users = (u for u in list_users(clinic) if u.role != "clinician" and not u.disabled)
    tell_of_unread(clinic, task_id, [Recipient(u.name, "email", u.email) for u in users])


# A handler gets the reference of the record that the job is about. It must check that the work
# is still wanted, and be safe to run twice. If it raises, it is tried again and then parked.
HANDLERS: dict[JobKind, Callable[[Clinic, str], None]] = {
    jobs.SEND_URGENT: send_urgent,
    jobs.SEND_REPLY: send_reply,
    jobs.SEND_STAFF_TEXT: start_text,
    jobs.SEND_REMINDER: start_text,
    jobs.START_TEXT: start_text,
    jobs.CLOSE_SURVEYS: close_surveys,
    jobs.CHECK_SENT: check_sent,
    jobs.RECORD_VISIT_REPLIES: record_visit_replies,
    jobs.RECORD_NEWS: record_news,
    jobs.RECORD_ACKNOWLEDGEMENTS: record_acknowledgements,
    jobs.REPORT_SURVEY: report_survey,
    jobs.ANNOUNCE_ALERT: announce_alert,
    jobs.PAGE_AGAIN: page_again,
    jobs.TELL_OF_UNREAD: _tell_of_unread,
    jobs.SEND_UNREAD_NOTICE: send_unread_notice,
    jobs.START_DIGEST: start_digest,
    jobs.SEND_DIGEST: send_digest,
    jobs.TEXT_STAFF: text_staff,
    jobs.SEND_MAIL: mail_staff,
    jobs.SEND_URGENT_MAIL: mail_staff,
    jobs.POST_EVENT: post_event,
    jobs.FOLLOW_PATIENT: plan_changed_patient,
    jobs.MERGE_PATIENT: finish_merging,
    jobs.ERASE_PATIENT: finish_erasing,
    jobs.CLEAR_OLD: clear_old,
    jobs.MAIL_RESET: mail_reset,
    jobs.PLAN_LINE: plan_line,
    jobs.REVIEW_LINE: plan_line,
    jobs.NOTE_SURVEY: note_survey,
    jobs.PLAN_PATIENT: plan_new_patient,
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
