"""Chooses the least laborious equations that lead to the wanted unknowns, and orders them."""

import heapq
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, count

import numpy as np

from grader.solutions.algebra.expressions import Symbol
from grader.solutions.algebra.working import Stuck
from grader.solutions.mechanics.balances import Balance
from grader.solutions.mechanics.forces import FreeBody

_TOGETHER = 1.2  # the effort of each further unknown in simultaneous equations
_REVISIT = 0.2  # a share of the effort of a new diagram
_INSPECTION = 0.2
_LARGEST_GUESSED = 4
_MOST_SETS = 60
_MOST_PARTNERS = 3


@dataclass(frozen=True, eq=False)
class Move:
    """Equations solved together for `solves`. It is partial if it only eliminates some of them."""

    balances: tuple[Balance, ...]
    solves: tuple[Symbol, ...]
    is_inspection: bool = False
    is_partial: bool = False

    @cached_property
    def needs(self) -> list[Symbol]:
        return [
            each
            for balance in self.balances
            for each in (*balance.row, *balance.after)
            if each not in self.solves
        ]

    @cached_property
    def bodies(self) -> list[FreeBody]:
        found = (balance.body for balance in self.balances if balance.body)
        return [] if self.is_inspection else list(dict.fromkeys(found))

    @cached_property
    def effort(self) -> float:
        if self.is_inspection:
            return _INSPECTION
        if len(self.balances) == 1:
            return self.balances[0].effort
        together = (len(self.balances) - 1) * (_TOGETHER + (len(self.bodies) > 1))
        return sum(balance.effort for balance in self.balances) + together


Route = dict[Move, None]


class Planner:
    """`drawing` is the effort of drawing each free body."""

    def __init__(self, balances: Sequence[Balance], drawing: Mapping[FreeBody, float]) -> None:
        self._balances, self._drawing = balances, drawing
        self._using: dict[Symbol, list[Balance]] = {}
        _put_reactions_first(balances)
        for balance in balances:
            for unknown in dict.fromkeys([*balance.row, *balance.after]):
                self._using.setdefault(unknown, []).append(balance)
        self._idle = _idle_bars(balances)
        self._cuts = {body: {p.size for p in body.pushes if p.behind} for body in drawing}
        self._exposed = {body: {push.size for push in body.pushes} for body in drawing}

    def plan(self, wanted: Collection[Symbol], known: Iterable[Symbol]) -> list[Move]:
        """It stops after a partial move, since that changes what the equations hold."""
        given, moves = set(known), list[Move]()
        found = set(given)
        while targets := [each for each in wanted if each not in found]:
            opened = {body for move in moves for body in move.bodies}
            efforts = {body: self._effort(body, opened, targets) for body in self._drawing}
            route = _Search(self._balances, self._using, self._idle, efforts, found).run(targets)
            if any(move.is_partial for move in route):
                partial = next(index for index, move in enumerate(route) if move.is_partial)
                return [*_ordered([*moves, *list(route)[:partial]], given), list(route)[partial]]
            moves += route
            found.update(each for move in route for each in move.solves)
        return _ordered(moves, given)

    def _effort(self, body: FreeBody, opened: set[FreeBody], targets: Sequence[Symbol]) -> float:
        """Shared among the wanted forces that it shows. Drawing both sides of one cut is waste."""
        if body in opened:
            return _REVISIT * self._drawing[body]
        if body.kind == "section" and any(self._cuts[body] == self._cuts[each] for each in opened):
            return 2 * self._drawing[body]
        return self._drawing[body] / max(1, len(self._exposed[body].intersection(targets)))


class _Search:
    """Dijkstra's method, where reaching an unknown costs all the moves that lead to it."""

    def __init__(
        self,
        balances: Sequence[Balance],
        using: Mapping[Symbol, list[Balance]],
        idle: Mapping[Symbol, Balance],
        efforts: Mapping[FreeBody, float],
        known: set[Symbol],
    ) -> None:
        self._using, self._idle, self._efforts = using, idle, efforts
        self._left = {
            balance: [
                each for each in dict.fromkeys([*balance.row, *balance.after]) if each not in known
            ]
            for balance in balances
        }
        self._routes: dict[Symbol, Route] = {}
        self._pairs: dict[frozenset[Symbol], list[Balance]] = {}
        self._offers: list[tuple[float, int, Move, Route | None]] = []
        self._serial = count()
        self._reached = 0.0

    def run(self, targets: Sequence[Symbol]) -> Route:
        for balance, left in self._left.items():
            if 0 < len(left) < 3:
                self._consider(balance)
        while True:
            if not self._offers:
                self._offer_blocks(targets)
            effort, _, move, route = heapq.heappop(self._offers)
            if not self._routes.keys().isdisjoint(move.solves):
                continue
            if route is None:
                self._cost(move)
            elif move.is_partial or any(each in targets for each in move.solves):
                return route
            else:
                self._settle(move, route, effort)

    def _settle(self, move: Move, route: Route, effort: float) -> None:
        self._routes |= dict.fromkeys(move.solves, route)
        self._reached = effort
        for balance in dict.fromkeys(b for each in move.solves for b in self._using[each]):
            self._left[balance] = [each for each in self._left[balance] if each not in move.solves]
            self._consider(balance)

    def _must_wait(self, balance: Balance) -> bool:
        return any(each in self._left[balance] for each in balance.after)

    def _consider(self, balance: Balance) -> None:
        left = self._left[balance]
        if self._must_wait(balance):
            return
        if len(left) == 1:
            self._offer(Move((balance,), (left[0],), self._idle.get(left[0]) is balance))
        elif len(left) == 2:
            alike, (a, b) = self._pairs.setdefault(frozenset(left), []), left
            alike.sort(key=lambda each: (each.body is not balance.body, each.effort))
            for other in alike[:_MOST_PARTNERS]:
                first, second = other.row[a] * balance.row[b], other.row[b] * balance.row[a]
                if abs(first - second) > 1e-6 * (abs(first) + abs(second)):
                    self._offer(Move((other, balance), (a, b)))
            alike.append(balance)

    def _offer(self, move: Move) -> None:
        """At the least that it can cost. Most offers are beaten before the rest is worked out."""
        least = self._reached + move.effort
        heapq.heappush(self._offers, (least, next(self._serial), move, None))

    def _cost(self, move: Move) -> None:
        route: Route = {}
        for need in move.needs:
            route |= self._routes.get(need, {})
        route[move] = None
        bodies = {body for each in route for body in each.bodies}
        effort = sum(each.effort for each in route) + sum(map(self._efforts.__getitem__, bodies))
        heapq.heappush(self._offers, (round(effort, 6), next(self._serial), move, route))

    def _offer_blocks(self, targets: Sequence[Symbol]) -> None:
        """No equation or pair will do, so look for the fewest that can be solved together."""
        ready = (b for b, left in self._left.items() if left and not self._must_wait(b))
        pool = sorted(ready, key=self._effort_alone)
        sets = list(dict.fromkeys(frozenset(self._left[balance]) for balance in pool))
        small = [each for each in sets if len(each) <= _LARGEST_GUESSED][:_MOST_SETS]
        unions = (one | other for one, other in combinations(small, 2) if one & other)
        for size in range(3, _LARGEST_GUESSED + 1):
            sets += unions
            for unknowns in dict.fromkeys(each for each in sets if len(each) == size):
                within = [balance for balance in pool if unknowns.issuperset(self._left[balance])]
                chosen = self._independent(within) if len(within) >= size else []
                if len(chosen) == size:
                    self._offer(Move(tuple(chosen), self._unknowns_of(chosen)))
            if self._offers:
                return
        self._offer_combination(self._independent(pool), targets)

    def _offer_combination(self, basis: list[Balance], targets: Sequence[Symbol]) -> None:
        unknowns = self._unknowns_of(basis)
        matrix = self._matrix(basis, unknowns)
        for target in (each for each in targets if each in unknowns):
            aim = np.array([float(each is target) for each in unknowns])
            weights = np.linalg.lstsq(matrix.T, aim, rcond=None)[0]
            if np.abs(matrix.T @ weights - aim).max() < 1e-6:
                chosen = [b for b, weight in zip(basis, weights, strict=True) if abs(weight) > 1e-7]
                solves = self._unknowns_of(chosen)
                ordered = (*(each for each in solves if each is not target), target)
                self._offer(Move(tuple(chosen), ordered, is_partial=len(chosen) < len(solves)))
        if not self._offers:
            raise Stuck

    def _effort_alone(self, balance: Balance) -> float:
        drawing = self._efforts[balance.body] if balance.body else 0.0
        return balance.effort + 0.5 * len(self._left[balance]) + 0.3 * drawing

    def _unknowns_of(self, balances: Iterable[Balance]) -> tuple[Symbol, ...]:
        return tuple(dict.fromkeys(each for balance in balances for each in self._left[balance]))

    def _matrix(self, balances: Sequence[Balance], unknowns: Sequence[Symbol]) -> "np.ndarray":
        rows = np.array([[b.row.get(each, 0.0) for each in unknowns] for b in balances], ndmin=2)
        rows = rows / np.abs(rows).max(axis=0, initial=1e-300)
        return np.asarray(rows / np.abs(rows).max(axis=1, initial=1e-300)[:, None])

    def _independent(self, balances: Sequence[Balance]) -> list[Balance]:
        """The first of each that tells something new."""
        unknowns = self._unknowns_of(balances)
        chosen: list[Balance] = []
        spanned = np.zeros((0, len(unknowns)))
        for balance, row in zip(balances, self._matrix(balances, unknowns), strict=False):
            new = row - spanned.T @ (spanned @ row)
            if (size := np.linalg.norm(new)) > 1e-5:
                spanned = np.vstack((spanned, new / size))
                chosen.append(balance)
        return chosen


def _put_reactions_first(balances: Sequence[Balance]) -> None:
    """A joint or section waits for its reactions, where the whole truss gives them one by one."""
    wholes = [each for each in balances if each.body and each.body.kind == "whole"]
    reactions: dict[Symbol, Balance] = {}
    for _ in range(6):
        for balance in wholes:
            left = [each for each in balance.row if each not in reactions]
            reactions |= dict.fromkeys(left if len(left) == 1 else (), balance)
    for balance in balances:
        body = balance.body
        if body and body.kind in ("joint", "section") and any(p.kind == "bar" for p in body.pushes):
            held = [p.size for p in body.pushes if p.kind == "support" and p.size in reactions]
            balance.after = [
                each
                for each in held
                if each in balance.row or (body.kind == "section" and reactions[each].centre)
            ]


def _idle_bars(balances: Sequence[Balance]) -> dict[Symbol, Balance]:
    """The bars that carry nothing by inspection of a joint, each with the balance that shows it."""
    unloaded = [b for b in balances if b.body and b.body.kind == "joint" and not b.is_loaded]
    idle: dict[Symbol, Balance] = {}
    known = -1
    while known < len(idle):
        known = len(idle)
        for balance in unloaded:
            left = [each for each in balance.row if each not in idle]
            if len(left) == 1 and not left[0].is_searched:
                idle[left[0]] = balance
    return idle


def _ordered(moves: Sequence[Move], known: set[Symbol]) -> list[Move]:
    """Inspection first, then the whole structure, and each free body finished once it is drawn."""
    known, waiting, ordered = set(known), list(moves), list[Move]()
    while waiting:
        ready = [move for move in waiting if known.issuperset(move.needs)]
        last = ordered[-1].bodies if ordered else []

        def lateness(move: Move, last: list[FreeBody] = last) -> tuple[int, ...]:
            is_same = bool(last) and move.bodies[:1] == last[-1:]
            first = move.balances[0]
            in_space = (bool(first.centre), first.axis.axis or 0) * (len(first.axis.fixed) == 3)
            is_whole = all(body.kind == "whole" for body in move.bodies)
            return (
                not is_same,
                not move.is_inspection,
                not _finishes(move, waiting, known),
                not is_whole,
                *in_space,
            )

        ordered.append(min(ready, key=lateness))
        waiting.remove(ordered[-1])
        known.update(ordered[-1].solves)
    return ordered


def _finishes(move: Move, waiting: Sequence[Move], known: set[Symbol]) -> bool:
    """Whether everything on this move's free body can be done without leaving it."""
    alike = [other for other in waiting if other.bodies == move.bodies]
    found = known.union(*(other.solves for other in alike))
    return all(found.issuperset(other.needs) for other in alike)
