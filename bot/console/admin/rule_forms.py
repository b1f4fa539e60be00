"""What the forms for thresholds and for flagged answers share."""

from flask import Response

from bot.base.errors import Invalid
from bot.console.forms import Form
from bot.console.pages import go_to
from bot.console.visitor import current_editor, flash
from bot.http.current_clinic import current_clinic
from flows.questionnaire import Questionnaire

# Each with what Previsit's own rules put there.
RANKS = [
    (1, "1: gravest", "Like an answer about self-harm"),
    (2, "2: serious", "Like a high-risk medicine stopped, or a severe mood score"),
    (3, "3: important", "Like any other medicine stopped, or a positive mood screen"),
    (4, "4: worth raising", "Like other scores past their threshold, or trouble with cost"),
    (5, "5: least", "Like satisfaction and beliefs"),
]
_LONGEST_ASK = 300


def read_rank(form: Form, field: str = "rank") -> int:
    if form[field] not in (str(rank) for rank, _, _ in RANKS):
        raise Invalid(field, "Choose one of the options.")
    return int(form[field])


def read_ask(form: Form) -> str | None:
    if len(form["ask"]) > _LONGEST_ASK:
        raise Invalid("ask", f"Use at most {_LONGEST_ASK} characters.")
    if {"{", "}"} & set(form["ask"]):
        raise Invalid("ask", "Leave out the braces.")
    return " ".join(form["ask"].split()) or None


def save_rules(questionnaire: Questionnaire, done: str = "Saved") -> Response:
    current_clinic().library.save(questionnaire, by=current_editor())
    flash(f"{done}. Surveys that are already sent keep the rules they began with.")
    return go_to("edit_thresholds", name=questionnaire.id)
