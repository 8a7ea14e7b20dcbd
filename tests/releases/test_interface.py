import pytest

from tests.releases.interface import breaks, offered, recorded


def test_all_that_a_release_offered_is_still_offered(site):
    assert breaks(recorded("0.1.0"), offered(site.app)) == []


@pytest.mark.parametrize(
    ("now", "is_broken"),
    [
        ("0:path! 1:seed 2:more strict", False),
        ("0:path 1:seed", False),
        ("0:path!", True),
        ("0:path! 1:seed!", True),
        ("0:path! 1:seed strict!", True),
        ("0:path! 1:more 2:seed", True),
        ("0:path! seed", True),
        (None, True),
    ],
)
def test_only_what_is_optional_may_be_added(now, is_broken):
    new = {"load": now.split()} if now else {}
    assert bool(breaks({"load": ["0:path!", "1:seed"]}, new)) == is_broken
