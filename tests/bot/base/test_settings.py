import re
from datetime import timedelta
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.base.settings import (
    Settings,
    check_for_serving,
    load_settings,
    setting_name,
    settings_from,
)
from flows.errors import Refused
from tests.support.processes import serving_environment

PROJECT = Path(__file__).parents[3]
NAMES = sorted(map(setting_name, Settings.model_fields))
KEY = "k" * 32


@pytest.fixture
def env_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in NAMES:
        monkeypatch.delenv(name, raising=False)
    return tmp_path / ".env"


def test_nothing_is_required_to_load(env_file):
    assert load_settings() == Settings()


@pytest.mark.parametrize(
    ("field", "text", "value"),
    [
        ("url", "http://127.0.0.1:8000/", "http://127.0.0.1:8000"),
        ("port", " 8080 ", 8080),
        ("port", "", 8000),
        ("lease", "2s", timedelta(seconds=2)),
        ("min_reply_seconds", "0", 0),
        ("timezone", "america/new york", "America/New_York"),
        ("country", "gb", "GB"),
        ("clinic_name", "Maple\u00a0 Clinic", "Maple Clinic"),
        ("email_detail", "Full", "full"),
        ("clinic_phone", "555-0100 ext. 2", "555-0100 ext. 2"),
        ("twilio_from_number", "+1 (555) 555-0100", "+15555550100"),
        ("email_from", "Previsit <a@example.org>", "Previsit <a@example.org>"),
        ("redis_url", "unix:///run/redis.sock", "unix:///run/redis.sock"),
        ("data_dir", "~/clinic", Path.home() / "clinic"),
    ],
)
def test_reads_a_setting_as_people_write_it(field, text, value):
    assert getattr(settings_from({setting_name(field): text}), field) == value


@pytest.mark.parametrize("secret", ["whsec_c2VjcmV0LXNlY3JldA==", "c2VjcmV0LXNlY3JldA"])
def test_a_webhook_secret_needs_no_prefix(secret):
    settings = settings_from({"PREVISIT_WEBHOOK_SECRET": secret})
    assert settings.webhook_secret.get_secret_value() == secret


def test_old_keys_are_a_list():
    keys = settings_from({"PREVISIT_OLD_SECRET_KEYS": f"{KEY}a, {KEY}b,"}).old_secret_keys
    assert [key.get_secret_value() for key in keys] == [f"{KEY}a", f"{KEY}b"]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("PORT", "eighty"),
        ("PORT", "70000"),
        ("WEB_CONCURRENCY", "-2"),
        ("PREVISIT_URL", "previsit.example.org"),
        ("PREVISIT_URL", "https://example.org/?hunter2"),
        ("REDIS_URL", "redis://:hunter2/x@localhost"),
        ("SMTP_URL", "imap://user:hunter2@localhost"),
        ("PREVISIT_SECRET_KEY", "hunter2"),
        ("PREVISIT_OLD_SECRET_KEYS", f"{KEY},hunter2"),
        ("PREVISIT_WEBHOOK_SECRET", "whsec_!!!"),
        ("PREVISIT_TIMEZONE", "Eastern"),
        ("PREVISIT_TIMEZONE", "America"),
        ("PREVISIT_COUNTRY", "UK"),
        ("PREVISIT_SEND_WINDOW", "daytime"),
        ("PREVISIT_SEND_RATE", "nan"),
        ("PREVISIT_LEASE", "0m"),
        ("PREVISIT_NUDGE_AFTER", "240"),
        ("PREVISIT_EMAIL_DETAIL", "some"),
        ("PREVISIT_EMAIL_FROM", "nobody"),
        ("PREVISIT_CLINIC_PHONE", "front desk"),
        ("TWILIO_ACCOUNT_SID", "hunter2"),
        ("TWILIO_FROM_NUMBER", "202 555 0100"),
    ],
)
def test_a_wrong_setting_is_named_in_one_line_without_its_value(name, text):
    with pytest.raises(Refused, match=rf"^{name} is not right: [^\n]+\.\Z") as refusal:
        settings_from({name: text})
    assert "hunter2" not in str(refusal.value)


@given(st.sampled_from(NAMES), st.text() | st.text("htps:/[]@.~%01-"))
def test_any_text_is_taken_or_refused_by_name(name, text):
    try:
        settings_from({name: text})
    except Refused as refusal:
        assert str(refusal).startswith(name)


def test_printing_the_settings_shows_no_secret():
    secret = "hunter22" * 4
    secrets = ["PREVISIT_SECRET_KEY", "PREVISIT_OLD_SECRET_KEYS", "PREVISIT_WEBHOOK_SECRET"]
    secrets += ["TWILIO_AUTH_TOKEN", "FHIR_TOKEN", "FHIR_PRIVATE_KEY"]
    addresses = {"REDIS_URL": f"redis://:{secret}@localhost", "SMTP_URL": f"smtp://a:{secret}@b"}
    assert secret not in repr(settings_from(dict.fromkeys(secrets, secret) | addresses))


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"PREVISIT_URL": None}, "PREVISIT_URL"),
        ({"PREVISIT_CLINIC_NAME": " "}, "PREVISIT_CLINIC_NAME"),
        ({"PREVISIT_CLINIC_PHONE": None}, "PREVISIT_CLINIC_PHONE"),
        ({"PREVISIT_TIMEZONE": None}, "PREVISIT_TIMEZONE"),
        ({"TWILIO_ACCOUNT_SID": None}, "TWILIO_ACCOUNT_SID"),
        ({"TWILIO_AUTH_TOKEN": None}, "TWILIO_AUTH_TOKEN"),
        ({"TWILIO_FROM_NUMBER": None}, "TWILIO_FROM_NUMBER or TWILIO_MESSAGING_SERVICE_SID"),
        ({"REDIS_URL": "redis://localhost"}, "PREVISIT_SECRET_KEY"),
        ({"SMTP_URL": "smtp://localhost"}, "PREVISIT_EMAIL_FROM"),
        ({"PREVISIT_WEBHOOK_URL": "https://example.org"}, "PREVISIT_WEBHOOK_SECRET"),
        ({"FHIR_CLIENT_ID": "previsit"}, "FHIR_PRIVATE_KEY"),
        ({"FHIR_TOKEN": "token"}, "FHIR_URL"),
    ],
)
def test_serving_names_what_is_missing(tmp_path, changes, named):
    check_for_serving(settings_from(serving_environment(tmp_path)))
    with pytest.raises(Refused, match=f"^{named} "):
        check_for_serving(settings_from(serving_environment(tmp_path, **changes)))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_reads_a_file_saved_by_notepad(env_file, encoding):
    lines = ["PREVISIT_CLINIC_NAME=Clínica St. Mary's", "# note", 'PORT = "9000" # web', ""]
    env_file.write_bytes("\r\n".join(lines).encode(encoding))
    assert load_settings() == Settings(clinic_name="Clínica St. Mary's", port=9000)


@pytest.mark.parametrize("name", ["Клиника".encode("cp1251"), "Clínica".encode() + b" \xe9"])
def test_a_name_that_would_be_garbled_is_refused(env_file, name):
    env_file.write_bytes(b"PREVISIT_CLINIC_NAME=" + name)
    with pytest.raises(Refused, match="Save it as UTF-8"):
        load_settings()


def test_the_environment_wins_over_the_file_unless_empty(env_file, monkeypatch):
    env_file.write_text("PORT=9000\nPREVISIT_ON_CALL=a${HOME}\n")
    monkeypatch.setenv("PORT", "9001")
    monkeypatch.setenv("PREVISIT_ON_CALL", "")
    assert load_settings() == Settings(port=9001, on_call="a${HOME}")


@pytest.mark.parametrize("line", ["TWILIO_AUTH_TOKEN='hunter2", "PREVISIT_SEND_WINDOW:10:00-18:00"])
def test_a_broken_line_is_refused_by_number(env_file, line):
    env_file.write_text(f"PORT=9000\n\n{line}\n")
    with pytest.raises(Refused, match=r"^\.env, line 3: write NAME=value, and close any quotes\.$"):
        load_settings()


def test_the_example_names_every_setting_with_its_true_default(env_file):
    example = (PROJECT / ".env.example").read_text()
    lines = dict(re.findall(r"^(?:# )?([A-Z_]+)=(.*)", example, re.M))
    assert sorted(lines) == NAMES
    assert settings_from(lines).model_dump() == Settings().model_dump()
    env_file.write_text(example)
    assert load_settings() == Settings()


def test_the_reference_names_every_setting():
    reference = (PROJECT / "docs/settings.md").read_text()
    assert sorted(re.findall(r"^\| `([A-Z_]+)` \|", reference, re.M)) == NAMES
