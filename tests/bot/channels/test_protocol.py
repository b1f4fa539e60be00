"""A line works the same over a channel that Previsit does not ship."""

from datetime import timedelta

import pytest

from bot.channels.protocol import Accepted, IncomingText, Rejected, Remedy
from bot.context import Clinic
from bot.records.lines import SMS, Line
from bot.texting.inbound import receive
from bot.worker.worker import Worker
from tests.support.campaigns import add_campaign, book, surveys
from tests.support.clinic import MARIA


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
