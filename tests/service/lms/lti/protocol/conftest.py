import pytest

from grader.service.lms.lti.protocol.connection import Connection, TokenCache
from grader.service.lms.lti.protocol.keys import SigningKey


@pytest.fixture(scope="session")
def key():
    return SigningKey.generate()


def _trusting(platform, key):
    platform.tool_keys = lambda: {"keys": [key.public_jwk]}
    platform.connection = Connection(platform.registration, key, TokenCache())
    return platform


@pytest.fixture
def canvas(canvas, key):
    return _trusting(canvas, key)


@pytest.fixture
def moodle(moodle, key):
    return _trusting(moodle, key)
