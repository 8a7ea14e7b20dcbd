"""Living inside an LMS's frame: who may frame us, and cookies that work there.

The site's cookie is SameSite=Lax, which a frame on another site never gets. A browser that is
known to be in such a frame gets a partitioned cookie instead, which exists only under that LMS
and which browsers allow even where they block third-party cookies.
"""

import enum
from collections.abc import Iterable

from flask import Flask, Response, g, request
from flask.sessions import SecureCookieSessionInterface
from sqlalchemy.exc import OperationalError
from werkzeug.wrappers import Response as BaseResponse

from grader.service import guards
from grader.service.lms.lti.logins import LOGIN_LIFETIME
from grader.service.lms.lti.platforms import platform_addresses
from grader.service.web import db, runtime

_CAME_FROM_LMS = "grader-lms"
_IN_FOREIGN_FRAME = "grader-lms-frame"
_REMEMBERED_SECONDS = 180 * 24 * 3600


class Cookies(enum.Enum):
    """Which of our cookies reach the place where a launch has arrived."""

    ORDINARY = enum.auto()
    PARTITIONED = enum.auto()
    NONE = enum.auto()


def install(app: Flask) -> None:
    app.session_interface = _FrameAwareSessions()
    app.after_request(_allow_registered_frames)


def set_probes(response: BaseResponse, state: str) -> None:
    """These tie a launch to the browser that began it, and show which cookies work there."""
    seconds = int(LOGIN_LIFETIME.total_seconds())
    _set(response, f"lti-{state}", seconds, partitioned=False)
    _set(response, f"lti-frame-{state}", seconds, partitioned=True)


def read_probes(state: str) -> Cookies:
    if f"lti-{state}" in request.cookies:
        return Cookies.ORDINARY
    if f"lti-frame-{state}" not in request.cookies:
        return Cookies.NONE
    return Cookies.ORDINARY if is_own_window() else Cookies.PARTITIONED


def clear_probes(response: BaseResponse, state: str) -> None:
    for name, partitioned in ((f"lti-{state}", False), (f"lti-frame-{state}", True)):
        if name in request.cookies:
            _set(response, name, 0, partitioned=partitioned)


def remember(cookies: Cookies) -> None:
    """Have this browser's later pages, and its login, work where the launch arrived."""
    g.lms_cookies = cookies


def is_own_window() -> bool:
    return request.headers.get("Sec-Fetch-Dest") == "document"


def allow_frames_of(addresses: Iterable[str]) -> None:
    g.lms_frames = list(addresses)


def _is_in_foreign_frame() -> bool:
    if "lms_cookies" in g:
        return g.lms_cookies is Cookies.PARTITIONED
    return _IN_FOREIGN_FRAME in request.cookies and _CAME_FROM_LMS not in request.cookies


def _allow_registered_frames(response: Response) -> Response:
    if (cookies := g.get("lms_cookies", Cookies.NONE)) is not Cookies.NONE:
        is_partitioned = cookies is Cookies.PARTITIONED
        name = _IN_FOREIGN_FRAME if is_partitioned else _CAME_FROM_LMS
        _set(response, name, _REMEMBERED_SECONDS, partitioned=is_partitioned)
    if response.mimetype != "text/html" or is_own_window():
        return response
    came_from_lms = _CAME_FROM_LMS in request.cookies or _IN_FOREIGN_FRAME in request.cookies
    if "lms_frames" in g:
        guards.allow("frame-ancestors", g.lms_frames)
    elif came_from_lms or request.blueprint == "lti_launch":
        try:
            db().rollback()
            guards.allow("frame-ancestors", platform_addresses(db()))
        except OperationalError:
            return response  # the page that says so must still be served
    return response


def _set(response: BaseResponse, name: str, seconds: int, *, partitioned: bool) -> None:
    response.set_cookie(
        name,
        "1",
        max_age=seconds,
        httponly=True,
        secure=partitioned or runtime().settings.is_https,
        samesite="None" if partitioned else "Lax",
        partitioned=partitioned,
    )


class _FrameAwareSessions(SecureCookieSessionInterface):
    def get_cookie_samesite(self, app: Flask) -> str | None:
        return "None" if _is_in_foreign_frame() else super().get_cookie_samesite(app)

    def get_cookie_secure(self, app: Flask) -> bool:
        return _is_in_foreign_frame() or super().get_cookie_secure(app)

    def get_cookie_partitioned(self, app: Flask) -> bool:
        return _is_in_foreign_frame()
