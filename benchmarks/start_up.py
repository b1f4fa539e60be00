"""How long commands take, against importing Flask."""

import os
import random
import subprocess
import sys
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.figures import Figure, medians
from flows.catalog import builtin_questionnaire
from tests.support.processes import BIN

ROWS = 1772


def measure(folder: Path) -> Iterator[Figure]:
    table = _table(folder)
    commands = (
        [sys.executable, "-c", "import flask"],
        [BIN / "previsit", "--help"],
        [BIN / "previsit", "score", "rand36", table],
    )
    flask, help_, score = medians(*(partial(_seconds, command) for command in commands), rounds=15)
    yield Figure("--help against import flask", help_ / flask, 2, f"{help_:.3f} s, {flask:.3f} s")
    yield Figure("score against import flask", score / flask, 4, f"{score:.3f} s for {table.name}")


def _table(folder: Path) -> Path:
    """The real interviews if PREVISIT_CASES has them, else as many made-up ones."""
    if cases := os.environ.get("PREVISIT_CASES"):
        return Path(cases) / "rand36.csv"
    items, chance = builtin_questionnaire("rand36").items, random.Random(1)
    rows = [[str(chance.randint(1, len(item.options))) for item in items] for _ in range(ROWS)]
    path = folder / "made-up.csv"
    path.write_text("\n".join(map(",".join, [[item.id for item in items], *rows])))
    return path


def _seconds(command: list[str | Path]) -> float:
    started = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - started
