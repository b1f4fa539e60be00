import pytest
from hypothesis import given
from hypothesis import strategies as st
from twilio.request_validator import RequestValidator
from werkzeug.datastructures import Headers, MultiDict

from bot.base.settings import Settings
from bot.channels.sms.signatures import is_from_twilio

URL = "https://clinic.example.org"
PATH = "/twilio/sms?site=caf%C3%A9%2F1"
FORM = [("Body", " Sí 1 "), ("From", "+15555550100"), ("ToCity", "")]


def signed(url=URL + PATH, form=FORM, token="token"):
    signature = RequestValidator(token).compute_signature(url, MultiDict(form))
    return Headers({"x-twilio-signature": signature})


def accepts(headers, url=URL, form=FORM, token="token"):
    return is_from_twilio(Settings(url=url, twilio_auth_token=token), PATH, iter(form), headers)


@given(st.lists(st.tuples(st.text("aAbé", max_size=2), st.text(max_size=5)), max_size=8))
def test_any_form_that_the_library_signs_passes_until_it_is_changed(form):
    assert accepts(signed(form=form), form=form)
    assert not accepts(signed(form=form), form=[*form, ("Extra", "")])


@pytest.mark.parametrize(
    ("setting", "as_signed"),
    [
        (URL, f"{URL}:443"),
        (f"{URL}:443", URL),
        (f"{URL}:8443", f"{URL}:8443"),
        (f"{URL}/previsit", f"{URL}:443/previsit"),
        ("http://[::1]", "http://[::1]:80"),
    ],
)
def test_the_port_may_be_signed_or_not(setting, as_signed):
    assert accepts(signed(as_signed + PATH), url=setting)


@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"X-Twilio-Signature": ""},
        {"X-Twilio-Signature": "é" * 28},
        signed(token="other"),
        signed(url=f"http://clinic.example.org{PATH}"),
        signed(url=f"{URL}/twilio/sms"),
        signed(form=FORM[:2]),
    ],
)
def test_anything_else_fails(headers):
    assert not accepts(headers)


def test_nothing_passes_while_no_token_is_set():
    assert not accepts(signed(token=""), token="")
