"""Reading what patients send. docs/replies.md describes the rules."""

from importlib import import_module
from typing import TYPE_CHECKING

from flows.reading.keywords import OPT_OUT_KEYWORDS, is_opt_out_keyword, offers_opt_out_keyword
from flows.reading.question import Question

if TYPE_CHECKING:
    from flows.reading.commands import VisitReply
    from flows.reading.findings import Answerer, DeathReport
    from flows.reading.reader import Reader
    from flows.reading.screening import Screening
    from flows.reading.vocabulary import (
        DangerWords,
        Vocabulary,
        builtin_danger_words,
        builtin_vocabularies,
    )

__all__ = [
    "OPT_OUT_KEYWORDS",
    "Answerer",
    "DangerWords",
    "DeathReport",
    "Question",
    "Reader",
    "Screening",
    "VisitReply",
    "Vocabulary",
    "builtin_danger_words",
    "builtin_vocabularies",
    "is_opt_out_keyword",
    "offers_opt_out_keyword",
]

_MODULES = {
    "Answerer": "findings",
    "DeathReport": "findings",
    "Reader": "reader",
    "Screening": "screening",
    "VisitReply": "commands",
}


def __getattr__(name: str) -> object:
    # Commands that only score or check a questionnaire should not pay for loading the reader.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES.get(name, 'vocabulary')}"), name)
