import json
import logging
import subprocess
import sys

import pytest

import bot.base.settings
from bot.base.logs import JsonFormatter

PRIVATE = "Maria +12025550142 metformin"


def logged(message, *arguments, **extra):
    """As if our own code had logged it."""
    place = {"name": "bot.base.settings", "pathname": bot.base.settings.__file__}
    record = logging.makeLogRecord(place | {"msg": message, "args": arguments} | extra)
    return json.loads(JsonFormatter().format(record))


def test_keeps_our_words_numbers_and_labels():
    entry = logged("parked after %d tries", 5, kind="nudge", seconds=1.5)
    assert (entry["event"], entry["kind"], entry["seconds"]) == (
        "parked after 5 tries",
        "nudge",
        1.5,
    )


@pytest.mark.parametrize("value", [PRIVATE, "12025550142", [PRIVATE], ValueError(PRIVATE)])
def test_hides_text_wherever_it_is_passed(value):
    entries = [
        logged("got %s", value),
        logged("got %d", value),
        logged("got", body=value),
        logged("got", kind=value),
    ]
    assert "5550142" not in json.dumps(entries)


def test_no_library_warning_or_crash_gets_text_into_the_log():
    script = """
import logging, sys, threading, warnings, flask
from bot.base.logs import configure_logs
configure_logs("debug")
private = sys.argv[1]
def fail(**_):
    try:
        raise KeyError(private)
    except KeyError as error:
        raise ValueError(private) from error
logging.getLogger("twilio.http_client").warning(private)
logging.getLogger("unheard.of").error(private)
warnings.warn(private)
app = flask.Flask("bot.web")
app.route("/<token>")(fail)
app.test_client().get("/" + private)
thread = threading.Thread(target=fail)
thread.start()
thread.join()
fail()
"""
    done = subprocess.run([sys.executable, "-c", script, PRIVATE], capture_output=True, text=True)
    entries = [json.loads(line) for line in done.stderr.splitlines()]
    assert "Maria" not in done.stderr
    loggers = [entry["logger"] for entry in entries]
    assert loggers == ["unheard.of", "py.warnings", "bot.web", "bot.base.logs", "bot.base.logs"]
    for entry in entries[2:]:
        assert [error["type"] for error in entry["errors"]] == ["ValueError", "KeyError"]
        assert entry["errors"][0]["where"][-1] == "<string>:10 fail"
