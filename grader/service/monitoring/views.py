import hmac

from flask import Blueprint, Response, abort, request
from flask.typing import ResponseReturnValue
from prometheus_client import CONTENT_TYPE_LATEST
from sqlalchemy.exc import SQLAlchemyError

from grader.service.accounts.access import public
from grader.service.monitoring.metrics import exposition
from grader.service.schema import is_current
from grader.service.web import db, runtime

blueprint = Blueprint("monitoring", __name__)


@blueprint.get("/healthz")
@public
def health() -> ResponseReturnValue:
    """The process answers. Restarting it would not mend the database, so that is not asked."""
    return {"status": "ok"}


@blueprint.get("/readyz")
@public
def readiness() -> ResponseReturnValue:
    """Submissions can be taken. That needs the database, but not the queue."""
    try:
        database = "ok" if is_current(db().connection()) else "needs `grader migrate`"
    except SQLAlchemyError:
        database = "unreachable"
    queue = "ok" if runtime().broker.is_reachable() else "unreachable"
    return {"database": database, "queue": queue}, 200 if database == "ok" else 503


@blueprint.get("/metrics")
@public
def metrics() -> ResponseReturnValue:
    token = runtime().settings.metrics_token
    given = request.headers.get("Authorization", "")
    if not token or not hmac.compare_digest(given.encode(), f"Bearer {token}".encode()):
        abort(404)
    return Response(exposition(db()), content_type=CONTENT_TYPE_LATEST)
