"""The questionnaires, texts and danger words in use: ours, with the clinic's changes on top."""

import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import timedelta
from typing import TYPE_CHECKING, ClassVar

from pydantic import Field

from bot.base.errors import NotAllowed, NotFound
from bot.base.settings import Settings
from bot.records.campaigns import Campaign
from bot.records.editors import Editor
from bot.records.profile import Profile
from bot.store import Unreadable
from bot.store.records import Listing, Record
from bot.store.store import Store
from bot.store.transaction import Transaction
from flows.catalog import QuestionnaireError, builtin_ids, builtin_questionnaire
from flows.conversation import Section
from flows.high_risk import HighRiskMedicines, builtin_high_risk
from flows.phrasebook import Phrasebook
from flows.questionnaire import Questionnaire
from flows.reading import DangerWords, Reader, Vocabulary, builtin_danger_words
from flows.reading.word_copies import vocabularies_in_use
from flows.route import sections_for
from flows.rule_updates import with_current_rules
from flows.script import CRISIS_NUMBER, EMERGENCY_NUMBER, Script, standard_reader

if TYPE_CHECKING:
    from flows.edits.edit import Edit

# In case a process died between saving a change and announcing it.
_LONGEST_CACHED_SECONDS = 60


class Customisation(Record):
    KIND: ClassVar[str] = "customisation"

    id: str = "clinic"
    # The current version of each questionnaire that the clinic added or changed.
    questionnaires: dict[str, str] = Field(default_factory=dict)
    # By language.
    texts: dict[str, dict[str, str]] = Field(default_factory=dict)
    # Whole copies, as old as their last edit: read them through `vocabularies_in_use`.
    vocabularies: dict[str, Vocabulary] = Field(default_factory=dict)
    # Kept apart from ours, so that an upgrade's better phrases still arrive.
    added_danger_words: DangerWords = DangerWords()
    dropped_danger_words: list[str] = Field(default_factory=list)
    emergency_number: str = EMERGENCY_NUMBER
    crisis_number: str = CRISIS_NUMBER
    # Kept apart in the same way: names by class, and the generic names of ours that are off.
    added_high_risk: dict[str, list[str]] = Field(default_factory=dict)
    dropped_high_risk: list[str] = Field(default_factory=list)

    @property
    def danger_words(self) -> DangerWords:
        ours, added = builtin_danger_words(), self.added_danger_words

        def merged(shipped: Sequence[str], own: Sequence[str]) -> list[str]:
            return [*(p for p in shipped if p not in self.dropped_danger_words), *own]

        return DangerWords.model_construct(
            phrases={
                kind: merged(ours.phrases.get(kind, ()), added.phrases.get(kind, ()))
                for kind in ours.phrases | added.phrases
            },
            harmless=merged(ours.harmless, added.harmless),
        )

    def reader(self) -> Reader:
        added = self.added_danger_words
        if self.vocabularies or self.dropped_danger_words or added.phrases or added.harmless:
            return Reader(vocabularies_in_use(self.vocabularies), self.danger_words)
        return standard_reader()

    def high_risk(self) -> HighRiskMedicines:
        added, dropped = self.added_high_risk, self.dropped_high_risk
        if added or dropped:
            return HighRiskMedicines(added, dropped=dropped)
        return builtin_high_risk()

    def listings(self) -> Iterable[Listing]:
        return ()


class QuestionnaireVersion(Record):
    """Never changed or deleted: surveys and results point at it."""

    KIND: ClassVar[str] = "questionnaire"

    questionnaire: Questionnaire

    def listings(self) -> Iterable[Listing]:
        return ()


def text_placeholders(profile: Profile, own: Customisation) -> dict[str, str]:
    """Returns what any system text may name."""
    return {
        "clinic": profile.name,
        "phone": profile.phone,
        "emergency": own.emergency_number,
        "crisis": own.crisis_number,
    }


def _ids(own: Customisation) -> list[str]:
    return list(dict.fromkeys([*builtin_ids(), *sorted(own.questionnaires)]))


@dataclass(frozen=True)
class _Cached:
    cache_version: bytes
    loaded_at: float
    customisation: Customisation
    script: Script


class Library:
    def __init__(self, settings: Settings, store: Store) -> None:
        self._settings = settings
        self._store = store
        self.profile = Profile.from_settings(settings)
        self._cached: _Cached | None = None
        self._versions: dict[tuple[str, str], Questionnaire] = {}

    def script(self, cache_version: bytes | None = None) -> Script:
        """Returns the script in use. Pass a cache version just read, to save a round trip."""
        return self._current(cache_version).script

    def customisation(self) -> Customisation:
        """Shared between threads: change it only through `customise`."""
        return self._current(None).customisation

    def customise(
        self, edit: Callable[[Customisation], object], *, by: Editor | None = None
    ) -> None:
        """Every change of a rule or text passes here. Raises `NeedsAdmin` if `by` may not make it.

        Without `by`, it is a program's own doing: it holds the store's key, and is not audited.
        """

        def work(transaction: Transaction) -> list["Edit"]:
            before = transaction.get(Customisation, "clinic") or Customisation()
            after = before.model_copy(deep=True)
            edit(after)
            edits = self._allowed_edits(before, after, by) if by else []
            transaction.put(after)
            return edits

        edits = self._store.change(work)
        self._store.expire_caches()
        if by:
            by.record(edits)

    def ids(self) -> list[str]:
        return _ids(self.customisation())

    def find(self, questionnaire_id: str) -> Questionnaire:
        """The version that a new survey would get."""
        return self._find(self.customisation(), questionnaire_id)

    def version(self, questionnaire_id: str, version: str) -> Questionnaire:
        if (questionnaire_id, version) not in self._versions:
            stored = self._store.get(QuestionnaireVersion, f"{questionnaire_id}@{version}")
            if stored is None:
                raise Unreadable(f"Version {version} of {questionnaire_id} is not in the store.")
            self._versions[questionnaire_id, version] = stored.questionnaire
        return self._versions[questionnaire_id, version]

    def save(self, questionnaire: Questionnaire, *, by: Editor | None = None) -> None:
        """Makes this the version for new surveys. Those under way keep theirs."""
        self._check_campaigns_can_use(questionnaire)
        if by:
            # Versions are never deleted, so one that will be refused must not be kept.
            by.check(self._questionnaire_edits(self.customisation(), questionnaire))
        self._keep(questionnaire)
        id = questionnaire.id

        def edit(own: Customisation) -> None:
            own.questionnaires[id] = questionnaire.version
            if id in builtin_ids() and builtin_questionnaire(id).version == questionnaire.version:
                # It is ours again, so an upgrade's better rules should arrive.
                del own.questionnaires[id]

        self.customise(edit, by=by)

    def pin(self, names: Sequence[str]) -> list[Section]:
        """Sections for a new survey. Their versions are stored, so an upgrade changes none."""
        return sections_for(names, lambda questionnaire_id: self._keep(self.find(questionnaire_id)))

    def _find(self, own: Customisation, questionnaire_id: str) -> Questionnaire:
        if version := own.questionnaires.get(questionnaire_id):
            return with_current_rules(self.version(questionnaire_id, version))
        if questionnaire_id in builtin_ids():
            return builtin_questionnaire(questionnaire_id)
        raise NotFound(
            f"There is no questionnaire '{questionnaire_id}'. Choose from: {', '.join(_ids(own))}."
        )

    def _allowed_edits(
        self, before: Customisation, after: Customisation, by: Editor
    ) -> list["Edit"]:
        from bot.records.customisation_edits import customisation_edits
        from flows.edits.texts import lost_numbers

        known = lost_numbers(before.texts)
        if lost := [fault for fault in lost_numbers(after.texts) if fault not in known]:
            raise NotAllowed(f"Nothing was changed. The text {lost[0]}.")
        edits = list(customisation_edits(before, after))
        for id in before.questionnaires | after.questionnaires:
            if before.questionnaires.get(id) != after.questionnaires.get(id):
                edits += self._questionnaire_edits(before, self._find(after, id))
        by.check(edits)
        return edits

    def _questionnaire_edits(self, own: Customisation, new: Questionnaire) -> list["Edit"]:
        from flows.edits.questionnaires import questionnaire_edits

        return questionnaire_edits(new, (self._find(own, id) for id in _ids(own)))

    def _check_campaigns_can_use(self, questionnaire: Questionnaire) -> None:
        """One that is not active is checked when it is started."""
        for campaign in self._store.each(Campaign, "active"):
            for name in campaign.questionnaires:
                questionnaire_id, _, part = name.partition(":")
                if questionnaire_id == questionnaire.id and part not in ("", *questionnaire.parts):
                    raise QuestionnaireError(
                        f'The campaign "{campaign.name}" asks {name}, and this version has no '
                        "such part. Change or pause that campaign first."
                    )

    def _keep(self, questionnaire: Questionnaire) -> Questionnaire:
        record_id = f"{questionnaire.id}@{questionnaire.version}"
        if not self._store.has(QuestionnaireVersion, record_id):
            self._store.put(QuestionnaireVersion(id=record_id, questionnaire=questionnaire))
        self._versions[questionnaire.id, questionnaire.version] = questionnaire
        return questionnaire

    def _current(self, cache_version: bytes | None) -> _Cached:
        cache_version = self._store.cache_version() if cache_version is None else cache_version
        cached = self._cached
        if (
            cached is None
            or cached.cache_version != cache_version
            or time.monotonic() - cached.loaded_at > _LONGEST_CACHED_SECONDS
        ):
            self._store.refresh_keys()
            own = self._store.get(Customisation, "clinic") or Customisation()
            script = cached.script if cached and cached.customisation == own else self._script(own)
            cached = self._cached = _Cached(cache_version, time.monotonic(), own, script)
        return cached

    def _script(self, own: Customisation) -> Script:
        settings = self._settings
        return Script(
            Phrasebook(text_placeholders(self.profile, own), own.texts),
            own.reader(),
            lambda section: self.version(section.questionnaire, section.version),
            nudge_after=settings.nudge_after,
            min_reply=timedelta(seconds=settings.min_reply_seconds),
            high_risk=own.high_risk(),
        )
