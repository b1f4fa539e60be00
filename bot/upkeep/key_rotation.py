"""Changes the keys of a running installation."""

from bot.context import Clinic
from bot.store.data_folder import DataFolder
from bot.store.rotation import add_data_key, reseal
from bot.upkeep.liveness import is_beating, key_meter
from flows.errors import Refused


def rotate_keys(clinic: Clinic) -> int:
    """Seals the store under new keys.

    Returns how many values were sealed again. If it is interrupted, run it again.
    """
    settings, store = clinic.settings, clinic.store
    if settings.secret_key:
        current, *earlier = store.secret_keys
        if any(is_beating(store, key_meter(k), clinic.now()) for k in set(earlier) - {current}):
            raise Refused(
                "A worker still runs with an old key, and could not open the store afterwards. "
                "Restart every process with the new PREVISIT_SECRET_KEY, then rotate."
            )
        add_data_key(store)
    else:
        folder = DataFolder(settings.data_dir)
        with folder.lock("key"):
            folder.replace_key()
            store.reread_secret_keys()
            add_data_key(store)
    return reseal(store)
