import os
from contextlib import ExitStack
from pathlib import Path

import pytest
import time_machine
from hypothesis import HealthCheck, settings
from werkzeug.routing import Rule

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def cases():
    """The folder of outside test data, which is not part of the project."""
    folder = os.environ.get("PREVISIT_CASES")
    if not folder:
        pytest.skip("PREVISIT_CASES does not name the folder of outside test data")
    return Path(folder)


@pytest.fixture(scope="session")
def shared_valkey(tmp_path_factory):
    from tests.support.valkey import Valkey

    with Valkey(tmp_path_factory.mktemp("valkey"), "--appendonly", "no") as server:
        yield server


@pytest.fixture
def valkey(shared_valkey):
    """A real, empty Valkey."""
    shared_valkey.client.flushall()
    return shared_valkey


@pytest.fixture
def open_clinic_with(valkey):
    """Call it once, with any settings, for a `RunningClinic` on a frozen clock."""
    from tests.support.clinic import START, running_clinic

    with ExitStack() as stack:
        clock = stack.enter_context(time_machine.travel(START, tick=False))
        yield lambda **settings: stack.enter_context(running_clinic(valkey.url, clock, **settings))


@pytest.fixture
def clinic(open_clinic_with):
    """With Dr. Lee and her patient Maria, born in 1958."""
    running = open_clinic_with()
    running.add_clinician()
    running.add_patient()
    return running


@pytest.fixture(scope="module")
def chromium():
    """Not for the whole session: while Playwright runs, no other event loop can."""
    from tests.support.browser import running_chromium

    with running_chromium() as browser:
        yield browser


@pytest.fixture
def tabs(chromium):
    """`tabs.open(clinic, role)` gives a Playwright page. A script error fails the test."""
    from tests.support.browser import Tabs

    opened = Tabs(chromium)
    yield opened
    opened.close()
    assert not opened.errors


@pytest.fixture(scope="session", autouse=True)
def compile_each_route_once():
    """Werkzeug compiles two functions for every route of every app: most of a test's set-up."""
    compile_builder, compiled = Rule._compile_builder, {}

    def once(rule, append_unknown=True):
        key = (rule.rule, repr(rule.defaults), append_unknown)
        if key not in compiled:
            compiled[key] = compile_builder(rule, append_unknown)
        return compiled[key]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Rule, "_compile_builder", once)
        yield
