import pytest
from flask import request

from grader.service.lms.lti.protocol.people import Person
from grader.service.lms.lti.protocol.roster import fetch_members
from grader.service.lms.lti.protocol.transport import PlatformError


def fetch(platform):
    return fetch_members(platform.connection, platform.service_url("/members"))


def answer_with(platform, answer, page=None):
    platform.interfere = lambda: (
        answer if request.path == "/members" and request.args.get("page") == page else None
    )


def test_every_page_of_a_canvas_roster_is_read(canvas):
    for number in range(120):
        canvas.add(f"u{number}")
    assert [person.subject for person in fetch(canvas)] == list(canvas.members)
    assert canvas.count("/members") == 3


def test_moodles_short_roles_and_usernames_are_read(moodle):
    moodle.add("2", name="Ada Osei", username="aosei", student_id="007")
    moodle.add("3", role="Instructor")
    assert fetch(moodle) == [
        Person("2", "student", "Ada Osei", "", "aosei", "007"),
        Person("3", "instructor"),
    ]


def test_inactive_members_are_left_out(moodle):
    statuses = enumerate(["Inactive", "Deleted", "Active", None])
    members = [{"user_id": n, "status": status, "roles": ["Learner"]} for n, status in statuses]
    answer_with(moodle, {"members": members})
    assert [person.subject for person in fetch(moodle)] == ["2", "3"]


@pytest.mark.parametrize(
    "second_page",
    [
        ("", 500),
        "<html>Maintenance</html>",
        {"error": "none"},
        {"members": [{"name": "No id"}]},
        ({"members": []}, {"LINK": "</members?page=2>; REL=Next"}),
    ],
)
def test_a_roster_with_a_doubtful_page_is_no_roster(canvas, second_page):
    for number in range(60):
        canvas.add(f"u{number}")
    answer_with(canvas, second_page, page="2")
    with pytest.raises(PlatformError):
        fetch(canvas)
