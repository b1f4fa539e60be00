"""Sample FHIR resources, Medplum's server, and a check of what we write."""

import shutil
import subprocess
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path

import pytest
import requests

ROSA = "+12025550151"
MRN = "https://clinic.example.org/mrn"
_MEDPLUM = Path(__file__).parent / "medplum"


def patient(id="p1", **fields):
    return {
        "resourceType": "Patient",
        "id": id,
        "identifier": [{"system": MRN, "value": f"M-{id}"}],
        "name": [{"use": "official", "family": "Okafor", "given": ["Rosa", "Ann"]}],
        "telecom": [mobile(ROSA)],
        "birthDate": "1961-05-02",
        **fields,
    }


def mobile(number, **fields):
    return {"system": "phone", "use": "mobile", "value": number, **fields}


def practitioner(id="d1"):
    name = {"prefix": ["Dr."], "given": ["Ana"], "family": "Reyes"}
    return {"resourceType": "Practitioner", "id": id, "name": [name]}


def appointment(id="a1", *actors, start="2027-02-12T09:30:00-05:00", **fields):
    return {
        "resourceType": "Appointment",
        "id": id,
        "status": "booked",
        "start": start,
        "end": start,
        "participant": [
            {"actor": {"reference": actor}, "status": "accepted"}
            for actor in actors or ["Patient/p1"]
        ],
        **fields,
    }


def prescription(id, name=None, patient="p1", **fields):
    coded = {"medicationCodeableConcept": {"coding": [{"display": name}]}} if name else {}
    return {
        "resourceType": "MedicationRequest",
        "id": id,
        "status": "active",
        "intent": "order",
        "subject": {"reference": f"Patient/{patient}"},
        **coded,
        **fields,
    }


def assert_valid(resource):
    kind = resource["resourceType"]
    getattr(import_module(f"fhirclient.models.{kind.lower()}"), kind)(resource, strict=True)
    getattr(import_module(f"fhir.resources.R4B.{kind.lower()}"), kind).model_validate(resource)
    _assert_nothing_empty(resource)


def _assert_nothing_empty(element):
    assert element not in (None, "", [], {})
    if isinstance(element, dict | list):
        for part in element.values() if isinstance(element, dict) else element:
            _assert_nothing_empty(part)


class Medplum:
    def __init__(self, url):
        self.url = url

    def call(self, method, path="", body=None):
        response = requests.request(method, f"{self.url}/{path}", json=body, timeout=30)
        assert response.ok, response.text
        return response.json()

    def put(self, *resources):
        for resource in resources:
            self.call("PUT", f"{resource['resourceType']}/{resource['id']}", resource)

    def delete(self, path):
        self.call("DELETE", path)

    def all(self, kind):
        return [entry["resource"] for entry in self.call("GET", kind).get("entry", [])]


@contextmanager
def running_medplum():
    if not shutil.which("node") or not (_MEDPLUM / "node_modules/@medplum/fhir-router").is_dir():
        pytest.skip("Medplum's FHIR server needs Node.js 20.19 or later; `make test` installs it")
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(["node", _MEDPLUM / "server.mjs"], text=True, **pipes) as process:
        port = process.stdout.readline().strip()
        if not port:
            pytest.skip("Medplum's FHIR server did not start. It needs Node.js 20.19 or later")
        yield Medplum(f"http://127.0.0.1:{port}")
