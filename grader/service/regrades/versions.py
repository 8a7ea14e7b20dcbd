"""Which version of a problem a regrade marks each variant against."""

from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import ColumnElement, exists, select
from sqlalchemy.orm import Session, aliased

from grader.service.assignments.models import Assignment, Item, ItemProblem
from grader.service.bank.models import BankProblem, ProblemVersion
from grader.service.bank.operations import newest_versions
from grader.service.submissions.models import IssuedVariant, Work

_later = aliased(IssuedVariant)
_IS_IN_FORCE = ~exists().where(_later.work_id == Work.id, _later.id > IssuedVariant.id)


@dataclass(frozen=True)
class Upgrade:
    number_in_use: int  # the oldest, if there are several
    newest: ProblemVersion


def upgrades_in(session: Session, *conditions: ColumnElement[bool]) -> dict[int, list[Upgrade]]:
    """By id, the assignments that meet the conditions and use a problem with a newer version."""
    columns = (Assignment.id, ProblemVersion.problem_id, ProblemVersion.number)
    assigned = (
        select(*columns)
        .join_from(Assignment, Item)
        .join(ItemProblem)
        .join(ItemProblem.version)
        .where(~Item.is_removed, *conditions)
    )
    newer = aliased(ProblemVersion)
    # A student keeps a problem that has since been taken out of their pool.
    issued = (
        select(*columns)
        .join_from(Assignment, Work)
        .join(Work.item)
        .join(Work.variants)
        .join(IssuedVariant.version)
        .where(Work.slot.is_not(None), ~Item.is_removed, _IS_IN_FORCE, *conditions)
        .where(
            exists().where(
                newer.problem_id == ProblemVersion.problem_id, newer.number > ProblemVersion.number
            )
        )
    )
    oldest: dict[tuple[int, int], int] = {}
    for assignment_id, problem_id, number in session.execute(assigned.union(issued)):
        key = assignment_id, problem_id
        oldest[key] = min(number, oldest.get(key, number))
    is_used = BankProblem.id.in_({problem_id for _, problem_id in oldest})
    newest = {v.problem_id: v for v in newest_versions(session, is_used, checked_only=True)}
    upgrades: dict[int, list[Upgrade]] = {}
    for (assignment_id, problem_id), number in sorted(oldest.items()):
        if problem_id in newest and newest[problem_id].number > number:
            upgrades.setdefault(assignment_id, []).append(Upgrade(number, newest[problem_id]))
    return upgrades


def versions_with(session: Session, ids: Iterable[int]) -> list[ProblemVersion]:
    query = select(ProblemVersion).where(ProblemVersion.id.in_(ids)).order_by(ProblemVersion.id)
    return list(session.scalars(query))


def target_of(issued: IssuedVariant, moves: Iterable[ProblemVersion]) -> ProblemVersion:
    own = issued.version
    newer = (v for v in moves if v.problem_id == own.problem_id and v.number > own.number)
    return next(newer, own)


def left_behind(session: Session, assignment_id: int, moves: Iterable[ProblemVersion]) -> list[int]:
    """The ids of those whose variant in force is still of a version that was to be replaced."""
    return sorted(
        {
            enrollment_id
            for version in moves
            for enrollment_id in session.scalars(
                select(Work.enrollment_id)
                .join(Work.variants)
                .join(IssuedVariant.version)
                .where(Work.assignment_id == assignment_id, Work.slot.is_not(None), _IS_IN_FORCE)
                .where(ProblemVersion.problem_id == version.problem_id)
                .where(ProblemVersion.number < version.number)
            )
        }
    )
