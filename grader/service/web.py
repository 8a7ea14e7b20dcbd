"""What every view needs from the request in hand."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeVar

from flask import abort, current_app, flash, g
from sqlalchemy.orm import Session
from wtforms import Form

from grader.service.errors import Refused
from grader.service.runtime import Runtime

Found = TypeVar("Found")


def runtime() -> Runtime:
    found: Runtime = current_app.extensions["grader"]
    return found


def db() -> Session:
    """The request's session. Whatever the view does not commit is rolled back."""
    if "db" not in g:
        g.db = runtime().session()
    session: Session = g.db
    return session


def close_db(_: BaseException | None) -> None:
    if (session := g.pop("db", None)) is not None:
        session.close()


def or_404(found: Found | None) -> Found:
    if found is None:
        abort(404)
    return found


@contextmanager
def reporting_to(form: Form | None = None) -> Iterator[None]:
    """Commit what the block does. If it is refused, undo it and say why, in the form if given."""
    try:
        yield
    except Refused as refusal:
        db().rollback()
        if form is None:
            flash(str(refusal), "error")
        else:
            form.form_errors.append(str(refusal))
    else:
        db().commit()
