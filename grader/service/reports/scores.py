"""How the gradebook's scores are spread, and who is falling behind."""

import statistics
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.service.assignments.lookup import terms_table
from grader.service.assignments.models import Assignment
from grader.service.courses.models import Enrollment
from grader.service.gradebook.listing import mean
from grader.service.submissions.models import Score

RECENT_ASSIGNMENTS = 3
_BINS = 10


class Result(NamedTuple):
    points: Fraction | None = None
    is_excused: bool = False
    has_answered: bool = False
    is_overridden: bool = False


@dataclass(frozen=True)
class Spread:
    """Of the students who are not excused."""

    assignment: Assignment
    results: dict[Enrollment, Result]

    @property
    def points(self) -> list[Fraction]:
        return [each.points for each in self.results.values() if each.points is not None]

    @property
    def started(self) -> int:
        return sum(each.has_answered for each in self.results.values())

    @property
    def mean(self) -> Fraction | None:
        return self._share(mean(self.points))

    @property
    def median(self) -> Fraction | None:
        points = sorted(self.points, key=float)
        return self._share(statistics.median(points)) if points else None

    @property
    def histogram(self) -> list[int]:
        """By tenths of the points. The last holds full marks, and any above them."""
        counts, possible = [0] * _BINS, self.assignment.possible
        for points in self.points if possible else ():
            counts[min(points * _BINS // possible, _BINS - 1)] += 1
        return counts

    def _share(self, points: Fraction | None) -> Fraction | None:
        possible = self.assignment.possible
        return points / possible if points is not None and possible else None


class Behind(NamedTuple):
    student: Enrollment
    missed: int
    under_half: int


def spreads_of(
    session: Session, assignments: Sequence[Assignment], students: Sequence[Enrollment]
) -> list[Spread]:
    rows = session.execute(
        select(
            Score.assignment_id,
            Score.enrollment_id,
            Score.points,
            Score.is_excused,
            Score.earned.is_not(None),
            Score.override.is_not(None),
        ).where(Score.assignment_id.in_([each.id for each in assignments]))
    )
    stored = {(row[0], row[1]): Result._make(row[2:]) for row in rows}
    spreads = []
    for assignment in assignments:
        results = ((each, stored.get((assignment.id, each.id), Result())) for each in students)
        spreads.append(Spread(assignment, {s: r for s, r in results if not r.is_excused}))
    return spreads


def falling_behind(
    session: Session, spreads: Iterable[Spread], students: Sequence[Enrollment], now: datetime
) -> list[Behind]:
    """Those who missed, or got under half of, most of the last few assignments that were due."""
    past = [each for each in spreads if each.assignment.due_at and each.assignment.due_at < now]
    recent = past[-RECENT_ASSIGNMENTS:]
    terms = terms_table(session, [each.assignment for each in recent], students)
    halves = [each.assignment.possible / 2 for each in recent]
    behind = []
    for student in students:
        missed = under_half = 0
        for spread, half in zip(recent, halves, strict=True):
            result = spread.results.get(student)
            if result and terms[spread.assignment.id, student.id].is_past_due(now):
                if not (result.has_answered or result.is_overridden):
                    missed += 1
                elif (result.points or 0) < half:
                    under_half += 1
        if 2 * (missed + under_half) > len(recent):
            behind.append(Behind(student, missed, under_half))
    return sorted(behind, key=lambda each: (-each.missed, -each.under_half))
