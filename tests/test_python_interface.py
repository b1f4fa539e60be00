"""docs/python.md is true: its examples print what it shows, and its names exist."""

import os
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGE = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"^```python\n([^`]*)```\n\n```text\n([^`]*)```", PAGE, re.M)
FILES = re.findall(r"`([\w.]+)`:\n\n```yaml\n([^`]*)```", PAGE)
ROWS = re.findall(r"^\| `([\w.]+)` \| (.+?) \|", PAGE, re.M)
NAMES = [(module, name) for module, cell in ROWS for name in re.findall(r"`(\w+)`", cell)]


def test_no_example_or_row_is_passed_over():
    assert len(EXAMPLES) == PAGE.count("```python") > 0
    assert len(ROWS) == PAGE.count("\n| ") - PAGE.count("\n| Module |") > 0


@pytest.mark.parametrize(("code", "printed"), EXAMPLES, ids=range(1, len(EXAMPLES) + 1))
def test_an_example_prints_what_the_page_shows(code, printed, tmp_path, request):
    for name, content in FILES:
        (tmp_path / name).write_text(content, encoding="utf-8")
    # Nothing is inherited, so that a developer's own settings cannot reach the example.
    environment = {"PYTHONPATH": str(ROOT), "PATH": os.defpath, "HOME": str(tmp_path)}
    if "open_clinic" in code:
        environment["REDIS_URL"] = request.getfixturevalue("valkey").url
        environment["PREVISIT_SECRET_KEY"] = "a secret for tests that is long enough"
    done = subprocess.run(
        [sys.executable, "-c", code],
        cwd=tmp_path,
        env=environment,
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert done.returncode == 0, done.stderr
    assert done.stdout == printed


def test_every_listed_name_exists():
    missing = [
        f"{module}.{name}" for module, name in NAMES if not hasattr(import_module(module), name)
    ]
    assert missing == []


def test_the_examples_import_only_listed_names():
    imports = re.findall(r"^from ((?:bot|flows|scoring)\S*) import (.+)", PAGE, re.M)
    used = {(module, name) for module, names in imports for name in names.split(", ")}
    assert used
    assert used - set(NAMES) == set()
