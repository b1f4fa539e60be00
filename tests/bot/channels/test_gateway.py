import logging
import subprocess
import sys
import traceback
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
import time_machine

from bot.channels.sms.error_codes import remedy_for
from bot.channels.sms.gateway import (
    Accepted,
    Gateway,
    Rejected,
    TwilioUnavailable,
    Unknown,
    WebhookAddress,
)
from bot.sandbox.twilio import TwilioStandIn
from tests.support.twilio_account import RecordingApp, settings_for

ANA, BEN = "+15555550101", "+15555550102"
SERVICE = "MG" + "1" * 32
BY_SERVICE = {"twilio_from_number": None, "twilio_messaging_service_sid": SERVICE}
MIDNIGHT = datetime(2027, 3, 2, tzinfo=UTC)


@pytest.fixture
def twilio():
    with TwilioStandIn(messaging_service_sid=SERVICE, hold_callbacks=True) as twilio:
        yield twilio


@pytest.fixture
def gateway(twilio):
    return Gateway(settings_for(twilio))


def send(gateway, body="Hello", to=ANA, valid_for=600):
    callback = "https://clinic.example.org/twilio/status?id=1"
    return gateway.send(to, body, callback_url=callback, valid_for=valid_for)


@pytest.mark.parametrize(("sender", "status"), [({}, "queued"), (BY_SERVICE, "accepted")])
def test_a_text_goes_out_from_a_number_or_a_service(twilio, sender, status):
    outcome = send(Gateway(settings_for(twilio, **sender)))
    assert outcome == Accepted(twilio.messages[0].sid, status)
    assert twilio.messages[0].callback_url.endswith("/twilio/status?id=1")


@pytest.mark.parametrize(("asked", "given"), [(-3, "1"), (600, "600"), (90_000, "36000")])
def test_validity_stays_in_twilios_range(twilio, gateway, asked, given):
    send(gateway, valid_for=asked)
    assert twilio.messages[0].parameters["ValidityPeriod"] == given


@pytest.mark.parametrize(
    ("fault", "outcome", "texts"),
    [
        ("too_many_requests", Rejected(20429, 429), 0),
        ("server_error", Unknown(), 0),
        ("drop", Unknown(), 0),
        ("accept_then_hang", Unknown(), 1),
        ("accept_then_drop", Unknown(), 1),
        ("accept_then_server_error", Unknown(), 1),
        ("accept_then_garble", Unknown(), 1),
    ],
)
def test_a_failed_send_is_never_repeated_or_taken_for_unsent(twilio, fault, outcome, texts):
    gateway = Gateway(settings_for(twilio), timeout=1)
    twilio.faults.script(fault)
    assert send(gateway) == outcome
    assert len(twilio.received(ANA)) == texts
    assert isinstance(send(gateway), Accepted)


def test_a_refusal_carries_its_code(twilio, gateway):
    twilio.faults.refuse(21614)
    assert send(gateway) == Rejected(21614, 400)


def test_no_connection_means_surely_not_sent(twilio, gateway):
    twilio.stop()
    assert send(gateway) == Rejected(None, None)
    twilio.start()
    assert isinstance(send(gateway), Accepted)


def test_a_refusal_by_something_else_has_no_code(twilio):
    with RecordingApp() as firewall:
        firewall.answer = lambda request: (403, "text/html", "Forbidden")
        outcome = send(Gateway(settings_for(twilio, twilio_api_url=firewall.url)))
    assert outcome == Rejected(None, 403)


def test_a_wrong_token_halts_and_names_the_setting(twilio):
    gateway = Gateway(settings_for(twilio, twilio_auth_token="wrong"))
    outcome = send(gateway)
    assert remedy_for(outcome.code, outcome.http_status).action == "halt"
    for ask in (gateway.check_account, lambda: gateway.texts_received(MIDNIGHT)):
        with pytest.raises(TwilioUnavailable, match="TWILIO_AUTH_TOKEN"):
            ask()


def test_the_environment_cannot_divert_a_send(twilio, monkeypatch):
    with RecordingApp() as proxy:
        for name in ("no_proxy", "NO_PROXY"):
            monkeypatch.delenv(name, raising=False)
        monkeypatch.setenv("http_proxy", proxy.url)
        monkeypatch.setenv("TWILIO_REGION", "ie1")
        monkeypatch.setenv("TWILIO_EDGE", "dublin")
        assert isinstance(send(Gateway(settings_for(twilio))), Accepted)
    assert proxy.requests == []


def test_each_thread_gets_the_answer_to_its_own_send(twilio, gateway):
    with ThreadPoolExecutor(8) as threads:
        outcomes = list(threads.map(lambda number: send(gateway, str(number)), range(120)))
    bodies = {message.sid: message.body for message in twilio.messages}
    assert [bodies[outcome.sid] for outcome in outcomes] == [str(n) for n in range(120)]


def test_texts_to_a_phone_include_the_queued_and_the_failed(twilio, gateway):
    with time_machine.travel(MIDNIGHT, tick=False) as clock:
        send(gateway, "before")
        clock.shift(5.5)
        since = datetime.now(UTC)
        twilio.faults.fail_later(30003)
        send(gateway, "failed")
        send(gateway, "other", to=BEN)
        twilio.text(ANA, "inbound")
        twilio.pause_queue()
        send(gateway, "waiting")
    assert [(text.body, text.status, text.error_code) for text in gateway.texts_to(ANA, since)] == [
        ("failed", "undelivered", 30003),
        ("waiting", "queued", None),
    ]


@pytest.mark.parametrize("whole_days", [False, True])
@pytest.mark.parametrize("sender", [{}, BY_SERVICE])
@pytest.mark.parametrize("since", [MIDNIGHT, MIDNIGHT + timedelta(hours=20)])
def test_received_texts_come_oldest_first_across_pages(twilio, whole_days, sender, since):
    twilio.faults.list_by_whole_days = whole_days
    gateway = Gateway(settings_for(twilio, **sender))
    with time_machine.travel(since - timedelta(seconds=1), tick=False) as clock:
        twilio.text(ANA, "before")
        clock.shift(1)
        for number in range(130):
            twilio.text(ANA, str(number), pictures=number % 2)
            clock.shift(0.3)
        send(gateway)
    texts = gateway.texts_received(since.astimezone(ZoneInfo("Asia/Tokyo")))
    assert [text.body for text in texts] == [str(number) for number in range(130)]
    assert (texts[1].phone, texts[1].at, texts[1].pictures) == (ANA, since, 1)


@pytest.mark.parametrize(
    "sender",
    [{"twilio_from_number": BEN}, BY_SERVICE | {"twilio_messaging_service_sid": "MG" + "2" * 32}],
)
def test_texts_to_the_accounts_other_numbers_are_left_out(twilio, sender):
    with time_machine.travel(MIDNIGHT):
        twilio.text(ANA, "1")
    assert Gateway(settings_for(twilio, **sender)).texts_received(MIDNIGHT) == []


def test_a_fault_in_a_later_page_does_not_lose_the_list(twilio, gateway):
    with time_machine.travel(MIDNIGHT, tick=False):
        for _ in range(250):
            twilio.text(ANA, "1")
    faults = iter([False, True, True, False, True, False])
    twilio.faults.strikes = lambda fault, phone: next(faults)
    assert len(gateway.texts_received(MIDNIGHT)) == 250


def test_paging_stops_once_past_since(twilio, gateway):
    with time_machine.travel(MIDNIGHT, tick=False):
        for _ in range(350):
            twilio.text(ANA, "old")
    asked = []
    twilio.faults.strikes = lambda fault, phone: asked.append(fault)
    assert gateway.texts_received(MIDNIGHT + timedelta(hours=1)) == []
    assert asked == ["list_error"]


def test_no_phone_number_reaches_a_log_or_an_exception(twilio, gateway, caplog):
    caplog.set_level(logging.DEBUG)
    send(gateway)
    assert ANA[2:] not in repr(gateway.texts_to(ANA, MIDNIGHT - timedelta(days=9999)))
    for break_twilio in (lambda: twilio.faults.script("list_error"), twilio.stop):
        break_twilio()
        with pytest.raises(TwilioUnavailable) as failure:
            gateway.texts_to(ANA, MIDNIGHT)
        assert ANA[2:] not in "".join(traceback.format_exception(failure.value))
    assert ANA[2:] not in caplog.text


def test_the_account_is_checked(twilio, gateway):
    assert not gateway.check_account().trial
    twilio.trial = True
    assert gateway.check_account().trial
    twilio.suspended = True
    with pytest.raises(TwilioUnavailable, match="suspended"):
        gateway.check_account()


@pytest.mark.parametrize(
    ("sender", "defers"), [({}, False), (BY_SERVICE, False), (BY_SERVICE, True)]
)
def test_the_webhook_address_is_found_where_it_is_set(twilio, sender, defers):
    twilio.webhook_url = "https://clinic.example.org/twilio/sms#rc=2&rp=all"
    twilio.service_defers_to_number = defers
    address = Gateway(settings_for(twilio, **sender)).webhook_address()
    assert address == WebhookAddress(twilio.webhook_url, "POST", None)


def test_a_number_outside_the_account_is_named_as_the_fault(twilio):
    with pytest.raises(TwilioUnavailable, match="TWILIO_FROM_NUMBER"):
        Gateway(settings_for(twilio, twilio_from_number=BEN)).webhook_address()


def test_the_library_is_not_loaded_until_it_is_needed():
    code = (
        "import sys; from bot.texting import gateway, signatures;"
        "gateway.Gateway(gateway.Settings()); print('twilio' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"
