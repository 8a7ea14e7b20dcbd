"""Who is asking. Every view needs a login unless it is marked `@public`."""

import re
from collections.abc import Callable
from datetime import timedelta
from typing import Any, TypeVar

from flask import abort, current_app, flash, g, redirect, request, url_for
from flask import session as cookie
from werkzeug.wrappers import Response

from grader.service import clock
from grader.service.accounts import floods, operations, sessions
from grader.service.accounts.models import LoginSession, User
from grader.service.accounts.throttle import Limit
from grader.service.prepared import Call, together
from grader.service.web import db, runtime

View = TypeVar("View", bound=Callable[..., object])

RECENT_LOGIN = timedelta(minutes=30)

_SECONDS_FOR_THE_CODE = 600
_LOCAL_PATH = re.compile(r"/(?![/\\])[^\x00-\x20\x7f\\]*")


def public(view: View) -> View:
    view.is_public = True  # type: ignore[attr-defined]
    return view


def before_second_step(view: View) -> View:
    """Open to someone who has logged in, but must still turn on two-step login."""
    view.is_before_second_step = True  # type: ignore[attr-defined]
    return view


def reads_ahead(read: Callable[..., Call]) -> Callable[[View], View]:
    """Send a read, made from the view's arguments, in the round trip that checks the login."""

    def declare(view: View) -> View:
        view.first_read = read  # type: ignore[attr-defined]
        return view

    return declare


def rows_of(call: Call) -> list[Any]:
    """Those that were read ahead, the first time that they are asked for, or else fresh ones."""
    sent, rows = g.pop("read_ahead", (None, []))
    return rows if sent == call else together(db(), call)[0]


def require_login() -> None:
    endpoint = request.endpoint
    if endpoint is None or endpoint == "static" or endpoint.startswith("assets."):
        return
    token, view = cookie.get("login"), current_app.view_functions[endpoint]
    visit = _resume(token, getattr(view, "first_read", None)) if token else None
    g.visit, g.user = visit, visit.user if visit else None
    if visit and not visit.owes_second_step(runtime().settings):
        return
    if visit and getattr(view, "is_before_second_step", False):
        return
    if not visit:
        floods.limit_strangers()
    if not getattr(view, "is_public", False):
        abort(401)


def _resume(token: str, first_read: Callable[..., Call] | None) -> sessions.Visit | None:
    session = db()
    ahead = [first_read(**request.view_args or {})] if first_read else []
    found, *rows = together(session, operations.finding_visit(token), *ahead)
    if ahead:
        g.read_ahead = ahead[0], rows[0]
    visit = operations.visit_among(session, found)
    if visit and visit.is_worth_noting(runtime().settings, clock.now()):
        visit = sessions.note_use(session, visit)
        session.commit()
    return visit


def send_to_login(_: Exception) -> Response:
    """Or to set up two-step login, where that is all that is missing."""
    endpoint = "account.set_second_step" if g.get("user") else "accounts.login"
    is_page = request.method == "GET" and request.path != "/"
    target = request.script_root + request.full_path.removesuffix("?") if is_page else None
    return redirect(url_for(endpoint, next=target))


def has_recent_login() -> bool:
    """A launch from an LMS does not stand in for a password that the account has."""
    login = db().get(LoginSession, g.visit.session_id)
    if login is None or (login.is_from_lms and current_user().password_hash):
        return False
    return clock.now() - login.created_at < RECENT_LOGIN


def require_recent_login(onward: str) -> None:
    """Before a step that someone at an unattended browser must not be able to take."""
    if not has_recent_login():
        if request.method == "POST":
            flash("Nothing has been changed yet. Confirm, and then do it again.", "warning")
        abort(redirect(url_for("account.confirm", next=onward), 303))


def current_user() -> User:
    user: User = g.user
    return user


def require_administrator() -> User:
    if not current_user().is_admin:
        abort(403, "Only an administrator of this site can do that.")
    return current_user()


def log_in(user: User, *, is_from_lms: bool = False) -> None:
    """Give this browser a new session, once the view commits."""
    log_out()
    browser = sessions.browser_name(request.headers.get("User-Agent", ""))
    cookie["login"] = operations.start_session(db(), user, browser=browser, is_from_lms=is_from_lms)
    logins = [login for login in (user.email, user.username) if login]
    # The capital keeps an account that has no login from passing for any that can be typed.
    cookie["known_to"] = [_mark(known) for known in logins or [f"Account {user.id}"]]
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
    address = floods.network()
    if not limit.take(db(), address) if counts else limit.is_used_up(db(), address):
        abort(429, "There have been too many tries from your network. Try again later.")


def public_address(path: str) -> str:
    """For a link that is shown to be passed on. Mail never trusts the request's host."""
    return (runtime().settings.public_url or request.url_root.rstrip("/")) + path


def local_path(target: str | None) -> str | None:
    """The target of a redirect, if it stays on this site."""
    return target if target and _LOCAL_PATH.fullmatch(target) else None
