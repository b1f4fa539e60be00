"""A reply counts for no visit whose text Twilio has not taken yet."""

from tests.support.people import book, open_tasks


def test_c_does_not_confirm_a_new_time_that_never_reached_the_phone(clinic):
    clinic.add_patient()
    book(clinic, day="09")
    clinic.wait(hours=2)
    assert any("Reply C to confirm" in text for text in clinic.received())
    clinic.twilio.faults.refuse(20429, http_status=429, times=None)
    moved = {"patient": "maria", "starts_at": "2027-02-09T15:00:00-05:00"}
    clinic.api("PUT", "appointments/maria-09", moved)
    clinic.wait(minutes=6)

    assert "confirmed" not in clinic.text("C")
    clinic.work()
    assert clinic.get("appointments/maria-09")["reply"] is None
    assert open_tasks(clinic) == ["unread"]
