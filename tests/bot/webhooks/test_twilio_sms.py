from xml.etree import ElementTree

import pytest
import time_machine

from bot.records.lines import Line
from tests.support.clinic import MARIA, START, running_clinic
from tests.support.texting import signed_post
from tests.support.valkey import Valkey

TEXT = {"MessageSid": "SM1", "From": MARIA, "Body": "Hello?"}


@pytest.mark.parametrize("trouble", ["away", "full"])
def test_without_the_store_the_answer_is_503_and_twilios_retry_is_stored(tmp_path, trouble):
    with (
        Valkey(tmp_path) as store,
        time_machine.travel(START, tick=False) as clock,
        running_clinic(store.url, clock) as clinic,
    ):
        if trouble == "away":
            store.kill()
            assert clinic.http.get(f"{clinic.url}/healthz").status_code == 503
        else:
            store.client.config_set("maxmemory", 1)
        assert signed_post(clinic, "/twilio/sms", TEXT).status_code == 503
        store.kill()
        store.start()
        assert signed_post(clinic, "/twilio/sms", TEXT).status_code == 200
        store.kill()
        store.start()
        assert [m["direction"] for m in clinic.items("messages")] == ["in", "out"]


def test_a_name_stays_text_in_the_twiml(open_clinic_with):
    clinic = open_clinic_with(clinic_name="Smith & <Jones>")
    (message,) = ElementTree.fromstring(signed_post(clinic, "/twilio/sms", TEXT).content)
    assert message.text.startswith("Smith & <Jones>: ")
    assert message.get("action") == message.get("statusCallback")


@pytest.mark.parametrize(
    ("path", "form", "status"),
    [
        ("/twilio/sms", {"From": MARIA}, 400),
        ("/twilio/sms", TEXT | {"Body": "a" * 200_000}, 413),
        ("/twilio/sms", TEXT | {"Body": "\x00 é+%zz&=", "NumMedia": "many", "New": ""}, 200),
        ("/twilio/status", {"MessageStatus": "sent"}, 204),
        (f"/twilio/status?m={'0' * 20}.7", {"MessageStatus": "sent"}, 204),
    ],
)
def test_odd_webhooks(clinic, path, form, status):
    assert signed_post(clinic, path, form).status_code == status


def test_a_mexican_number_is_one_line_with_or_without_its_1(clinic):
    ours, theirs = "+525555550142", "+5215555550142"
    assert clinic.add_patient("luz", phone=theirs)["phone"] == ours
    assert clinic.text("Hola", phone=theirs)
    channel = clinic.clinic.channels["sms"]
    assert [text.phone for text in channel.texts_received(START)] == [ours]
    assert [text.phone for text in channel.texts_to(ours, START)] == [ours]
    assert clinic.items("messages")[-1]["status"] == "delivered"
    clinic.text("STOP", phone=theirs)
    clinic.wait(hours=1)
    assert clinic.get("patients/luz")["opted_out"]
    assert [line.id for line in clinic.store.each(Line) if "5555550142" in line.id] == [ours]
