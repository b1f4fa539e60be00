import pytest

from bot.records.campaigns import Campaign
from tests.support.campaigns import add_campaign, answer_meds, book
from tests.support.clinic import JOE
from tests.support.console import console


@pytest.fixture
def cora(clinic):
    return console(clinic, "coordinator")


def address(clinic, campaign="before"):
    return f"/console/campaigns/{clinic.store.ref(Campaign, campaign)}"


def builder(cora, kind):
    return cora.get("/console/campaigns").follow("New campaign").follow(kind)


def test_a_campaign_is_a_draft_until_it_is_started(clinic, cora):
    book(clinic, "02-10 10:00")
    form = builder(cora, "Before each visit")
    assert not form.html.select("[name=rounds], [name=patients]")
    for _ in range(2):
        page = form.submit(
            "Save as a draft", name="Check-in", questionnaires="meds", reminder_before=""
        )
    (saved,) = clinic.items("campaigns")
    assert (saved["status"], saved["survey_before"], saved["reminder_before"]) == (
        "draft",
        "3d",
        None,
    )
    assert "3 days before each visit" in page.text
    assert "año de nacimiento" in page.follow("Texts").follow("Spanish").text
    preview = page.follow("Check and start")
    assert preview.rows[0][2] == "Survey on Mon Feb 8, 10:00 am"
    clinic.work()
    assert clinic.received() == []

    started = preview.submit("Start the campaign")
    clinic.wait(minutes=1)
    assert len(clinic.received()) == 1
    assert started.submit("Pause").heading == "Check-in Paused"
    assert started.submit("Copy").submit("Save").heading == "Copy of Check-in Draft"


def test_a_campaign_is_ended_after_a_warning(clinic, cora):
    clinic.add_patient("joe", phone=JOE)
    add_campaign(clinic)
    book(clinic, "02-10 10:00")
    book(clinic, "02-17 10:00", "v2", "joe")
    clinic.work()
    warning = cora.get(address(clinic)).follow("End")
    assert "1 survey is under way" in warning.text
    assert clinic.get("campaigns/before")["status"] == "active"

    ended = warning.submit("End this campaign")
    assert ended.heading == "before Ended"
    assert not {"Pause", "Check and resume", "Change", "End"} & set(
        ended.all("main a, main button")
    )
    assert warning.submit("End this campaign").heading == "before Ended"
    assert cora.get(f"{address(clinic)}/edit").heading == "before Ended"
    clinic.wait(days=10)
    assert not clinic.received(JOE)


def test_a_recurring_campaign_takes_a_pasted_list_and_a_start(clinic, cora):
    page = builder(cora, "Again and again").submit(
        "Save as a draft",
        name="Mood",
        parts="rand36:mental_health",
        every="2",
        rounds="3",
        whom="list",
        patients="maria\r\n\r\n",
        start="later",
        day="2027-03-01",
        time="10:00",
    )
    assert "Every 2 weeks, 3 times, from Mon Mar 1, 10:00 am" in page.text
    assert clinic.items("campaigns")[0]["patients"] == ["maria"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"every": "1.5"}, "Ask every: Give a whole number"),
        ({"every": "99999999"}, "Ask every: Give at most a year"),
        ({"whom": "list", "patients": "nobody"}, "Their ids: There is no such patient: nobody"),
        ({"start": "later", "day": "2027-02-08", "time": "08:00"}, "Day: This day and time have"),
        ({"budget": "lots"}, "Budget, in segments: Give a whole number"),
        ({"questionnaires": "rand36", "parts": "rand36:mental_health"}, "Questionnaires: "),
    ],
)
def test_a_fault_is_named_at_its_field(clinic, cora, change, words):
    fields = {"name": "Mood", "questionnaires": "meds"} | change
    page = builder(cora, "Again and again").submit("Save as a draft", 422, **fields)
    assert page.errors[0].startswith(words)


@pytest.mark.parametrize(
    "fields",
    [
        {"survey_before": "90m", "visit_types": ["new, long"], "clinicians": ["unknown"]},
        {"questionnaires": ["rand36:mental_health", "meds"], "budget": None, "cool_down": "0"},
        {"kind": "once", "patients": ["maria"], "starts_at": "2027-03-01T10:00:30-06:00"},
    ],
)
def test_saving_an_untouched_form_changes_nothing(clinic, cora, fields):
    add_campaign(clinic, **fields)
    before = clinic.store.get(Campaign, "before")
    cora.get(f"{address(clinic)}/edit").submit("Save")
    assert clinic.store.get(Campaign, "before") == before


def test_the_funnel_shows_how_far_people_got_and_where_they_left(clinic, cora):
    clinic.add_patient("joe", phone=JOE)
    add_campaign(clinic, kind="once", patients="all")
    clinic.wait(minutes=1)
    answer_meds(clinic)
    clinic.text("1958", 1, "STOP", phone=JOE)
    page = cora.get(address(clinic))
    *steps, left = page.all(".funnel li")
    assert steps[0] == "Due so far 2 (100%)"
    assert steps[-1] == "Completed 1 (50%)"
    second = clinic.get("questionnaires/meds")["items"][1]["text"]["en"]
    assert left.startswith(second[:15])


def test_running_out_of_budget_shows_and_raising_it_goes_on(clinic, cora):
    add_campaign(clinic, kind="once", patients="all", budget=1)
    clinic.wait(minutes=1)
    assert cora.get("/console/campaigns").rows[0][1] == "Out of budget"
    assert "Raise the budget" in cora.get("/console/inbox").follow("out of budget").text
    cora.get(address(clinic)).follow("Raise the budget").submit("Save", budget="1,000")
    clinic.wait(minutes=1)
    assert len(clinic.received()) == 1


def test_the_simulator_runs_the_engine_and_keeps_nothing(clinic, cora):
    def stored():
        return {key for keys in clinic.store.connection.scan("*") for key in keys}

    page, before = cora.get("/console/questionnaires/meds/try"), stored()
    page = page.submit("Stay silent").submit("Send", reply="1958")
    page = page.submit("Send", reply="I want to kill myself")
    assert "This would raise an urgent alert." in page.text
    page = page.follow("Start again")
    for reply in ["1958", *"1" * 12]:
        page = page.submit("Send", reply=reply)
    assert "What the clinician would learn" in page.text
    assert page.all(".tally dd")
    assert stored() == before
    assert clinic.twilio.messages == []


@pytest.mark.parametrize("state", ["", "é", "AAAA", "_" * 80])
def test_a_damaged_simulation_starts_again(clinic, cora, state):
    page = cora.get("/console/questionnaires/meds/try").submit("Send", 422, state=state, reply="1")
    assert len(page.all(".bubble")) == 1
