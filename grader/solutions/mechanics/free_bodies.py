"""The free bodies that a person might draw: the whole, each joint and member, and sections."""

import random
from collections.abc import Iterator
from itertools import combinations

from grader.solutions.mechanics.forces import BodyKind, FreeBody, Push
from grader.solutions.mechanics.structure import Structure
from grader.statics import vectors
from grader.statics.system import Part

Edge = tuple[Part, Part]

# Past these sizes there are too many to try, and joints will do.
_FEW_PARTS = 6
_MOST_FOR_THREE, _MOST_FOR_FOUR = 160, 50


def free_bodies(structure: Structure) -> list[FreeBody]:
    found = [
        _isolated(structure, "joint" if part.kind == "pin" else "body", frozenset([part]))
        for part in structure.on
    ]
    found += whole_structures(structure)
    neighbours = _neighbours(structure)
    for side in _sides(neighbours):
        is_truss = all(part.kind == "pin" for part in side) and structure.model.bars
        body = _isolated(structure, "section" if is_truss else "group", side)
        # Cutting off one joint tells no more than that joint and the whole truss do.
        is_nearly_whole = is_truss and len(side) == len(neighbours) - 1
        if _is_useful(body) and not (is_nearly_whole and not _cuts_cable(body)):
            found.append(body)
    first: dict[frozenset[Part], FreeBody] = {}
    return [body for body in found if first.setdefault(body.parts, body) is body]


def _cuts_cable(body: FreeBody) -> bool:
    return any(push.kind == "cable" for push in body.pushes)


def _is_useful(body: FreeBody) -> bool:
    """A section through four bars helps where two of them are in line, as in a K truss."""
    bars = [push for push in body.pushes if push.kind == "bar"]
    if body.kind != "section" or len(bars) < 4 or len(bars[0].place.fixed) == 3:
        return True
    return any(
        vectors.dot(one.heading.fixed, other.heading.fixed) < -1 + 1e-9
        and one.behind == other.behind
        for one, other in combinations(bars, 2)
    )


def whole_structures(structure: Structure) -> list[FreeBody]:
    """One for each set of parts that are joined other than through the ground."""
    neighbours, found = _neighbours(structure), list[FreeBody]()
    for part in neighbours:
        if not any(part in body.parts for body in found):
            found.append(_isolated(structure, "whole", _reach(part, neighbours, set())))
    return found


def _isolated(structure: Structure, kind: BodyKind, parts: frozenset[Part]) -> FreeBody:
    pushes = [push for push in structure.pushes if push.part in parts and push.behind not in parts]
    inner = [p for p in structure.contacts.pushes if {p.part, p.behind} <= parts]
    is_in_line = len({(p.size, p.place) for p in inner}) == len({p.size for p in inner})
    return FreeBody(kind, parts, pushes, is_in_line)


def _neighbours(structure: Structure) -> dict[Part, list[Part]]:
    found: dict[Part, list[Part]] = {
        part: [] for part, pushes in structure.on.items() if not _is_anchor(structure, pushes)
    }
    for push in structure.pushes:
        if push.behind in found and push.part in found and push.behind != push.part:
            found[push.part].append(push.behind)
    return found


def _is_anchor(structure: Structure, pushes: list[Push]) -> bool:
    """A pinned support that only holds cables or one bar is part of the ground."""
    kinds = [push.kind for push in pushes]
    is_pinned = kinds.count("support") == structure.model.dimensions
    is_bare = set(kinds) == {"support", "cable"} or len(kinds) == kinds.count("support") + 1
    return pushes[0].part.kind == "pin" and is_pinned and is_bare


def _reach(start: Part, neighbours: dict[Part, list[Part]], cut: set[Edge]) -> frozenset[Part]:
    reached, waiting = {start}, [start]
    while waiting:
        here = waiting.pop()
        for other in neighbours[here]:
            if other not in reached and (here, other) not in cut and (other, here) not in cut:
                reached.add(other)
                waiting.append(other)
    return frozenset(reached)


def _sides(neighbours: dict[Part, list[Part]]) -> Iterator[frozenset[Part]]:
    if len(neighbours) <= _FEW_PARTS and any(part.kind == "body" for part in neighbours):
        for size in range(2, len(neighbours)):
            for group in combinations(neighbours, size):
                within = {part: [o for o in neighbours[part] if o in group] for part in group}
                if len(_reach(group[0], within, set())) == size:
                    yield frozenset(group)
        return
    for cut in _cuts(neighbours):
        first, second = (_reach(end, neighbours, set(cut)) for end in cut[0])
        if all((a in first and b in second) or (b in first and a in second) for a, b in cut):
            yield from (first, second) if first != second else ()


def _cuts(neighbours: dict[Part, list[Part]]) -> Iterator[tuple[Edge, ...]]:
    """Sets of up to four connections whose removal parts the structure.

    Each loop gives its connections one random mark. A cut crosses every loop an even number of
    times, so the marks of a cut cancel.
    """
    edges = list(dict.fromkeys((min(a, b), max(a, b)) for a in neighbours for b in neighbours[a]))
    if len(edges) > _MOST_FOR_THREE:
        return
    marks = _loop_marks(neighbours, edges)
    yield from ((edge,) for edge in edges if not marks[edge])
    edges = [edge for edge in edges if marks[edge]]
    singles: dict[int, list[Edge]] = {}
    for edge in edges:
        singles.setdefault(marks[edge], []).append(edge)
    pairs: dict[int, list[tuple[Edge, Edge]]] = {}
    for first, second in combinations(sorted(edges), 2):
        pairs.setdefault(marks[first] ^ marks[second], []).append((first, second))
    yield from pairs.pop(0, [])
    for mark, alike in pairs.items():
        yield from (
            (*pair, last) for pair in alike for last in singles.get(mark, ()) if last > pair[1]
        )
    for alike in pairs.values() if len(edges) <= _MOST_FOR_FOUR else ():
        yield from ((*one, *other) for one, other in combinations(alike, 2) if one[1] < other[0])


def _loop_marks(neighbours: dict[Part, list[Part]], edges: list[Edge]) -> dict[Edge, int]:
    parents: dict[Part, Part | None] = {}
    order: list[Part] = []
    for root in neighbours:
        if root not in parents:
            parents[root] = None
            tree = [root]
            for here in tree:
                fresh = [other for other in dict.fromkeys(neighbours[here]) if other not in parents]
                parents |= dict.fromkeys(fresh, here)
                tree += fresh
            order += tree
    generator, marks, sums = random.Random(0), {}, dict.fromkeys(neighbours, 0)
    for a, b in edges:
        if parents[a] != b and parents[b] != a:
            marks[a, b] = generator.getrandbits(64)
            sums[a] ^= marks[a, b]
            sums[b] ^= marks[a, b]
    for part in reversed(order):
        if parent := parents[part]:
            marks[min(part, parent), max(part, parent)] = sums[part]
            sums[parent] ^= sums[part]
    return marks
