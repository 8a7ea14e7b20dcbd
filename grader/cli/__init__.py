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

# Each command's module is imported only when it runs, so `grader solve` loads no web stack.
_COMMANDS = {
    "demo": "demo",
    "serve": "serve",
    "worker": "worker",
    "migrate": "migrate",
    "backup": "backup",
    "restore": "restore",
    "export": "export",
    "solve": "solve",
    "grade": "grade",
    "variant": "variant",
    "check": "check",
    "draw": "draw",
    "explain": "explain",
    "roster": "roster",
    "reset-password": "reset_password",
}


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
        command: click.Command = getattr(
            _imported(f"grader.cli.{_COMMANDS[cmd_name]}"), cmd_name.replace("-", "_")
        )
        return command


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="grader")
def main() -> None:
    """Randomised, automatically graded homework for engineering statics."""
