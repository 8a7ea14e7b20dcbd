from datetime import UTC, datetime
from fractions import Fraction

from grader.service.assignments import operations
from grader.service.assignments.lookup import assignments_of
from grader.service.bank.operations import add_version, assignable_versions
from grader.service.courses.operations import find_course
from tests.support.pages import text_of
from tests.support.problems import titled

AUTUMN_DUE = datetime(2026, 9, 12, 4, 59, tzinfo=UTC)  # Friday 23:59 in Chicago


def test_a_copy_is_a_draft_with_the_same_pools_points_and_rules(site, homework):
    made = homework(attempts=3, sign_credit=Fraction(1, 4))
    pool = [site.problem(), site.problem(), site.problem()]
    operations.append_item(site.session, made.assignment, pool, pick=2, points=Fraction(7))
    site.submit(made.work, site.right(made.work))
    data = {"course": made.course.id, "days_later": 0}
    staff = site.client(site.instructor(made.course))
    staff.post(f"/assignments/{made.assignment.id}/copy", data=data)
    _, copy = assignments_of(site.session, made.course.id)
    assert (copy.title, copy.is_published, copy.possible) == ("Homework - 2", False, 24)
    assert (copy.attempts, copy.sign_credit) == (3, Fraction(1, 4))
    assert site.points(made.student, copy) is None


def test_a_copy_goes_only_into_a_course_that_one_teaches(site, homework):
    made, other = homework(), site.course()
    instructor = site.instructor(made.course)
    site.student(other, user=instructor.user)
    data = {"course": other.id, "days_later": 0}
    page = site.client(instructor).post(f"/assignments/{made.assignment.id}/copy", data=data)
    assert "Not a valid choice" in text_of(page)
    assert assignments_of(site.session, other.id) == []


def test_a_new_term_keeps_the_time_of_day_and_has_its_own_problems_but_no_students(site):
    course = site.course(time_zone="America/Chicago")
    site.section(course, "A")
    student, own = site.student(course), site.problem(titled("Mine"), course)
    site.assignment(course, [own], due_at=AUTUMN_DUE)
    add_version(site.session, own.problem, titled("Mine, edited"), is_checked=True)
    data = {"title": "Spring", "first_due": "2027-01-22T09:00"}
    site.client(site.instructor(course)).post(f"/courses/{course.slug}/copy", data=data)

    spring = find_course(site.session, "spring")
    [assignment] = assignments_of(site.session, spring.id)
    assert assignment.due_at == datetime(2027, 1, 22, 23, 59, tzinfo=spring.zone)
    assigned = assignment.items[0].problems[0].version
    assert (assigned.title, assigned.problem.course_id) == ("Mine", spring.id)
    assert [each.title for each in assignable_versions(site.session, spring.id)] == ["Mine, edited"]
    assert [section.name for section in spring.sections] == ["A"]
    assert site.client(student).get("/courses/spring").status_code == 404
