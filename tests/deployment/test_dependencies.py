"""pyproject.toml and constraints.txt against what the code imports."""

import re
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

ROOT = Path(__file__).parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
USED_WITHOUT_AN_IMPORT = {
    "gunicorn",  # the Compose stack's web server
    "psycopg",  # named in the database's URL
    "tzdata",  # read by zoneinfo, where the system has no time zones
}
IMPORT = re.compile(
    r"^ *(?:from (\w+)[\w.]* import |import (\w+)[\w.]*(?: as \w+)?(?:$|  #))", re.M
)


def names(requirements):
    return {re.sub(r"[_.]", "-", re.match(r"[\w.-]+", each)[0]).lower() for each in requirements}


def test_the_dependencies_are_what_the_package_uses():
    files = [*ROOT.glob("grader/**/*.py"), *ROOT.glob("migrations/**/*.py")]
    text = "\n".join(file.read_text(encoding="utf-8") for file in files)
    modules = {"".join(found) for found in IMPORT.findall(text)} - sys.stdlib_module_names
    providers = packages_distributions()
    imported = names(providers[module][0] for module in modules - {"grader"})
    assert names(PROJECT["dependencies"]) == imported | USED_WITHOUT_AN_IMPORT


def test_every_dependency_is_pinned():
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    declared = [*PROJECT["dependencies"], *PROJECT["optional-dependencies"]["dev"]]
    assert names(declared) - names(line for line in lines if "==" in line) == set()
