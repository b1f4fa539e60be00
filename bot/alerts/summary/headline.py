"""The words at the top of a summary. Calm ones are earned."""

from collections.abc import Sequence

from bot.alerts.summary.model import CALM, NO_RULES, Summary
from bot.alerts.summary.parts import DEATH_IN_WORDS
from bot.alerts.summary.results import Results
from bot.base.plurals import counted
from bot.records.reasons import Reason
from bot.records.surveys import Survey
from flows.conversation import Status

_NOT_REACHED = "Not reached: our texts did not arrive"
_WITHOUT_ANSWERS = {
    Status.QUEUED: "Not invited yet",
    Status.INVITED: "Invited, no answer yet",
    Status.IN_PROGRESS: "Started, no answer yet",
    Status.COMPLETED: "No question applied",
    Status.EXPIRED: "No response",
    Status.CANCELLED: "Survey cancelled",
    Status.OPTED_OUT: "Opted out of texts",
    Status.UNDELIVERABLE: _NOT_REACHED,
    Status.UNVERIFIED: "Identity not confirmed: wrong year of birth",
}
_WHY_PARTIAL = {
    Status.EXPIRED: "the survey closed before the patient finished",
    Status.CANCELLED: "the survey was cancelled",
    Status.OPTED_OUT: "the patient opted out of texts",
    Status.UNDELIVERABLE: "our texts stopped reaching the patient",
}


def headline_of(summary: Summary, survey: Survey, results: Results) -> str:
    if summary.death is None:
        return _verdict(summary, survey, results)
    death, has_more = DEATH_IN_WORDS[summary.death], results or summary.level != "none"
    return f"{death}. {_verdict(summary, survey, results)}" if has_more else death


def _verdict(summary: Summary, survey: Survey, results: Results) -> str:
    if summary.level != "none":
        return f"{'Urgent' if summary.level == 'urgent' else 'Needs attention'}: {_tally(summary)}"
    if not results:
        return _why_no_answers(survey)
    if not any(questionnaire.has_rules for questionnaire, _ in results):
        return NO_RULES
    if summary.without_rules:
        return f"{NO_RULES} for some answers"
    scores = summary.scores
    if summary.unjudged or (scores and all(s.score is None and not s.category for s in scores)):
        scored = any(score.score is not None for score in scores)
        return "Too few answers to score" + " every scale" * scored
    if summary.points:
        return f"{counted(len(summary.points), 'thing')} to note"
    skipped = any(answer is None for _, result in results for answer in result.answers.values())
    if skipped or survey.status is not Status.COMPLETED or any(s.score is None for s in scores):
        return f"{CALM} in what was answered"
    return CALM


def progress_of(
    summary: Summary, survey: Survey, titles: Sequence[str], results: Results
) -> str | None:
    """Says why there are only some results, or none where the headline has graver news."""
    if not results:
        return None if summary.level == "none" or summary.death else f"{_why_no_answers(survey)}."
    if not summary.partial:
        return None
    answered = sum(a is not None for _, result in results for a in result.answers.values())
    why = _WHY_PARTIAL.get(survey.status, "the survey is not finished")
    if summary.answerer:
        why = why.replace("the patient", "whoever answered")
    sections = zip(titles, survey.conversation.sections, strict=True)
    untouched = "; ".join(title for title, section in sections if not section.answers)
    words = f"Only {counted(answered, 'question')} answered: {why}."
    return f"{words} Not started: {untouched}." if untouched else words


def _tally(summary: Summary) -> str:
    counts = {
        "flag": summary.flags,
        "other alert": len(summary.open_alerts),
        "message": len(summary.wrote) if summary.has_words_to_read else 0,
    }
    parts = [counted(count, noun) for noun, count in counts.items() if count]
    return ", ".join(parts) + " to read" * bool(counts["message"])


def _why_no_answers(survey: Survey) -> str:
    if survey.was_never_sent:
        why = (survey.not_sent or Reason.HELD_UP).text
        return f"Not sent: {why[0].lower()}{why[1:]}"
    missed = survey.not_reached and survey.status.is_open
    return _NOT_REACHED if missed else _WITHOUT_ANSWERS[survey.status]
