import pytest
from werkzeug.exceptions import NotFound
from werkzeug.middleware.dispatcher import DispatcherMiddleware

from bot.clinic.registration import save_patient
from bot.records.patients import PatientDetails
from bot.records.surveys import Survey
from bot.texting.staff_requests import queue_survey
from tests.support.alerts import DAUGHTER, SUSAN
from tests.support.clinic import JOE
from tests.support.console import console
from tests.support.questionnaires import BEST_MEDS
from tests.support.webform import invite_by_link, texted_link


def start(clinic, link):
    return console(clinic).get(link).submit("Start", answer="1958")


def answers(clinic, survey, name="meds"):
    return clinic.survey(survey)["results"].get(name, {}).get("answers", {})


def at_free_text(clinic, link):
    return start(clinic, link).submit("Skip").submit("Skip").submit("Skip")


def test_a_survey_by_link_is_answered_and_scored_with_no_question_texted(clinic):
    survey, link = invite_by_link(clinic)
    clinic.text(1958, "repeat", "1")
    clinic.wait(hours=5)
    page = start(clinic, link)
    assert "Question 1 of 12" in page.text and "Back" not in page.text
    questions = []
    for answer in BEST_MEDS.values():
        questions.append(page.heading)
        page = page.submit("Next", answer=answer)
    assert page.heading == "Thank you" and "Maria" in page.text
    assert any("metformin" in question for question in questions)
    assert clinic.survey(survey)["results"]["meds"]["scores"] == {"total": 12}
    clinic.wait(days=1)
    texted = " ".join(clinic.received()).lower()
    assert len(clinic.received()) == 5
    for word in ("medic", "metformin", "pill", "health", "1/12", *questions):
        assert word.lower() not in texted
    assert clinic.mailbox.messages


def test_web_goes_on_at_the_same_question_after_the_year(clinic):
    survey = clinic.invite()
    clinic.text(1958, 2, 2)
    link = texted_link(clinic.text("WEB"))
    assert "Question" not in console(clinic).get(link).text
    page = start(clinic, link)
    assert "Question 3 of 12" in page.text
    page.submit("Next", answer=1)
    # The phone still shows question 3, so this may be meant for it.
    assert "4/12" in clinic.text(2)
    assert answers(clinic, survey) == {"q1": 2, "q2": 2, "q3": 1}
    assert "5/12" in clinic.text(4)


def test_nothing_shows_or_counts_without_the_year(clinic):
    survey, link = invite_by_link(clinic)
    known = start(clinic, link).submit("Next", answer=2)
    stranger = console(clinic)
    for data in ({}, {"answer": 1}, {"button": "skip"}, {"button": "back"}):
        page = stranger.request("POST", link, data={"place": "meds.q2", **data})
        assert "Maria" not in page.response.text and known.heading not in page.response.text
    assert answers(clinic, survey) == {"q1": 2}


def test_the_cookie_opens_only_its_own_link(clinic):
    _, link = invite_by_link(clinic)
    clinic.add_patient("joe", phone=JOE)
    clinic.invite(patient="joe", mode="link")
    visitor = start(clinic, link).visitor
    [cookie] = visitor.http.cookies
    assert link.endswith(cookie.path)
    joes = texted_link(clinic.received(JOE)[0])
    assert "What year" in visitor.get(joes, cookies={cookie.name: cookie.value}).text


def test_a_link_is_unguessable_but_forgives_a_full_stop(clinic):
    survey, link = invite_by_link(clinic)
    visitor = console(clinic)
    for wrong in (f"/s/{survey}", link[:-1], link + "0", link[:-20] + "0" * 20, "/s/é"):
        assert visitor.get(wrong, 404).heading == "This link does not work"
    assert visitor.get(link + ".").response.url == link


def test_looking_changes_nothing_and_a_press_marks_it_delivered(clinic):
    survey, link = invite_by_link(clinic)
    clinic.store.update(Survey, survey, lambda stored: setattr(stored, "delivered", False))
    before = clinic.store.get(Survey, survey)
    page = console(clinic).get(link)
    assert clinic.store.get(Survey, survey) == before
    page.submit("Start", answer="1958")
    assert clinic.store.get(Survey, survey).delivered


def test_three_wrong_years_end_it_and_a_double_press_is_one(clinic):
    survey, link = invite_by_link(clinic)
    first = console(clinic).get(link)
    assert "4 digits" in first.submit("Start", 422, answer="").all(".error")[0]
    for _ in range(4):
        second = first.submit("Start", 422, answer="1957")
    third = second.submit("Start", 422, answer="1956")
    assert "could not match" in third.submit("Start", 403, answer="1955").heading
    third.submit("Start", 403, answer="1958")
    assert clinic.survey(survey)["status"] == "unverified"


def test_guessing_locks_the_form_but_not_the_texts(clinic):
    clinic.invite()
    link = texted_link(clinic.text(1958, "web"))
    visitor = console(clinic)
    for year, status in (("1950", 422), ("1951", 422), ("1952", 403), ("1958", 403)):
        visitor.request("POST", link, status, data={"place": "identity", "answer": year})
    assert [task["kind"] for task in clinic.items("tasks")] == ["unverified"]
    assert "2/12" in clinic.text("repeat", 2)


def test_with_no_birth_date_a_button_starts_it(clinic):
    clinic.add_patient(birth_date=None)
    page = console(clinic).get(invite_by_link(clinic)[1])
    assert "year" not in page.text
    assert "Question 1" in page.submit("Start").text


def test_a_browser_that_drops_the_cookie_is_told(clinic):
    page = start(clinic, invite_by_link(clinic)[1])
    page.visitor.http.cookies.clear()
    assert "needs cookies" in page.visitor.get(page.response.url).text


def test_double_presses_and_stale_tabs_record_nothing_wrong(clinic):
    survey, link = invite_by_link(clinic)
    first = start(clinic, link)
    first.submit("Next", answer=2)
    second = first.submit("Next", answer=2)
    assert "Question 2" in second.text and not second.all(".notice")
    assert "out of date" in first.submit("Next", answer=1).text
    second.submit("Skip")
    third = second.submit("Skip")
    assert answers(clinic, survey) == {"q1": 2, "q2": None}
    third.submit("Back")
    assert "Question 2" in third.submit("Back").text
    assert answers(clinic, survey) == {"q1": 2}


def test_every_kind_of_item_takes_only_what_it_can(clinic):
    survey, link = invite_by_link(clinic, "kinds")
    page = start(clinic, link)
    assert "Think about the past week." in page.text
    for wrong, right in [
        ([[], "0", "3", "²", ["1", "2"]], "1"),
        ([[], ["1", "3"], ["4"]], ["2", "1"]),
        (["", "25", "-1", "nan", "6 or 7"], " 7.5 "),
        ([" ", "x" * 2001], "<b>Sore</b>\r\nknee\x00"),
    ]:
        for answer in wrong:
            again = page.submit("Next", 422, answer=answer)
            assert again.heading == page.heading and again.all(".error")
        page = page.submit("Next", answer=right)
    expected = {"safe": 1, "helps": [1, 2], "hours": 7.5, "more": "<b>Sore</b>\nknee"}
    assert answers(clinic, survey, "kinds") == expected


def test_the_language_changes_at_any_point(clinic):
    page = console(clinic).get(invite_by_link(clinic)[1]).submit("Español")
    page = page.submit("Empezar", answer="1958")
    assert page.html.html["lang"] == "es" and "Pregunta 1 de 12" in page.text
    assert page.all(".option") == ["Sí", "No", "No sé"]
    assert page.submit("English").all(".option")[:2] == ["Yes", "No"]


def test_words_of_danger_raise_one_alert_and_are_kept_for_staff(clinic):
    survey, link = invite_by_link(clinic, "kinds")
    page = at_free_text(clinic, link)
    for _ in range(2):
        shown = page.submit("Next", answer="I want to kill myself")
        assert "988" in shown.all(".help")[0]
    assert [alert["severity"] for alert in clinic.items("alerts")] == ["urgent"]
    [kept] = [m for m in clinic.items("messages?patient=maria") if m["direction"] == "in"]
    assert (kept["body"], kept["needs_attention"]) == ("I want to kill myself", True)
    assert "more" not in answers(clinic, survey, "kinds")
    clinic.wait(hours=6)
    assert len(clinic.received()) == 1
    assert shown.follow("Go back").submit("Skip").heading == "Thank you"


@pytest.mark.parametrize("button", ["Next", "Skip", "Back"])
def test_words_of_danger_count_after_the_survey_has_closed(clinic, button):
    page = at_free_text(clinic, invite_by_link(clinic, "kinds")[1])
    clinic.wait(days=4)
    (words,) = page.submit(button, answer="I have chest pain").all(".help")
    assert "911" in words and "no one reads your answers" in words
    assert [alert["severity"] for alert in clinic.items("alerts")] == ["urgent"]


def test_an_urgent_answer_shows_where_help_is_even_after_a_double_press(clinic):
    page = start(clinic, invite_by_link(clinic, "kinds")[1])
    for _ in range(2):
        assert "988" in page.submit("Next", answer=2).all(".help")[0]
    assert [alert["reasons"] for alert in clinic.items("alerts")] == [["Unsafe"]]


@pytest.mark.parametrize("ending", ["stop", "time"])
def test_the_link_ends_with_the_survey(clinic, ending):
    survey, link = invite_by_link(clinic)
    page = start(clinic, link)
    if ending == "stop":
        clinic.text("STOP")
    else:
        # No worker has closed it yet.
        clinic.store.update(Survey, survey, lambda s: setattr(s, "closes_at", clinic.clinic.now()))
    page.visitor.get(link, 410)
    assert page.submit("Next", 410, answer=1).heading == "These questions are closed"
    assert answers(clinic, survey) == {}


def test_a_finished_survey_shows_a_stranger_nothing(clinic):
    _, link = invite_by_link(clinic, "kinds")
    at_free_text(clinic, link).submit("Skip")
    assert "Maria" not in console(clinic).get(link, 410).response.text


def test_the_form_works_under_a_path(open_clinic_with):
    clinic = open_clinic_with(url="http://localhost/texts")
    clinic.app.wsgi_app = DispatcherMiddleware(NotFound(), {"/texts": clinic.app.wsgi_app})
    details = PatientDetails(first_name="Joe", last_name="Roy", phone=JOE, consent=True)
    queue_survey(
        clinic.clinic, save_patient(clinic.clinic, "joe", details, "test"), ["meds"], mode="link"
    )
    clinic.work()
    page = console(clinic).get(
        texted_link(clinic.received(JOE)[0]).removeprefix("http://localhost")
    )
    assert "Question 2" in page.submit("Start").submit("Skip").text


def test_the_clinics_phone_can_be_called_with_a_tap(clinic):
    page = start(clinic, invite_by_link(clinic, "kinds")[1])
    assert [a["href"] for a in page.html.select("footer a")] == ["tel:2025550100", "tel:911"]


def test_a_caregiver_is_asked_about_the_patient_whom_nothing_names_before_the_year(clinic):
    clinic.add_patient(caregiver=DAUGHTER, preferred_name="MIA")
    survey = clinic.invite(mode="link")
    page = console(clinic).get(texted_link(clinic.received(SUSAN)[-1]))
    assert "What year was the patient born?" in page.text and "not your own" in page.text
    refused = page.submit("Start", 422, answer="")
    assert "the year the patient was born" in refused.text
    assert not any(n in p.response.text for p in (page, refused) for n in ("Mia", "Maria", "Susan"))
    page = page.submit("Start", answer="1958")
    for answer in BEST_MEDS.values():
        assert "Please answer for Mia." in page.text and "Mia" not in page.html.title.text
        page = page.submit("Next", answer=answer)
    assert "go to Mia's care team" in page.text
    assert clinic.survey(survey)["answered_by"] == "caregiver"


def test_the_form_of_a_patient_who_has_died_does_not_go_on(clinic):
    survey, link = invite_by_link(clinic)
    page = start(clinic, link)
    clinic.add_patient(deceased=True)
    assert page.submit("Next", 410, answer=1).heading == "These questions are closed"
    assert answers(clinic, survey) == {}
