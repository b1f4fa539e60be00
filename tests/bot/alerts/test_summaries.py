"""Calm is earned, and the gravest thing comes first."""

import pytest

from bot.alerts.alert_status import acknowledge_alert
from bot.records.patients import Patient
from flows.catalog import build_questionnaire
from tests.support.alerts import MOOD, STRUGGLING, WELL, answer, mails, raise_danger
from tests.support.campaigns import book
from tests.support.clinic import DR_LEE
from tests.support.console import console

MENTAL_HEALTH = "rand36:mental_health"
SELF_HARM = "Have you had thoughts of harming yourself?"


def summary(clinic, survey):
    return clinic.get(f"surveys/{survey}/summary")


def add_questionnaire(clinic, id, questions, **rules):
    labels = ["None", "Mild", "Severe"]
    content = {
        "id": id,
        "title": id.title(),
        "items": [{"id": name, "options": [0, 1, 2]} for name in questions],
        "wordings": {
            "en": {"items": {q: {"text": f"Any {q}?", "labels": labels} for q in questions}}
        },
        **rules,
    }
    clinic.clinic.library.save(build_questionnaire(content, source=id))


def no_threshold(clinic):
    scale = {"id": "total", "title": "Mood", "items": ["gloom", "apathy"]}
    add_questionnaire(clinic, "mood", ["gloom", "apathy"], scales=[scale])
    return answer(clinic, [3, 3], "mood")


def unscored_beside_a_good_score(clinic):
    add_questionnaire(clinic, "wound", ["fever", "pus"])
    return answer(clinic, [*WELL, 3, 3], "meds", "wound")


def words_at_a_question(clinic):
    return answer(clinic, [*WELL[:5], "my insulin is $400 so I am splitting doses", *WELL[5:]])


def short_comment(clinic):
    return answer(clinic, [3, 3, 3, 2, "no insulin", 3, 3], "medication-review:problems")


def too_few_for_one_scale(clinic):
    replies = [*WELL, 1, "skip", "skip", "skip", "skip"]
    return answer(clinic, replies, "meds", MENTAL_HEALTH)


def words_before_the_survey(clinic):
    clinic.text("mom fell twice this week and seems confused")
    return answer(clinic, WELL)


def open_alert_from_before(clinic):
    answer(clinic, STRUGGLING)
    return answer(clinic, WELL)


def acknowledged_alert_about_something_else(clinic):
    answer(clinic, STRUGGLING)
    acknowledge_alert(clinic.clinic, clinic.items("alerts")[0]["id"], "Dr. Lee")
    return answer(clinic, MOOD[100], MENTAL_HEALTH)


def skipped_what_was_flagged_before(clinic):
    answer(clinic, STRUGGLING)
    acknowledge_alert(clinic.clinic, clinic.items("alerts")[0]["id"], "Dr. Lee")
    return answer(clinic, [2, "skip", *WELL[2:]])


def self_harm_under_a_low_total(clinic):
    questions = ["gloom", "thoughts_of_suicide"]
    scale = {"id": "total", "title": "Total", "items": questions, "alert": {"at_least": 4}}
    add_questionnaire(clinic, "mood", questions, scales=[scale])
    return answer(clinic, [1, 3], "mood")


def bare_yes_in_free_text(clinic):
    content = {"id": "wound", "title": "Wound", "items": [{"id": "pus", "kind": "text"}]}
    content["wordings"] = {"en": {"items": {"pus": {"text": "Is there any pus?"}}}}
    clinic.clinic.library.save(build_questionnaire(content, source="wound"))
    return answer(clinic, [*WELL, "Yes"], "meds", "wound")


def lesser_finding(clinic):
    return answer(clinic, [*WELL[:10], 1, 2])


def went_back_on_an_urgent_answer(clinic):
    flag = {"code": "harm", "when": {"item": "harm", "is": 3}, "text": "Harm", "severity": "urgent"}
    rest = {"code": "pain", "when": {"item": "pain", "is": 3}, "text": "Pain"}
    add_questionnaire(clinic, "risk", ["harm", "pain"], flags=[flag, rest])
    return answer(clinic, [3, "BACK", 1, 1], "risk")


@pytest.mark.parametrize(
    ("happen", "headline"),
    [
        (no_threshold, "No rules set"),
        (unscored_beside_a_good_score, "No rules set for some answers"),
        (words_at_a_question, "Needs attention: 1 message to read"),
        (short_comment, "Needs attention: 1 message to read"),
        (too_few_for_one_scale, "Too few answers to score every scale"),
        (words_before_the_survey, "Needs attention: 1 message to read"),
        (open_alert_from_before, "Needs attention: 1 other alert"),
        (acknowledged_alert_about_something_else, "Needs attention: 1 other alert"),
        (skipped_what_was_flagged_before, "Needs attention: 1 other alert"),
        (self_harm_under_a_low_total, "Needs attention: 1 flag"),
        (bare_yes_in_free_text, "No rules set for some answers"),
        (lesser_finding, "1 thing to note"),
        (went_back_on_an_urgent_answer, "Urgent: 1 other alert"),
    ],
)
def test_nothing_is_calm_or_green_while_there_is_doubt(clinic, happen, headline):
    clinic.add_clinician(channels=["email", "text"])
    survey = happen(clinic)
    told = [mails(clinic)[-1].text, mails(clinic)[-1].html, clinic.received(DR_LEE)[-1]]
    book(clinic, "02-09 10:00")
    clinic.add_clinician(notify="digest")
    clinic.wait(hours=22)
    (digest,) = [mail for mail in mails(clinic) if "digest" in mail.subject]
    visitor, patient = console(clinic, "admin"), clinic.store.ref(Patient, "maria")
    paths = ["", f"/patients/{patient}", f"/results/{survey}", f"/results/{survey}/text"]
    told += [visitor.get(f"/console{path}").response.text for path in paths]
    told += [digest.text]

    assert summary(clinic, survey)["headline"] == headline
    calm = ("Nothing flagged", "none flagged", 'summary-none"', "visit-none")
    assert [(n, word) for n, text in enumerate(told) for word in calm if word in text] == []


@pytest.mark.parametrize(
    "happen",
    [
        no_threshold,
        unscored_beside_a_good_score,
        words_at_a_question,
        short_comment,
        self_harm_under_a_low_total,
        bare_yes_in_free_text,
    ],
)
def test_what_only_a_person_can_judge_reaches_one_who_takes_flagged_results(clinic, happen):
    clinic.add_clinician(notify="flagged")
    happen(clinic)
    (mail,) = mails(clinic)
    assert "insulin" not in mail.text + mail.html


def test_unjudged_answers_are_shown_unfolded_with_a_way_to_set_rules(clinic):
    page = console(clinic, "admin").get(f"/console/results/{unscored_beside_a_good_score(clinic)}")
    assert page.all(".summary > .summary-list li") == ["Any fever? Severe", "Any pus? Severe"]
    assert page.follow("Set rules for wound").path == "/console/admin/thresholds/wound"


def test_courtesy_a_slip_and_an_answer_sent_twice_leave_a_result_calm(clinic):
    replies = ["1958", "thanks", *WELL[:2], "7", *WELL[2:], "Disagree", "ok thank you"]
    found = summary(clinic, answer(clinic, replies))
    assert (found["all_clear"], found["wrote"], found["lead"]) == (True, [], None)


def test_calm_returns_once_earlier_words_are_read_and_alerts_taken(clinic):
    clinic.text("can I park behind the building")
    survey = open_alert_from_before(clinic)
    assert "Stopped lisinopril" in str(summary(clinic, survey)["open_alerts"])
    for task in clinic.items("tasks"):
        clinic.api("POST", f"tasks/{task['id']}/finish")
    acknowledge_alert(clinic.clinic, clinic.items("alerts")[0]["id"], "Dr. Lee")
    assert summary(clinic, survey)["headline"] == "Nothing flagged"


def test_their_words_stand_once_and_lead_when_they_name_a_high_risk_medicine(clinic):
    words = "I ran out of insulin 5 days ago"
    replies = [*STRUGGLING, 3, 3, 3, 1, words, 3, 3]
    survey = answer(clinic, replies, "meds", "medication-review:problems")
    found = summary(clinic, survey)
    assert [one["text"] for one in found["wrote"]] == [words] and words in found["lead"]
    visitor = console(clinic, "clinician")
    assert visitor.get(f"/console/results/{survey}").all(".summary")[0].count(words) == 1
    assert visitor.get(f"/console/results/{survey}/text").response.text.count(words) == 1


def test_words_of_danger_after_a_good_result_lead_it(clinic):
    survey = answer(clinic, WELL)
    raise_danger(clinic)
    found = summary(clinic, survey)
    assert found["level"] == "urgent" and "chest pain" in found["lead"]


@pytest.mark.parametrize(
    ("name", "replies", "lead"),
    [
        (MENTAL_HEALTH, [6, 1, 1, 6, 1], "Too low to be cheered up all"),
        ("medication-review:recall", [1, 5, 1, 1], "Forgets doses all the time (takes warfarin)"),
        ("medication-review:recall", [4, 1, 1, 1], "Careless with medicines (usually)"),
        ("meds", [1, 2, 1, 4, 4, *WELL[5:]], "Missed warfarin"),
        ("meds", [2, 2, 1, 4, 3, *WELL[5:]], "Struggles to pay"),
        ("meds", [2, 2, 3, *WELL[3:]], "Forgets doses most"),
    ],
)
def test_one_grave_answer_alerts_though_its_score_is_fine(clinic, name, replies, lead):
    clinic.add_patient(medications=[{"name": "warfarin"}, {"name": "metformin"}])
    assert summary(clinic, answer(clinic, replies, name))["lead"].startswith(lead)
    (alert,) = clinic.items("alerts")
    assert alert["reasons"][0].startswith(lead)


def test_a_patient_who_struggles_with_everything_gets_one_lead_and_three_questions(clinic):
    clinic.add_clinician(channels=["email", "text"])
    clinic.add_patient(medications=[{"name": "warfarin"}, {"name": "insulin"}])
    review = [*[1] * 9, 6, 3, 5, 1, 5, 5, 5, 5, *[1, "skip"] * 6]
    replies = [*[1] * 14, *review, *MOOD[40][:1], 1, 6, 1, 6, 1, 1, 4, 1, 4, *[1] * 7]
    survey = answer(clinic, replies, "tsqm", "medication-review", MENTAL_HEALTH, "meds")
    found, (mail,), (text,) = summary(clinic, survey), mails(clinic), clinic.received(DR_LEE)

    assert found["lead"].startswith("Stopped insulin") and "Stopped insulin" in text
    assert clinic.items("alerts")[0]["reasons"][0] == found["lead"]
    assert len(found["asks"]) == 3 and SELF_HARM in found["asks"]
    titles = [score["title"] for score in found["scores"]]
    assert len(set(titles)) == len(titles)
    page = console(clinic, "clinician").get(f"/console/results/{survey}")
    for shown in (mail.text, mail.html, page.all(".summary")[0]):
        assert shown.count("Ask:") == 3 and "Sustain" not in shown
        assert [shown.count(words) for words in ("Stopped insulin", "Forgets doses")] == [1, 1]
    assert "doi" in page.all(".summary-rest")[0] and not page.html.select("details[open]")


def test_an_imported_questionnaire_has_ranks_and_its_title_is_told_from_a_namesake(clinic):
    scale = {"id": "total", "title": "Mental health", "items": ["gloom"]}
    scale["alert"] = {"at_least": 1, "rank": 2}
    add_questionnaire(clinic, "mood", ["gloom"], scales=[scale])
    found = summary(clinic, answer(clinic, [*MOOD[40], 3], MENTAL_HEALTH, "mood"))
    assert found["lead"] == "Mental health (Mood): 2 of 2 (high)"
    assert found["scores"][1]["title"].startswith("Mental health (RAND")


def test_another_result_keeps_its_grave_findings_and_the_question_about_self_harm(clinic):
    clinic.add_patient(medications=[{"name": "warfarin"}])
    answer(clinic, [6, 1, 1, 6, 1], MENTAL_HEALTH)
    acknowledge_alert(clinic.clinic, clinic.items("alerts")[0]["id"], "Dr. Lee")
    found = summary(clinic, answer(clinic, STRUGGLING))
    assert found["lead"].startswith("Stopped warfarin") and SELF_HARM in found["asks"]
    assert "Too low to be cheered up" in found["open_alerts"][0]["text"]


def test_a_bare_title_names_its_questionnaire(clinic):
    assert (
        summary(clinic, self_harm_under_a_low_total(clinic))["scores"][0]["title"] == "Total (Mood)"
    )
