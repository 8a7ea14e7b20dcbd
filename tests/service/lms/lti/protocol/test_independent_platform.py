from datetime import UTC, datetime
from fractions import Fraction
from urllib.parse import parse_qsl, urlsplit

import pytest
from jwcrypto.jwk import JWK

from grader.service.lms.lti.protocol.connection import Connection, TokenCache
from grader.service.lms.lti.protocol.deep_linking import Link, sign_links
from grader.service.lms.lti.protocol.grades import Score, send_score
from grader.service.lms.lti.protocol.key_sets import KeySets
from grader.service.lms.lti.protocol.launch import authorization_url, read_launch
from grader.service.lms.lti.protocol.roster import fetch_members
from tests.service.lms.lti.platforms.independent import IndependentPlatform
from tests.service.lms.lti.platforms.serving import serving

LAUNCH_URL = "https://grader.example/lti/launch"


@pytest.fixture
def theirs(key):
    platform = IndependentPlatform()
    with serving(platform.app) as url:
        platform.configure(url, "https://grader.example", {"keys": [key.public_jwk]})
        yield platform


def query_of(url):
    return dict(parse_qsl(urlsplit(url).query))


def launch_from(theirs, role, **message):
    login = query_of(theirs.login_url("u1"))
    url = authorization_url(theirs.registration, login, LAUNCH_URL, "state", "nonce")
    posted = theirs.answer_login(query_of(url), "u1", role, "Ada Osei", **message)
    assert (posted["launch_url"], posted["state"]) == (LAUNCH_URL, "state")
    return read_launch(posted["id_token"], theirs.registration, "nonce", KeySets())


def test_it_takes_a_score_and_gives_a_roster_at_the_addresses_in_its_launch(theirs, key):
    launch = launch_from(theirs, "Learner")
    assert (launch.person.name, launch.person.role) == ("Ada Osei", "student")
    connection = Connection(theirs.registration, key, TokenCache())
    score = Score("u1", Fraction(3), Fraction(4))
    send_score(connection, launch.line_item_url, score, datetime.now(UTC), launch.product)
    assert [(s["userId"], s["scoreGiven"], s["scoreMaximum"]) for s in theirs.scores] == [
        ("u1", 3, 4)
    ]
    theirs.members += [{"user_id": subject, "roles": ["Learner"]} for subject in "abc"]
    assert [p.subject for p in fetch_members(connection, launch.roster_url)] == ["a", "b", "c"]


def test_it_accepts_our_deep_linking_response(theirs, key):
    launch = launch_from(theirs, "Instructor", choosing=True)
    links = [Link("k1", "Homework 1", Fraction(25, 2)), Link("k2", "Practice", Fraction(0))]
    token = sign_links(
        links, launch.link_request, theirs.registration, launch.deployment, LAUNCH_URL, key
    )
    graded, ungraded = theirs.configuration.validate_deeplinking_resp({"JWT": token})
    assert graded["lineItem"] == {"label": "Homework 1", "scoreMaximum": 12.5, "resourceId": "k1"}
    assert "lineItem" not in ungraded


def test_a_key_is_named_by_its_standard_thumbprint_and_published_without_secrets(key):
    assert key.key_id == JWK.from_pem(key.public_pem.encode()).thumbprint()
    assert set(key.public_jwk) == {"kty", "n", "e", "kid", "alg", "use"}
