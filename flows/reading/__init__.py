"""Reading what patients send."""

from flows.reading.keywords import OPT_OUT_KEYWORDS, is_opt_out_keyword, offers_opt_out_keyword
from flows.reading.question import Question

__all__ = ["OPT_OUT_KEYWORDS", "Question", "is_opt_out_keyword", "offers_opt_out_keyword"]
