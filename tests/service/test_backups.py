import threading

import pytest
from click.testing import CliRunner
from sqlalchemy import event, select

from grader.cli import main
from grader.service import backups
from grader.service.database import Base
from tests.support.processes import environment_for
from tests.support.site import PASSWORD


def run(site, *arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), env=environment_for(site.settings))


def everything(site):
    with site.runtime.engine.connect() as connection:
        return {
            name: connection.execute(select(table).order_by(*table.primary_key)).all()
            for name, table in Base.metadata.tables.items()
            if name != "tallies"
        }


def class_at_work(site):
    course = site.course()
    assignment, student = site.assignment(course), site.student(course, name="Zoë O'Neil")
    work = site.open(student, assignment)
    site.submit(work, site.wrong(work))
    site.submit(work, site.right(work), grade=False)
    return student, assignment


def test_an_installation_moves_from_sqlite_to_postgresql_and_back(
    site, postgres_site, tmp_path, clock
):
    student, assignment = class_at_work(site)
    before = everything(site)
    assert run(site, "backup", tmp_path / "one").exit_code == 0
    backups.restore(postgres_site.runtime.engine, tmp_path / "one", replace=False)
    assert everything(postgres_site) == before
    assert run(postgres_site, "backup", tmp_path / "two").exit_code == 0
    site.course()
    backups.restore(site.runtime.engine, tmp_path / "two", replace=True)
    assert everything(site) == before

    login = {"email": student.email, "password": PASSWORD}
    assert postgres_site.client().post("/login", data=login).status_code == 302
    assert postgres_site.course(slug="next").id > student.course_id
    clock.advance(minutes=1)
    postgres_site.sweep()
    postgres_site.run_tasks()
    assert postgres_site.points(student, assignment) == 10


def test_a_backup_is_of_one_moment_and_holds_up_no_submission(any_site, tmp_path):
    site = any_site
    student, assignment = class_at_work(site)
    classmate = site.student(student.course)
    before = everything(site)
    interrupted = threading.Event()

    @event.listens_for(site.runtime.engine, "before_cursor_execute")
    def submit_meanwhile(_connection, _cursor, statement, *_):
        if "FROM submissions ORDER BY" in statement and not interrupted.is_set():
            interrupted.set()
            work = site.open(classmate, assignment)
            site.submit(work, site.right(work))

    backups.back_up(site.runtime.engine, tmp_path / "saved")
    assert site.points(classmate, assignment) == 10
    backups.restore(site.runtime.engine, tmp_path / "saved", replace=True)
    assert everything(site) == before


def test_restoring_never_erases_without_being_told_to(site, tmp_path):
    run(site, "backup", tmp_path / "empty")
    class_at_work(site)
    before = everything(site)
    result = run(site, "restore", tmp_path / "empty")
    assert (result.exit_code, everything(site)) == (2, before)
    assert "--replace" in result.stderr
    assert run(site, "restore", tmp_path / "empty", "--replace").exit_code == 0
    assert everything(site)["users"] == []


@pytest.mark.parametrize("kept", [0, 0.001, 0.5])
def test_a_damaged_backup_changes_nothing(site, tmp_path, kept):
    class_at_work(site)
    before, path = everything(site), tmp_path / "saved"
    run(site, "backup", path)
    path.write_bytes(path.read_bytes()[: int(kept * path.stat().st_size)])
    result = run(site, "restore", path, "--replace")
    assert (result.exit_code, everything(site)) == (2, before)
    assert "damaged" in result.stderr


def test_a_backup_is_private_and_overwrites_nothing(site, tmp_path):
    path = tmp_path / "saved"
    run(site, "backup", path)
    assert path.stat().st_mode & 0o077 == 0
    assert "exists already" in run(site, "backup", path).stderr
    assert "cannot be written" in run(site, "backup", tmp_path / "no" / "folder").stderr
