import psutil
import pytest
import requests

from bot.sandbox.twilio import TwilioStandIn
from tests.support.browser import inspect
from tests.support.processes import Previsit, serving_environment


@pytest.fixture
def demo(tmp_path):
    """In an environment that is set up to send texts through another account."""
    with TwilioStandIn() as other_account:
        environment = serving_environment(
            tmp_path,
            PREVISIT_HOST="0.0.0.0",
            PREVISIT_SEND_WINDOW="03:00-03:01",
            TWILIO_AUTH_TOKEN=other_account.auth_token,
            TWILIO_API_URL=other_account.url,
        )
        (tmp_path / ".env").write_text("REDIS_URL=not an address\n")
        with Previsit(tmp_path, environment, "demo") as previsit:
            yield previsit.wait_for_output(f"{previsit.url}/demo")
            assert previsit.stop() == 0
            assert (previsit.left_running(), previsit.stderr) == ([], "")
        assert other_account.messages == []
        assert not (tmp_path / "data").exists()


def test_from_invitation_to_a_scored_summary_in_the_mailbox(demo, tabs):
    processes = [psutil.Process(demo.process.pid), *demo.descendants()]
    sockets = [socket for process in processes for socket in process.net_connections()]
    assert {socket.laddr.ip for socket in sockets} == {"127.0.0.1"}
    elsewhere = {"Host": "elsewhere.example.org"}
    assert requests.get(f"{demo.url}/demo/enter/admin", headers=elsewhere).status_code == 400

    page = tabs.open(demo)
    page.goto("/")
    console = page.frame_locator("iframe")
    console.get_by_text("Walter").first.wait_for()
    console.locator(".visit", has_text="Ruth").get_by_text("Naomi Feldman (daughter)").wait_for()
    console.locator(".visit", has_text="Thuy").get_by_text("By video").wait_for()
    replies = ["1958", "yes", "no", "some", "4", "1", *["2"] * 7]
    for cue, reply in zip(["Hi Maria", *(f"{n}/12 " for n in range(1, 13))], replies, strict=True):
        page.get_by_role("log").get_by_text(cue).last.wait_for()
        page.get_by_label("Your text").fill(reply)
        page.get_by_role("button", name="Send").click()
        if reply == "some":
            inspect(page, "demo")
    page.locator("#mail a").first.click()
    console.get_by_text("10 of 12").first.wait_for()
    page.get_by_role("link", name="the day of her visit").click()
    console.locator(".visit", has_text="Maria").get_by_text("10 of 12").wait_for()

    page.get_by_role("link", name="Coordinator", exact=True).click()
    console.get_by_text("To do (3)").wait_for()
    page.get_by_role("link", name="Admin", exact=True).click()
    console.get_by_text("Alex Novak").first.wait_for()
    assert console.get_by_text("Nobody on call can be paged").count() == 0
