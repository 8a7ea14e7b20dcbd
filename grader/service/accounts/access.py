"""Who is asking. Every view needs a login unless it is marked `@public`."""

import re
from collections.abc import Callable
from typing import TypeVar

from flask import abort, current_app, g, redirect, request, url_for
from flask import session as cookie
from werkzeug.wrappers import Response

from grader.service.accounts import operations
from grader.service.accounts.models import User
from grader.service.web import db

View = TypeVar("View", bound=Callable[..., object])

_LOCAL_PATH = re.compile(r"/(?![/\\])[^\x00-\x20\x7f\\]*")


def public(view: View) -> View:
    view.is_public = True  # type: ignore[attr-defined]
    return view


def require_login() -> None:
    if request.endpoint in (None, "static") or request.blueprint == "assets":
        return
    token = cookie.get("login")
    g.user = operations.user_of_session(db(), token) if token else None
    view = current_app.view_functions[request.endpoint]
    if not g.user and not getattr(view, "is_public", False):
        abort(401)


def send_to_login(_: Exception) -> Response:
    is_page = request.method == "GET" and request.path != "/"
    target = request.script_root + request.full_path.removesuffix("?") if is_page else None
    return redirect(url_for("accounts.login", next=target))


def current_user() -> User:
    user: User = g.user
    return user


def require_administrator() -> User:
    if not current_user().is_admin:
        abort(403, "Only an administrator of this site can do that.")
    return current_user()


def log_in(user: User) -> None:
    """Give this browser a new session, once the view commits."""
    log_out()
    cookie["login"] = operations.start_session(db(), user)
    cookie.permanent = True


def log_out() -> None:
    if token := cookie.get("login"):
        operations.end_session(db(), token)
    cookie.clear()


def local_path(target: str | None) -> str | None:
    """The target of a redirect, if it stays on this site."""
    return target if target and _LOCAL_PATH.fullmatch(target) else None
