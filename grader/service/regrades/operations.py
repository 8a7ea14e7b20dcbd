"""What staff do with a regrade. The workers do the rest."""

from collections.abc import Sequence

from sqlalchemy import delete, func, select, update
from sqlalchemy.orm import Session, joinedload

from grader.service import clock
from grader.service.accounts.models import User
from grader.service.assignments.models import Assignment, Item, ItemProblem
from grader.service.bank.models import ProblemVersion
from grader.service.courses.models import Enrollment
from grader.service.database import take_sqlite_write_lock
from grader.service.errors import Refused
from grader.service.regrades.auditing import record
from grader.service.regrades.models import UNAPPLIED, Regrade, RegradeOutcome, Stage
from grader.service.regrades.tasks import advance_regrades
from grader.service.regrades.versions import upgrades_in, versions_with
from grader.service.submissions.models import Submission


def start_regrade(
    session: Session,
    actor: User | None,
    assignment: Assignment,
    versions: Sequence[ProblemVersion] = (),
) -> Regrade:
    """Begin a preview, in place of any earlier one. `versions` are newer ones to move to."""
    upgrades = upgrades_in(session, Assignment.id == assignment.id).get(assignment.id, [])
    if not set(versions) <= {upgrade.newest for upgrade in upgrades}:
        raise Refused("One of those versions is no longer the newest. Choose again.")
    _lock(session, assignment)
    earlier = session.scalars(select(Regrade).filter_by(assignment_id=assignment.id)).all()
    if any(each.stage is Stage.APPLYING for each in earlier):
        raise Refused(f"A regrade of {assignment.title} is being applied. Let it finish first.")
    for each in earlier:
        if each.stage in UNAPPLIED:
            _discard(session, each)
    regrade = Regrade(
        assignment=assignment,
        actor=actor,
        tolerance=assignment.tolerance,
        version_ids=sorted({version.id for version in versions}),
        last_submission_id=session.scalar(select(func.max(Submission.id))) or 0,
        total=_roster_size(session, assignment),
        free_at=clock.now(),
    )
    session.add(regrade)
    session.flush()
    record(session, actor, regrade, "preview", f"Previewed a regrade of {assignment.title}.")
    advance_regrades.enqueue(session)
    return regrade


def apply_regrade(
    session: Session, actor: User | None, regrade: Regrade, *, gains_only: bool = False
) -> None:
    """From this commit on, whoever opens a problem that it moves is given the new version."""
    assignment = regrade.assignment
    _lock(session, assignment)
    if regrade.stage is not Stage.READY:
        raise Refused("This preview is not waiting to be applied.")
    if assignment.tolerance != regrade.tolerance:
        raise Refused("The tolerance has changed since this preview. Preview the regrade again.")
    versions = versions_with(session, regrade.version_ids)
    _assign(session, assignment, versions)
    regrade.stage, regrade.actor, regrade.gains_only = Stage.APPLYING, actor, gains_only
    regrade.done, regrade.total = 0, _roster_size(session, assignment)
    regrade.last_enrollment_id = 0
    regrade.applied_at = regrade.free_at = clock.now()
    moves = "".join(f", moving “{each.title}” to version {each.number}" for each in versions)
    limit = ", with gains only" if gains_only else ""
    record(session, actor, regrade, "apply", f"Regraded {assignment.title}{moves}{limit}.")
    session.flush()
    advance_regrades.enqueue(session)


def discard_regrade(session: Session, actor: User | None, regrade: Regrade) -> None:
    _lock(session, regrade.assignment)
    if regrade.stage not in UNAPPLIED:
        raise Refused("Only a preview can be discarded.")
    _discard(session, regrade)
    summary = f"Discarded the preview of a regrade of {regrade.assignment.title}."
    record(session, actor, regrade, "discard", summary)


def regrades_in(session: Session, course_id: int) -> dict[int, list[Regrade]]:
    """By assignment id, newest first, without those that were discarded."""
    found: dict[int, list[Regrade]] = {}
    for regrade in session.scalars(
        select(Regrade)
        .join(Regrade.assignment)
        .where(Assignment.course_id == course_id, Regrade.stage != Stage.DISCARDED)
        .options(joinedload(Regrade.actor))
        .order_by(Regrade.id.desc())
    ):
        found.setdefault(regrade.assignment_id, []).append(regrade)
    return found


def _lock(session: Session, assignment: Assignment) -> None:
    """Orders what staff do, and reads afresh what it rests on. No student waits for this lock."""
    take_sqlite_write_lock(session.connection())
    for query in (
        select(Assignment).filter_by(id=assignment.id),
        select(Regrade).filter_by(assignment_id=assignment.id).order_by(Regrade.id),
    ):
        fresh = query.with_for_update(key_share=True).execution_options(populate_existing=True)
        session.execute(fresh).all()


def _discard(session: Session, regrade: Regrade) -> None:
    regrade.stage = Stage.DISCARDED
    session.execute(delete(RegradeOutcome).filter_by(regrade_id=regrade.id))


def _assign(session: Session, assignment: Assignment, versions: Sequence[ProblemVersion]) -> None:
    items = select(Item.id).filter_by(assignment_id=assignment.id)
    for version in versions:
        older = select(ProblemVersion.id).where(
            ProblemVersion.problem_id == version.problem_id, ProblemVersion.number < version.number
        )
        session.execute(
            update(ItemProblem)
            .where(ItemProblem.item_id.in_(items), ItemProblem.version_id.in_(older))
            .values(version_id=version.id)
        )


def _roster_size(session: Session, assignment: Assignment) -> int:
    count = select(func.count()).where(Enrollment.course_id == assignment.course_id)
    return session.scalar(count) or 0
