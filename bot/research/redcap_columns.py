"""The columns that REDCap's Data Import Tool takes: the source's own field names and codes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial

from bot.context import Clinic
from bot.research.columns import (
    Case,
    Column,
    Versions,
    item_entries,
    items_of,
    numbers_of,
    plain,
    unused,
)
from bot.research.survey_columns import answerer_columns, pseudonym
from flows.catalog import builtin_ids
from flows.questionnaire import Item
from scoring.conditions import Answer

_FIELD_NAME = re.compile(r"[a-z][a-z0-9_]*")
_NUMBER = re.compile(r"0|-?[1-9][0-9]*|-?(0|[1-9][0-9]*)\.[0-9]{1,6}")


def redcap_columns(
    clinic: Clinic, questionnaires: Sequence[Versions], part: str | None, *, deidentified: bool
) -> Iterator[Column]:
    def record_id(case: Case) -> str | None:
        survey = case.survey
        return pseudonym(clinic, "survey", survey.id) if deidentified else survey.reference

    yield plain("record_id", "text", "The survey, as the ordinary export names it.", record_id)
    taken = {"record_id"}
    for versions in questionnaires:
        id = versions[0].id
        for item_id, forms in items_of(versions, part).items():
            if deidentified and any(item.kind == "text" for _, item in forms):
                continue
            name = unused(_field_name(id, forms[-1][1], taken), taken)
            single = [
                entry
                for version, item in forms
                if item.kind != "choices"
                for entry in item_entries(version, item, list(map(_cell, _codes(item).values())))
            ]
            if single:
                yield Column(name, partial(_single, id, item_id), single)
            boxes: dict[str, list[Sequence[object]]] = {}
            for version, item in forms:
                if item.kind == "choices":
                    ticked = item_entries(version, item, [1] * len(item.options))
                    for code, entry in zip(_codes(item).values(), ticked, strict=True):
                        boxes.setdefault(code, []).append(entry)
            for code, entries in boxes.items():
                yield Column(f"{name}___{_plain(code)}", partial(_box, id, item_id, code), entries)
    for column in answerer_columns():
        yield replace(column, name=unused(column.name, taken))


def _field_name(questionnaire_id: str, item: Item, taken: set[str]) -> str:
    """Our own instruments share names such as q1, so theirs always carry the instrument's."""
    name = item.code if item.code and _FIELD_NAME.fullmatch(item.code) else _plain(item.id)
    if questionnaire_id in builtin_ids() or name in taken or not _FIELD_NAME.fullmatch(name):
        name = _plain(f"{questionnaire_id}_{name}")
    return name if _FIELD_NAME.fullmatch(name) else f"q{name}"


def _plain(text: str) -> str:
    return re.sub("[^a-z0-9]", "_", text.lower())


def _codes(item: Item) -> dict[int, str]:
    pairs = zip(numbers_of(item), item.steps or item.options, strict=True)
    return {number: option.code or str(number) for number, option in pairs}


def _cell(code: str) -> str | Decimal:
    """As text, -99 would be guarded like a formula, and REDCap would refuse it."""
    return Decimal(code) if _NUMBER.fullmatch(code) else code


def _given(questionnaire_id: str, item_id: str, case: Case) -> tuple[dict[int, str], Answer]:
    response = case.responses.get(questionnaire_id)
    if response is None or item_id not in response.answers:
        return {}, None
    return _codes(response.questionnaire.item(item_id)), response.answers[item_id]


def _single(questionnaire_id: str, item_id: str, case: Case) -> object:
    codes, answer = _given(questionnaire_id, item_id, case)
    if isinstance(answer, list):
        return None
    return _cell(codes[int(answer)]) if codes and answer is not None else answer


def _box(questionnaire_id: str, item_id: str, code: str, case: Case) -> int | None:
    codes, answer = _given(questionnaire_id, item_id, case)
    if not isinstance(answer, list) or code not in codes.values():
        return None
    return int(any(codes[position] == code for position in answer))
