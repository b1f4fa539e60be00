"""What erasure takes from, and an upgrade finds on, a phone that is not one patient's alone."""

from bot.records.lines import Line
from bot.records.messages import Message
from tests.support.clinic import JOE, MARIA
from tests.support.people import NEW, SUSAN, open_tasks


def test_a_text_with_the_erased_patients_own_surname_goes(clinic):
    clinic.add_patient()
    clinic.add_patient("joe", last_name="Quince")
    clinic.text("Mr Quince has swollen ankles", "Mrs Zielinski has a rash")
    clinic.api("DELETE", "patients/joe")
    written = [text["body"] for text in clinic.items("messages") if text["direction"] == "in"]
    assert written == ["Mrs Zielinski has a rash"]


def test_no_question_about_an_erased_patients_death_is_left_with_the_living(clinic):
    clinic.add_patient(caregiver=SUSAN)
    clinic.add_patient("susan", phone=JOE, birth_date="1985-01-01")
    clinic.text("Maria passed away", phone=JOE)
    assert "death" in open_tasks(clinic)
    clinic.api("DELETE", "patients/maria")
    assert not {"death", "whose_death"} & set(open_tasks(clinic))


def test_a_death_that_was_stored_as_a_wrong_number_holds_texts_to_a_new_one(clinic):
    now, line = clinic.clinic.now(), Line(id=MARIA)
    line.add_message(Message(number=0, body="Maria passed away last week", at=now))
    line.opt_out("wrong_number", "text", now)
    clinic.store.change(lambda transaction: transaction.put(line))
    clinic.add_patient()
    assert clinic.add_patient(phone=NEW)["death_in_doubt"]
    assert open_tasks(clinic) == ["whose_death"]
