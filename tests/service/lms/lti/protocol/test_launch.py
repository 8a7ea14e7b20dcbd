import base64
import hmac
import time

import jwt
import pytest
from cryptography.hazmat.primitives import serialization

from grader.service.lms.lti.protocol.key_sets import KeySets
from grader.service.lms.lti.protocol.launch import LaunchRefused, read_launch
from grader.service.lms.lti.protocol.people import Person, course_role
from tests.service.lms.lti.platforms.fake import LTI, MEMBERSHIP, SPEC, Member, rsa_key

ADA = Member("u1", "Ada Osei", "ada@example.edu", "aosei", "00123")


def claims_of(platform, changes=None, member=ADA, **kind):
    claims = {**platform.claims(member, **kind), "nonce": "n", **(changes or {})}
    return {name: value for name, value in claims.items() if value is not None}


def read(platform, token, key_sets=None):
    return read_launch(token, platform.registration, "n", key_sets or KeySets())


def test_a_good_launch_gives_the_person_the_course_and_the_services(platform):
    column = platform.add_column("homework")
    launch = read(platform, platform.sign(claims_of(platform, column=column)))
    assert launch.person == Person("u1", "student", "Ada Osei", "ada@example.edu", "aosei", "00123")
    assert (launch.context_id, launch.assignment_key) == ("context-1", "homework")
    assert launch.line_item_url == platform.service_url("/columns/1")
    assert launch.roster_url == platform.service_url("/members")
    assert (launch.product, launch.link_request) == (platform.product, None)


def test_an_anonymous_launch_has_only_a_subject(canvas):
    launch = read(canvas, canvas.sign(claims_of(canvas, member=Member("u2"))))
    assert launch.person == Person("u2", "student")


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"exp": 1_600_000_000}, "expired"),
        ({"iat": 9_000_000_000}, "future"),
        ({"exp": None}, "malformed"),
        ({"exp": []}, "malformed"),
        ({"aud": "other"}, "another tool"),
        ({"aud": ["client-1", "other"]}, "another tool"),
        ({"aud": ["client-1", "other"], "azp": "other"}, "another tool"),
        ({"iss": "http://127.0.0.1"}, "another LMS"),
        ({"nonce": "other"}, "used before"),
        ({"nonce": None}, "used before"),
        ({LTI + "deployment_id": "other"}, "deployment “other”"),
        ({LTI + "version": "1.1"}, "not an LTI 1.3"),
        ({LTI + "message_type": "LtiStartProctoring"}, "LtiStartProctoring"),
        ({LTI + "resource_link": "text"}, "which link"),
        ({LTI + "context": None}, "not inside a course"),
        ({"sub": None}, "who you are"),
        ({"sub": "x" * 256}, "who you are"),
    ],
)
def test_a_launch_with_a_bad_claim_is_refused_with_the_reason(moodle, changes, reason):
    with pytest.raises(LaunchRefused, match=reason):
        read(moodle, moodle.sign(claims_of(moodle, changes)))


@pytest.mark.parametrize("skew", [-100, 100])
def test_clocks_may_differ_by_more_than_moodles_token_lives(moodle, skew):
    issued = int(time.time()) + skew
    token = moodle.sign(claims_of(moodle, {"iat": issued, "exp": issued + 60, "aud": ["client-1"]}))
    assert read(moodle, token).person.subject == "u1"


def signed_with_the_public_key_as_a_secret(claims):
    public = rsa_key("platform").public_key()
    pem = public.public_bytes(
        serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo
    )
    body = jwt.encode(claims, "x" * 32, "HS256", {"kid": "platform"}).rpartition(".")[0]
    signature = base64.urlsafe_b64encode(hmac.digest(pem, body.encode(), "sha256"))
    return f"{body}.{signature.decode().rstrip('=')}"


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda c: jwt.encode(c, None, "none"), "not signed with RS256"),
        (signed_with_the_public_key_as_a_secret, "not signed with RS256"),
        (lambda c: jwt.encode(c, rsa_key("platform"), "RS512"), "not signed with RS256"),
        (lambda c: jwt.encode(c, rsa_key("other"), "RS256", {"kid": "platform"}), "not signed by"),
        (lambda c: jwt.encode(c, rsa_key("other"), "RS256"), "not signed by"),
        (lambda c: jwt.encode(c, rsa_key("platform"), "RS256").rpartition(".")[0] + ".", "by"),
        (lambda c: "", "no readable token"),
        (lambda c: "a.b.ç", "no readable token"),
    ],
)
def test_a_launch_that_the_platform_did_not_sign_is_refused(moodle, make, reason):
    with pytest.raises(LaunchRefused, match=reason):
        read(moodle, make(claims_of(moodle)))


def test_deep_linking_returns_only_to_a_registered_address(moodle):
    claims = claims_of(moodle, choosing=True)
    settings = claims[SPEC + "lti-dl/claim/deep_linking_settings"]
    settings["deep_link_return_url"] = "https://elsewhere.example/links"
    with pytest.raises(LaunchRefused, match=r"elsewhere\.example"):
        read(moodle, moodle.sign(claims))


def test_keys_are_fetched_again_for_a_new_key_but_not_for_every_unknown_one(moodle):
    now = [0]
    key_sets = KeySets(lambda: now[0])
    for _ in range(2):
        read(moodle, moodle.sign(claims_of(moodle)), key_sets)
    moodle.key_name = "other"
    with pytest.raises(LaunchRefused):
        read(moodle, moodle.sign(claims_of(moodle)), key_sets)
    assert moodle.count("/keys") == 1
    now[0] = 11
    assert read(moodle, moodle.sign(claims_of(moodle)), key_sets).person.subject == "u1"


def test_known_keys_outlast_an_outage_of_the_key_set_for_a_day(moodle):
    now = [0]
    key_sets = KeySets(lambda: now[0])
    token = moodle.sign(claims_of(moodle))
    read(moodle, token, key_sets)
    moodle.interfere = lambda: ("", 503)
    now[0] = 7200
    assert read(moodle, token, key_sets).person.subject == "u1"
    now[0] = 90_000
    with pytest.raises(LaunchRefused, match="could not fetch"):
        read(moodle, token, key_sets)


@pytest.mark.parametrize(
    ("roles", "expected"),
    [
        (["Learner"], "student"),
        (["Instructor"], "instructor"),
        (["urn:lti:role:ims/lis/Instructor"], "instructor"),
        ([f"{MEMBERSHIP}/Instructor#PrimaryInstructor"], "instructor"),
        ([f"{MEMBERSHIP}#Instructor", f"{MEMBERSHIP}/Instructor#TeachingAssistant"], "assistant"),
        ([f"{MEMBERSHIP}#Learner", f"{MEMBERSHIP}/Learner#Instructor"], "student"),
        (["http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"], None),
        (["http://purl.imsglobal.org/vocab/lis/v2/system/person#Administrator"], None),
        ([f"{MEMBERSHIP}#Mentor", 7, None], None),
        ("Instructor", None),
    ],
)
def test_only_a_role_in_the_course_counts(roles, expected):
    assert course_role(roles) == expected
