"""A value that is sought at a limit: each way of giving way is tried, and the first one wins."""

from collections.abc import Callable

from grader.problems import Variant
from grader.solutions.algebra.expressions import (
    DEGREES,
    Expr,
    Num,
    Symbol,
    call,
    difference,
    number,
    over,
    quantity,
)
from grader.solutions.algebra.polynomials import expand
from grader.solutions.algebra.solving import result
from grader.solutions.algebra.working import Line, Step, Stuck, Working, say
from grader.solutions.asking import ways
from grader.solutions.asking.ways import Way
from grader.solutions.mechanics.analysis import Analysis
from grader.solutions.mechanics.wording import capital
from grader.statics.equilibrium import Extreme
from grader.statics.system import LimitName

# Sets up the structure with some limits reached, writing to some working.
Suppose = Callable[[Way, Working], Analysis]


class Seeker:
    def __init__(self, variant: Variant, working: Working, suppose: Suppose) -> None:
        self._variant, self._working, self._suppose = variant, working, suppose

    def seek(self, name: str, extreme: Extreme, reached: Way) -> Analysis:
        """The working of the way that governs, with the sought value found."""
        if reached and all(limit.kind in ("tension", "compression") for limit in reached):
            analysis = self._suppose((), self._working)
            if self._variant.unknowns[name].is_load and self._can_rate(analysis, name):
                return self._rate(analysis, name, extreme)
        tried = self._ways(name, extreme, reached)
        if len(tried) == 1:
            return self.at_limit(name, extreme, reached, is_solved=True)
        unknown, count = Symbol(name), ("two", "three", "four")[len(tried) - 2]
        advice = (
            f"Equilibrium can end in {count} ways. Find the {extreme} ",
            unknown,
            " for each, and compare.",
        )
        self._working.begin(
            Step(f"The {extreme} value: what can happen", [say(*advice, is_hint=True)])
        )
        found = []
        for index, way in enumerate(tried, 1):
            analysis = self._suppose(way, self._working)
            model = analysis.structure.model
            words = say(
                f"Suppose that this comes first. {ways.consequences(analysis.structure)}",
                is_hint=True,
            )
            heading = f"Case {index}: {ways.title(model, way)}"
            self._working.begin(Step(heading, [words], is_heading=True))
            analysis.need(analysis.formulas.unknowns[name])
            found.append(analysis)
        return self._compare(found, name, extreme)

    def at_limit(self, name: str, extreme: Extreme, reached: Way, is_solved: bool) -> Analysis:
        analysis = self._suppose(reached, self._working)
        model, unknown = analysis.structure.model, analysis.formulas.unknowns.get(name)
        prose = (
            (f"At the {extreme} ", unknown, ", equilibrium is only just possible. ")
            if unknown
            else ()
        )
        heading = f"The {extreme} value" if unknown else "At the limit"
        is_asked = any(question.kind == "choice" for question in self._variant.questions)
        words = say(*prose, ways.consequences(analysis.structure), is_hint=not is_asked)
        self._working.begin(
            Step(f"{heading}: {ways.title(model, reached)}", [words], is_heading=True)
        )
        if is_solved and unknown:
            analysis.need(unknown)
        return analysis

    def _ways(self, name: str, extreme: Extreme, reached: Way) -> list[Way]:
        variant, solution = self._variant, self._variant.solution
        searched = solution.found[0].searched
        if variant.unknowns[name].is_load:
            tried = ways.ways_of_load(solution.setting.model_at(searched), name, extreme, reached)
            return [way for way in tried if way == reached or self._trial(way, name) is not None]
        best, sign = searched[name], 1 if extreme == "greatest" else -1
        is_angle = variant.unit_of(name).symbol == DEGREES
        rivals = [
            way
            for way in ways.rivals_of(solution.setting.model_at(searched), reached)
            if (found := self._trial(way, name)) is not None
            and sign * (found - best) > 1e-6 * abs(best)
            and found * best > 0
            and not (is_angle and abs(found) >= 90)
            and not self._is_ruled_out(way, name, found)
        ]
        return ways.in_order([reached, *rivals[:3]])

    def _is_ruled_out(self, way: Way, name: str, found: float) -> bool:
        """Tipping beyond the unknown's range, of a body whose size the student is not shown."""
        low, high = self._variant.unknowns[name].range(self._variant.scope)
        is_hidden = "dimensions" in self._variant.document.figure.hide
        return way[0].kind == "lift" and is_hidden and not low <= found <= high

    def _trial(self, way: Way, name: str) -> float | None:
        try:
            analysis = self._suppose(way, Working())
            analysis.need(analysis.formulas.unknowns[name])
        except (Stuck, ArithmeticError, ValueError):
            return None
        return number(analysis.formulas.unknowns[name])

    def _compare(self, found: list[Analysis], name: str, extreme: Extreme) -> Analysis:
        def limit(analysis: Analysis) -> Symbol:
            return analysis.formulas.unknowns[name]

        self._working.begin(Step("Compare the cases"))
        for analysis in found:
            structure, symbol = analysis.structure, limit(analysis)
            lead = f"{capital(ways.title(structure.model, tuple(structure.limits)))}:"
            amount = quantity(number(symbol), symbol.unit)
            self._working.write(Line((symbol, amount), (lead,), symbol.unit))
        pick, trend = (min, "grows") if extreme == "greatest" else (max, "falls")
        first = pick(found, key=lambda analysis: number(limit(analysis)))
        way = ways.title(first.structure.model, tuple(first.structure.limits))
        self._working.write(
            say("As ", limit(first), f" {trend}, {way} comes first, so it governs.")
        )
        amounts = [quantity(number(limit(each)), limit(each).unit) for each in found]
        sides = (limit(first), call(pick.__name__, *amounts), amounts[found.index(first)])
        self._working.write(Line(sides, unit=limit(first).unit, is_result=True))
        return first

    def _can_rate(self, analysis: Analysis, name: str) -> bool:
        analysis.parameters.add(analysis.formulas.unknowns[name])
        return analysis.can_find(*_members(analysis).values())

    def _rate(self, analysis: Analysis, name: str, extreme: Extreme) -> Analysis:
        """Each member's force in terms of the load, against its capacity."""
        load, members = analysis.formulas.unknowns[name], _members(analysis)
        advice = ("Find the force in every member in terms of ", load, ". Then see which member")
        words = say(*advice, " reaches its capacity first.", is_hint=True)
        self._working.begin(Step("The plan", [words]))
        analysis.need(*members.values())
        title = "Compare each member with its capacity"
        self._working.begin(
            Step(title, [say("Set each force equal to its limit, and find ", load, ".")])
        )
        capacity, sign = analysis.structure.model.capacity, 1 if extreme == "greatest" else -1
        bounds: dict[LimitName, Expr] = {}
        for member, force in members.items():
            linear = expand(force).linear_in(load)
            if linear is None:
                continue
            rate, rest = (part.amount or 0.0 for part in linear)
            is_tension = sign * rate > 0
            most = capacity.tension if is_tension else capacity.compression
            if most is None or not (is_tension or "-" in member):
                continue
            limit = LimitName("tension" if is_tension else "compression", member)
            room = difference(Num(most if is_tension else -most), Num(rest))
            bounds[limit] = Num(number(over(room, Num(rate))))
            lead = (force, " = ", Num(most if is_tension else -most), " gives ", load, " =")
            self._working.write(Line((over(room, Num(rate)), bounds[limit]), lead, load.unit))
        if not bounds:
            raise Stuck
        best = (min if sign > 0 else max)(map(number, bounds.values()))
        first = tuple(
            k for k, bound in bounds.items() if abs(number(bound) - best) <= 1e-7 * abs(best)
        )
        governs = ways.title(analysis.structure.model, first)
        self._working.write(
            say(f"The {'least' if sign > 0 else 'greatest'} of these governs: {governs}.")
        )
        self._working.write(result(load, Num(best)))
        analysis.structure.limits = first
        analysis.parameters.clear()
        return analysis


def _members(analysis: Analysis) -> dict[str, Symbol]:
    """Those that have a capacity, by the names of their limits."""
    structure = analysis.structure
    members = {"-".join(ends): structure.bars[frozenset(ends)] for ends in structure.model.bars}
    cables = {cable.name for cable in structure.model.cables}
    return members | {
        name: size for (name, _), size in structure.tensions.items() if name in cables
    }
