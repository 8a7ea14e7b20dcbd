"""Which problems a course may see: the built-in ones and its own."""

from flask import abort, request

from grader.service.bank.models import BankProblem, ProblemVersion
from grader.service.bank.operations import version_of
from grader.service.courses.access import INSTRUCTORS, enter_course
from grader.service.courses.models import Enrollment, Role
from grader.service.database import LARGEST_ID
from grader.service.web import db, or_404


def enter_problem(
    slug: str, problem_id: int, allowed: frozenset[Role]
) -> tuple[BankProblem, Enrollment]:
    me = enter_course(slug, allowed)
    problem = or_404(db().get(BankProblem, problem_id))
    if problem.course_id not in (None, me.course_id):
        abort(404)
    return problem, me


def enter_own_problem(slug: str, problem_id: int) -> tuple[BankProblem, Enrollment]:
    """For an instructor who is to change it."""
    problem, me = enter_problem(slug, problem_id, INSTRUCTORS)
    if problem.course_id is None:
        abort(403, "A built-in problem cannot be changed. Copy it, and edit your copy.")
    return problem, me


def requested_version(problem: BankProblem) -> ProblemVersion:
    """The one that the address names, or else the newest."""
    number = request.args.get("version", type=int)
    if number is not None and not 0 < number <= LARGEST_ID:
        abort(404)
    return or_404(version_of(db(), problem, number))
