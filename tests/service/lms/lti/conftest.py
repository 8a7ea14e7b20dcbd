import pytest

from tests.service.lms.lti.platforms.canvas import FakeCanvas
from tests.service.lms.lti.platforms.moodle import FakeMoodle
from tests.service.lms.lti.platforms.serving import serving


def _running(platform):
    with serving(platform.app) as platform.url:
        yield platform


@pytest.fixture
def canvas():
    yield from _running(FakeCanvas())


@pytest.fixture
def moodle():
    yield from _running(FakeMoodle())


@pytest.fixture(params=["canvas", "moodle"])
def platform(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def connected(site, moodle):
    from tests.service.lms.lti.connected import Connected

    return Connected(site, moodle)


@pytest.fixture(scope="session")
def _first_app():
    return []


@pytest.fixture
def site(site, _first_app):
    """With one application for all these tests: compiling its routes was most of their time."""
    if not _first_app:
        _first_app.append(site.app)
    site.app = _first_app[0]
    site.app.extensions["grader"] = site.runtime
    return site
