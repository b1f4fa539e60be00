"""Results as a table with one row a survey, and its codebook."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import islice
from typing import BinaryIO, Literal
from zoneinfo import ZoneInfo

from bot.base.tables import write_table, write_workbook
from bot.context import Clinic
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.research.answer_columns import MARKS, answer_columns
from bot.research.columns import CODEBOOK_HEADER, Case, Column
from bot.research.redcap_columns import redcap_columns
from bot.research.responses import responses_in
from bot.research.selection import Selection
from bot.research.survey_columns import (
    answerer_columns,
    deidentified_columns,
    identified_columns,
    personal_columns,
)
from flows.questionnaire import Questionnaire

_BATCH = 100


class Export:
    """Reads the surveys once to learn the columns, and again for the rows. It keeps none."""

    def __init__(
        self,
        clinic: Clinic,
        selection: Selection,
        *,
        deidentified: bool = False,
        redcap: bool = False,
    ) -> None:
        selection.check(clinic)
        self._clinic, self._selection = clinic, selection
        self._deidentified, self._redcap = deidentified, redcap
        self._versions = self._find_versions()
        self._columns = self._lay_out()

    @property
    def notes(self) -> list[str]:
        """What whoever asked for the export should know."""
        return [
            f"This export mixes {len(versions)} versions of {id}. A value means what the codebook "
            "says for its row's version."
            + (
                " Their scoring differs, so their scores cannot be compared."
                if len({one.scoring_version for one in versions.values()}) > 1
                else ""
            )
            for id, versions in self._versions.items()
            if len(versions) > 1
        ]

    def rows(self) -> Iterator[Sequence[object]]:
        """The header, then the surveys, oldest first. Give them to `bot.base.tables.csv_lines`."""
        yield [column.name for column in self._columns]
        for case in self._cases():
            if not self._redcap or any(response.answers for response in case.responses.values()):
                yield [column.cell(case) for column in self._columns]

    def codebook(self) -> Iterator[Sequence[object]]:
        yield CODEBOOK_HEADER
        entries = [(column.name, *entry) for column in self._columns for entry in column.entries]
        if not self._redcap:
            entries += [("any item", "", "", meaning, mark) for mark, meaning in MARKS.items()]
        for entry in entries:
            yield [*entry, *[None] * (len(CODEBOOK_HEADER) - len(entry))]

    def write(self, file: BinaryIO, kind: Literal["csv", "xlsx"]) -> None:
        """A workbook has the codebook as its second sheet."""
        if kind == "xlsx":
            write_workbook(file, {"Results": self.rows(), "Codebook": self.codebook()})
        else:
            write_table(file, self.rows(), kind="csv")

    def _find_versions(self) -> dict[str, dict[str, Questionnaire]]:
        library, selection = self._clinic.library, self._selection
        found: dict[str, dict[str, Questionnaire]] = {}
        for survey in selection.surveys(self._clinic):
            for section in selection.sections_of(survey):
                id, version = section.questionnaire, section.version
                found.setdefault(id, {})[version] = library.version(id, version)
        if not found and selection.questionnaire_id:
            current = library.find(selection.questionnaire_id)
            found[current.id] = {current.version: current}
        return dict(sorted(found.items()))

    def _lay_out(self) -> list[Column]:
        clinic, part, hidden = self._clinic, self._selection.part, self._deidentified
        questionnaires = [list(versions.values()) for versions in self._versions.values()]
        if self._redcap:
            return list(redcap_columns(clinic, questionnaires, part, deidentified=hidden))
        columns = deidentified_columns(clinic) if hidden else identified_columns(clinic)
        for versions in questionnaires:
            columns += answer_columns(versions, part, deidentified=hidden)
        # Last, so that a program that counts columns finds the others where they were.
        return columns + answerer_columns() + ([] if hidden else personal_columns())

    def _cases(self) -> Iterator[Case]:
        clinic, script = self._clinic, self._clinic.library.script()
        zone = ZoneInfo(clinic.profile.timezone)
        first_days: dict[str, date] = {}
        named = not (self._deidentified or self._redcap)
        surveys = filter(self._has_columns, self._selection.surveys(clinic))
        while batch := list(islice(surveys, _BATCH)):
            patients = clinic.store.get_many(Patient, [s.patient for s in batch]) if named else {}
            for survey in batch:
                first = day = survey.created_at.astimezone(zone).date()
                if self._deidentified:
                    first = first_days.setdefault(survey.patient, day)
                responses = responses_in(survey, self._selection, script)
                yield Case(survey, responses, patients.get(survey.patient), day, first)

    def _has_columns(self, survey: Survey) -> bool:
        """False for a survey of a new version that was queued since the export began."""
        return all(
            section.version in self._versions.get(section.questionnaire, ())
            for section in self._selection.sections_of(survey)
        )
