"""Does it slip, or tip? Suppose that it does not, and see whether the contact can supply that."""

from grader.solutions.algebra.expressions import (
    ZERO,
    Expr,
    Num,
    Symbol,
    call,
    length_of,
    number,
    over,
    quantity,
    signed,
    times,
    total,
)
from grader.solutions.algebra.solving import result
from grader.solutions.algebra.working import Line, Step, Stuck, Working, defined, say
from grader.solutions.asking import ways
from grader.solutions.asking.limits import Suppose
from grader.solutions.mechanics.analysis import Analysis
from grader.solutions.mechanics.contacts import Touch
from grader.statics import slipping

_MARGIN = 1 + 1e-8


class Surfaces:
    def __init__(self, analysis: Analysis, suppose: Suppose) -> None:
        self._analysis, self._suppose = analysis, suppose
        self._is_at_limit = analysis.formulas.variant.solution.is_at_limit
        self._structure, self._working = analysis.structure, analysis.working
        self._verdicts: dict[tuple[str, str], bool] = {}
        self._kinetic: dict[str, Expr] = {}

    def normal(self, name: str) -> Expr:
        return total(self._structure.contacts.touches[name].normals)

    def friction(self, name: str) -> Expr:
        """Its magnitude, which is the kinetic one if the body turns out to slip."""
        analysis, touch = self._analysis, self._structure.contacts.touches[name]
        formulas, contact = analysis.formulas, touch.contact
        may_slide = formulas.variant.definition.may_slide and touch.frictions
        if not (may_slide and not contact.sliding and self.slips(name)):
            return self._needed(touch)
        if name in self._kinetic:
            return self._kinetic[name]
        spec = self._structure.contacts.spec(contact)
        kinetic = formulas.named(spec.kinetic.tree, "mu_k") if spec.kinetic else touch.coefficient
        assert kinetic
        size = Symbol(formulas.fresh("F_k"), touch.frictions[0].unit)
        size.working.append(say("Once it slides, the friction is kinetic."))
        self._kinetic[name] = defined(size, times(kinetic, self.normal(name)))
        return self._kinetic[name]

    def _needed(self, touch: Touch) -> Expr:
        self._analysis.need(*touch.frictions)
        if len(touch.frictions) > 1 and len(touch.normals) > 1:
            raise Stuck
        if len(touch.frictions) > 1:
            return length_of(touch.frictions)
        force = total(touch.frictions)
        return force if number(force) >= 0 else call("abs", force)

    def slips(self, name: str) -> bool:
        structure = self._structure
        if self._is_at_limit:
            return any(k.kind in ("slip", "belt") and k.name == name for k in structure.limits)
        if ("slip", name) not in self._verdicts:
            self._verdicts["slip", name] = self._decide(name)
        return self._verdicts["slip", name]

    def _decide(self, name: str) -> bool:
        model, touches = self._structure.model, self._structure.contacts.touches
        is_fixed = self._analysis.can_find(*self._forces_at(name))
        slips = slipping.slips(model, name)
        others = [] if slips else [each for each in touches if each != name]
        first = next((each for each in others if slipping.slips(model, each)), None)
        if first and is_fixed and self._is_short(name) and self.slips(first):
            if self._holds_after(first, name, Working()):
                return not self._holds_after(first, name, self._working)
            words = (
                "Rest would need too much friction here too, but it gives way "
                f"{touches[first].where} first. That surface then passes on no more than its own "
                "limit, so this one holds."
            )
            self._working.begin(Step("The other surface", [say(words)], is_stated=True))
            return False
        if (self._test(name) if is_fixed else self._with_help(name)) != slips:
            # Something else gives way first, which the argument from rest does not cover.
            raise Stuck
        return slips

    def _holds_after(self, first: str, name: str, working: Working) -> bool:
        """With only its limit passed on by the `first` to slip, on a body that touches both."""
        before = self._structure.contacts.touches[first]
        if len(before.frictions) != 1 or not before.coefficient or before.contact.sliding:
            return False
        after = self._suppose((), working)
        after.between, touch = (first, name), after.structure.contacts.touches[first]
        words = (
            f"It gives way {touch.where} first, so that surface passes on only its limit. Work "
            "the other surface out again, from a body that touches both."
        )
        working.begin(Step(f"Once it slips {touch.where}", [say(words)], is_heading=True))
        touch.normals[0].amount = number(before.normals[0])
        limit = times(before.coefficient, touch.normals[0])
        working.write(result(touch.frictions[0], signed(number(before.frictions[0]), limit)))
        try:
            return not Surfaces(after, self._suppose)._contact_slips(name)
        except Stuck:
            return False

    def _is_short(self, name: str) -> bool:
        touch = self._structure.contacts.touches.get(name)
        if not (touch and touch.coefficient):
            return False
        self._analysis.need(*touch.normals)
        return number(self._needed(touch)) > number(times(touch.coefficient, self.normal(name)))

    def _forces_at(self, name: str) -> list[Symbol]:
        if belt := self._structure.belts.get(name):
            return [belt.before, belt.after]
        touch = self._structure.contacts.touches[name]
        return [*touch.normals, *touch.frictions]

    def _test(self, name: str) -> bool:
        return (self._belt_slips if name in self._structure.belts else self._contact_slips)(name)

    def _with_help(self, name: str) -> bool:
        """Where several surfaces share the work, the others are taken to do all that they can."""
        model = self._structure.model
        helped = self._suppose(ways.helping(model, name), self._working)
        words = (
            "Statics cannot tell how the rough surfaces share the load. So let the others give all "
            "the friction that they can, and see if this one can do the rest. "
        )
        advice = say(words, ways.consequences(helped.structure), is_hint=True)
        self._working.begin(
            Step("The most that the other surfaces can do", [advice], is_heading=True)
        )
        return Surfaces(helped, self._suppose)._test(name)

    def _contact_slips(self, name: str) -> bool:
        touch = self._structure.contacts.touches[name]
        if touch.contact.sliding:
            return True
        if not touch.coefficient:
            words = "This contact is smooth, and the forces balance without any friction there."
            self._working.begin(Step(f"Does it slip {touch.where}?", [say(words)]))
            return False
        self._analysis.need(*touch.normals, *touch.frictions)
        needed = self._needed(touch)
        advice = "Compare the friction that rest needs with the most that the surface can give."
        self._working.begin(Step(f"Does it slip {touch.where}?", [say(advice, is_hint=True)]))
        most = Symbol(self._analysis.formulas.fresh("F_max"), touch.frictions[0].unit)
        self._working.write(result(most, times(touch.coefficient, self.normal(name))))
        slips = self._exceeds(needed, most, most.unit)
        verdict = "Friction cannot supply that, so it slips." if slips else _HOLDS
        self._working.write(say(verdict))
        return slips

    def _belt_slips(self, name: str) -> bool:
        belt = self._structure.belts[name]
        drum = self._structure.model.pulleys[name]
        if getattr(drum, "sliding", None):
            return True
        self._analysis.need(belt.before, belt.after)
        slack, tight = sorted((belt.before, belt.after), key=number)
        advice = "Compare the greater tension with the most that the lesser one can hold."
        self._working.begin(Step(f"Does the cable slip on {name}?", [say(advice, is_hint=True)]))
        most = Symbol(self._analysis.formulas.fresh("T_max"), slack.unit)
        self._working.write(result(most, times(slack, belt.grip)))
        slips = self._exceeds(tight, most, most.unit)
        self._working.write(say("So the cable slips." if slips else "So the cable holds."))
        return slips

    def _exceeds(self, needed: Expr, most: Symbol, unit: str) -> bool:
        exceeds = number(needed) > number(most) * _MARGIN
        amounts = [quantity(number(each), unit) for each in (needed, most)]
        relations = ("=", ">" if exceeds else "≤")
        self._working.write(Line((needed, *amounts), unit=unit, relations=relations))
        return exceeds

    def tips(self, name: str) -> bool:
        if self._is_at_limit:
            return any(limit[:2] == ("lift", name) for limit in self._structure.limits)
        if ("tip", name) not in self._verdicts:
            self._verdicts["tip", name] = self._face_tips(self._structure.contacts.touches[name])
        return self._verdicts["tip", name]

    def _face_tips(self, touch: Touch) -> bool:
        if touch.offset is None:
            raise Stuck
        self._analysis.need(touch.offset)
        advice = "A surface can push only where it touches, so the normal force must lie within it."
        self._working.begin(Step("Does it tip?", [say(advice, is_hint=True)]))
        ends = touch.contact.points
        width = self._structure.geometry.length(ends[0], ends[-1])
        offset, unit = number(touch.offset), touch.offset.unit
        tips = not -1e-8 <= number(over(touch.offset, width)) <= _MARGIN
        if offset < 0:
            self._working.write(Line((touch.offset, Num(offset), ZERO), relations=("=", "<")))
        else:
            self._exceeds(touch.offset, width, unit)
        verdict = "It would lie outside the base, so the body tips."
        self._working.write(
            say(verdict if tips else "It lies within the base, so there is no tipping.")
        )
        return tips


_HOLDS = "Friction can supply that, so it does not slip, and the friction is just what rest needs."
