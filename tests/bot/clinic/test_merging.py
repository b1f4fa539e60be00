"""Two records of one person become one, with every result and every no."""

import pytest

from bot.base.errors import Invalid, NotAllowed
from bot.clinic.merging import merge_patients
from bot.clinic.patient_status import lift_opt_out
from bot.clinic.registration import save_patient
from bot.records.patients import Patient, PatientDetails
from tests.support.clinic import JOE, MARIA
from tests.support.people import NEW, SUSAN, book, open_tasks, survey_is_refused


def add_twin(clinic, **fields):
    return clinic.add_patient("twin", **{"first_name": "Maria", "phone": JOE} | fields)


def merge(clinic, kept="maria", other="twin"):
    merge_patients(clinic.clinic, kept, other, "Ana (ana@example.org)")
    clinic.work()
    return clinic.get(f"patients/{kept}")


def test_all_that_was_theirs_moves(clinic):
    clinic.add_patient(birth_date=None)
    add_twin(clinic, preferred_name="Mia")
    survey = clinic.invite("medication-review:recall", patient="twin")
    clinic.text("1958", 1, 5, 1, 1, "my ankles are swollen again", phone=JOE)
    book(clinic, "twin", 25)
    kinds = ("surveys", "appointments", "alerts", "tasks", "messages")
    before = {kind: len(clinic.items(f"{kind}?patient=twin")) for kind in kinds}
    kept = merge(clinic)
    assert all(before.values())
    assert {kind: len(clinic.items(f"{kind}?patient=maria")) for kind in kinds} == before
    assert (kept["phone"], kept["preferred_name"], kept["birth_date"]) == (
        MARIA,
        "Mia",
        "1958-03-14",
    )
    assert clinic.survey(survey)["results"]["medication-review"]["answers"]["r2"] == 5
    assert [patient["id"] for patient in clinic.items("patients")] == ["maria"]


def test_an_open_survey_on_the_same_phone_goes_on_and_nothing_is_sent_twice(clinic):
    clinic.add_patient()
    add_twin(clinic, phone=MARIA)
    book(clinic, "twin")
    clinic.wait(days=2, hours=1)
    clinic.invite(patient="twin")
    sent = len(clinic.received())
    merge(clinic)
    assert "1/12" in clinic.text("1958")
    clinic.text("C")
    clinic.wait(hours=2)
    assert len(clinic.received()) == sent + 2
    assert clinic.get("appointments/twin-11")["reply"] == "confirmed"


NOS = {
    "to staff": lambda clinic: clinic.api("POST", "patients/twin/opt-out"),
    "by text": lambda clinic: (
        clinic.invite(patient="twin"),
        clinic.text("1958", "STOP", phone=JOE),
    ),
    "from an unproven number": lambda clinic: clinic.text("STOP", phone=JOE),
    "withdrawn consent": lambda clinic: add_twin(clinic, consent=False),
    "death": lambda clinic: add_twin(clinic, deceased=True),
}


@pytest.mark.parametrize("kept_is_twin", [False, True])
@pytest.mark.parametrize("no", NOS)
def test_a_no_on_either_record_stands(clinic, no, kept_is_twin):
    clinic.add_patient()
    add_twin(clinic)
    NOS[no](clinic)
    kept, other = ("twin", "maria") if kept_is_twin else ("maria", "twin")
    merge(clinic, kept, other)
    assert survey_is_refused(clinic, kept) and survey_is_refused(clinic, other)
    is_asked = no == "from an unproven number" and not kept_is_twin
    assert ("whose_opt_out" in open_tasks(clinic)) == is_asked


def test_no_feed_lifts_a_consent_that_the_other_record_had_withdrawn(clinic):
    clinic.add_patient()
    add_twin(clinic, consent=False)
    merge(clinic)
    assert clinic.add_patient()["consent"] is False


def test_what_is_said_under_the_old_id_reaches_the_kept_record(clinic):
    clinic.add_patient()
    add_twin(clinic)
    merge(clinic)
    add_twin(clinic)
    book(clinic, "twin")
    assert clinic.get("appointments/twin-11")["patient"] == "maria"
    assert len(clinic.received()) == 1 and clinic.received(JOE) == []
    add_twin(clinic, caregiver=SUSAN)
    clinic.api("POST", "patients/twin/opt-out")
    clinic.work()
    kept = clinic.get("patients/maria")
    assert kept["opted_out"] and kept["caregiver"]["name"] == "Susan Lee"
    lift_opt_out(clinic.clinic, "maria", "staff")
    book(clinic, "twin", 20)
    assert not clinic.get("patients/maria")["opted_out"]
    add_twin(clinic, deceased=True)
    clinic.work()
    assert clinic.get("patients/maria")["deceased"]


def test_a_worker_finishes_a_merge_that_was_cut_short(clinic, monkeypatch):
    clinic.add_patient()
    add_twin(clinic)
    book(clinic, "twin", 25)
    with monkeypatch.context() as patch:
        patch.setattr("bot.clinic.merging._move_each", lambda *_: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            merge(clinic)
    clinic.wait(minutes=2)
    assert clinic.get("appointments/twin-25")["patient"] == "maria"


def test_erasure_takes_every_record_that_was_merged(clinic):
    clinic.add_patient()
    add_twin(clinic)
    clinic.add_patient("third")
    merge(clinic, "twin", "third")
    merge(clinic)
    assert clinic.request("DELETE", "patients/twin").status_code == 409
    clinic.api("DELETE", "patients/maria")
    assert not any(clinic.store.has(Patient, each) for each in ("maria", "twin", "third"))


def test_a_record_is_merged_once_and_never_with_itself(clinic):
    clinic.add_patient()
    add_twin(clinic)
    with pytest.raises(Invalid):
        merge(clinic, "maria", "maria")
    merge(clinic)
    with pytest.raises(NotAllowed):
        merge(clinic, "twin", "maria")


def roster_says(clinic, patient, **fields):
    details = {"first_name": "Maria", "last_name": "Zielinski", "phone": MARIA, "consent": True}
    save_patient(clinic.clinic, patient, PatientDetails(**details | fields), "roster", via="roster")
    clinic.work()
    return clinic.get("patients/maria")


def test_two_rows_that_disagree_do_not_take_turns(clinic):
    roster_says(clinic, "maria")
    roster_says(clinic, "twin", phone=JOE)
    merge(clinic)
    for _ in range(2):
        roster_says(clinic, "twin", phone=NEW, consent=False)
        kept = roster_says(clinic, "maria")
        assert (kept["phone"], kept["consent"]) == (NEW, False)


def test_the_old_id_replaces_no_correction_in_silence(clinic):
    roster_says(clinic, "maria")
    roster_says(clinic, "twin", phone=JOE)
    merge(clinic)
    corrected = clinic.store.get(Patient, "maria").model_copy(update={"phone": "+12025550144"})
    save_patient(clinic.clinic, "maria", corrected, "Ana", via="staff")
    roster_says(clinic, "twin", phone=NEW)
    assert roster_says(clinic, "maria")["phone"] == NEW and open_tasks(clinic) == ["conflict"]
