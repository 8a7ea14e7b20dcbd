"""Real Chromium: the one on PATH, or else the one that Playwright installed."""

import shutil
from pathlib import Path

import pytest

from tests.support.services import unavailable
from tests.support.site import PASSWORD

_WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
_NAMES = ("chromium", "chromium-browser", "google-chrome")


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        path = next(filter(None, map(shutil.which, _NAMES)), playwright.chromium.executable_path)
        if not Path(path).exists():
            unavailable("Chromium is not installed")
        browser = playwright.chromium.launch(executable_path=path)
        yield browser
        browser.close()


@pytest.fixture
def page(browser):
    """Fails the test if a script throws, or the page breaks its Content-Security-Policy."""
    context = browser.new_context()
    context.set_default_timeout(60_000)
    page, faults = context.new_page(), []

    def note(message):
        if message.type == "error" and "Failed to load resource" not in message.text:
            faults.append(message.text)

    page.on("console", note)
    page.on("pageerror", lambda error: faults.append(str(error)))
    yield page
    context.close()
    assert not faults


def log_in(page, url, who, password=PASSWORD):
    page.goto(f"{url}/login")
    page.get_by_label("Email or username").fill(getattr(who, "email", who))
    page.get_by_label("Password", exact=True).fill(password)
    page.get_by_role("button", name="Log in").click()
    page.wait_for_url(lambda address: "/login" not in address)


def violations_on(page, rules=_WCAG_22_AA):
    """What axe finds, with the markup at fault. `rules` names axe's rules, or its tags."""
    from axe_playwright_python.sync_playwright import Axe

    if not page.evaluate("'axe' in window"):
        page.evaluate(Axe().axe_script)
    # Preloading fetches each stylesheet again, only to look for orientation locks.
    options = {"runOnly": rules, "resultTypes": ["violations"], "preload": False}
    found = page.evaluate("async (options) => (await axe.run(options)).violations", options)
    return [f"{node['html']} {node['failureSummary']}" for rule in found for node in rule["nodes"]]


def assert_accessible(page):
    found = violations_on(page)
    assert not found, "\n".join([page.url, *found])
