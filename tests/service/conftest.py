from types import SimpleNamespace

import pytest


@pytest.fixture
def homework(site):
    """Makes a course with one student and one assignment, and opens its first problem."""

    def make(*texts, **settings):
        course = site.course(time_zone="America/Chicago")
        student = site.student(course)
        versions = [site.problem(text) for text in texts] or None
        assignment = site.assignment(course, versions, **settings)
        work = site.open(student, assignment)
        return SimpleNamespace(
            course=course,
            student=student,
            assignment=assignment,
            work=work,
            url=f"/work/{work.id}",
            points=lambda: site.points(student, assignment),
        )

    return make
