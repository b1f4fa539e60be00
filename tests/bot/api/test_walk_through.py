"""Runs the commands in docs/api.md as they are written."""

import json
import os
import re
import subprocess
from pathlib import Path

from tests.support.alerts import WELL
from tests.support.formats import differences

PAGE = (Path(__file__).parents[3] / "docs/api.md").read_text()


def test_the_commands_do_what_the_page_says(open_clinic_with):
    clinic = open_clinic_with()
    first, follow, campaign = re.findall(r"```sh\n(.*?)```", PAGE, re.S)
    (shown,) = re.findall(r"```json\n(.*?)```", PAGE, re.S)
    token = clinic.http.headers["Authorization"].split()[1]

    def answers_to(*blocks):
        script = re.sub(r"^api ", "echo; api ", "".join(blocks), flags=re.M)
        environment = {"PATH": os.environ["PATH"], "PREVISIT_URL": clinic.url, "TOKEN": token}
        output = subprocess.check_output(["sh", "-ec", script], env=environment, text=True)
        return [json.loads(line) for line in output.strip().splitlines()]

    answers_to(first)
    clinic.work()
    clinic.text(1958, *WELL)
    *_, surveys, messages, alerts = answers_to(first, follow)
    (survey,) = surveys["items"]
    assert list(differences(json.loads(shown), survey, "survey")) == []
    assert (len(messages["items"]), alerts["items"]) == (27, [])
    *_, visit = answers_to(first, campaign)
    assert [send["kind"] for send in visit["planned"]] == ["survey", "reminder"]
