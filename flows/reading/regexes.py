"""A phrase as regular expressions, for callers that search a line themselves.

They leave out what only `Places` can check (&, ~ and comparisons), so they may match more.
"""

import re

from flows.reading.notation import RARE, Choice, Clause, Gap, word_sets
from flows.reading.places import NAME

_SIGNS = {".": "[.,] ", "@": f"{NAME} ", RARE: "[^ ]+ "}


def regexes_of(clause: Clause) -> list[re.Pattern[str]]:
    regexes = []
    for steps in clause.orders:
        sources = list(map(_of_step, steps))
        cut = len(steps) - clause.only_followed_by
        regexes.append(re.compile(f" {''.join(sources[:cut])}(?={''.join(sources[cut:])})"))
    return regexes


def _of_step(step: Choice | Gap) -> str:
    if isinstance(step, Gap):
        return f"(?:[^ {'.' * step.within_sentence}]+ ){{0,{step.most_words}}}?"
    if step.mode in ("not next", "not before"):
        return ""
    ways = ("".join(map(_of_term, way)) for way in sorted(step.ways, key=len, reverse=True))
    return f"(?:{'|'.join(ways)})" + "?" * (step.mode == "optional")


def _of_term(term: str) -> str:
    if term in word_sets():
        return _of_step(word_sets()[term])
    return r"\d+ " if term[0] == "#" else _SIGNS.get(term) or term.replace("*", "[^ ]*") + " "
