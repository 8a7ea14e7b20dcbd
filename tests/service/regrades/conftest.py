import pytest


@pytest.fixture(autouse=True)
def _never_rest(monkeypatch):
    """A test's own submissions would pass for a rush."""
    monkeypatch.setattr("grader.service.pacing._LONGEST_REST_SECONDS", 0)
