"""docker-compose.yml, without a container engine: its schema, and its own commands for real."""

import json
import re
import subprocess
import sys

import pytest
import requests

from grader.service.settings import Settings
from tests.support.builders import Site
from tests.support.compose import COMPOSE, DOT_ENV, OURS, ROOT, SERVICES, Stack
from tests.support.pages import answer_boxes, form_values, html, verdicts
from tests.support.site import PASSWORD
from tests.support.waiting import wait_until


def test_the_file_follows_the_compose_schema():
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec"]
    checked = subprocess.run([*command, COMPOSE], capture_output=True, text=True, check=False)
    assert checked.returncode == 0, checked.stdout


def test_only_the_site_is_published_and_no_secret_has_a_default():
    assert [name for name, service in SERVICES.items() if "ports" in service] == ["web"]
    for service in SERVICES.values():
        for name, value in service.get("environment", {}).items():
            if re.search("PASSWORD|SECRET|TOKEN", name):
                assert re.fullmatch(r"\$\{\w+(:\?.+|:-)\}", value), name


def test_migrations_run_once_before_all_that_is_watched_and_can_scale():
    assert SERVICES["migrate"]["restart"] == "no"
    for name in set(OURS) - {"migrate"}:
        assert SERVICES[name]["depends_on"]["migrate"] == {
            "condition": "service_completed_successfully"
        }
        assert "container_name" not in SERVICES[name]
    assert [name for name in SERVICES if "healthcheck" not in SERVICES[name]] == ["migrate"]


def test_the_image_holds_what_the_package_needs_and_does_not_run_as_root():
    recipe = (ROOT / "Dockerfile").read_text()
    copied = {
        name for line in re.findall(r"^COPY (?!--)(.+) \S+$", recipe, re.M) for name in line.split()
    }
    assert copied == set(re.findall(r"^!(.+)", (ROOT / ".dockerignore").read_text(), re.M))
    assert all((ROOT / name).exists() for name in copied)
    assert re.findall(r"^USER (.+)", recipe, re.M) == ["grader"]


class ThroughProxy:
    """Sends what a proxy that ends TLS would pass on from a browser."""

    def __init__(self, port):
        self._url, self.cookies = f"http://127.0.0.1:{port}", {}

    def request(self, path, data=None, **headers):
        headers |= {
            "X-Forwarded-For": "198.51.100.9, 203.0.113.7",
            "X-Forwarded-Proto": "https",
            "Referer": DOT_ENV["GRADER_PUBLIC_URL"] + path,
            "Cookie": "; ".join(map("=".join, self.cookies.items())),
        }
        with requests.Session() as http:
            http.trust_env = False
            options = {"data": data, "headers": headers, "allow_redirects": False, "timeout": 60}
            response = http.request("POST" if data else "GET", self._url + path, **options)
        self.cookies |= response.cookies.get_dict()
        return response

    def send(self, path, values):
        return self.request(
            path, form_values(html(self.request(path)).select_one("main form")) | values
        )


@pytest.mark.usefixtures("redis_server")  # for its skip where there is no Redis
def test_the_stack_grades_behind_a_proxy_with_the_commands_of_the_file(
    processes, tmp_path, postgres_url
):
    stack = Stack(processes, tmp_path, postgres_url)
    stack.start("redis")
    assert stack.start("migrate").popen.wait(180) == 0
    assert not any(map(stack.is_healthy, ("web", "worker")))
    running = {name: stack.start(name) for name in OURS if name != "migrate"}
    wait_until(lambda: all(map(stack.is_healthy, running)), 180)

    site = Site(Settings.from_environment(stack.environment("web")))
    course = site.course()
    student, assignment = site.student(course), site.assignment(course)
    work = site.open(student, assignment)
    browser, path = ThroughProxy(stack.port), f"/work/{work.id}"
    logged_in = browser.send("/login", {"email": student.email, "password": PASSWORD})
    assert "Secure" in logged_in.headers["Set-Cookie"]
    assert browser.send(path, answer_boxes(site.right(work))).status_code < 400
    wait_until(lambda: set(verdicts(browser.request(path)).values()) == {"correct"})
    assert site.points(student, assignment) == 10
    site.close()

    bearer = f"Bearer {DOT_ENV['GRADER_METRICS_TOKEN']}"
    counted = "grader_grading_seconds_count 1.0"
    wait_until(lambda: counted in browser.request("/metrics", Authorization=bearer).text)
    assert [process.stop() for process in running.values()] == [0, 0, 0]

    logs = "".join(process.output() for process in running.values())
    for secret in (PASSWORD, DOT_ENV["POSTGRES_PASSWORD"], bearer, *browser.cookies.values()):
        assert secret not in logs
    events = [json.loads(line) for line in logs.splitlines() if line.startswith("{")]
    assert {event["address"] for event in events if event.get("route") == "/login"} == {
        "203.0.113.7"
    }
