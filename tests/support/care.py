"""A clinic's morning, with a visit of each kind that a clinician must tell apart."""

from tests.support.alerts import STRUGGLING, WELL
from tests.support.campaigns import add_campaign, book, local

# 9 of 12: forgot a dose, tends to forget, and is confused by labels.
LOW_MEDS = [1, 2, 2, 4, 1, 1, 2, 2, 2, 2, 2, 2]

NAMES = {
    "fine": "Grace Whitfield",
    "low": "Harold Nakamura",
    "worst": "Inés Muñoz",
    "partial": "Walter O'Brien",
    "silent": "Dolores Abbott",
    "lost": "Samuel Adeyemi",
    "private": "Edith Kowalczyk",
    "danger": "Frank Delgado",
}
PHONES = {id: f"+1202555015{n}" for n, id in enumerate(NAMES)}


def morning(clinic):
    """Ends at 8:00 on Thursday, February 11. The visits are Dr. Lee's, in the order of NAMES."""
    add_campaign(clinic)
    clinic.twilio.faults.fail_later(30006, phone=PHONES["lost"], times=None)
    for hour, (id, name) in enumerate(NAMES.items(), 9):
        first, last = name.split()
        clinic.add_patient(
            id, first_name=first, last_name=last, phone=PHONES[id], consent=id != "private"
        )
        book(clinic, f"02-11 {hour:02}:00", visit=id, patient=id, type="Follow-up")
    clinic.wait(hours=7)
    replies = {"fine": WELL, "low": LOW_MEDS, "worst": STRUGGLING, "partial": [2, 2]}
    for id, answers in replies.items():
        clinic.text("1958", *answers, phone=PHONES[id])
    clinic.wait_until(local("02-11 08:00"))
    clinic.text("C", phone=PHONES["fine"])
    clinic.text("R", phone=PHONES["low"])
    clinic.text("I have had chest pain since last night", phone=PHONES["danger"])
    clinic.work()
