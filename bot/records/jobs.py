"""Every kind of future work. `bot.worker.handlers` says what runs for each.

Names and lanes are stored with waiting jobs, so they never change.
"""

from bot.store.jobs import JobKind

URGENT = "urgent"
REPLIES = "replies"
STAFF_TEXTS = "staff-texts"
REMINDERS = "reminders"
TEXTS = "texts"
# Paced by PREVISIT_SEND_RATE, and held while sending is halted. Each waits for those before it.
PACED = (STAFF_TEXTS, REMINDERS, TEXTS)
CLINIC = "clinic"
PLANNING = "planning"
# Planning for one phone. It never waits for an import to be planned.
AGENDAS = "agendas"
BULK = "bulk"
TWILIO = "twilio"
MAIL = "mail"
# Neither behind a pile of summaries, nor holding up urgent texts.
URGENT_MAIL = "urgent-mail"
WEBHOOKS = "webhooks"
EHR = "ehr"

# Threads in each worker process.
LANES = {
    URGENT: 4,
    REPLIES: 2,
    STAFF_TEXTS: 2,
    REMINDERS: 4,
    TEXTS: 4,
    CLINIC: 2,
    PLANNING: 1,
    AGENDAS: 1,
    BULK: 1,
    TWILIO: 2,
    MAIL: 2,
    URGENT_MAIL: 2,
    WEBHOOKS: 1,
    EHR: 2,
}

# The meter by which workers show that they are alive.
HEARTBEAT = "worker"

# About a line.
SEND_URGENT = JobKind("send-urgent", URGENT, "Send an urgent text")
SEND_REPLY = JobKind("send-reply", REPLIES, "Answer a patient's text")
SEND_STAFF_TEXT = JobKind("send-staff-text", STAFF_TEXTS, "Send a staff text or a late answer")
SEND_REMINDER = JobKind("send-reminder", REMINDERS, "Send a reminder")
START_TEXT = JobKind("start-text", TEXTS, "Send an invitation or nudge")
CLOSE_SURVEYS = JobKind("close-surveys", CLINIC, "Close a survey whose time is up")
CHECK_SENT = JobKind("check-sent", TWILIO, "Ask Twilio whether a text went out")
RECORD_ACKNOWLEDGEMENTS = JobKind("record-acknowledgements", URGENT, "Record a clinician's reply")
RECORD_VISIT_REPLIES = JobKind("record-visit-replies", CLINIC, "Record a reply to a reminder")
RECORD_NEWS = JobKind("record-news", CLINIC, "Record a death or opt-out that a text reported")
PLAN_LINE = JobKind("plan-line", AGENDAS, "Plan the texts for a phone")
REVIEW_LINE = JobKind("review-line", CLINIC, "Look again at what is planned for a phone")

# About a patient.
PLAN_PATIENT = JobKind("plan-patient", PLANNING, "Plan the texts for a new patient")
FOLLOW_PATIENT = JobKind("follow-patient", CLINIC, "Follow a change to a patient")
MERGE_PATIENT = JobKind("merge-patient", CLINIC, "Finish merging two records")
ERASE_PATIENT = JobKind("erase-patient", CLINIC, "Finish erasing a patient")

# About a patient's agenda. Only stores of format 1 hold these.
FOLLOW_AGENDA = JobKind("follow-agenda", AGENDAS, "Plan a patient's next text")

# About a campaign.
SWEEP_CAMPAIGN = JobKind("sweep-campaign", PLANNING, "Plan the texts for a changed campaign")

# About an appointment.
PLAN_VISIT = JobKind("plan-visit", PLANNING, "Plan the texts for a visit")

# About a survey.
NOTE_SURVEY = JobKind("note-survey", AGENDAS, "Note a survey on its visit or round")
REPORT_SURVEY = JobKind("report-survey", CLINIC, "Report a survey's result")

# About a user of the console.
MAIL_RESET = JobKind("mail-reset", MAIL, "E-mail a link to reset a password")

# About an alert.
ANNOUNCE_ALERT = JobKind("announce-alert", URGENT, "Tell staff about an alert")
PAGE_AGAIN = JobKind("page-again", URGENT, "Raise an alert for further words of danger")

# About a task.
TELL_OF_UNREAD = JobKind("tell-of-unread", CLINIC, "Tell staff that a text waits to be read")

# About a clinician.
START_DIGEST = JobKind("start-digest", CLINIC, "Start a morning digest")

# About a queued notice or an event. Twenty tries take about nine hours.
TEXT_STAFF = JobKind("text-staff", URGENT, "Text a clinician")
SEND_MAIL = JobKind("send-mail", MAIL, "E-mail a clinician", most_tries=20)
SEND_UNREAD_NOTICE = JobKind(
    "send-unread-notice", URGENT_MAIL, "Say how many texts wait to be read", most_tries=20
)
SEND_DIGEST = JobKind("send-digest", MAIL, "E-mail a morning digest", most_tries=20)
SEND_URGENT_MAIL = JobKind("send-urgent-mail", URGENT_MAIL, "E-mail an urgent alert", most_tries=20)
POST_EVENT = JobKind("post-event", WEBHOOKS, "Post an event to the webhook", most_tries=20)

# About the EHR: its record of pulls, and a survey, which is tried for about a day.
PULL_EHR = JobKind("pull-ehr", EHR, "Pull visits from the EHR", most_tries=2)
PUSH_RESULT = JobKind("push-result", EHR, "File a result in the EHR", most_tries=36)

# About the daily round of retention.
CLEAR_OLD = JobKind("clear-old", BULK, "Delete old transcripts and results")

# About an uploaded file.
DISCARD_UPLOAD = JobKind("discard-upload", CLINIC, "Delete an uploaded file")
WORK_ON_ROSTER = JobKind("work-on-roster", BULK, "Check or import a roster", most_tries=3)
FORGET_ROSTER = JobKind("forget-roster", CLINIC, "Delete what is kept of an uploaded roster")
