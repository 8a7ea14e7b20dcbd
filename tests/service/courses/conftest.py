import pytest

from tests.support.people import Classroom


@pytest.fixture
def room(site):
    return Classroom(site)
