"""What the coordinator's forms offer to choose from. An option is a value, a label and a hint."""

from collections.abc import Collection, Iterable, Sequence
from zoneinfo import available_timezones

from flask import request

from bot.base.errors import Invalid
from bot.console.admin.clinicians import all_clinicians
from bot.console.forms import Form
from bot.console.wording import count
from bot.http.current_clinic import current_clinic

Option = tuple[str, ...]

_LANGUAGES = {
    "ar": "Arabic",
    "de": "German",
    "en": "English",
    "es": "Spanish",
    "fr": "French",
    "ht": "Haitian Creole",
    "ko": "Korean",
    "pt": "Portuguese",
    "ru": "Russian",
    "tl": "Tagalog",
    "vi": "Vietnamese",
    "zh": "Chinese",
}
_REGIONS = ("Af", "America/", "Asia/", "Atlantic/", "Australia/", "Europe/", "Indian/", "Pacific/")


def language_name(code: str) -> str:
    return _LANGUAGES.get(code, code)


def named_languages() -> list[Option]:
    return sorted(_LANGUAGES.items(), key=lambda option: option[1])


def language_options(also: Iterable[str] = ()) -> list[Option]:
    codes = [*current_clinic().library.script().phrasebook.languages, *also]
    return [(code, language_name(code)) for code in dict.fromkeys(codes)]


def languages_of(questionnaires: Iterable[str]) -> dict[str, str]:
    """Those that any of them is worded in, with their names. English comes first."""
    find = current_clinic().library.find
    codes = {code for name in questionnaires for code in find(name.partition(":")[0]).wordings}
    return {code: language_name(code) for code in sorted(codes, key=lambda c: (c != "en", c))}


def chosen_language(languages: Collection[str]) -> str:
    wanted = request.args.get("language", "")
    return wanted if wanted in languages else next(iter(languages))


def zone_options(also: str | None) -> list[Option]:
    zones = {zone for zone in available_timezones() if zone.startswith(_REGIONS)}
    return [(zone, zone.replace("_", " ")) for zone in sorted(zones.union(filter(None, [also])))]


def clinician_options(also: Iterable[str | None] = ()) -> list[tuple[str, str]]:
    """A roster may name a clinician whom nobody has added, and saving must not lose them."""
    names = {clinician.id: clinician.name for clinician in all_clinicians()}
    return [*names.items(), *((id, id) for id in dict.fromkeys(also) if id and id not in names)]


def questionnaire_options() -> dict[str, list[Option]]:
    """For the macro `survey_fields`."""
    library = current_clinic().library
    found = [library.find(id) for id in library.ids()]
    return {
        "whole": [(q.id, q.title, _size(len(q.items))) for q in found],
        "parts": [
            (f"{q.id}:{part}", q.title_of(part), _size(len(q.items_in(part))))
            for q in found
            for part in q.parts
        ],
    }


def chosen_questionnaires(form: Form, order: Sequence[str] = ()) -> list[str]:
    """Those in `order` keep it, since tick boxes cannot express one."""
    ticked = [*form.all("questionnaires"), *form.all("parts")]
    if not ticked:
        raise Invalid("questionnaires", "Choose at least one.")
    return list(dict.fromkeys([*(name for name in order if name in ticked), *ticked]))


def titles_of(names: Iterable[str]) -> list[str]:
    find = current_clinic().library.find
    return [find(id).title_of(part) for id, _, part in (name.partition(":") for name in names)]


def _size(items: int) -> str:
    return f"Up to {count(items, 'question')}"
