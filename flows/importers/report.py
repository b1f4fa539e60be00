"""A questionnaire as it would be sent: each text, its cost, and what needs a second look."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from flows.importers.self_harm import self_harm_items, urgent_answers
from flows.phrasebook import MOST_SEGMENTS
from flows.questionnaire import Questionnaire
from flows.rendering import question_text
from flows.segments import count_segments

_SAMPLE_MEDICINE = "metformin"


class Note(NamedTuple):
    """Something in the source that was left out or changed."""

    item: str | None  # as the source names it. None: the whole file
    message: str

    def __str__(self) -> str:
        return f"{self.item}: {self.message}" if self.item else self.message


class CostedText(NamedTuple):
    language: str
    item: str
    text: str
    segments: int


@dataclass(frozen=True)
class Report:
    questionnaire: Questionnaire
    notes: tuple[Note, ...] = ()
    # All the forms of a data dictionary, chosen or not.
    forms: tuple[str, ...] = ()

    @cached_property
    def texts(self) -> list[CostedText]:
        """Every question in every language, numbered as for a patient who is asked them all."""
        questionnaire, texts = self.questionnaire, []
        total = sum(not item.follow_up for item in questionnaire.items)
        for language in questionnaire.wordings:
            position = 0
            for item in questionnaire.items:
                position += not item.follow_up
                text = question_text(
                    questionnaire,
                    item,
                    language,
                    position=position,
                    total=total,
                    medicine=_SAMPLE_MEDICINE if item.medicine else None,
                    introduce=True,
                )
                texts.append(CostedText(language, item.id, text, count_segments(text)))
        return texts

    @property
    def long_texts(self) -> list[CostedText]:
        return [text for text in self.texts if text.segments > MOST_SEGMENTS]

    def segments(self, language: str) -> int:
        return sum(text.segments for text in self.texts if text.language == language)

    @cached_property
    def urgent(self) -> dict[str, str]:
        """Item: the answers that raise an urgent alert."""
        return urgent_answers(self.questionnaire)

    @property
    def unflagged_self_harm(self) -> list[str]:
        return [id for id in self_harm_items(self.questionnaire) if id not in self.urgent]
