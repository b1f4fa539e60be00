"""The ways in which the stand-in misbehaves: on cue, or at seeded random."""

import random
import threading
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from typing import Literal, get_args

Fault = Literal[
    # A send that Twilio does not take.
    "too_many_requests",
    "server_error",
    "drop",
    # A send that Twilio takes, though the app cannot tell.
    "accept_then_hang",
    "accept_then_drop",
    "accept_then_server_error",
    "accept_then_garble",
    # A text on its way to the phone. A late one is overtaken by the next.
    "text_late",
    "no_receipt",
    # A patient's text on its way to the app, and the app's answer on its way back.
    "webhook_lost",
    "webhook_late",
    "webhook_doubled",
    "webhook_concurrent",
    "twiml_lost",
    # All the status callbacks of one text. Early ones beat the answer to the send.
    "callbacks_lost",
    "callbacks_early",
    "callbacks_reordered",
    "callbacks_doubled",
    "callbacks_concurrent",
    # A request for the message list.
    "list_error",
]


@dataclass
class Cue:
    """A fault that is waiting for its turn. `times` of None means every time."""

    times: int | None
    phone: str | None
    code: int = 0
    http_status: int = 400


class Faults:
    """Each cue applies to the next `times` occasions, for one phone or for any."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self.struck: Counter[str] = Counter()
        self.clear()

    def clear(self) -> None:
        """Behave well again."""
        with self._lock:
            self._cues: dict[str, list[Cue]] = {}
            self._rates: dict[str, float] = {}
            self._seed = 0
            self._occasions: Counter[tuple[str, str | None]] = Counter()
            self.list_lag = timedelta(0)
            self.list_by_whole_days = False
            # Error 21610 comes in a status callback, not in the answer to the send.
            self.late_opt_out_error = False

    def script(self, fault: Fault, *, times: int | None = 1, phone: str | None = None) -> None:
        self._add(_known(fault), Cue(times, phone))

    def refuse(
        self, code: int, *, http_status: int = 400, times: int | None = 1, phone: str | None = None
    ) -> None:
        """Answer sends with an HTTP error."""
        self._add("refuse", Cue(times, phone, code, http_status))

    def fail_later(self, code: int, *, times: int | None = 1, phone: str | None = None) -> None:
        """Take texts, TwiML replies too, and then report an error in the status callback."""
        self._add("fail_later", Cue(times, phone, code))

    def chaos(self, seed: int, rates: Mapping[Fault, float]) -> None:
        """Let each fault strike that share of its occasions."""
        with self._lock:
            self._rates = {_known(fault): rate for fault, rate in rates.items()}
            self._seed = seed
            self._occasions.clear()

    def strikes(self, fault: Fault, phone: str | None) -> bool:
        return self.take(fault, phone) is not None or self._strikes_by_chance(fault, phone)

    def take(self, name: Fault | Literal["refuse", "fail_later"], phone: str | None) -> Cue | None:
        """Use up one turn of the first cue that applies."""
        with self._lock:
            for cue in self._cues.get(name, ()):
                if cue.phone in (None, phone) and cue.times != 0:
                    if cue.times is not None:
                        cue.times -= 1
                    self.struck[name] += 1
                    return cue
        return None

    def _add(self, name: str, cue: Cue) -> None:
        with self._lock:
            self._cues.setdefault(name, []).append(cue)

    def _strikes_by_chance(self, fault: Fault, phone: str | None) -> bool:
        with self._lock:
            if fault not in self._rates:
                return False
            # Each phone has its own draws, so that a seed repeats however threads interleave.
            self._occasions[fault, phone] += 1
            occasion = f"{self._seed} {fault} {phone} {self._occasions[fault, phone]}"
            if random.Random(occasion).random() >= self._rates[fault]:
                return False
            self.struck[fault] += 1
            return True


def _known(fault: Fault) -> Fault:
    if fault not in get_args(Fault):
        raise ValueError(f"No fault is called {fault!r}. There are: {', '.join(get_args(Fault))}.")
    return fault
