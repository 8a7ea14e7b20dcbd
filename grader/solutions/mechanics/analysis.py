"""Finds the forces that are needed, when they are needed, and writes the steps that do so."""

from collections.abc import Sequence
from dataclasses import replace

from grader.solutions.algebra.expressions import (
    ZERO,
    Expr,
    Num,
    Symbol,
    call,
    in_numbers,
    is_waiting,
    leaves,
    number,
    numbers,
    unknowns_in,
    vector,
)
from grader.solutions.algebra.numerals import measure
from grader.solutions.algebra.solving import result, solve_for, solve_together
from grader.solutions.algebra.working import (
    Line,
    Prose,
    Step,
    Stuck,
    Working,
    distinct,
    in_a_list,
    say,
)
from grader.solutions.drawing.free_body import figure_of
from grader.solutions.drawing.sketch import Sketch
from grader.solutions.drawing.truss import idle_figure
from grader.solutions.mechanics import wording
from grader.solutions.mechanics.balances import Balance, Survey, terms_of
from grader.solutions.mechanics.forces import FreeBody
from grader.solutions.mechanics.free_bodies import free_bodies
from grader.solutions.mechanics.geometry import Place
from grader.solutions.mechanics.planning import Move, Planner
from grader.solutions.mechanics.structure import Structure
from grader.statics import vectors

_DRAWING = {"whole": 1.0, "joint": 1.5, "body": 1.5, "section": 2.4, "group": 4.5}
_AGAINST_THE_SKILL = 6.0
_INSPECTION = "Zero-force members, by inspection"


def _bulk(structure: Structure, body: FreeBody) -> float:
    """A smaller free body is easier. Blocks that touch, and pulleys, are drawn one at a time."""
    bars = sum(push.kind == "bar" for push in body.pushes)
    is_wide = body.kind == "section" and bars > 3
    is_tackle = not bars and len(body.parts) > 1 and all(part.kind == "pin" for part in body.parts)
    is_stack = any({p.part, p.behind} <= body.parts for p in structure.contacts.pushes)
    return 0.02 * len(body.parts) + 1.5 * is_wide + 2.0 * is_tackle + 4.0 * is_stack


class Analysis:
    """`parameters` are unknowns that stay as symbols, in terms of which the rest are found."""

    def __init__(self, structure: Structure, working: Working) -> None:
        self.structure, self.formulas, self.working = structure, structure.formulas, working
        self.parameters: set[Symbol] = set()
        self.to_check: list[Symbol] = []  # rival peaks, to be compared once the best value is known
        self.between: tuple[str, ...] = ()  # use only free bodies that show all of these contacts
        self._scale = structure.model.length_scale
        self._planner: Planner | None = None
        self._surveyed: list[Symbol] = []
        self._last_plan: tuple[object, list[Move]] = (None, [])
        self._open: tuple[FreeBody, Step, Sketch] | None = None
        self._drawn: set[FreeBody] = set()
        self._centres: dict[Place, str] = {}
        self._idle: list[Symbol] = []

    @property
    def is_open(self) -> bool:
        """Whether a value that is to be optimised is still a symbol."""
        return any(each.name in self.formulas.searched for each in self.parameters)

    def at_best(self, expr: Expr, nudge: float = 0.0) -> float:
        """Its value where the solver's model stands, which only says which formula applies."""
        guesses = {each: each.guess for each in self.parameters if each.is_searched}
        for each in guesses:
            best = self.formulas.searched[each.name]
            each.guess = best + nudge * (abs(best) + 0.1)
        try:
            return number(expr)
        finally:
            for each, guess in guesses.items():
                each.guess = guess

    def need(self, *exprs: Expr) -> None:
        """Work out every unknown in some expressions."""
        while wanted := self.unsolved(*exprs):
            for move in self._plan(wanted):
                self._make(move)
                if move.is_partial:
                    self._planner = None
            if self.unsolved(*exprs) == wanted:
                raise Stuck

    def can_find(self, *exprs: Expr) -> bool:
        try:
            self._plan(self.unsolved(*exprs))
        except Stuck:
            return False
        return True

    def _plan(self, wanted: list[Symbol]) -> list[Move]:
        if not wanted:
            return []
        planner = self._planner or self._survey()
        known = [each for each in self._surveyed if self.unsolved(each) != [each]]
        if self._last_plan[0] != (planner, wanted, known):
            self._last_plan = (planner, wanted, known), planner.plan(wanted, known)
        return self._last_plan[1]

    def unsolved(self, *exprs: Expr) -> list[Symbol]:
        return [each for each in unknowns_in(*exprs) if each not in self.parameters]

    def finish(self, *exprs: Expr) -> None:
        """Put numbers to those that were found in terms of others, which are now known."""
        for leaf in (leaf for expr in exprs for leaf in leaves(expr)):
            if isinstance(leaf, Symbol) and leaf.components:
                self.finish(*leaf.components)
            elif is_waiting(leaf) and isinstance(leaf, Symbol) and leaf.stand_in:
                self.working.write(result(leaf, leaf.stand_in))

    def _survey(self) -> Planner:
        structure = self.structure
        survey, bodies = Survey(structure.model), free_bodies(structure)
        bodies = [
            body
            for body in bodies
            if {p.member for p in body.pushes if p.kind == "friction"}.issuperset(self.between)
        ]
        balances = [balance for body in bodies for balance in survey.of_body(body)]
        balances += map(survey.of_relation, structure.relations)
        self._surveyed = list(dict.fromkeys(each for balance in balances for each in balance.row))
        skills, drawing = set(self.formulas.variant.document.skills), dict(_DRAWING)
        if "joints" in skills and not skills & {"sections", "compound-truss"}:
            drawing["section"] += 10 * _AGAINST_THE_SKILL
        if "sections" in skills and not skills & {"joints", "compound-truss"}:
            drawing["joint"] += _AGAINST_THE_SKILL
        efforts = {body: drawing[body.kind] + _bulk(structure, body) for body in bodies}
        self._planner = Planner(balances, efforts)
        return self._planner

    def _make(self, move: Move) -> None:
        if move.is_inspection:
            self._inspect(move.balances[0], move.solves[0])
        elif len(move.balances) == 1:
            self._solve_one(move.balances[0], move.solves[0])
        else:
            self._solve_several(move.balances, move.solves)

    def _inspect(self, balance: Balance, idle: Symbol) -> None:
        if not self.working.steps or self.working.steps[-1].title != _INSPECTION:
            self._idle = []
            advice = (
                "Look for joints where one member has nothing to balance it: it carries no force."
            )
            figure = idle_figure(self.structure, self._idle)
            self.working.begin(Step(_INSPECTION, [say(advice, is_hint=True)], figure))
        self.working.write(say(wording.inspection(balance, idle)))
        self.working.write(*solve_for(idle, balance.equation(self._scale)))
        self._idle.append(idle)

    def _solve_one(self, balance: Balance, unknown: Symbol) -> None:
        equation = self._start(balance)
        if balance.body:
            present = unknowns_in(equation)
            avoided = [
                push
                for push in balance.body.pushes
                if self.unsolved(push.size) and not set(unknowns_in(push.size)) & set(present)
            ]
            why = wording.reason(balance, self._centre(balance), unknown, avoided)
            self.working.write(say(*why, is_hint=True))
        self.write_equation(balance, equation)
        self._solve([equation], [unknown])

    def _solve_several(self, balances: Sequence[Balance], unknowns: Sequence[Symbol]) -> None:
        order = list(dict.fromkeys(balance.body for balance in balances))
        if self._open and self._open[0] in order:
            order.insert(0, self._open[0])
        equations = []
        for balance in sorted(
            balances, key=lambda b: (order.index(b.body), bool(b.centre), b.axis.axis or 0)
        ):
            equations.append(self._start(balance))
            if len(equations) == 1:
                count = (
                    ("two", "three", "four")[len(balances) - 2] if len(balances) < 5 else "several"
                )
                rest = f" are found from {count} equations together."
                self.working.write(say(*in_a_list(unknowns), rest, is_hint=True))
            self.write_equation(balance, equations[-1], f"({len(equations)})")
        self._solve(equations, unknowns)

    def _solve(self, equations: Sequence[Expr], unknowns: Sequence[Symbol]) -> None:
        if len(equations) == 1:
            self.working.write(*solve_for(unknowns[0], equations[0]))
        else:
            self.working.write(*solve_together(equations, unknowns))

    def _start(self, balance: Balance) -> Expr:
        """Open the step that an equation belongs to, and explain the forces in it."""
        if balance.relation:
            relation = balance.relation
            self.working.begin(Step(relation.title, [say(*relation.reason, is_hint=True)]))
        elif balance.body:
            self._draw(balance.body).note(balance, self._centre(balance))
        return balance.equation(self._scale)

    def _draw(self, body: FreeBody) -> Sketch:
        steps = self.working.steps
        if self._open and self._open[0] is body and steps and steps[-1] is self._open[1]:
            return self._open[2]
        name = wording.subject(self.structure, body)
        sketch = Sketch(self.structure, body, f"Free-body diagram of {name}")
        if body in self._drawn:
            title, words = f"Back to {name}", []
        else:
            title = wording.capital(name.removeprefix("the ") if body.kind == "section" else name)
            words = [
                say(wording.introduction(self.structure, body, self.working.said), is_hint=True)
            ]
        self._open = (body, self.working.begin(Step(title, list(words), figure_of(sketch))), sketch)
        self._drawn.add(body)
        self.working.introduce(*(push.size for push in body.pushes))
        return sketch

    def _centre(self, balance: Balance) -> str:
        """A centre of moments that has no name gets one, and is placed in words."""
        centre = balance.centre
        if centre is None or centre.name:
            return centre.name if centre else ""
        if centre not in self._centres:
            taken = {*self.structure.model.points, *self._centres.values()}
            names = (f"{letter}{index or ''}" for index in range(99) for letter in "OQSZ")
            self._centres[centre] = name = next(name for name in names if name not in taken)
            self.working.write(say(*self._locate(balance, centre, name), is_hint=True))
        return self._centres[centre]

    def _locate(self, balance: Balance, centre: Place, name: str) -> Prose:
        assert balance.body
        forces = [push for push in balance.body.pushes if self.unsolved(push.size)]
        meeting = [push for push in forces if push.size not in balance.row and not push.is_couple]
        near = min(balance.body.pushes, key=lambda push: not push.place.name).place
        unit = self.formulas.variant.units.length.symbol
        ways = [
            f"{measure(abs(gap), unit)} {words[gap < 0]}"
            for part, words in zip(
                near.to(centre), (("right", "left"), ("up", "down")), strict=True
            )
            if abs(gap := number(part)) > 1e-9 * self._scale
        ]
        lines = in_a_list(list(dict.fromkeys(push.size for push in meeting or forces)))
        return ("The lines of ", *lines, f" meet at {name}: {' and '.join(ways)} from {near.name}.")

    def _write_triple_products(self, balance: Balance) -> None:
        """The lever arm of each force about a slanting line."""
        assert balance.body and balance.centre and balance.through
        formulas, start = self.formulas, balance.centre
        line = formulas.direction(formulas.between(start.name, balance.through.name))
        self.working.introduce(line)
        r, e = (Symbol(name, components=line.components) for name in "re")
        product = call("dot", line, call("cross", r, e))
        self.working.write(
            say(
                "A force along the unit vector ",
                e,
                " has the lever arm ",
                product,
                ", where ",
                r,
                f" runs to it from {start.name}.",
            )
        )
        for push in balance.body.pushes:
            if not push.is_couple and terms_of(push, balance, self._scale):
                self.working.introduce(Num(1.0, source=push.heading.length))
                rows = vector(start.to(push.place)), vector(numbers(push.heading.unit))
                arm = call("dot", line, call("determinant", *rows))
                turning = vector(
                    numbers(
                        vectors.cross(vectors.subtract(push.place.at, start.at), push.heading.unit)
                    )
                )
                sides = (arm, call("dot", in_numbers(line), turning), Num(number(arm)))
                length = formulas.variant.units.length.symbol
                self.working.write(Line(sides, ("For ", push.size, ":"), length))

    def write_equation(
        self, balance: Balance, equation: Expr, tag: str = "", centre: str = ""
    ) -> None:
        """In symbols, then in numbers."""
        sides: tuple[Expr, ...] = (equation, ZERO)
        lead: Prose = ()
        if balance.relation:
            sides = (balance.relation.left, balance.relation.right)
        else:
            lead = (*wording.label(balance, centre or self._centre(balance)), " = 0:")
        if balance.through:
            self._write_triple_products(balance)
        lines = [Line(sides, lead, hinted=2)]
        numeric = tuple(map(in_numbers, sides))
        if any(len(distinct(pair)) > 1 for pair in zip(sides, numeric, strict=True)):
            lines.append(Line(numeric))
        self.working.write(*lines[:-1], replace(lines[-1], note=tag))
