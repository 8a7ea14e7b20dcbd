"""A course's gradebook as plain values."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Final, Literal

from grader.service.courses.roster import Person

EXCUSED: Final = "EX"
Grade = Fraction | Literal["EX"]


@dataclass(frozen=True)
class GradedAssignment:
    id: int
    title: str
    possible: Fraction


@dataclass(frozen=True)
class GradedStudent:
    """`grades` is by assignment id, and has no entry where the gradebook is blank."""

    person: Person
    grades: Mapping[int, Grade]


@dataclass(frozen=True)
class Grades:
    assignments: Sequence[GradedAssignment]
    students: Sequence[GradedStudent]
