from tests.support.console import console
from tests.support.questionnaires import BEST_MEDS

PAGE = "/console/admin/high-risk"


def high_risk_in_a_result(clinic):
    clinic.wait(minutes=5)
    survey = clinic.invite()
    clinic.text(1958, *BEST_MEDS.values())
    return clinic.survey(survey)["results"]["meds"]["high_risk"]


def test_a_clinics_changes_reach_its_results_and_the_audit_log(clinic):
    clinic.add_patient(medications=[{"name": "Carvedilol 25 mg"}, {"name": "Neurontin"}])
    assert high_risk_in_a_result(clinic) == ["Neurontin"]
    admin = console(clinic, "admin")
    page = admin.get(PAGE)
    assert "awaits a pharmacist" in page.text
    assert "Not on the list" in page.submit("Try it", medicine="COREG").text

    page.follow("rhythm medicines").submit("Save", names="carvedilol, Coreg\r\n\r\nCoreg")
    page.follow("Seizure medicines").submit("Save", off=["gabapentin", "warfarin"])
    page.follow("Opioids").submit("Save")
    own = clinic.clinic.library.customisation()
    assert own.added_high_risk == {"rhythm": ["carvedilol", "Coreg"]}
    assert own.dropped_high_risk == ["gabapentin"]
    assert page.submit("Try it", medicine="COREG").all(".verdict")[0].startswith("High-risk")
    assert high_risk_in_a_result(clinic) == ["Carvedilol 25 mg"]
    log = admin.get("/console/admin/audit").text
    assert 'to ["carvedilol", "Coreg"]' in log and 'off: from nothing to ["gabapentin"]' in log


def test_what_would_match_too_much_or_too_little_is_refused(clinic):
    admin = console(clinic, "admin")
    page = admin.get(f"{PAGE}/opioids")
    for names in ("ER", "5", "???", "kratom 5 mg", "a" * 101):
        assert page.submit("Save", 422, names=names).errors
    assert admin.get(PAGE).submit("Try it", 422, medicine=" ").errors
    admin.get(f"{PAGE}/sweets", 404)
