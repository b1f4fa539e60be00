"""The answers to a choice question that raise an alert."""

from flask import Response

from bot.base.errors import Invalid, NotFound
from bot.console.admin.rule_forms import RANKS, read_ask, read_rank, save_rules
from bot.console.forms import Form
from bot.console.pages import ADMINS, page
from bot.console.rendering import render
from bot.http.current_clinic import current_clinic
from flows.thresholds import answer_flag, with_answer_flag
from scoring.flags import FlagRule

_URGENT = "Urgent: it pages a clinician, breaks off the survey and gives the emergency numbers"


@page("/admin/thresholds/<name>/answers/<id>", ADMINS, "GET POST")
def flag_answers(name: str, id: str) -> Response:
    questionnaire = current_clinic().library.find(name)
    item = questionnaire.items_by_id.get(id)
    if item is None or not item.options:
        raise NotFound("There is no such question with options.")
    words, flag = questionnaire.wording("en").items[id], answer_flag(questionnaire, item)
    options = [(str(position), label) for position, label in enumerate(words.labels, 1)]
    form, removal = Form(_as_fields(flag)), Form(name="removal")
    if removal.submitted:
        with removal:
            return save_rules(with_answer_flag(questionnaire, item, ()), "Removed")
    if form.submitted:
        advice: dict[str, object] = {}
        with form:
            ticked = [int(position) for position, _ in options if position in form.all("answers")]
            if not ticked:
                raise Invalid("answers", "Tick at least one.")
        with form:
            rank = read_rank(form)
            advice |= {"rank": rank, "severity": "urgent" if rank == 1 else "attention"}
        with form:
            advice["ask"] = read_ask(form)
        if not form.errors:
            with form:
                return save_rules(with_answer_flag(questionnaire, item, ticked, **advice))
    return render(
        "admin/answer_flag.html",
        form=form,
        removal=removal,
        questionnaire=questionnaire,
        question=words.text_without_medicine or words.text,
        options=options,
        ranks=[(n, label, f"{like}. {_URGENT}." if n == 1 else like) for n, label, like in RANKS],
        is_set=flag is not None,
    )


def _as_fields(flag: FlagRule | None) -> dict[str, object]:
    if flag is None:
        return {}
    return {"answers": flag.when.is_, "rank": flag.rank_for(flag.severity), "ask": flag.ask}
