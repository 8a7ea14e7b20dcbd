"""The angle or dimension that makes a force least."""

from grader.problems.fields import Formula
from grader.solutions.algebra.expressions import (
    DEGREES,
    Expr,
    Num,
    Op,
    Symbol,
    call,
    in_numbers,
    number,
    over,
    quantity,
    total,
    unknowns_in,
)
from grader.solutions.algebra.polynomials import expand
from grader.solutions.algebra.solving import result
from grader.solutions.algebra.working import Line, Step, Stuck, distinct, say
from grader.solutions.mechanics.analysis import Analysis


def minimise(analysis: Analysis, name: str, goal: Formula) -> None:
    working, variable = analysis.working, analysis.formulas.unknowns[name]
    advice = ("Leave ", variable, " as a symbol, and find the force in terms of it.")
    working.begin(Step("The plan", [say(*advice, " Then make that least.", is_hint=True)]))
    analysis.parameters.add(variable)
    force = analysis.formulas.expr(goal.tree)
    analysis.need(force)
    if unknowns_in(force) != [variable]:
        raise Stuck
    working.begin(Step("Make it least"))
    working.write(Line(distinct([force, in_numbers(force)])))
    best = _lowest(force, variable)
    if form := _greatest_denominator(force, variable, best):
        cosine, sine = (call(kind, variable) for kind in ("cos", "sin"))
        wave = total([call("product", Symbol("a"), cosine), call("product", Symbol("b"), sine)])
        slope = over(Symbol("b"), Symbol("a"))
        words = ("It is least when the denominator is greatest, and ", wave, " is greatest where ")
        working.write(say(*words, call("tan", variable), " = ", slope, "."))
        working.write(result(variable, form))
    else:
        working.write(say("Its slope is zero at its least value. Find that point numerically."))
        working.write(result(variable, quantity(best, variable.unit)))
    analysis.parameters.remove(variable)
    analysis.finish(force)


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


def _greatest_denominator(force: Expr, variable: Symbol, best: float) -> Expr | None:
    """For a constant over a·cos + b·sin, the angle at which that is greatest."""
    factors = expand(force).factors
    if len(factors) != 1 or not isinstance(factors[0], Op) or factors[0].kind != "bracket":
        return None
    terms = expand(factors[0]).terms
    a, b = (terms.get(frozenset({(call(kind, variable), 1)})) for kind in ("cos", "sin"))
    if not (a and b):
        return None
    angle = call("atan", over(Num(b), Num(a)))
    turn = 180.0 * round((best - number(angle)) / 180)
    form = total([Num(turn, DEGREES), angle]) if turn else angle
    return form if abs(number(form) - best) < 1e-3 else None
