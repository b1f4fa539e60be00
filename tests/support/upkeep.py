"""Looking inside a store, and running commands against a test's clinic."""

from contextlib import chdir
from tempfile import TemporaryDirectory

from click.testing import CliRunner

from bot.base.settings import Settings, setting_name
from bot.cli import main
from bot.store import keys
from tests.support.clinic import MARIA, SECRET_KEY


def previsit(*arguments, **environment):
    """In this process, with these settings alone."""
    cleared = {setting_name(field): None for field in Settings.model_fields}
    with TemporaryDirectory() as folder, chdir(folder):
        words = list(map(str, arguments))
        return CliRunner().invoke(main, words, env=cleared | environment, catch_exceptions=False)


def store_of(clinic, **changes):
    """The settings with which a command reaches the clinic's store."""
    return {
        "REDIS_URL": clinic.settings.redis_url,
        "PREVISIT_SECRET_KEY": SECRET_KEY,
        "PREVISIT_TIMEZONE": clinic.settings.timezone,
        **changes,
    }


def answer(clinic, questionnaires, *replies, patient="maria", phone=MARIA):
    """Invites the patient, gives the year of birth and these replies, and returns the survey."""
    clinic.wait(minutes=1)
    survey = clinic.invite(*questionnaires.split(), patient=patient)
    clinic.text(1958, *replies, phone=phone)
    clinic.work()
    return survey


def opened_records(store):
    """Every record's content, decrypted, by key."""
    found = (key for batch in store.connection.scan(keys.RECORDS) for key in batch)
    values = {key: store.connection.call("GET", key) for key in found}
    return {key: store.sealer.open(sealed, key).decode() for key, sealed in values.items()}


def contents(client):
    """All that lasts in one server, as it is stored."""
    read = {
        b"string": client.get,
        b"hash": client.hgetall,
        b"zset": lambda key: client.zrange(key, 0, -1, withscores=True),
    }
    lasting = [key for key in client.scan_iter(count=1000) if keys.is_lasting(key.decode())]
    return {
        key: read[client.type(key)](key)
        for key in lasting
        if not key.endswith(b":edition") and b":restoration:" not in key
    }
