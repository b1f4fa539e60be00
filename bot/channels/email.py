"""E-mail to staff, through the clinic's SMTP server."""

import base64
import re
import smtplib
import ssl
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import UTC, datetime
from email import policy
from email.header import Header
from email.message import EmailMessage
from email.utils import format_datetime, parseaddr
from urllib.parse import quote, unquote, urlsplit

from bot.base.settings import Settings
from flows.errors import Refused

TIMEOUT_SECONDS = 15
_DEFAULT_PORTS = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}
_ONE_ADDRESS = re.compile(r'[^\s\x00-\x1f@<>(),;:"\\\[\]]+@[\w.-]+')
_BREAKS = re.compile(r"[\s\x00-\x1f\x7f]+")
# Seven bits pass through any server. A folded Message-ID would be encoded and so change.
_POLICY = policy.SMTP.clone(cte_type="7bit", refold_source="none")


class MailFailed(Refused):
    """The mail did not go. The message holds no address and no secret."""


def send_mail(
    settings: Settings,
    *,
    to: str,
    subject: str,
    text: str,
    html: str | None = None,
    message_id: str,
) -> None:
    """Give a retry the same `message_id`, so that mail programs can drop the double."""
    sender = _sender(settings)
    if not _ONE_ADDRESS.fullmatch(to) or "=?" in to:
        raise MailFailed("The recipient is not one e-mail address.")
    message = EmailMessage(_POLICY)
    message["From"] = settings.email_from
    message["To"] = to
    message["Date"] = format_datetime(datetime.now(UTC))
    message["Auto-Submitted"] = "auto-generated"  # Keeps out-of-office replies away.
    message.set_raw("Subject", _subject(subject))
    message.set_raw("Message-ID", _message_id(message_id, sender))
    message.set_content(text)
    if html is not None:
        message.add_alternative(html, subtype="html")
    with _signed_in(settings) as server:
        server.send_message(message, sender, [to])


def check_mail(settings: Settings) -> None:
    """Connect and sign in, but send nothing. Raises MailFailed."""
    with _signed_in(settings):
        pass


def _sender(settings: Settings) -> str:
    if not settings.smtp_url or not settings.email_from:
        raise MailFailed("E-mail is not set up: give SMTP_URL and PREVISIT_EMAIL_FROM.")
    return parseaddr(settings.email_from)[1]


def _domain(address: str) -> str:
    return address.rpartition("@")[2].encode("idna").decode()


def _subject(subject: str) -> str:
    line = _BREAKS.sub(" ", subject).strip()
    # Text that looks like an encoded word is itself encoded, or readers would decode it.
    charset = "us-ascii" if line.isascii() and "=?" not in line else "utf-8"
    return Header(line, charset, header_name="Subject").encode()


def _message_id(given: str, sender: str) -> str:
    name = quote(given.strip("<>"), safe="@+")
    return f"<{name}>" if "@" in name else f"<{name}@{_domain(sender)}>"


@contextmanager
def _signed_in(settings: Settings) -> Iterator[smtplib.SMTP]:
    # Without a name to greet with, smtplib looks up this machine's, which can take seconds.
    own_name = _domain(_sender(settings))
    url = urlsplit(settings.smtp_url or "")
    try:
        host, port = url.hostname or "", url.port or _DEFAULT_PORTS[url.scheme]
        server: smtplib.SMTP
        if url.scheme == "smtps":
            verified = ssl.create_default_context()
            server = smtplib.SMTP_SSL(
                host, port, own_name, timeout=TIMEOUT_SECONDS, context=verified
            )
        else:
            server = smtplib.SMTP(host, port, own_name, timeout=TIMEOUT_SECONDS)
        with closing(server):
            if url.scheme == "smtp+starttls":
                server.starttls(context=ssl.create_default_context())
            server.ehlo_or_helo_if_needed()
            if url.username:
                _log_in(server, unquote(url.username), unquote(url.password or ""))
            yield server
            with suppress(OSError):  # The mail has gone: a rude goodbye is no reason to resend.
                server.quit()
    except (OSError, UnicodeError) as error:
        # The server's own words are left out, because they repeat addresses.
        raise MailFailed(_explain(error)) from None


def _log_in(server: smtplib.SMTP, user: str, password: str) -> None:
    if (user + password).isascii():
        server.login(user, password)
        return
    # smtplib only encodes ASCII, though AUTH PLAIN is defined as UTF-8.
    secret = base64.b64encode(f"\0{user}\0{password}".encode()).decode()
    code, answer = server.docmd("AUTH", f"PLAIN {secret}")
    if code != 235:
        raise smtplib.SMTPAuthenticationError(code, answer)


def _explain(error: Exception) -> str:
    match error:
        case ssl.SSLCertVerificationError():
            return "The mail server's certificate is not trusted, or is for another name."
        case ssl.SSLError():
            return "TLS with the mail server failed. Check the scheme and port in SMTP_URL."
        case smtplib.SMTPAuthenticationError():
            return "The mail server refused the user name or password in SMTP_URL."
        case smtplib.SMTPNotSupportedError():
            return "The mail server does not offer the STARTTLS, sign-in or UTF-8 that is needed."
        case smtplib.SMTPRecipientsRefused():
            code = next(iter(error.recipients.values()))[0]
            return f"The mail server refused the recipient (SMTP {code})."
        case smtplib.SMTPSenderRefused():
            return (
                f"The mail server refused the sender (SMTP {error.smtp_code}). "
                "Check PREVISIT_EMAIL_FROM, and the scheme and sign-in in SMTP_URL."
            )
        case smtplib.SMTPResponseException():
            return f"The mail server refused the message (SMTP {error.smtp_code})."
    return f"The mail server did not answer ({type(error).__name__}). Check SMTP_URL."
