"""A whole clinic in one process: real Valkey, HTTP and SMTP, with Twilio's stand-in.

Nothing happens by itself. `clinic.work()` runs what is due, and `clinic.wait(hours=4)` moves a
frozen clock on, running each job as it falls due.
"""

import threading
from contextlib import ExitStack, contextmanager
from datetime import UTC, datetime, timedelta

import requests
from werkzeug.serving import make_server

from bot.access.tokens import create_token
from bot.base.settings import Settings
from bot.context import open_clinic
from bot.records import jobs
from bot.sandbox.mailbox import Mailbox
from bot.sandbox.twilio import TwilioStandIn
from bot.web import create_app
from bot.worker import Worker
from tests.support.valkey import free_port

# A Monday, 10:00 in New York.
START = datetime(2027, 2, 8, 15, tzinfo=UTC)
SECRET_KEY = "a secret for tests that is long enough"
MARIA, JOE, DR_LEE = "+12025550141", "+12025550142", "+12025550199"


class RunningClinic:
    """`.clinic` is the context that operations take; `.store` and `.settings` are its own."""

    def __init__(self, clinic, app, twilio, mailbox, clock):
        self.clinic, self.app, self.twilio, self.mailbox = clinic, app, twilio, mailbox
        self.store, self.settings, self.url = clinic.store, clinic.settings, clinic.settings.url
        self.clock, self.worker = clock, Worker(clinic)
        self.http = requests.Session()
        self.http.trust_env = False
        self.http.headers["Authorization"] = f"Bearer {create_token(clinic, 'tests')}"

    def request(self, method, path, body=None, **options):
        return self.http.request(method, f"{self.url}/api/v1/{path}", json=body, **options)

    def api(self, method, path, body=None, **options):
        response = self.request(method, path, body, **options)
        assert response.ok, response.text
        return response.json() if response.content else None

    def get(self, path):
        return self.api("GET", path)

    def items(self, path):
        found, cursor = [], None
        while True:
            page = self.api("GET", path, params={"cursor": cursor})
            found += page["items"]
            if not (cursor := page["next"]):
                return found

    def add_clinician(self, clinician="lee", **fields):
        body = {"name": "Dr. Lee", "email": f"{clinician}@example.org", "phone": DR_LEE, **fields}
        return self.api("PUT", f"clinicians/{clinician}", body)

    def add_patient(self, patient="maria", **fields):
        body = {
            "first_name": patient.title(),
            "last_name": "Zielinski",
            "phone": MARIA,
            "consent": True,
            "birth_date": "1958-03-14",
            "clinician": "lee",
            "medications": [{"name": "metformin"}, {"name": "lisinopril"}],
            **fields,
        }
        return self.api("PUT", f"patients/{patient}", body)

    def invite(self, *questionnaires, patient="maria", **fields):
        """Sends a survey to a patient who exists, and returns its id."""
        body = {"patient": patient, "questionnaires": questionnaires or ["meds"], **fields}
        survey = self.api("POST", "surveys", body)["id"]
        self.work()
        return survey

    def survey(self, survey):
        return self.get(f"surveys/{survey}")

    def text(self, *bodies, phone=MARIA, **options):
        """Sends each text half a minute after the last. Returns the answer to the last, or None."""
        for body in bodies:
            self.clock.shift(30)
            answers = self.twilio.text(phone, str(body), **options)
            self.twilio.settle()
        assert len(answers) <= 1, answers
        return answers[0] if answers else None

    def received(self, phone=MARIA):
        return self.twilio.received(phone)

    def work(self):
        self.worker.run_due()
        self.twilio.settle()
        self.worker.run_due()

    def wait(self, **duration):
        self.wait_until(self.clinic.now() + timedelta(**duration))

    def wait_until(self, end):
        self.work()
        while self.clinic.now() < end:
            due = self.store.jobs.due(list(jobs.LANES), end, limit=1).values()
            times = [datetime.fromtimestamp(float(j.score) / 1000, UTC) for d in due for j in d]
            later = [at + timedelta(milliseconds=1) for at in times if at >= self.clinic.now()]
            self.clock.move_to(min([*later, end]))
            self.work()


@contextmanager
def running_clinic(redis_url, clock, **overrides):
    with ExitStack() as stack:
        twilio = stack.enter_context(TwilioStandIn(hold_callbacks=True))
        mailbox = Mailbox()
        mailbox.start()
        stack.callback(mailbox.stop)
        port = free_port()
        settings = {
            "url": f"http://127.0.0.1:{port}",
            "redis_url": redis_url,
            "secret_key": SECRET_KEY,
            "clinic_name": "Maple Street Clinic",
            "clinic_phone": "202-555-0100",
            "timezone": "America/New_York",
            "send_rate": 1_000_000,
            "smtp_url": mailbox.url,
            "email_from": "previsit@example.org",
            "twilio_account_sid": twilio.account_sid,
            "twilio_auth_token": twilio.auth_token,
            "twilio_from_number": twilio.number,
            "twilio_api_url": twilio.url,
        }
        clinic = open_clinic(Settings(**settings | overrides))
        stack.callback(clinic.close)
        app = create_app(clinic)
        server = make_server("127.0.0.1", port, app, threaded=True)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        stack.callback(server.server_close)
        stack.callback(server.shutdown)
        twilio.webhook_url = f"{clinic.settings.url}/twilio/sms"
        twilio.deliver_to = f"http://127.0.0.1:{port}"
        running = RunningClinic(clinic, app, twilio, mailbox, clock)
        running.url = twilio.deliver_to
        stack.callback(running.http.close)
        yield running
