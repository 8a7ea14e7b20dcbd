import re
import subprocess
import sys
from importlib.metadata import version

import pytest
from click.testing import CliRunner

from grader.cli import main


def printed(*arguments):
    result = CliRunner().invoke(main, arguments, prog_name="grader")
    assert result.exit_code == 0
    return result.stdout


def test_the_version_is_the_packages():
    assert printed("--version") == f"grader, version {version('grader')}\n"


def test_the_help_lists_every_command_and_loads_none():
    command = [sys.executable, "-X", "importtime", "-m", "grader", "--help"]
    ran = subprocess.run(command, capture_output=True, text=True, check=True)
    assert re.findall(r"^  (\w\S+)  +[A-Z].*\.$", ran.stdout, re.M) == main.list_commands(None)
    assert not re.search(r"\| +(numpy|flask|sqlalchemy)$", ran.stderr, re.M)


@pytest.mark.parametrize("name", main.list_commands(None))
def test_each_command_explains_its_options_without_a_line_cut_short(name):
    options = [each for each in main.get_command(None, name).params if each.opts[0][0] == "-"]
    assert all(option.help or option.hidden for option in options)
    assert not re.search(r"[a-z]\.\.\.$", printed(name, "--help"), re.M)
