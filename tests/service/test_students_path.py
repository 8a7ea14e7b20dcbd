"""The main job in real Chromium, and on real processes."""

from dataclasses import replace
from datetime import timedelta

from playwright.sync_api import expect
from sqlalchemy import delete

from grader.service import clock
from grader.service.accounts.models import LoginSession
from grader.service.assignments.models import Feedback
from tests.support.browser import assert_accessible, log_in
from tests.support.pages import answer_boxes
from tests.support.problems import BRACKET, CHOICE, VECTOR
from tests.support.site import PASSWORD
from tests.support.visitor import Visitor
from tests.support.waiting import wait_until

PHONE = {"width": 375, "height": 667}
TALL = BRACKET.replace("B: [a, h]", "B: [a, 8 * h]")


def box(page, question):
    return page.locator(f"[name='answer-{question}']")


def verdict(page, question):
    return page.locator(f"[data-question='{question}']")


def test_a_student_on_a_phone_sees_readings_and_verdicts_without_a_reload(live, homework, page):
    due = clock.now() + timedelta(days=3)
    made = homework(BRACKET, VECTOR, CHOICE, due_at=due, attempts=3, feedback=Feedback.HINTS)
    right = live.right(made.work)
    page.set_viewport_size(PHONE)
    log_in(page, live.url, made.student)
    page.get_by_role("link", name="Homework").click()
    page.get_by_role("link", name="Roof truss").click()
    page.wait_for_load_state()
    page.evaluate("window.isSamePage = true")

    box(page, "AB").fill("2500 N C")
    expect(page.locator("#result-1")).to_contain_text("Read as −2.5 kN")
    box(page, "AC").fill("5 m")
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#message")).to_contain_text("no attempt was used")
    expect(verdict(page, "AC")).to_have_attribute("data-verdict", "invalid")
    expect(box(page, "AC")).to_be_focused()
    expect(box(page, "AC")).to_be_in_viewport()
    expect(page.locator(".problem-figure")).to_be_in_viewport(ratio=0.9)

    box(page, "AB").fill(right["AB"])
    box(page, "AC").fill(f"-{right['AC']}")
    box(page, "AC").press("Enter")
    expect(verdict(page, "AB")).to_have_attribute("data-verdict", "correct")
    expect(verdict(page, "AC")).to_have_attribute("data-verdict", "incorrect")
    expect(page.locator("#status")).to_contain_text("2 of 3 attempts left")
    step = page.get_by_role("link", name="Problem 1")
    expect(step).to_have_text("Problem 1, 5 of 10 points")
    assert_accessible(page)

    box(page, "AC").fill(right["AC"])
    page.get_by_role("button", name="Submit").dblclick()
    expect(page.locator("#status")).to_contain_text("10 of 10 points")
    expect(step).to_have_text("Problem 1, 10 of 10 points")
    expect(step.locator("[data-progress=full]")).to_be_attached()
    expect(page.locator(".attempts > li")).to_have_count(2)
    assert page.evaluate("window.isSamePage && document.documentElement.scrollWidth") == 375

    page.get_by_role("button", name="See the worked solution").click()
    expect(page.get_by_role("heading", name="Answers").first).to_be_visible()


def test_a_phone_shows_the_first_mistake_and_a_reload_after_a_hint_the_last_answers(
    live, homework, page
):
    made = homework(feedback=Feedback.HINTS)
    page.set_viewport_size(PHONE)
    log_in(page, live.url, made.student)
    page.goto(live.url + made.url)
    box(page, "AB").fill("1")
    page.get_by_role("button", name="Show a hint").click()
    page.wait_for_url("**#hints")
    for question, typed in (live.right(made.work) | {"AB": "2"}).items():
        box(page, question).fill(typed)
    submit = page.get_by_role("button", name="Submit")
    submit.evaluate("button => button.scrollIntoView()")
    submit.click()
    expect(verdict(page, "AB")).to_contain_text("AB: Incorrect")
    figure = page.locator(".problem-figure").bounding_box()
    wait_until(lambda: box(page, "AB").bounding_box()["y"] > figure["y"] + figure["height"])
    page.reload()
    expect(box(page, "AB")).to_have_value("2")


def test_a_tall_figure_fills_a_phone_at_a_tap_or_a_key_and_goes_back(live, homework, page):
    made = homework(TALL)
    page.set_viewport_size(PHONE)
    log_in(page, live.url, made.student)
    page.goto(live.url + made.url)
    drawing, dialog = page.locator(".problem-figure svg").first, page.get_by_role("dialog")
    button = page.get_by_role("button", name="Enlarge the figure")
    box(page, "AB").fill("1")
    expect(button).to_be_in_viewport()
    small, place = drawing.bounding_box(), box(page, "AB").bounding_box()

    drawing.click()
    assert dialog.locator("svg").bounding_box()["height"] > 2 * small["height"]
    assert_accessible(page)
    dialog.click()
    expect(page.locator(".problem-figure > svg")).to_be_visible()
    assert (drawing.bounding_box(), box(page, "AB").bounding_box()) == (small, place)

    button.press("Enter")
    expect(dialog).to_be_visible()
    page.keyboard.press("Escape")
    expect(button).to_be_focused()
    expect(box(page, "AB")).to_have_value("1")


def test_typed_answers_outlast_a_reload_a_lost_connection_and_an_expired_login(
    live, homework, page
):
    made = homework()
    right = live.right(made.work)["AB"]
    log_in(page, live.url, made.student)
    page.goto(live.url + made.url)
    box(page, "AB").fill(right)
    page.goto(live.url + made.url)
    expect(box(page, "AB")).to_have_value(right)

    page.context.set_offline(True)
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#message")).to_contain_text("Submit again")
    page.context.set_offline(False)

    live.session.execute(delete(LoginSession))
    live.session.commit()
    page.get_by_role("button", name="Submit").click()
    page.get_by_label("Email or username").fill(made.student.email)
    page.get_by_label("Password", exact=True).fill(PASSWORD)
    page.get_by_role("button", name="Log in").click()
    expect(box(page, "AB")).to_have_value(right)
    page.get_by_role("button", name="Submit").click()
    expect(verdict(page, "AB")).to_have_attribute("data-verdict", "correct")


def test_it_all_works_with_scripts_off(live, homework, browser):
    made = homework(VECTOR)
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        log_in(page, live.url, made.student)
        page.goto(live.url + made.url)
        box(page, "R").fill(live.right(made.work)["R"])
        page.get_by_role("button", name="Show how it reads").click()
        expect(page.locator("#result-1")).to_contain_text("Read as")
        page.get_by_role("button", name="Submit").click()
        expect(verdict(page, "R")).to_have_attribute("data-verdict", "correct")


def test_postgresql_redis_and_a_worker_process_grade_a_student_over_http(
    postgres_site, redis_server, processes
):
    site, settings = postgres_site, replace(postgres_site.settings, broker_url=redis_server.url)
    worker = processes.worker(settings, "--processes", "1")
    course = site.course()
    student, assignment = site.student(course), site.assignment(course)
    work = site.open(student, assignment)
    path, right = f"/work/{work.id}", site.right(work)
    server = processes.serve(settings)

    visitor = Visitor(server.url, student.email)
    visitor.send(path, answer_boxes({"AB": right["AB"], "AC": "1234"}))
    assert visitor.await_verdicts(path) == {"AB": "correct", "AC": "incorrect"}

    visitor.send(path, answer_boxes(right))
    assert visitor.await_verdicts(path) == {"AB": "correct", "AC": "correct"}
    assert site.points(student, assignment) == 10
    assert (server.stop(), worker.stop()) == (0, 0)
