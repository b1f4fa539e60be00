"""How long an urgent alert takes to leave, with nothing queued and with 10,000 texts queued.

    python -m benchmarks.urgent_alert [QUEUED]

Runs a real web process, worker and Valkey beside the Twilio stand-in and a mail server. The clock
starts as the patient texts and stops when both the clinician's text and e-mail have arrived.
"""

import statistics
import sys
import tempfile
import time
from contextlib import ExitStack, closing
from pathlib import Path

from bot import jobs
from bot.clinic.clinicians import Clinician
from bot.clinic.patients import Patient
from bot.context import Clinic, open_clinic
from bot.sandbox.mailbox import Mailbox
from bot.sandbox.twilio import TwilioStandIn
from bot.settings import settings_from
from bot.texting.queueing import queue_survey
from tests.support.processes import Previsit, serving_environment
from tests.support.valkey import Valkey

ALERTS = 10
TARGET_SECONDS = 5
ON_CALL = "+12025550198"


def queue_invitations(clinic: Clinic, count: int) -> None:
    for number in range(count):
        phone = f"+1{300 + number // 100}55501{number % 100:02}"
        patient = Patient(
            id=f"p{number}", first_name="Sam", last_name="Sample", phone=phone, consent=True
        )
        clinic.store.put(patient)
        queue_survey(clinic, patient, ["meds"])


def time_alert(twilio: TwilioStandIn, mailbox: Mailbox) -> float:
    count, started = len(mailbox.messages) + 1, time.perf_counter()
    twilio.text(f"+120255501{count:02}", "I have chest pain")
    twilio.wait_for(ON_CALL, count, timeout=60)
    mailbox.wait_for(count, timeout=60)
    return time.perf_counter() - started


def main(queued: int) -> bool:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        valkey = stack.enter_context(Valkey(folder))
        twilio, mailbox = stack.enter_context(TwilioStandIn()), stack.enter_context(Mailbox())
        environment = serving_environment(
            folder,
            REDIS_URL=valkey.url,
            PREVISIT_SECRET_KEY="a secret for this benchmark and nothing else",
            PREVISIT_SEND_WINDOW="00:00-24:00",
            PREVISIT_ON_CALL="lee",
            PREVISIT_ESCALATE_AFTER="1d",
            SMTP_URL=mailbox.url,
            PREVISIT_EMAIL_FROM="previsit@example.org",
            TWILIO_ACCOUNT_SID=twilio.account_sid,
            TWILIO_AUTH_TOKEN=twilio.auth_token,
            TWILIO_FROM_NUMBER=twilio.number,
            TWILIO_API_URL=twilio.url,
        )
        clinic = stack.enter_context(closing(open_clinic(settings_from(environment))))
        clinic.store.put(Clinician(id="lee", name="Lee", email="lee@example.org", phone=ON_CALL))
        previsit = stack.enter_context(Previsit(folder, environment, "run"))
        previsit.wait_until_healthy()
        twilio.webhook_url = f"{previsit.url}/twilio/sms"
        print(f"First alert after start-up: {time_alert(twilio, mailbox):.2f} s")
        medians, slowest = [], 0.0
        for count in (0, queued):
            queue_invitations(clinic, count)
            waiting = clinic.store.jobs.backlog(jobs.TEXTS, clinic.now())
            times = [time_alert(twilio, mailbox) for _ in range(ALERTS)]
            medians.append(statistics.median(times))
            slowest = max(slowest, *times)
            print(f"{waiting} texts queued: median {medians[-1]:.2f} s, slowest {max(times):.2f} s")
        print(f"Queued against idle: {medians[1] / medians[0]:.2f} times")
        return slowest <= TARGET_SECONDS


if __name__ == "__main__":
    # Some of the queue is sent while it is being filled.
    sys.exit(0 if main(int(sys.argv[1]) if sys.argv[1:] else 10_300) else 1)
