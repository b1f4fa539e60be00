"""How an action is declared, and how its arguments are drawn.

A chooser takes the random source and the model, and gives a plain value that can be printed.
"""

from tests.whole_clinic.model.terms import CHILDS_YEAR, QUESTIONNAIRES

CLINICIANS = ("lee", "okafor", "novak")
PHONES = tuple(f"+120255501{number}" for number in range(41, 46))
ZONES = ("America/New_York", "America/New_York", "America/Los_Angeles", "Pacific/Honolulu")
YEARS = (1947, 1958, 1963, 1985, CHILDS_YEAR)
CAREGIVERS = ("Susan", "Peter")
STAFF = "Cora Diaz (cora@example.org)"
_STARTS = ("Mar", "Jol", "Tan", "Ros", "Del", "Cor", "Lin", "Ber", "Sel", "Nor", "Val", "Har")
_ENDS = ("a", "ia", "ina", "o", "en", "ita", "is", "etta", "and", "ey", "on", "ene")


class NotNow(Exception):
    """The action makes no sense as things stand. Nothing was done."""


def only_if(possible):
    """Gives back what it is given, or gives up the action. Call it before changing anything."""
    if not possible:
        raise NotNow
    return possible


def action(weight, **choosers):
    """Makes a method a step of the walk, with a chooser for each of its arguments."""

    def mark(method):
        method.weight, method.choosers = weight, choosers
        return method

    return mark


def one_of(*values):
    return lambda random, model: random.choice(values)


def among(find):
    """Chooses from what `find(model)` gives."""
    return lambda random, model: random.choice(only_if(list(find(model))))


def some(find, most):
    """Chooses a list of one or more from what `find(model)` gives."""

    def choose(random, model):
        found = only_if(list(find(model)))
        return random.sample(found, random.randint(1, min(most, len(found))))

    return choose


def sometimes(share, chooser):
    """Chooses None in the other cases."""
    return lambda random, model: chooser(random, model) if random.random() < share else None


def new_id(prefix):
    return lambda random, model: f"{prefix}{random.randrange(100_000)}"


def a_name(random, model):
    return random.choice(_STARTS) + random.choice(_ENDS)


def some_answers(random, model):
    return "".join(random.choices("12345", k=random.randint(1, 3)))


def a_patient_who(fits):
    return among(lambda model: (patient.id for patient in model.patients.values() if fits(patient)))


a_patient = among(lambda model: model.patients)
a_visit = among(
    lambda model: (v.id for v in model.visits.values() if (model.now - v.starts_at).days < 1)
)
a_campaign = among(lambda model: (c.id for c in model.campaigns.values() if c.status != "ended"))
a_phone = one_of(*PHONES)
a_phone_in_use = among(lambda model: filter(model.patients_on, PHONES))
a_known_phone = among(lambda m: (n for p in m.patients.values() for n in sorted(p.numbers)))
a_source = one_of("api", "staff")
a_setting = one_of("in_person", "in_person", "video", "phone")
an_asked_phone = among(lambda model: filter(model.open_on, PHONES))
a_clinician = one_of(*CLINICIANS)
some_clinicians = sometimes(0.3, some(lambda model: CLINICIANS, most=2))
some_patients = sometimes(0.6, some(lambda model: model.patients, most=3))
some_questionnaires = some(lambda model: QUESTIONNAIRES, most=2)
hours_ahead = one_of(1, 2.5, 5, 12, 19, 22.5, 26, 30, 45, 50, 70, 80, 100)
a_cool_down = one_of(0, 0, 2, 7)
