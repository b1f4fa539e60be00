import re
from pathlib import Path

import pytest

from bot.channels.sms.error_codes import REMEDIES, remedy_for


@pytest.mark.parametrize(
    ("code", "http_status", "action"),
    [
        (21610, 400, "opt_out"),
        (21610, None, "opt_out"),
        (21611, 429, "retry_later"),
        (21606, 400, "retry_later"),
        (None, None, "retry_soon"),
        (None, 429, "retry_soon"),
        (20503, 503, "retry_soon"),
        (None, 401, "halt"),
        (29999, 401, "halt"),
        (None, 403, "halt"),
        (29999, 400, "give_up"),
        (39999, None, "give_up"),
    ],
)
def test_the_code_decides_and_else_the_status(code, http_status, action):
    assert remedy_for(code, http_status).action == action


def test_an_unknown_code_is_named_for_staff():
    assert "39999" in remedy_for(39999).explanation


def test_the_manual_lists_every_code_under_its_action():
    manual = (Path(__file__).parents[3] / "docs/twilio.md").read_text(encoding="utf-8")
    documented = {
        int(code): action
        for action, row in re.findall(r"^\| `([a-z_]+)` \|(.*)$", manual, re.MULTILINE)
        for code in re.findall(r"\b\d{5}\b", row)
    }
    assert documented == {code: remedy_for(code).action for codes in REMEDIES for code in codes}
