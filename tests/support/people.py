"""Short ways to set up and look at patients who share, lose or lend a phone."""

from tests.support.clinic import JOE, MARIA

NEW = "+12025550143"
SUSAN = {"name": "Susan Lee", "phone": JOE, "relationship": "daughter", "consent": True}


def couple(clinic, phone=MARIA):
    clinic.add_patient("maria")
    clinic.add_patient("joe", birth_date="1955-08-30", phone=phone)


def survey_is_refused(clinic, patient="maria"):
    body = {"patient": patient, "questionnaires": ["meds"]}
    return clinic.request("POST", "surveys", body).status_code == 409


def open_tasks(clinic):
    return sorted(task["kind"] for task in clinic.items("tasks"))


def book(clinic, patient="maria", day=11):
    """Books a visit under a campaign that invites three days before it. Today is the 8th."""
    campaign = {"name": "Visits", "kind": "previsit", "questionnaires": ["meds"]}
    clinic.api("PUT", "campaigns/visits", campaign)
    visit = {"patient": patient, "starts_at": f"2027-02-{day}T10:00:00-05:00"}
    clinic.api("PUT", f"appointments/{patient}-{day}", visit)
    clinic.work()
