"""Wording sheets as files: exporting one, reading an edited one, and putting it to use."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from bot.base.languages import read_language
from bot.base.settings import Settings
from bot.base.tables import Row, TableError, column_key, column_letter, find_header, read_table
from bot.clinic.questionnaires.questionnaire_files import SYSTEM
from bot.records.editors import Editor
from bot.records.library import Customisation, Library, text_placeholders
from flows.errors import Refused
from flows.questionnaire import Questionnaire
from flows.wording_sheets import questionnaires, system
from flows.wording_sheets.sheet import ABOUT, KEY, Sheet, WordingError, read_sheet
from flows.wording_sheets.system import SystemWording

_MOST_ROWS = 50_000
_MOST_LANGUAGES = 50
_REMARKS = (KEY, ABOUT, "note", "notes", "comment", "comments")


@dataclass(frozen=True)
class Rewording:
    wording: Questionnaire | SystemWording
    changed: list[str]  # languages
    warnings: list[str]


def wording_sheet(library: Library, id: str) -> list[list[str]]:
    """Rows for `bot.base.tables.write_table`. `id` is a questionnaire's, or `system`."""
    if id == SYSTEM:
        return system.sheet_of(_own(library.customisation()))
    return questionnaires.sheet_of(library.find(id))


def read_wording_file(
    library: Library, settings: Settings, id: str, path: Path, *, name: str | None = None
) -> Rewording:
    """Stores nothing. Raises WordingError, with each fault's row. Results record `name`."""
    customisation = library.customisation()
    own = _own(customisation)
    if id == SYSTEM:
        if name:
            raise Refused("Only a questionnaire's wording takes a name.")
        sheet = _sheet_in(path, own.languages)
        texts = system.reworded(own, sheet, text_placeholders(library.profile, customisation))
        changed = [code for code in texts.languages if texts.cells(code) != own.cells(code)]
        return Rewording(texts, changed, sheet.warnings)
    before = library.find(id)
    sheet = _sheet_in(path, list(before.wordings))
    after = questionnaires.reworded(before, sheet, name)
    changed = [code for code, one in after.wordings.items() if one != before.wordings.get(code)]
    sheet.warnings += [
        f"The invitation and other texts are not in {code} yet. Add it to the {SYSTEM} sheet too."
        for code in changed
        if {code, code.partition("-")[0]}.isdisjoint(own.languages)
    ]
    return Rewording(after, changed, sheet.warnings)


def save_wording(library: Library, rewording: Rewording, *, by: Editor | None = None) -> None:
    """Surveys under way keep their questions. System texts change for everyone at once."""
    wording = rewording.wording
    if not rewording.changed:
        return
    if isinstance(wording, Questionnaire):
        library.save(wording, by=by)
        return

    def edit(customisation: Customisation) -> None:
        for language in rewording.changed:
            customisation.texts.pop(language, None)
            customisation.vocabularies.pop(language, None)
            if language in wording.texts:
                customisation.texts[language] = dict(wording.texts[language])
            if language in wording.vocabularies:
                customisation.vocabularies[language] = wording.vocabularies[language]

    library.customise(edit, by=by)


def _own(customisation: Customisation) -> SystemWording:
    return SystemWording(customisation.texts, customisation.vocabularies)


def _sheet_in(path: Path, known: list[str]) -> Sheet:
    rows = read_table(path)
    header, below = find_header(rows, lambda cells: KEY in map(column_key, cells))
    languages: dict[int, str | None] = {}
    for index, cell in enumerate(header.cells):
        where = f"Row {header.number}, column {column_letter(index)}"
        try:
            language = _language_of(cell, known) if column_key(cell) else None
        except Refused as refusal:
            raise WordingError(
                [f"{where}: {refusal} Head a column of remarks with notes."]
            ) from None
        if language and language in languages.values():
            raise WordingError([f"{where}: there are two columns for {language}."])
        if cell:
            languages[index] = language
    if not 0 < sum(map(bool, languages.values())) <= _MOST_LANGUAGES:
        fault = f"it needs 1 to {_MOST_LANGUAGES} columns headed by a language, such as en."
        raise WordingError([f"Row {header.number}: {fault}"])
    return read_sheet(_limited(below), list(map(column_key, header.cells)).index(KEY), languages)


def _language_of(header: str, known: list[str]) -> str | None:
    """From a code such as fr or pt-BR, or a name such as French."""
    if column_key(header) in _REMARKS:
        return None
    for language in known:
        if column_key(language) == column_key(header):
            return language
    if code := re.fullmatch(r"([A-Za-z]{2,3})[-_]([A-Za-z0-9]{2,8})", header):
        return f"{code[1].lower()}-{code[2].upper() if len(code[2]) == 2 else code[2].title()}"
    try:
        language_named = read_language(header)
    except Refused:
        if not re.fullmatch("[a-z]{3}", header):
            raise
        return header
    if language_named is None:
        raise Refused(f"{header} is not a language. Write a code, like en or es.")
    return language_named


def _limited(rows: Iterator[Row]) -> Iterator[Row]:
    for count, row in enumerate(rows):
        if count == _MOST_ROWS:
            raise TableError(f"The sheet has more rows than the limit of {_MOST_ROWS:,}.")
        yield row
