"""A patient's no outlasts a death that was recorded by mistake."""

from bot.clinic.patient_status import record_death, undo_death
from tests.support.people import couple, open_tasks, survey_is_refused


def test_the_familys_start_does_not_lift_the_no_of_one_taken_for_dead(clinic):
    couple(clinic)
    clinic.api("POST", "patients/maria/opt-out")
    record_death(clinic.clinic, "maria", "Cora")
    clinic.text("STOP", "START")
    assert not survey_is_refused(clinic, "joe")
    assert open_tasks(clinic) == []

    undo_death(clinic.clinic, "maria", "Ada")
    assert survey_is_refused(clinic, "maria")
