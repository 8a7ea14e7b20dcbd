"""Dynamic registration: a platform and this tool exchange their settings themselves."""

import json
from dataclasses import dataclass, replace
from urllib.parse import urlsplit

from grader.service.lms.lti.protocol import names
from grader.service.lms.lti.protocol.addresses import BadAddress, is_loopback, origin_of
from grader.service.lms.lti.protocol.fields import items, record, text
from grader.service.lms.lti.protocol.platform import Registration
from grader.service.lms.lti.protocol.transport import PlatformError, Transport

# Hosted Canvas and Blackboard register every institution at a central address, under one issuer.
_CENTRAL_ORIGINS = {
    "https://canvas.instructure.com",
    "https://canvas.beta.instructure.com",
    "https://canvas.test.instructure.com",
    "https://sso.canvaslms.com",
    "https://sso.beta.canvaslms.com",
    "https://sso.test.canvaslms.com",
    "https://blackboard.com",
    "https://developer.blackboard.com",
}
_CANVAS_PLACEMENTS = [
    "https://canvas.instructure.com/lti/assignment_selection",
    "https://canvas.instructure.com/lti/link_selection",
]


@dataclass(frozen=True)
class ToolUrls:
    login: str
    launch: str
    key_set: str


def register(address: str, configuration_url: str, token: str, tool: ToolUrls) -> Registration:
    """Register with the platform at `address`, which an administrator named beforehand."""
    trusted = {origin_of(address)} | (set() if is_loopback(address) else _CENTRAL_ORIGINS)
    transport = Transport(trusted, size_limit=1_000_000)
    headers = {"Accept": "application/json"}
    if token:
        headers["Authorization"] = f"Bearer {token}"
    offer = record(transport.request(configuration_url, headers).json())

    def offered(name: str) -> str:
        if not (url := text(offer.get(name))):
            raise PlatformError(f"The LMS's configuration lacks “{name}”.")
        try:
            origin_of(url)
        except BadAddress as error:
            raise PlatformError(f"The LMS's “{name}” cannot be used: {error}") from None
        if is_loopback(url) and not is_loopback(address):
            raise PlatformError(f"The LMS's “{name}” points at this site's own machine.")
        return url

    unregistered = Registration(
        issuer=offered("issuer"),
        client_id="",
        deployments=(),
        authorization_url=offered("authorization_endpoint"),
        token_url=offered("token_endpoint"),
        key_set_url=offered("jwks_uri"),
        addresses=(origin_of(address),),
    )
    if origin_of(unregistered.issuer) not in trusted | _CENTRAL_ORIGINS:
        raise PlatformError(f"The LMS at {address} claims to be {unregistered.issuer}.")
    product = text(record(offer.get(names.PLATFORM_CONFIGURATION)).get("product_family_code"))
    supported = items(offer.get("scopes_supported")) or names.SCOPES
    description = _describe_tool(tool, product, [s for s in names.SCOPES if s in supported])
    reply = transport.request(
        offered("registration_endpoint"),
        {**headers, "Content-Type": "application/json"},
        json.dumps(description).encode(),
    )
    granted = record(reply.json())
    if not (client_id := text(granted.get("client_id"))):
        raise PlatformError("The LMS gave us no client id.")
    deployment = text(
        record(granted.get(names.TOOL_CONFIGURATION)).get("deployment_id")
        or granted.get("deployment_id")
    )
    # Canvas gives a bare host name here, which is not an audience.
    audience = text(offer.get("authorization_server"))
    return replace(
        unregistered,
        client_id=client_id,
        deployments=(deployment,) if deployment else (),
        token_audience=audience if "://" in audience else "",
    )


def _describe_tool(tool: ToolUrls, product: str, scopes: list[str]) -> dict[str, object]:
    choosing: dict[str, object] = {
        "type": "LtiDeepLinkingRequest",
        "target_link_uri": tool.launch,
        "label": "Grader",
    }
    configuration: dict[str, object] = {
        "domain": urlsplit(tool.launch).netloc,
        "target_link_uri": tool.launch,
        "description": "Randomised, automatically graded homework for engineering statics",
        "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
        "custom_parameters": {names.LOGIN_PARAMETER: "$User.username"},
        "messages": [choosing],
    }
    if product == "canvas":
        choosing["placements"] = _CANVAS_PLACEMENTS
        configuration[names.CANVAS_PRIVACY] = "public"
    return {
        "application_type": "web",
        "client_name": "Grader",
        "grant_types": ["client_credentials", "implicit"],
        "response_types": ["id_token"],
        "initiate_login_uri": tool.login,
        "redirect_uris": [tool.launch],
        "jwks_uri": tool.key_set,
        "token_endpoint_auth_method": "private_key_jwt",
        "scope": " ".join(scopes),
        names.TOOL_CONFIGURATION: configuration,
    }
