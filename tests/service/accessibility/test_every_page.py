"""Axe sees every page, on the smallest phone. A template that it has not seen fails the test.

What only a script puts on a page is checked by the browser tests that run that script.
"""

import re

from tests.service.accessibility.tour import every_page
from tests.service.lms.lti.platforms.moodle import FakeMoodle
from tests.service.lms.lti.platforms.serving import serving
from tests.support.browser import violations_on

PHONE = {"width": 320, "height": 640}
# It holds only parts of the problem's page, for the script to swap in.
NOT_IN_A_PAGE = {"submissions/fragment.html"}

# One document takes each page in turn, since loading axe anew would cost more than running it.
SHOW = """async (markup) => {
  const page = new DOMParser().parseFromString(markup, "text/html");
  for (const fold of page.querySelectorAll("main details")) fold.open = true;
  for (const each of page.querySelectorAll("[data-needs-script]")) each.hidden = false;
  const styled = [...page.querySelectorAll("link[rel=stylesheet]")].map(
    (link) => new Promise((onload, onerror) => Object.assign(link, { onload, onerror })),
  );
  document.documentElement.replaceWith(page.documentElement);
  await Promise.all(styled);
  return document.documentElement.scrollWidth;
}"""


def test_every_page_meets_wcag_and_fits_a_small_phone(site, page):
    lms, faults = FakeMoodle(), []
    with serving(lms.app) as lms.url:
        visited = every_page(site, lms)
    seen = NOT_IN_A_PAGE.union(*(each.templates for each in visited))
    assert set(site.app.jinja_env.list_templates()) - seen == set(), "Add their pages to tour.py"

    with serving(site.app) as url:
        page.set_viewport_size(PHONE)
        # Its Content-Security-Policy stays, and fails the test if a page asks another host.
        page.goto(f"{url}/login")
        for each in visited:
            if (width := page.evaluate(SHOW, each.markup)) > PHONE["width"]:
                faults.append(f"{each.request} is {width} pixels wide")
            faults += (f"{each.request}: {found}" for found in violations_on(page))
        page.emulate_media(color_scheme="dark")
        for each in with_every_class(visited):
            page.evaluate(SHOW, each.markup)
            found_dark = violations_on(page, ["color-contrast", "link-in-text-block"])
            faults += (f"{each.request} in the dark: {found}" for found in found_dark)
    assert not faults, "\n".join(faults)


def with_every_class(pages):
    """A few that between them use all of the site's classes, and so all of its colours."""
    unseen = {
        each: set(" ".join(re.findall(r' class="([^"]*)"', each.markup)).split()) for each in pages
    }
    while any(unseen.values()):
        richest = max(unseen, key=lambda each: len(unseen[each]))
        yield richest
        unseen = {each: classes - unseen[richest] for each, classes in unseen.items()}
