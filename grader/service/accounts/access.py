"""Who is asking. Every view needs a login unless it is marked `@public`."""

import re
from collections.abc import Callable
from typing import TypeVar

from flask import abort, current_app, g, redirect, request, url_for
from flask import session as cookie
from werkzeug.wrappers import Response

from grader.service import clock
from grader.service.accounts import operations
from grader.service.accounts.models import User
from grader.service.accounts.throttle import Limit
from grader.service.web import db, runtime

View = TypeVar("View", bound=Callable[..., object])

_SECONDS_FOR_THE_CODE = 600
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
    cookie["known_to"] = [_mark(login) for login in (user.email, user.username) if login]
    cookie.permanent = True
    operations.record_event("logged in", user)


def finish_login(user: User, onward: str) -> Response:
    """After a right password: log in, or first ask for the code if the account has one."""
    if not user.code_secret:
        log_in(user)
        return redirect(onward)
    log_out()
    deadline = clock.now().timestamp() + _SECONDS_FOR_THE_CODE
    cookie["awaits_code"] = [user.id, _mark(user.password_hash or ""), deadline]
    return redirect(url_for("accounts.enter_code", next=onward))


def user_awaiting_code() -> User | None:
    user_id, password_mark, deadline = cookie.get("awaits_code", (0, "", 0))
    user = db().get(User, user_id) if clock.now().timestamp() < deadline else None
    return user if user and _mark(user.password_hash or "") == password_mark else None


def log_out() -> None:
    if token := cookie.get("login"):
        operations.end_session(db(), token)
    known_to = cookie.get("known_to")
    cookie.clear()
    if known_to:
        cookie["known_to"], cookie.permanent = known_to, True


def is_known_browser(login: str) -> bool:
    return _mark(operations.normal_login(login) or "") in cookie.get("known_to", ())


def _mark(text: str) -> str:
    """The cookie can be read by its holder, who may be the next user of a shared computer."""
    return operations.hash_token(f"{current_app.secret_key!s} {text}")[:16]


def limit_address(limit: Limit, *, counts: bool = True) -> None:
    """Only for what a whole campus behind one address does far less often than the limit."""
    address = request.remote_addr or ""
    if not limit.take(db(), address) if counts else limit.is_used_up(db(), address):
        abort(429, "There have been too many tries from your network. Try again later.")


def public_address(path: str) -> str:
    """For a link that is shown to be passed on. Mail never trusts the request's host."""
    return (runtime().settings.public_url or request.url_root.rstrip("/")) + path


def local_path(target: str | None) -> str | None:
    """The target of a redirect, if it stays on this site."""
    return target if target and _LOCAL_PATH.fullmatch(target) else None
