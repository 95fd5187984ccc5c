"""Sums of Macaulay brackets, c<x - a>^n: every diagram of a beam is one."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

Term = tuple[float, float, int]
"""Coefficient, position and power."""

DUST = 1e-11
"""A sum this small beside its terms is rounding error."""


def _sum(parts: Sequence[float]) -> float:
    result = math.fsum(parts)
    return result if abs(result) > DUST * max(map(abs, parts), default=0) else 0.0


@dataclass(frozen=True)
class Brackets:
    terms: tuple[Term, ...] = ()

    def __add__(self, other: "Brackets") -> "Brackets":
        return Brackets(self.terms + other.terms)

    def __mul__(self, factor: float) -> "Brackets":
        return Brackets(tuple((c * factor, a, n) for c, a, n in self.terms))

    def __call__(self, x: float, left: bool = False) -> float:
        """The value at x: just right of any jump there, or just `left` of it."""
        return _sum([c * (x - a) ** n for c, a, n in self.terms if a < x or (a == x and not left)])

    def derivative(self) -> "Brackets":
        return Brackets(tuple((c * n, a, n - 1) for c, a, n in self.terms if n))

    def integral(self) -> "Brackets":
        return Brackets(tuple((c / (n + 1), a, n + 1) for c, a, n in self.terms))

    def polynomial(self, start: float, origin: float = 0) -> list[float]:
        """Coefficients of powers of (x - origin), lowest first, on the stretch after `start`."""
        live = [term for term in self.terms if term[1] <= start]
        result = [
            _sum([c * math.comb(n, k) * (origin - a) ** (n - k) for c, a, n in live if n >= k])
            for k in range(max((n for _, _, n in live), default=0) + 1)
        ]
        while len(result) > 1 and result[-1] == 0:
            result.pop()
        return result

    def beyond(self, start: float) -> "Brackets":
        """The same function after `start`, and zero before it."""
        first = tuple((c, start, n) for n, c in enumerate(self.polynomial(start, start)))
        return Brackets(first + tuple(term for term in self.terms if term[1] > start))

    def stretches(self, start: float, end: float) -> list[tuple[float, float]]:
        return list(
            pairwise(sorted({start, end, *(a for _, a, _ in self.terms if start < a < end)}))
        )

    def zeros(self, start: float, end: float) -> list[float]:
        """Where the function is zero strictly inside a stretch, unless it is zero all along."""
        found = []
        for a, b in self.stretches(start, end):
            edge = 1e-7 * (b - a)
            found += [
                a + s for s in _roots(self.polynomial(a, a), b - a) if edge < s < b - a - edge
            ]
        return found

    def crossings(self, start: float, end: float) -> list[float]:
        """Where the function changes sign, by passing through zero or by jumping across it."""
        marks = sorted(
            {*self.zeros(start, end), *(x for s in self.stretches(start, end) for x in s)}
        )
        signed = [(a, value) for a, b in pairwise(marks) if (value := self((a + b) / 2))]
        return [x for (_, before), (x, after) in pairwise(signed) if before * after < 0]

    def turning_points(self, start: float, end: float) -> list[tuple[float, float]]:
        """(x, value) at both ends of each stretch and wherever the slope is zero."""
        points = [(x, self(x)) for x in self.derivative().zeros(start, end)]
        for a, b in self.stretches(start, end):
            points += [(a, self(a)), (b, self(b, left=True))]
        return sorted(points, key=lambda point: point[0])

    def greatest(self, start: float, end: float) -> tuple[float, float]:
        """(x, value) where the function is highest; the first, if it is as high twice."""
        points = self.turning_points(start, end)
        top = max(value for _, value in points)
        return next(point for point in points if point[1] >= top - DUST * abs(top))

    def least(self, start: float, end: float) -> tuple[float, float]:
        x, value = (self * -1).greatest(start, end)
        return x, -value


def total(parts: Iterable[Brackets]) -> Brackets:
    return Brackets(tuple(term for part in parts for term in part.terms))


def _roots(coefficients: list[float], length: float) -> list[float]:
    """The real roots of a polynomial, in order."""
    scaled = [c * length**power for power, c in enumerate(coefficients)]
    while len(scaled) > 1 and abs(scaled[-1]) <= DUST * max(map(abs, scaled)):
        scaled.pop()
    if len(scaled) < 3:
        return [-scaled[0] / scaled[1] * length] if len(scaled) == 2 else []
    if len(scaled) == 3:
        c, b, a = scaled
        square = _sum([b * b, -4 * a * c])
        if square < 0:
            return []
        q = -(b + math.copysign(math.sqrt(square), b)) / 2
        return sorted({q / a * length, c / q * length}) if q else [0.0]
    import numpy

    roots = numpy.roots(scaled[::-1])
    return sorted(float(root.real) * length for root in roots if abs(root.imag) < 1e-9)
