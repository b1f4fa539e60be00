"""The contracts in pyproject.toml fail on an offender."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.clock_contract import clock_readings
from tests.support.releases import ROOT

SAMPLE = {
    "scoring/__init__.py": "",
    "flows/__init__.py": "",
    "bot/__init__.py": "import bot.compat.import_hook",
    "bot/compat/__init__.py": "",
    "bot/compat/import_hook.py": "import bot.compat.renames",
    "bot/compat/renames.py": "",
}
CONTRACTS = ("compat", "clock", "pure")


def lint(folder, files):
    """Checks a small tree against the project's own contracts."""
    for name, source in (SAMPLE | files).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(source)
    command = [Path(sys.executable).with_name("lint-imports"), "--no-cache"]
    command += ["--config", ROOT / "pyproject.toml", *(f"--contract={id}" for id in CONTRACTS)]
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    return subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, text=True, timeout=120
    )


def test_a_tree_without_offenders_passes(tmp_path):
    done = lint(tmp_path, {"bot/clock.py": "from datetime import date\ndate.today()"})
    assert "3 kept, 0 broken" in done.stdout


@pytest.mark.parametrize(
    ("file", "source", "words"),
    [
        ("bot/web.py", "import bot.compat", "bot.web -> bot.compat"),
        ("bot/web.py", "def f():\n from bot.compat import renames", "-> bot.compat.renames"),
        ("flows/timers.py", "from time import monotonic", "flows.timers -> time"),
        ("flows/timers.py", "from datetime import datetime\ndatetime.now()", "flows/timers.py:2"),
        ("scoring/age.py", "from datetime import date\ndate.today()", "scoring/age.py:2"),
    ],
)
def test_an_offender_is_named(tmp_path, file, source, words):
    done = lint(tmp_path, {file: source})
    assert done.returncode == 1
    assert "2 kept, 1 broken" in done.stdout
    assert words in done.stdout


@pytest.mark.parametrize(
    ("source", "clocks"),
    [
        ("import datetime\ndatetime.datetime.utcnow()", ["datetime.datetime.utcnow"]),
        ("import datetime as dt\ndt.date.today().year", ["datetime.date.today"]),
        ("from datetime import datetime as d\nfield(factory=d.now)", ["datetime.datetime.now"]),
        (
            "def f():\n from datetime import datetime\n datetime.today()",
            ["datetime.datetime.today"],
        ),
        ("from datetime import datetime\nself.now, now.date(), datetime.min", []),
        ("'datetime.now()'  # date.today()", []),
    ],
)
def test_a_clock_is_found_under_any_alias(source, clocks):
    assert [name for _, name in clock_readings(source)] == clocks
