"""One summary of a survey, from which every text, e-mail, page and document is rendered."""

from bot.alerts.summary.loader import summary_of
from bot.alerts.summary.model import Summary
from bot.alerts.summary.plain import summary_text

__all__ = ["Summary", "summary_of", "summary_text"]
