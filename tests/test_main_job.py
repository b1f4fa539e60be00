"""From invitation to the clinician's mail, through real processes and signed webhooks."""

import csv
import re

import pytest
import requests

from bot.access.tokens import create_token
from tests.support.service import service_on
from tests.support.valkey import wait_until

SCALES = ("general_health", "physical_functioning", "mental_health")
ITEMS = [
    f"{prefix}{n}"
    for prefix, count in (("gh", 5), ("pf", 10), ("mh", 5))
    for n in range(1, count + 1)
]
OURS = {
    **dict(zip(ITEMS, "25252" + "1223323333" + "56261", strict=True)),
    # (75 + 100 + 75 + 100 + 75) / 5; (0 + 3 x 50 + 6 x 100) / 10; (80 + 100 + 80 + 100 + 100) / 5
    "expected_general_health": "85",
    "expected_physical_functioning": "75",
    "expected_mental_health": "92",
}


@pytest.fixture(params=["ours", "real"])
def interviews(request):
    if request.param == "ours":
        return [OURS]
    with (request.getfixturevalue("cases") / "rand36.csv").open() as file:
        # Spread over the file, whose last rows have items left out.
        return list(csv.DictReader(file))[::120]


def test_interviews_by_text_give_their_scores_in_the_api_and_the_mail(valkey, tmp_path, interviews):
    with service_on(valkey.url, tmp_path) as service:
        service.start("run", WEB_CONCURRENCY=2).wait_until_healthy()
        api = f"{service.url}/api/v1"
        headers = {"Authorization": f"Bearer {create_token(service.clinic, 'tests')}"}
        for number, interview in enumerate(interviews):
            patient = service.add_patient(number)
            body = {"patient": patient.id, "questionnaires": ["rand36"]}
            survey = requests.post(f"{api}/surveys", json=body, headers=headers).json()
            service.twilio.wait_for(patient.phone, timeout=60)
            for reply in ["1958", *(interview[item] or "skip" for item in ITEMS)]:
                assert len(service.twilio.text(patient.phone, reply)) == 1

            shown = requests.get(f"{api}/surveys/{survey['id']}", headers=headers).json()
            expected = {scale: interview[f"expected_{scale}"] for scale in SCALES}
            assert shown["status"] == "completed"
            assert shown["results"]["rand36"]["scores"] == {
                scale: pytest.approx(float(score), abs=0.01) if score else None
                for scale, score in expected.items()
            }
            (mail,) = wait_until(
                lambda reference=survey["reference"]: [
                    mail for mail in service.mailbox.messages if reference in mail.text
                ]
            )
            for scale, score in expected.items():
                words = rf"{round(float(score), 1):g} of 100" if score else "too few answers"
                assert re.search(rf"{scale.replace('_', ' ')}\W+{words}", mail.text, re.I), (
                    mail.text
                )
