"""A problem file's bytes to plain data in which everything knows its line.

Only YAML's syntax is used. Every scalar stays text until the schema says what it is, so `no` is
never false, and no tag can build an object.
"""

import codecs
import re
from collections.abc import Callable, Iterator
from typing import Any, Self

import yaml

from grader.problems.errors import ProblemError

LARGEST_FILE = 256 * 1024
_DEEPEST = 12
_TOO_DEEP = "Lists and mappings are nested too deeply."
_MOST_ITEMS = 30_000
_FENCE = re.compile(r"^```[a-z]* *$", re.MULTILINE)
_NULLS = ("", "~", "null")
_Loader = yaml.CBaseLoader if yaml.__with_libyaml__ else yaml.BaseLoader
_MARKED_ENCODINGS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


class Text(str):
    line: int | None

    def __new__(cls, value: str, line: int | None = None) -> Self:
        text = super().__new__(cls, value)
        text.line = line
        return text


class Items(list[Any]):
    line: int | None = None


class Entries(dict[str, Any]):
    line: int | None = None


def line_of(written: object) -> int | None:
    """The line of anything that was read from a file."""
    return getattr(written, "line", None)


def edited(container: Any, change: Callable[[Any, Any], Any]) -> Any:
    """A copy of a list or mapping, on the same line, with `change(key, value)` for each value."""
    copy: Items | Entries
    if isinstance(container, list):
        copy = Items(change(index, item) for index, item in enumerate(container))
    else:
        pairs = container.items()
        copy = Entries({key: None if it is None else change(key, it) for key, it in pairs})
    copy.line = container.line
    return copy


def decode(content: bytes) -> str:
    """The text of a file, however it was saved, with plain line ends."""
    _check_size(len(content))
    encodings = [encoding for mark, encoding in _MARKED_ENCODINGS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            return tidy(content.decode(encoding))
        except UnicodeError:
            continue
    raise ProblemError("This is not a text file. Save it as UTF-8.")


def tidy(text: str) -> str:
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def read_yaml(text: str) -> Entries:
    _check_size(len(text.encode(errors="replace")))
    try:
        # Text pasted from a page may come with its code fence, or indented with no-break spaces.
        bare = _FENCE.sub("", text).replace("\u00a0", " ")
        events = _checked(yaml.parse(bare, Loader=_Loader))
        documents = [_build(event, events, 0) for event in events]
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text) from None
    except (yaml.YAMLError, UnicodeError):
        bad = next((i for i, c in enumerate(text) if not c.isprintable() and c not in "\n\t"), 0)
        cause = f"The file holds a control character (U+{ord(text[bad]):04X}). Remove it."
        raise ProblemError(cause, text.count("\n", 0, bad) + 1) from None
    documents = [document for document in documents if document is not None]
    if not documents:
        raise ProblemError("The file is empty.")
    if len(documents) > 1:
        raise ProblemError("One file holds one problem. Remove the '---'.", documents[1].line)
    if not isinstance(documents[0], Entries):
        raise ProblemError("A problem file is a mapping that starts with 'format: 1'.", 1)
    return documents[0]


def _check_size(size: int) -> None:
    if size > LARGEST_FILE:
        raise ProblemError(f"The file is larger than the limit of {LARGEST_FILE // 1024} KiB.")


def _line(event: yaml.Event) -> int | None:
    return event.start_mark.line + 1 if event.start_mark else None


def _checked(events: Iterator[yaml.Event]) -> Iterator[yaml.Event]:
    for count, event in enumerate(events):
        if isinstance(event, yaml.NodeEvent) and event.anchor:
            cause = "YAML anchors and aliases (& and *) are not allowed. Write the value out."
            raise ProblemError(cause, _line(event))
        if getattr(event, "tag", None):
            raise ProblemError("YAML tags (! and !!) are not allowed.", _line(event))
        if count > _MOST_ITEMS:
            raise ProblemError(f"The file holds more than {_MOST_ITEMS:,} items.", _line(event))
        if isinstance(event, yaml.NodeEvent | yaml.CollectionEndEvent):
            yield event


def _build(start: yaml.Event, events: Iterator[yaml.Event], depth: int) -> Any:
    if isinstance(start, yaml.ScalarEvent):
        return (
            None if not start.style and start.value in _NULLS else Text(start.value, _line(start))
        )
    if depth > _DEEPEST:
        raise ProblemError(_TOO_DEEP, _line(start))
    children = []
    while not isinstance(event := next(events), yaml.CollectionEndEvent):
        children.append(_build(event, events, depth + 1))
    built = Items(children) if isinstance(start, yaml.SequenceStartEvent) else _entries(children)
    if built is None:
        cause = "A key must be plain text. Put quotes around text that starts with '{{'."
        raise ProblemError(cause, _line(start))
    built.line = _line(start)
    return built


def _entries(children: list[Any]) -> Entries | None:
    entries = Entries()
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key, Text):
            return None
        if key in entries:
            raise ProblemError(f"The key '{key}' appears twice (a duplicate key).", key.line)
        entries[key] = value
    return entries


def _syntax_error(error: yaml.MarkedYAMLError, text: str) -> ProblemError:
    problem = error.problem or ""
    if "nesting depth" in problem:
        return ProblemError(_TOO_DEEP, error.problem_mark.line + 1 if error.problem_mark else None)
    is_unclosed = "expected ','" in problem or "end of stream" in problem or "':'" in problem
    mark = (error.context_mark if is_unclosed else None) or error.problem_mark
    number = min(mark.line, text.rstrip("\n").count("\n")) + 1 if mark else None
    written = text.split("\n")[number - 1] if number else ""
    if "\t" in written[: len(written) - len(written.lstrip())]:
        advice = "Indent with spaces, not tabs."
    elif "expected ','" in problem:
        advice = (
            "Close each bracket, and inside {…} or […] put quotes around an expression "
            "that has a comma or a bracket."
        )
    elif "mapping values" in problem:
        advice = "Check the indentation, and put quotes around text that holds ': '."
    else:
        advice = "Check the indentation, and put quotes around a value that starts with [ or {."
    return ProblemError(f"This is not valid YAML ({problem}). {advice}", number)
