"""Takes texts from the patient's family, and from others who belong on their phone."""

from dataclasses import replace
from datetime import date, timedelta

from bot.records import jobs
from bot.records.surveys import Survey
from bot.texting.authorship import first_names, standing_of
from bot.texting.death_reports import (
    follows_a_death,
)
from bot.texting.event_handlers import advance, flag_unread, offer_again
from bot.texting.incoming import Incoming, Outcome
from flows.conversation import Status
from flows.inputs import AnsweredFor, AskAgain
from flows.reading import Answerer
from flows.reading.cues import may_give_a_name
from flows.reading.small_talk import adds_news, may_be_urgent, try_at_year
from flows.speaking import Speaker

_AFTERTHOUGHT = timedelta(days=1)


def not_me_after_a_death(incoming: Incoming) -> Outcome:
    """Takes "not me" for word of who died, which staff must read."""
    if not (incoming.screening.only_disowns and follows_a_death(incoming)):
        return None
    incoming.screening = incoming.screening.without_opt_out()
    if incoming.screening.danger or incoming.change.line.opted_out:
        return None
    return incoming.keep_for_staff("condolence")


def from_family(incoming: Incoming) -> Outcome:
    """Finds no wrong number in one who belongs on this phone, and notes that they are a proxy."""
    change, survey, screening = incoming.change, incoming.survey, incoming.screening
    body, disowns = incoming.text.body, screening.only_disowns
    is_plain = not (screening.opt_out or screening.answerer or screening.automatic)
    if not (disowns or (survey and is_plain and may_give_a_name(body))):
        return None
    if not disowns and len(change.patients) < 2:
        return None
    # Imported here, so that an idle process does not hold it.
    from flows.reading.own_names import own_names

    said = own_names(body, first_names(change.patients))
    asked = survey.patient if survey else None
    standing = standing_of(said.claimed, said.disowned, change.patients, asked, change.now)
    if disowns and standing == "stranger" and (said.speaks_of_family or _is_accepted(incoming)):
        # "Not me, my husband" may well be the patient's own.
        standing = "perhaps_proxy" if any(said.disowned) else "patient"
    if standing == "stranger" or not (disowns or standing == "other_patient"):
        return None
    incoming.screening = screening.without_opt_out()
    if disowns and standing != "proxy":
        flag_unread(change, incoming.heard)
    if standing == "patient":
        return None
    answerer = Answerer(rest=said.rest)
    if survey is None:
        if standing == "perhaps_proxy":
            incoming.screening = replace(incoming.screening, answerer=answerer)
        return None
    is_held = screening.danger or screening.death or survey.conversation.paused
    if is_held or not (disowns and standing == "other_patient"):
        incoming.screening = replace(incoming.screening, answerer=answerer)
        return None
    leads = Speaker(survey.conversation, change.script).wordings("other_patient")
    advance(change, survey, AnsweredFor(answerer))
    return advance(change, survey, AskAgain(leads, _calls_for_numbers(said.rest)))


def from_another_patient(incoming: Incoming) -> Outcome:
    """Takes the birth year of somebody else on the phone, who missed their own survey."""
    change, survey = incoming.change, incoming.survey
    if survey is None or survey.status is not Status.INVITED or survey.conversation.paused:
        return None
    answerer = incoming.screening.answerer
    tried = try_at_year(
        answerer.rest if answerer else incoming.text.body, survey.conversation.first_name
    )

    def verdict(born: date | None) -> str | None:
        reader = change.script.reader
        return reader.birth_year(tried, born, incoming.language) if born and tried else None

    if verdict(survey.conversation.birth_date) != "wrong":
        return None
    others = [p for p in change.patients if p.id != survey.patient]
    others = [p for p in others if verdict(p.birth_date) == "right"]
    if not others:
        return None
    for patient in others:
        offer_again(change, patient.id)
    incoming.heard.patient, incoming.heard.survey = None, None
    flag_unread(change, incoming.heard)
    leads = Speaker(survey.conversation, change.script).wordings("other_patient")
    return advance(change, survey, AskAgain(leads, may_be_urgent(incoming.text.body)))


def about_the_last_survey(incoming: Incoming) -> Outcome:
    """Marks a survey that has just ended, if somebody says that they answered for the patient."""
    change, answerer = incoming.change, incoming.screening.answerer
    if not answerer or answerer.is_patient or not (survey := _just_answered(incoming)):
        return None
    advance(change, survey, AnsweredFor(answerer))
    if survey.reported and change.settings.fhir_url:
        # The chart has it as the patient's own word, and gets a second note.
        change.transaction.schedule(jobs.PUSH_RESULT, survey, change.now)
    incoming.heard.patient, incoming.heard.survey = survey.patient, survey.id
    if _calls_for_numbers(answerer.rest):
        return incoming.leave_unread("noted_proxy")
    flag_unread(change, incoming.heard)
    return incoming.say("noted_proxy")


def _just_answered(incoming: Incoming) -> Survey | None:
    """Returns the survey for which we thanked this phone within the last day."""
    change, last = incoming.change, incoming.last_started()
    if not (last and last.survey and last.purpose == "thanks"):
        return None
    survey = change.transaction.get(Survey, last.survey)
    is_recent = change.now - last.at <= _AFTERTHOUGHT
    return survey if survey and survey.has_answers and is_recent else None


def _is_accepted(incoming: Incoming) -> bool:
    """Tells whether the writer came forward as a proxy, or gave the year, in this survey."""
    survey = incoming.survey or _just_answered(incoming)
    if survey is None:
        return False
    conversation = survey.conversation
    gave_year = conversation.birth_date is not None and survey.status is not Status.INVITED
    return gave_year or (conversation.proxy is not None and conversation.proxy.role == "volunteer")


def _calls_for_numbers(rest: str) -> bool:
    return may_be_urgent(rest) or adds_news("year", rest)
