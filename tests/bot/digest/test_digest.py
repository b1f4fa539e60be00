from bot.digest.schedule import start_digest
from bot.records.clinicians import Clinician
from tests.support.alerts import STRUGGLING, WELL, add_nurse, answer, mails
from tests.support.browser import inspect
from tests.support.clinic import MARIA


def book(clinic, patient, hour, **fields):
    phone = f"+120255501{hour + 20}"
    clinic.add_patient(patient, phone=phone, **fields)
    visit = {"patient": patient, "starts_at": f"2027-02-10T{hour:02}:00:00-05:00"}
    clinic.api("PUT", f"appointments/{patient}", visit)
    return phone


def a_mixed_day(clinic):
    clinic.add_clinician(notify="digest"), add_nurse(clinic)
    clinic.twilio.faults.fail_later(30006, phone=book(clinic, "lost", 9))
    well, struggling = book(clinic, "well", 10), book(clinic, "struggling", 14)
    book(clinic, "silent", 11), book(clinic, "unwilling", 12, consent=False)
    book(clinic, "elsewhere", 13, clinician="nurse")
    campaign = {"name": "Before", "kind": "previsit", "questionnaires": ["meds"]}
    clinic.api(
        "PUT", "campaigns/before", campaign | {"survey_before": "1d", "reminder_before": None}
    )
    clinic.wait(hours=30)
    clinic.text("1958", *WELL, phone=well)
    clinic.text("1958", *STRUGGLING, phone=struggling)
    clinic.wait(hours=15)


def test_it_lists_todays_patients_worst_first(clinic):
    a_mixed_day(clinic)
    (mail,) = mails(clinic)
    assert mail.subject.endswith("Wednesday, Feb 10: 1 flagged of 5")
    lines = [line for line in mail.text.splitlines() if line.startswith("- ")]
    assert [(line[2:].split(" ")[0], line.split(": ")[1]) for line in lines] == [
        ("2:00", "Needs attention"),
        ("9:00", "Not reached"),
        ("11:00", "Invited, no answer yet"),
        ("12:00", "No survey"),
        ("10:00", "Nothing flagged"),
    ]
    assert "Zielinski" not in mail.text + mail.html


def test_it_is_accessible_at_any_width(clinic, tabs):
    a_mixed_day(clinic)
    page = tabs.open(clinic)
    page.set_content(mails(clinic)[0].html)
    inspect(page, "mail-digest")


def test_it_goes_once_a_day_with_results_that_have_no_visit(clinic):
    clinic.add_clinician(notify="digest", digest_at="06:30")
    book(clinic, "joe", 9)
    answer(clinic, STRUGGLING, phone=MARIA)
    assert mails(clinic) == []
    clinic.wait(days=2)
    start_digest(clinic.clinic, clinic.store.ref(Clinician, "lee"))
    clinic.wait(days=2)
    results, visits = mails(clinic)
    assert "7 of 12" in results.text and "7 of 12" not in visits.text
    assert f"{results.at:%H:%M}" == "11:30"


def test_what_waited_is_sent_to_one_who_gives_up_the_digest(clinic):
    clinic.add_clinician(notify="flagged_and_digest")
    answer(clinic, WELL), answer(clinic, STRUGGLING)
    assert len(mails(clinic)) == 1
    clinic.add_clinician()
    clinic.wait(days=3)
    assert len(mails(clinic)) == 2 and "12 of 12" in mails(clinic)[1].text


def test_cover_gets_the_visits_of_one_who_is_away(clinic):
    add_nurse(clinic, notify="digest")
    away = {"first_day": "2027-02-10", "last_day": "2027-02-10", "cover": "nurse"}
    clinic.add_clinician(notify="digest", away=away)
    book(clinic, "joe", 9)
    clinic.wait(days=3)
    assert mails(clinic) == [] and "9:00 am" in mails(clinic, "nurse")[0].text
