from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from click.testing import CliRunner
from sqlalchemy import func, select

from grader.cli import main
from grader.service.assignments.accommodations import grant_extension
from grader.service.courses.importing import import_roster
from grader.service.courses.models import AuditEntry, Course, Status
from grader.service.courses.roster import read_roster
from tests.spreadsheets import ROSTERS, SAMPLES, sample
from tests.support.pages import html, text_of
from tests.support.people import Classroom

CANVAS = sample("canvas_gradebook.csv")


def audit_entries(site):
    return site.session.scalar(select(func.count(AuditEntry.id)))


def test_a_preview_changes_nothing(room):
    assert "New 8 Changed 0" in text_of(room.preview(CANVAS))
    assert room.rows() == []


def test_an_import_adds_students_and_sections_and_a_second_changes_nothing(any_site):
    room = Classroom(any_site)
    assert "8 added" in text_of(room.import_list(CANVAS))
    assert room.row(student_id="00094412").section.name == "MATH 210 Section 1"
    entries = audit_entries(any_site)
    assert "already matches" in text_of(room.preview(CANVAS))
    assert "0 added, 0 changed, 8 unchanged" in text_of(room.import_list(CANVAS))
    assert (len(room.rows()), audit_entries(any_site)) == (8, entries)


@pytest.mark.parametrize("first", ["canvas_gradebook.csv", "moodle_participants.csv"])
def test_the_same_class_from_every_lms_is_one_class(site, first):
    course = site.course()
    for name in (first, "blackboard_ultra.csv", *SAMPLES):
        plan = import_roster(site.session, None, course, read_roster(sample(name)))
        assert plan.missing == []
    assert plan.unchanged + len(plan.changed) == 8


def test_pasted_text_is_imported_and_stays_in_the_form_when_it_is_refused(room):
    refused = room.post("/import", pasted="Al Ng <al@example.edu>\nBo <bo@>")
    assert "Row 2" in text_of(refused)
    assert "Bo <bo@>" in html(refused).textarea.text
    assert "New 1" in text_of(room.post("/import", pasted="Al Ng <al@example.edu>"))


def test_a_file_over_the_limit_is_refused_with_the_limit(room):
    assert "larger than 5 MB" in text_of(room.preview(b"x" * 6_000_000))


def test_nobody_is_dropped_unless_ticked_and_the_dropped_keep_their_work(site, room):
    stays, goes = site.student(room.course), site.student(room.course)
    assignment = site.assignment(room.course)
    work = site.open(goes, assignment)
    site.submit(work, site.right(work))

    assert "Not in the list 2" in text_of(room.preview(CANVAS))
    room.import_list(CANVAS, drop=[goes, room.instructor])
    assert [site.reload(row).status for row in (stays, goes, room.instructor)] == [
        Status.ACTIVE,
        Status.DROPPED,
        Status.ACTIVE,
    ]
    assert not room.admits(site.client(goes))

    assert "1 put back" in text_of(room.import_list(goes.email))
    assert room.admits(site.client(goes))
    assert site.points(goes, assignment) == 10


def test_a_list_corrects_but_never_erases_or_damages(room):
    room.import_list("name,email,id,section\nThảo Ng,old@example.edu,007,A")
    preview = room.preview("name,email,id\nTh?o Ng,new@example.edu,7")
    assert "Email: old@example.edu → new@example.edu" in text_of(preview)
    room.import_list("name,email,id\nTh?o Ng,new@example.edu,7")
    row = room.row(email="new@example.edu")
    assert (row.name, row.student_id, row.section.name) == ("Thảo Ng", "007", "A")


def test_a_row_with_identifiers_of_two_people_is_refused(room):
    room.import_list("name,email,id\nAl,al@example.edu,1\nBo,bo@example.edu,2")
    page = text_of(room.preview("name,email,id\nAl,al@example.edu,2"))
    assert "Row 2: Al (al@example.edu) has identifiers of two people" in page


def test_lists_that_each_number_their_rows_do_not_turn_one_student_into_another(room):
    room.import_list("id,name,email\n1,Al Ng,al@example.edu")
    page = text_of(room.preview("id,name,email\n1,Bo Li,bo@example.edu"))
    assert "Row 2: Bo Li (bo@example.edu) has an identifier of Al Ng" in page


def test_staff_in_a_list_stay_staff(room):
    assert "is on the staff" in text_of(room.preview(room.instructor.email))
    room.import_list(room.instructor.email)
    assert room.rows() == []


def test_moving_into_a_section_brings_its_extension(clock, site, room):
    student, section = site.student(room.course), site.section(room.course, "B")
    due = clock.now - timedelta(hours=1)
    assignment = site.assignment(room.course, due_at=due, late_until=due + timedelta(days=1))
    grant_extension(site.session, None, assignment, section, due_at=due + timedelta(days=1))
    work = site.open(student, assignment)
    site.submit(work, site.right(work))
    assert site.points(student, assignment) == 5
    room.import_list(f"email,section\n{student.email},b")
    assert site.points(student, assignment) == 10


def test_a_new_student_gets_the_zeros_that_missing_work_has_earned(clock, site, room):
    due = clock.now - timedelta(days=1)
    assignment = site.assignment(room.course, due_at=due, missing_is_zero=True)
    room.import_list("al@example.edu")
    assert site.points(room.row(), assignment) == 0


def test_two_imports_at_once_add_each_student_once(any_site):
    room = Classroom(any_site)

    def run(_):
        with any_site.runtime.session() as session:
            import_roster(session, None, session.get(Course, room.course.id), read_roster(CANVAS))
            session.commit()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(run, range(4)))
    assert len(room.rows()) == 8


def test_the_command_imports_and_drops_only_when_told(site, room):
    student = site.student(room.course)

    def run(*options):
        arguments = ["roster", "import", room.course.slug, str(ROSTERS / SAMPLES[0]), *options]
        return (
            CliRunner(env={"GRADER_DATA": str(site.settings.data)}).invoke(main, arguments).output
        )

    assert "8 added" in run("--dry-run", "--drop-missing")
    assert len(room.rows(status=Status.ACTIVE)) == 1
    assert f"Not in the file, and kept: {student.name}" in run()
    assert len(room.rows(status=Status.ACTIVE)) == 9
    assert "0 added, 0 changed, 8 unchanged, 1 dropped" in run("--drop-missing")
    assert room.rows(status=Status.DROPPED) == [student]
