"""The package as someone else gets it: built, and installed in a clean environment elsewhere."""

import ast
import os
import re
import subprocess
import sys
import sysconfig
import venv
import zipfile
from importlib import metadata
from pathlib import Path

import pytest
from packaging.requirements import Requirement

from tests.support.pages import html
from tests.support.visitor import Visitor

ROOT = Path(__file__).parents[2]


def pip(*arguments):
    command = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check", *arguments]
    ran = subprocess.run(command, capture_output=True, text=True, check=False)
    assert ran.returncode == 0, (ran.stdout + ran.stderr)[-3000:]


def needed_by(distribution, extras=()):
    """Every distribution that it declares, directly or through another, as installed here."""
    for need in map(Requirement, distribution.requires or ()):
        if not need.marker or any(need.marker.evaluate({"extra": each}) for each in ("", *extras)):
            yield (found := metadata.distribution(need.name))
            yield from needed_by(found, need.extras)


def lend_dependencies(wheel, environment):
    """Those that the wheel declares and no others, which are here already, and compiled."""
    info = next(each for each in zipfile.Path(wheel).iterdir() if each.suffix == ".dist-info")
    packages = Path(sysconfig.get_path("purelib", "venv", {"base": environment}))
    for needed in {each.name: each for each in needed_by(metadata.PathDistribution(info))}.values():
        for name in {file.parts[0] for file in needed.files} - {"..", "__pycache__"}:
            (packages / name).symlink_to(needed.locate_file(name))


def libraries_imported_by(wheel):
    """Anywhere in it, since an import inside a function may run on only one page."""
    with zipfile.ZipFile(wheel) as files:
        trees = [ast.parse(files.read(name)) for name in files.namelist() if name.endswith(".py")]
    nodes = [node for tree in trees for node in ast.walk(tree)]
    names = {each.name for node in nodes if isinstance(node, ast.Import) for each in node.names}
    names |= {node.module for node in nodes if isinstance(node, ast.ImportFrom) and not node.level}
    return sorted({name.partition(".")[0] for name in names} - sys.stdlib_module_names)


@pytest.mark.skipif(
    os.environ.get("GRADER_TEST_REQUIRE_ALL") != "1",
    reason="Building the wheel downloads its build tool (GRADER_TEST_REQUIRE_ALL=1 runs it)",
)
def test_the_wheel_alone_runs_the_main_job(tmp_path, processes):
    pip("wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT)
    venv.create(tmp_path / "elsewhere")
    python, grader = (tmp_path / "elsewhere" / "bin" / name for name in ("python", "grader"))
    wheel = next(tmp_path.glob("*.whl"))
    lend_dependencies(wheel, tmp_path / "elsewhere")
    pip("--python", python, "install", "--no-deps", wheel)
    pip("--python", python, "check")

    def printed(*arguments):
        return subprocess.check_output([grader, *arguments], cwd=tmp_path, env={}, text=True)

    demo = processes.run([grader, "demo", "--port", "0"], {})
    every = "from grader.cli import main as m; [m.get_command(0, n) for n in m.list_commands(0)]"
    script = f"import {', '.join(libraries_imported_by(wheel))}; {every}"
    subprocess.run([python, "-c", script], cwd=tmp_path, env={}, check=True)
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
