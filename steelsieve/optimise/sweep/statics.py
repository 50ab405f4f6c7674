"""The built-in structures' forces, from their loads. In N and mm; arrays run by point, case and span."""

from typing import NamedTuple

import numpy as np

from steelsieve.kernels.records import Forces

SIMPLE, CONTINUOUS, CANTILEVER, COLUMN = STRUCTURES = ("simple", "continuous", "cantilever", "column")


class Loads(NamedTuple):
    w: np.ndarray  # uniform: downward, or sideways on a column
    P: np.ndarray  # at midspan or the tip, or down a column


class Geometry(NamedTuple):
    """By point."""

    structure: str
    L: np.ndarray
    lap: np.ndarray  # whole, as a fraction of the span
    eccentricity: tuple[np.ndarray, np.ndarray]  # of a column's load, by the axis that it bends


def support_moments(loads: Loads, L: np.ndarray, lap: np.ndarray) -> np.ndarray:
    """At every support of equal spans, sagging positive, by the three-moment equation. A lap doubles EI."""
    spans, a = loads.w.shape[-1], lap / 2
    # What a lap at one end takes from the unit span's integrals of m m / EI: at that end, and at the other.
    near, cross, far = (a - a**2 + a**3 / 3) / 2, (a**2 / 2 - a**3 / 3) / 2, a**3 / 6
    near_w, far_w = (a**2 / 2 - 2 * a**3 / 3 + a**4 / 4) / 4, (a**3 / 3 - a**4 / 4) / 4

    def at_a_support(span: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """A span's flexibility at an inner support, its carry-over, and its free rotation there."""
        both = 0 < span < spans - 1
        by_w, by_P = 1 / 24 - near_w - both * far_w, 1 / 16 - cross / 2 - both * far / 2
        rotation = loads.w[..., span] * L**2 * by_w + loads.P[..., span] * L * by_P
        return 1 / 3 - near - both * far, 1 / 6 - (1 + both) * cross, rotation

    M, carried = np.zeros((*loads.w.shape[:-1], spans + 1)), [np.zeros(1)]
    for support in range(1, spans):
        (own, back, left), (other, onward, right) = at_a_support(support - 1), at_a_support(support)
        pivot = own + other - back * carried[-1]
        M[..., support] = (-left - right - back * M[..., support - 1]) / pivot
        carried.append(onward / pivot)
    for support in range(spans - 1, 0, -1):
        M[..., support] -= carried[support] * M[..., support + 1]
    return M


def forces(geometry: Geometry, loads: Loads, lapped: np.ndarray, *, midspan: bool) -> Forces:
    """The last axis is of stations: the ends, and with `midspan` each side of it. `lapped` is by case."""
    w, P = loads.w[..., None], loads.P[..., None]
    L = geometry.L[:, None, None, None]
    t = np.array([0.0, 0.5, 0.5, 1.0] if midspan else [0.0, 1.0])
    x, zero = L * t, np.zeros(1)
    if geometry.structure == CANTILEVER:
        return Forces(x, zero, -(w * (L - x) / 2 + P) * (L - x), zero, w * (L - x) + P, zero, zero)
    M, V = w * x * (L - x) / 2, w * (L / 2 - x)
    if geometry.structure == COLUMN:
        top_x, top_y = (P * each[:, None, None, None] for each in geometry.eccentricity)
        return Forces(x, P, M + top_x * t, top_y * t, V + top_x / L, top_y / L, zero)
    if midspan:
        M, V = M + P * np.minimum(x, L - x) / 2, V + P * np.array([0.5, 0.5, -0.5, -0.5])
    if w.shape[2] > 1:
        ends = support_moments(loads, geometry.L[:, None], geometry.lap[:, None] * lapped)[..., None]
        start, end = ends[:, :, :-1], ends[:, :, 1:]
        M, V = M + start + (end - start) * t, V + (end - start) / L
    return Forces(x, zero, M, zero, V, zero, zero)
