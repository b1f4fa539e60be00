"""Patients who finish surveys, and what their clinicians get."""

import re

from tests.support.clinic import MARIA

NURSE = "+12025550198"
SUSAN = "+12025550171"
DAUGHTER = {"name": "Susan Lee", "phone": SUSAN, "relationship": "daughter", "consent": True}
DANGER = "I have chest pain"
# Replies to `meds` that score 12, and 7 with a stopped medicine.
WELL = [2, 2, 1, 4, 1, 2, 2, 2, 2, 2, 2, 2]
STRUGGLING = [1, 1, 2, 4, 3, 1, 2, 2, 2, 2, 2, 2]
# Replies to `rand36:mental_health`, by score.
MOOD = {100: [6, 6, 1, 6, 1], 84: [5, 5, 2, 5, 1], 80: [5, 5, 2, 5, 2], 40: [3, 3, 4, 3, 4]}


def answer(clinic, replies, *questionnaires, patient="maria", phone=MARIA):
    """Returns the survey's id, once all that follows from the replies has been done."""
    clinic.wait(minutes=1)
    survey = clinic.invite(*questionnaires, patient=patient)
    clinic.text("1958", *replies, phone=phone)
    clinic.work()
    return survey


def raise_danger(clinic, words=DANGER, phone=MARIA):
    clinic.text(words, phone=phone)
    clinic.work()
    return clinic.items("alerts")[-1]


def add_nurse(clinic, **fields):
    return clinic.add_clinician("nurse", **{"name": "Nurse Okafor", "phone": NURSE, **fields})


def mails(clinic, to="lee"):
    return [mail for mail in clinic.mailbox.messages if mail.to == f"{to}@example.org"]


def link_in(text):
    return re.search(r"http://\S+/r/\S+", text)[0]


def troubles(clinic):
    open_tasks = (task for task in clinic.items("tasks") if task["status"] == "open")
    return [task for task in open_tasks if task["kind"] == "failed_notice"]
