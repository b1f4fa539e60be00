"""The stand-in as tests and the demo use it."""

from dataclasses import dataclass
from typing import Self

from bot.sandbox.twilio.account import Account
from bot.sandbox.twilio.api import Api
from bot.sandbox.twilio.callbacks import Callbacks
from bot.sandbox.twilio.faults import Faults
from bot.sandbox.twilio.inbound import Inbound
from bot.sandbox.twilio.messages import Message, MessageLog
from bot.sandbox.twilio.opt_outs import OptOuts
from bot.sandbox.twilio.outbound import Outbound
from bot.sandbox.twilio.server import Server
from bot.sandbox.twilio.webhooks import Call, Webhooks


@dataclass
class TwilioStandIn(Account):
    """One Twilio account with one number. `Account` has its switches, `.faults` its misdeeds."""

    def __post_init__(self) -> None:
        self.faults = faults = Faults()
        self._log = log = MessageLog()
        self._opt_outs = opt_outs = OptOuts(self)
        self._webhooks = Webhooks(self)
        self._callbacks = Callbacks(self, faults, self._webhooks)
        self._outbound = Outbound(self, faults, log, opt_outs, self._callbacks)
        self._inbound = Inbound(self, faults, log, opt_outs, self._webhooks, self._outbound)
        self._api = Api(self, faults, log, opt_outs, self._outbound)
        self._server: Server | None = None
        self._port = 0

    def start(self) -> Self:
        """Listen on a free port. After `stop()`, come back on the same one with the same texts."""
        if self._server is None:
            self._server = Server(self._api, self._port)
            self._port = self._server.server_address[1]
        return self

    def stop(self) -> None:
        if self._server is not None:
            self._server.stop()
            self._server = None
        self._callbacks.stop()

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *error: object) -> None:
        self.stop()

    @property
    def url(self) -> str:
        """The value for TWILIO_API_URL."""
        if not self._port:
            raise RuntimeError("The stand-in has no address until it is started.")
        return f"http://127.0.0.1:{self._port}"

    @property
    def messages(self) -> list[Message]:
        """Every text, oldest first."""
        return self._log.everything()

    @property
    def calls(self) -> list[Call]:
        """Every attempt at a webhook or status callback, with the app's answer."""
        return list(self._webhooks.calls)

    @property
    def blocked(self) -> set[str]:
        """The phones that Twilio refuses to text. Add one for an opt-out the app never saw."""
        return self._opt_outs.blocked

    def text(
        self, phone: str, body: str, *, pictures: int = 0, sid: str | None = None
    ) -> list[str]:
        """Send a text as a patient, and return what the phone received as a direct result.

        A `sid` that was used before replays that webhook, and its answer is texted again.
        The faults "webhook_doubled" and "webhook_concurrent" repeat it as Twilio would.
        """
        return self._inbound.receive(phone, body, pictures, sid)

    def received(self, phone: str) -> list[str]:
        """The texts that reached a phone, in the order they did."""
        return self._log.received(phone)

    def thread(self, phone: str) -> list[Message]:
        """A phone's texts in both directions, oldest first, the failed ones too."""
        return self._log.thread(phone)

    def wait_for(self, phone: str, count: int = 1, timeout: float = 10) -> list[str]:
        """Wait until the phone has received `count` texts in all, and return them."""
        return self._log.wait_for(phone, count, timeout)

    def settle(self, timeout: float = 30) -> None:
        """Deliver what is late or held, and wait until every status callback has been made."""
        self._inbound.deliver_late_webhooks()
        self._outbound.deliver_late_texts()
        self._callbacks.settle(timeout)

    def pause_queue(self) -> None:
        """Take texts but leave them queued, as behind a backlog."""
        self._outbound.pause()

    def resume_queue(self) -> None:
        """Send the queued texts. Those past their ValidityPeriod fail with error 30036."""
        self._outbound.resume()
