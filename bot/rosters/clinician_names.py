"""Which of the clinic's clinicians a roster's cell means."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable

from bot.records.clinicians import Clinician
from bot.records.patients import name_words

_TITLES = frozenset({"dr", "dra", "doctor", "prof", "md", "np", "rn", "fnp", "aprn", "pharmd"})
_DOTTED_DEGREE = re.compile(r"\b(?:M\.D|D\.O|N\.P|R\.N)\.?$|\bPA-C$|, ?(?:DO|PA)$")
_MOST_REPORTED = 1_000


class ClinicianNames:
    def __init__(self, clinicians: Iterable[Clinician]) -> None:
        self._ids: set[str] = set()
        self._by_words: defaultdict[frozenset[str], set[str]] = defaultdict(set)
        for clinician in clinicians:
            self._ids.add(clinician.id)
            for text in (clinician.id, clinician.name):
                self._by_words[_words(text)].add(clinician.id)
        # How many rows name each.
        self.unknown: Counter[str] = Counter()

    def id_for(self, written: str | None) -> str | None:
        """Returns the id of the clinician whom a cell names.

        One that fits nobody, or several, stands as written: it may be added under that id.
        """
        return (self._find(written) or written) if written else None

    def count(self, written: str | None) -> None:
        has_room = written in self.unknown or len(self.unknown) < _MOST_REPORTED
        if written and has_room and not self._find(written):
            self.unknown[written] += 1

    def _find(self, written: str) -> str | None:
        if written in self._ids:
            return written
        words = _words(written)
        fitting = self._by_words.get(words, ()) if words else ()
        return next(iter(fitting)) if len(fitting) == 1 else None


def _words(name: str) -> frozenset[str]:
    """Returns a name's words, the same for "Dr. Ana Lee" and "LEE, ANA M.D."."""
    return frozenset(name_words(_DOTTED_DEGREE.sub("", name))) - _TITLES
