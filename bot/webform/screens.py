"""The page that fits where a survey stands."""

import re
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path

from flask import Response, request
from jinja2 import Environment
from markupsafe import Markup, escape

from bot.base.templates import templates_of, version_of
from bot.context import Clinic
from bot.records.library import Customisation, text_placeholders
from bot.records.surveys import Survey
from bot.texting.timetable import closing_time
from bot.webform.form_posts import LONGEST_ANSWER
from flows.conversation import IDENTITY, Status
from flows.engine import form_is_locked
from flows.medicines import medicine_for
from flows.phrasebook import FALLBACK_LANGUAGE, Phrasebook, greeting_name
from flows.rendering import question_words
from flows.route import open_item, previous_stop, progress

STYLE_SHEET = Path(__file__).parent / "form.css"


class Screens:
    def __init__(
        self, clinic: Clinic, survey: Survey, *, is_known: bool, unread: bool = False
    ) -> None:
        """`unread`: the last press held a sentence, which nobody has read yet."""
        self._unread = unread
        self._clinic, self._survey, self._is_known = clinic, survey, is_known
        self._conversation, self._script = survey.conversation, clinic.library.script()
        self._name = greeting_name(survey.conversation.first_name)

    def current(self, error: str | None = None, values: Sequence[str] = ()) -> Response:
        """Until the year of birth is right, nothing names the patient or speaks of health."""
        conversation = self._conversation
        if conversation.status is Status.COMPLETED and self._is_known:
            where_to_turn = self._urgent_help() or self._crisis_line()
            return self._message("web_thanks", help=where_to_turn, name=self._name)
        is_open = self._is_open()
        if conversation.status is Status.UNVERIFIED or (
            is_open and form_is_locked(conversation) and not self._is_known
        ):
            return self._message("web_locked", 403)
        if not is_open:
            return self._message("web_closed", 410)
        if self._is_known and conversation.item:
            return self._question(error, values)
        return self._render(
            "start.html",
            error=error,
            place=IDENTITY,
            asks_year=conversation.birth_date is not None,
            wrong_years=conversation.wrong_years,
            notice="web_cookies" if "known" in request.args else None,
        )

    def emergency(self, words: str) -> Response:
        return self._render("emergency.html", words=words, can_go_on=self._is_open(), languages={})

    def _is_open(self) -> bool:
        closes_at = closing_time(self._survey, self._script)
        return self._survey.status.is_open and not (closes_at and closes_at <= self._clinic.now())

    def _question(self, error: str | None, values: Sequence[str]) -> Response:
        conversation = self._conversation
        questionnaire, item = open_item(conversation, self._script)
        language = questionnaire.language_for(conversation.language)
        position, total = progress(conversation, self._script)
        medicine = medicine_for(item, conversation.medicines, conversation.subject)

        def named(text: str) -> str:
            return text.replace("{medicine}", medicine) if medicine else text

        labels = [named(label) for label in questionnaire.wording(language).items[item.id].labels]
        alone = (n for n, option in enumerate(item.options, 1) if option.exclusive)
        intros, question = question_words(questionnaire, item, language, position, medicine)
        return self._render(
            "question.html",
            error=error,
            values=values,
            place=conversation.place,
            item=item,
            asked_in=language,
            name=self._name,
            intros=[named(intro) for intro in intros],
            question=named(question),
            labels=labels,
            clashing=next((labels[n - 1] for n in alone if str(n) in values), ""),
            position=position,
            total=total,
            longest=LONGEST_ANSWER,
            can_go_back=previous_stop(conversation) is not None,
            help=self._help_at_question(),
            notice="web_out_of_date" if "stale" in request.args else None,
        )

    def _help_at_question(self) -> str | None:
        conversation = self._conversation
        urgent = self._urgent_help() if conversation.paused else None
        is_its_place = conversation.crisis_line_at == conversation.place
        return urgent or ("crisis_line" if is_its_place else None)

    def _urgent_help(self) -> str | None:
        """Comes from the answers, not the last press, so that a double press cannot hide it."""
        results = self._survey.current_results(self._script)
        is_urgent = any(flag.severity == "urgent" for result in results for flag in result.flags)
        return "urgent_answer" if is_urgent else None

    def _crisis_line(self) -> str | None:
        flags = (flag for result in self._survey.results for flag in result.flags)
        return "crisis_line" if any(flag.crisis_line for flag in flags) else None

    def _message(self, text: str, status: int = 200, **values: object) -> Response:
        response = self._render("message.html", text=text, languages={}, **values)
        response.status_code = status
        return response

    def _render(self, template: str, **values: object) -> Response:
        phrasebook, language = self._script.phrasebook, self._conversation.language
        others: dict[str, object] = {
            "languages": _other_languages(phrasebook, language),
            "for_proxy": self._conversation.proxy is not None,
        }
        if self._unread and values.get("help") != "urgent_answer":
            values["note"] = "web_unread"
        return _render(self._clinic, phrasebook, language, template, others | values)


def problem_page(clinic: Clinic, text: str, status: int) -> Response:
    """Needs no store and no survey, so it is in the browser's language."""
    phrasebook = Phrasebook(text_placeholders(clinic.profile, Customisation()))
    language = request.accept_languages.best_match(phrasebook.languages, FALLBACK_LANGUAGE)
    # Without the store, the clinic's own emergency number is not known.
    response = _render(
        clinic, phrasebook, language, "message.html", {"text": text, "footer": False}
    )
    response.status_code = status
    return response


def _render(
    clinic: Clinic, phrasebook: Phrasebook, language: str, template: str, values: dict[str, object]
) -> Response:
    language = language if language in phrasebook.languages else FALLBACK_LANGUAGE
    shared: dict[str, object] = {
        **dict.fromkeys(("error", "notice", "help", "note", "name")),
        "say": partial(_say, phrasebook, language, bool(values.get("for_proxy"))),
        "with_calls": partial(_with_calls, phrasebook.phone_numbers),
        "language": language,
        "languages": {},
        "footer": True,
        "clinic": clinic.profile.name,
        "address": request.path.rpartition("/")[2],
        "style_version": version_of(STYLE_SHEET),
    }
    html = _environment().get_template(template).render(shared | values)
    return Response(html, 422 if values.get("error") else 200, mimetype="text/html")


def _say(
    phrasebook: Phrasebook, language: str, for_proxy: bool, text: str, /, **values: object
) -> Markup:
    has_own_form = for_proxy and phrasebook.has(f"{text}_proxy")
    words = phrasebook.say(f"{text}_proxy" if has_own_form else text, language, **values)
    is_title = text.endswith("_title") or text in ("web_welcome", "web_progress")
    return escape(words) if is_title else _with_calls(phrasebook.phone_numbers, words)


def _with_calls(numbers: Sequence[str], words: str) -> Markup:
    """Makes each of these numbers a link that calls it, and escapes the rest."""
    any_number = "|".join(map(re.escape, sorted(numbers, key=len, reverse=True)))
    parts = re.split(f"(?<![0-9])({any_number})(?![0-9])", words)
    return Markup().join(_call(part) if place % 2 else part for place, part in enumerate(parts))


def _call(number: str) -> str:
    """Leaves as it is a number with words, such as "ext.", which a phone would dial wrongly."""
    if not re.fullmatch(r"[\d ()+.-]+", number):
        return number
    link = Markup('<a class="call" href="tel:{}">{}</a>')
    return link.format(re.sub(r"[^\d+]", "", number), number)


def _other_languages(phrasebook: Phrasebook, language: str) -> dict[str, str]:
    """By their own names. One that has no name of its own is not translated for the form."""
    names = {code: phrasebook.say("web_language", code) for code in phrasebook.languages}
    shown = language if language in names else FALLBACK_LANGUAGE
    return {
        code: name
        for code, name in names.items()
        if code != shown and (code == FALLBACK_LANGUAGE or name != names[FALLBACK_LANGUAGE])
    }


@cache
def _environment() -> Environment:
    return templates_of("bot.webform")
