"""A problem file, read and checked, from which variants are drawn."""

from collections import Counter
from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from os import PathLike
from pathlib import Path
from typing import Any

from grader.problems.definition import Definition
from grader.problems.drawing import Draw
from grader.problems.errors import ProblemError, naming_source
from grader.problems.expressions import Scope
from grader.problems.fields import Formula
from grader.problems.forms import Form, Variation, substituted
from grader.problems.mirror import mirrored
from grader.problems.parameters import Exact, exact
from grader.problems.source import LARGEST_FILE, Entries, decode, line_of, read_yaml, tidy
from grader.problems.structure import require_known
from grader.problems.validation import validate
from grader.problems.variant import Variant


def load(path: str | PathLike[str]) -> "Problem":
    """Read a problem file. Raises ProblemError, with the file, the line and the cause."""
    with naming_source(str(path)):
        try:
            with Path(path).open("rb") as file:
                content = file.read(LARGEST_FILE + 1)
        except OSError as error:
            raise ProblemError(f"The file cannot be read: {error.strerror}.") from None
        return Problem(decode(content), str(path))


def parse(text: str, source: str | None = None) -> "Problem":
    """Read the text of a problem file. `source` is the name that errors give it."""
    return Problem(tidy(text), source)


class Problem:
    def __init__(self, text: str, source: str | None = None) -> None:
        self.text_of_file, self.source = text, source
        self.definition = lru_cache(maxsize=32)(self._compile)
        self.always_zero: dict[Form, frozenset[str]] = {}
        with naming_source(source):
            self._written = read_yaml(text)
            self.document = validate(self._written)
            self.variation = Variation(self.document)
            first = self.definition(self.variation.form(None, {}))
            if self.document.vary.mirror and first.namespace.dimensions == 3:
                raise ProblemError("Only a plane problem can be mirrored.", self.document.vary.line)
        self._namespace = first.namespace
        self.units = first.namespace.units
        self.warnings = first.warnings
        self.title, self.topic = self.document.title, self.document.topic
        self.skills, self.difficulty = tuple(self.document.skills), self.document.difficulty

    def variant(
        self,
        seed: int | None = None,
        values: Mapping[str, object] | None = None,
        refusals: Counter[str] | None = None,
    ) -> Variant:
        """A fair variant, the same for the same seed. `values` sets parameters outright.

        Each draw that is turned down on the way is counted in `refusals`, under its reason.
        """
        with naming_source(self.source):
            values = values or {}
            of_form = {name: values[name] for name in self.variation.settable if name in values}
            given = {
                name: self._given(name, values[name]) for name in values if name not in of_form
            }
            draw = Draw(self, seed, given, of_form)
            try:
                return draw.variant()
            finally:
                if refusals is not None:
                    refusals.update(draw.refusals)

    def restore(self, drawn: Mapping[str, Any]) -> Variant:
        """The variant whose `drawn` this is, whatever the ranges or the generator are now."""
        with naming_source(self.source):
            form = self.variation.form(None, drawn.get("points", {}))
            values: dict[str, Exact] = {
                name: tuple(map(Decimal, value)) if isinstance(value, list) else Decimal(value)
                for name, value in drawn.get("parameters", {}).items()
                if name in self.document.parameters
            }
            asked = self.variation.questions_given(drawn.get("ask", []))
            return Variant(
                self, form._replace(mirrored=drawn.get("mirrored", False)), asked, values
            )

    def written(self, form: Form) -> Entries:
        """The file's data in one form, with nothing of `vary` left."""
        plain = substituted(self._written, form, self.document)
        if form.mirrored:
            plain = mirrored(plain, self.definition(form._replace(mirrored=False)).namespace)
        return plain

    def _compile(self, form: Form) -> Definition:
        return Definition(validate(self.written(form)))

    def _given(self, name: str, value: object) -> Exact:
        line = line_of(name)
        require_known(
            name, [*self.document.parameters, *self.variation.settable], "parameter", line
        )
        if self._namespace.needs_unknown(name):
            raise ProblemError(f"{name} depends on an unknown, so it cannot be set.", line)
        try:
            items = list(map(str, value)) if isinstance(value, list | tuple) else str(value)
            number = Formula.read(items).value(Scope())
        except (ValueError, ProblemError) as error:
            raise ProblemError(f"{name} must be set to a number. {error}", line) from None
        if (len(number) if isinstance(number, tuple) else 0) != self._namespace.kinds[name].size:
            raise ProblemError(f"{name} cannot be set to {value}: the shape is wrong.", line)
        return exact(number)
