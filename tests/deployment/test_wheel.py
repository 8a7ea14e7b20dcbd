"""The package as someone else gets it: built, and installed in a clean environment elsewhere."""

import os
import re
import subprocess
import sys
import venv
from pathlib import Path

import pytest

from tests.support.pages import html
from tests.support.visitor import Visitor

ROOT = Path(__file__).parents[2]


def pip(*arguments):
    command = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check", *arguments]
    ran = subprocess.run(command, capture_output=True, text=True, check=False)
    assert ran.returncode == 0, ran.stderr[-3000:]


@pytest.mark.skipif(
    os.environ.get("GRADER_TEST_REQUIRE_ALL") != "1",
    reason="Installing the wheel downloads its dependencies (GRADER_TEST_REQUIRE_ALL=1 runs it)",
)
def test_the_wheel_alone_runs_the_main_job(tmp_path, processes):
    pip("wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT)
    venv.create(tmp_path / "elsewhere")
    python, grader = (tmp_path / "elsewhere" / "bin" / name for name in ("python", "grader"))
    wheel, pins = next(tmp_path.glob("*.whl")), ROOT / "constraints.txt"
    pip("--python", python, "install", "--no-compile", "--constraint", pins, wheel)

    def printed(*arguments):
        return subprocess.check_output([grader, *arguments], cwd=tmp_path, env={}, text=True)

    demo = processes.run([grader, "demo", "--port", "0"], {})
    # Listing the commands imports every one, so it shows a missing dependency.
    assert "export" in printed("--help")
    assert re.search(r"\d+\.\d+", printed("--version"))
    url, password = demo.wait_for(r"(?s)running at (\S+).*Password: (\S+).*Ctrl\+C").groups()

    student = Visitor(url, "student01@example.edu", password)
    homework = html(student.get("/")).find("a", string=re.compile(r"Homework 1\b"))["href"]
    opened = student.get(html(student.get(homework)).select_one("main .rows a")["href"])
    page, path = html(opened), opened.url.removeprefix(url)
    assert page.select_one(".problem-figure svg")
    for asset in page.select("link[href], script[src]"):
        assert student.get(asset.get("href") or asset["src"]).status_code == 200
    student.send(path, {page.select_one("input[name^=answer-]")["name"]: "98765"})
    assert list(student.await_verdicts(path).values()) == ["incorrect"]

    header, *rows = (line.split(",") for line in printed("export", "demo").splitlines())
    row = next(row for row in rows if "student01@example.edu" in row)
    assert float(row[header.index("Homework 1")]) == 0
