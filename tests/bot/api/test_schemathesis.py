"""schemathesis against openapi.json. PREVISIT_FUZZ_EXAMPLES and PREVISIT_FUZZ_SEED search wider."""

import json
import os
import subprocess
from pathlib import Path

from flask import request, request_finished

from bot.api.operations import OPERATIONS
from tests.support.alerts import STRUGGLING, answer, raise_danger
from tests.support.campaigns import add_campaign, book
from tests.support.clinic import JOE
from tests.support.processes import BIN

EXAMPLES = int(os.environ.get("PREVISIT_FUZZ_EXAMPLES", "5"))
SEED = int(os.environ.get("PREVISIT_FUZZ_SEED", "1"))
LISTS = "patients clinicians appointments campaigns surveys alerts messages tasks questionnaires"


def configuration(clinic, finished):
    """Most ids are the clinic's own, or nearly every answer would be 404."""
    ids = {name: [item["id"] for item in clinic.items(name)] for name in LISTS.split()}
    lines = [
        f"seed = {SEED}",
        f"hooks = {json.dumps(str(Path(__file__).with_name('schemathesis_checks.py')))}",
        f"headers.Authorization = {json.dumps(clinic.http.headers['Authorization'])}",
        f"generation.max-examples = {EXAMPLES}",
        "generation.database = 'none'",
        "suppress-health-check = ['too_slow', 'filter_too_much']",
        "continue-on-failure = true",
        "request-timeout = 60",
        # schemathesis_checks.py has a narrower form of this check.
        "checks.positive_data_acceptance.enabled = false",
        *(f"dictionaries.{name}.values = {json.dumps(found)}" for name, found in ids.items()),
        f"parameters.'body.patient' = {mostly('patients')}",
        f"parameters.'query.patient' = {mostly('patients')}",
        f"parameters.'body.questionnaires[*]' = {mostly('questionnaires')}",
    ]
    for name, id in {"DELETE /patients/{id}": "spare", "GET /surveys/{id}/fhir": finished}.items():
        lines += ["[[operations]]", f"include-name = '{name}'", f"parameters.'path.id' = '{id}'"]
    paths = {name: name for name in ids} | {"fhir": "questionnaires"}
    for path, name in paths.items():
        lines += [
            "[[operations]]",
            f"include-path-regex = '^/{path}/'",
            "exclude-name-regex = '^DELETE|fhir$'",
            f"parameters.'path.id' = {mostly(name)}",
        ]
    return "\n".join(lines)


def mostly(dictionary):
    return f"{{ dictionary = '{dictionary}', probability = 0.7 }}"


def test_schemathesis_finds_no_fault(clinic, tmp_path, monkeypatch):
    # The clock is frozen, so the minute in which wrong tokens are counted never ends.
    monkeypatch.setattr("bot.upkeep.limits.MOST_FAILED_AUTHENTICATIONS", 10**9)
    finished = answer(clinic, STRUGGLING)
    clinic.text("Is there parking?")
    raise_danger(clinic)
    add_campaign(clinic)
    book(clinic, "02-15 10:00")
    clinic.invite("tsqm")
    clinic.add_patient("00417", phone=JOE)
    (tmp_path / "schemathesis.toml").write_text(configuration(clinic, finished))
    clinic.add_patient("spare", phone="+12025550143")
    served = set()

    def note(app, response):
        if response.status_code < 300:
            served.add(request.endpoint.removeprefix("api."))

    command = [BIN / "schemathesis", "run", f"{clinic.url}/api/v1/openapi.json", "--no-color"]
    with request_finished.connected_to(note, clinic.app):
        assert subprocess.run(command, cwd=tmp_path).returncode == 0
    # A refusal says nothing about the shape of an answer.
    never_served = {operation.handler.__name__ for operation in OPERATIONS} - served
    assert never_served <= {"get_parked_job", "retry_parked_job"}
    clinic.work()
    assert clinic.store.jobs.parked() == []
