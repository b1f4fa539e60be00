import pytest

from tests.support.ehr import EhrStandIn
from tests.support.fhir import running_medplum


@pytest.fixture(scope="session")
def shared_medplum():
    with running_medplum() as server:
        yield server


@pytest.fixture
def medplum(shared_medplum):
    shared_medplum.call("DELETE")
    return shared_medplum


@pytest.fixture
def ehr():
    with EhrStandIn() as server:
        yield server


@pytest.fixture(params=["medplum", "ehr"])
def any_ehr(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def linked(open_clinic_with, ehr):
    """An empty clinic that is connected to the stand-in."""
    return open_clinic_with(fhir_url=ehr.url)
