"""Previsit as real processes on a store of the caller's, with Twilio's stand-in and a mailbox."""

from contextlib import ExitStack, closing, contextmanager

from bot.base.settings import settings_from
from bot.clinic.registration import save_clinician, save_patient
from bot.context import open_clinic
from bot.records.clinicians import ClinicianDetails
from bot.records.patients import PatientDetails
from bot.sandbox.mailbox import Mailbox
from bot.sandbox.twilio import TwilioStandIn
from tests.support.clinic import SECRET_KEY
from tests.support.processes import Previsit, serving_environment

ON_CALL_PHONE = "+19895550199"


def fictional_phone(number):
    """A different one for each number below 70,000."""
    return f"+1{201 + number // 100}55501{number % 100:02}"


class Service:
    """`.clinic` is this process's own connection, for setting up and looking in."""

    def __init__(self, stack, folder, redis_url, settings):
        self._stack, self._folder = stack, folder
        self.twilio = twilio = stack.enter_context(TwilioStandIn())
        self.mailbox = stack.enter_context(Mailbox())
        usual = {
            "REDIS_URL": redis_url,
            "PREVISIT_SECRET_KEY": SECRET_KEY,
            "PREVISIT_SEND_WINDOW": "00:00-24:00",
            "PREVISIT_SEND_RATE": 1000,
            "PREVISIT_MIN_REPLY_SECONDS": 0,
            "PREVISIT_ON_CALL": "lee",
            "PREVISIT_EMAIL_FROM": "previsit@example.org",
            "SMTP_URL": self.mailbox.url,
            "TWILIO_AUTH_TOKEN": twilio.auth_token,
            "TWILIO_FROM_NUMBER": twilio.number,
            "TWILIO_API_URL": twilio.url,
        }
        self.environment = serving_environment(folder, **usual | settings)
        self.clinic = stack.enter_context(closing(open_clinic(settings_from(self.environment))))
        self.url = self.clinic.settings.url
        twilio.webhook_url = f"{self.url}/twilio/sms#rc=2&rp=all"
        lee = ClinicianDetails(name="Dr. Lee", email="lee@example.org", phone=ON_CALL_PHONE)
        save_clinician(self.clinic, "lee", lee)

    def start(self, *command, program="previsit", **settings):
        environment = self.environment | {name: str(value) for name, value in settings.items()}
        process = Previsit(self._folder, environment, *command, program=program)
        return self._stack.enter_context(process)

    def add_patient(self, number):
        details = PatientDetails(
            first_name="Maria",
            last_name="Zielinski",
            phone=fictional_phone(number),
            consent=True,
            birth_date="1958-03-14",
            clinician="lee",
            medications=[{"name": "metformin"}, {"name": "lisinopril"}],
        )
        return save_patient(self.clinic, f"p{number}", details, "roster")


@contextmanager
def service_on(redis_url, folder, **settings):
    with ExitStack() as stack:
        yield Service(stack, folder, redis_url, settings)
