"""What holds for every request and every response."""

from collections.abc import Callable, Iterable

from flask import Flask, Response, abort, current_app, g, request
from flask_wtf import CSRFProtect

from grader.service.accounts.access import View, require_login, send_to_login
from grader.service.accounts.floods import PerMinute
from grader.service.web import runtime

csrf = CSRFProtect()

# Twice what someone could send by typing, with a preview of each keystroke.
POSTS_PER_MINUTE = 1200

_CONTENT_SECURITY_POLICY = {
    "default-src": "'none'",
    "script-src": "'self'",
    "style-src": "'self'",
    "img-src": "'self'",
    "font-src": "'self'",
    "connect-src": "'self'",
    "form-action": "'self'",
    "base-uri": "'none'",
    "frame-ancestors": "'none'",
}
_HEADERS = {
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
    "Permissions-Policy": "camera=(), geolocation=(), microphone=()",
}


def install(app: Flask) -> None:
    app.before_request(_allow_larger_body)
    app.before_request(_refuse_null_characters)
    app.before_request(require_login)
    app.before_request(_PostLimit().check)
    app.register_error_handler(401, send_to_login)
    csrf.init_app(app)
    app.after_request(_add_headers)


def accepts_bytes(limit: int) -> Callable[[View], View]:
    """Raise one view's limit on the size of a request."""

    def declare(view: View) -> View:
        view.accepted_bytes = limit  # type: ignore[attr-defined]
        return view

    return declare


def allow(directive: str, origins: Iterable[str]) -> None:
    """Let these origins through one directive of this response's Content-Security-Policy."""
    if allowed := " ".join(sorted(origins)):
        usual = _CONTENT_SECURITY_POLICY[directive]
        sources = allowed if usual == "'none'" else f"{usual} {allowed}"
        g.setdefault("wider_policy", {})[directive] = sources


class _PostLimit:
    """Stops a script that floods from one account. In memory, so that it costs no query."""

    def __init__(self) -> None:
        self._posts = PerMinute()

    def check(self) -> None:
        user = request.method == "POST" and g.get("user")
        if user and self._posts.add(user.id) > POSTS_PER_MINUTE:
            abort(429, "Your account is sending too much. Wait a minute and try again.")


def _allow_larger_body() -> None:
    view = current_app.view_functions.get(request.endpoint or "")
    if limit := getattr(view, "accepted_bytes", None):
        request.max_content_length = request.max_form_memory_size = limit


def _refuse_null_characters() -> None:
    """PostgreSQL cannot store or compare them."""
    texts = [request.path, *(text for _, text in request.values.items(multi=True))]
    if any("\0" in text for text in texts):
        abort(400, "What you sent holds a null character, which is not text.")


def _add_headers(response: Response) -> Response:
    directives = _CONTENT_SECURITY_POLICY | g.get("wider_policy", {})
    policy = "; ".join(map(" ".join, directives.items()))
    headers = {"Content-Security-Policy": policy, **_HEADERS}
    if runtime().settings.is_https:
        headers["Strict-Transport-Security"] = "max-age=31536000"
    views_own = {name.lower() for name, _ in response.headers}
    response.headers.extend(each for each in headers.items() if each[0].lower() not in views_own)
    return response
