"""Every kind of future work. `bot.worker.handlers` says what runs for each.

Names and lanes are stored with waiting jobs, so they never change.
"""

from bot.store.jobs import JobKind

URGENT = "urgent"
REPLIES = "replies"
# Paced by PREVISIT_SEND_RATE, and held while sending is halted.
TEXTS = "texts"
CLINIC = "clinic"
PLANNING = "planning"
# Planned texts that have fallen due. They never wait for an import to be planned.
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
START_TEXT = JobKind("start-text", TEXTS, "Send an invitation, nudge or reminder")
CLOSE_SURVEYS = JobKind("close-surveys", CLINIC, "Close a survey whose time is up")
CHECK_SENT = JobKind("check-sent", TWILIO, "Ask Twilio whether a text went out")
RECORD_ACKNOWLEDGEMENTS = JobKind("record-acknowledgements", URGENT, "Record a clinician's reply")
RECORD_VISIT_REPLIES = JobKind("record-visit-replies", CLINIC, "Record a reply to a reminder")
PLAN_LINE = JobKind("plan-line", AGENDAS, "Plan the texts for a patient who opted in again")

# About a patient.
PLAN_PATIENT = JobKind("plan-patient", PLANNING, "Plan the texts for a new or changed patient")
FOLLOW_PATIENT = JobKind("follow-patient", CLINIC, "Follow a change of phone or consent")
ERASE_PATIENT = JobKind("erase-patient", CLINIC, "Finish erasing a patient")

# About a patient's agenda.
FOLLOW_AGENDA = JobKind("follow-agenda", AGENDAS, "Queue a campaign's survey or reminder")

# About a campaign.
SWEEP_CAMPAIGN = JobKind("sweep-campaign", PLANNING, "Plan the texts for a changed campaign")

# About an appointment.
PLAN_VISIT = JobKind("plan-visit", PLANNING, "Plan the texts for a visit")

# About a survey.
REPORT_SURVEY = JobKind("report-survey", CLINIC, "Report a survey's result")

# About a user of the console.
MAIL_RESET = JobKind("mail-reset", MAIL, "E-mail a link to reset a password")

# About an alert.
ANNOUNCE_ALERT = JobKind("announce-alert", URGENT, "Tell staff about an alert")

# About a clinician.
START_DIGEST = JobKind("start-digest", CLINIC, "Start a morning digest")

# About a queued notice or an event. Twenty tries take about nine hours.
TEXT_STAFF = JobKind("text-staff", URGENT, "Text a clinician")
SEND_MAIL = JobKind("send-mail", MAIL, "E-mail a clinician", most_tries=20)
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
