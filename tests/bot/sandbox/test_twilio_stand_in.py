import socket
import threading
from datetime import UTC, datetime, timedelta

import pytest
import time_machine
from twilio.base.exceptions import TwilioRestException
from twilio.request_validator import RequestValidator

from bot.channels.sms.twilio_client import new_client
from bot.sandbox.twilio import Faults, TwilioStandIn
from tests.support.twilio_account import RecordingApp, settings_for

ANA, BEN = "+15555550101", "+15555550102"
SERVICE = "MG" + "1" * 32
NOON = datetime(2027, 3, 2, 12, tzinfo=UTC)


@pytest.fixture
def app():
    with RecordingApp() as app:
        yield app


@pytest.fixture
def twilio(app):
    with TwilioStandIn(webhook_url=f"{app.url}/sms") as twilio:
        yield twilio


@pytest.fixture
def client(twilio):
    return new_client(settings_for(twilio), timeout=5)


@pytest.fixture
def send(twilio, client, app):
    def send(body="Hello", **changes):
        given = {"to": ANA, "from_": twilio.number, "status_callback": f"{app.url}/status"}
        return client.messages.create(body=body, **given | changes)

    return send


def reports(twilio, app):
    twilio.settle()
    return [f"{f['MessageStatus']} {f.get('ErrorCode', '')}".strip() for f in app.forms("/status")]


def test_a_send_reaches_the_phone_and_is_reported(twilio, app, send, client):
    created = send("¿Cómo está?", validity_period=60)
    assert (created.status, created.date_sent, created.num_segments) == ("queued", None, "1")
    assert twilio.wait_for(ANA, 1) == ["¿Cómo está?"]
    assert reports(twilio, app) == ["sent", "delivered"]
    assert twilio.messages[0].parameters["ValidityPeriod"] == "60"
    assert client.messages(created.sid).fetch().status == "delivered"


def test_a_service_accepts_before_it_queues(twilio, app, send):
    twilio.messaging_service_sid = SERVICE
    created = send(from_=None, messaging_service_sid=SERVICE)
    assert (created.status, created.num_segments, created.from_) == ("accepted", "0", None)
    assert reports(twilio, app) == ["queued", "sent", "delivered"]


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"to": "555"}, 21211),
        ({"to": ""}, 21604),
        ({"body": ""}, 21602),
        ({"body": "a" * 1601}, 21617),
        ({"from_": None}, 21603),
        ({"from_": BEN}, 21660),
        ({"messaging_service_sid": SERVICE}, 21701),
        ({"status_callback": "http://my_clinic.example.org/status"}, 21609),
        ({"validity_period": 0}, 20001),
        ({"validity_period": 36_001}, 20001),
    ],
)
def test_a_faulty_send_gets_its_error(twilio, send, change, code):
    with pytest.raises(TwilioRestException) as refusal:
        send(**change)
    assert (refusal.value.status, refusal.value.code) == (400, code)
    assert twilio.messages == []


def test_pages_do_not_shift_when_a_text_arrives(client, send):
    for number in range(5):
        send(str(number))
    send("other", to=BEN)
    first = client.messages.page(to=ANA, page_size=3)
    send("new")
    second = first.next_page()
    assert [message.body for message in [*first, *second]] == list("43210")
    assert second.next_page() is None


def test_date_filters_go_by_time_or_by_whole_days(twilio, client):
    for hours in (-24, -1, 1):
        with time_machine.travel(NOON + timedelta(hours=hours), tick=False):
            twilio.text(ANA, str(hours))

    def listed(**filters):
        return [message.body for message in client.messages.list(**filters)]

    assert listed(date_sent_after=NOON) == ["1"]
    assert listed(date_sent_before=NOON) == ["-1", "-24"]
    assert listed(date_sent="2027-03-01") == ["-24"]
    twilio.faults.list_by_whole_days = True
    assert listed(date_sent_after=NOON) == ["1", "-1"]


def test_the_list_can_lag(twilio, client, send):
    twilio.faults.list_lag = timedelta(minutes=10)
    with time_machine.travel(NOON) as clock:
        send()
        assert client.messages.list() == []
        clock.shift(timedelta(minutes=11))
        assert len(client.messages.list()) == 1


def test_a_queued_text_expires(twilio, app, send):
    twilio.hold_callbacks = True
    twilio.pause_queue()
    with time_machine.travel(NOON) as clock:
        send("short", validity_period=60)
        send("long", validity_period=600)
        clock.shift(61)
        twilio.resume_queue()
    assert twilio.received(ANA) == ["long"]
    assert app.requests == []
    assert reports(twilio, app) == ["failed 30036", "sent", "delivered"]


def test_a_reply_is_texted_listed_and_reported(twilio, app, client):
    app.reply_with(
        '<Message action="/status?id=7" statusCallback="/status?id=7">a &lt; b</Message>'
    )
    assert twilio.text(ANA, " Sí ", pictures=1) == ["a < b"]
    [form] = app.forms("/sms")
    assert (form["Body"], form["NumMedia"], form["FromCity"]) == (" Sí ", "1", "")
    assert [message.direction for message in client.messages.list()] == [
        "outbound-reply",
        "inbound",
    ]
    assert reports(twilio, app) == ["sent", "delivered"]
    assert app.requests[-1].path == "/status?id=7"


def test_behind_a_proxy_the_public_address_is_signed(twilio, app, send):
    twilio.webhook_url = "https://user:word@clinic.example.org/sms?site=a%20b#rc=2"
    twilio.deliver_to = app.url
    twilio.text(ANA, "1")
    send(status_callback="https://clinic.example.org/status")
    twilio.settle()
    assert [request.path for request in app.requests] == ["/sms?site=a%20b", "/status", "/status"]
    for request in app.requests:
        url, signature = f"https://clinic.example.org{request.path}", "X-Twilio-Signature"
        validator = RequestValidator(twilio.auth_token)
        assert validator.validate(url, request.form, request.headers[signature])


@pytest.mark.parametrize("host", ["clinic.example.org", "192.0.2.1", "127.0.0.1.example.org"])
def test_nothing_but_loopback_is_called(twilio, monkeypatch, host):
    attempts = []

    def record(address, *args, **options):
        attempts.append(address)
        raise OSError

    monkeypatch.setattr(socket, "create_connection", record)
    twilio.webhook_url = f"http://{host}/sms"
    twilio.fallback_url = "http://localhost:9/sms"
    twilio.text(ANA, "1")
    assert set(attempts) == {("127.0.0.1", 9)}


@pytest.mark.parametrize(
    ("answer", "received", "error"),
    [
        ((200, "text/plain", "OK"), ["OK"], None),
        ((204, "", ""), [], None),
        ((200, "text/html", "<Response><Message><Body>a</Body></Message></Response>"), ["a"], None),
        ((200, "application/json", "{}"), [], 12300),
        ((200, "text/xml", "<Response><Message>\x07</Message></Response>"), [], 12100),
        ((200, "text/xml", "<response/>"), [], 12100),
        ((200, "text/xml", f"<Response>{'<Message>a</Message>' * 11}</Response>"), [], 14109),
        ((503, "text/plain", "Away"), [], 11200),
    ],
)
def test_answers_are_read_as_twilio_reads_them(twilio, app, answer, received, error):
    app.answer = lambda request: answer
    assert twilio.text(ANA, "1") == received
    assert twilio.messages[0].error_code == error


def test_nothing_runs_after_a_message_with_an_action(twilio, app):
    app.reply_with('<Message>a</Message><Message action="/status">b</Message><Message>c</Message>')
    assert twilio.text(ANA, "1") == ["a", "b"]


@pytest.mark.parametrize(
    ("fragment", "attempts"),
    [("", 1), ("#rc=2", 1), ("#rc=2&rp=all", 3), ("#rp=ct,5xx", 2), ("#rc=9&rp=5xx", 6)],
)
def test_a_500_is_retried_only_on_request(twilio, app, fragment, attempts):
    app.answer = lambda request: (500, "", "")
    twilio.webhook_url += fragment
    twilio.text(ANA, "1")
    assert len(app.requests) == attempts
    assert len({request.headers["I-Twilio-Idempotency-Token"] for request in app.requests}) == 1


def test_a_slow_answer_is_retried_while_it_still_runs(twilio, app):
    retried = threading.Event()

    def answer(request):
        if request is app.requests[0]:
            retried.wait(5)
            return 204, "", ""
        retried.set()
        return 200, "text/plain", "again"

    app.answer = answer
    twilio.webhook_url += "#rc=5&rp=rt&rt=200"
    assert twilio.text(ANA, "1") == ["again"]


def test_the_fallback_is_told_what_failed(twilio, app):
    twilio.fallback_url = f"{app.url}/fallback"
    app.answer = lambda request: (500 if request.path == "/sms" else 200, "text/plain", "saved")
    assert twilio.text(ANA, "1") == ["saved"]
    [form] = app.forms("/fallback")
    assert (form["ErrorCode"], form["ErrorUrl"]) == ("11200", twilio.webhook_url)


@pytest.mark.parametrize(
    ("fault", "webhooks", "received"),
    [
        ("webhook_lost", 0, []),
        ("webhook_doubled", 2, ["Next"]),
        ("webhook_concurrent", 2, ["Next"]),
        ("twiml_lost", 1, []),
    ],
)
def test_webhook_faults(twilio, app, client, fault, webhooks, received):
    app.reply_with("<Message>Next</Message>")
    twilio.faults.script(fault)
    assert twilio.text(ANA, "1") == received
    assert len(app.forms("/sms")) == webhooks
    assert len(client.messages.list()) == 1 + len(received)
    assert twilio.text(ANA, "2") == ["Next"]


def test_a_known_sid_replays_the_webhook(twilio, app):
    twilio.text(ANA, "1")
    twilio.text(ANA, "1", sid=twilio.messages[0].sid)
    first, second = app.forms("/sms")
    assert first == second
    assert len(twilio.messages) == 1


def test_late_webhooks_and_texts_are_overtaken_or_settled(twilio, app, send):
    for body in "123":
        if body != "2":
            twilio.faults.script("webhook_late")
            twilio.faults.script("text_late")
        twilio.text(ANA, body)
        send(body)
    assert twilio.received(ANA) == ["2", "1"]
    twilio.settle()
    assert twilio.received(ANA) == [form["Body"] for form in app.forms("/sms")] == ["2", "1", "3"]


@pytest.mark.parametrize(
    ("fault", "expected"),
    [
        ("no_receipt", ["sent"]),
        ("callbacks_lost", []),
        ("callbacks_reordered", ["delivered", "sent"]),
        ("callbacks_doubled", ["sent", "sent", "delivered", "delivered"]),
        ("callbacks_concurrent", ["sent", "sent", "delivered", "delivered"]),
    ],
)
def test_callback_faults(twilio, app, send, fault, expected):
    twilio.faults.script(fault)
    send()
    assert reports(twilio, app) == expected
    assert twilio.received(ANA) == ["Hello"]


def test_callbacks_can_beat_the_answer_to_the_send(twilio, app, send):
    twilio.hold_callbacks = True
    twilio.faults.script("callbacks_early")
    send()
    assert len(app.forms("/status")) == 2


def test_a_cue_for_one_phone_spares_the_others(twilio, app, send):
    twilio.hold_callbacks = True
    twilio.faults.fail_later(30006, phone=BEN, times=None)
    for phone in (BEN, ANA, BEN):
        send(to=phone)
    assert reports(twilio, app)[1::2] == ["undelivered 30006", "delivered", "undelivered 30006"]
    assert twilio.received(BEN) == []


def test_chaos_repeats_for_a_seed_whatever_other_phones_do():
    def draws(seed, phones):
        faults = Faults()
        faults.chaos(seed, {"drop": 0.25})
        return [[faults.strikes("drop", phone) for phone in phones][-1] for _ in range(400)]

    assert draws(1, [ANA]) == draws(1, [BEN, ANA]) != draws(2, [ANA])
    assert 70 < sum(draws(1, [ANA])) < 130


def test_a_misspelt_fault_is_refused():
    with pytest.raises(ValueError, match="webhook_lost"):
        Faults().script("lost_webhook")


def test_stop_blocks_the_app_both_ways_until_start(twilio, app, send):
    app.reply_with('<Message statusCallback="/status">Bye</Message>')
    [confirmation] = twilio.text(ANA, "Quit")
    assert "START" in confirmation
    assert [message.sender for message in twilio.thread(ANA)] == ["patient", "twilio", "app"]
    with pytest.raises(TwilioRestException) as refusal:
        send()
    assert refusal.value.code == 21610
    twilio.faults.late_opt_out_error = True
    send()
    assert reports(twilio, app) == ["failed 21610"] * 2
    assert twilio.text(ANA, "start")[1:] == ["Bye"]


@pytest.mark.parametrize(
    ("switch", "before", "body", "confirmed", "seen_as", "blocked"),
    [
        (None, False, "stop please", False, "plain", False),
        (None, False, "STOP", True, "plain", True),
        (None, False, "help", True, None, False),
        (None, False, "yes", False, "plain", False),
        (None, True, "yes", True, "plain", False),
        ("advanced_opt_out", False, "cancel", True, "STOP", True),
        ("advanced_opt_out", False, "info", True, "HELP", False),
        ("advanced_opt_out", False, "yes", True, "START", False),
        ("toll_free", True, "yes", False, "plain", True),
        ("toll_free", True, "help", False, None, True),
        ("toll_free", True, "unstop", True, "plain", False),
    ],
)
def test_keywords(twilio, app, switch, before, body, confirmed, seen_as, blocked):
    if switch:
        setattr(twilio, switch, True)
    if before:
        twilio.blocked.add(ANA)
    assert len(twilio.text(ANA, body)) == confirmed
    seen = [form.get("OptOutType", "plain") for form in app.forms("/sms")]
    assert seen == ([seen_as] if seen_as else [])
    assert (ANA in twilio.blocked) == blocked


def test_waiting_ends_though_the_clock_stands_still(twilio):
    with time_machine.travel(NOON, tick=False), pytest.raises(TimeoutError, match="0 of 1"):
        twilio.wait_for(ANA, 1, timeout=0.02)
