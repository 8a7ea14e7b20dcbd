"""Deep Linking: answering a platform with the assignments that an instructor chose."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction

from grader.service.lms.lti.protocol import names
from grader.service.lms.lti.protocol.keys import SigningKey
from grader.service.lms.lti.protocol.platform import Registration


@dataclass(frozen=True)
class LinkRequest:
    return_url: str
    accepts_several: bool
    # The platform's own value, which it must get back unchanged.
    data: object = None


@dataclass(frozen=True)
class Link:
    key: str
    title: str
    points: Fraction
    due_at: datetime | None = None


def sign_links(
    links: Sequence[Link],
    request: LinkRequest,
    registration: Registration,
    deployment: str,
    launch_url: str,
    key: SigningKey,
) -> str:
    """The token that the browser posts to `request.return_url` as the field `JWT`."""
    claims: dict[str, object] = {
        "iss": registration.client_id,
        "aud": registration.issuer,
        "nonce": secrets.token_urlsafe(16),
        names.MESSAGE_TYPE: "LtiDeepLinkingResponse",
        names.VERSION: names.LTI_VERSION,
        names.DEPLOYMENT: deployment,
        names.CONTENT_ITEMS: [_content_item(link, launch_url) for link in links],
    }
    if request.data is not None:
        claims[names.DEEP_LINKING_DATA] = request.data
    return key.sign(claims)


def _content_item(link: Link, launch_url: str) -> dict[str, object]:
    item: dict[str, object] = {
        "type": "ltiResourceLink",
        "title": link.title,
        "url": launch_url,
        "custom": {names.ASSIGNMENT_PARAMETER: link.key},
    }
    if link.points > 0:
        item["lineItem"] = {
            "label": link.title,
            "scoreMaximum": float(link.points),
            "resourceId": link.key,
        }
    # The LMS shows this date but must not lock the link at it: late work and extensions are ours.
    if link.due_at is not None:
        item["submission"] = {"endDateTime": link.due_at.isoformat(timespec="seconds")}
    return item
