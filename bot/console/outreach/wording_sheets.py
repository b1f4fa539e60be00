"""Changing or translating texts in a spreadsheet: a questionnaire's, or all the others."""

from io import BytesIO

from flask import Response, send_file

from bot.clinic.uploads import discard_upload, uploaded_file
from bot.console.forms import Form
from bot.console.outreach.files import LARGEST_DOCUMENT_BYTES, keep_chosen_file
from bot.console.outreach.options import language_name
from bot.console.pages import COORDINATORS, go_to, page
from bot.console.rendering import render
from bot.console.visitor import audit, current_editor, flash
from bot.http.current_clinic import current_clinic


@page("/questionnaires/<id>/wording", COORDINATORS, "GET POST", largest_body=LARGEST_DOCUMENT_BYTES)
def change_wording(id: str) -> Response:
    from bot.clinic.questionnaires.questionnaire_files import SYSTEM

    questionnaire = None if id == SYSTEM else current_clinic().library.find(id)
    form = Form()
    if form.submitted:
        with form:
            _use_sheet(id, form["name"] or None)
            return go_to("change_wording", id=id)
        form.split_refusal()
    return render("outreach/wording.html", form=form, id=id, questionnaire=questionnaire)


@page("/questionnaires/<id>/wording.xlsx", COORDINATORS)
def download_wording(id: str) -> Response:
    from bot.base.tables import write_workbook
    from bot.clinic.questionnaires.wording_files import wording_sheet

    workbook = BytesIO()
    write_workbook(workbook, {"Wording": wording_sheet(current_clinic().library, id)})
    workbook.seek(0)
    return send_file(workbook, as_attachment=True, download_name=f"{id}-wording.xlsx")


def _use_sheet(id: str, name: str | None) -> None:
    from bot.clinic.questionnaires.wording_files import read_wording_file, save_wording

    clinic, upload = current_clinic(), keep_chosen_file()
    try:
        with uploaded_file(clinic, upload.id) as path:
            rewording = read_wording_file(clinic.library, clinic.settings, id, path, name=name)
    finally:
        discard_upload(clinic, upload.id)
    save_wording(clinic.library, rewording, by=current_editor())
    if rewording.changed:
        audit(f"Changed the wording of {id}")
    changed = ", ".join(map(language_name, rewording.changed))
    done = f"Saved the wording in {changed}." if changed else "The sheet changes nothing."
    flash(" ".join([done, *rewording.warnings]))
