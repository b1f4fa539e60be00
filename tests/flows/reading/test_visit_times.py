"""Which days and times are those of a visit tomorrow, and whose visit a reply speaks of."""

from datetime import datetime
from zoneinfo import ZoneInfo

import pytest

from flows.reading.visit_times import fits_visit
from tests.support.reading import reader

THURSDAY = datetime(2027, 2, 11, 10, tzinfo=ZoneInfo("America/New_York"))
# Still Wednesday at the clinic.
NOW = datetime(2027, 2, 11, 2, tzinfo=ZoneInfo("UTC"))
FITTING = """C | C2 | see you then | I'll be there tomorrow | I'll be there Thursday at 10
see you at 10:00 am | see you at ten | cancel my Feb 11 appointment | can't make it on the 11th
cancel my appointment on 02/11 | can't come this week | I'll be there 10 min late | am coming
good morning, I'll be there tomorrow morning | can't come, call me at 202-555-0143
move my appointment to Friday | cannot make it Thursday can we do Monday
ahí estaré mañana a las 10 de la mañana | no puedo ir el jueves 11 de febrero | C for both of us"""
OTHER = """Please cancel my appointment for March 3 | I can't make my appointment next week
I'll come next week | I'll be there Friday | I will be there at 2 | see you at two | see you at 11
I'll be there today | see you next Thursday | see you at 10:30 | see you at 10pm | see you tonight
cancel my appointment on the 10th | cancel my appointment on 3/3 | cancel my appointment on 11/2
cancel my May 11 appointment | can't make my other appointment | can't come in two weeks
cancel my appointment on the third | I'll be there the day after tomorrow | R for Friday
reschedule my Friday appointment | move my March 3 appointment to Thursday
see you Thursday the 18th | R next week please
cancele mi cita del 3 de marzo | no puedo ir la próxima semana | ahí estaré el viernes
ahí estaré a las dos | no puedo ir pasado mañana | iré mañana por la tarde | no puedo ir el 10"""


def texts(table):
    return [text.strip() for text in table.replace("\n", "|").split("|")]


@pytest.mark.parametrize("text", texts(FITTING) + texts(OTHER))
def test_a_named_time_must_be_the_visits(text):
    assert fits_visit(text, THURSDAY, NOW) == (text in texts(FITTING))


def test_a_weekday_alone_is_the_coming_one():
    later = THURSDAY.replace(day=18)
    assert not fits_visit("see you Thursday", later, NOW)
    assert fits_visit("see you Thursday Feb 18", later, NOW)


@pytest.mark.parametrize(
    ("wish", "whose", "table"),
    [
        ("confirmed", "other", "She will be there | he'll be there | she's coming | Ella va a ir"),
        ("confirmed", "other", "yes mom will be there | C for my dad | mi papá estará ahí"),
        ("reschedule", "other", "She can't make it | Mom can't make it | Mi mamá no puede ir"),
        ("reschedule", "other", "he needs to reschedule | she's not coming | he isn't coming"),
        ("cancel_requested", "other", "Please cancel my mother's appointment | cancel her visit"),
        ("cancel_requested", "other", "cancele la cita de mi mamá | she needs to cancel"),
        ("reschedule", "kin", "My son can't make it | mi hija no puede ir"),
        ("confirmed", None, "I'll be there with my mother"),
        ("reschedule", None, "Can't make it my mom is ill | no puedo ir, mi hijo está enfermo"),
    ],
)
def test_whose_visit(wish, whose, table):
    for text in texts(table):
        assert not reader().screen(text, language="en").opt_out, text
        read = [(one.wish, one.whose) for one in reader().visit_replies(text, "en", ["Maria"])]
        assert read == [(wish, whose)], text
