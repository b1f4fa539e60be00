"""An opt-out always silences its number, and follows a patient only if it was theirs."""

import pytest

from bot.clinic.merging import merge_patients
from bot.clinic.patient_status import lift_opt_out, record_opt_out
from bot.clinic.registration import save_patient
from bot.records.lines import Line
from bot.records.patients import Patient, PatientDetails
from tests.support.clinic import JOE, MARIA
from tests.support.people import NEW, SUSAN, book, couple, open_tasks, survey_is_refused


def standing(clinic, patient="maria"):
    found = clinic.get(f"patients/{patient}")
    return "asked" if found["opt_out_in_doubt"] else "out" if found["opted_out"] else "in"


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["1958", "STOP"], "out"),
        (["STOP"], "asked"),
        (["1970", "STOP"], "asked"),
        (["wrong number"], "in"),
        (["STOP", "START"], "in"),
    ],
)
def test_what_follows_to_a_new_number(clinic, texts, expected):
    clinic.add_patient()
    clinic.invite()
    clinic.text(*texts)
    clinic.add_patient(phone=NEW)
    assert standing(clinic) == expected
    assert ("whose_opt_out" in open_tasks(clinic)) == (expected == "asked")
    assert survey_is_refused(clinic) == (expected != "in")


def test_a_year_that_was_given_before_lines_kept_it_counts(clinic):
    clinic.add_patient()
    clinic.invite()
    clinic.text("1958", "STOP")
    clinic.store.update(Line, MARIA, lambda line: line.identified.clear())
    clinic.add_patient(phone=NEW)
    assert standing(clinic) == "out"


@pytest.mark.parametrize(("answer", "expected"), [(lift_opt_out, "in"), (record_opt_out, "out")])
def test_nothing_goes_until_staff_answer(clinic, answer, expected):
    clinic.text("STOP")
    clinic.add_patient()
    book(clinic)
    clinic.add_patient(phone=NEW)
    clinic.add_patient(phone=JOE)
    clinic.wait(hours=5)
    assert clinic.received(NEW) == clinic.received(JOE) == []
    answer(clinic.clinic, "maria", "staff")
    clinic.wait(hours=1)
    assert standing(clinic) == expected and open_tasks(clinic) == []
    assert bool(clinic.received(JOE)) == (expected == "in")
    assert clinic.store.get(Line, MARIA).opted_out


def test_a_stop_on_a_shared_phone_follows_only_the_one_who_gave_their_year(clinic):
    couple(clinic)
    clinic.invite(patient="joe")
    clinic.text("1955", "STOP")
    clinic.add_patient(phone=NEW)
    clinic.add_patient("joe", birth_date="1955-08-30", phone=JOE)
    assert (standing(clinic), standing(clinic, "joe")) == ("asked", "out")


def test_a_stop_just_after_the_number_changed_follows(clinic):
    clinic.add_patient()
    clinic.invite()
    clinic.text("1958")
    clinic.add_patient(phone=NEW)
    clinic.text("STOP")
    assert standing(clinic) == "out"


def test_a_stop_from_a_number_that_changed_hands_does_not(clinic):
    clinic.add_patient()
    clinic.invite()
    clinic.text("1958")
    clinic.add_patient(phone=NEW)
    clinic.wait(days=60)
    clinic.text("STOP")
    assert standing(clinic) == "in"


def test_somebody_elses_start_does_not_lift_a_no_given_to_staff(clinic):
    couple(clinic)
    clinic.api("POST", "patients/maria/opt-out")
    clinic.text("STOP", "START")
    assert (standing(clinic), standing(clinic, "joe")) == ("out", "in")
    assert open_tasks(clinic) == ["unread"]


def test_their_own_start_does(clinic):
    clinic.add_patient()
    clinic.api("POST", "patients/maria/opt-out")
    clinic.text("START")
    assert standing(clinic) == "in"


def test_a_no_given_to_staff_outlives_erasure(clinic):
    clinic.add_patient()
    clinic.api("POST", "patients/maria/opt-out")
    clinic.api("DELETE", "patients/maria")
    assert clinic.add_patient(phone=NEW)["opted_out"]


def test_a_caregivers_stop_is_their_own(clinic):
    clinic.add_patient(caregiver=SUSAN)
    clinic.invite()
    clinic.text("1958", "STOP", phone=JOE)
    assert survey_is_refused(clinic)
    clinic.add_patient(caregiver=None)
    assert standing(clinic) == "in"


def test_a_caregivers_stop_follows_them_to_their_new_number(clinic):
    clinic.add_patient(caregiver=SUSAN)
    clinic.invite()
    clinic.text("1958", "STOP", phone=JOE)
    clinic.add_patient(caregiver=SUSAN | {"phone": NEW})
    assert standing(clinic) == "out"


def test_a_stop_from_the_patients_own_phone_holds_the_caregivers_texts(clinic):
    clinic.add_patient(caregiver=SUSAN)
    clinic.text("STOP")
    assert standing(clinic) == "asked" and survey_is_refused(clinic)


def test_an_opt_out_that_was_stored_under_the_other_spelling_holds(clinic):
    phone, line = "+525555550141", Line(id="+5215555550141")
    line.opt_out("opted_out", "text (request)", clinic.clinic.now())
    clinic.store.change(lambda transaction: transaction.put(line))
    clinic.add_patient(phone=phone)
    book(clinic)
    assert standing(clinic) == "out" and clinic.received(phone) == []
    clinic.text("START", phone=phone)
    clinic.wait(hours=1)
    assert standing(clinic) == "in"


def staff_set_caregiver(clinic, caregiver):
    details = PatientDetails(**vars(clinic.store.get(Patient, "maria")) | {"caregiver": caregiver})
    save_patient(clinic.clinic, "maria", details, "Ana", via="staff")


@pytest.mark.parametrize(
    "change",
    [
        {"phone": NEW},
        {"name": "Susan M. Lee", "phone": NEW},
        {"name": "Sue"},
        {"relationship": "x"},
    ],
)
@pytest.mark.parametrize("by_staff", [None, SUSAN | {"consent": False}])
def test_no_feed_brings_back_a_caregiver_whom_staff_took_off(clinic, by_staff, change):
    clinic.add_patient(caregiver=SUSAN)
    staff_set_caregiver(clinic, by_staff)
    assert clinic.add_patient(caregiver=SUSAN | change)["caregiver"] == by_staff
    tom = SUSAN | {"name": "Tom Hale", "phone": "+12025550144"}
    assert clinic.add_patient(caregiver=tom)["caregiver"] == tom
    assert clinic.add_patient(caregiver=SUSAN)["caregiver"] == tom
    staff_set_caregiver(clinic, SUSAN)
    moved = SUSAN | {"phone": NEW}
    assert clinic.add_patient(caregiver=moved)["caregiver"] == moved


@pytest.mark.parametrize(("kept", "other"), [("maria", "twin"), ("twin", "maria")])
@pytest.mark.parametrize("by_staff", [None, SUSAN | {"consent": False}])
def test_nor_does_a_merge(clinic, by_staff, kept, other):
    clinic.add_patient(caregiver=SUSAN)
    clinic.add_patient("twin", caregiver=SUSAN)
    staff_set_caregiver(clinic, by_staff)
    merge_patients(clinic.clinic, kept, other, "Ana")
    assert clinic.add_patient(kept, caregiver=SUSAN)["caregiver"] == by_staff
