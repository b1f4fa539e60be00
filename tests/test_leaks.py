"""After every feature was used, nothing that is kept, logged or linked shows who it was about."""

import base64
import json
from contextlib import ExitStack, closing
from hashlib import sha256
from urllib.parse import quote

import pytest
import redis
import requests
import zstandard

from bot.base.settings import settings_from
from bot.context import open_clinic
from bot.sandbox.mailbox import Mailbox
from bot.sandbox.twilio import TwilioStandIn
from bot.store.data_folder import DataFolder
from tests.support import tour as cast
from tests.support.ehr import EhrStandIn
from tests.support.fhir import MRN
from tests.support.leaks import date_spellings, leaks, phone_spellings
from tests.support.processes import Previsit, serving_environment
from tests.support.tour import PEOPLE, SECRETS, Tour
from tests.support.twilio_account import RecordingApp
from tests.support.upkeep import opened_records

PHONES = [person.phone for person in PEOPLE] + [cast.STRANGER, cast.CAREGIVER["phone"]]
NAMES = [word for person in PEOPLE for word in (person.id, person.first_name, person.last_name)]
NAMES += [cast.PREFERRED_NAME, cast.CAREGIVER["name"]]
MEDICINES = [person.medicine for person in PEOPLE]
STAFF = [cast.CLINICIAN_NAME, cast.STAFF_MAIL, cast.CLINICIAN]
ABOUT_PATIENTS = [
    *NAMES,
    *cast.TYPED.values(),
    cast.VISIT,
    *(spelling for phone in PHONES for spelling in phone_spellings(phone)),
    *(spelling for person in PEOPLE for spelling in date_spellings(person.born)),
]
# A numbered answer or a score is too short to search for, so this looks for what holds them.
RESULTS = ['"answers"', '"scores"']
PRIVATE = [*ABOUT_PATIENTS, *MEDICINES, *RESULTS, *STAFF]
CANARY = "Cañary Yellowfeather"


@pytest.mark.filterwarnings("ignore:Requiring AUTH while not requiring TLS")
def test_nothing_private_is_stored_readable_logged_or_put_in_an_address(tmp_path):
    with ExitStack() as stack:
        tour = tour_of(stack, tmp_path)
        previsit = stack.enter_context(Previsit(tmp_path, tour.environment, "run"))
        previsit.wait_until_healthy()
        tour.take()
        with closing(open_clinic(settings_from(tour.environment))) as clinic:
            opened = {"records": "".join(opened_records(clinic.store).values()).encode()}
        sent_in = [*NAMES, *PHONES, *MEDICINES, *cast.TYPED.values(), cast.VISIT, *RESULTS, *STAFF]
        assert {word for _, word in leaks(opened, sent_in)} == set(sent_in)
        assert previsit.stderr.count('"job failed"') >= 3

        folder = DataFolder(tmp_path / "data")
        secrets = [*tour.secrets, folder.key()]
        tour.command("key", "rotate")
        secrets.append(folder.key())
        tour.api("DELETE", f"patients/{cast.BY_COMMAND.id}")
        store = stack.enter_context(redis.Redis(unix_socket_path=str(folder.socket())))

        def places():
            files = [*folder.store.rglob("*"), tmp_path / "clinic.backup"]
            return {
                **{file.name: file.read_bytes() for file in files if file.is_file()},
                "keys and values": everything_in(store),
                "logs": (previsit.stdout + previsit.stderr).encode(),
                "metrics": tour.request("GET", "/metrics").content,
            }

        assert leaks(places(), PRIVATE + secrets) == set()
        # What commands say beside their output names staff, but can end up in a scheduler's log.
        assert leaks({"commands": tour.errors.encode()}, ABOUT_PATIENTS + secrets) == set()
        assert leaks({address: address.encode() for address in tour.addresses}, PRIVATE) == set()
        # A browser's history keeps titles too.
        assert leaks(tour.titles, ABOUT_PATIENTS + MEDICINES) == set()
        assert leaks(notices_to_staff(tour), ABOUT_PATIENTS) == set()

        store.hset("canary", "field", base64.b64encode(CANARY.encode()))
        with next(tmp_path.glob("previsit-*.err")).open("a") as log:
            log.write(json.dumps({"event": CANARY}))
        found = {place.rpartition(".")[2] for place, _ in leaks(places(), [CANARY])}
        assert found == {"keys and values", "aof", "logs"}


@pytest.mark.parametrize(
    "hide",
    [
        lambda text: text.upper().encode(),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.encode("latin-1"),
        lambda text: text.encode().hex().encode(),
        lambda text: quote(text).encode(),
        lambda text: json.dumps(text).encode(),
        lambda text: sha256(text.lower().encode()).hexdigest()[:20].encode(),
        lambda text: base64.b64encode(f"a{text}z".encode()),
        lambda text: base64.urlsafe_b64encode(f"ab{text}z".encode()),
        lambda text: zstandard.compress(f"{'Cañ Yel ther ' * 50}{text}".encode()),
    ],
)
def test_the_search_sees_through_an_encoding(hide):
    places = {"planted": b"before" + hide(CANARY) + b"after", "clean": hide("Someone Else")}
    assert leaks(places, [CANARY]) == {("planted", CANARY)}


def tour_of(stack, folder):
    twilio = stack.enter_context(TwilioStandIn(auth_token=SECRETS["twilio"]))
    mailbox = stack.enter_context(Mailbox(login=("previsit", SECRETS["mail"])))
    ehr, receiver = stack.enter_context(EhrStandIn()), stack.enter_context(RecordingApp())
    ehr.tokens = {SECRETS["ehr"]}
    environment = serving_environment(
        folder,
        PREVISIT_LOG_LEVEL="debug",
        PREVISIT_SEND_WINDOW="00:00-24:00",
        PREVISIT_SEND_RATE=1000,
        PREVISIT_MIN_REPLY_SECONDS=0,
        PREVISIT_LEASE="3s",
        PREVISIT_ON_CALL="lee",
        PREVISIT_EMAIL_FROM="previsit@example.org",
        PREVISIT_WEBHOOK_URL=f"{receiver.url}/{SECRETS['webhook path']}",
        PREVISIT_WEBHOOK_SECRET=f"whsec_{SECRETS['webhook']}",
        SMTP_URL=mailbox.url,
        TWILIO_AUTH_TOKEN=twilio.auth_token,
        TWILIO_FROM_NUMBER=twilio.number,
        TWILIO_API_URL=twilio.url,
        FHIR_URL=ehr.url,
        FHIR_TOKEN=SECRETS["ehr"],
        FHIR_PATIENT_ID_SYSTEM=MRN,
    )
    twilio.webhook_url = f"{environment['PREVISIT_URL']}/twilio/sms"
    return Tour(folder, environment, twilio, mailbox, ehr, receiver)


def everything_in(store):
    read = {
        b"string": lambda key: [store.get(key) or b""],
        b"hash": lambda key: [part for pair in store.hgetall(key).items() for part in pair],
        b"zset": lambda key: store.zrange(key, 0, -1),
        b"none": lambda key: [],
    }
    keys = store.scan_iter(count=1000)
    return b"\n".join(part for key in keys for part in (key, *read[store.type(key)](key)))


def notices_to_staff(tour):
    """With the pages that they link to, which open with no log-in."""
    links = [address for address in tour.addresses if address.startswith(f"{tour.url}/r/")]
    assert links
    return {
        "texts": "\n".join(tour.twilio.received(cast.CLINICIAN)).encode(),
        "mail": "\n".join(f"{m.headers}{m.text}{m.html}" for m in tour.mailbox.messages).encode(),
        **{link: requests.get(link).content for link in links},
    }
