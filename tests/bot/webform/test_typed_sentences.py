import pytest

from tests.support.console import console
from tests.support.people import open_tasks
from tests.support.texting import answers, has_numbers, tasks, to_read
from tests.support.webform import invite_by_link

WORDS = "I ran out of <b>insulin</b> 5 days ago"


def page_after(clinic, link, skips):
    page = console(clinic).get(link).submit("Start", answer="1958")
    for _ in range(skips):
        page = page.submit("Skip")
    return page


def calls(page, within="main"):
    return [link["href"] for link in page.html.select(f"{within} a.call")]


def test_free_text_is_stored_shown_the_numbers_and_read_once(clinic):
    survey, link = invite_by_link(clinic, "kinds")
    page = page_after(clinic, link, 3)
    for _ in range(2):
        thanks = page.submit("Next", answer=WORDS)
        assert thanks.heading == "Thank you" and calls(thanks) == ["tel:911", "tel:988"]
        assert "insulin" not in thanks.response.url
    assert answers(clinic, survey)["more"] == WORDS and to_read(clinic) == [WORDS]
    (message,) = (m for m in clinic.items("messages") if m["needs_attention"])
    assert (message["patient"], message["survey"]) == ("maria", survey)


def test_the_numbers_stand_on_the_next_question_only(clinic):
    _, link = invite_by_link(clinic, "kinds", "meds")
    following = page_after(clinic, link, 3).submit("Next", answer=WORDS)
    assert has_numbers(following.text)
    assert not has_numbers(following.submit("Skip").text)


@pytest.mark.parametrize(
    ("skips", "button", "words", "status"),
    [
        (2, "Next", WORDS, 422),
        (2, "Next", "help me", 422),
        (3, "Skip", WORDS, 200),
        (3, "Back", WORDS, 200),
        (3, "Next", "so much to say " * 200 + "!", 422),
    ],
)
def test_words_that_are_no_answer_are_kept_too(clinic, skips, button, words, status):
    _, link = invite_by_link(clinic, "kinds")
    page = page_after(clinic, link, skips).submit(button, status, answer=words)
    assert has_numbers(page.text) and to_read(clinic) == [words]


@pytest.mark.parametrize(("words", "status"), [(WORDS, 422), ("1958 but my legs went numb", None)])
def test_a_sentence_in_place_of_the_year(clinic, words, status):
    _, link = invite_by_link(clinic, "kinds")
    page = console(clinic).get(link).submit("Start", status, answer=words)
    assert has_numbers(page.text) and to_read(clinic) == [words]


def test_a_sentence_on_a_page_that_has_closed_meanwhile(clinic):
    _, link = invite_by_link(clinic, "kinds")
    page = page_after(clinic, link, 3)
    clinic.wait(days=5)
    assert has_numbers(page.submit("Next", 410, answer=WORDS).text)
    assert to_read(clinic) == [WORDS]


def test_what_was_read_or_says_nothing_raises_no_task(clinic):
    survey, link = invite_by_link(clinic, "kinds")
    page = page_after(clinic, link, 2).submit("Next", answer="about 7 hours")
    assert "988" not in page.text + page.submit("Next", answer="bit dizzy").text
    assert (answers(clinic, survey)["hours"], tasks(clinic)) == (7, [])


def test_every_number_on_the_crisis_page_can_be_tapped(clinic):
    own = {"en": {"web_danger_self_harm": "<i>Call</i> {crisis} or {emergency}, not 19880."}}
    clinic.clinic.library.customise(lambda stored: setattr(stored, "texts", own))
    _, link = invite_by_link(clinic, "kinds")
    page = page_after(clinic, link, 3).submit("Next", answer="I want to end my life")
    assert calls(page) == ["tel:988", "tel:911"] and "<i>Call</i>" in page.text
    assert calls(page, "footer") == ["tel:2025550100", "tel:911"]


@pytest.mark.parametrize(
    ("replies", "shown"), [([1, 1, 6, 1, 6], ["tel:988"]), ([6, 6, 1, 6, 1], [])]
)
def test_the_last_page_has_the_crisis_line_if_a_flag_calls_for_it(clinic, replies, shown):
    _, link = invite_by_link(clinic, "rand36:mental_health")
    page = page_after(clinic, link, 0)
    for reply in replies:
        page = page.submit("Next", answer=reply)
    assert (page.heading, calls(page)) == ("Thank you", shown)


def test_the_crisis_line_stands_once_in_front_of_the_next_question(clinic):
    _, link = invite_by_link(clinic, "rand36:mental_health", "meds")
    page, shown = page_after(clinic, link, 0), []
    for reply in (1, 1, 6, 1, 6):
        page = page.submit("Next", answer=reply)
        shown.append(calls(page))
    assert shown == [[], ["tel:988"], [], [], []]


def test_a_mention_of_a_year_neither_locks_nor_opens_the_form(clinic):
    _, link = invite_by_link(clinic, "kinds")
    page = console(clinic).get(link)
    for year in (2019, 2020, 2021, 1958):
        page = page.submit("Start", 422, answer=f"my husband retired in {year}")
    assert "safe at home" in page.submit("Start", answer="1958").text


@pytest.mark.parametrize(
    ("words", "task", "dead", "held"),
    [
        ("Maria passed away last week", "death", True, False),
        ("my mother died", "whose_death", False, True),
        ("my landlord died", "whose_death", False, False),
    ],
)
def test_a_death_in_the_year_box_is_taken_as_by_text(clinic, words, task, dead, held):
    _, link = invite_by_link(clinic, "kinds")
    page = console(clinic).get(link).submit("Start", answer=words)
    assert "sorry for your loss" in page.text and has_numbers(page.text)
    assert "Maria" not in page.text and not page.html.select("input[name=answer]")
    clinic.work()
    found = clinic.get("patients/maria")
    assert (found["deceased"], found["death_in_doubt"]) == (dead, held)
    assert task in open_tasks(clinic) and to_read(clinic) == [words]


def test_a_proxys_year_opens_no_form_while_a_death_is_in_doubt(clinic):
    survey, link = invite_by_link(clinic, "kinds")
    start = console(clinic).get(link)
    start.submit("Start", answer="This is her daughter. My mother passed away")
    assert "sorry for your loss" in start.submit("Start", answer="1958").text
    assert clinic.survey(survey)["status"] == "invited"


@pytest.mark.parametrize("words", ["wrong number", "STOP", "número equivocado", "opt out"])
def test_a_stop_in_the_year_box_reaches_staff(clinic, words):
    _, link = invite_by_link(clinic, "kinds")
    console(clinic).get(link).submit("Start", 422, answer=words)
    assert to_read(clinic) == [words]
