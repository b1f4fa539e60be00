"""Calls written against the first release, with its names and keywords, do what they did."""

from dataclasses import FrozenInstanceError, replace
from datetime import timedelta

import pytest
from bot.alerts.deliveries import Delivery, place_of, queue_delivery
from bot.alerts.digest import LastDigest, start_digest
from bot.alerts.replies import record_acknowledgements
from bot.alerts.sending import mail_staff, text_staff
from bot.clinic.planning.agendas import plan_soon
from bot.clinic.planning.cool_downs import asked_so_far, is_superseded
from bot.clinic.planning.plans import plan
from bot.clinic.planning.situations import Situation, situation_of
from bot.clinic.questionnaires.library import Customisation, clinic_placeholders
from bot.clinic.rosters.values import read_language
from bot.ehr.scheduling import schedule_push
from bot.upkeep.counting import TURN_BUCKETS, count_failure, timed_turn

from bot.api.alerts import alert_view
from bot.base.errors import NotAllowed
from bot.channels.protocol import IncomingText
from bot.records import jobs
from bot.records.alerts import Alert
from bot.records.appointments import Appointment
from bot.records.clinicians import Clinician
from bot.records.lines import SMS, Line, why_not_to_text
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.store import keys
from bot.store.records import new_id
from bot.store.transaction import Opened, Transaction
from bot.texting.line_change import LineChange, change_line
from bot.texting.reply_router import Listener
from bot.texting.staff_requests import follow_visit, leave_line, queue_reminder, queue_survey
from bot.texting.timetable import line_jobs, next_start
from flows.moves import Moves
from flows.speaking import Voice
from tests.support.alerts import WELL, answer, mails, raise_danger
from tests.support.campaigns import add_campaign, book, local, reminders
from tests.support.clinic import DR_LEE, JOE, MARIA


def open_line(store, mark=""):
    return store.draft().open(Line, store.ref(Line, JOE), companion=Survey, mark=mark)


def pushes(clinic):
    return clinic.store.jobs.due([jobs.EHR], clinic.clinic.now(), limit=10)[jobs.EHR]


def test_the_gateway_is_the_sms_channel(clinic):
    assert clinic.clinic.gateway is clinic.clinic.channels[SMS]
    clinic.clinic.gateway = other = object()
    assert clinic.clinic.channels[SMS] is other


def test_failures_and_turns_are_counted(clinic):
    count_failure(clinic=clinic.clinic, kind="send")
    with timed_turn(clinic=clinic.clinic):
        pass
    with pytest.raises(KeyError), timed_turn(clinic.clinic):
        raise KeyError
    totals = clinic.store.counters.totals()
    assert (totals["failures:send"], totals["failures:turn"]) == (1, 1)
    assert sum(totals[bucket] for bucket in TURN_BUCKETS) == 1


def test_placeholders_come_from_the_settings_given(clinic):
    settings = clinic.settings.model_copy(update={"clinic_name": "Oak Clinic"})
    own = Customisation(emergency_number="112", crisis_number="116 123")
    assert clinic_placeholders(settings=settings, own=own) == {
        "clinic": "Oak Clinic",
        "phone": settings.clinic_phone,
        "emergency": "112",
        "crisis": "116 123",
    }


def test_a_strangers_alert_is_shown_as_the_api_shows_it(clinic):
    shown = raise_danger(clinic, phone=JOE)
    view = alert_view(clinic=clinic.clinic, alert=clinic.store.get(Alert, shown["id"]))
    assert view.phone == JOE
    assert view.model_dump(mode="json") == shown


@pytest.mark.parametrize(
    ("has_ehr", "has_results", "scheduled"), [(True, True, 1), (True, False, 0), (False, True, 0)]
)
def test_a_push_needs_an_ehr_and_results(clinic, has_ehr, has_results, scheduled):
    survey = clinic.store.get(Survey, answer(clinic, WELL) if has_results else clinic.invite())
    if has_ehr:
        # No job runs after this, so nothing is sent there.
        clinic.clinic.settings = clinic.settings.model_copy(update={"fhir_url": clinic.url})
    clinic.store.change(lambda t: schedule_push(clinic=clinic.clinic, transaction=t, survey=survey))
    assert len(pushes(clinic)) == scheduled


def test_a_new_edition_is_seen_everywhere(clinic):
    store = clinic.store
    before = store.edition()
    store.new_edition()
    assert before != store.edition() == open_line(store).edition
    assert store.connection.call("GET", keys.edition(shard="7")) == store.edition()
    assert clinic.clinic.library.script(edition=store.edition()) is clinic.clinic.library.script()


@pytest.mark.parametrize("keep", [True, False])
def test_a_mark_outlives_its_record_only_on_request(clinic, keep):
    store, line = clinic.store, Line(id=JOE)
    store.put(line)
    store.change(lambda transaction: transaction.mark(record=line, mark="SM1", value="seen"))
    assert (open_line(store, "SM1").mark, open_line(store, "SM2").mark) == ("seen", None)
    store.change(lambda transaction: transaction.delete(line, keep_marks=keep))
    assert store.connection.call("EXISTS", keys.marks(ref=store.ref_of(line))) == keep


def test_a_companion_is_read_with_its_record(clinic):
    store, survey = clinic.store, clinic.invite()
    line = store.get(Line, MARIA)
    for companion in (None, survey):
        store.change(lambda t, ref=companion: t.set_companion(record=line, companion_ref=ref))
        transaction = store.draft()
        transaction.open(Line, store.ref_of(line), companion=Survey)
        stored = store.get(Survey, survey)
        store.delete(Survey, survey)
        assert transaction.get(Survey, survey) == (stored if companion else None)
        store.put(stored)


def test_a_released_method_follows_a_patch_of_the_present_one(clinic, monkeypatch):
    calls = []
    monkeypatch.setattr(Transaction, "remember", lambda _, *arguments: calls.append(arguments))
    clinic.store.draft().mark("record", "SM1", "seen")
    assert calls == [("record", "SM1", "seen")]


def test_what_was_opened_is_a_frozen_dataclass():
    opened = Opened(record=None, mark="seen", edition=b"1")
    assert opened == Opened(None, "seen", b"1")
    assert replace(opened, mark="again") == Opened(None, "again", b"1")
    with pytest.raises((FrozenInstanceError, TypeError)):
        opened.mark = "again"


def test_a_change_to_a_line_finds_its_mark(clinic):
    def work(change):
        change.transaction.mark(change.line, "SM1", "seen")
        return change.mark

    assert [change_line(clinic.clinic, JOE, work, mark="SM1") for _ in range(2)] == [None, "seen"]
    script = clinic.clinic.library.script()
    change = LineChange(clinic.clinic, clinic.store.draft(), Line(id=JOE), script, mark="seen")
    assert change.mark == "seen"
    change.mark = None
    assert change.remembered is None


def test_deliveries_are_queued_and_sent(clinic):
    store, alert_id = clinic.store, raise_danger(clinic)["id"]
    mailed, texted = len(mails(clinic)), len(clinic.received(DR_LEE))
    for channel, send in (("email", mail_staff), ("text", text_staff)):
        delivery = Delivery(
            id=new_id(alert_id),
            clinician="lee",
            channel=channel,
            created_at=clinic.clinic.now(),
            alert=alert_id,
            urgent=True,
        )
        store.change(lambda transaction, new=delivery: queue_delivery(transaction, delivery=new))
        alert = store.get(Alert, alert_id)
        assert alert.notified[place_of(delivery=delivery, alert=alert)].channel == channel
        send(clinic.clinic, delivery_id=delivery.id)
        assert not store.has(Delivery, delivery.id)
    clinic.wait(minutes=1)
    assert (len(mails(clinic)), len(clinic.received(DR_LEE))) == (mailed + 1, texted + 1)


def test_a_reply_acknowledges_its_alert(clinic):
    alert, store = raise_danger(clinic), clinic.store
    store.update(Line, DR_LEE, lambda line: setattr(line.staff_texts[-1], "taken", True))
    record_acknowledgements(clinic.clinic, line_ref=store.ref(Line, DR_LEE))
    assert store.get(Alert, alert["id"]).status == "acknowledged"


def test_starting_a_digest_notes_its_day(clinic):
    ref = clinic.store.ref(Clinician, "lee")
    start_digest(clinic.clinic, clinician_ref=ref)
    assert clinic.store.get(LastDigest, ref).day == clinic.clinic.now().date()


def test_a_situation_is_planned(clinic):
    survey = clinic.store.get(Survey, answer(clinic, WELL))
    add_campaign(clinic, questionnaires=["rand36:mental_health"], cool_down="30d")
    book(clinic, "02-15 10:00")
    situation = situation_of(clinic.clinic, patient_id="maria")
    assert isinstance(situation, Situation)
    assert [asked.questionnaires for asked in asked_so_far(situation=situation)] == [["meds"]]
    assert not is_superseded(survey, situation=situation)
    steps = plan(situation=situation, rounds_until=situation.now + timedelta(days=30))
    assert {step.campaign.id for step in steps} == {"before"}


def test_a_language_is_read():
    assert read_language(text="Spanish") == "es"


def test_moves_speak_with_the_voice_they_are_given(clinic):
    conversation = clinic.store.get(Survey, clinic.invite()).conversation
    script = clinic.clinic.library.script()

    class Brief(Voice):
        def invitation(self):
            return "Hello"

    moves = Moves(conversation, clinic.clinic.now(), script)
    moves.voice = Brief(conversation, script)
    moves.invite()
    assert [event.text for event in moves.events] == ["Hello"]


def maria_and_visit(clinic):
    book(clinic, "02-09 10:00")
    return clinic.store.get(Patient, "maria"), clinic.store.get(Appointment, "v1")


def test_a_reminder_is_queued_once_and_shows_in_the_timetable(clinic):
    maria, visit = maria_and_visit(clinic)
    queue_reminder(clinic=clinic.clinic, patient=maria, appointment=visit)
    now, script = clinic.clinic.now(), clinic.clinic.library.script()
    arguments = (clinic.store.get(Line, MARIA), None, clinic.settings, script, now)
    assert next_start(*arguments).what.appointment == "v1"
    assert [at for _, at in line_jobs(*arguments) if at] == [now]
    clinic.work()
    queue_reminder(clinic.clinic, maria, visit)
    clinic.work()
    assert len(reminders(clinic)) == 1


def test_no_reminder_is_queued_after_a_stop(clinic):
    maria, visit = maria_and_visit(clinic)
    assert why_not_to_text(patient=maria, line=None) is None
    clinic.text("STOP")
    with pytest.raises(NotAllowed) as refused:
        queue_reminder(clinic.clinic, maria, visit)
    assert str(refused.value) == why_not_to_text(maria, clinic.store.get(Line, MARIA))


def test_a_line_follows_the_visit_that_it_is_given(clinic):
    maria, visit = maria_and_visit(clinic)
    survey = queue_survey(clinic.clinic, maria, ["meds"], appointment=visit).id
    clinic.work()
    visit.starts_at = local("02-11 09:00")
    follow_visit(clinic=clinic.clinic, phone=MARIA, appointment=visit)
    assert clinic.store.get(Survey, survey).closes_at == visit.starts_at


def test_a_patient_leaves_a_line(clinic):
    survey = clinic.invite()
    leave_line(clinic=clinic.clinic, phone=MARIA, patient_id="maria")
    assert clinic.survey(survey)["status"] == "cancelled"


def test_a_patient_is_planned_on_request(clinic):
    add_campaign(clinic, kind="once", patients="all")
    clinic.add_patient(consent=False)
    clinic.work()
    clinic.store.update(Patient, "maria", lambda patient: setattr(patient, "consent", True))
    plan_soon(clinic=clinic.clinic, patient_id="maria")
    clinic.work()
    assert len(clinic.received()) == 1


def test_a_listener_answers_a_text(clinic):
    def work(change):
        heard = change.hear("help", change.now, 0)
        return Listener(change, IncomingText("SM1", MARIA, "help"), heard, None).respond()

    assert [say.purpose for say in change_line(clinic.clinic, MARIA, work)] == ["help"]
