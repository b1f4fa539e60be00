import pytest

from flows.catalog import builtin_ids, builtin_questionnaire
from tests.support.browser import PHONE, follow, inspect
from tests.support.console import console
from tests.support.questionnaires import questionnaire_of

PAGE = "/console/admin/thresholds/sketch"
ITEMS = [{"id": "low", "options": [0, 1, 2]}, {"id": "tired", "options": [0, 1, 2]}]
SCALES = [{"id": "total", "title": "Mood", "items": ["low", "tired"], "higher_is": "worse"}]


@pytest.fixture
def admin(clinic):
    clinic.clinic.library.save(questionnaire_of(ITEMS, scales=SCALES))
    return console(clinic, "admin")


def sketch(clinic):
    return clinic.clinic.library.find("sketch")


def flags_after(clinic, *replies):
    clinic.wait(minutes=5)
    survey = clinic.invite("sketch")
    clinic.text(1958, *replies)
    return [(f["code"], f["severity"]) for f in clinic.survey(survey)["results"]["sketch"]["flags"]]


def test_a_threshold_is_added_ranked_and_removed(clinic, admin):
    listed = admin.get("/console/admin/thresholds")
    assert listed.all("main h2")[0] == "Sketch" and "No rules set" in listed.text
    form = listed.follow("Set rules Sketch").follow("Add a threshold")
    page = form.submit("Save", limit="3", side="at_least", rank="3", ask="How <b>low</b>?")
    assert "No rules set" not in page.text and "How <b>low</b>?" in page.text
    assert flags_after(clinic, 3, 3) == [("total_high", "attention")]

    page = page.submit("Save", **{"rank-total": "2"})
    alert = sketch(clinic).scale("total").alert
    assert (alert.at_least, alert.rank, alert.ask, alert.ours) == (3, 2, "How <b>low</b>?", True)
    page = page.follow("Change more").submit("Save", side="below")
    assert sketch(clinic).scale("total").alert.limits == {"below": 3}
    assert "No rules set" in page.follow("Change more").submit("Remove this threshold").text
    assert flags_after(clinic, 1, 1) == []
    assert "total, rank: from 3 to 2" in admin.get("/console/admin/audit").text


@pytest.mark.parametrize(
    ("wrong", "error"),
    [
        ({"limit": "x"}, "Limit: Give a number."),
        ({"limit": "inf"}, "Limit: Give a number."),
        ({"limit": "5"}, "Limit: Give a number from 0 to 4."),
        ({"limit": "0"}, "Limit: Every score is 0 or more. Give another limit."),
        ({"limit": "4", "side": "above"}, "Limit: No score is over 4. Give another limit."),
        ({"side": "rank"}, "Alert when the score is: Choose one of the options."),
        ({"rank": "6"}, "Rank: Choose one of the options."),
        ({"ask": "{name}?"}, "What the clinician could ask: Leave out the braces."),
        ({"ask": "a" * 301}, "What the clinician could ask: Use at most 300 characters."),
    ],
)
def test_a_threshold_that_makes_no_sense_is_refused(clinic, admin, wrong, error):
    fields = {"limit": "3", "side": "at_least", "rank": "3", **wrong}
    assert admin.get(f"{PAGE}/scores/total").submit("Save", 422, **fields).errors == [error]
    assert sketch(clinic).scale("total").alert is None


def test_answers_are_flagged_where_there_is_no_scale(clinic, admin):
    items = [{"id": "wound", "kind": "choices", "options": 3}, {"id": "more", "kind": "text"}]
    clinic.clinic.library.save(questionnaire_of(items))
    form = admin.get(PAGE).follow("Flag answers")
    assert len(form.submit("Save", 422, answers=["9"]).errors) == 2
    page = form.submit("Save", answers=["2", "3"], rank="2")
    assert page.rows[0][1] == "B; C Rank 2"
    assert flags_after(clinic, "1,3", "SKIP") == [("wound_flagged", "attention")]

    page = page.follow("Change or remove").submit("Save", rank="1")
    assert flags_after(clinic, "2") == [("wound_flagged", "urgent")]
    assert "No rules set" in page.follow("Change or remove").submit("Remove this flag").text
    for path in ("answers/more", "answers/nothing", "scores/wound"):
        admin.get(f"{PAGE}/{path}", 404)


def test_a_questionnaire_of_free_text_has_a_page_too(clinic, admin):
    clinic.clinic.library.save(questionnaire_of([{"id": "more", "kind": "text"}]))
    assert "someone must read its answers" in admin.get(PAGE).text


@pytest.mark.parametrize("id", builtin_ids())
def test_ours_keep_their_rules_and_still_follow_upgrades(clinic, admin, id):
    ours, page = builtin_questionnaire(id), admin.get(f"/console/admin/thresholds/{id}")
    if scale := next((scale for scale in ours.scales if scale.alert), None):
        page.submit("Save")
        admin.post(f"{page.path}/scores/{scale.id}", 422, form="removal")
    added = page.follow("Flag answers").submit("Save", answers=["1"], rank="4")
    assert len(clinic.clinic.library.find(id).flags) == len(ours.flags) + 1
    added.follow("Change or remove").submit("Remove this flag")
    assert id not in clinic.clinic.library.customisation().questionnaires


def test_rules_are_set_by_keyboard_on_a_phone(clinic, admin, tabs):
    def enter(*keys):
        for key in keys:
            page.keyboard.press(key)
        with page.expect_navigation():
            page.keyboard.press("Enter")

    page = tabs.open(clinic, "admin", size=PHONE)
    page.goto(PAGE)
    inspect(page, "rules-none")
    page.get_by_role("link", name="Add a threshold").focus()
    enter()
    inspect(page, "rules-score")
    page.get_by_label("Limit", exact=True).focus()
    enter("3", "Tab", "Space", "Tab", "ArrowDown", "Tab")
    page.get_by_role("link", name="Flag answers").first.focus()
    enter()
    inspect(page, "rules-answers")
    page.get_by_label("C", exact=True).focus()
    enter("Space", "Tab", "Space", "Tab")
    inspect(page, "rules-set")
    saved = sketch(clinic)
    assert (saved.scale("total").alert.rank, saved.flags[0].when.is_) == (2, (3,))

    page.goto("/console/admin/thresholds/meds")
    inspect(page, "rules-meds")
    page.goto("/console/admin/high-risk")
    page.get_by_label("A medicine").fill("ELIQUIS 5 mg")
    enter()
    inspect(page, "high-risk")
    follow(page, "Oral steroids")
    inspect(page, "high-risk-class")
    page.goto("/console/admin/audit")
    inspect(page, "rules-audit")
