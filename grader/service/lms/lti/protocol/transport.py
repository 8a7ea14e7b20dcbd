"""HTTP to a platform: only to its own hosts, and bounded in time and in size."""

import json
import socket
import threading
from collections.abc import Collection, Mapping
from contextlib import closing, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from typing import Any
from urllib.parse import urljoin, urlsplit

import requests
from requests.adapters import HTTPAdapter

from grader.service.lms.lti.protocol.addresses import BadAddress, is_loopback, origin_of
from grader.service.lms.lti.protocol.fields import items, record, text

USER_AGENT = "Grader (LTI 1.3 tool)"
TIME_LIMIT_SECONDS = 20.0
SIZE_LIMIT_BYTES = 10_000_000
MOST_REDIRECTS = 3


class PlatformError(Exception):
    """A request came to nothing. The message is fit to show to an instructor."""


class Unavailable(PlatformError):
    """The platform as a whole cannot serve us now; the same request may work later."""

    def __init__(self, message: str, retry_after: float = 0) -> None:
        super().__init__(message)
        self.retry_after = retry_after


class Rejected(PlatformError):
    """The platform answered this request with an error."""

    def __init__(self, status: int, explanation: str) -> None:
        super().__init__(f"The LMS answered {status}: {explanation}".rstrip(" :.") + ".")
        self.status = status
        self.explanation = explanation


@dataclass(frozen=True)
class Reply:
    url: str
    headers: Mapping[str, str]
    body: bytes

    def json(self) -> Any:
        try:
            return json.loads(self.body)
        except (ValueError, RecursionError):
            raise Unavailable("The LMS answered with something other than JSON.") from None


@dataclass(frozen=True)
class Transport:
    origins: Collection[str]
    time_limit: float = TIME_LIMIT_SECONDS
    size_limit: int = SIZE_LIMIT_BYTES

    def request(
        self,
        url: str,
        headers: Mapping[str, str],
        body: bytes | Mapping[str, str] | None = None,
    ) -> Reply:
        """GET, or POST when there is a body. Anything but success raises PlatformError."""
        for _ in range(MOST_REDIRECTS + 1):
            origin = self._allowed_origin(url)
            status, reply = self._exchange(url, headers, body)
            if 200 <= status < 300:
                return reply
            if body is not None or status >= 400 or "location" not in reply.headers:
                raise _failure(status, reply)
            url = urljoin(url, reply.headers["location"])
            if self._allowed_origin(url) != origin:
                headers = {name: headers[name] for name in headers if name != "Authorization"}
        raise Unavailable("The LMS keeps redirecting the request.")

    def _allowed_origin(self, url: str) -> str:
        try:
            origin = origin_of(url)
        except BadAddress as error:
            raise PlatformError(f"The LMS gave an address that we cannot use: {error}") from None
        if origin not in self.origins:
            raise PlatformError(
                f"{origin} is not one of this LMS's registered addresses, so nothing was sent "
                "there. If it belongs to the LMS, an administrator can add it."
            )
        return origin

    def _exchange(
        self, url: str, headers: Mapping[str, str], body: bytes | Mapping[str, str] | None
    ) -> tuple[int, Reply]:
        host = urlsplit(url).netloc
        too_slow = Unavailable(f"{host} did not answer within {self.time_limit:g} seconds.")
        adapter = _DeadlineAdapter(self.time_limit)
        request = requests.Request(
            "GET" if body is None else "POST",
            url,
            headers={"User-Agent": USER_AGENT, **headers},
            data=body,
        )
        # A session would read a redirect's body without limit, and add logins from ~/.netrc.
        # It is used only to find the proxy and the certificates that the environment names.
        with requests.Session() as session:
            settings: Any = session.merge_environment_settings(url, {}, True, None, None)
        if is_loopback(url):
            settings["proxies"] = {}
        try:
            with (
                closing(adapter),
                adapter.send(request.prepare(), timeout=self.time_limit, **settings) as response,
            ):
                content = self._read(response)
        except requests.RequestException as error:
            if adapter.expired or isinstance(error, requests.Timeout):
                raise too_slow from error
            if isinstance(error, requests.exceptions.SSLError):
                raise Unavailable(f"{host} has no certificate that we trust.") from error
            raise Unavailable(f"{host} could not be reached.") from error
        if adapter.expired:
            raise too_slow
        return response.status_code, Reply(url, response.headers, content)

    def _read(self, response: requests.Response) -> bytes:
        content = bytearray()
        for chunk in response.iter_content(65536):
            content += chunk
            if len(content) > self.size_limit:
                raise PlatformError(f"The LMS's answer is larger than {self.size_limit:,} bytes.")
        return bytes(content)


class _DeadlineAdapter(HTTPAdapter):
    """Cuts its connections at a deadline. A socket time-out alone restarts with every byte."""

    def __init__(self, seconds: float) -> None:
        super().__init__()
        self.expired = False
        self._sockets: list[socket.socket] = []
        self._timer = threading.Timer(seconds, self._cut)
        self._timer.daemon = True
        self._timer.start()

    def get_connection_with_tls_context(self, *args: Any, **kwargs: Any) -> Any:
        pool: Any = super().get_connection_with_tls_context(*args, **kwargs)
        adapter = self

        class Watched(pool.ConnectionCls):
            def connect(self) -> None:
                super().connect()
                adapter._sockets.append(self.sock)
                if adapter.expired:
                    adapter._cut()

        pool.ConnectionCls = Watched
        return pool

    def close(self) -> None:
        self._timer.cancel()
        super().close()

    def _cut(self) -> None:
        self.expired = True
        for connection in self._sockets:
            with suppress(OSError, TypeError):
                socket.socket.shutdown(connection, socket.SHUT_RDWR)


def _failure(status: int, reply: Reply) -> PlatformError:
    # Canvas throttles with a 403 that only its text tells from a real refusal.
    if status == 429 or (status == 403 and b"rate limit" in reply.body.lower()):
        return Unavailable("The LMS asked us to slow down.", _retry_after(reply))
    if status in (408, 502, 503, 504) or status > 511 or status < 400:
        return Unavailable(f"The LMS is not available (it answered {status}).", _retry_after(reply))
    return Rejected(status, _explanation(reply)[:300])


def _retry_after(reply: Reply) -> float:
    value = reply.headers.get("retry-after", "").strip()
    try:
        if value.isdecimal():
            return float(value)
        return max(0, (parsedate_to_datetime(value) - datetime.now(UTC)).total_seconds())
    except (ValueError, TypeError):
        return 0


def _explanation(reply: Reply) -> str:
    """The platform's own words for an error, wherever its kind puts them."""
    try:
        document = record(reply.json())
    except Unavailable:
        words = text(reply.body.decode(errors="replace"))
        return "" if words.startswith("<") else " ".join(words.split())
    first = next(iter(items(document.get("errors"))), document.get("errors"))
    found = [record(first).get("message"), first]
    found += [document.get(key) for key in ("error_description", "reason", "message", "error")]
    return next(filter(None, map(text, found)), "")
