"""An invitation that Twilio never took does not use up a patient's round."""


def test_a_round_goes_once_consent_is_back_if_its_invitation_never_left(clinic):
    clinic.add_patient()
    clinic.twilio.faults.refuse(20429, http_status=429, times=None)
    campaign = {"name": "Once", "kind": "once", "questionnaires": ["meds"], "patients": "all"}
    clinic.api("PUT", "campaigns/once", campaign)
    clinic.work()
    assert [survey["status"] for survey in clinic.items("surveys")] == ["invited"]
    clinic.add_patient(consent=False)
    clinic.twilio.faults.clear()
    clinic.wait(hours=1)
    assert clinic.received() == []

    clinic.add_patient(consent=True)
    clinic.wait(hours=1)
    assert ["We have a few questions" in text for text in clinic.received()] == [True]
