"""Checks plain data against the schema, and words the first mistake for its author."""

import re
from collections.abc import Iterator
from typing import Any, get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from grader.problems.errors import ProblemError, suggestion
from grader.problems.fields import COMMA_HINT
from grader.problems.schema import Document, Spec
from grader.problems.source import Entries

_MOST = {"points": (300, "points"), "ask": (500, "questions"), "parameters": (100, "parameters")}
_MOST |= {"contacts": (100, "contacts"), "bodies": (300, "bodies"), "cables": (300, "cables")}
_MOST |= {"unknowns": (12, "unknowns"), "loads": (1000, "loads"), "bars": (1500, "runs of bars")}
_LONGEST_TEXT = 20_000
_SHAPES = {
    "dict_type": "a mapping of names to values",
    "model_type": "a mapping of keys to values",
    "list_type": "a list",
    "string_type": "text (put quotes around it if it starts with a bracket or holds ': ')",
    "bool_parsing": "true or false",
    "int_parsing": "a whole number",
}


def validate(written: Entries) -> Document:
    for key, (most, noun) in _MOST.items():
        if isinstance(section := written.get(key), dict | list) and len(section) > most:
            cause = f"The file has {len(section)} {noun}, and the limit is {most}."
            raise ProblemError(cause, _line_of(written, (key,)))
    if len(written.get("text") or "") > _LONGEST_TEXT:
        cause = f"The text is longer than the limit of {_LONGEST_TEXT:,} characters."
        raise ProblemError(cause, _line_of(written, ("text",)))
    if isinstance(version := written.get("format"), str) and version != "1":
        cause = f"This file is in format '{version[:20]}', and this Grader reads format 1."
        raise ProblemError(cause, _line_of(written, ("format",)))
    try:
        # A section left empty is as good as left out.
        return Document.model_validate({k: v for k, v in written.items() if v is not None})
    except ValidationError as error:
        # A misspelt key also makes the right one missing, and it is the better thing to say.
        found = error.errors(include_url=False)
        first = min(found, key=lambda details: details["type"] != "extra_forbidden")
        raise ProblemError(_cause(first), _line_of(written, first["loc"])) from None


def _cause(details: ErrorDetails) -> str:
    path = [str(step) for step in details["loc"] if isinstance(step, str) and step != "[key]"]
    key = path[-1] if path else "the file"
    inside = f" in {' › '.join(path[:-1])}" if path[:-1] else ""
    kind = details["type"]
    if kind == "extra_forbidden":
        known = _keys_at(details["loc"][:-1])
        advice = suggestion(key, known) or f" The keys here are {', '.join(known)}."
        # A comma splits an expression into keys that have no value.
        was_split = details["input"] is None
        return f"Unknown key '{key[:60]}'{inside}.{COMMA_HINT if was_split else advice}"
    if kind == "missing":
        return f"The key '{key}' is missing{inside}."
    if kind == "value_error":
        return f"{' › '.join(path)}: {details['ctx']['error']}"
    if kind in _SHAPES:
        return f"'{key}'{inside} must be {_SHAPES[kind]}."
    if kind == "literal_error":
        expected = details["ctx"]["expected"]
        advice = suggestion(str(details["input"]), re.findall(r"'(\w+)'", expected))
        return f"'{_shown_key(path)}' must be {expected}.{advice}"
    return f"{' › '.join(path)}: {details['msg'].replace('Input', 'it').replace('Value', 'it')}."


def _shown_key(path: list[str]) -> str:
    is_shorthand = path[0] == "supports" and path[-1] == "kind"
    return " › ".join(path[:-1] if is_shorthand else path)


def _keys_at(path: tuple[int | str, ...]) -> list[str]:
    spec: type[Spec] = Document
    steps = iter(path)
    for step in steps:
        if isinstance(step, str):
            annotation = spec.model_fields[step].annotation
            spec = next(_specs_in(annotation))
            if getattr(annotation, "__origin__", None) is dict:
                next(steps, None)
    hidden = ("line", "kind" if spec.shorthand == "kind" else "")
    return [field.alias or name for name, field in spec.model_fields.items() if name not in hidden]


def _specs_in(annotation: Any) -> Iterator[type[Spec]]:
    if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, Spec):
        yield annotation
    for inner in get_args(annotation):
        yield from _specs_in(inner)


def _line_of(written: Any, path: tuple[int | str, ...]) -> int | None:
    """The line of the deepest thing on the path that the file has."""
    line: int | None = written.line
    for step in path:
        if isinstance(written, dict) and step in written:
            line = next(getattr(key, "line", line) for key in written if key == step)
            written = written[step]
        elif isinstance(written, list) and isinstance(step, int) and step < len(written):
            written = written[step]
            line = getattr(written, "line", line)
    return line
