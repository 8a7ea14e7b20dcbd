"""Works a variant through, from its structure to each of its answers."""

from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from grader.problems import ProblemError, Question, Variant
from grader.problems.asking import Asked
from grader.problems.expressions import Node
from grader.problems.expressions.tree import AXES, Call, Component, Name
from grader.problems.expressions.values import COMPARISONS
from grader.problems.fields import Formula
from grader.problems.placeholders import tex_symbol
from grader.problems.queries import QUERIES
from grader.problems.questions import YES_OR_NO
from grader.solutions.algebra.expressions import (
    Expr,
    Num,
    Symbol,
    components,
    in_numbers,
    is_waiting,
    leaves,
    number,
    numbers,
    quantity,
    unknowns_in,
    value,
    vector,
)
from grader.solutions.algebra.formulas import Formulas
from grader.solutions.algebra.working import Line, Step, Stuck, Working, distinct, say, settle
from grader.solutions.asking.determinacy import OF_DETERMINACY
from grader.solutions.asking.limits import Seeker
from grader.solutions.asking.minimum import minimise
from grader.solutions.asking.queries import ALONG_A_MEMBER, AT_A_SECTION, Queries, ends_of
from grader.solutions.asking.ways import Way
from grader.solutions.mechanics.analysis import Analysis
from grader.solutions.mechanics.structure import Needs, Structure
from grader.statics.equilibrium import Extreme
from grader.statics.errors import StaticsError
from grader.statics.members import covers


class Conclusion(NamedTuple):
    """The answer to a question in the file's units, or the choices that are right."""

    question: Question
    found: Expr | frozenset[str]


@dataclass(frozen=True)
class Derivation:
    steps: list[Step]
    conclusions: list[Conclusion]


class _Approach(Enum):
    """Each takes more from the solver than the one before."""

    BY_HAND = auto()
    AT_LIMITS = auto()  # a cable is slack, or friction is spent, with nothing sought
    CANCELLING = auto()  # statics fixes a sum of forces, so one of them can stay a symbol
    PINNED = auto()  # unknown dimensions are given, and so is any value that is out of reach
    STATED = auto()


# Ways by hand fail on a division by zero or the like, as well as for want of an equation.
_FAILURES = (Stuck, ArithmeticError, ValueError, StaticsError, ProblemError)


def derive(variant: Variant) -> Derivation:
    variant.references()
    for approach in (
        _Approach.BY_HAND,
        _Approach.AT_LIMITS,
        _Approach.CANCELLING,
        _Approach.PINNED,
    ):
        try:
            return _Deriver(variant, approach).run()
        except _FAILURES:
            continue
    return stated(variant)


def stated(variant: Variant) -> Derivation:
    """The solver's values, with only the arithmetic on them written out."""
    return _Deriver(variant, _Approach.STATED).run()


class _Deriver:
    def __init__(self, variant: Variant, approach: _Approach) -> None:
        self._variant, self._approach, self._solution = variant, approach, variant.solution
        self._working = Working()
        self._searched = self._solution.found[0].searched if self._solution.found else {}
        self._asked = [variant.asked(name) for name in variant.asked_names]
        self._queries_asked: list[Node] = [query for each in self._asked for query in each.queries]
        self._analysis: Analysis | None = None
        self._tests: list[Line] = []
        self._formulas = self._new_formulas()

    def _new_formulas(self) -> Formulas:
        is_pinned = self._approach in (_Approach.PINNED, _Approach.STATED)
        formulas = Formulas(self._variant, self._searched, is_pinned)
        formulas.answer = self._answer
        return formulas

    def run(self) -> Derivation:
        if self._approach is _Approach.AT_LIMITS and not self._solution.active:
            raise Stuck
        is_chosen = any(asked.kind == "choice" for asked in self._asked)
        if self._approach is _Approach.CANCELLING and (self._variant.unknowns or is_chosen):
            raise Stuck
        if self._formulas.is_pinned:
            self._state_unknowns()
        if self._approach is not _Approach.STATED and (
            self._queries_asked or self._variant.unknowns
        ):
            self._find_unknowns()
            self._find_forces()
        conclusions = [
            Conclusion(question, self._conclude(asked, question))
            for asked, question in zip(self._asked, self._variant.questions, strict=True)
        ]
        found = [each.found for each in conclusions if not isinstance(each.found, frozenset)]
        if self._approach is _Approach.CANCELLING and unknowns_in(*found):
            raise Stuck
        return Derivation(self._working.steps, conclusions)

    def _state_unknowns(self) -> None:
        known = self._solution.unknowns if self._approach is _Approach.STATED else self._searched
        if known:
            is_best = any(self._variant.unknowns[name].minimize for name in known)
            aim = "and keep the best" if is_best else "until the structure just balances"
            words = f"No short formula gives this, so try values {aim}."
            self._working.begin(Step("By trial", [say(words)], is_stated=True))
        for name, amount in known.items():
            symbol = self._formulas.unknowns[name]
            self._working.write(settle(symbol, quantity(amount, symbol.unit), is_result=True))

    def _suppose(self, limits: Way, working: Working) -> Analysis:
        model = self._variant.model_at(self._solution.unknowns)
        return Analysis(Structure(self._new_formulas(), model, limits, self._needs), working)

    @cached_property
    def _needs(self) -> Needs:
        model, queries = self._solution.model, self._queries_asked
        rigid = {
            cover.body
            for query in queries
            if query.label in (*AT_A_SECTION, *ALONG_A_MEMBER)
            for cover in covers(model, ends_of(query))
            if len(query.parts) > 2
            or query.label != "axial"
            or any(
                set(b.points) != set(ends_of(query)) for b in model.bodies if b.name == cover.body
            )
        }
        if any(query.label in OF_DETERMINACY for query in queries):
            rigid = {body.name for body in model.bodies}
        return Needs(rigid, [ends_of(query) for query in queries if query.label == "pin_force"])

    def _find_unknowns(self) -> None:
        variant, active = self._variant, self._solution.active
        unknowns = list(variant.unknowns.values())
        sought = next((unknown for unknown in unknowns if unknown.seek), None)
        least = [each for each in unknowns if each.minimize and not self._formulas.is_pinned]
        seeker = Seeker(variant, self._working, self._suppose)
        if sought and sought.seek:
            if least or (self._formulas.is_pinned and not sought.is_load):
                analysis = seeker.at_limit(sought.name, sought.seek, active, is_solved=False)
            else:
                analysis = seeker.seek(sought.name, sought.seek, active)
        elif self._approach is _Approach.AT_LIMITS:
            analysis = seeker.at_limit("", "least", active, is_solved=False)
        else:
            analysis = self._suppose((), self._working)
        self._analysis, self._formulas = analysis, analysis.formulas
        if len(least) > 1:
            raise Stuck
        for unknown in least:
            assert unknown.minimize
            minimise(analysis, unknown.name, unknown.minimize)

    @cached_property
    def _queries(self) -> Queries:
        assert self._analysis
        return Queries(self._analysis, self._queries_asked, self._suppose)

    def _find_forces(self) -> None:
        """One plan for all that the questions need of equilibrium."""
        analysis, variant = self._analysis, self._variant
        assert analysis
        wanted: list[Expr] = []
        for formula in (formula for asked in self._asked for formula in asked.formulas):
            wanted += self._wants(formula.tree)
        tested = any(query.label in ("slips", "tips") for query in self._queries_asked)
        if (tested or variant.definition.may_slide) and not self._solution.is_at_limit:
            words = "Suppose that nothing moves, and find what the contact must then supply."
            self._working.begin(Step("Assume rest", [say(words, is_hint=True)]))
        if self._approach is _Approach.CANCELLING:
            self._leave_one_open(analysis, wanted)
        if analysis.can_find(*wanted):
            analysis.need(*wanted)
        elif self._approach is _Approach.BY_HAND and self._solution.active:
            raise Stuck
        if not self._formulas.is_pinned:
            self._queries.prepare_cuts()
        if any(map(is_waiting, wanted)):
            self._working.begin(Step("The other forces"))
            analysis.finish(*wanted)

    def _leave_one_open(self, analysis: Analysis, wanted: list[Expr]) -> None:
        for force in reversed(analysis.unsolved(*wanted)):
            analysis.parameters.add(force)
            if analysis.can_find(*wanted):
                words = ("Statics does not fix ", force, " alone. Keep it as a symbol: it cancels.")
                self._working.begin(Step("The plan", [say(*words, is_hint=True)]))
                return
            analysis.parameters.clear()
        raise Stuck

    def _wants(self, node: Node) -> list[Expr]:
        if isinstance(node, Name):
            behind = self._variant.definition.namespace.sources.get(node.label, frozenset())
            return [symbol for name, symbol in self._formulas.unknowns.items() if name in behind]
        if isinstance(node, Component) and (forces := self._direct(node.parts[0])):
            return [forces[AXES.index(node.label)]]
        if isinstance(node, Call) and node.label in QUERIES:
            return self._queries.likely_needs(node)
        return [each for part in node.parts for each in self._wants(part)]

    def _direct(self, node: Node) -> list[Expr] | None:
        is_query = isinstance(node, Call) and node.label in QUERIES and self._analysis
        return self._queries.forces(node) if is_query else None

    def _answer(self, node: Node) -> Expr:
        """A query, one component of a query, or a test on queries."""
        query = node.parts[0] if isinstance(node, Component) else node
        if not (isinstance(query, Call) and query.label in QUERIES):
            return Num(float(self._holds(node)))
        if self._approach is _Approach.STATED:
            return self._quote(node)
        try:
            if query.label in ("least", "greatest"):
                return self._extreme(query)
            if node is query:
                return self._queries.value(query)
            if self._direct(query):
                return self._queries.value(query, AXES.index(node.label))
            return self._formulas.component(node, self._formulas.expr(query))
        except Stuck:
            if self._approach is not _Approach.PINNED:
                raise
            return self._quote(node)

    def _extreme(self, query: Node) -> Expr:
        name = query.parts[0].label
        extreme: Extreme = "least" if query.label == "least" else "greatest"
        reached = self._solution.extreme(name, extreme).outcome.active
        analysis = Seeker(self._variant, self._working, self._suppose).seek(name, extreme, reached)
        found = analysis.formulas.unknowns[name]
        tag = "min" if extreme == "least" else "max"
        return Symbol(f"{name}{'_' if '_' not in name else ','}{tag}", found.unit, number(found))

    def _quote(self, node: Node) -> Expr:
        found = self._solution.evaluate(Formula(node))
        if not any(step.title == _SOLVED_TOGETHER for step in self._working.steps):
            words = (
                "No short route by hand leads to the rest. It comes from solving the equations of "
                "every joint and member together, within the limits of the cables and contacts."
            )
            self._working.begin(Step(_SOLVED_TOGETHER, [say(words)], is_stated=True))
        return vector(numbers(found)) if isinstance(found, tuple) else Num(float(found))

    def _holds(self, node: Node) -> bool:
        """Each comparison that it makes is kept, to be shown."""

        def truth(part: Node) -> bool:
            return bool(number(self._formulas.expr(part)))

        if node.label not in COMPARISONS:
            first = truth(node.parts[0])
            if node.label == "not" or first == (node.label == "or"):
                return first != (node.label == "not")
            return truth(node.parts[1])
        left, right = map(self._formulas.expr, node.parts)
        holds = COMPARISONS[node.label](value(left), value(right))
        relation = _RELATIONS[node.label][not holds]
        one, other = (distinct([side, in_numbers(side), _amount(side)]) for side in (left, right))
        if relation == "=":
            self._tests.append(Line(distinct([*one, *other[::-1]])))
        else:
            relations = ("=",) * (len(one) - 1) + (relation,) + ("=",) * (len(other) - 1)
            self._tests.append(Line((*one, *other[::-1]), relations=relations))
        return holds

    def _conclude(self, asked: Asked, question: Question) -> Expr | frozenset[str]:
        if asked.kind == "choice":
            return self._choose(asked, question)
        assert asked.formula
        formulas = self._formulas
        if self._analysis:
            self._analysis.need(*self._wants_of_unknowns(asked.formula))
        found = self._worked(asked.formula)
        unit = formulas.unit(asked.unit.dimension)
        is_named = isinstance(found, Symbol) and not found.shown
        waiting = [leaf for leaf in leaves(found) if isinstance(leaf, Symbol)]
        waiting += [
            each for leaf in waiting for each in leaf.components if isinstance(each, Symbol)
        ]
        is_told = not any(leaf.working or is_waiting(leaf) for leaf in waiting)
        if (is_named or isinstance(found, Num)) and is_told and not getattr(found, "source", None):
            return found
        self._working.begin(Step(question.label, is_label=True))
        if not is_named:
            is_usable = tex_symbol(asked.name) and formulas.is_free(asked.name)
            name = formulas.fresh(asked.name) if is_usable else ""
            found = formulas.renamed(found, name, unit, is_result=True)
        self._working.introduce(found, *components(found))
        if self._analysis:
            self._analysis.finish(found)
        items = self._working.steps[-1].items
        if not items:
            self._working.steps.pop()
        elif isinstance(items[-1], Line):
            items[-1] = replace(items[-1], is_result=True)
        return found

    def _worked(self, formula: Formula) -> Expr:
        try:
            return self._formulas.expr(formula.tree)
        except ProblemError:
            if not self._formulas.is_pinned:
                raise
            # Statics may fix a sum of forces, though it fixes none of them.
            return self._quote(formula.tree)

    def _wants_of_unknowns(self, formula: Formula) -> list[Expr]:
        sought = {q.parts[0].label for q in self._queries_asked if q.label in ("least", "greatest")}
        behind = self._variant.depends_on(formula) - sought
        return [symbol for name, symbol in self._formulas.unknowns.items() if name in behind]

    def _choose(self, asked: Asked, question: Question) -> frozenset[str]:
        conditions = asked.spec.choices or {YES_OR_NO[0]: asked.formulas[0]}
        right, shown = [], list[Line]()
        for label, condition in conditions.items():
            if self._analysis:
                self._analysis.need(*self._wants_of_unknowns(condition))
            self._tests = []
            holds = bool(number(self._worked(condition)))
            right += [str(label)] * holds
            if holds or question.several or not asked.spec.choices:
                shown += self._tests
        if shown:
            self._working.begin(Step(question.label, is_label=True))
            self._working.write(*shown)
            self._working.write(say(f"So the answer is: {', '.join(right) or YES_OR_NO[1]}."))
        return frozenset(right or [YES_OR_NO[1]])


_SOLVED_TOGETHER = "All the equations together"
# How each comparison prints when it holds, and when it does not.
_RELATIONS = {"==": "=≠", "!=": "≠=", "<": "<≥", ">": ">≤", "<=": "≤>", ">=": "≥<"}


def _amount(expr: Expr) -> Expr:
    found = value(expr)
    if isinstance(found, tuple):
        return vector(numbers(found))
    return quantity(found, expr.unit if isinstance(expr, Symbol) else "")
