"""Fixtures for a site in the test's own process. They import the service only when used."""

import shutil
import threading
from datetime import UTC, datetime, timedelta

import pytest

PASSWORD = "a long enough password"


def _site(folder, **environment):
    from grader.service.settings import Settings
    from tests.support.builders import Site

    return Site(Settings.from_environment({"GRADER_DATA": str(folder), **environment}))


@pytest.fixture(scope="session")
def _empty_data_folder(tmp_path_factory):
    site = _site(tmp_path_factory.mktemp("empty"))
    site.create_tables()
    site.close()
    return site.settings.data


@pytest.fixture
def site(tmp_path, _empty_data_folder):
    site = _site(shutil.copytree(_empty_data_folder, tmp_path / "site"))
    yield site
    site.close()


@pytest.fixture
def postgres_site(tmp_path, postgres_url):
    site = _site(tmp_path / "postgres-site", GRADER_DATABASE_URL=postgres_url)
    site.create_tables()
    yield site
    site.close()


@pytest.fixture(params=["sqlite", "postgres"])
def any_site(request):
    return request.getfixturevalue("site" if request.param == "sqlite" else "postgres_site")


@pytest.fixture
def live(site):
    """The site at `live.url`, with its embedded workers taking what is published."""
    from werkzeug.serving import make_server

    from grader.service.worker import embedded_workers

    del site.runtime.broker.publish
    server = make_server("127.0.0.1", 0, site.app, threaded=True)
    site.url = f"http://127.0.0.1:{server.port}"
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
    with embedded_workers(site.runtime):
        yield site
    server.shutdown()
    server.server_close()


class Clock:
    def __init__(self):
        self.now = datetime(2027, 2, 1, 12, tzinfo=UTC)

    def set(self, time):
        self.now = time

    def advance(self, **duration):
        self.now += timedelta(**duration)


@pytest.fixture
def clock(monkeypatch):
    """Stops the service's time at noon on 1 February 2027, until the test moves it."""
    stopped = Clock()
    monkeypatch.setattr("grader.service.clock.now", lambda: stopped.now)
    return stopped
