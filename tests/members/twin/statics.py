"""Exact statics of one member."""

from dataclasses import dataclass, field
from itertools import pairwise
from math import sqrt

NO_MOMENT = 1.0  # N·mm


@dataclass(frozen=True)
class Bending:
    """End moments and transverse loads in one plane. Positive loads give positive, sagging, moments."""

    length: float
    start: float = 0.0
    end: float = 0.0
    uniform: float = 0.0
    points: tuple = ()  # (position, force)

    def moment(self, x):
        L = self.length
        value = self.start * (1 - x / L) + self.end * x / L + self.uniform * x * (L - x) / 2
        for a, P in self.points:
            value += P * min(x, a) * (L - max(x, a)) / L
        return value

    def shear(self, x, after=True):
        L = self.length
        value = (self.end - self.start) / L + self.uniform * (L / 2 - x)
        for a, P in self.points:
            value += P * (L - a) / L - (P if a < x or (a == x and after) else 0)
        return value

    def sag(self, x):
        """EI times the deflection from the chord."""
        L = self.length
        value = x * (L - x) * (self.start * (2 * L - x) + self.end * (L + x)) / (6 * L)
        value += self.uniform * x * (L**3 - 2 * L * x**2 + x**3) / 24
        for a, P in self.points:
            near, far = min(x, a), L - max(x, a)
            value += P * near * far * (L**2 - near**2 - far**2) / (6 * L)
        return value

    def start_rotation(self):
        """EI times the slope of `sag` at the start."""
        L = self.length
        value = (2 * self.start + self.end) * L / 6 + self.uniform * L**3 / 24
        return value + sum(P * (L - a) * (L**2 - (L - a) ** 2) / (6 * L) for a, P in self.points)

    def part(self, a, b):
        inside = tuple((at - a, P) for at, P in self.points if a < at < b)
        return Bending(b - a, self.moment(a), self.moment(b), self.uniform, inside)

    def mirrored(self):
        points = tuple((self.length - a, P) for a, P in self.points)
        return Bending(self.length, self.end, self.start, self.uniform, points)

    def without_end_moments(self):
        return Bending(self.length, 0.0, 0.0, self.uniform, self.points)

    def kinks(self):
        return sorted({0.0, self.length, *(a for a, _ in self.points)})

    def turning_points(self):
        """Every place where the moment can be extreme."""
        places = self.kinks()
        if self.uniform:
            for a, b in pairwise(self.kinks()):
                if a < (level := a + self.shear(a) / self.uniform) < b:
                    places.append(level)
        return sorted(places)

    def peak(self):
        return max(abs(self.moment(x)) for x in self.turning_points())

    def is_bent(self):
        return self.peak() >= NO_MOMENT

    def contraflexures(self):
        places = []
        for a, b in pairwise(self.kinks()):
            M, V, w = self.moment(a), self.shear(a), self.uniform
            if w and V**2 + 2 * w * M > 0:
                steps = [(V + sign * sqrt(V**2 + 2 * w * M)) / w for sign in (-1, 1)]
            else:
                steps = [-M / V] if V and not w else []
            places += [a + step for step in steps if 1e-3 < step < b - a - 1e-3]
        return sorted(places)

    def eighths(self):
        """Where a diagram's shape is judged. That is the product's convention: the standard has none."""
        return [self.moment(self.length * i / 8) for i in range(9)]

    def load_directions(self):
        least = 0.001 * max(map(abs, self.eighths()))
        return {moment > 0 for moment in self.without_end_moments().eighths() if abs(moment) > least}

    def shows_load(self):
        return bool(self.load_directions())


@dataclass(frozen=True)
class Actions:
    x: Bending
    y: Bending
    compression_start: float = 0.0
    compression_end: float = 0.0
    stations: tuple = ()

    def compression(self, at):
        return self.compression_start + (self.compression_end - self.compression_start) * at / self.x.length


def combine(factors, cases):
    terms = [(factor, cases[name]) for name, factor in factors.items()]

    def total(of):
        return sum(factor * of(case) for factor, case in terms)

    def plane(axis):
        planes = [(factor, getattr(case, axis)) for factor, case in terms]
        sums = (sum(f * getattr(each, name) for f, each in planes) for name in ("start", "end", "uniform"))
        points = tuple((a, f * P) for f, each in planes for a, P in each.points)
        return Bending(planes[0][1].length, *sums, points)

    return Actions(
        plane("x"),
        plane("y"),
        total(lambda case: case.compression_start),
        total(lambda case: case.compression_end),
        tuple(sorted({x for _, case in terms for x in case.stations})),
    )


@dataclass(frozen=True)
class Flange:
    continuous: bool = False
    points: tuple = ()  # (position, "F", "P" or "L")


@dataclass
class Member:
    name: str
    section: dict
    length: float
    ends: str = "FF"
    top: Flange = field(default_factory=Flange)
    bottom: Flange = field(default_factory=Flange)
    rotation_restraint: str | None = None
    load_height: str | None = None
    lex: float | None = None
    ley: float | None = None
    lez: float | None = None
    leb: float | None = None
    alpha_m: float | None = None
    sway: str | None = None
    delta_s: float | None = None
    lambda_c: float | None = None
    deflection_limit: float | None = None
    cases: dict = field(default_factory=dict)

    @property
    def is_cantilever(self):
        return "U" in self.ends

    def effective_length(self, axis):
        given = self.lex if axis == "x" else self.ley
        return given if given is not None else self.length * (2.2 if self.is_cantilever else 1.0)

    def sways(self, axis):
        if self.sway is None:
            return self.delta_s is not None or self.lambda_c is not None
        return axis in self.sway
