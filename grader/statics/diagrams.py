"""An internal force along a member, as exact polynomials between the loads."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from grader.statics import polynomials
from grader.statics.errors import StaticsError
from grader.statics.members import ROUNDING
from grader.statics.polynomials import Polynomial


class Piece(NamedTuple):
    """`polynomial` is in the distance from `start`."""

    start: float
    end: float
    polynomial: Polynomial

    def at(self, distance: float) -> float:
        return polynomials.value(self.polynomial, distance - self.start)

    def roots_of(self, polynomial: Polynomial) -> list[float]:
        within = polynomials.roots_within(polynomial, self.end - self.start)
        return [self.start + root for root in within]


class KeyValue(NamedTuple):
    distance: float
    value: float


@dataclass(frozen=True)
class Diagram:
    """`name` reads as "shear along A-B". Values below `negligible` are rounding."""

    name: str
    pieces: tuple[Piece, ...]
    negligible: float

    @property
    def length(self) -> float:
        return self.pieces[-1].end

    def at(self, distance: float) -> float:
        """At either end, the value just inside."""
        near = 1e-9 * self.length
        if not -ROUNDING <= distance / self.length <= 1 + ROUNDING:
            raise StaticsError(f"The {self.name} runs from 0 to {self.length:g}, not {distance:g}.")
        distance = min(max(distance, 0.0), self.length)
        values = [p.at(distance) for p in self.pieces if p.start - near <= distance <= p.end + near]
        if max(values) - min(values) > 1e5 * self.negligible:
            raise StaticsError(
                f"The {self.name} jumps at {distance:g}, where a load acts. Ask for it just to "
                "one side, by starting or ending the way at that point."
            )
        return values[0]

    def constant(self) -> float:
        values = [key.value for key in self.key_values()]
        if max(values) - min(values) > 1e5 * self.negligible:
            raise StaticsError(f"The {self.name} varies, so give the distance of a section.")
        return values[0]

    def key_values(self) -> list[KeyValue]:
        """Both ends of each piece and each turning point, in order."""
        return [
            KeyValue(distance, piece.at(distance))
            for piece in self.pieces
            for distance in (
                piece.start,
                *piece.roots_of(polynomials.derivative(piece.polynomial)),
                piece.end,
            )
        ]

    def peak(self) -> float:
        """The value of greatest magnitude, signed."""
        values = [key.value for key in self.key_values()]
        lowest, highest = min(values), max(values)
        if highest > self.negligible and abs(highest + lowest) <= self.negligible:
            raise StaticsError(
                f"The {self.name} has equal and opposite peaks, so its peak has no one sign."
            )
        return max(values, key=abs)

    def peak_magnitude(self) -> float:
        return max(abs(key.value) for key in self.key_values())

    def peak_position(self) -> float:
        least = self.peak_magnitude() - self.negligible
        places = [key.distance for key in self.key_values() if abs(key.value) >= least]
        if places[-1] - places[0] > 1e-6 * self.length:
            raise StaticsError(f"The {self.name} reaches its peak at more than one place.")
        return places[0]

    def sign_change(self, nth: int = 1) -> float:
        signed = [
            (start, end, middle > 0)
            for piece in self.pieces
            for start, end in pairwise([piece.start, *piece.roots_of(piece.polynomial), piece.end])
            if abs(middle := piece.at((start + end) / 2)) > self.negligible
        ]
        changes = [(one[1], other[0]) for one, other in pairwise(signed) if one[2] != other[2]]
        if not 1 <= nth <= len(changes):
            times = {0: "never changes sign", 1: "changes sign only once"}
            said = times.get(len(changes), f"changes sign only {len(changes)} times")
            raise StaticsError(f"The {self.name} {said}.")
        start, end = changes[nth - 1]
        if end - start > 1e-3 * self.length:
            raise StaticsError(
                f"The {self.name} is zero all the way from {start:g} to {end:g}, so it changes "
                "sign at no one point."
            )
        return (start + end) / 2


class Diagrams(NamedTuple):
    """In space only the axial force is defined, and the others have no pieces."""

    axial: Diagram
    shear: Diagram
    bending: Diagram
