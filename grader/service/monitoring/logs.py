"""Logs of one line to an event, with no password or token in them."""

import json
import logging
import re
import time
from datetime import UTC, datetime

from flask import Flask, Response, g, request
from sqlalchemy import inspect

from grader.service.settings import Settings

_requests = logging.getLogger("grader.requests")

# Our own messages hold no secret. These are for what a library or an exception may quote.
_SECRETS = re.compile(
    r"""(?<=://)[^/\s]*(?=@)
      | (?<=Bearer\ )\S+
      | eyJ[\w-]+\.[\w-]+\.[\w-]*
      | (?:(?<=password=)|(?<=token=)|(?<=secret=))[^\s&]+
      | (?:(?<=/setup/)|(?<=/invitation/)|(?<=/reset/)|(?<=/join/)|(?<=/register/))[\w-]+""",
    re.VERBOSE,
)
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")


class LineFormatter(logging.Formatter):
    def __init__(self, as_json: bool) -> None:
        super().__init__()
        self._as_json = as_json

    def format(self, record: logging.LogRecord) -> str:
        when = datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds")
        message = _SECRETS.sub("***", record.getMessage())
        trace = (
            _SECRETS.sub("***", self.formatException(record.exc_info)) if record.exc_info else ""
        )
        if self._as_json:
            event = {"time": when, "level": record.levelname, "logger": record.name}
            event |= {"message": message, **getattr(record, "fields", {})}
            return json.dumps(event | ({"exception": trace} if trace else {}))
        # Only the start of an event is unindented, so that quoted text cannot pass for one.
        lines = [f"{when} {record.levelname} {record.name}: {message}", *trace.splitlines()]
        return "\n    ".join(_UNPRINTABLE.sub(lambda c: ascii(c[0])[1:-1], line) for line in lines)


def configure(settings: Settings) -> None:
    """A terminal gets only warnings. JSON is for a collector, and has each request and login."""
    handler = logging.StreamHandler()
    handler.setFormatter(LineFormatter(settings.logs_as_json))
    logging.basicConfig(handlers=[handler])
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    if settings.logs_as_json:
        logging.getLogger("grader").setLevel(logging.INFO)


def install(app: Flask) -> None:
    app.before_request(_start_timing)
    app.after_request(_log_request)


def _start_timing() -> None:
    g.started = time.perf_counter()


def _log_request(response: Response) -> Response:
    is_routine = request.blueprint == "monitoring" and response.status_code == 200
    if _requests.isEnabledFor(logging.INFO) and not is_routine:
        fields = {
            "method": request.method,
            # The pattern, such as /reset/<token>, since the path may hold a secret.
            "route": request.url_rule.rule if request.url_rule else None,
            "status": response.status_code,
            "milliseconds": round(1000 * (time.perf_counter() - g.started), 1),
            "account": identity[0] if (identity := _identity()) else None,
            "address": request.remote_addr,
        }
        _requests.info("request", extra={"fields": fields})
    return response


def _identity() -> tuple[int, ...] | None:
    """Read without a query, since the database may be what failed."""
    user = g.get("user")
    return inspect(user).identity if user else None
