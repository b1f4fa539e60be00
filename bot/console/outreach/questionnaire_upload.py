"""Adding a questionnaire from a file, after a look at what it would send."""

from contextlib import suppress
from typing import TYPE_CHECKING

from flask import Response, request

from bot.base.errors import Invalid
from bot.clinic.uploads import Upload, discard_upload, uploaded_file
from bot.console.forms import Form
from bot.console.outreach.files import LARGEST_DOCUMENT_BYTES, keep_chosen_file
from bot.console.outreach.options import Option, named_languages
from bot.console.outreach.questionnaires import report_values
from bot.console.pages import COORDINATORS, found, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit, current_editor, flash
from bot.http.current_clinic import current_clinic
from flows.catalog import QuestionnaireError
from flows.questionnaire import Questionnaire

if TYPE_CHECKING:
    from flows.importers.report import Report

_ANY_ANSWER = "any"
# The importers' messages name the command line's options.
_ON_A_PAGE = {
    " with --id": "",
    " with --form": "",
    "--form and --language are": "A form and a language can be chosen only",
}


@page("/questionnaires/new", COORDINATORS, "GET POST", largest_body=LARGEST_DOCUMENT_BYTES)
def upload_questionnaire() -> Response:
    form = Form()
    if form.submitted:
        with form:
            upload = keep_chosen_file()
            return go_to("review_questionnaire", ref=upload.id, written_in=form["language"] or None)
    return render("outreach/questionnaire_upload.html", form=form, languages=named_languages())


@page("/questionnaires/new/files/<ref>", COORDINATORS, "GET POST")
def review_questionnaire(ref: str) -> Response:
    upload, report = found(Upload, ref), None
    choice = Form({"part": request.args.get("part")}, name="choice")
    with choice:
        report = _read(upload)
    if report is None:
        fault = choice.errors.pop("")
        return render(
            "outreach/questionnaire_faults.html",
            upload=upload,
            choice=choice,
            faults=_on_a_page(fault).splitlines(),
            needs_form="--form," in fault or "Its forms:" in fault,
        )
    questionnaire = report.questionnaire
    self_harm = {id: _answers_of(questionnaire, id) for id in report.unflagged_self_harm}
    ticked = {f"urgent-{id}": _usually_urgent(questionnaire, id) for id in self_harm}
    form = Form({"title": questionnaire.title, "id": questionnaire.id, **ticked})
    if form.submitted:
        with form:
            return _add(form, upload, list(self_harm))
        form.split_refusal()
        form.errors = {field: _on_a_page(message) for field, message in form.errors.items()}
    return render(
        "outreach/questionnaire_review.html",
        form=form,
        choice=choice,
        upload=upload,
        self_harm=self_harm,
        # The page has its own way to choose a form.
        notes=[note for note in report.notes if "--form" not in note.message],
        is_taken=form["id"] in current_clinic().library.ids(),
        **report_values(report),
    )


def _read(upload: Upload, id: str | None = None, urgent: tuple[str, ...] = ()) -> "Report":
    from bot.clinic.questionnaires.questionnaire_files import read_questionnaire_file

    form, language = (request.args.get(name) or None for name in ("part", "written_in"))
    with uploaded_file(current_clinic(), upload.id) as path:
        return read_questionnaire_file(path, id=id, form=form, language=language, urgent=urgent)


def _add(form: Form, upload: Upload, self_harm: list[str]) -> Response:
    from bot.clinic.questionnaires.questionnaire_files import add_questionnaire

    clinic = current_clinic()
    if not form["id"].replace("-", "").replace("_", "").isalnum() or not form["id"].isascii():
        raise Invalid("id", "Use only letters, digits, hyphens and underscores.")
    if form["id"] in clinic.library.ids() and not form["replace"]:
        raise Invalid("id", "This one is in use. Choose another, or tick the box to replace it.")
    urgent = tuple(
        item if answers == [_ANY_ANSWER] else f"{item}={','.join(answers)}"
        for item in self_harm
        if (answers := form.all(f"urgent-{item}"))
    )
    content = _read(upload, form["id"], urgent).questionnaire.content()
    questionnaire = Questionnaire.model_validate({**content, "title": form["title"]})
    before = add_questionnaire(
        clinic.library, questionnaire, replace=bool(form["replace"]), by=current_editor()
    )
    discard_upload(clinic, upload.id)
    audit(f"{'Replaced' if before else 'Added'} the questionnaire {questionnaire.id}")
    flash("Saved. Try it here before you send it to a patient.")
    return go_to("try_questionnaire", id=questionnaire.id)


def _answers_of(questionnaire: Questionnaire, item: str) -> list[Option]:
    labels = questionnaire.wording("en").items[item].labels
    if labels:
        return [(str(position), label) for position, label in enumerate(labels, 1)]
    is_number = questionnaire.item(item).kind == "number"
    return [(_ANY_ANSWER, "Any number above the lowest" if is_number else "Any answer")]


def _usually_urgent(questionnaire: Questionnaire, item: str) -> list[str]:
    """Every answer but its "no". Where that is unclear, all: a person then unticks the calm one."""
    from flows.importers.self_harm import with_urgent_flags

    answers = [option[0] for option in _answers_of(questionnaire, item)]
    if answers != [_ANY_ANSWER]:
        with suppress(QuestionnaireError):
            condition = with_urgent_flags(questionnaire, [item]).flags[-1].when
            return [answer for answer in answers if condition.passes(int(answer))]
    return answers


def _on_a_page(message: str) -> str:
    for option, words in _ON_A_PAGE.items():
        message = message.replace(option, words)
    return message
