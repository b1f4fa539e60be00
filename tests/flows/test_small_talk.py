import pytest

from flows.reading.small_talk import has_own_words, is_courtesy


@pytest.mark.parametrize(
    "text", ["thanks", "OK, thank you so much!", "Thanks doc, you too 😊", "Muchas gracias a usted"]
)
def test_a_courtesy_holds_nothing_to_read(text):
    assert is_courtesy(text)
    assert not has_own_words(text)


@pytest.mark.parametrize("text", ["no", "no thanks", "7", "2 or 3", "n/a", "nada", "ok?", "👎", ""])
def test_a_bare_answer_is_no_courtesy_and_no_words_of_their_own(text):
    assert not is_courtesy(text)
    assert not has_own_words(text)


@pytest.mark.parametrize(
    "text",
    ["thanks but I ran out", "not ok", "doctor please", "dizzy", "480", "gracias, me caí", "救命"],
)
def test_anything_more_is_their_own_words(text):
    assert has_own_words(text)
    assert not is_courtesy(text)
