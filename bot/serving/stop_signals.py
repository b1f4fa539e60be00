"""Hearing Ctrl-C and SIGTERM."""

import signal
from contextlib import suppress
from queue import Empty, SimpleQueue
from types import FrameType
from typing import Self


class StopRequest:
    """Notes a signal to stop while it is entered, to be acted on at a safe moment."""

    def __init__(self) -> None:
        self.made = False
        # Unlike an Event, a SimpleQueue can be woken from a signal handler without deadlock.
        self._wake: SimpleQueue[None] = SimpleQueue()

    def __enter__(self) -> Self:
        signals = [signal.SIGINT, signal.SIGTERM]
        if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # as nohup leaves it
            signals.append(signal.SIGHUP)
        self._former_handlers = {number: signal.signal(number, self._note) for number in signals}
        return self

    def __exit__(self, *_: object) -> None:
        for number, handler in self._former_handlers.items():
            # A second Ctrl-C must not turn the last moments of a clean stop into a failure.
            signal.signal(number, signal.SIG_IGN if self.made else handler)

    def wait(self, seconds: float) -> bool:
        """Sleeps, but no longer than until the request comes. Says whether it has."""
        if not self.made:
            with suppress(Empty):
                self._wake.get(timeout=seconds)
        return self.made

    def _note(self, number: int, frame: FrameType | None) -> None:
        self.made = True
        self._wake.put(None)
