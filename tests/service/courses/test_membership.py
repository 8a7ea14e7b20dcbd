from grader.service.courses.models import Role, Status
from tests.support.pages import text_of
from tests.support.people import NEW_PASSWORD


def test_an_assistant_is_added_by_hand_and_is_in_no_file_of_links(site, room):
    room.import_list("al@example.edu")
    room.post("/new", name="Tee Ay", email="ta@example.edu", role="assistant", section="Lab 1")
    row, browser = room.row(role=Role.ASSISTANT), site.client()
    assert row.section.name == "Lab 1"
    assert "ta@example.edu" not in room.post("/links.csv").text
    browser.post(room.link(row), data={"email": row.email, "password": NEW_PASSWORD})
    assert browser.get(f"/courses/{room.course.slug}/gradebook").status_code == 200


def test_a_person_needs_an_identifier_that_nobody_else_has(site, room):
    student = site.student(room.course)
    assert "Give an email" in text_of(room.post("/new", name="Al", role="student"))
    twin = room.post("/new", name="Al", email=student.email.upper(), role="student")
    assert "is already on the roster" in text_of(twin)
    assert room.rows() == [student]


def test_editing_a_row_leaves_the_account_alone(site, room):
    student = site.student(room.course)
    before = student.user.email
    room.post(f"/{student.id}", name="New", email="instructors-own@example.edu", role="student")
    assert (room.row().email, room.row().user.email) == ("instructors-own@example.edu", before)


def test_a_student_is_moved_to_a_section_that_is_new(site, room):
    student = site.student(room.course)
    room.post(f"/{student.id}", name="Al", email=student.email, role="student", section="Lab 2")
    assert room.row().section.name == "Lab 2"


def test_a_course_keeps_an_instructor_who_can_log_in(site, room):
    room.post("/new", name="Not yet here", email="n@example.edu", role="instructor")
    me = room.instructor
    for page in (
        room.post(f"/{me.id}/drop"),
        room.post(f"/{me.id}/remove"),
        room.post(f"/{me.id}", name=me.name, email=me.email, role="assistant"),
    ):
        assert "A course needs an instructor" in text_of(page)
    site.instructor(room.course)
    room.post(f"/{me.id}/drop")
    assert site.reload(me).status is Status.DROPPED


def test_someone_with_work_can_be_dropped_and_put_back_but_not_removed(site, room):
    student = site.student(room.course)
    site.open(student, site.assignment(room.course))
    assert "has work in this course" in text_of(room.post(f"/{student.id}/remove"))
    room.post(f"/{student.id}/drop")
    assert room.row().status is Status.DROPPED
    room.post(f"/{student.id}/restore")
    assert room.row().status is Status.ACTIVE


def test_the_roster_is_searched_and_takes_no_more_queries_for_a_larger_class(site, room):
    def load(size):
        room.import_list("login,section\n" + "".join(f"s{n},{n % 7}\n" for n in range(size)))
        with site.queries() as statements:
            page = text_of(room.client.get(room.people, query_string={"q": "S2"}))
        assert " s2 " in page and " s1 " not in page
        return len(statements)

    assert load(3) == load(40)


def test_settings_change_the_zone_and_the_decimal_mark(site, room):
    data = {"title": "Statik", "time_zone": "Europe/Berlin", "decimal_mark": ","}
    room.client.post(f"/courses/{room.course.slug}/settings", data=data)
    assert {name: getattr(site.reload(room.course), name) for name in data} == data


def test_a_section_is_renamed_and_deleted_only_when_empty(site, room):
    a, b = site.section(room.course, "A"), site.section(room.course, "B")
    site.student(room.course, a)

    def change(section, **data):
        path = f"/courses/{room.course.slug}/sections/{section.id}"
        return text_of(room.client.post(path, data=data, follow_redirects=True))

    assert "already a section called b" in change(a, name="b")
    assert "Move everyone out" in change(a, delete="")
    change(b, delete="")
    change(a, name="B")
    assert [(each.id, each.name) for each in site.reload(room.course).sections] == [(a.id, "B")]
