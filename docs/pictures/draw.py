"""Draws the README's pictures from the demo. Run it with `make screenshots`."""

import tempfile
from pathlib import Path

from tests.support.browser import follow, running_chromium
from tests.support.processes import Previsit, serving_environment

HERE = Path(__file__).parent
CONVERSATION = [("Hi Maria", "1958"), ("1/12", "yes"), ("2/12", "Nope")]


def draw(page, url):
    page.goto(f"{url}/demo")
    for cue, reply in CONVERSATION:
        page.get_by_role("log").get_by_text(cue).wait_for()
        page.get_by_label("Your text").fill(reply)
        page.keyboard.press("Enter")
    page.get_by_role("log").get_by_text("3/12").wait_for()
    page.screenshot(path=HERE / "demo.png")

    page.set_viewport_size({"width": 1100, "height": 860})
    page.goto(f"{url}/demo/enter/clinician")
    follow(page, "Walter Brandt")
    page.screenshot(path=HERE / "patient.png")

    page.goto(f"{url}/demo/enter/coordinator")
    follow(page, "Campaigns")
    follow(page, "Medicines before a follow-up")
    page.screenshot(path=HERE / "campaign.png")


with (
    tempfile.TemporaryDirectory() as name,
    running_chromium() as chromium,
    Previsit(Path(name), serving_environment(Path(name)), "demo") as demo,
):
    demo.wait_for_output("/demo")
    draw(chromium.new_page(viewport={"width": 1600, "height": 900}), demo.url)
    demo.stop()
