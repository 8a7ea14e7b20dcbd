"""Pages that say what went wrong and what to do next."""

import logging

from flask import Flask, current_app, request
from flask_wtf.csrf import CSRFError
from werkzeug.exceptions import HTTPException, default_exceptions
from werkzeug.wrappers import Response

from grader.service.database import OUTAGES
from grader.service.errors import Refused

log = logging.getLogger(__name__)

_EXPLANATIONS = {
    400: ("That request could not be read", "Go back, reload the page and try again."),
    403: ("You do not have access to this", "Your role in this course does not allow it."),
    404: (
        "There is no such page",
        "The address may be mistyped, or the page may belong to another account "
        "or to a course that you are not in.",
    ),
    405: ("This address cannot be used that way", "Go back and use the page's own buttons."),
    409: ("That cannot be done", "Go back, reload the page and try again."),
    413: ("That is too large", "Go back and send something smaller."),
    429: ("Too many tries", "Wait a few minutes and try again."),
    500: (
        "Something went wrong on our side",
        "The fault has been logged, and everything you submitted before is safe. "
        "Try again, and tell your instructor if it keeps happening.",
    ),
    503: (
        "The site is briefly unavailable",
        "Everything you submitted before is safe. Reload this page in a moment to try again.",
    ),
}


def install(app: Flask) -> None:
    app.register_error_handler(HTTPException, _explain)
    app.register_error_handler(CSRFError, explain_stale_form)
    app.register_error_handler(Refused, lambda error: _page(409, str(error)))
    for outage in OUTAGES:
        app.register_error_handler(outage, _explain_outage)


def _explain(error: HTTPException) -> Response:
    status = error.code or 500
    is_stock = error.description == default_exceptions.get(status, HTTPException).description
    response = _page(status, None if is_stock else error.description)
    for name, value in error.get_headers():
        response.headers.setdefault(name, value)
    return response


def explain_stale_form(_: CSRFError) -> Response:
    return _page(
        400,
        "That form is out of date, so nothing was changed. Go back, reload the page and send it "
        "again. This site needs its cookie to be allowed.",
    )


def _explain_outage(error: Exception) -> Response:
    log.error("The database failed during %s", request.endpoint, exc_info=error)
    return _page(503)


def _page(status: int, advice: str | None = None) -> Response:
    heading, usual_advice = _EXPLANATIONS.get(status, _EXPLANATIONS[400 if status < 500 else 500])
    # The database may be what failed, so this page shows nothing that could need it.
    page = current_app.jinja_env.get_template("error.html").render(
        status=status, heading=heading, advice=advice or usual_advice, g={}
    )
    return Response(page, status, mimetype="text/html")
