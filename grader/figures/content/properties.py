"""The data that go beside parts: coefficients of friction, spring rates, radii and capacities."""

from grader.figures.content.wording import Wording
from grader.figures.lettering import Label, symbol, words
from grader.problems.expressions.tree import Name
from grader.problems.fields import Formula
from grader.problems.units import FORCE, INTENSITY, LENGTH, NUMBER, Dimension
from grader.statics.model import Drum


def friction(wording: Wording, contact: str) -> list[Label]:
    """A contact's coefficients, a line for each; none if it is smooth."""
    spec = wording.givens.document.contacts[contact]
    named = [("mu_s" if spec.kinetic else "mu", spec.friction), ("mu_k", spec.kinetic)]
    return [
        _coefficient(wording, formula, name)
        for name, formula in named
        if formula and wording.givens.value(formula.tree)
    ]


def drum(wording: Wording, at: str) -> list[Label]:
    model_drum = wording.givens.model.pulleys[at]
    if not isinstance(model_drum, Drum):
        return []
    spec = wording.givens.document.drums[at]
    lines = [_coefficient(wording, spec.friction, "mu")]
    if spec.turns and wording.givens.is_secret(spec.turns.tree):
        lines.append(words(wording.magnitude(spec.turns.tree, NUMBER), " extra turns"))
    elif model_drum.turns:
        lines.append(words(f"{model_drum.turns:g} extra turn{'s' * (model_drum.turns != 1)}"))
    return lines


def spring(wording: Wording, name: str) -> list[Label]:
    spec = wording.givens.document.springs[name]
    return [
        _equation(wording, spec.stiffness, INTENSITY, "k"),
        words(wording.magnitude(spec.length.tree, LENGTH), " unstretched"),
    ]


def radius(wording: Wording, formula: Formula) -> Label:
    return _equation(wording, formula, LENGTH, "r")


def capacities(wording: Wording) -> list[Label]:
    """The limits on bars and cables that the text does not already state."""
    givens = wording.givens
    limits = {
        "tension": givens.document.capacity.tension,
        "compression": givens.document.capacity.compression,
    }
    return [
        words(f"Greatest {sense}: ", wording.magnitude(limit.tree, FORCE))
        for sense, limit in limits.items()
        if limit and not ((inputs := givens.inputs(limit.tree)) and inputs <= givens.stated)
    ]


def _coefficient(wording: Wording, formula: Formula, usual: str) -> Label:
    tree = formula.tree
    is_own_name = isinstance(tree, Name) and tree.label.startswith(("mu_", "mu1", "mu2", "mu3"))
    is_symbol = is_own_name and len(tree.label) <= 5
    return _equation(wording, formula, NUMBER, tree.label if is_symbol else usual)


def _equation(wording: Wording, formula: Formula, dimension: Dimension, usual: str) -> Label:
    """`usual = value`, unless the text has its own name for the quantity, or it is a secret."""
    tree, givens = formula.tree, wording.givens
    is_secret = isinstance(tree, Name) and tree.label in givens.secrets
    if is_secret and len(symbol(tree.label)[0].text) <= 2:
        return symbol(tree.label)
    has_name = isinstance(tree, Name) and givens.is_in_mathematics(tree.label)
    return wording.magnitude(tree, dimension, None if has_name else usual)
