"""Correcting a birth date does not change who is answering."""


def test_whoever_answers_for_the_patient_still_does_after_the_correction(clinic):
    clinic.add_patient(birth_date="1985-03-14")
    survey = clinic.invite("medication-review:recall")
    clinic.text("This is her daughter", 1958)
    clinic.add_patient(birth_date="1958-03-14")
    assert "Maria's care team" in clinic.text(1958, 1, 1, 1, 1)
    assert clinic.survey(survey)["answered_by"] == "caregiver"
