"""Checks that a problem's structure hangs together, before any number is drawn."""

from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise

from grader.problems.errors import ProblemError, suggestion
from grader.problems.fields import Formula
from grader.problems.namespace import Namespace
from grader.problems.schema import BodySpec, ContactSpec, Document, LoadSpec, Spec, SupportSpec
from grader.problems.source import line_of


def formulas_in(spec: Spec) -> Iterator[Formula]:
    for _, value in spec:
        for item in value if isinstance(value, list) else [value]:
            if isinstance(item, Formula):
                yield item


def structure_specs(document: Document) -> list[Spec]:
    """Every piece of the structure but the loads."""
    sections: list[Iterable[Spec]] = [
        document.bodies.values(),
        document.pulleys.values(),
        document.drums.values(),
        document.springs.values(),
        document.supports.values(),
        document.contacts.values(),
        [document.capacity],
    ]
    return [spec for section in sections for spec in section]


def points_of(body: BodySpec) -> list[str]:
    runs = [*body.members, body.polygon or (), [body.circle] if body.circle else [], body.carries]
    return list(dict.fromkeys(point for run in runs for point in run))


def require_known(name: str, known: Collection[str], noun: str, line: int | None) -> None:
    if name not in known:
        raise ProblemError(f"There is no {noun} '{name}'.{suggestion(name, known)}", line)


def check_structure(document: Document, namespace: Namespace) -> list[str]:
    """Raises the first mistake, and returns the warnings."""
    checker = _Checker(document, namespace)
    for spec in [*structure_specs(document), *document.loads]:
        for formula in formulas_in(spec):
            namespace.check(formula)
    checker.check_members()
    checker.check_cables()
    for point, support in document.supports.items():
        checker.check_support(point, support)
    for name, contact in document.contacts.items():
        checker.check_contact(name, contact)
    for load in document.loads:
        checker.check_load(load)
    checker.warn_of_idle_restraints()
    return checker.warnings


class _Checker:
    def __init__(self, document: Document, namespace: Namespace) -> None:
        self._document, self._namespace = document, namespace
        self.warnings: list[str] = []

    def check_members(self) -> None:
        seen: set[frozenset[str]] = set()
        for run in self._document.bars:
            for first, second in self._steps(run):
                if frozenset((first, second)) in seen:
                    raise ProblemError(f"Bar {first}-{second} is listed twice.", line_of(first))
                seen.add(frozenset((first, second)))
        for name, body in self._document.bodies.items():
            self._points(*points_of(body))
            if sum(map(bool, (body.members, body.polygon, body.circle))) != 1:
                cause = f"Body {name} needs one of: a run such as A-B-C, a 'polygon', a 'circle'."
                raise ProblemError(cause, body.line)
            if bool(body.circle) != bool(body.radius):
                raise ProblemError(f"Body {name}: 'circle' and 'radius' go together.", body.line)
            if body.polygon and len(set(body.polygon)) < 3:
                raise ProblemError(f"The polygon of {name} needs three corners.", body.line)
            for run in body.members:
                self._steps(run)

    def check_cables(self) -> None:
        document = self._document
        for run in document.cables.values():
            self._steps(run)
        for name, spring in document.springs.items():
            if len(self._steps(spring.along)) != 1:
                raise ProblemError(f"Spring {name} must join just two points.", spring.line)
            if name in document.cables:
                raise ProblemError(f"'{name}' is both a cable and a spring.", line_of(name))
        rounded = {point for run in document.cables.values() for point in run[1:-1]}
        for point in [*document.pulleys, *document.drums]:
            self._points(point)
            if self._namespace.dimensions == 3:
                raise ProblemError(
                    "Pulleys with a radius and drums are for the plane.", line_of(point)
                )
            if point not in rounded:
                raise ProblemError(f"No cable passes round {point}.", line_of(point))
        for point, drum in document.drums.items():
            self._bodies(drum.body)
            if point in document.pulleys:
                raise ProblemError(f"{point} is both a pulley and a drum.", line_of(point))

    def check_support(self, point: str, support: SupportSpec) -> None:
        self._points(point)
        self._bodies(support.body)
        ways = (support.kind, support.roller, support.holds or support.holds_about)
        if sum(map(bool, ways)) != 1:
            cause = (
                f"The support at {point} must be one of: pin, fixed, roller, "
                "{roller: direction}, {holds: [directions]}."
            )
            raise ProblemError(cause, support.line)
        there = [name for name, body in self._document.bodies.items() if point in points_of(body)]
        if (support.kind == "fixed" or support.holds_about) and len(there) > 1 and not support.body:
            raise ProblemError(
                f"Bodies {' and '.join(there)} are hinged at {point}. Say which one is built in, "
                f"as in {{kind: fixed, body: {there[0]}}}.",
                support.line,
            )
        if support.body and support.body not in there:
            raise ProblemError(f"{point} is not a point of {support.body}.", support.line)

    def check_contact(self, name: str, contact: ContactSpec) -> None:
        if bool(contact.at) == bool(contact.along):
            raise ProblemError(f"Contact {name} needs either 'at' or 'along'.", contact.line)
        self._points(contact.at)
        self._steps(contact.along or ())
        self._bodies(contact.body, contact.against)
        if contact.along and not contact.body:
            raise ProblemError(f"The face {name} needs the 'body' that it pushes.", contact.line)
        if contact.body and contact.body == contact.against:
            raise ProblemError(f"Contact {name} sets {contact.body} against itself.", contact.line)
        if contact.body and contact.against:
            bodies = self._document.bodies
            other = points_of(bodies[contact.against])
            if shared := [point for point in points_of(bodies[contact.body]) if point in other]:
                self.warnings.append(
                    f"line {contact.line}: {contact.body} and {contact.against} touch at {name}, "
                    f"but they also share {', '.join(shared)}, so they are hinged there. To keep "
                    "them apart, give each body points of its own."
                )

    def check_load(self, load: LoadSpec) -> None:
        self._points(load.at, load.toward)
        self._steps(load.along or ())
        self._bodies(load.body)
        size = load.force or load.couple
        is_vector = bool(size and self._namespace.kind_of(size).size)
        is_aimed = bool(load.direction or load.toward)
        in_space = self._namespace.dimensions == 3
        mistakes = [
            (
                sum(map(bool, (load.force, load.couple, load.intensity))) != 1,
                "A load needs one of 'force', 'couple' and 'intensity'.",
            ),
            (size and (load.along or not load.at), "A force or couple needs 'at', not 'along'."),
            (not size and (load.at or not load.along), "An intensity needs 'along', not 'at'."),
            (load.direction and load.toward, "A load takes 'direction' or 'toward', not both."),
            (is_vector and is_aimed, "A load given as a vector needs no direction."),
            (
                load.couple and not in_space and (is_vector or is_aimed),
                "In the plane a couple is one number, counter-clockwise positive.",
            ),
            (
                not (is_vector or is_aimed or (load.couple and not in_space)),
                "This load needs a 'direction' or 'toward', or a vector as its size.",
            ),
            (load.along and load.toward, "A distributed load takes 'direction', not 'toward'."),
            (size and load.per != "length", "'per' is only for a distributed load."),
        ]
        for is_made, cause in mistakes:
            if is_made:
                raise ProblemError(cause, load.line)

    def warn_of_idle_restraints(self) -> None:
        """A point that merely lies on a member is no point of it, which is easy to overlook."""
        document = self._document
        runs = [*document.bars, *document.cables.values()]
        runs += [spring.along for spring in document.springs.values()]
        used = {point for run in runs for point in run}
        used |= {point for body in document.bodies.values() for point in points_of(body)}
        used |= {load.at for load in document.loads if load.at and not load.body}
        restraints = [(f"the support at {at}", at, it.line) for at, it in document.supports.items()]
        restraints += [
            (f"the contact {name}", str(contact.at), contact.line)
            for name, contact in document.contacts.items()
            if not contact.body
        ]
        self.warnings += [
            f"line {line}: {what} holds nothing, since no bar, body, cable or load uses {point}. "
            f"If {point} is on a body, write it in that body's run or under 'carries'."
            for what, point, line in restraints
            if point not in used
        ]

    def _points(self, *names: str | None) -> None:
        for name in filter(None, names):
            require_known(name, self._document.points, "point", line_of(name))

    def _bodies(self, *names: str | None) -> None:
        for name in filter(None, names):
            if name in self._document.points and name not in self._document.bodies:
                raise ProblemError(
                    f"{name} is a point, and a body is needed here. Under 'bodies', make one from "
                    "a run, a 'polygon' or a 'circle', and give its name.",
                    line_of(name),
                )
            require_known(name, self._document.bodies, "body", line_of(name))

    def _steps(self, run: tuple[str, ...]) -> list[tuple[str, str]]:
        self._points(*run)
        for first, second in pairwise(run):
            if first == second:
                raise ProblemError(f"{first}-{second} has zero length.", line_of(first))
        return list(pairwise(run))
