from dataclasses import replace
from datetime import UTC, datetime

import pytest

from grader.service.settings import Settings
from tests.support.site import PASSWORD


@pytest.fixture
def configure(site):
    """Gives the running site these settings, by their names in the environment."""

    def give(**given):
        environment = {f"GRADER_{name}": value for name, value in given.items()}
        read = Settings.from_environment(environment | {"GRADER_DATA": str(site.settings.data)})
        site.runtime.settings = replace(read, database_url=site.settings.database_url)

    return give


@pytest.fixture(autouse=True)
def _cheap_hashes(monkeypatch):
    """At their real cost, they would be most of these tests' time."""
    from argon2 import PasswordHasher

    cheap = PasswordHasher(time_cost=1, memory_cost=8, parallelism=1)
    monkeypatch.setattr("grader.service.accounts.passwords._HASHER", cheap)
    monkeypatch.setattr("tests.support.builders._password_hash", lambda: cheap.hash(PASSWORD))


@pytest.fixture
def app_time(clock):
    """When the codes in `authenticator` are right."""
    clock.set(datetime.fromtimestamp(1111111109, UTC))
