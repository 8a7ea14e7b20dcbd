from dataclasses import asdict

import pytest

from grader.service.courses.models import Enrollment
from grader.service.lms.lti import keys
from grader.service.lms.models import Platform, ToolKey
from tests.service.lms.lti.connected import press
from tests.service.lms.lti.platforms.fake import LTI
from tests.support.pages import html, text_of


@pytest.fixture
def admin(site):
    return site.client(site.user(is_admin=True))


def registration_link(admin, address):
    page = press(admin, admin.get("/admin/lms"), "Make a", name="Our LMS", address=address)
    return html(page).select_one("#link")["value"]


def open_in(platform, site, link, token="registration-token"):
    query = {"openid_configuration": f"{platform.url}/configuration", "registration_token": token}
    return site.client().get(link, query_string=query)


def test_a_registration_link_registers_one_platform_and_survives_a_failure(site, admin, platform):
    link = registration_link(admin, f"{platform.url}/my/courses")
    assert "Invalid registration token" in text_of(open_in(platform, site, link, "stale"))
    page = open_in(platform, site, link)
    assert "Our LMS is registered" in text_of(page)
    assert page.headers["Content-Security-Policy"].endswith(f"frame-ancestors {platform.url}")
    assert platform.registered["jwks_uri"] == "http://localhost/lti/jwks"
    assert "has been used" in text_of(open_in(platform, site, link))
    [saved] = site.session.query(Platform)
    assert (saved.issuer, saved.client_id) == (platform.issuer, platform.client_id)


def test_a_made_up_or_expired_link_calls_nobody(clock, site, admin, moodle):
    link = registration_link(admin, moodle.url)
    assert open_in(moodle, site, f"{link}x").status_code == 400
    clock.advance(days=8)
    assert "expired" in text_of(open_in(moodle, site, link))
    assert moodle.requests == []


def test_registering_by_hand_names_each_fault_and_keeps_what_was_typed(site, admin, canvas):
    typed = asdict(canvas.registration) | {"name": "Canvas", "deployments": "1:a,\r\n 2:b\n"}
    typed["addresses"] = "Canvas.Example.edu/courses\nhttps://school.example"
    page = admin.get("/admin/lms/new")
    page = press(admin, page, "Save", **typed | {"token_url": "http://lms.example/token"})
    assert "must start with https://" in text_of(page)
    assert "Saved Canvas" in text_of(press(admin, page, "Save", token_url=typed["token_url"]))
    [saved] = site.session.query(Platform)
    assert saved.addresses == ["https://canvas.example.edu", "https://school.example"]
    assert saved.deployments == ["1:a", "2:b"]
    assert "registered already" in text_of(press(admin, page, "Save", **typed))
    before = saved.registration
    press(admin, admin.get(f"/admin/lms/{saved.id}"), "Save", name="Renamed")
    assert (site.reload(saved).name, saved.registration) == ("Renamed", before)


def test_a_deployment_that_was_turned_away_can_be_accepted(connected, admin):
    ada, second = connected.lms.add("u1"), {LTI + "deployment_id": "second"}
    assert connected.launch(ada, changes=second).status_code == 400
    press(admin, admin.get("/admin/lms"), "Accept this deployment")
    assert connected.has_landed(connected.launch(ada, changes=second))
    assert connected.has_landed(connected.launch(ada))


def test_removing_a_platform_keeps_its_students(connected, admin):
    connected.launch(connected.lms.add("u1"))
    press(admin, admin.get(f"/admin/lms/{connected.platform.id}"), "Remove")
    assert (connected.all(Platform), len(connected.all(Enrollment))) == ([], 2)


def test_a_key_is_published_before_it_is_used_and_for_an_hour_after(clock, site, admin):
    def published():
        return [key["kid"] for key in site.client().get("/lti/jwks").json["keys"]]

    first, second = published()
    assert keys.signing_key(site.session).key_id == first
    page = press(admin, admin.get("/admin/lms/keys"), "Rotate")
    assert "PRIVATE" not in page.text
    assert keys.signing_key(site.session).key_id == second
    assert first in published()
    clock.advance(minutes=61)
    site.sweep()
    assert first not in published()
    assert site.session.query(ToolKey).count() == len(published()) == 2
