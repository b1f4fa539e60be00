import pytest

from flows.events import Unread
from flows.reading.small_talk import has_own_words, is_courtesy, may_be_urgent, says_more_than
from tests.support.patient import Patient


@pytest.mark.parametrize(
    "text", ["thanks", "OK, thank you so much!", "Thanks doc, you too 😊", "Muchas gracias a usted"]
)
def test_a_courtesy_holds_nothing_to_read(text):
    assert is_courtesy(text)
    assert not has_own_words(text)


@pytest.mark.parametrize("text", ["no", "no thanks", "7", "2 or 3", "n/a", "nada", "ok?", "👍", ""])
def test_a_bare_answer_is_no_courtesy_and_no_words_of_their_own(text):
    assert not is_courtesy(text)
    assert not has_own_words(text)


@pytest.mark.parametrize(
    "text",
    [
        "thanks but I ran out",
        "not ok",
        "doctor please",
        "dizzy",
        "😢",
        "480",
        "gracias, me caí",
        "救命",
    ],
)
def test_anything_more_is_their_own_words(text):
    assert has_own_words(text)
    assert not is_courtesy(text)


@pytest.mark.parametrize(
    "text", ["goodbye", "thanks for everything", "ok 💊🔫", "gracias por todo"]
)
def test_a_farewell_or_a_dark_sign_is_no_courtesy(text):
    assert not is_courtesy(text)


@pytest.mark.parametrize(
    "text", ["took 30 pills", "I don't know", "cant.go.on", "help please", "auxilio", "救命"]
)
def test_a_sentence_or_a_plea_may_be_urgent(text):
    assert may_be_urgent(text)


@pytest.mark.parametrize(
    "text",
    ["2 or 3", "3/14/1958", "Away (10:01)", "HELP!", "ayuda", "👍 👍 👍", "thanks a lot", ""],
)
def test_a_slip_or_a_keyword_is_not(text):
    assert not may_be_urgent(text)


@pytest.mark.parametrize(
    ("reading", "plain", "more"),
    [
        ("request", "Can we go back please", "I want to pass"),
        ("request", "I'd rather not say", "skip\nGoodbye Cruel World"),
        ("year", "Nací en el 58", "1958, too long ago"),
        ("opt_out", "Please don't text me anymore", "I want it all to stop"),
        ("opt_out", "No me envíen más mensajes", "ya no quiero seguir"),
        ("automatic", "Reacted 😂 to “3/12 How…”", '😭 "nothing is worth it"'),
        ("automatic", "Auto-reply: at Acme until May", "I'm driving and can't see straight"),
    ],
)
def test_a_reading_explains_only_its_own_words(reading, plain, more):
    assert not says_more_than(reading, plain)
    assert says_more_than(reading, more)


@pytest.mark.parametrize(
    ("reply", "is_read"),
    [
        ("2 -lost the crutches", True),
        ("2\nLost the crutches", True),
        ("2 -Maria Rosa Zielinski", False),
        ("2\nSent from my Galaxy tablet", False),
        ("2\n~live laugh love~", False),
        ("2 thank you very much", False),
        ("2\nSent from the ER", True),
        ("2\nSent From ICU", True),
        ("2 Sent from my hospital bed", True),
        ("2\nsent with my last breath", True),
        ("2\nMaria Lopez\nSent from my iPhone", False),
        ("2\nSent from my T-Mobile 5G Device", False),
        ("2\nGet Outlook for iOS", False),
    ],
)
def test_a_sentence_that_passes_for_a_signature_reaches_a_person(reply, is_read):
    patient = Patient("meds")
    turn = patient.says(1958, reply)
    assert patient.answers == {"meds.q1": 2}
    assert (Unread() in turn.events, "988" in turn.text) == (is_read, is_read)


@pytest.mark.parametrize(
    "text",
    [
        *("Thank you Dr. Lee", "thank you dr o'brien", "Thanks, see you Tuesday at 10:30"),
        *("See you tomorrow", "Ok thank you, have a nice weekend", "You're very welcome"),
        *("Thanks for checking on me", "Ok sounds good to me", "Thanks Nurse Okafor, you too"),
        *("Gracias, nos vemos el martes", "Gracias doctora Peña", "ok thanks bye", "ok goodbye"),
        *("Thanks dr have a good day", "Thank You Doctor Have A Nice Day"),
    ],
)
def test_ordinary_thanks_get_only_the_question_again(text):
    assert is_courtesy(text) and not has_own_words(text)
    patient = Patient("rand36")
    question = patient.says(1958).text
    turn = patient.says(text)
    assert question.endswith(turn.text) and Unread() not in turn.events


@pytest.mark.parametrize(
    "text",
    ["no problems at all", "No, everything is fine", "no tengo ningún problema", "No, estoy bien"],
)
def test_saying_that_all_is_well_is_empty(text):
    assert not has_own_words(text)


@pytest.mark.parametrize(
    "text",
    [
        *(
            "no estoy bien",
            "no está bien",
            "No, no muy bien",
            "not really ok",
            "no good",
            "Tuesday",
        ),
        *("Thanks Dizzy", "ok dr help", "Thanks Doctor Bleeding", "thanks doctor itchy", "goodbye"),
        *("see you on the other side", "ok tomorrow", "adiós y gracias", "thanks goodbye Maria"),
        *("Thanks Dr. Goodbye", "problems", "Thanks Dr Lee I fell"),
    ],
)
def test_harmless_words_do_not_add_up_to_hide_anything(text):
    assert has_own_words(text) and not is_courtesy(text, "Maria")


@pytest.mark.parametrize("text", ["2 thanks goodbye", "2 -Adiós Amigos"])
def test_a_farewell_after_an_answer_reaches_a_person(text):
    turn = Patient("meds").says(1958, text)
    assert Unread() in turn.events and "988" in turn.text


@pytest.mark.parametrize("text", ["since {}", "desde {}", "my husband died in {}"])
def test_a_mention_of_a_year_is_no_try(text):
    patient = Patient("meds")
    patient.says(text.format(2020), text.format(1958))
    assert (patient.state.status, patient.state.wrong_years) == ("invited", 0)
