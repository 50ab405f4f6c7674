"""Exact integrals over many polygons at once, in mm. Each row of x and y is one anticlockwise outline."""

from typing import NamedTuple, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]

_CHORDS = 24  # to an arc, which leaves a fillet's area within 0.3%
# Three points integrate a quintic exactly along an edge.
_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(3)


class Polygon(NamedTuple):
    x: Floats
    y: Floats

    @classmethod
    def through(cls, *pieces: tuple[Floats, Floats]) -> Self:
        """Join corners, which have one value for each outline, and arcs, which have a row for each."""
        return cls(np.column_stack([x for x, _ in pieces]), np.column_stack([y for _, y in pieces]))

    def with_mirror_image(self) -> "Polygon":
        """The whole of a shape that is symmetric about x = 0, from its right half drawn upwards."""
        return Polygon(np.hstack([self.x, -self.x[:, ::-1]]), np.hstack([self.y, self.y[:, ::-1]]))

    def centred(self) -> "Polygon":
        area = self.integral(0, 0)
        x, y = self.integral(1, 0) / area, self.integral(0, 1) / area
        return Polygon(self.x - x[:, None], self.y - y[:, None])

    def in_axes_at(self, theta: Floats | float) -> "Polygon":
        """The same outlines in axes turned anticlockwise."""
        cos, sin = np.cos(theta)[..., None], np.sin(theta)[..., None]
        return Polygon(self.x * cos + self.y * sin, self.y * cos - self.x * sin)

    def integral(self, p: int, q: int) -> Floats:
        """∫ x^p y^q dA, by Green's theorem."""
        return _along_edges(self, self._ends(), p, q)

    def plastic_modulus(self) -> Floats:
        """About the equal-area axis parallel to x, which is found by bisection."""
        area = self.integral(0, 0)
        low, high = self.y.min(axis=1), self.y.max(axis=1)
        for _ in range(24):  # the modulus is least at that axis, so the error in it is squared
            cut = (low + high) / 2
            low, high = np.where(self._above(cut, 0) > area / 2, (cut, high), (low, cut))
        return np.asarray(2 * self._above(cut, 1) - (self.integral(0, 1) - area * cut))

    def _ends(self) -> "Polygon":
        return Polygon(np.roll(self.x, -1, axis=1), np.roll(self.y, -1, axis=1))

    def _above(self, cut: Floats, q: int) -> Floats:
        """∫ (y - cut)^q dA over the part above a line. Edges along the line add nothing."""
        start = Polygon(self.x, self.y - cut[:, None])
        end = start._ends()
        crosses = (start.y < 0) != (end.y < 0)
        crossing = start.x + (end.x - start.x) * start.y / np.where(crosses, start.y - end.y, np.inf)
        start, end = (Polygon(np.where(y < 0, crossing, x), np.maximum(y, 0)) for x, y in (start, end))
        return _along_edges(start, end, 0, q)


def _along_edges(start: Polygon, end: Polygon, p: int, q: int) -> Floats:
    along = (1 + _GAUSS_POINTS[:, None, None]) / 2
    x, y = start.x + along * (end.x - start.x), start.y + along * (end.y - start.y)
    edges = np.tensordot(_GAUSS_WEIGHTS / 2, x ** (p + 1) * y**q, 1) * (end.y - start.y)
    return np.asarray(edges.sum(axis=1) / (p + 1))


def arc(x: Floats, y: Floats, r: Floats, start: Floats | float, end: Floats | float) -> tuple[Floats, Floats]:
    """Points about a centre, between two angles in radians."""
    angles = np.linspace(start + np.zeros_like(r), end + np.zeros_like(r), _CHORDS + 1, axis=1)
    return x[:, None] + r[:, None] * np.cos(angles), y[:, None] + r[:, None] * np.sin(angles)
