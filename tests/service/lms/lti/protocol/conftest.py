import pytest

from grader.service.lms.lti.protocol.connection import Connection, TokenCache
from grader.service.lms.lti.protocol.keys import SigningKey
from tests.service.lms.lti.platforms.canvas import FakeCanvas
from tests.service.lms.lti.platforms.moodle import FakeMoodle
from tests.service.lms.lti.platforms.serving import serving


@pytest.fixture(scope="session")
def key():
    return SigningKey.generate()


def running(platform, key):
    with serving(platform.app) as platform.url:
        platform.tool_keys = lambda: {"keys": [key.public_jwk]}
        platform.connection = Connection(platform.registration, key, TokenCache())
        yield platform


@pytest.fixture
def canvas(key):
    yield from running(FakeCanvas(), key)


@pytest.fixture
def moodle(key):
    yield from running(FakeMoodle(), key)


@pytest.fixture(params=["canvas", "moodle"])
def platform(request):
    return request.getfixturevalue(request.param)
