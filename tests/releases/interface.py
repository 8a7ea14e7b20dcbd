"""What a release offers to programs: routes, commands, settings, and the exported names.

`python -m tests.releases.interface` writes this version's list. Never write an earlier one again.
"""

import dis
import inspect
import re
import tempfile
from contextlib import closing
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

import click

import grader
from grader.cli import main
from grader.service.app import create_app
from grader.service.runtime import Runtime
from grader.service.settings import Settings

FOLDER = Path(__file__).parent


def offered(app):
    """Each thing by its kind and name, with a word for each method, flag or parameter."""
    return _routes(app) | dict(_commands(main, "command grader")) | _settings() | dict(_exports())


def recorded(release):
    lines = (FOLDER / f"{release}.interface.txt").read_text(encoding="utf-8").splitlines()
    return {name: words.split() for name, _, words in (line.partition(" |") for line in lines)}


def breaks(old, new):
    """What a program written against `old` could do, and cannot do with `new`."""
    return [
        f"{name}: was [{' '.join(words)}], is {new.get(name, 'gone')}"
        for name, words in old.items()
        if name not in new or not _still_takes(words, new[name])
    ]


def _still_takes(old, new):
    """A word is `name!` where it is required, and `0:name` where its position counts too."""
    old_required, new_required = ({w for w in words if w.endswith("!")} for words in (old, new))
    old_names, new_names = ({word.rstrip("!") for word in words} for words in (old, new))
    return old_names <= new_names and new_required <= old_required


def _routes(app):
    methods = {}
    for rule in app.url_map.iter_rules():
        address = re.sub(r"\w+>", ">", rule.rule)  # what a variable is called shows nowhere
        methods.setdefault(f"route {address}", set()).update(rule.methods - {"HEAD", "OPTIONS"})
    return {route: sorted(methods[route]) for route in sorted(methods)}


def _commands(command, name):
    words = []
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    for each in command.params:
        spellings = [f"{arguments.index(each)}:{each.name}"] if each in arguments else each.opts
        words += [spelling + "!" * each.required for spelling in spellings]
        words += [f"{each.opts[-1]}={choice}" for choice in getattr(each.type, "choices", ())]
    yield name, words
    if isinstance(command, click.Group):
        context = click.Context(command)
        for child in sorted(command.list_commands(context)):
            yield from _commands(command.get_command(context, child), f"{name} {child}")


def _settings():
    asked = set()

    class Environment(dict):
        def get(self, name, default=None):
            asked.add(name)
            return default

    Settings.from_environment(Environment())
    return {"settings": sorted(asked)}


def _exports():
    root = Path(grader.__file__).parent
    for file in sorted(root.rglob("__init__.py")):
        package = import_module(".".join(file.parent.relative_to(root.parent).parts))
        for name in sorted(getattr(package, "__all__", ())):
            value, path = getattr(package, name), f"python {package.__name__}.{name}"
            yield path, _parameters(value)
            if inspect.isclass(value) and _is_ours(value):
                yield from _members(value, path)


def _members(kind, path):
    values = []
    for name in sorted({name for base in kind.__mro__ if _is_ours(base) for name in _names(base)}):
        if not name.startswith("_"):
            member = inspect.getattr_static(kind, name, None)
            if inspect.isfunction(member) or isinstance(member, classmethod | staticmethod):
                yield f"{path}.{name}", _parameters(getattr(kind, name))
            else:
                values.append(name)
    if values:
        yield f"{path} attributes", values


def _names(kind):
    creation = getattr(vars(kind).get("__init__"), "__code__", None)
    steps = dis.get_instructions(creation) if creation else ()
    assigned = [step.argval for step in steps if step.opname == "STORE_ATTR"]
    return [*vars(kind), *inspect.get_annotations(kind), *assigned]


def _is_ours(value):
    return getattr(value, "__module__", "").partition(".")[0] == "grader"


def _parameters(value):
    if not (callable(value) and _is_ours(value)):
        return []
    try:
        parameters = inspect.signature(value).parameters.values()
    except ValueError:  # an exception that takes whatever the built-in ones do
        return []
    words = []
    for position, each in enumerate(parameters):
        if each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            words.append("*" if each.kind is each.VAR_POSITIONAL else "**")
        elif not each.name.startswith("_"):
            place = "" if each.kind is each.KEYWORD_ONLY else f"{position}:"
            words.append(f"{place}{each.name}{'!' * (each.default is each.empty)}")
    return words


def write():
    with tempfile.TemporaryDirectory() as folder:
        settings = Settings.from_environment({"GRADER_DATA": folder})
        with closing(Runtime(settings)) as runtime:
            lines = [" ".join([name, "|", *w]) for name, w in offered(create_app(runtime)).items()]
    path = FOLDER / f"{version('grader')}.interface.txt"
    with path.open("x", encoding="utf-8") as file:
        file.write("\n".join(lines) + "\n")


if __name__ == "__main__":
    write()
