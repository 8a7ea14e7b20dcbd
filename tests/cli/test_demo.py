import csv
import io
import re
from contextlib import suppress

from click.testing import CliRunner
from playwright.sync_api import expect
from sqlalchemy import func, select

from grader.cli import main
from grader.cli.installation import load_bank
from grader.service.courses.models import Course
from grader.service.demo import course as demo_course
from grader.service.submissions.models import GradingJob, MarkedAnswer, Work
from tests.support.browser import log_in
from tests.support.processes import environment_for


def interrupted(students):
    yield students[0]
    raise KeyboardInterrupt


def test_the_demo_does_the_main_job_from_login_to_export(site, processes, page):
    load_bank(site.runtime)
    with suppress(KeyboardInterrupt), site.runtime.session() as session:
        demo_course.create_once(session, interrupted)

    server = processes.serve(site.settings, "demo")
    password = re.search(r"^Password: (\S+)$", server.output(), re.MULTILINE)[1]
    assert "instructor@example.edu" in server.output()
    assert site.session.scalars(select(Course.slug)).all() == ["demo"]
    assert site.session.scalar(select(func.count()).select_from(GradingJob)) == 0
    assert len(set(site.session.scalars(select(MarkedAnswer.diagnosis)))) > 3

    log_in(page, server.url, "student01@example.edu", password)
    page.get_by_role("link", name="Homework 1").click()
    for topic in ("Truss", "Frame", "Friction", "Vector"):
        expect(page.get_by_text(f"{topic} · Not started")).to_be_visible()
    page.locator(".row-title").first.click()
    page.wait_for_url("**/work/*")
    work = site.session.get(Work, int(page.url.rpartition("/")[2]))
    for question, answer in site.right(work).items():
        page.locator(f"[name='answer-{question}']").fill(answer)
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#status")).to_contain_text("10 of 10 points")
    assert server.stop() == 0

    result = CliRunner().invoke(main, ["export", "demo"], env=environment_for(site.settings))
    rows = list(csv.DictReader(io.StringIO(result.stdout_bytes.decode("utf-8-sig"))))
    assert len(rows) == 30
    assert all(row["username"] and row["student_id"] for row in rows)
    scored = {row["email"]: row["Homework 1"] for row in rows if row["Homework 1"]}
    assert scored == {"student01@example.edu": "10"}
    assert len({list(row.values())[4] for row in rows}) > 3

    assert demo_course.create_once(site.session, interrupted) == password
