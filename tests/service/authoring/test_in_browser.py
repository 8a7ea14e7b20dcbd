from playwright.sync_api import expect

from tests.support.browser import assert_accessible, log_in
from tests.support.problems import BRACKET, VECTOR, titled

PHONE = 320


def assert_usable(page):
    assert_accessible(page)
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE, page.url


def press(page, name):
    page.get_by_role("button", name=name).click()


def test_an_instructor_copies_a_problem_corrects_it_and_assigns_it(live, author, page):
    live.problem()
    live.problem(VECTOR)
    page.set_viewport_size({"width": PHONE, "height": 640})
    log_in(page, live.url, author.me)
    page.get_by_role("link", name="Problem bank").click()
    page.get_by_label("Choose Two ropes").check()
    page.get_by_label("Search").fill("roof")
    expect(page.get_by_text("1 problem matches")).to_be_visible()
    assert_usable(page)

    page.get_by_role("link", name="Roof truss").click()
    page.get_by_label("Force in AB").fill("1")
    press(page, "Mark my answers")
    expect(page.locator("[data-verdict=incorrect]")).to_be_visible()
    page.locator("a.back").click()
    expect(page.get_by_label("Choose Two ropes")).to_be_checked()
    page.get_by_role("link", name="Roof truss").click()

    page.get_by_role("link", name="Copy and edit").click()
    text, gable = page.get_by_label("Problem file"), titled("Gable")
    text.fill(gable.replace("C: roller", "Z: roller"))
    expect(page.locator("#line-numbers mark")).to_have_text("17")
    page.get_by_role("link", name="Line 17").click()
    assert_usable(page)
    page.keyboard.insert_text("supports: {A: pin, C: roller}")
    expect(page.locator("#shown h2")).to_have_text("Gable")
    page.reload()
    expect(text).to_have_value(gable)

    press(page, "Save and check")
    expect(page.get_by_text("Passed its check")).to_be_visible()
    assert page.evaluate("localStorage.length + sessionStorage.length") == 0
    page.emulate_media(color_scheme="dark")
    for fold in page.locator(".fold > summary").all():
        fold.click()
    assert_usable(page)
    press(page, "Add to")
    page.get_by_label("Title").fill("Week 1")
    page.get_by_label("Choose Two ropes").check()
    press(page, "Create assignment")
    expect(page.locator(".items strong")).to_have_text(["1. Gable", "2. Two ropes on a hook"])

    page.goto(f"{live.url}{author.url}/upload")
    files = {"hook.yaml": VECTOR.encode("utf-16"), "notes.yaml": b"a: ["}
    page.get_by_label("Problem files").set_input_files(
        [{"name": name, "mimeType": "text/plain", "buffer": data} for name, data in files.items()]
    )
    press(page, "Upload")
    expect(page.get_by_text("1 of 2 files read")).to_be_visible()
    assert_usable(page)


def test_the_text_outlasts_an_expired_login_and_a_colleagues_save(live, author, page):
    url = f"{author.url}/{live.problem(course=author.course).problem_id}"
    log_in(page, live.url, author.me)
    page.goto(f"{live.url}{url}/edit")
    page.context.clear_cookies()
    mine = BRACKET.replace("max: 40", "max: 55")
    page.get_by_label("Problem file").fill(mine)
    press(page, "Save and check")
    expect(page.get_by_text("Your login has expired")).to_be_visible()

    author.colleague().save(titled("Theirs"), url)
    other_tab = page.context.new_page()
    log_in(other_tab, live.url, author.me)
    press(page, "Save and check")
    expect(page.locator(".diff ins")).to_have_text("+title: Theirs")
    assert_accessible(page)
    press(page, "Save and check")
    expect(page.get_by_text("Saved as version 3")).to_be_visible()
    assert author.own()[0].text == mine

    # As with scripts off: the form itself is sent.
    page.get_by_role("link", name="Edit", exact=True).click()
    expect(page.get_by_label("Problem file")).to_have_value(mine)
    page.context.clear_cookies()
    page.evaluate("document.getElementById('editor').submit()")
    expect(page.get_by_role("heading", name="Log in to keep writing")).to_be_visible()
    expect(page.get_by_label("Problem file")).to_have_value(mine)
    assert_accessible(page)
