"""A questionnaire's wording as a sheet, and back."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from flows.catalog import QuestionnaireError, build_questionnaire
from flows.faults import Fault
from flows.importers.report import Report
from flows.questionnaire import Item, Questionnaire
from flows.rendering import builtin_prompts, prompt_name
from flows.wording_sheets.sheet import ABOUT, KEY, Sheet, tidied


class _Row(NamedTuple):
    key: str
    about: str
    needed: bool = False


def sheet_of(questionnaire: Questionnaire) -> list[list[str]]:
    columns = {language: _texts(questionnaire, language) for language in questionnaire.wordings}
    rows = [[KEY, ABOUT, *columns]]
    for key, about, _ in _rows(questionnaire):
        cells = [texts.get(key, "") for texts in columns.values()]
        # These are rare, and accepted when someone adds the row.
        if any(cells) or not key.endswith((" intro", " synonyms")):
            rows.append([key, about, *cells])
    return rows


def reworded(questionnaire: Questionnaire, sheet: Sheet, name: str | None = None) -> Questionnaire:
    """Rows and languages that the sheet lacks stay as they are. `name` names what it changes."""
    rows = list(_rows(questionnaire))
    sheet.refuse_unknown_keys({row.key for row in rows})
    _refuse_lost_options(questionnaire, sheet)
    content = questionnaire.content()
    changed = []
    for language in sheet.columns:
        before = _texts(questionnaire, language) if language in questionnaire.wordings else {}
        texts = sheet.edited(language, before)
        if texts == before:
            continue
        changed.append(language)
        for key, _, needed in rows:
            if needed and not texts.get(key):
                more = ". The number of options cannot change" if " option " in key else ""
                sheet.refuse(key, language, f"it needs a text{more}")
        texts["name"] = name or texts.get("name", "")
        _check_changes(questionnaire, sheet, language, before, texts)
        content["wordings"][language] = _wording(questionnaire, language, texts)
    if name and not changed:
        sheet.faults.append(f"The sheet changes no text, so there is nothing to name {name}.")
    sheet.stop_at_faults()
    try:
        result = build_questionnaire(content, source=questionnaire.id)
    except QuestionnaireError as error:
        for fault in error.faults:
            sheet.refuse(_key_of(fault), fault.language, fault.message)
        sheet.stop_at_faults()
        raise
    for text in Report(result).long_texts:
        if text.language in changed:
            sheet.warn_if_long(f"{text.item} text", text.language, text.text, text.segments)
    return result


def _rows(questionnaire: Questionnaire) -> Iterator[_Row]:
    yield _Row("name", "Optional. Names this wording in each result, such as its licence.")
    yield _Row("note", "Optional, for staff: where it comes from, and who reviewed it.")
    yield _Row("opening", "Optional. Said once, before the first question.")
    for item in questionnaire.items:
        yield _Row(f"{item.id} intro", "Optional. Said once, before the question.")
        keep = " Keep {medicine}." if item.medicine else ""
        yield _Row(f"{item.id} text", f"The question.{keep}", needed=True)
        if item.medicine:
            yield _Row(f"{item.id} without medicine", "Asked when none is on file.", needed=True)
        for key in _option_keys(item):
            yield _Row(key, "Scored by its place: keep the order.", needed=True)
            yield _Row(f"{key} synonyms", "Optional. Other replies that mean it, one a line.")
    for prompt in _prompts_used(questionnaire):
        yield _Row(f"prompt_{prompt}", "How to answer. Keep what is in braces.", needed=True)


def _option_keys(item: Item) -> list[str]:
    return [f"{item.id} option {position}" for position in range(1, len(item.options) + 1)]


def _prompts_used(questionnaire: Questionnaire) -> list[str]:
    return sorted({name for name in map(prompt_name, questionnaire.items) if name})


def _texts(questionnaire: Questionnaire, language: str) -> dict[str, str]:
    wording = questionnaire.wordings[language]
    texts = {"name": wording.name, "note": wording.note, "opening": wording.intro}
    for item in questionnaire.items:
        words = wording.items[item.id]
        texts[f"{item.id} intro"], texts[f"{item.id} text"] = words.intro, words.text
        texts[f"{item.id} without medicine"] = words.text_without_medicine
        texts |= zip(_option_keys(item), words.labels, strict=True)
        for key, synonyms in zip(_option_keys(item), words.synonyms, strict=False):
            texts[f"{key} synonyms"] = "\n".join(synonyms)
    prompts = builtin_prompts(language).content() | wording.prompts.content()
    texts |= {f"prompt_{name}": prompts[name] for name in _prompts_used(questionnaire)}
    return {key: text for key, text in texts.items() if text}


def _wording(
    questionnaire: Questionnaire, language: str, texts: Mapping[str, str]
) -> dict[str, Any]:
    items = {}
    for item in questionnaire.items:
        keys = _option_keys(item)
        synonyms = [
            [line for line in texts.get(f"{key} synonyms", "").splitlines() if line.strip()]
            for key in keys
        ]
        items[item.id] = {
            "text": texts.get(f"{item.id} text"),
            "text_without_medicine": texts.get(f"{item.id} without medicine") or None,
            "intro": texts.get(f"{item.id} intro") or None,
            "labels": [texts.get(key) for key in keys],
            "synonyms": synonyms if any(synonyms) else [],
        }
    usual = builtin_prompts(language).content()
    before = questionnaire.wordings.get(language)
    prompts = before.prompts.content() if before else {}
    for name in _prompts_used(questionnaire):
        if name in prompts or texts.get(f"prompt_{name}") != usual[name]:
            prompts[name] = texts.get(f"prompt_{name}")
    return {
        "name": texts.get("name") or None,
        "note": texts.get("note") or None,
        "intro": texts.get("opening") or None,
        "items": items,
        "prompts": prompts,
    }


def _refuse_lost_options(questionnaire: Questionnaire, sheet: Sheet) -> None:
    for item in questionnaire.items:
        keys = _option_keys(item)
        kept = [key for key in keys if key in sheet.row_numbers]
        for key in keys if kept else ():
            if key not in kept:
                sheet.refuse(kept[-1], None, f"{key} is gone. The number of options cannot change")


def _check_changes(
    questionnaire: Questionnaire,
    sheet: Sheet,
    language: str,
    before: Mapping[str, str],
    texts: Mapping[str, str],
) -> None:
    """What a sound wording can still get wrong, given the one that it replaces."""
    for item in questionnaire.items:
        was = {tidied(before[key]).casefold(): key for key in _option_keys(item) if key in before}
        for key in _option_keys(item):
            label, synonyms = texts.get(key, ""), f"{key} synonyms"
            if (first := was.get(tidied(label).casefold(), key)) != key:
                sheet.refuse(key, language, f"{label} was {first}. Options are scored by place")
            elif label != before.get(key) and texts.get(synonyms) == before.get(synonyms, False):
                sheet.warn(synonyms, language, f"check that these still mean {label}")
    for key in ("name", "note"):
        if key in before and texts[key] == before[key]:
            sheet.warn(key, language, f'check that "{before[key]}" still holds')


def _key_of(fault: Fault) -> str:
    field, _, rest = (fault.field or "text").partition(" ")
    if fault.id is None:
        return {"intro": "opening", "prompts": f"prompt_{rest}"}.get(field, field)
    option = f"option {rest.partition(' ')[0] or 1}"
    names = {
        "labels": option,
        "synonyms": f"{option} synonyms",
        "text_without_medicine": "without medicine",
    }
    return f"{fault.id} {names.get(field, field)}"
