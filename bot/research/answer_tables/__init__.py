"""A table with one column an item, read as answers to a questionnaire."""

from bot.research.answer_tables.table import AnswerRow, AnswerTable

__all__ = ["AnswerRow", "AnswerTable"]
