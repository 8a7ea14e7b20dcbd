"""The OpenID Connect handshake by which a platform sends a person to us."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import jwt

from grader.service.lms.lti.protocol import names
from grader.service.lms.lti.protocol.addresses import BadAddress, extend, origin_of
from grader.service.lms.lti.protocol.deep_linking import LinkRequest
from grader.service.lms.lti.protocol.fields import items, record, text
from grader.service.lms.lti.protocol.key_sets import KeySets
from grader.service.lms.lti.protocol.keys import ALGORITHM
from grader.service.lms.lti.protocol.people import Person, person_in_launch
from grader.service.lms.lti.protocol.platform import Registration
from grader.service.lms.lti.protocol.transport import PlatformError

CLOCK_LEEWAY_SECONDS = 120
LONGEST_IDENTIFIER = 255


class LaunchRefused(Exception):
    """The message says why, in words fit for the person who was turned away."""


@dataclass(frozen=True)
class Launch:
    person: Person
    deployment: str
    product: str
    context_id: str
    context_title: str
    context_label: str
    assignment_key: str
    line_item_url: str
    line_items_url: str
    roster_url: str
    # Set when an instructor is choosing what to add to the LMS, rather than following a link.
    link_request: LinkRequest | None


def authorization_url(
    registration: Registration, login: Mapping[str, str], launch_url: str, state: str, nonce: str
) -> str:
    """Where to send the browser so that the platform posts a signed launch to `launch_url`."""
    if not login.get("login_hint"):
        raise LaunchRefused("The LMS did not say who is logging in.")
    hints = {name: login[name] for name in ("login_hint", "lti_message_hint") if name in login}
    return extend(
        registration.authorization_url,
        scope="openid",
        response_type="id_token",
        response_mode="form_post",
        prompt="none",
        client_id=registration.client_id,
        redirect_uri=launch_url,
        state=state,
        nonce=nonce,
        **hints,
    )


def read_launch(token: str, registration: Registration, nonce: str, key_sets: KeySets) -> Launch:
    """Check a launch against the login that asked for it. The caller uses each nonce once."""
    claims = _verified_claims(token, registration, key_sets)
    audience = claims["aud"]
    sole_audience = audience if isinstance(audience, str) else " ".join(audience)
    if claims.get("azp", sole_audience) != registration.client_id:
        raise LaunchRefused("The launch was meant for another tool.")
    if not secrets.compare_digest(text(claims.get("nonce")).encode(), nonce.encode()):
        raise LaunchRefused("The launch does not belong to this login, or was used before.")
    deployment = text(claims.get(names.DEPLOYMENT))
    if deployment not in registration.deployments:
        raise UnknownDeployment(deployment)
    if claims.get(names.VERSION) != names.LTI_VERSION:
        raise LaunchRefused("The launch is not an LTI 1.3 message.")

    person = person_in_launch(claims)
    context = record(claims.get(names.CONTEXT))
    if not 0 < len(person.subject) <= LONGEST_IDENTIFIER:
        raise LaunchRefused("The LMS did not say who you are. Log in to it first.")
    if not 0 < len(text(context.get("id"))) <= LONGEST_IDENTIFIER:
        raise LaunchRefused("The link is not inside a course of the LMS.")
    grades = record(claims.get(names.GRADE_SERVICE))
    return Launch(
        person=person,
        deployment=deployment,
        product=text(record(claims.get(names.PRODUCT)).get("product_family_code")).lower(),
        context_id=text(context.get("id")),
        context_title=text(context.get("title")),
        context_label=text(context.get("label")),
        assignment_key=text(record(claims.get(names.CUSTOM)).get(names.ASSIGNMENT_PARAMETER)),
        line_item_url=text(grades.get("lineitem")),
        line_items_url=text(grades.get("lineitems")),
        roster_url=text(record(claims.get(names.ROSTER_SERVICE)).get("context_memberships_url")),
        link_request=_link_request(claims, registration),
    )


class UnknownDeployment(LaunchRefused):
    """The platform's signature is good, but no administrator has accepted this deployment."""

    def __init__(self, deployment: str) -> None:
        self.deployment = deployment[:LONGEST_IDENTIFIER]
        super().__init__(
            f"The launch comes from deployment “{self.deployment}”, which is not registered "
            "here. An administrator of this site can add it."
        )


def _verified_claims(token: str, registration: Registration, key_sets: KeySets) -> dict[str, Any]:
    try:
        header = jwt.get_unverified_header(token)
    except jwt.PyJWTError:
        raise LaunchRefused("The launch holds no readable token.") from None
    if header.get("alg") != ALGORITHM:
        raise LaunchRefused(f"The launch is not signed with {ALGORITHM}.")
    try:
        keys = key_sets.find(registration, text(header.get("kid")))
    except PlatformError as error:
        raise LaunchRefused(f"We could not fetch the LMS's public keys. {error}") from error
    for key in keys:
        try:
            return jwt.decode(
                token,
                key,
                algorithms=[ALGORITHM],
                audience=registration.client_id,
                issuer=[registration.issuer],
                leeway=CLOCK_LEEWAY_SECONDS,
                options={"require": ["exp", "iat"], "verify_sub": False},
            )
        except jwt.InvalidSignatureError:
            continue
        except jwt.ExpiredSignatureError:
            raise LaunchRefused("The launch has expired.") from None
        except jwt.ImmatureSignatureError:
            raise LaunchRefused("The launch is dated in the future: a clock is wrong.") from None
        except jwt.InvalidAudienceError:
            raise LaunchRefused("The launch was meant for another tool.") from None
        except jwt.InvalidIssuerError:
            raise LaunchRefused("The launch comes from another LMS than the login did.") from None
        except (jwt.PyJWTError, TypeError, OverflowError) as error:
            raise LaunchRefused(f"The launch is malformed: {error}.") from None
    raise LaunchRefused("The launch was not signed by this LMS.")


def _link_request(claims: Mapping[str, Any], registration: Registration) -> LinkRequest | None:
    kind = claims.get(names.MESSAGE_TYPE)
    if kind == "LtiResourceLinkRequest":
        if not text(record(claims.get(names.RESOURCE_LINK)).get("id")):
            raise LaunchRefused("The launch does not say which link was followed.")
        return None
    if kind != "LtiDeepLinkingRequest":
        raise LaunchRefused(f"We do not handle launches of the kind “{text(kind)[:80]}”.")
    settings = record(claims.get(names.DEEP_LINKING_SETTINGS))
    if "ltiResourceLink" not in items(settings.get("accept_types")):
        raise LaunchRefused("The LMS takes no link to an assignment in this place.")
    return_url = text(settings.get("deep_link_return_url"))
    try:
        origin = origin_of(return_url)
    except BadAddress as error:
        raise LaunchRefused(f"The LMS gave no usable address to return to: {error}") from None
    if origin not in registration.origins:
        raise LaunchRefused(
            f"The launch returns to {origin}, which is not one of this LMS's registered "
            "addresses. An administrator of this site can add it."
        )
    several = settings.get("accept_multiple") in (True, "true")
    return LinkRequest(return_url, several, settings.get("data"))
