"""Times a short and a long process by turns, so that the machine's drift hits both alike."""

import os
import signal
import time
from collections.abc import Callable

from tests.support.processes import Previsit

# The long one has ten times the work, so both last about as long.
_SLICES = (0.1, 1.0)
_LOOK_EVERY = 0.01


class Timed:
    """A process that runs only when it is given time. One that `stops_itself` starts up untimed."""

    def __init__(self, program: Previsit, *, stops_itself: bool = False) -> None:
        self._program, self._pid = program, program.process.pid
        self.seconds, self.megabytes, self.ended = 0.0, 0.0, False
        if not stops_itself:
            os.kill(self._pid, signal.SIGSTOP)
        self._wait(os.WUNTRACED)

    def run_for(self, seconds: float) -> None:
        started = time.perf_counter()
        os.kill(self._pid, signal.SIGCONT)
        while not self.ended and time.perf_counter() - started < seconds:
            time.sleep(_LOOK_EVERY)
            self._wait(os.WNOHANG)
        if not self.ended:
            os.kill(self._pid, signal.SIGSTOP)
            self._wait(os.WUNTRACED)
        self.seconds += time.perf_counter() - started

    def _wait(self, options: int) -> None:
        pid, status, usage = os.wait4(self._pid, options)
        if pid and not os.WIFSTOPPED(status):
            assert status == 0, self._program.stderr
            self.ended, self.megabytes = True, usage.ru_maxrss / 1024


def by_turns(start_short: Callable[[], Timed], start_long: Callable[[], Timed]) -> list[Timed]:
    both = [start_short(), start_long()]
    while not all(timed.ended for timed in both):
        for timed, seconds in zip(both, _SLICES, strict=True):
            if not timed.ended:
                timed.run_for(seconds)
    return both
