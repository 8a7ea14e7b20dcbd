"""Checks run one at a time and newest first, so that an author never waits behind an upload."""

import logging
from collections.abc import Iterable
from datetime import timedelta
from itertools import count

from sqlalchemy import ColumnElement, exists, select, update
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.orm import Session, aliased

from grader.checking import Report, check_problem
from grader.problems import ProblemError, parse
from grader.service import clock
from grader.service.authoring.models import ProblemCheck
from grader.service.bank.faults import FAULT
from grader.service.bank.models import ProblemVersion
from grader.service.pacing import Pace

log = logging.getLogger(__name__)

VARIANTS = 50
# Renewed after each variant. Once it lapses, the worker is taken to have died.
_CLAIM_LASTS = timedelta(seconds=25)
_MOST_TRIES = 3
_STOPPED = "The check stopped three times before its end. Check it again, or simplify the problem."


class _TakenOver(Exception):
    """Another worker has the check now."""


def checks_of(session: Session, versions: Iterable[ProblemVersion]) -> dict[int, ProblemCheck]:
    """By the version's id. Built-in problems are checked before they ship, and have none."""
    is_wanted = ProblemCheck.version_id.in_([version.id for version in versions])
    return {
        each.version_id: each for each in session.scalars(select(ProblemCheck).where(is_wanted))
    }


def standing_of(version: ProblemVersion, check: ProblemCheck | None) -> str:
    if version.is_checked:
        return "Passed"
    if check is None:
        return "Not checked"
    return "Failed" if check.failures else "Being checked"


def next_in_line(session: Session) -> int | None:
    """The id of the version to check, unless a check is running."""
    return session.scalar(
        select(ProblemCheck.version_id)
        .where(ProblemCheck.finished_at.is_(None), _none_is_running())
        .order_by(ProblemCheck.version_id.desc())
        .limit(1)
    )


def _none_is_running() -> ColumnElement[bool]:
    other = aliased(ProblemCheck)
    return ~exists().where(other.finished_at.is_(None), other.claimed_until > clock.now())


def run_check(session: Session, version_id: int) -> None:
    """Commits as it goes. The try is counted first, since a killed worker can count nothing."""
    tries = session.connection().scalar(
        update(ProblemCheck)
        .where(ProblemCheck.version_id == version_id, ProblemCheck.finished_at.is_(None))
        .where(_none_is_running())
        .values(tries=ProblemCheck.tries + 1, done=0, claimed_until=clock.now() + _CLAIM_LASTS)
        .returning(ProblemCheck.tries)
    )
    session.commit()
    if tries is None:
        return
    run = _Run(session, version_id, tries)
    try:
        run.finish(run.report() if tries <= _MOST_TRIES else Report([_STOPPED]))
    except _TakenOver:
        session.rollback()


class _Run:
    def __init__(self, session: Session, version_id: int, tries: int) -> None:
        self._session, self._tries = session, tries
        self._version = session.get_one(ProblemVersion, version_id)
        self._variants = session.get_one(ProblemCheck, version_id).variants
        self._done, self._pace = count(1), Pace(session)

    def report(self) -> Report:
        text = self._version.text
        self._session.commit()
        try:
            return check_problem(parse(text), self._variants, self._advance)
        except ProblemError as error:
            return Report([str(error)])
        except (_TakenOver, SQLAlchemyError):
            raise
        except Exception:
            log.exception("The check of problem version %s crashed", self._version.id)
            return Report([FAULT])

    def finish(self, report: Report) -> None:
        self._record(
            finished_at=clock.now(),
            failures=report.failures,
            distinct_variants=report.distinct,
            refused_draws=report.refusals.total(),
        )
        self._version.is_checked = not report.failures
        self._session.commit()

    def _advance(self) -> None:
        self._pace.rest()
        self._pace.look_again()
        self._record(done=next(self._done), claimed_until=clock.now() + _CLAIM_LASTS)
        self._session.commit()

    def _record(self, **values: object) -> None:
        changed = self._session.connection().execute(
            update(ProblemCheck)
            .where(ProblemCheck.version_id == self._version.id, ProblemCheck.tries == self._tries)
            .where(ProblemCheck.finished_at.is_(None))
            .values(**values)
        )
        if not changed.rowcount:
            raise _TakenOver
