import base64
import threading
from types import SimpleNamespace

import pytest
from standardwebhooks.webhooks import Webhook
from werkzeug import Request, Response
from werkzeug.serving import make_server

from tests.support.alerts import STRUGGLING, answer, mails, raise_danger, troubles

SECRET = "whsec_" + base64.b64encode(b"a signing secret for tests").decode()


@pytest.fixture
def receiver():
    """Verifies each post as a receiver would, and answers with `status`."""
    seen = SimpleNamespace(posts=[], status=204)

    @Request.application
    def receive(request):
        event = Webhook(SECRET).verify(request.get_data(), dict(request.headers))
        seen.posts.append({**event, "id": request.headers["webhook-id"], "path": request.path})
        return Response(status=seen.status, headers={"Location": "/elsewhere"})

    server = make_server("127.0.0.1", 0, receive)
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    seen.url = f"http://127.0.0.1:{server.port}/events"
    yield seen
    server.shutdown()
    server.server_close()


@pytest.fixture
def clinic(open_clinic_with, receiver):
    clinic = open_clinic_with(webhook_url=receiver.url, webhook_secret=SECRET)
    clinic.add_clinician(), clinic.add_patient()
    return clinic


def test_events_are_signed_and_carry_what_the_api_shows(clinic, receiver):
    survey = answer(clinic, STRUGGLING)
    (alert,) = clinic.items("alerts")
    acknowledged = clinic.api("POST", f"alerts/{alert['id']}/acknowledge")
    resolved = clinic.api("POST", f"alerts/{alert['id']}/resolve")
    clinic.api("POST", f"alerts/{alert['id']}/resolve")
    cancelled = clinic.api("POST", f"surveys/{clinic.invite()}/cancel")
    clinic.work()
    assert len(receiver.posts) == 5
    assert {post["type"]: post["data"] for post in receiver.posts} == {
        "survey.completed": clinic.survey(survey),
        "alert.raised": alert,
        "alert.acknowledged": acknowledged,
        "alert.resolved": resolved,
        "survey.ended": cancelled,
    }


def test_a_retry_is_the_same_event(clinic, receiver):
    receiver.status = 503
    alert = raise_danger(clinic)
    clinic.api("POST", f"alerts/{alert['id']}/resolve")
    receiver.status = 200
    clinic.wait(minutes=1)
    first, again = (post for post in receiver.posts if post["type"] == "alert.raised")
    assert first == again


def test_an_escalation_is_one_event(clinic, receiver):
    raise_danger(clinic)
    clinic.wait(minutes=50)
    assert [post["type"] for post in receiver.posts] == ["alert.raised", "alert.escalated"]


def test_a_redirect_is_a_failure_that_staff_see_in_the_end(clinic, receiver):
    receiver.status = 307
    answer(clinic, STRUGGLING)
    assert len(mails(clinic)) == 1
    clinic.wait(hours=12)
    assert {post["path"] for post in receiver.posts} == {"/events"}
    (task,) = troubles(clinic)
    assert "HTTP 307" in task["advice"] and len(clinic.store.jobs.parked()) == 2
