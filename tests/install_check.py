"""`make install-check`: installs a wheel and a git URL outside the checkout, and tries each.

It is not part of the suite, since it needs the package index.
"""

import subprocess
import sys
from pathlib import Path

import pytest
import requests
from bs4 import BeautifulSoup

from bot.sandbox.demo.sample_clinic import MARIA
from tests.support.console import Visitor, words_of
from tests.support.processes import Previsit, serving_environment
from tests.support.questionnaires import BEST_MEDS
from tests.support.valkey import wait_until

ROOT = Path(__file__).parents[1]
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
PACKAGES = ("bot", "flows", "scoring")
IMPORT_ALL = f"""
import importlib, pkgutil
for package in {PACKAGES}:
    for module in pkgutil.walk_packages(importlib.import_module(package).__path__, package + "."):
        if not module.name.endswith("__main__"):
            importlib.import_module(module.name)
"""


def output_of(*command, cwd=ROOT):
    run = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    return run.stdout


@pytest.fixture(params=["wheel", "git"])
def source(request, tmp_path):
    """What to install, and the files that it must bring."""
    if request.param == "git":
        commit = output_of("git", "rev-parse", "HEAD").strip()
        files = output_of("git", "ls-tree", "-r", "--name-only", commit, *PACKAGES).splitlines()
        return f"git+{ROOT.as_uri()}@{commit}", files
    files = output_of("git", "ls-files", *PACKAGES).splitlines()
    output_of(*PIP, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT)
    return next(tmp_path.glob("*.whl")), [file for file in files if (ROOT / file).exists()]


def test_the_demo_runs_from_a_fresh_install(source, tmp_path):
    requirement, files = source
    installed, elsewhere = tmp_path / "environment", tmp_path / "elsewhere"
    python = installed / "bin/python"
    elsewhere.mkdir()
    output_of(sys.executable, "-m", "venv", "--without-pip", installed)
    install = ("install", "--no-compile", "--constraint", "constraints.txt", requirement)
    output_of(*PIP, "--python", python, *install)
    (packages,) = installed.glob("lib/*/site-packages")
    assert [file for file in files if not (packages / file).is_file()] == []
    output_of(python, "-I", "-c", IMPORT_ALL, cwd=elsewhere)

    environment = serving_environment(elsewhere, PYTHONPATH=None, PATH=installed / "bin")
    with Previsit(elsewhere, environment, "demo", program=installed / "bin/previsit") as demo:
        demo.wait_for_output(f"{demo.url}/demo")
        open_the_pages(demo.url)
        answer_a_survey(demo.url)
        assert (demo.stop(), demo.stderr) == (0, "")


def open_the_pages(url):
    visitor = Visitor(url)
    today = visitor.get("/demo/enter/admin")
    menu = [visitor.get(link["href"]) for link in today.html.select("nav a[href^='/console']")]
    assert len(menu) > 5
    demo = BeautifulSoup(requests.get(f"{url}/demo").text, "html.parser")
    assert "Maria" in demo.text
    pages = [demo, today.html, *(page.html for page in menu)]
    tags = [tag for page in pages for tag in page.select("link[href], script[src]")]
    for address in {tag.get("href") or tag["src"] for tag in tags}:
        assert address.startswith("data:") or visitor.get(address).response.content


def answer_a_survey(url):
    phone = f"{url}/demo/phones/{MARIA.id}"

    def seen(what):
        return requests.get(phone).json()[what]

    mails = len(seen("mail"))
    cues = ["Hi Maria", *(f"{number}/12 " for number in range(1, 13))]
    for cue, reply in zip(cues, [1958, *BEST_MEDS.values()], strict=True):
        wait_until(lambda cue=cue: any(cue in text["body"] for text in seen("texts")), cue)
        requests.post(phone, data={"body": reply}).raise_for_status()

    def summaries():
        pages = [requests.get(f"{url}/demo/mail/{n}").text for n in range(mails, len(seen("mail")))]
        return [
            page for page in pages if "12 of 12" in words_of(BeautifulSoup(page, "html.parser"))
        ]

    wait_until(summaries, "the summary")
