import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def cases():
    """The folder of outside test data, which is not part of the project."""
    folder = os.environ.get("PREVISIT_CASES")
    if not folder:
        pytest.skip("PREVISIT_CASES does not name the folder of outside test data")
    return Path(folder)
