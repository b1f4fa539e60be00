import socket
import ssl
import traceback
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from bot.base.settings import Settings
from bot.channels import email as mail
from bot.channels.email import MailFailed, check_mail, send_mail
from bot.sandbox.mailbox import Mailbox

DOCTOR = "dr.o'neil+visits@example.org"
LOGIN = ("previsit@example.org", "p@ss/w:rd 100%")

pytestmark = pytest.mark.filterwarnings("ignore:Requiring AUTH while not requiring TLS")


@pytest.fixture
def mailbox():
    with Mailbox() as mailbox:
        yield mailbox


@pytest.fixture
def tls(tmp_path, monkeypatch):
    """A server's side of TLS for 127.0.0.1, with a certificate that clients trust."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    name, day = x509.Name.from_rfc4514_string("CN=mailbox"), timedelta(days=1)
    names = x509.SubjectAlternativeName([x509.IPAddress(ip_address("127.0.0.1"))])
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
    certificate = builder.add_extension(names, critical=False).sign(key, hashes.SHA256())
    pem, path = serialization.Encoding.PEM, tmp_path / "mailbox.pem"
    private = key.private_bytes(
        pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    path.write_bytes(private + certificate.public_bytes(pem))
    monkeypatch.setenv("SSL_CERT_FILE", str(path))
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(path)
    return context


def settings(url):
    return Settings(smtp_url=url, email_from="previsit@example.org")


def send(url, **changes):
    given = {"to": DOCTOR, "subject": "Summary", "text": "Total 9\n", "message_id": "summary-1"}
    send_mail(settings(url), **given | changes)


def test_a_mail_arrives_whole(mailbox):
    text, html = f"Puntuación: 9\n.\n{'long ' * 400}\n", "<p>Puntuación</p>\n"
    send(mailbox.url, subject="Atención " * 12 + "ya", text=text, html=html)
    [arrived] = mailbox.wait_for(1)
    assert (arrived.to, arrived.text, arrived.html) == (DOCTOR, text, html)
    assert arrived.subject == "Atención " * 12 + "ya"


@pytest.mark.parametrize(
    ("given", "header"),
    [
        ("summary-1", "<summary-1@example.org>"),
        ("<a.b@clinic.example.org>", "<a.b@clinic.example.org>"),
        ("a" * 90, f"<{'a' * 90}@example.org>"),
        ("a\r\nBcc: b", "<a%0D%0ABcc%3A%20b@example.org>"),
    ],
)
def test_any_id_becomes_a_message_id(mailbox, given, header):
    send(mailbox.url, message_id=given)
    assert mailbox.messages[0].message_id == header


@pytest.mark.parametrize(
    ("subject", "shown"),
    [
        ("Hi\r\nBcc: b@example.org", "Hi Bcc: b@example.org"),
        ("Hi\u2028Bcc:\x00b\x85", "Hi Bcc: b"),
        ("=?utf-8?q?Hi=0ABcc:_b?=", "=?utf-8?q?Hi=0ABcc:_b?="),
        ("", ""),
    ],
)
def test_a_subject_stays_one_line_of_text(mailbox, subject, shown):
    send(mailbox.url, subject=subject)
    assert mailbox.messages[0].subject == shown
    assert "Bcc" not in mailbox.messages[0].headers


@pytest.mark.parametrize("to", ["", "nobody", f"{DOCTOR}\nBcc: b", f"{DOCTOR}, b@example.org"])
def test_the_recipient_is_one_address(mailbox, to):
    with pytest.raises(MailFailed, match="not one e-mail address"):
        send(mailbox.url, to=to)


@pytest.mark.parametrize("implicit", [False, True])
@pytest.mark.parametrize("login", [LOGIN, ("clínica", "contraseña")])
def test_signing_in_over_tls(tls, implicit, login):
    with Mailbox(login=login, tls=tls, implicit_tls=implicit) as mailbox:
        check_mail(settings(mailbox.url))
        assert mailbox.messages == []
        send(mailbox.url)
        assert len(mailbox.messages) == 1
        with pytest.raises(MailFailed, match="user name or password"):
            check_mail(settings(mailbox.url.replace("@127", "x@127")))


@pytest.mark.parametrize("implicit", [False, True])
def test_an_untrusted_certificate_is_refused(tls, implicit, monkeypatch):
    monkeypatch.delenv("SSL_CERT_FILE")
    mailbox = Mailbox(tls=tls, implicit_tls=implicit)
    with mailbox, pytest.raises(MailFailed, match="certificate"):
        send(mailbox.url)


def test_starttls_never_falls_back_to_plain_text(mailbox):
    with pytest.raises(MailFailed, match="STARTTLS"):
        send(mailbox.url.replace("smtp:", "smtp+starttls:"))
    assert mailbox.messages == []


def test_a_refusal_names_no_address_and_passes(mailbox):
    mailbox.refuse(1)
    with pytest.raises(MailFailed, match="451") as failure:
        send(mailbox.url)
    assert DOCTOR not in "".join(traceback.format_exception(failure.value))
    send(mailbox.url)
    assert len(mailbox.messages) == 1


def test_a_server_that_is_away_and_comes_back(mailbox):
    mailbox.stop()
    with pytest.raises(MailFailed, match="SMTP_URL"):
        send(mailbox.url)
    mailbox.start()
    send(mailbox.url)
    assert len(mailbox.messages) == 1


def test_a_silent_server_times_out(monkeypatch):
    monkeypatch.setattr(mail, "TIMEOUT_SECONDS", 0.05)
    silent = socket.create_server(("127.0.0.1", 0))
    with silent, pytest.raises(MailFailed, match="did not answer"):
        send(f"smtp://127.0.0.1:{silent.getsockname()[1]}")


def test_missing_settings_are_named():
    with pytest.raises(MailFailed, match="SMTP_URL and PREVISIT_EMAIL_FROM"):
        check_mail(Settings())
