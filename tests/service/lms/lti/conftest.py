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
