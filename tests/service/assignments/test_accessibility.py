from datetime import timedelta

from grader.service import clock
from grader.service.assignments.models import Feedback
from grader.service.assignments.operations import append_item
from tests.support.browser import assert_accessible, log_in
from tests.support.problems import BRACKET, CHOICE, VECTOR


def test_every_page_of_an_assignment_meets_wcag_and_fits_a_small_phone(live, homework, page):
    due = clock.now() + timedelta(days=3)
    made = homework(BRACKET, VECTOR, CHOICE, due_at=due, feedback=Feedback.HINTS)
    append_item(live.session, made.assignment, [live.problem(), live.problem()])
    course, assignment = f"/courses/{made.course.slug}", f"/assignments/{made.assignment.id}"
    visits = {
        made.student: [course, assignment, f"{assignment}/problems/2", f"{assignment}/problems/3"],
        live.instructor(made.course): [
            *(course + path for path in ("", "/assignments/new", "/ready-made", "/copy", "/none")),
            *(assignment + path for path in ("/edit", "/settings", "/print", "/print/1/handouts")),
        ],
    }
    page.set_viewport_size({"width": 320, "height": 640})
    for scheme, (person, paths) in zip(("dark", "light"), visits.items(), strict=True):
        page.context.clear_cookies()
        page.emulate_media(color_scheme=scheme)
        log_in(page, live.url, person)
        for path in paths:
            page.goto(live.url + path)
            assert_accessible(page)
            assert page.evaluate("document.documentElement.scrollWidth") == 320, path
