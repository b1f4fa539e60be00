"""Acts on a text that speaks of a death: the patient's, a relative's, or for staff to say whose."""

from collections.abc import Sequence
from datetime import timedelta

from bot.records.messages import Message
from bot.records.patients import Patient
from bot.records.surveys import Survey
from bot.records.tasks import Task
from bot.texting.event_handlers import advance, flag_unread, surveys_of
from bot.texting.incoming import Incoming, Outcome
from bot.texting.line_change import LineChange
from bot.texting.patient_news import report_news
from flows.conversation import Status
from flows.events import Say
from flows.inputs import AnsweredFor, Close, OutOfView
from flows.phrasebook import greeting_name
from flows.reading import Answerer, DeathReport
from flows.reading.small_talk import try_at_year
from flows.route import open_item

_DIED = (
    "A text says that this patient has died, so they get no more texts on any number. Check it, "
    "tell their clinician, and cancel their visits in the booking system."
)
_WHOSE = "A text speaks of a death. Read it, and say whether a patient has died."
# A patient who gave an answer this lately is the one who is writing.
_STILL_WRITING = timedelta(minutes=30)


def about_a_death(incoming: Incoming) -> Outcome:
    change, heard, screening = incoming.change, incoming.heard, incoming.screening
    if (report := screening.death) is None:
        return None
    patient, is_relatives = take_death_report(change, heard, report, screening.answerer)
    survey = incoming.survey = change.survey
    if report.language != "en":
        incoming.language = report.language
    may_go_on = is_relatives and not (survey and waits_for_staff(change, survey))
    says_more = (is_relatives and incoming.names_a_wish) or (
        may_go_on and _answers_survey(incoming)
    )
    if screening.danger or screening.opt_out or says_more or change.line.opted_out:
        incoming.is_bereaved = True
        return None
    then = ""
    if survey:
        advance(change, survey, OutOfView(puts_off_nudge=True))
        then = change.script.phrasebook.say("no_hurry", incoming.language) * may_go_on
    return [Say(_condolences(change, incoming.language, patient, then), "condolence")]


def _answers_survey(incoming: Incoming) -> bool:
    """Tells whether a sentence gives the year of birth, or the free text that was asked for."""
    if incoming.survey is None:
        return False
    conversation = incoming.survey.conversation
    if conversation.item is None:
        return try_at_year(incoming.text.body, conversation.first_name) is not None
    return open_item(conversation, incoming.change.script)[1].kind == "text"


def after_condolences(incoming: Incoming) -> Outcome:
    """Puts no question to someone who goes on writing about a death."""
    last = incoming.change.line.last_out()
    if not (last and last.purpose == "condolence" and incoming.is_soon_after(last)):
        return None
    if incoming.may_answer_survey or incoming.names_a_wish or incoming.is_bereaved:
        return None
    _note_answerer(incoming.change, incoming.screening.answerer)
    return [] if incoming.is_only_polite else incoming.keep_for_staff("condolence")


def while_in_doubt(incoming: Incoming) -> Outcome:
    """Takes no year or answer from somebody else, for a patient who may have died."""
    change, survey, screening = incoming.change, incoming.survey, incoming.screening
    if survey is None or not _is_in_doubt(change, survey):
        return None
    _note_answerer(change, screening.answerer)
    if not survey.conversation.proxy or screening.command == "help":
        return None
    return [] if incoming.is_only_polite else incoming.keep_for_staff("condolence")


def waits_for_staff(change: LineChange, survey: Survey) -> bool:
    """Tells whether a survey speaks to a proxy, about a patient who may have died."""
    return survey.conversation.proxy is not None and _is_in_doubt(change, survey)


def _is_in_doubt(change: LineChange, survey: Survey) -> bool:
    # The line's own note comes first, since reading its patients costs round trips.
    return "whose_death" in change.line.tasks and (
        "may_have_died" in change.line.news_of(survey.patient)
        or any("death" in p.doubts for p in change.patients if p.id == survey.patient)
    )


def follows_a_death(incoming: Incoming) -> bool:
    """Tells whether we have just condoled, or staff have yet to deal with word of a death."""
    change, last = incoming.change, incoming.last_started()
    if last and last.purpose == "condolence" and incoming.is_soon_after(last):
        return True
    ids = [task for kind, task in change.line.tasks.items() if kind in ("death", "whose_death")]
    return any(task.status == "open" for task in change.transaction.get_many(Task, ids).values())


def take_death_report(
    change: LineChange, heard: Message, report: DeathReport, answerer: Answerer | None
) -> tuple[Patient | None, bool]:
    """Returns the patient who has surely died, and whether it is surely somebody else who has."""
    _note_answerer(change, answerer)
    is_relatives = _is_a_relatives(change, heard, report)
    return _stop_or_hold(change, heard, report), is_relatives


def _note_answerer(change: LineChange, answerer: Answerer | None) -> None:
    if answerer and (survey := change.survey):
        advance(change, survey, AnsweredFor(answerer))


def _stop_or_hold(change: LineChange, heard: Message, report: DeathReport) -> Patient | None:
    """Tells staff, and stops or holds the texts. Returns the patient, if it is surely one."""
    everyone = change.patients or change.former_patients
    named = [patient for patient in everyone if report.name in patient.names]
    living = [patient for patient in named or everyone if not patient.deceased]
    flag_unread(change, heard)
    if not living:
        return None
    if _is_sure(change, heard, report, named or everyone):
        (patient,) = living
        heard.patient, heard.writers = patient.id, []
        change.give_task("death", _DIED, heard)
        report_news(change, [patient.id], "died")
        for survey in surveys_of(change):
            if survey.patient == patient.id:
                advance(change, survey, Close(Status.CANCELLED))
        return patient
    report_news(
        change, [p.id for p in _may_be_meant(change, heard, report, living)], "may_have_died"
    )
    if task := change.give_task("whose_death", _WHOSE, heard):
        task.patients = list(dict.fromkeys([*task.patients, *(p.id for p in living)]))
    return None


def _is_a_relatives(change: LineChange, heard: Message, report: DeathReport) -> bool:
    """Tells whether the writer is plainly the patient, telling of somebody else's death."""
    return report.whose == "relative" or (
        report.whose == "unsure" and _patient_is_writing(change, heard)
    )


def _condolences(change: LineChange, language: str, patient: Patient | None, then: str = "") -> str:
    """Returns our answer, with the numbers for help, and `then` if there is room."""
    phrasebook = change.script.phrasebook
    name = greeting_name(patient.called) if patient else ""
    leads = phrasebook.wordings("condolence" if patient else "sympathy", language, name=name)
    return phrasebook.ending_with_numbers(leads, language, then)


def _is_sure(
    change: LineChange, heard: Message, report: DeathReport, meant: Sequence[Patient]
) -> bool:
    if report.whose != "patient" or len(meant) != 1 or _patient_is_writing(change, heard):
        return False
    # With no name, "deceased" may be about the proxy whom we greeted, or whoever staff asked after.
    last = change.line.last_out()
    is_asked = last is not None and last.purpose == "manual"
    is_plain = report.name is not None or not (meant[0].proxy(change.now) or is_asked)
    return is_plain and bool(change.patients)


def _may_be_meant(
    change: LineChange, heard: Message, report: DeathReport, living: Sequence[Patient]
) -> list[Patient]:
    """Returns those whose texts wait until staff have read it."""
    children = [patient for patient in living if patient.is_a_child(change.now)]
    adults = [patient for patient in living if patient not in children]
    possible = adults if report.relation in ("spouse", "elder") else list(living)
    if not change.patients:
        # Whoever has a former number now has relatives too.
        return possible if report.name else []
    if not _is_a_relatives(change, heard, report):
        return possible
    if report.relation in ("spouse", None) and len(adults) > 1:
        return adults
    is_childs = report.relation == "child"
    return [p for p in possible if p.proxy(change.now) and (is_childs or p not in children)]


def _patient_is_writing(change: LineChange, heard: Message) -> bool:
    survey = change.survey
    if survey is None or survey.status is not Status.IN_PROGRESS or survey.conversation.proxy:
        return False
    opened_at = survey.conversation.opened_at
    return opened_at is not None and heard.at - opened_at < _STILL_WRITING
