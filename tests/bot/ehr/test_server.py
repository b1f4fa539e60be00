import json
import os
import subprocess
import sys
import threading
from contextlib import closing

import pytest
import time_machine
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa

from bot.base.settings import Settings
from bot.ehr import EhrError
from bot.ehr.server import FhirServer
from bot.ehr.smart import SigningKey
from tests.support.ehr import CLIENT_ID, EhrStandIn, outcome
from tests.support.fhir import patient


def patients(server, **settings):
    with closing(FhirServer(Settings(fhir_url=server.url, **settings))) as fhir:
        return [found["id"] for found in fhir.search("Patient", [])]


def pem(key):
    return key.private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    ).decode()


@pytest.fixture
def paged(ehr):
    ehr.page_size = 2
    ehr.put(*map(patient, "abcde"))
    return ehr


@pytest.fixture
def client(paged):
    key = pem(ec.generate_private_key(ec.SECP384R1()))
    paged.register(SigningKey(Settings(fhir_private_key=key)).key_set())
    return {"fhir_client_id": CLIENT_ID, "fhir_private_key": key}


@pytest.mark.parametrize("start", ["http:", "/r4/", "Patient?", "?"])
def test_absolute_and_relative_links_are_followed(paged, start):
    paged.link = lambda url: url[url.index(start) :]
    assert patients(paged) == list("abcde")


def test_an_empty_page_is_not_the_end(paged):
    link = {"relation": "next", "url": f"{paged.url}/Patient?page=0"}
    empty = {"resourceType": "Bundle", "link": [link]}
    paged.before = lambda request: None if "page" in request.args else empty
    assert patients(paged) == list("abcde")


def test_a_server_that_gives_a_total_but_no_links(medplum):
    medplum.put(*(patient(f"p{number}") for number in range(105)))
    assert len(patients(medplum)) == 105


def test_a_server_that_refuses_includes(paged):
    paged.before = lambda request: outcome(400) if "_include" in request.args else None
    with closing(FhirServer(Settings(fhir_url=paged.url))) as fhir:
        assert sum(map(len, fhir.pages("Patient", [], [("_include", "Patient:link")]))) == 5


def test_pages_that_go_round_in_a_circle(paged):
    paged.link = lambda url: f"{paged.url}/Patient?page=1"
    with pytest.raises(EhrError, match="do not come to an end"):
        patients(paged)


def test_the_token_never_goes_to_another_origin(paged):
    with EhrStandIn() as other:
        paged.link = lambda url: url.replace(paged.url, other.url)
        with pytest.raises(EhrError, match="another server"):
            patients(paged, fhir_token="secret")
        paged.before = lambda request: ("", 302, {"Location": f"{other.url}/Patient"})
        with pytest.raises(EhrError, match=r"HTTP 302.*FHIR_URL"):
            patients(paged, fhir_token="secret")
        assert other.requests == []


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (outcome(403), "refused to search.*allow this"),
        (outcome(503), "failed.*HTTP 503"),
        (outcome(422, "required"), "HTTP 422, required"),
        ("<html>Log in, Rosa</html>", "not the FHIR JSON"),
        ("[" * 100_000, "not the FHIR JSON"),
    ],
    ids=range(5),
)
def test_an_error_is_in_plain_words_and_quotes_nothing(ehr, answer, words):
    ehr.before = lambda request: answer
    with pytest.raises(EhrError, match=words) as raised:
        patients(ehr)
    assert "Rosa" not in str(raised.value)


def test_a_server_that_hangs_or_is_down():
    released = threading.Event()
    with EhrStandIn() as ehr:
        ehr.before = lambda request: released.wait(10) and None
        with pytest.raises(EhrError, match="did not answer within 1 second"):
            patients(ehr, fhir_timeout="1s")
        released.set()
    with pytest.raises(EhrError, match="could not be reached"):
        patients(ehr)


def test_a_bearer_token(paged):
    paged.tokens = {"right"}
    assert patients(paged, fhir_token="right")
    with pytest.raises(EhrError, match=r"HTTP 401.*FHIR_TOKEN"):
        patients(paged, fhir_token="wrong")


def test_a_smart_token_is_kept_until_it_expires_or_is_refused(paged, client):
    with time_machine.travel("2027-02-08 15:00+00:00", tick=False) as clock:
        assert patients(paged, **client) == patients(paged, **client) == list("abcde")
        assert len(paged.claims) == 1
        assert "system/Observation.write" in paged.claims[0]["scope"]
        clock.shift(280)
        patients(paged, **client)
        assert len(paged.claims) == 2
        paged.tokens.clear()
        assert patients(paged, **client) == list("abcde")
        assert len(paged.claims) == 3


def test_an_rsa_key_in_a_file_and_an_older_server(paged, tmp_path):
    (tmp_path / "key.pem").write_text(pem(rsa.generate_private_key(65537, 2048)), "utf-16")
    settings = {"fhir_private_key": str(tmp_path / "key.pem"), "fhir_key_id": "2027"}
    printed = subprocess.check_output(
        [sys.executable, "-m", "bot", "ehr", "public-key"],
        env=os.environ | {name.upper(): value for name, value in settings.items()},
        cwd=tmp_path,
    )
    [public] = json.loads(printed)["keys"]
    assert (public["kid"], public["alg"], "d" in public) == ("2027", "RS384", False)
    paged.register({"keys": [public]})
    paged.well_known = False
    assert patients(paged, fhir_client_id=CLIENT_ID, fhir_scope="system/*.cruds", **settings)
    assert paged.claims[0]["scope"] == "system/*.cruds"


def test_a_key_written_on_one_line(paged, client):
    one_line = client["fhir_private_key"].replace("\n", "\\n")
    assert patients(paged, **client | {"fhir_private_key": one_line})


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"fhir_key_id": "unknown"}, "no token.*FHIR_KEY_ID"),
        ({"fhir_private_key": "-----BEGIN nonsense"}, "as PEM"),
        ({"fhir_private_key": pem(ec.generate_private_key(ec.SECP256R1()))}, "P-384"),
    ],
    ids=range(3),
)
def test_a_wrong_key_names_its_setting(paged, client, change, words):
    with pytest.raises(EhrError, match=words):
        patients(paged, **client | change)
