"""What was typed that is no option: free-text answers, and texts that nothing could read."""

from datetime import timedelta

from bot.alerts.summary.background import Background
from bot.alerts.summary.parts import Written
from bot.alerts.summary.results import Results
from bot.alerts.summary.writers import Doubt, doubt_in_survey
from bot.records.messages import Message
from bot.records.surveys import Survey
from flows.assessing import question_in_words
from flows.reading import Reader
from flows.reading.small_talk import has_own_words
from flows.rendering import question_for_reading

_AFTERTHOUGHT = timedelta(days=1)
_LONGEST_OPTION = 30


def own_words(survey: Survey, results: Results, background: Background) -> list[Written]:
    """Returns, oldest first, those from the survey until its visit, and any that are unread."""
    answers = {
        answer.strip(): question_in_words(questionnaire, result, item)
        for questionnaire, result in results
        for item, answer in result.answers.items()
        if isinstance(answer, str) and has_own_words(answer)
    }
    wrote: dict[str, Written] = {}
    reader, doubt = background.script.reader, doubt_in_survey(survey)
    for heard in background.heard:
        message = heard.message
        is_news = heard.unread or message.survey == survey.id
        if (is_news or _is_meanwhile(message, survey)) and not _is_option(
            message, survey, results, reader
        ):
            if (
                doubt
                and not heard.doubt
                and heard.line == survey.line
                and _is_meanwhile(message, survey)
            ):
                # Whoever answered for the patient may still have the phone.
                heard = heard._replace(doubt=Doubt.TWO_WRITERS)
            one = background.written(heard, is_news=is_news or message.body.strip() in answers)
            one.about = _about(answers.get(one.text), heard.doubt)
            if one.text not in wrote or one.rank < wrote[one.text].rank:
                wrote[one.text] = one
    # A short answer is no task, so its own time is not at hand.
    at = survey.conversation.active_at or survey.ended_at or survey.created_at
    for text, question in answers.items():
        rank, local = background.rank_of(text), at.astimezone(background.zone)
        one = Written(text=text, at=local, about=_about(question, doubt), rank=rank)
        one.writer = doubt.writer if doubt else "patient"
        wrote.setdefault(text, one)
    return sorted(wrote.values(), key=lambda one: one.at)


def _about(question: str | None, doubt: Doubt | None) -> str | None:
    return ". ".join(filter(None, [doubt and doubt.of_text, question])) or None


def _is_meanwhile(message: Message, survey: Survey) -> bool:
    ended = survey.ended_at or message.at
    until = max(ended + _AFTERTHOUGHT, survey.last_visit_at or ended)
    return survey.created_at <= message.at <= until


def _is_option(message: Message, survey: Survey, results: Results, reader: Reader) -> bool:
    """Tells whether it only repeats the year of birth or a stored answer."""
    conversation, text = survey.conversation, message.body.strip()
    if message.pictures or len(text) > _LONGEST_OPTION:
        return False
    if conversation.birth_date and text == str(conversation.birth_date.year):
        return True
    for questionnaire, result in results:
        language = questionnaire.language_for(conversation.language)
        for id, answer in result.answers.items():
            if answer is not None and not isinstance(answer, str):
                question = question_for_reading(questionnaire, questionnaire.item(id), language)
                if reader.answer(text, question, language) == answer:
                    return True
    return False
