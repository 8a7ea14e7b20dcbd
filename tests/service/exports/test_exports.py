import io
from datetime import timedelta
from fractions import Fraction

import openpyxl
import pytest
from click.testing import CliRunner

from grader.cli import main
from grader.service.assignments.accommodations import override_score, set_excused
from grader.service.courses.models import Role, Status
from grader.service.exports.plain import plain_file
from tests.service.lms.lti.connected import connected_column
from tests.spreadsheets import ROSTERS, SAMPLES, cells_of, sample
from tests.support.pages import form_values, html, text_of
from tests.support.people import Classroom

# Full marks, late credit, an override, an excusal, and never opened.
SCORES = {"idevries": "10", "jlee14": "5", "imunoz": "3.33", "ylin5": "EX", "jlee27": ""}


@pytest.fixture
def room(site, clock):
    room = Classroom(site)
    room.import_list(sample("brightspace_grades.csv"))
    due = clock.now + timedelta(hours=1)
    room.assignment = assignment = site.assignment(
        room.course, title="Homework 1", due_at=due, late_until=due + timedelta(days=1)
    )
    dropped = site.student(room.course)
    for row in (
        room.row(username="idevries"),
        dropped,
        room.instructor,
        room.row(username="jlee14"),
    ):
        clock.advance(hours=2 if row.username == "jlee14" else 0)
        work = site.open(row, assignment)
        site.submit(work, site.right(work))
    dropped.status = Status.DROPPED
    site.session.commit()
    override_score(
        site.session, None, assignment, room.row(username="imunoz"), Fraction(10, 3), "x"
    )
    set_excused(site.session, None, assignment, room.row(username="ylin5"), True, "x")
    site.session.commit()
    room.url = f"/courses/{room.course.slug}"
    return room


def run(room, *options):
    runner = CliRunner(env={"GRADER_DATA": str(room.site.settings.data)})
    return runner.invoke(main, ["export", room.course.slug, *map(str, options)])


def upload(room, data, client=None):
    page = (client or room.client).post(
        f"{room.url}/export", data={"file": (io.BytesIO(data), "x")}
    )
    return page, form_values(html(page).select_one("main form"))


def scores_in(rows):
    (column,) = [at for at, heading in enumerate(rows[0]) if "Homework 1" in heading]
    return {
        login: row[column]
        for row in rows
        for login in SCORES
        if {login, f"#{login}", f"{login}@example.edu"} & set(row)
    }


def test_csv_and_xlsx_hold_the_gradebook_and_the_command_gives_the_same(room, tmp_path):
    data = room.client.get(f"{room.url}/gradebook.csv").data
    rows = cells_of(data)
    assert rows[0] == ["name", "email", "username", "student_id", "Homework 1"]
    assert (scores_in(rows), len(rows)) == (SCORES, 9)
    assert run(room).stdout_bytes == data

    run(room, "-o", tmp_path / "grades.xlsx")
    for book in (
        tmp_path / "grades.xlsx",
        io.BytesIO(room.client.get(f"{room.url}/gradebook.xlsx").data),
    ):
        sheet = openpyxl.load_workbook(book).active
        assert [[str(cell or "") for cell in row] for row in sheet.values] == rows


def test_by_question_the_parts_add_up_to_what_was_earned(room):
    headings, *rows = cells_of(run(room, "--by", "question").stdout_bytes)
    assert headings[4] == "Homework 1, problem 1, question 1"
    by_login = {row[2]: row[4:] for row in rows}
    for login in ("idevries", "jlee14"):
        *parts, total = map(float, by_login[login])
        assert sum(parts) == pytest.approx(total, abs=0.02)
    assert {login: by_login[login][-1] for login in SCORES} == SCORES
    assert set(by_login["jlee27"]) == {""}


def test_every_lms_file_holds_the_gradebook(room):
    files = [("--fill", ROSTERS / name) for name in SAMPLES]
    files += [("--format", lms) for lms in ("canvas", "moodle", "brightspace", "blackboard")]
    for options in files:
        result = run(room, *options)
        is_canvas = "canvas" in str(options[1])
        sent = {login: s for login, s in SCORES.items() if s and (s != "EX" or is_canvas)}
        assert scores_in(cells_of(result.stdout_bytes)) == sent, options
        assert ("enter these by hand" in result.stderr) != is_canvas
        assert "To import it:" in result.stderr


def test_the_site_previews_and_then_gives_the_commands_file(room):
    page, values = upload(room, sample("blackboard_original.xls"))
    assert "Inés Muñoz imunoz@example.edu Homework 1 8.50 Lower 3.33" in text_of(page)
    assert "雨桐 林 (ylin5@example.edu): Homework 1" in text_of(page)
    file = room.client.post(f"{room.url}/export", data=values | {"download": ""})
    assert file.data == run(room, "--fill", ROSTERS / "blackboard_original.xls").stdout_bytes
    assert file.headers["Content-Disposition"].endswith("-for-blackboard.xls")


@pytest.mark.parametrize("role", [Role.INSTRUCTOR, Role.ASSISTANT])
def test_a_corrected_column_is_previewed_first_and_remembered_for_instructors(site, room, role):
    client = site.client(site.member(room.course, role))
    _, values = upload(room, sample("canvas_gradebook.csv"), client)
    values |= {f"column-{room.assignment.id}": "90437", "download": ""}
    page = client.post(f"{room.url}/export", data=values)
    assert "scaled from 10 points here to 100" in text_of(page)
    values = form_values(html(page).select_one("main form")) | {"download": ""}
    assert cells_of(client.post(f"{room.url}/export", data=values).data)[2][-1] == "100"

    later = cells_of(run(room, "--fill", ROSTERS / "canvas_gradebook.csv").stdout_bytes)
    assert later[0][-1] == ("Midterm (90437)" if role is Role.INSTRUCTOR else "Homework 1 (90412)")


def test_two_assignments_cannot_share_a_column(site, room):
    second = site.assignment(room.course, title="Homework 2")
    _, values = upload(room, sample("canvas_gradebook.csv"))
    values |= {f"column-{second.id}": "90412", "download": ""}
    assert "Two assignments" in text_of(room.client.post(f"{room.url}/export", data=values))


def test_where_no_title_matches_the_command_writes_nothing_until_told_the_column(room, tmp_path):
    download, out = tmp_path / "download.csv", tmp_path / "out.csv"
    download.write_bytes(sample("blackboard_ultra.csv").replace(b"Homework 1", b"Statics A"))
    refused = run(room, "--fill", download, "-o", out)
    assert (refused.exit_code, out.exists()) == (2, False)
    assert "Statics A [Total Pts" in refused.stderr
    mapped = run(room, "--fill", download, "--map", "Homework 1=Statics A").stdout_bytes
    assert cells_of(mapped)[1][-1] == "10"
    assert run(room, "--fill", download).stdout_bytes == mapped


def test_the_command_names_the_column_and_keeps_what_the_site_was_told_it_is_out_of(room):
    _, values = upload(room, sample("moodle_grades.csv"))
    page = room.client.post(
        f"{room.url}/export", data=values | {f"possible-{room.assignment.id}": "1,000"}
    )
    values = form_values(html(page).select_one("main form")) | {"download": ""}
    room.client.post(f"{room.url}/export", data=values)
    fill = ("--fill", ROSTERS / "moodle_grades.csv")
    result = run(room, *fill, "--map", "Homework 1=Assignment: Homework 1")
    assert scores_in(cells_of(result.stdout_bytes))["idevries"] == "1000"
    assert "Homework 1 goes to Assignment: Homework 1 (Real)" in result.stderr


def test_a_column_that_lti_fills_is_not_sent_to_moodle_unless_chosen(site, room):
    connected_column(site, room.course, room.assignment)
    fill = ("--fill", ROSTERS / "moodle_grades.csv")
    refused = run(room, *fill)
    assert (refused.exit_code, "go by LTI" in refused.stderr) == (2, True)
    run(room, *fill, "--map", "Homework 1=Assignment: Homework 1")
    assert scores_in(cells_of(run(room, *fill).stdout_bytes))["idevries"] == "10"


def test_a_file_that_is_no_download_is_refused_on_the_page(room):
    assert "not a gradebook download" in text_of(upload(room, b"a,b\n1,2")[0])


def test_an_export_takes_no_more_queries_for_a_larger_class(site, room):
    def count():
        with site.queries() as statements:
            for path in ("gradebook.csv?by=question", "export/canvas"):
                assert room.client.get(f"{room.url}/{path}").status_code == 200
        return len(statements)

    before = count()
    room.import_list("login,section\n" + "".join(f"s{n},{n}\n" for n in range(30)))
    assert count() == before


def test_by_question_follows_each_new_attempt(any_site):
    course = any_site.course()
    work = any_site.open(any_site.student(course), any_site.assignment(course))
    first, second = any_site.right(work).items()
    for typed, points in ((dict([first]), ["5", "0", "5"]), (dict([second]), ["5", "5", "10"])):
        any_site.submit(work, typed)
        rows = cells_of(plain_file(any_site.session, course, "csv", by_question=True))
        assert rows[1][4:] == points
