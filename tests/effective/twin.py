"""Effective widths of Cees, Zeds and hats with square bends, in plain Python apart from the kernels.

Bending is about x, with the top in compression. Depths y are measured down from the top face.
"""

import math
from typing import NamedTuple


class Purlin(NamedTuple):
    """A Cee or a Zed by its outside dimensions. A plain one has a lip of 0."""

    d: float
    top: float
    bottom: float
    lip: float
    t: float
    ri: float
    E: float = 200_000.0


class Hat(NamedTuple):
    d: float
    crown: float
    brim: float
    t: float
    ri: float
    E: float = 200_000.0


def effective_width(s, b, f, k):
    fcr = k * math.pi**2 * s.E / (12 * (1 - 0.3**2)) * (s.t / b) ** 2
    slenderness = math.sqrt(f / fcr)
    return b if slenderness <= 0.673 else min(b, b * (1 - 0.22 / slenderness) / slenderness)


def edge_stiffened(s, b, d, f):
    """The effective width of a lipped plate, and Is/Ia."""
    S = 1.28 * math.sqrt(s.E / f)
    if b / s.t <= 0.328 * S:
        return b, 1.0
    Ia = min(399 * s.t**4 * (b / s.t / S - 0.328) ** 3, s.t**4 * (115 * b / s.t / S + 5))
    ratio = min(d**3 * s.t / 12 / Ia, 1.0)
    n = max(0.582 - b / s.t / (4 * S), 1 / 3)
    dl = d + s.ri + s.t
    k = (3.57 if dl / b <= 0.25 else 4.82 - 5 * dl / b) * ratio**n + 0.43
    return effective_width(s, b, f, min(k, 4.0)), ratio


def flats(s):
    """Of the web, the top and bottom flanges, and a lip."""
    corner = s.ri + s.t
    if isinstance(s, Hat):
        return s.d - 2 * corner, s.crown - 2 * corner, s.brim - corner, 0.0
    corners = 2 * corner if s.lip else corner
    return s.d - 2 * corner, s.top - corners, s.bottom - corners, s.lip - corner if s.lip else 0.0


def effective_area(s, f):
    web, top, bottom, lip = flats(s)
    bend = math.pi / 2 * (s.ri + s.t / 2)
    if isinstance(s, Hat):
        side, ratio = edge_stiffened(s, web, bottom, f)
        brim = ratio * effective_width(s, bottom, f, 0.43)
        return s.t * (effective_width(s, top, f, 4) + 2 * side + 2 * brim + 4 * bend)
    length = effective_width(s, web, f, 4) + (4 if s.lip else 2) * bend
    for flange in (top, bottom):
        if s.lip:
            be, ratio = edge_stiffened(s, flange, lip, f)
            length += be + ratio * effective_width(s, lip, f, 0.43)
        else:
            length += effective_width(s, flange, f, 0.43)
    return s.t * length


def upright(start, end):
    """A part of the mid-line as its length, depth and own second moment."""
    return end - start, (start + end) / 2, (end - start) ** 3 / 12


def parts(s, fc=None, axis=None, gross_axis=None):
    """The effective section with fc at the top face, or with no stress the full one."""
    web, top, bottom, lip = flats(s)
    corner, radius = s.ri + s.t, s.ri + s.t / 2
    webs = 2 if isinstance(s, Hat) else 1
    bends = 2 if lip or webs == 2 else 1
    arc, rise, own = math.pi / 2 * radius, 2 / math.pi * radius, (math.pi / 4 - 2 / math.pi) * radius**3
    found = [(arc, corner - rise, own), (arc, s.d - corner + rise, own)] * bends
    found += [(webs * bottom, s.d - s.t / 2, 0.0), upright(s.d - corner - lip, s.d - corner)]
    if fc is None:
        return [
            *found,
            (top, s.t / 2, 0.0),
            upright(corner, corner + lip),
            *[upright(corner, s.d - corner)] * webs,
        ]

    if lip:
        be, ratio = edge_stiffened(s, top, lip, fc)
        f1, f2 = (fc * (gross_axis - y) / gross_axis for y in (corner, corner + lip))
        dse = effective_width(s, lip, f1, 0.578 / (f2 / f1 + 0.34))
        found.append(upright(corner, corner + dse * ratio))
    else:
        be = effective_width(s, top, fc, 4 if webs == 2 else 0.43)
    found.append((be, s.t / 2, 0.0))

    f1, f2 = (fc * (axis - y) / axis for y in (corner, s.d - corner))
    psi = f2 / f1
    be = effective_width(s, web, f1, 4 + 2 * (1 - psi) ** 3 + 2 * (1 - psi))
    be1 = be / (3 - psi)
    be2 = be / 2 if psi <= -0.236 else be - be1
    if be1 + be2 >= axis - corner:
        return found + [upright(corner, s.d - corner)] * webs
    return found + [upright(corner, corner + be1), upright(axis - be2, s.d - corner)] * webs


def axis_and_inertia(s, section):
    length = sum(part[0] for part in section)
    axis = sum(part[0] * part[1] for part in section) / length
    return axis, s.t * sum(own + size * (y - axis) ** 2 for size, y, own in section)


def settled(s, top_stress):
    """The neutral axis and I, given the stress at the top face as a function of the two."""
    gross_axis, inertia = axis_and_inertia(s, parts(s))
    axis, history = gross_axis, []
    for _ in range(200):
        fc, before = top_stress(axis, inertia), axis
        axis, inertia = axis_and_inertia(s, parts(s, fc, axis, gross_axis))
        if abs(axis - before) < 1e-5 * s.d and abs(top_stress(axis, inertia) - fc) < 1e-5 * fc:
            return axis, inertia
        history.append((axis, inertia))
    return min(history[-20:], key=lambda state: state[1] / state[0])


def effective_modulus(s, f, first_yield=True):
    """With f at whichever face reaches it first, or at the top face."""

    def extreme(axis):
        return max(axis, s.d - axis) if first_yield else axis

    axis, inertia = settled(s, lambda axis, _: f * axis / extreme(axis))
    gross_axis, gross = axis_and_inertia(s, parts(s))
    return min(inertia / extreme(axis), gross / extreme(gross_axis))


def effective_inertia(s, moment, fy):
    return settled(s, lambda axis, inertia: axis * min(moment / inertia, fy / max(axis, s.d - axis)))[1]
