"""A real SMTP server on loopback that keeps what it is sent."""

import asyncio
import ssl
import threading
from concurrent.futures import Future
from dataclasses import dataclass
from datetime import UTC, datetime
from email import message_from_bytes, policy
from email.message import EmailMessage
from typing import Self
from urllib.parse import quote

from aiosmtpd.smtp import SMTP, AuthResult, Envelope, LoginPassword, Session


@dataclass(frozen=True)
class Mail:
    to: str
    sender: str
    subject: str
    text: str
    html: str | None
    message_id: str
    at: datetime
    headers: dict[str, str]


class Mailbox:
    """With `tls` it demands STARTTLS, or speaks TLS from the start if `implicit_tls`."""

    def __init__(
        self,
        *,
        login: tuple[str, str] | None = None,
        tls: ssl.SSLContext | None = None,
        implicit_tls: bool = False,
    ) -> None:
        self._login = login
        self._starttls = None if implicit_tls else tls
        self._implicit_tls = tls if implicit_tls else None
        self._changed = threading.Condition()
        self._messages: list[Mail] = []
        self._refusals_left: int | None = 0
        self._refusal = ""
        self._port = 0
        self._thread: threading.Thread | None = None

    def start(self) -> Self:
        """Listen on a free port. After `stop()`, come back on the same one with the same mail."""
        if self._thread is None:
            listening: Future[int] = Future()
            thread = threading.Thread(
                target=asyncio.run, args=(self._serve(listening),), name="mailbox", daemon=True
            )
            thread.start()
            self._port, self._thread = listening.result(), thread
        return self

    def stop(self) -> None:
        if self._thread is not None:
            self._loop.call_soon_threadsafe(self._stopping.set)
            self._thread.join()
            self._thread = None

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *error: object) -> None:
        self.stop()

    @property
    def url(self) -> str:
        """The value for SMTP_URL."""
        if not self._port:
            raise RuntimeError("The mailbox has no address until it is started.")
        scheme = "smtps" if self._implicit_tls else "smtp+starttls" if self._starttls else "smtp"
        login = ":".join(quote(part, safe="") for part in self._login or ())
        return f"{scheme}://{login}{'@' if login else ''}127.0.0.1:{self._port}"

    @property
    def messages(self) -> list[Mail]:
        with self._changed:
            return list(self._messages)

    def wait_for(self, count: int = 1, timeout: float = 10) -> list[Mail]:
        """Wait until `count` messages have come in all, and return them."""
        with self._changed:
            if not self._changed.wait_for(lambda: len(self._messages) >= count, timeout):
                raise TimeoutError(
                    f"The mailbox had {len(self._messages)} of {count} messages "
                    f"after {timeout:g} s."
                )
            return self.messages

    def refuse(self, times: int | None = None, *, code: int = 451) -> None:
        """Turn away the next `times` messages, or all of them until `accept()`."""
        with self._changed:
            self._refusals_left, self._refusal = times, str(code)

    def accept(self) -> None:
        self.refuse(0)

    async def handle_DATA(self, server: SMTP, session: Session, envelope: Envelope) -> str:
        """aiosmtpd's hook for a complete message."""
        recipients = ", ".join(envelope.rcpt_tos)
        with self._changed:
            if self._refusals_left != 0:
                if self._refusals_left is not None:
                    self._refusals_left -= 1
                return f"{self._refusal} Mail for {recipients} is not being taken"
            self._messages.append(_read(recipients, envelope.original_content or b""))
            self._changed.notify_all()
        return "250 OK"

    async def _serve(self, listening: Future[int]) -> None:
        self._loop, self._stopping = asyncio.get_running_loop(), asyncio.Event()
        try:
            server = await self._loop.create_server(
                self._new_connection, "127.0.0.1", self._port, ssl=self._implicit_tls
            )
        except OSError as error:
            listening.set_exception(error)
            return
        listening.set_result(server.sockets[0].getsockname()[1])
        await self._stopping.wait()
        server.close()

    def _new_connection(self) -> SMTP:
        return SMTP(
            self,
            hostname="localhost",
            enable_SMTPUTF8=True,
            tls_context=self._starttls,
            require_starttls=self._starttls is not None,
            authenticator=self._authenticate,
            auth_required=self._login is not None,
            auth_require_tls=self._starttls is not None,
        )

    def _authenticate(
        self, server: SMTP, session: Session, envelope: Envelope, method: str, given: LoginPassword
    ) -> AuthResult:
        login = (given.login.decode(), given.password.decode())
        return AuthResult(success=login == self._login, handled=False)


def _read(recipients: str, content: bytes) -> Mail:
    message = message_from_bytes(content, policy=policy.default)
    return Mail(
        to=recipients,
        sender=str(message.get("From", "")),
        subject=str(message.get("Subject", "")),
        text=_body(message, "plain") or "",
        html=_body(message, "html"),
        message_id=str(message.get("Message-ID", "")).strip(),
        at=datetime.now(UTC),
        headers={name: str(value) for name, value in message.items()},
    )


def _body(message: EmailMessage, subtype: str) -> str | None:
    part = message.get_body((subtype,))
    return None if part is None else str(part.get_content()).replace("\r\n", "\n")
