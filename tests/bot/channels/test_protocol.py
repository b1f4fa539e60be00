"""A line works the same over a channel that Previsit does not ship."""

from datetime import timedelta
from itertools import count

import pytest

from bot.channels.protocol import Accepted, IncomingText, Rejected, Remedy
from bot.context import Clinic
from bot.records import contact
from bot.records.lines import SMS, Line
from bot.texting.inbound import receive
from bot.upkeep.patient_file import patient_file
from bot.worker.worker import Worker
from tests.support.campaigns import add_campaign, book, surveys
from tests.support.clinic import JOE, MARIA


class Pager:
    provider, timeout = "Pager", timedelta(seconds=5)

    def __init__(self):
        self.sent, self.error = [], None

    def send(self, to, body, *, callback_url, valid_for):
        if self.error:
            return Rejected(self.error, 400)
        self.sent.append((to, body))
        return Accepted(f"page-{len(self.sent)}", "delivered")

    def callback_url(self, message_id):
        return f"https://clinic.example.org/pager/{message_id}"

    def texts_to(self, phone, since):
        return []

    def texts_received(self, since):
        return []

    def remedy_for(self, code, http_status=None):
        return Remedy("bad_number", "The pager is switched off.")

    def segments(self, body):
        return 1

    def confirms_opt_in(self, text):
        return False


@pytest.fixture
def pager():
    return Pager()


def plug_in(clinic, **channels):
    context = Clinic(clinic.settings, clinic.store, channels)
    clinic.worker = Worker(context)
    return context


def test_a_campaign_runs_on_another_provider(clinic, pager):
    context = plug_in(clinic, **{SMS: pager})
    add_campaign(clinic, reminder_before=None)
    book(clinic, "02-10 10:00")
    clinic.work()
    for number, body in enumerate(["1958", *"1" * 12]):
        clinic.clock.shift(30)
        answer = receive(context, IncomingText(f"in-{number}", MARIA, body))
    assert (answer.purpose, surveys(clinic)[0]["status"]) == ("thanks", "completed")
    assert [to for to, _ in pager.sent] == [MARIA] and not clinic.received()


def test_the_channel_says_what_its_errors_mean(clinic, pager):
    plug_in(clinic, **{SMS: pager})
    pager.error = 7
    assert clinic.survey(clinic.invite())["status"] == "undeliverable"
    assert clinic.store.get(Line, MARIA).unreachable == "The pager is switched off."


def test_a_second_channel_has_its_own_line_and_carries_its_own_answers(clinic, pager):
    context = plug_in(clinic, pager=pager)
    survey = clinic.invite()
    late = clinic.clinic.now()
    receive(context, IncomingText("in-1", MARIA, "help", sent_at=late, channel="pager"))
    clinic.work()
    assert [to for to, _ in pager.sent] == [MARIA] and len(clinic.received()) == 1
    assert clinic.store.get(Line, MARIA).survey == survey
    assert clinic.store.get(Line, f"pager:{MARIA}").message_count == 2


@pytest.fixture
def paged(clinic, pager, monkeypatch):
    """Takes a text from Maria, in a clinic that reaches its patients by pager."""
    context, numbers = plug_in(clinic, pager=pager), count()
    monkeypatch.setattr(contact, "SMS", "pager")
    monkeypatch.setattr(contact, "CHANNELS", (SMS, "pager"))
    clinic.invite()

    def write(body):
        clinic.clock.shift(30)
        return receive(context, IncomingText(f"in-{next(numbers)}", MARIA, body, channel="pager"))

    return write


def test_another_channels_texts_are_shown_exported_and_erased(clinic, paged):
    paged("1958")
    assert [m["phone"] for m in clinic.items("messages?patient=maria")] == [MARIA] * 3
    assert len(patient_file(clinic.clinic, "maria").messages) == 3
    clinic.api("DELETE", "patients/maria")
    assert clinic.store.count(Line) == 0


def test_a_stop_on_another_channel_follows_the_patient(clinic, paged):
    paged("STOP")
    assert clinic.get("patients/maria")["opted_out"]
    assert clinic.add_patient(phone=JOE)["opted_out"]


def test_a_corrected_number_closes_the_survey_on_another_channel(clinic, paged):
    clinic.add_patient(phone=JOE)
    clinic.work()
    assert paged("1958").purpose == "notice"
    assert surveys(clinic)[0]["status"] == "cancelled"
