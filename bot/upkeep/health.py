"""Every health check, as one list."""

from collections.abc import Iterator

from bot.base.settings import Settings, check_for_serving
from bot.context import Clinic
from bot.store import StoreUnavailable, Unreadable
from bot.store.servers import describe_servers
from bot.upkeep import store_checks, work_checks
from bot.upkeep.checks import Check
from flows.errors import Refused


def check_health(clinic: Clinic, *, quick: bool = False) -> list[Check]:
    """`quick` asks only the store. Without it, each service that is silent takes some seconds."""
    checks = [_settings(clinic.settings), *_through_the_store(clinic)]
    return checks if quick else [*checks, *_services(clinic.settings)]


def check_without_store(settings: Settings, why: Refused, *, quick: bool = False) -> list[Check]:
    """What can still be checked when the store could not be opened."""
    checks = [_settings(settings), _no_store(why)]
    return checks if quick else [*checks, *_services(settings)]


def wrong_settings(why: Refused) -> Check:
    return Check("Settings", "fault", str(why), "Correct it in the environment or in .env.")


def _settings(settings: Settings) -> Check:
    try:
        check_for_serving(settings)
    except Refused as refusal:
        return wrong_settings(refusal)
    if not settings.url.startswith("https://"):
        detail = "PREVISIT_URL is not HTTPS, so answers and passwords travel unencrypted."
        return Check("Settings", "warning", detail, "Put an HTTPS proxy in front of Previsit.")
    return Check("Settings", "ok", "All that is needed is set.")


def _no_store(why: Refused) -> Check:
    remedy = (
        "Check PREVISIT_SECRET_KEY, and that this is the store and version that you meant."
        if isinstance(why, Unreadable)
        else "Start the store, or check REDIS_URL and PREVISIT_DATA_DIR."
    )
    return Check("Store", "fault", str(why), remedy)


def _through_the_store(clinic: Clinic) -> list[Check]:
    try:
        clinic.store.refresh_keys()
        servers = describe_servers(clinic.store.connection)
        return [
            Check("Store", "ok", "It answers, and the key opens it."),
            store_checks.persistence(servers),
            store_checks.eviction(servers),
            store_checks.memory(servers),
            work_checks.worker(clinic),
            work_checks.queue(clinic),
            work_checks.parked_jobs(clinic),
            work_checks.sending(clinic),
            work_checks.on_call(clinic),
            work_checks.texts(clinic),
            work_checks.ehr(clinic),
        ]
    except (StoreUnavailable, Unreadable) as refusal:
        return [_no_store(refusal)]


def _services(settings: Settings) -> Iterator[Check]:
    # Web processes stay smaller without Twilio's client.
    from bot.upkeep import service_checks

    yield from service_checks.twilio(settings)
    yield service_checks.mail(settings)
