"""The `grader` command."""

import gc
import os
import sys
from importlib import import_module
from types import ModuleType

import click

# The matrices are small, so more threads only fight for the cores. NumPy reads this on import.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# We use none, and looking for them reads the metadata of every installed package.
os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")

# A command's module is imported only when it runs, so that `grader solve` loads no web stack and
# `grader --help` loads nothing. That is why the summaries stand here.
_SECTIONS = {
    "Run the site": {
        "demo": "Try the site, with a made-up course and class.",
        "serve": "Run the site for your own courses.",
        "worker": "Grade submissions, for a site that uses Redis.",
    },
    "Work on a course": {
        "roster": "Read a class list, or import it.",
        "export": "Write the grades, for a spreadsheet or an LMS.",
    },
    "Work on a problem file, with no site": {
        "solve": "Print the answers.",
        "draw": "Draw the figure, as SVG.",
        "explain": "Write the worked solution, as HTML.",
        "grade": "Mark typed answers, and name the mistakes.",
        "variant": "Print one variant as a problem file of its own.",
        "check": "Check that problems are fit to assign.",
    },
    "Look after the site": {
        "backup": "Save the whole database to one file.",
        "restore": "Load a backup.",
        "migrate": "Bring the database up to date after an upgrade.",
        "reset-password": "Print a link that sets an account's password.",
    },
}
_COMMANDS = [name for section in _SECTIONS.values() for name in section]


def _imported(name: str) -> ModuleType:
    """What an import makes lives to the end, so the collector need never look through it."""
    if name not in sys.modules:
        gc.disable()
        try:
            import_module(name)
            gc.freeze()
        finally:
            gc.enable()
    return sys.modules[name]


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        name = cmd_name.replace("-", "_")
        command: click.Command = getattr(_imported(f"grader.cli.{name}"), name)
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        width = max(map(len, _COMMANDS))
        for title, summaries in _SECTIONS.items():
            with formatter.section(title):
                formatter.write_dl([(name.ljust(width), text) for name, text in summaries.items()])


@click.group(
    cls=_LazyGroup,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="Start with `grader demo`. `grader COMMAND --help` tells more of each. A site keeps its "
    "data in ./grader-data, or in the folder that GRADER_DATA names.",
)
@click.version_option(package_name="grader")
def main() -> None:
    """Randomised, automatically graded homework for engineering statics."""
