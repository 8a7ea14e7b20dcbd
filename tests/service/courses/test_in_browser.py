"""From a class list to grades for the LMS, in Chromium."""

from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.spreadsheets import ROSTERS, cells_of
from tests.support import browser as chromium
from tests.support.people import NEW_PASSWORD, Classroom
from tests.support.waiting import wait_until


def press(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).first.click()


def shows(page, text):
    expect(page.locator("main")).to_contain_text(text)


def downloaded(page, button):
    with page.expect_download() as download:
        press(page, button)
    return cells_of(download.value.path().read_bytes())


def test_an_instructor_imports_a_class_lets_it_in_and_exports_its_grades(live, page):
    room = Classroom(live)
    live.student(room.course, name="Lena Left")
    assignment = live.assignment(room.course, title="Homework 1")
    chromium.log_in(page, live.url, room.instructor)
    press(page, "People", "link")
    press(page, "Import a class list", "link")
    shows(page, "Or paste the list")
    page.get_by_label("File").set_input_files(ROSTERS / "canvas_gradebook.csv")
    press(page, "Preview")
    shows(page, "not in the list")
    page.get_by_label("Tick all").check()
    press(page, "Import")
    expect(page.get_by_role("status")).to_contain_text("8 added, 0 changed, 0 unchanged, 1 dropped")
    links = {row[2]: row[4] for row in downloaded(page, "Download the links")}

    room.join_by_code("thao@example.edu", "Thao Nguyen", "10287640")
    page.reload()
    shows(page, "Waiting for you")
    press(page, "Let them in")
    press(page, "Thảo Nguyễn", "link")
    shows(page, "Logs in as thao@example.edu or tnguyen8")
    press(page, "Make a link to reset the password")
    shows(page, "It works once")

    work = live.open(room.row(username="imunoz"), assignment)
    live.submit(work, live.right(work), grade=False)
    wait_until(lambda: live.points(work.enrollment, assignment))
    press(page, "Export", "link")
    shows(page, "For your LMS")
    page.get_by_label("File").set_input_files(ROSTERS / "moodle_grades.csv")
    press(page, "Preview")
    page.get_by_label("out of").fill("20")
    press(page, "Update the preview")
    shows(page, "scaled from 10 points here to 20")
    assert downloaded(page, "Download the file")[1:] == [
        ["Inés", "Muñoz", "00094412", "imunoz@example.edu", "20"]
    ]

    live.assignment(room.course, title="Frames")
    assignment.title = "Trusses"
    live.session.commit()
    press(page, "Export", "link")
    page.get_by_label("File").set_input_files(ROSTERS / "canvas_gradebook.csv")
    press(page, "Preview")
    press(page, "Add all as new columns")
    assert downloaded(page, "Download the file")[0][-2:] == ["Trusses", "Frames"]

    page.context.clear_cookies()
    page.goto(live.url + urlsplit(links["imunoz"]).path)
    shows(page, "Your username is imunoz")
    page.get_by_label("Password").fill(NEW_PASSWORD)
    press(page, "Join the course")
    expect(page.locator("main")).to_contain_text("Trusses")
