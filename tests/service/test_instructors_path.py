"""An instructor runs a course in Chromium, with embedded workers. Axe checks what they compute."""

from datetime import timedelta

from playwright.sync_api import expect

from grader.service import clock
from tests.service.regrades.faulty import FaultyCourse
from tests.support.browser import assert_accessible, log_in
from tests.support.waiting import wait_until


def test_from_a_report_to_a_fix_an_extension_and_an_exported_grade(live, page):
    made = FaultyCourse(live, due_at=clock.now() + timedelta(days=1), attempts=1)
    section = live.section(made.course, "Morning")
    ada, ben = made.opened(name="Ada Okafor", section=section), made.opened(name="Ben Lindqvist")
    live.submit(ada, made.right_by_the_statics(ada), grade=False)
    live.submit(ben, live.right(ben) | {"AB": live.right(ben, -1)["AB"]}, grade=False)
    wait_until(lambda: made.points(ada, ben) == [5, 5])
    made.fix()

    def follow(name, heading=None):
        page.get_by_role("link", name=name, exact=True).click()
        if heading:
            expect(page.get_by_role("heading", name=heading, exact=True)).to_be_visible()

    def press(name):
        page.get_by_role("button", name=name, exact=True).click()

    log_in(page, live.url, made.instructor)
    follow("Reports", "Commonest mistakes")
    assert_accessible(page)
    follow("Skills", "Mastery by skill")
    follow("Overview")
    page.emulate_media(color_scheme="dark")
    follow("Homework", "Stuck")
    expect(page.locator("#stuck")).to_contain_text("Ada Okafor")
    assert_accessible(page)
    follow("Shared answers")
    press("Search this assignment")
    expect(page.get_by_text("0 leads as of")).to_be_visible()
    assert_accessible(page)
    page.emulate_media(color_scheme="light")

    follow("Regrade", "Mark every stored answer again")
    page.get_by_label("Roof truss").check()
    press("Preview the regrade")
    expect(page.get_by_role("row", name="Ada Okafor")).to_contain_text("+5")
    expect(page.get_by_role("row", name="Ben Lindqvist")).to_contain_text("−5")
    assert_accessible(page)
    page.get_by_label("Gains only").check()
    press("Apply the regrade")
    expect(page.get_by_text("The regrade is applied.")).to_be_visible()

    page.set_viewport_size({"width": 360, "height": 740})
    follow("Gradebook")
    follow("Total")
    expect(page.locator("td.score")).to_have_text(["5", "10"])
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.get_by_label("Search students").fill("lindq")
    page.keyboard.press("Enter")
    expect(page.locator("td.score")).to_have_count(1)
    follow("Ben Lindqvist", "Ben Lindqvist")
    follow("Homework")
    page.get_by_text("Override the score").click()
    page.get_by_label("Points").fill("7.5")
    page.get_by_label("Reason for the override").fill("Right on paper")
    page.get_by_role("button", name="Save the override").dblclick(delay=30)
    follow("Give more time or attempts")
    page.get_by_label("Extra attempts").fill("2")
    press("Save the extension")
    expect(page.get_by_text("2 extra attempts")).to_be_visible()

    follow("Gradebook")
    with page.expect_download() as download:
        follow("Download CSV")
    rows = download.value.path().read_text().splitlines()
    assert [row.rpartition(",")[2] for row in rows] == ["Homework", "10", "7.5"]
    follow("Regrades", "Regrades")
    follow("Audit log", "Audit log")
    for words in ("gave Ada Okafor 10 points", "Reason: Right on paper", "2 extra attempts"):
        expect(page.get_by_text(words)).to_have_count(1)
