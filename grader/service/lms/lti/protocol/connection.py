"""Authorised calls to a platform's services."""

import json
import re
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import urljoin

from grader.service.lms.lti.protocol.fields import record, text
from grader.service.lms.lti.protocol.keys import SigningKey
from grader.service.lms.lti.protocol.platform import Registration
from grader.service.lms.lti.protocol.transport import (
    PlatformError,
    Rejected,
    Reply,
    Transport,
    Unavailable,
)

TOKEN_MARGIN_SECONDS = 60
MOST_PAGES = 500

_LINK = re.compile(r"<([^>]*)>([^<]*)")
_IS_NEXT = re.compile(r";\s*rel\s*=\s*(?:\"[^\"]*?)?\bnext\b", re.IGNORECASE)
_TOKEN = re.compile(r"[!-~]+")


@dataclass(frozen=True)
class _AccessToken:
    value: str = field(repr=False)
    usable_until: float


class TokenCache:
    """Access tokens, kept apart for each client and scope."""

    def __init__(self) -> None:
        self.tokens: dict[tuple[str, str, str], _AccessToken] = {}


class Connection:
    def __init__(self, registration: Registration, key: SigningKey, cache: TokenCache) -> None:
        self._registration = registration
        self._key = key
        self._tokens = cache.tokens
        self._transport = Transport(registration.origins)

    def post(self, url: str, scope: str, media_type: str, document: object) -> None:
        reply = self._call(url, scope, {"Content-Type": media_type}, json.dumps(document).encode())
        # A maintenance or login page comes with 200 too.
        if reply.body.lstrip().lower().startswith((b"<!doctype html", b"<html")):
            raise Unavailable("The LMS answered with a web page; it may be under maintenance.")

    def pages(self, url: str, scope: str, media_type: str) -> Iterator[Any]:
        """Each page of a listing. It raises rather than stop early, so no listing is partial."""
        seen: set[str] = set()
        while url:
            if url in seen or len(seen) >= MOST_PAGES:
                raise PlatformError("The LMS's list of pages never ends.")
            seen.add(url)
            reply = self._call(url, scope, {"Accept": media_type}, None)
            yield reply.json()
            url = _next_page(reply)

    def _call(self, url: str, scope: str, headers: dict[str, str], body: bytes | None) -> Reply:
        def call_with(token: _AccessToken) -> Reply:
            authorised = {**headers, "Authorization": f"Bearer {token.value}"}
            return self._transport.request(url, authorised, body)

        slot = (self._registration.token_url, self._registration.client_id, scope)
        cached = self._tokens.get(slot)
        if cached and time.monotonic() < cached.usable_until:
            try:
                return call_with(cached)
            except Rejected as error:
                if error.status != 401:
                    raise
        self._tokens[slot] = token = self._new_token(scope)
        return call_with(token)

    def _new_token(self, scope: str) -> _AccessToken:
        registration = self._registration
        assertion = {
            "iss": registration.client_id,
            "sub": registration.client_id,
            "aud": registration.token_audience or registration.token_url,
        }
        form = {
            "grant_type": "client_credentials",
            "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion": self._key.sign(assertion),
            "scope": scope,
        }
        try:
            reply = self._transport.request(
                registration.token_url, {"Accept": "application/json"}, form
            )
        except Rejected as error:
            if "invalid_scope" in error.explanation:
                raise PlatformError(f"The LMS does not allow this tool {scope}.") from error
            # Nothing is wrong with the score or the roster, so they wait for the repair.
            raise Unavailable(
                f"The LMS gave us no access; it may lack our current public key. {error}"
            ) from error
        granted = record(reply.json())
        value, life = text(granted.get("access_token")), text(granted.get("expires_in"))
        if not _TOKEN.fullmatch(value):
            raise Unavailable("The LMS's answer holds no access token.")
        seconds = float(life) if life.isdecimal() else 300
        return _AccessToken(value, time.monotonic() + seconds - TOKEN_MARGIN_SECONDS)


def _next_page(reply: Reply) -> str:
    for target, parameters in _LINK.findall(reply.headers.get("link", "")):
        if _IS_NEXT.search(parameters):
            return str(urljoin(reply.url, target))
    return ""
