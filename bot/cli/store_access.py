"""How a one-off command reaches the clinic's store."""

from collections.abc import Iterator
from contextlib import closing, contextmanager

from bot.base.errors import NotFound
from bot.base.settings import Settings, load_settings
from bot.context import Clinic, open_clinic
from bot.store.data_folder import DataFolder
from bot.store.embedded import reachable_store
from flows.catalog import builtin_ids, builtin_questionnaire
from flows.questionnaire import Questionnaire


@contextmanager
def connected(*, existing: bool = False) -> Iterator[Clinic]:
    """Opens the clinic for the length of a command.

    With `existing`, the wrong data folder is refused rather than taken for an empty clinic.
    """
    settings = load_settings()
    if existing and not has_store(settings):
        raise NotFound(
            f"Previsit has never run on {settings.data_dir}. Start `previsit run`, or check "
            "PREVISIT_DATA_DIR and REDIS_URL."
        )
    with reachable_store(settings), closing(open_clinic(settings)) as clinic:
        yield clinic


def has_store(settings: Settings) -> bool:
    """Says whether there is a store to open, without creating one."""
    return bool(settings.redis_url) or DataFolder(settings.data_dir).holds_records()


def find_questionnaire(name: str) -> Questionnaire:
    """Returns the clinic's own version if there is a store, else the one that we ship."""
    if has_store(load_settings()):
        with connected() as clinic:
            return clinic.library.find(name)
    if name in builtin_ids():
        return builtin_questionnaire(name)
    raise NotFound(f"There is no questionnaire '{name}'. Choose from: {', '.join(builtin_ids())}.")
