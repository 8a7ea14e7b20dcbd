from flask import request

from grader.service.courses.models import AuditEntry, Status
from tests.service.lms.lti.connected import Connected, press
from tests.support.pages import text_of


def test_a_sync_links_imported_rows_adds_the_rest_and_then_changes_nothing(any_site, canvas):
    connected = Connected(any_site, canvas)
    imported = [connected.imported(f"File {n}", student_id=f"{n:03}") for n in range(5)]
    for number in range(55):
        canvas.add(f"u{number}", name=f"Student {number}", student_id=f"{number:03}")
    canvas.add("teacher", name="Tess", role="Instructor")
    canvas.add("parent", name="Pat", role="Mentor")
    connected.sync()
    students, entries = connected.students(), connected.all(AuditEntry)
    assert (len(students), students[:5]) == (55, imported)
    connected.sync()
    assert (connected.students(), connected.all(AuditEntry)) == (students, entries)


def test_a_student_who_leaves_keeps_their_work_and_can_return(connected):
    site, lms = connected.site, connected.lms
    row = site.student(connected.course, student_id="007")
    work = site.open(row, connected.assignment)
    site.submit(work, site.right(work))
    lms.add("u2", student_id="008")
    ada = lms.add("u1", student_id="007")
    connected.sync()
    del lms.members["u1"]
    connected.sync()
    connected.work()
    assert (row.status, site.points(row, connected.assignment)) == (Status.DROPPED, 10)
    lms.members["u1"] = ada
    connected.sync()
    connected.work()
    assert (row.status, lms.shown(connected.column, "u1")) == (Status.ACTIVE, 10)


def test_an_empty_or_failed_roster_drops_nobody(connected):
    connected.lms.add("u1", name="Ada")
    connected.sync()
    connected.lms.members.clear()
    connected.sync()
    connected.lms.interfere = lambda: ("", 503) if request.path == "/members" else None
    connected.sync()
    assert [row.status for row in connected.students()] == [Status.ACTIVE]
    page = connected.site.client(connected.instructor).get(f"/courses/{connected.course.slug}/lms")
    assert "The roster could not be read. The LMS is not available" in text_of(page)


def test_a_student_who_arrives_while_the_roster_is_read_is_not_dropped(connected):
    lms = connected.lms
    lms.add("u1", name="Ada")

    def arrive_late():
        if request.path == "/columns":
            lms.interfere = None
            connected.launch(lms.add("u2", name="Bo"))

    lms.interfere = arrive_late
    connected.sync()
    assert [row.status for row in connected.students()] == [Status.ACTIVE] * 2


def test_a_student_who_moves_between_sections_stays_one_active_student(connected, clock):
    lms, second = connected.lms, connected.connect("context-2")
    lms.add("u1", name="Ada")
    connected.sync()
    connected.sync(second)
    lms.members.clear()
    lms.add("u2", name="Bo")
    clock.advance(minutes=1)
    connected.sync()
    assert [(row.name, row.status) for row in connected.students()] == [
        ("Ada", Status.ACTIVE),
        ("Bo", Status.ACTIVE),
    ]


def test_the_roster_is_read_hourly_until_nobody_has_come_for_two_months(connected, clock):
    client = connected.site.client(connected.instructor)
    press(client, client.get(f"/courses/{connected.course.slug}/lms"), "Read the roster")
    reads = []
    for minutes in (0, 59, 2, 61 * 24 * 60, 24 * 60):
        clock.advance(minutes=minutes)
        connected.work()
        reads.append(connected.lms.count("/members"))
    assert reads == [1, 1, 2, 3, 3]
