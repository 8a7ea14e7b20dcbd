"""Functions that a release offered, and that the site itself no longer calls."""

from grader.service.submissions import jobs, lingering, scores


def test_a_script_can_follow_a_submission_to_its_result(site):
    course = site.course()
    student, assignment = site.student(course), site.assignment(course, [site.problem()])
    work, session = site.open(student, assignment), site.session
    graded = site.submit(work, site.right(work))
    waiting = site.submit(work, site.wrong(work), grade=False)
    assert lingering.is_graded_shortly(session, graded.id)
    assert [jobs.is_waiting(session, each.id) for each in (graded, waiting)] == [False, True]
    assert [jobs.finish(session, waiting.id) for _ in range(2)] == [True, False]
    assert scores.results_of(session, assignment, [student])[student.id].earned == 10
