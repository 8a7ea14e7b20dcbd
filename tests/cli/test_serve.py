import socket

import requests
from click.testing import CliRunner

from grader.cli import main
from tests.support.processes import environment_for
from tests.support.waiting import wait_until


def run(site, *arguments, **settings):
    return CliRunner().invoke(main, arguments, env=environment_for(site.settings) | settings)


def test_serve_offers_a_setup_link_and_grades_what_a_crash_left_behind(site, processes):
    course = site.course()
    student, assignment = site.student(course), site.assignment(course)
    work = site.open(student, assignment)
    site.submit(work, site.right(work), grade=False)

    server = processes.serve(site.settings)
    assert server.url.startswith("http://127.0.0.1:")
    link = server.wait_for(r"one-time link: (\S+)")[1]
    assert "administrator" in requests.get(link, timeout=60, proxies={"http": ""}).text
    assert wait_until(lambda: site.points(student, assignment)) == 10
    assert server.stop() == 0


def test_a_port_in_use_is_reported_with_the_way_out(site):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run(site, "serve", "--port", str(taken.getsockname()[1]))
    assert result.exit_code == 2
    assert "Choose another with --port" in result.stderr


def test_a_worker_needs_a_broker(site):
    result = run(site, "worker")
    assert result.exit_code == 2
    assert "GRADER_BROKER_URL is not set" in result.stderr


def test_a_database_that_cannot_be_used_is_reported_without_a_traceback(site, tmp_path):
    (tmp_path / "notes.txt").write_text("This is not a database, and is long enough to be read.")
    result = run(site, "migrate", GRADER_DATABASE_URL=f"sqlite:///{tmp_path}/notes.txt")
    assert result.exit_code == 2
    assert "file is not a database" in result.stderr
