import pytest
from sqlalchemy import delete

from grader.service.assignments.models import Assignment
from grader.service.courses.models import Course
from grader.service.lms.lti.courses import key_of
from grader.service.lms.lti.platforms import save_platform
from grader.service.lms.models import GradeColumn, LmsCourse
from tests.service.lms.lti.connected import Connected, give_keys, press, query_of
from tests.service.lms.lti.platforms.fake import LTI
from tests.service.lms.lti.platforms.independent import IndependentPlatform
from tests.service.lms.lti.platforms.serving import serving
from tests.support.pages import form_values, html, text_of
from tests.support.site import PASSWORD


@pytest.fixture
def teacher(connected):
    """An instructor of an LMS course that is not connected yet."""
    connected.lms.context = {"id": "context-2", "title": "Statics II"}
    return connected.lms.add("t1", name="Tess", role="Instructor")


def returned(page):
    return form_values(html(page).select_one("[data-send-at-once]"))


def test_an_instructor_connects_their_course_and_picks_an_assignment(connected, teacher):
    client, lms = connected.site.client(), connected.lms
    page = connected.launch(teacher, client, choosing=True)
    page = press(client, page, "Log in", email=connected.instructor.email, password=PASSWORD)
    page = press(client, page, "Connect")
    page = press(client, page, "Add to")
    assert "Choose an assignment." in text_of(page)
    elsewhere = connected.site.assignment(connected.site.course())
    page = press(client, page, "Add to", assignment=[connected.assignment.id, elsewhere.id])
    assert f"form-action 'self' {lms.url};" in page.headers["Content-Security-Policy"]
    assert lms.app.test_client().post("/links", data=returned(page)).status_code == 200
    assert [(item["title"], item["lineItem"]["scoreMaximum"]) for item in lms.linked] == [
        ("Homework 1", 10)
    ]
    assert connected.has_landed(connected.launch(lms.add("u1"), column="2"))


def test_an_instructor_without_an_account_can_start_a_course(connected, teacher):
    client = connected.site.client()
    page = connected.launch(teacher, client, choosing=True)
    page = press(client, page, "Create", title=" ")
    assert "Give the course a title" in text_of(page)
    page = press(client, page, "Create", title="Statics II", time_zone="Europe/Oslo")
    assert "no assignments yet" in text_of(page)
    opened = press(connected.site.client(), page, "Open the course")
    assert opened.request.path.startswith("/courses/statics-ii")
    assert connected.all(LmsCourse)[-1].course.time_zone == "Europe/Oslo"
    cancelled = returned(press(client, page, "Cancel"))
    assert connected.lms.app.test_client().post("/links", data=cancelled).text.endswith("0</h1>")


def test_nobody_connects_a_course_that_they_do_not_teach(connected, teacher):
    client = connected.site.client()
    page = press(client, connected.launch(teacher, client), "Create", course=connected.course.slug)
    assert "not an instructor of that course" in text_of(page)
    assert (len(connected.all(LmsCourse)), len(connected.all(Course))) == (1, 1)


def test_a_student_cannot_pick_assignments(connected):
    page = connected.launch(connected.lms.add("u1"), choosing=True)
    assert "Only an instructor" in text_of(page)


def test_a_link_copied_into_a_new_term_leads_to_that_terms_assignment(connected):
    site, ada = connected.site, connected.lms.add("u1")
    connected.course = site.course()
    connected.lms.context = {"id": connected.connect("context-2").context_id}
    assert "leads to no assignment" in text_of(connected.launch(ada))
    connected.assignment = site.assignment(connected.course, title="Homework 1")
    assert connected.has_landed(connected.launch(ada))
    assert [column.assignment for column in connected.all(GradeColumn)] == [connected.assignment]
    connected.assignment.title = "Trusses"
    connected.session.commit()
    assert connected.has_landed(connected.launch(ada))


def test_a_link_to_a_deleted_assignment_never_leads_to_one_that_took_its_id(connected):
    old_id = connected.assignment.id
    connected.session.execute(delete(Assignment))
    connected.session.expunge(connected.assignment)
    assert connected.site.assignment(connected.course).id == old_id
    assert "leads to no assignment" in text_of(connected.launch(connected.lms.add("u1")))
    connected.sync()
    assert connected.all(GradeColumn) == []


def test_choosing_another_assignment_for_a_link_moves_its_column_for_good(connected):
    ada, other = connected.lms.add("u1"), connected.site.assignment(connected.course)
    connected.launch(ada)
    connected.launch(ada, changes={LTI + "custom": {"grader_assignment": key_of(other)}})
    connected.sync()
    assert [column.assignment for column in connected.all(GradeColumn)] == [other]


def test_disconnecting_ends_launches_and_keeps_the_students(connected):
    ada, client = connected.lms.add("u1"), connected.site.client(connected.instructor)
    connected.launch(ada)
    page = client.get(f"/lms-columns/{connected.all(GradeColumn)[0].id}")
    page = press(client, page, "Forget this column")
    assert "Not in Moodle yet: Homework 1" in text_of(page)
    assert "not connected to an LMS" in text_of(press(client, page, "Disconnect"))
    assert "not connected yet" in text_of(connected.launch(ada))
    assert len(connected.students()) == 1


def test_a_column_is_one_whether_a_launch_or_a_listing_shows_it(site, platform):
    connected = Connected(site, platform)
    connected.sync()
    assert len(connected.all(GradeColumn)) == 1
    connected.launch(platform.add("u1"))
    assert len(connected.all(GradeColumn)) == 1


def test_the_whole_path_works_with_a_platform_that_others_wrote(site):
    theirs, client = IndependentPlatform(), site.client()

    def launch(subject, role, **message):
        sent = client.get(theirs.login_url(subject))
        fields = theirs.answer_login(query_of(sent.location), subject, role, subject, **message)
        return client.post(fields.pop("launch_url"), data=fields, csrf=False, follow_redirects=True)

    give_keys(site)
    course = site.course()
    teacher, assignment = site.instructor(course), site.assignment(course)
    with serving(theirs.app) as url:
        theirs.configure(url, "http://localhost", client.get("/lti/jwks").json)
        save_platform(site.session, "Theirs", theirs.registration)
        site.session.commit()
        page = launch("tess", "Instructor", choosing=True)
        page = press(client, page, "Log in", email=teacher.email, password=PASSWORD)
        page = press(client, press(client, page, "Connect"), "Add to", assignment=assignment.id)
        [link] = theirs.configuration.validate_deeplinking_resp({"JWT": returned(page)["JWT"][0]})

        student = site.student(course, student_id="007")
        work = site.open(student, assignment)
        site.submit(work, site.right(work))
        theirs.members += [
            {"user_id": "tess", "roles": ["Instructor"]},
            {"user_id": "ada", "roles": ["Learner"], "lis_person_sourcedid": "007"},
        ]
        site.sweep()
        site.run_tasks()
        assert assignment.title in text_of(launch("ada", "Learner", custom=link["custom"]))
        site.sweep()
        site.run_tasks()
    assert [(score["userId"], score["scoreGiven"]) for score in theirs.scores] == [("ada", 10)]
