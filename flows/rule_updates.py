"""Gives today's rules to a copy of a built-in questionnaire from before rules had ranks."""

from flows.catalog import builtin_ids, builtin_questionnaire
from flows.questionnaire import Questionnaire
from scoring.flags import FindingRule, FlagRule
from scoring.scales import Scale

_RANKING = ("rank", "high_risk_rank", "crisis_line", "group")
_updated: dict[str, Questionnaire] = {}


def with_current_rules(stored: Questionnaire) -> Questionnaire:
    """Keeps its wording, thresholds and own rules. Any other questionnaire is returned as it is."""
    if stored.id not in builtin_ids() or _has_ranks(stored):
        return stored
    if stored.version not in _updated:
        ours = builtin_questionnaire(stored.id)
        same_items = stored.scoring_version == ours.scoring_version
        _updated[stored.version] = _update(stored, ours) if same_items else stored
    return _updated[stored.version]


def _has_ranks(questionnaire: Questionnaire) -> bool:
    alerts = (scale.alert for scale in questionnaire.scales if scale.alert)
    return any(rule.rank for rule in (*alerts, *questionnaire.flags, *questionnaire.findings))


def _update(stored: Questionnaire, ours: Questionnaire) -> Questionnaire:
    own_flags = {flag.code: flag for flag in stored.flags}
    flags = [_ranked(own_flags.pop(flag.code, flag), flag) for flag in ours.flags]

    def matter(rule: FindingRule) -> tuple[str, str | None]:
        return ours.tested_by(rule.when)[0], rule.ask

    covered = set(map(matter, (*ours.flags, *ours.findings)))
    own_findings = [rule for rule in stored.findings if matter(rule) not in covered]
    return stored.model_copy(
        update={
            "scales": tuple(_ranked_scale(scale, ours.scale(scale.id)) for scale in stored.scales),
            "flags": (*flags, *own_flags.values()),
            "findings": (*ours.findings, *own_findings),
        }
    )


def _ranked(own: FlagRule, ours: FlagRule) -> FlagRule:
    return own.model_copy(update={name: getattr(ours, name) for name in _RANKING})


def _ranked_scale(own: Scale, ours: Scale) -> Scale:
    if own.alert is None or ours.alert is None:
        return own
    alert = own.alert.model_copy(update={"rank": ours.alert.rank, "severe": ours.alert.severe})
    return own.model_copy(update={"alert": alert})
