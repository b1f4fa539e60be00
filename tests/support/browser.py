"""Real Chromium, with axe. Set PREVISIT_SCREENSHOTS to a folder to keep a picture of each page."""

import os
import shutil
from contextlib import contextmanager
from pathlib import Path

import pytest

from bot.access.sessions import start_session
from bot.console.visitor import COOKIE
from tests.support.console import staff

DESKTOP, PHONE = {"width": 1280, "height": 800}, {"width": 360, "height": 740}
_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
_ON_MACOS = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
_FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


def find_chromium():
    names = (
        [chosen] if (chosen := os.environ.get("PREVISIT_TEST_BROWSER")) else [*_NAMES, _ON_MACOS]
    )
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def running_chromium():
    from playwright.sync_api import sync_playwright

    if not (program := find_chromium()):
        stop = pytest.fail if os.environ.get("PREVISIT_TEST_NEEDS_BROWSER") else pytest.skip
        stop("No browser for this test: install Chromium, or name it in PREVISIT_TEST_BROWSER")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=_FLAGS)
        yield browser
        browser.close()


class Tabs:
    """Opens Playwright pages, each with cookies of its own, and gathers their script errors."""

    def __init__(self, chromium):
        self._chromium, self._contexts, self.errors = chromium, [], []

    def open(self, clinic, role=None, size=DESKTOP, password=None, **options):
        context = self._chromium.new_context(base_url=clinic.url, viewport=size, **options)
        context.set_default_timeout(20_000)
        self._contexts.append(context)
        if role:
            ticket = start_session(clinic.clinic, staff(clinic, role, password=password))
            context.add_cookies(
                [{"name": COOKIE, "value": ticket, "url": f"{clinic.url}/console/"}]
            )
        page = context.new_page()
        page.on("pageerror", lambda error: self.errors.append(str(error)))
        page.on("console", self._note_policy_violation)
        return page

    def close(self):
        for context in self._contexts:
            context.close()

    def _note_policy_violation(self, message):
        if "Content Security Policy" in message.text:
            self.errors.append(message.text)


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name).click()


def follow(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name, exact=True).first.click()


def inspect(page, name):
    """axe must find nothing, and nothing may stick out sideways at desktop or phone width."""
    from axe_playwright_python.sync_playwright import Axe

    page.wait_for_load_state()
    results = Axe().run(page, options={"resultTypes": ["violations"]})
    assert not results.violations_count, f"{name}: {results.generate_report()}"
    size = page.viewport_size
    for label, other in (("desktop", DESKTOP), ("phone", PHONE)):
        page.set_viewport_size(other)
        screenshot(page, f"{name}-{label}")
        width = page.evaluate("document.documentElement.scrollWidth")
        assert width <= other["width"], f"{name} is {width} pixels wide on a {label}"
    page.set_viewport_size(size)


def screenshot(page, name):
    if folder := os.environ.get("PREVISIT_SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"{name}.png", full_page=True, caret="initial")
