import pytest

from bot.alerts.alert_status import resolve_alert
from bot.alerts.notice_queue import QueuedNotice
from bot.alerts.notice_sender import mail_staff
from bot.alerts.result_reports import report_survey
from bot.records.surveys import Survey
from bot.store.store import Store
from flows.catalog import build_questionnaire
from tests.support.alerts import (
    MOOD,
    STRUGGLING,
    WELL,
    add_nurse,
    answer,
    mails,
    raise_danger,
    troubles,
)
from tests.support.clinic import DR_LEE, MARIA

IDENTIFIERS = ("maria", "zielinski", "1958", MARIA[-7:], "bottle of the water pill")
HARD_TO_OPEN = [1, "The bottle of the water pill <b>", 3, 3, 3, 3, 3]


def test_every_result_goes_by_email_alone_and_once(clinic):
    survey = answer(clinic, WELL)
    report_survey(clinic.clinic, survey)
    clinic.wait(days=1)
    (mail,) = mails(clinic)
    assert mail.subject == f"Nothing flagged | Ref {clinic.survey(survey)['reference']}"
    assert "12 of 12" in mail.text and "12 of 12" in mail.html
    assert clinic.received(DR_LEE) == clinic.items("alerts") == []
    assert clinic.store.jobs.parked() == []


def test_a_flagged_result_is_one_email_and_does_not_escalate(open_clinic_with):
    clinic = open_clinic_with(on_call="nurse")
    clinic.add_clinician(), add_nurse(clinic), clinic.add_patient()
    answer(clinic, STRUGGLING)
    clinic.wait(hours=2)
    (mail,) = clinic.mailbox.messages
    news = ["Stopped lisinopril", "7 of 12, inadequate", "Forgot metformin", "pharmacist"]
    assert sorted(news, key=mail.text.index) == news
    assert mail.subject.startswith("Needs attention: 3 flags")
    (alert,) = clinic.items("alerts")
    assert [(n["clinician"], n["channel"]) for n in alert["notified"]] == [("lee", "email")]


def test_minimal_messages_say_nothing_of_who_it_is(clinic):
    clinic.add_clinician(channels=["email", "text"])
    answer(clinic, HARD_TO_OPEN, "medication-review:problems")
    (mail,), (text,) = mails(clinic), clinic.received(DR_LEE)
    assert "Very hard to open" in text and "1 message" in text and "1 message" in mail.text
    everything = " ".join([mail.subject, mail.text, mail.html, text]).lower()
    assert [word for word in IDENTIFIERS if word in everything] == []


def test_full_detail_changes_the_email_but_not_the_text(open_clinic_with):
    clinic = open_clinic_with(email_detail="full")
    clinic.add_clinician(channels=["email", "text"]), clinic.add_patient()
    answer(clinic, HARD_TO_OPEN, "medication-review:problems")
    (mail,), (text,) = mails(clinic), clinic.received(DR_LEE)
    assert "Maria Zielinski" in mail.subject and "1 message" in mail.text
    assert "water pill" not in mail.text + mail.html
    assert [word for word in IDENTIFIERS if word in text.lower()] == []


def test_a_partial_result_is_sent_and_says_so(clinic):
    answer(clinic, WELL[:8], "meds", "tsqm")
    assert mails(clinic) == []
    clinic.wait(days=4)
    (mail,) = mails(clinic)
    assert "partial result" in mail.subject and "8 to 12 of 12" in mail.text
    assert "Not started: Treatment Satisfaction" in mail.text


def test_a_skipped_item_gives_a_range_and_no_made_up_total(clinic):
    survey = answer(clinic, [*WELL[:11], "skip"])
    summary = clinic.get(f"surveys/{survey}/summary")
    (score,) = summary["scores"]
    assert (score["score"], score["in_words"]) == (None, "11 to 12 of 12, adequate")
    assert summary["headline"] == "Nothing flagged in what was answered"


def test_unscored_answers_are_not_called_fine_and_stay_out_of_the_email(clinic):
    content = {
        "id": "worries",
        "title": "Worries",
        "items": [{"id": "worry", "kind": "text"}],
        "wordings": {"en": {"items": {"worry": {"text": "What worries you?"}}}},
    }
    clinic.clinic.library.save(build_questionnaire(content, source="worries"))
    survey = answer(clinic, ["My son Pavel is moving"], "worries")
    (mail,) = mails(clinic)
    assert "1 message to read" in mail.subject and "Pavel" not in mail.text + mail.html
    assert clinic.get(f"surveys/{survey}/summary")["answers"] == [
        {"question": "What worries you?", "answer": "My son Pavel is moving"}
    ]


def test_silence_and_a_lost_text_read_differently_and_send_no_mail(clinic):
    silent = clinic.invite()
    clinic.wait(days=4)
    clinic.twilio.faults.fail_later(30006)
    lost = clinic.invite()
    clinic.wait(days=4)
    assert clinic.get(f"surveys/{silent}/summary")["headline"] == "No response"
    assert clinic.get(f"surveys/{lost}/summary")["headline"].startswith("Not reached")
    assert mails(clinic) == []


def test_flagged_only_leaves_out_a_well_result(clinic):
    clinic.add_clinician(notify="flagged")
    answer(clinic, WELL), answer(clinic, STRUGGLING)
    assert [mail.subject[:15] for mail in mails(clinic)] == ["Needs attention"]


def test_a_text_of_a_result_waits_for_the_morning(clinic):
    clinic.add_clinician(channels=["text"])
    clinic.invite()
    clinic.wait(hours=12)
    clinic.text("1958", *WELL)
    clinic.wait(hours=10)
    assert clinic.received(DR_LEE) == []
    clinic.wait(hours=2)
    (text,) = clinic.received(DR_LEE)
    assert "12 of 12" in text and mails(clinic) == []


@pytest.mark.parametrize("clinician", [None, "unknown", "no-contact"])
def test_a_result_with_no_clinician_goes_to_on_call(open_clinic_with, clinician):
    clinic = open_clinic_with(on_call="nurse")
    add_nurse(clinic), clinic.add_patient(clinician=clinician)
    clinic.api("PUT", "clinicians/no-contact", {"name": "Dr. Silent"})
    answer(clinic, WELL)
    assert len(mails(clinic, "nurse")) == 1


def test_a_result_with_nobody_is_shown_and_goes_once_there_is_somebody(open_clinic_with):
    clinic = open_clinic_with()
    clinic.add_patient()
    answer(clinic, STRUGGLING)
    clinic.wait(hours=3)
    assert "nobody to go to" in troubles(clinic)[0]["advice"]
    clinic.add_clinician()
    clinic.wait(hours=2)
    assert len(mails(clinic)) == 1


def test_a_missing_mail_server_is_one_task(open_clinic_with):
    clinic = open_clinic_with(smtp_url=None)
    clinic.add_clinician(), clinic.add_patient()
    answer(clinic, WELL), answer(clinic, WELL)
    (task,) = troubles(clinic)
    assert "SMTP_URL" in task["advice"]


def test_a_real_worsening_raises_an_alert_and_noise_does_not(clinic):
    surveys = [answer(clinic, MOOD[n], "rand36:mental_health") for n in (100, 84, 100, 80)]
    (alert,) = clinic.items("alerts")
    assert alert["survey"] == surveys[-1] and "down 20 from 100" in alert["reasons"][0]
    assert [mail.subject[:5] for mail in mails(clinic)] == ["Nothi"] * 3 + ["Needs"]
    assert "which may be chance" in mails(clinic)[1].text


def test_a_worsening_joins_the_surveys_own_alert(clinic):
    answer(clinic, MOOD[100], "rand36:mental_health")
    answer(clinic, MOOD[40], "rand36:mental_health")
    (alert,) = clinic.items("alerts")
    (reason,) = alert["reasons"]
    assert "40 of 100 (low). A real worsening" in reason and len(mails(clinic)) == 2


def test_change_is_fixed_and_outlives_the_earlier_survey(clinic):
    first = answer(clinic, MOOD[100], "rand36:mental_health")
    second = answer(clinic, MOOD[80], "rand36:mental_health")
    assert clinic.get(f"surveys/{first}/summary")["scores"][0]["change"] is None
    clinic.store.delete(Survey, first)
    assert clinic.get(f"surveys/{second}/summary")["scores"][0]["change"]["difference"] == -20


def test_another_language_is_not_compared_without_saying_so(clinic):
    answer(clinic, MOOD[100], "rand36:mental_health")
    clinic.add_patient(language="es")
    answer(clinic, MOOD[80], "rand36:mental_health")
    assert "Not comparable" in mails(clinic)[1].text and clinic.items("alerts") == []
    clinic.add_patient(language="en")
    answer(clinic, MOOD[80], "rand36:mental_health")
    assert "A real worsening: down 20" in mails(clinic)[2].text


def test_words_of_danger_head_the_summary_of_their_survey(clinic):
    clinic.invite()
    clinic.text("1958", *WELL[:3], "I have chest pain")
    clinic.wait(minutes=1)
    (survey,) = clinic.items("surveys")
    summary = clinic.get(f"surveys/{survey['id']}/summary")
    assert summary["level"] == "urgent" and "chest pain" in summary["findings"][0]["text"]


def test_refused_mail_is_tried_again_within_seconds(clinic):
    clinic.mailbox.refuse(2)
    answer(clinic, WELL)
    clinic.wait(seconds=7)
    assert len(mails(clinic)) == 1 and troubles(clinic) == []


def test_mail_that_fails_for_hours_is_shown_and_can_be_sent_again(clinic):
    clinic.mailbox.refuse()
    answer(clinic, WELL)
    clinic.wait(hours=6)
    assert troubles(clinic) == []
    clinic.wait(hours=6)
    (task,), (parked,) = troubles(clinic), clinic.store.jobs.parked()
    assert "Dr. Lee" in task["advice"] and "SMTP 451" in parked.reason
    clinic.mailbox.accept()
    clinic.api("POST", f"tasks/{task['id']}/finish")
    clinic.work()
    assert len(mails(clinic)) == 1 and clinic.store.jobs.parked() == []


def test_a_crash_after_sending_repeats_the_mail_under_its_message_id(clinic, monkeypatch):
    def crash(store, kind, delivery_id):
        monkeypatch.undo()
        raise SystemExit(delivery_id)

    monkeypatch.setattr(Store, "delete", crash)
    with pytest.raises(SystemExit) as death:
        answer(clinic, WELL)
    clinic.wait(minutes=2)
    mail_staff(clinic.clinic, death.value.code)
    first, second = mails(clinic)
    assert first.message_id == second.message_id
    assert not clinic.store.has(QueuedNotice, death.value.code)


def test_words_of_danger_lead_the_summary_even_once_they_are_dealt_with(clinic):
    clinic.invite("meds")
    clinic.text("1958")
    resolve_alert(clinic.clinic, raise_danger(clinic, "chest pain")["id"], "Dr. Lee", "")
    clinic.text("REPEAT", *STRUGGLING)
    clinic.work()
    text = mails(clinic)[-1].text
    assert text.index("sent during the survey") < text.index("Medicine self-management")
