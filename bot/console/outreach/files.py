"""The file that a form brings."""

from flask import request

from bot.clinic.uploads import Upload, keep_upload
from bot.current import current_clinic
from bot.errors import Invalid

# Of a questionnaire or a wording sheet.
LARGEST_DOCUMENT_BYTES = 10_000_000


def keep_chosen_file() -> Upload:
    file = request.files.get("file")
    if file is None or not file.filename:
        raise Invalid("file", "Choose a file.")
    return keep_upload(current_clinic(), file.filename, file.stream)
