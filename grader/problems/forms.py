"""What `vary` draws: the points that stand in, the parts present, the questions, the mirroring."""

import re
from collections.abc import Callable, Mapping
from random import Random
from typing import Any, NamedTuple

from grader.problems.errors import ProblemError
from grader.problems.fields import split_run
from grader.problems.parameters import pick
from grader.problems.placeholders import replace_placeholders
from grader.problems.schema import Document
from grader.problems.source import Entries, Items, Text, edited, line_of
from grader.problems.structure import require_known

MIRROR = "mirror"
_PRESENT, _ABSENT = "present", "absent"
_SIDES = {"left": "right", "clockwise": "counterclockwise"}
_SIDES |= {second: first for first, second in _SIDES.items()}
_SIDES |= {word.capitalize(): other.capitalize() for word, other in _SIDES.items()}
_PROSE = ("text", "hints", "label", "convention")
_KEYED_BY_POINT = (("supports",), ("pulleys",), ("drums",), ("figure", "notes"))
_UNTOUCHED = ("title", "skills", "units", "unit", "points", "examples")


class Form(NamedTuple):
    """`points` pairs each key of `vary: points` and of `vary: optional` with its choice."""

    points: tuple[tuple[str, str], ...] = ()
    mirrored: bool = False


class Variation:
    def __init__(self, document: Document) -> None:
        self._document, self._spec = document, document.vary
        self._check_points()
        self._check_optional()
        self._check_pools()

    @property
    def is_drawn(self) -> bool:
        spec = self._spec
        has_stand_ins = any(len(each) > 1 for each in spec.points.values())
        return has_stand_ins or bool(spec.mirror or spec.ask or spec.optional)

    @property
    def settable(self) -> list[str]:
        spec = self._spec
        return [*spec.points, *spec.optional, *([MIRROR] if spec.mirror else [])]

    def form(self, generator: Random | None, given: Mapping[str, object]) -> Form:
        """Without a generator, the form as it is written: first choices, whole, not mirrored."""
        chosen: list[tuple[str, str]] = []
        for key, options in self._spec.points.items():
            # Two single stand-ins never land on the same point.
            free = [each for each in options if each not in dict(chosen).values()] or options
            if key in given:
                require_known(str(given[key]), options, f"choice for {key} called", None)
            choice = given.get(key) or (pick(generator, free) if generator else free[0])
            chosen.append((str(key), str(choice)))
        for key, parts in self._spec.optional.items():
            is_absent = generator and generator.random() >= parts.chance
            state = str(given.get(key, _ABSENT if is_absent else _PRESENT))
            if state not in (_PRESENT, _ABSENT):
                raise ProblemError(f"{key} must be set to {_PRESENT} or {_ABSENT}.")
            chosen.append((str(key), state))
        mirrored = bool(self._spec.mirror and generator and generator.random() < 0.5)
        if MIRROR in given and self._spec.mirror:
            mirrored = str(given[MIRROR]).lower() in ("true", "yes", "1")
        return Form(tuple(chosen), mirrored)

    def questions(self, generator: Random | None) -> tuple[str, ...]:
        """Without a generator, every question."""
        left_out: list[str] = []
        if generator is None:
            return tuple(map(str, self._document.ask))
        for pool in self._spec.ask:
            waiting = list(pool.among)
            for _ in range(pool.count):
                waiting.remove(pick(generator, waiting))
            left_out += waiting
        return tuple(str(name) for name in self._document.ask if name not in left_out)

    def questions_given(self, asked: list[str]) -> tuple[str, ...]:
        """Those of a stored variant. A question that is in no pool is always asked."""
        pooled = {name for pool in self._spec.ask for name in pool.among}
        return tuple(
            str(name) for name in self._document.ask if name in asked or name not in pooled
        )

    def _check_points(self) -> None:
        document = self._document
        taken = {*document.points, *document.parameters, *document.unknowns}
        for key, options in self._spec.points.items():
            stand_ins = split_run(key)
            for name in stand_ins:
                if name in taken or not name.isidentifier():
                    raise ProblemError(
                        f"The stand-in '{name}' needs a name of its own.", line_of(key)
                    )
                taken.add(name)
            for option in options:
                if len(split_run(option)) != len(stand_ins):
                    cause = f"'{option}' must have as many points as '{key}'."
                    raise ProblemError(cause, line_of(option))
                for point in split_run(option):
                    require_known(point, document.points, "point", line_of(option))

    def _check_optional(self) -> None:
        document = self._document
        runs = ["-".join(run) for run in document.bars]
        for key, parts in self._spec.optional.items():
            if key in (*document.parameters, *self._spec.points, MIRROR):
                raise ProblemError(f"The optional '{key}' needs a name of its own.", line_of(key))
            if not (parts.bars or parts.supports):
                raise ProblemError(f"The optional '{key}' needs 'bars' or 'supports'.", parts.line)
            for run in parts.bars:
                require_known("-".join(run), runs, "entry of 'bars' written", parts.line)
            for point in parts.supports:
                require_known(point, document.supports, "support at", parts.line)

    def _check_pools(self) -> None:
        pooled: set[str] = set()
        for pool in self._spec.ask:
            for name in pool.among:
                require_known(name, self._document.ask, "question", line_of(name))
                if name in pooled:
                    raise ProblemError(f"Question {name} is in a pool twice.", line_of(name))
                pooled.add(name)
            if pool.count > len(pool.among):
                cause = f"This pool draws {pool.count} questions from only {len(pool.among)}."
                raise ProblemError(cause, pool.line)
            if len({self._document.ask[name].points or 1 for name in pool.among}) > 1:
                raise ProblemError("The questions of a pool need the same points.", pool.line)


def substituted(written: Entries, form: Form, document: Document) -> Entries:
    """The file with no `vary`, and with stand-ins and words for sides written out."""
    points = {
        stand_in: point
        for key, choice in form.points
        if key in document.vary.points
        for stand_in, point in zip(split_run(key), split_run(choice), strict=True)
    }
    sides = {word: other if form.mirrored else word for word, other in _SIDES.items()}
    words = {word: sides[word] for word in sides if word not in document.parameters} | points

    def prose(text: str) -> str:
        return Text(replace_placeholders(text, words.get), line_of(text))

    def names(text: str) -> str:
        if not points:
            return text
        return Text(re.sub(r"(?<![\w.])\w+", lambda m: points.get(m[0], m[0]), text), line_of(text))

    def change(given: Any, path: tuple[Any, ...]) -> Any:
        is_key_of_file = len(path) == 1 or (len(path) == 3 and path[0] != "supports")
        if is_key_of_file and path[-1] in _UNTOUCHED and path != ("points",):
            return given
        if isinstance(given, str):
            is_prose = path[0] in _PROSE or (is_key_of_file and path[-1] in _PROSE)
            is_prose = is_prose or path[:2] == ("figure", "notes")
            return prose(given) if is_prose else names(given)
        if not isinstance(given, list | dict):
            return given
        copy = edited(given, lambda key, item: change(item, (*path, key)))
        if path in _KEYED_BY_POINT:
            return _rekeyed(copy, names)
        return _rekeyed(copy, prose) if path[0] == "ask" and path[2:] == ("choices",) else copy

    present = _without_absent(written, form, document)
    plain: Entries = edited(present, lambda key, section: change(section, (key,)))
    plain.pop("vary", None)
    return plain


def _without_absent(written: Entries, form: Form, document: Document) -> Entries:
    absent = [it for key, it in document.vary.optional.items() if (key, _ABSENT) in form.points]
    bars = {run for parts in absent for run in parts.bars}
    supports = {point for parts in absent for point in parts.supports}
    kept: Entries = edited(written, lambda _, section: section)
    if bars:
        left = [run for run in document.bars if run not in bars]
        kept["bars"] = runs = Items(Text("-".join(run), line_of(run[0])) for run in left)
        runs.line = line_of(written["bars"])
    if supports:
        kept["supports"] = edited(written["supports"], lambda _, support: support)
        for point in supports:
            del kept["supports"][point]
    return kept


def _rekeyed(given: Any, rename: Callable[[str], str]) -> Any:
    if not isinstance(given, dict):
        return given
    copy = Entries({rename(key): value for key, value in given.items()})
    copy.line = line_of(given)
    if len(copy) < len(given):
        raise ProblemError("With its stand-ins drawn, this has the same key twice.", copy.line)
    return copy
