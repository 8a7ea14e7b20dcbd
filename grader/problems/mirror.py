"""Rewrites a plane problem as its mirror image, left for right.

Every vector in the file is reflected and every other value stays as it was, so lengths, angles
and loads read the same.
"""

from collections.abc import Callable
from typing import Any

from grader.problems.expressions import Node, Scope
from grader.problems.expressions.tree import Call, Component, Infix, Name, Number, VectorOf, negated
from grader.problems.fields import Formula
from grader.problems.namespace import Namespace
from grader.problems.source import Text, edited, line_of

_SWAPPED = {"left": "right", "right": "left", "cw": "ccw", "ccw": "cw"}
_TURNING = {"cross", "moment", "reaction_moment", "x_intercept"}
_BENDING = {"bending", "peak_bending"}
_SHEAR = {"shear", "peak_shear"}
_VALUE_KEYS = {"value", "min", "max", "step", "choices", "minimize", "force", "intensity"}
_VALUE_KEYS |= {"radius", "turns", "stiffness", "length", "friction", "kinetic"}
_VALUE_KEYS |= {"tension", "compression"}
_DIRECTION_KEYS = {"direction", "normal", "sliding", "roller", "holds"}
_LISTS = {"choices", "intensity", "holds"}
_KEYED_SECTIONS = ("parameters", "unknowns", "bodies", "pulleys", "drums", "springs", "supports")


def mirrored(written: Any, namespace: Namespace) -> Any:
    def spec(entry: Any) -> Any:
        return edited(entry, value) if isinstance(entry, dict) else entry

    def value(key: str, given: Any) -> Any:
        if key in _LISTS:
            return _each(given, lambda item: one_value(key, item))
        return one_value(key, given)

    def one_value(key: str, given: Any) -> Any:
        if key == "wrap":
            return Text(_SWAPPED[given], line_of(given))
        if key == "couple":
            return _rewritten(given, lambda tree: negated(tree.rewritten(_reflected)))
        if key in _DIRECTION_KEYS and given not in ("forward", "backward"):
            return _rewritten(given, lambda tree: _direction(tree, namespace))
        return _formula(given) if key in _VALUE_KEYS else given

    def section(key: str, given: Any) -> Any:
        if key == "parameters":
            return edited(given, lambda _, it: spec(it) if isinstance(it, dict) else _formula(it))
        if key in (*_KEYED_SECTIONS, "contacts"):
            return edited(given, lambda _, entry: spec(entry))
        if key == "points":
            return edited(given, lambda _, place: _formula(place))
        if key == "ask":
            return edited(given, lambda _, question: _question(question))
        if key in ("loads", "capacity"):
            return _each(given, spec)
        return _each(given, _formula) if key == "require" else given

    return edited(written, section)


def _each(given: Any, change: Callable[[Any], Any]) -> Any:
    return edited(given, lambda _, item: change(item)) if isinstance(given, list) else change(given)


def _rewritten(given: Any, change: Callable[[Node], Node]) -> Any:
    before = Formula.read(given).tree
    after = change(before)
    if after == before:
        return given
    if isinstance(after, VectorOf) and isinstance(given, list):
        return edited(given, lambda index, _: Text(str(after.parts[index]), line_of(given)))
    return Text(str(after), line_of(given))


def _formula(given: Any) -> Any:
    return _rewritten(given, lambda tree: tree.rewritten(_reflected))


def _reflected(node: Node) -> Node:
    if isinstance(node, VectorOf):
        return VectorOf(node.label, (negated(node.parts[0]), *node.parts[1:]))
    if isinstance(node, Component) and node.label == "x":
        return negated(node)
    if isinstance(node, Call) and node.label == "polar":
        return Call("polar", (node.parts[0], _supplement(node.parts[1])))
    if isinstance(node, Call) and node.label in _TURNING | _BENDING | _SHEAR:
        return negated(node)
    return node


def _supplement(angle: Node) -> Node:
    if not any(isinstance(node, Name | Call) for node in angle.walk()):
        return Number(f"{(180 - Formula(angle).number(Scope())) % 360:.12g}")
    return Infix("-", (Number("180"), angle))


def _direction(tree: Node, namespace: Namespace) -> Node:
    if isinstance(tree, Name) and tree.label in ("left", "right"):
        return Name(_SWAPPED[tree.label])
    if isinstance(tree, Name) and (tree.label in ("up", "down") or tree.label not in namespace):
        return tree
    reflected = tree.rewritten(_reflected)
    return reflected if namespace.kind_of_tree(tree).size else _supplement(reflected)


def _question(given: Any) -> Any:
    """Questions are put to the mirrored structure as written, but sagging stays positive."""

    def upright(formula: Any) -> Any:
        return _rewritten(formula, lambda tree: tree.rewritten(_upright))

    def value(key: str, entry: Any) -> Any:
        if key == "choices":
            return edited(entry, lambda _, condition: upright(condition))
        return upright(entry) if key == "value" else entry

    return edited(given, value) if isinstance(given, dict) else upright(given)


def _upright(node: Node) -> Node:
    if isinstance(node, Call) and node.label in _BENDING:
        return negated(node)
    is_twice_negated = node.label == "negate" and node.parts[0].label == "negate"
    return node.parts[0].parts[0] if is_twice_negated else node
