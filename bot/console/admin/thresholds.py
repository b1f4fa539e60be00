"""A questionnaire's rules, and the scores at which it raises an alert."""

import math
from dataclasses import dataclass

from flask import Response

from bot.base.errors import Invalid, NotAllowed, NotFound
from bot.console.admin.rule_forms import RANKS, read_ask, read_rank, save_rules
from bot.console.forms import Form
from bot.console.pages import ADMINS, page
from bot.console.rendering import render
from bot.http.current_clinic import current_clinic
from flows.catalog import builtin_ids, builtin_questionnaire
from flows.questionnaire import Questionnaire
from flows.thresholds import answer_flag, changed, thresholds, with_alerts
from scoring.flags import FlagRule, Threshold
from scoring.items import Range

_SIDES = {
    "at_least": "The limit or more",
    "above": "Over the limit",
    "at_most": "The limit or less",
    "below": "Under the limit",
}


@dataclass(frozen=True)
class _Score:
    scale: str
    title: str
    range: Range | None
    threshold: Threshold | None
    shipped: Threshold | None


@dataclass(frozen=True)
class _Question:
    id: str
    text: str
    has_options: bool
    is_flagged_here: bool
    # Each flag that tests it, with the options that raise it if it tests nothing else.
    flags: list[tuple[FlagRule, list[str]]]


@page("/admin/thresholds", ADMINS)
def alert_thresholds() -> Response:
    library = current_clinic().library
    found = sorted(map(library.find, library.ids()), key=lambda one: one.has_rules)
    listed = [(one, [s for s in _scores(one) if s.threshold]) for one in found]
    return render("admin/thresholds.html", questionnaires=listed)


@page("/admin/thresholds/<name>", ADMINS, "GET POST")
def edit_thresholds(name: str) -> Response:
    questionnaire = current_clinic().library.find(name)
    scores, current = _scores(questionnaire), thresholds(questionnaire)
    form = Form(
        {f"limit-{id}": f"{one.limit:.15g}" for id, one in current.items()}
        | {f"rank-{id}": one.rank_for(one.severity) for id, one in current.items()}
    )
    if form.submitted:
        alerts = {}
        for score in scores:
            if before := score.threshold:
                with form:
                    limit, ranked = f"limit-{score.scale}", f"rank-{score.scale}"
                    rank = read_rank(form, ranked) if form[ranked] else before.rank
                    after = changed(before, limit=_read_limit(form, limit, score), rank=rank)
                    alerts[score.scale] = _checked(after, limit, score)
        if not form.errors:
            with form:
                return save_rules(with_alerts(questionnaire, alerts))
    return render(
        "admin/threshold.html",
        form=form,
        questionnaire=questionnaire,
        scores=scores,
        questions=_questions(questionnaire),
        ranks=RANKS,
    )


@page("/admin/thresholds/<name>/scores/<id>", ADMINS, "GET POST")
def set_threshold(name: str, id: str) -> Response:
    questionnaire = current_clinic().library.find(name)
    score = next((one for one in _scores(questionnaire) if one.scale == id), None)
    if score is None:
        raise NotFound("There is no such score.")
    form, removal = Form(_as_fields(score.threshold)), Form(name="removal")
    if removal.submitted:
        with removal:
            if score.shipped:
                raise NotAllowed("This threshold comes with Previsit. Change its limit instead.")
            return save_rules(with_alerts(questionnaire, {id: None}), "Removed")
    if form.submitted and (threshold := _read_threshold(form, score)):
        with form:
            checked = _checked(threshold, "limit", score)
            return save_rules(with_alerts(questionnaire, {id: checked}))
    return render(
        "admin/score_rule.html",
        form=form,
        removal=removal,
        questionnaire=questionnaire,
        score=score,
        higher_is=questionnaire.scale(id).higher_is,
        sides=list(_SIDES.items()),
        ranks=RANKS,
    )


def _scores(questionnaire: Questionnaire) -> list[_Score]:
    is_ours = questionnaire.id in builtin_ids()
    shipped = thresholds(builtin_questionnaire(questionnaire.id)) if is_ours else {}
    return [
        _Score(s.id, s.title, questionnaire.range_of(s), s.alert, shipped.get(s.id))
        for s in questionnaire.scales
    ]


def _questions(questionnaire: Questionnaire) -> list[_Question]:
    wording = questionnaire.wording("en").items
    flags: dict[str, list[tuple[FlagRule, list[str]]]] = {}
    for flag in questionnaire.flags:
        id, when = questionnaire.tested_by(flag.when)[0], flag.when
        labels = enumerate(wording[id].labels if when.item else (), 1)
        flags.setdefault(id, []).append((flag, [label for n, label in labels if when.passes(n)]))
    return [
        _Question(
            item.id,
            wording[item.id].text_without_medicine or wording[item.id].text,
            bool(item.options),
            item.id in flags and answer_flag(questionnaire, item) is not None,
            flags.get(item.id, []),
        )
        for item in questionnaire.items
        if item.options or item.id in flags
    ]


def _as_fields(threshold: Threshold | None) -> dict[str, object]:
    if threshold is None:
        return {}
    limit, rank = f"{threshold.limit:.15g}", threshold.rank_for(threshold.severity)
    return {"side": threshold.side, "limit": limit, "rank": rank, "ask": threshold.ask}


def _read_threshold(form: Form, score: _Score) -> Threshold | None:
    """None if the form has errors, which are then all on it."""
    if (side := form["side"]) not in _SIDES:
        form.errors["side"] = "Choose one of the options."
    with form:
        limit = _read_limit(form, "limit", score)
    with form:
        rank = read_rank(form)
    with form:
        ask = read_ask(form)
    if form.errors:
        return None
    if score.threshold:
        return changed(score.threshold, limit=limit, side=side, rank=rank, ask=ask)
    return Threshold.model_validate({side: limit, "rank": rank, "ask": ask, "ours": True})


def _read_limit(form: Form, field: str, score: _Score) -> float:
    try:
        limit = float(form[field].replace(",", "."))
    except ValueError:
        limit = math.nan
    if not abs(limit) < 1e15:
        raise Invalid(field, "Give a number.")
    if score.range and not score.range[0] <= limit <= score.range[1]:
        raise Invalid(field, f"Give a number from {score.range[0]:g} to {score.range[1]:g}.")
    return limit


def _checked(threshold: Threshold, field: str, score: _Score) -> Threshold:
    if score.range and len(ends := set(map(threshold.includes, score.range))) == 1:
        how_many = "Every" if True in ends else "No"
        raise Invalid(field, f"{how_many} score is {threshold.in_words}. Give another limit.")
    reranked = score.threshold and threshold.rank != score.threshold.rank
    if reranked and threshold.severity == "urgent":
        raise Invalid(field.replace("limit", "rank", 1), "An urgent threshold always has rank 1.")
    return threshold
