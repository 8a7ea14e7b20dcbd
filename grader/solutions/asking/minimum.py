"""The angle, dimension or load that makes a quantity least."""

from grader.problems.expressions.tree import Call
from grader.problems.fields import Formula
from grader.solutions.algebra.expressions import (
    DEGREES,
    ZERO,
    Expr,
    Num,
    Op,
    Symbol,
    call,
    difference,
    in_numbers,
    number,
    over,
    quantity,
    signed,
    split_sign,
    total,
    unknowns_in,
)
from grader.solutions.algebra.polynomials import Polynomial, expand
from grader.solutions.algebra.solving import result, solve_for
from grader.solutions.algebra.working import Line, Step, Stuck, Working, distinct, in_a_list, say
from grader.solutions.mechanics.analysis import Analysis

_NOUNS = {
    "shear": "the shear force at the section",
    "bending": "the bending moment at the section",
    "peak_shear": "the peaks of the shear force",
    "peak_bending": "the peaks of the bending moment",
}


def minimise(analysis: Analysis, name: str, goal: Formula) -> None:
    working, variable = analysis.working, analysis.formulas.unknowns[name]
    plan = working.begin(Step("The plan"))
    analysis.parameters.add(variable)
    lowered = _without_needless_abs(analysis.formulas.expr(goal.tree), analysis)
    analysis.need(lowered)
    if unknowns_in(lowered) != [variable]:
        raise Stuck
    sign, force = split_sign(lowered)
    if sides := _corner(lowered, variable, analysis.formulas.searched[name]):
        aim = "zero" if sides[1] == ZERO else "equal"
        working.begin(Step("Make it zero" if aim == "zero" else "Make them equal"))
        _equate(working, variable, *sides)
    else:
        aim = "least" if sign > 0 else "greatest"
        working.begin(Step(f"Make it {aim}"))
        working.write(Line(distinct([force, in_numbers(force)])))
        _level(working, variable, force, _lowest(lowered, variable), aim)
    sought = in_a_list([side for side in sides or [force] if side != ZERO])
    nouns = {
        _NOUNS[node.label]
        for node in goal.tree.walk()
        if isinstance(node, Call) and node.label in _NOUNS
    }
    if nouns:  # their symbols mean nothing yet
        sought = in_a_list(sorted(nouns))
    advice = ("Leave ", variable, " as a symbol, and find ", *sought, " in terms of it.")
    then = f"{'those' if aim == 'equal' else 'that'} {aim}"
    if nouns and aim == "equal":
        then = "the two that compete equal in size"
    plan.items.append(say(*advice, f" Then make {then}.", is_hint=True))
    analysis.parameters.remove(variable)
    best = analysis.formulas.searched[name]
    if abs(number(variable) - best) > 1e-3 * (abs(best) + 0.1):
        raise Stuck
    analysis.finish(force, *analysis.to_check)
    if analysis.to_check:
        working.write(say("None of the others is greater in size, as was supposed."))


def _without_needless_abs(goal: Expr, analysis: Analysis) -> Expr:
    """The size of a peak is the peak itself, or its opposite."""
    sign, size = split_sign(goal)
    if isinstance(size, Op) and size.kind == "abs":
        inner = split_sign(size.parts[0])[1]
        is_peak = isinstance(inner, Op) and inner.kind == "max"
        if is_peak and analysis.at_best(inner) > 0:
            return signed(sign, inner)
    return goal


def _corner(goal: Expr, variable: Symbol, best: float) -> tuple[Expr, Expr] | None:
    """What is equal at the least of |a|, of a², or of max(a, b), if the two sides cross there."""
    if not isinstance(goal, Op):
        return None
    sides: tuple[Expr, Expr]
    if goal.kind == "abs" or (goal.kind == "power" and goal.parts[1] == Num(2.0)):
        sides = goal.parts[0], ZERO
    elif goal.kind == "max" and len(goal.parts) == 2:
        sides = goal.parts[0], goal.parts[1]
    else:
        return None
    signs = set()
    for step in (-1e-3, 1e-3):
        variable.guess = best + step * (abs(best) + 0.1)
        signs.add(number(sides[0]) > number(sides[1]))
    return sides if len(signs) == 2 else None


def _equate(working: Working, variable: Symbol, first: Expr, second: Expr) -> None:
    if second != ZERO:
        working.write(say("One grows as the other falls, so the greater is least where they meet."))
    numeric = in_numbers(first), in_numbers(second)
    working.write(Line((first, second)))
    if len(distinct([first, numeric[0]])) > 1:
        working.write(Line(numeric))
    working.write(*solve_for(variable, difference(first, second)))


def _level(working: Working, variable: Symbol, force: Expr, best: float, extreme: str) -> None:
    """Where the slope is zero: in closed form for a wave, and otherwise numerically."""
    wave, is_below = _core(force)
    if form := _crest(wave, variable, best):
        cosine, sine = (call(kind, variable) for kind in ("cos", "sin"))
        shape = total([call("product", Symbol("a"), cosine), call("product", Symbol("b"), sine)])
        opposite = "greatest" if extreme == "least" else "least"
        opening = f"It is {extreme} when the denominator is {opposite}, and " * is_below
        words = (opening or "The sum ", shape, f" is {opposite if is_below else extreme} where ")
        slope = over(Symbol("b"), Symbol("a"))
        working.write(say(*words, call("tan", variable), " = ", slope, "."))
        working.write(result(variable, form))
    elif slope_of := _slope(wave, variable):
        working.write(
            say(f"It is {extreme} where its slope with respect to ", variable, " is zero.")
        )
        variable.guess = best
        items = solve_for(variable, slope_of)
        working.write(*[Line((slope_of, ZERO))] * (len(items) == 1), *items)
    else:
        working.write(say(f"Its slope is zero where it is {extreme}. Find that point numerically."))
        working.write(result(variable, quantity(best, variable.unit)))


def _slope(curve: Polynomial, variable: Symbol) -> Expr | None:
    """The derivative, where it is a sum of powers of the variable."""
    if curve.factors != [variable]:
        return None
    powers = curve.by_power(variable).items()
    slopes = (part.scaled(n) * Polynomial.of(variable, n - 1) for n, part in powers if n)
    return sum(slopes, Polynomial({})).expr()


def _lowest(force: Expr, variable: Symbol) -> float:
    """Newton's method on the slope."""

    def at(place: float) -> float:
        variable.guess = place
        return number(force)

    place = variable.guess
    for _ in range(8):
        step = 1e-4 * (abs(place) + 0.1)
        below, here, above = at(place - step), at(place), at(place + step)
        if above + below <= 2 * here:
            raise Stuck
        place -= step * (above - below) / (2 * (above + below - 2 * here))
    return place


def _core(force: Expr) -> tuple[Polynomial, bool]:
    """What a force rises and falls with: a denominator if that is all, or what is under a root."""
    if isinstance(force, Op) and force.kind == "abs":
        force = signed(number(force.parts[0]), force.parts[0])
    whole = expand(force)
    only = whole.factors[0] if len(whole.factors) == 1 else None
    if isinstance(only, Op) and only.kind in ("bracket", "sqrt"):
        return expand(only.parts[0]), only.kind == "bracket"
    return whole, False


def _crest(wave: Polynomial, variable: Symbol, best: float) -> Expr | None:
    """For a·cos + b·sin, the angle at which its slope is zero, if that is the `best` one."""
    terms = wave.terms
    a, b = (terms.get(frozenset({(call(kind, variable), 1)})) for kind in ("cos", "sin"))
    if not (a and b):
        return None
    angle = call("atan", signed(a * b, over(Num(abs(b)), Num(abs(a)))))
    turn = 180.0 * round((best - number(angle)) / 180)
    form = total([Num(turn, DEGREES), angle]) if turn else angle
    return form if abs(number(form) - best) < 1e-3 else None
