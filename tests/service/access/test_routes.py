import re

import pytest

from tests.service.access.table import INSTRUCTORS, PUBLIC, ROUTES, STAFF, Rule

_INLINE = re.compile(
    r"<x-markup|<style|<script(?![^>]*\ssrc=)(?![^>]*application/json)"
    r"""|<[a-z][^>"]*(?:"[^"]*"[^>"]*)*\s(?:style|on[a-z]+)=|(?:href|src|action)="javascript:"""
)


@pytest.fixture(scope="module")
def world(tmp_path_factory):
    from grader.service.settings import Settings
    from tests.service.access.world import World
    from tests.support.builders import Site

    site = Site(Settings.from_environment({"GRADER_DATA": str(tmp_path_factory.mktemp("world"))}))
    site.create_tables()
    world = World(site)
    yield world
    world.close()
    site.close()


def requests(world):
    """Each route by each of its methods, with its rule and who may use it so."""
    for route in world.site.app.url_map.iter_rules():
        if route.endpoint in ROUTES:
            rule = ROUTES[route.endpoint]
            rule = rule if isinstance(rule, Rule) else Rule(rule)
            for method in sorted(route.methods - {"HEAD", "OPTIONS"}):
                who = rule.who if method == "GET" or rule.post is None else rule.post
                yield route, method, rule, who


def is_turned_away(response):
    return response.status_code in (403, 404)


def test_the_table_has_every_route_and_no_other(world):
    assert set(ROUTES) == {route.endpoint for route in world.site.app.url_map.iter_rules()}


@pytest.mark.parametrize("role", sorted(PUBLIC))
def test_each_role_gets_into_its_routes_and_no_others(world, role):
    faults = []
    for route, method, rule, who in requests(world):
        path = world.path(route, rule.arguments)
        response, has_changed = world.visit(role, method, path, rule.data)
        if role == "anonymous" and who != PUBLIC and response.location:
            # A form that was posted goes back to its page first, to keep what was typed.
            onward = response.location
            if not onward.startswith("/login"):
                onward = world.visit(role, "GET", onward)[0].location or ""
            is_refused = onward.startswith("/login")
        else:
            is_refused = is_turned_away(response)
        if rule.has_own_token:
            is_right = 400 <= response.status_code < 500 and "Set-Cookie" not in response.headers
        elif role in who:
            is_right = not is_refused and response.status_code < 500
        else:
            is_right = is_refused and not has_changed and "x-markup" not in main_part(response)
        if not is_right:
            faults.append(f"{method} {path} ({route.endpoint}) gave {response.status_code}")
        faults += (f"{method} {path} {fault}" for fault in unsafe_in(response))
    assert faults == []


def main_part(response):
    """Without the masthead, which holds the visitor's own name."""
    return response.text.partition("<main")[2]


def unsafe_in(response):
    policy = response.headers.get("Content-Security-Policy", "")
    if "script-src 'self';" not in policy or "unsafe" in policy:
        yield "has no strict Content-Security-Policy"
    if response.headers.get("X-Content-Type-Options") != "nosniff":
        yield "lets the browser guess its type"
    if response.mimetype == "text/html":
        if "no-store" not in response.headers["Cache-Control"]:
            yield "can be cached"
        if found := _INLINE.search(response.text):
            yield f"holds {found[0][:200]}"


def test_ones_own_course_in_the_address_opens_nothing_of_anothers(world):
    opened = []
    for route, method, rule, who in requests(world):
        names_a_record = any(name.endswith("_id") for name in route.arguments)
        if "slug" in route.arguments and names_a_record and who in (STAFF, INSTRUCTORS):
            path = world.path(route, rule.arguments | {"slug": world.other_course.slug})
            response, has_changed = world.visit("other instructor", method, path, rule.data)
            opened += [path] if has_changed or not is_turned_away(response) else []
    assert opened == []


def test_no_form_is_taken_without_its_csrf_token(world):
    taken = []
    for route, method, rule, who in requests(world):
        if method != "GET" and who and not rule.has_own_token:
            path = world.path(route, rule.arguments)
            response, has_changed = world.visit(max(who), method, path, rule.data, csrf=False)
            is_sent_back = response.status_code == 303 and route.endpoint.startswith("submissions.")
            is_refused = response.status_code == 400 or is_sent_back
            taken += [path] if has_changed or not is_refused else []
    assert taken == []
