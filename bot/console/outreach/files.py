"""The file that a form brings."""

from flask import request

from bot.base.errors import Invalid
from bot.clinic.uploads import Upload, keep_upload
from bot.http.current_clinic import current_clinic

# Of a questionnaire or a wording sheet.
LARGEST_DOCUMENT_BYTES = 10_000_000


def keep_chosen_file() -> Upload:
    file = request.files.get("file")
    if file is None or not file.filename:
        raise Invalid("file", "Choose a file.")
    return keep_upload(current_clinic(), file.filename, file.stream)
