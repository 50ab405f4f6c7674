"""The composite section: its width (13.4.2), geometry (13.4.3), strength (13.4.5 to 13.4.8) and stiffness."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.constants import E
from steelsieve.kernels.nzs3404.section_plates import plate_slenderness

PHI_SAGGING, PHI_HOGGING = 0.85, 0.9  # Table 13.1.2(1)
BLOCK = 0.85  # of f'c
HOGGING_WIDTH = 0.6  # of bec, 13.4.2.2
LEAST_FOR_STRENGTH, LEAST_FOR_STIFFNESS = 0.5, 0.25  # shear connection, 13.4.6.1
STEEL_STRESS_LIMIT, BAR_STRESS_LIMIT = 0.9, 0.6  # of yield, 13.1.2.6
CREEP = 0.15  # C13.1.2.6(c)(ii)
CRACKED_SHARE = 0.6  # of Itc, N1.1.2(b)(i)
WEB_LIMIT, WHOLE_WEB_LIMIT = 82.0, 101.0  # 13.4.3 and Table 12.5
_FILLET_DEPTH = 0.4467  # of r: twice the distance to its centroid


@clause
def interior_width(span: float, spacing: float) -> float:
    """bec, 13.4.2.1.1."""
    return min(0.25 * span, spacing)


@clause
def edge_width(span: float, spacing: float, b: float, overhang: float) -> float:
    """bec, 13.4.2.1.2 and its note. The next beam is taken to have a flange as wide."""
    return b + min(0.1 * span, 0.5 * (spacing - b)) + min(0.1 * span, overhang)


@clause
def effective_width(beam: Record, steel: Record) -> float:
    """The user's width can only narrow it."""
    if beam.edge:
        return float(min(edge_width(beam.span, beam.spacing, steel.b, beam.overhang), beam.given_width))
    return float(min(interior_width(beam.span, beam.spacing), beam.given_width))


@clause
def full_connection(steel: Record, fc: float, bec: float, t: float) -> float:
    """Rh*, 13.4.7."""
    return float(min(steel.Ag * steel.fy, BLOCK * fc * bec * t))


@clause
def block_depth(Rcc: float, fc: float, bec: float) -> float:
    """ac, Eqs. 13.4.5(2) and (9)."""
    return Rcc / (BLOCK * fc * bec)


class Plastic(NamedTuple):
    """Depths are from the top of the steel. Above the neutral axis, it acts with the slab."""

    Rsc: float
    neutral_axis: float
    e: float
    e_slab: float
    M: float


@routine
def plastic_moment(steel: Record, force: float, height: float) -> Plastic:
    """Mrc of 13.4.5.2 or 13.4.8.2, for a slab force that acts `height` above the steel.

    The fillets are a rectangle of their own area and centroid.
    """
    Rsc = max(0.5 * (steel.Ag * steel.fy - force), 0.0)
    area, flange, fillet_depth = Rsc / steel.fy, steel.b * steel.tf, _FILLET_DEPTH * steel.r
    fillets = max(0.5 * (steel.Ag - steel.tw * (steel.d - 2.0 * steel.tf)) - flange, 0.0)
    in_flange = min(area, flange)
    in_fillets = min(area - in_flange, fillets + steel.tw * fillet_depth)
    in_web = area - in_flange - in_fillets
    first = in_flange / steel.b
    second = first + in_fillets * fillet_depth / max(fillets + steel.tw * fillet_depth, 1e-9)
    axis = second + in_web / steel.tw
    moment = 0.5 * (in_flange * first + in_fillets * (first + second) + in_web * (second + axis))
    to_rest = (0.5 * steel.Ag * steel.d - moment) / (steel.Ag - area)
    e, e_slab = to_rest - moment / max(area, 1e-9), to_rest + height
    return Plastic(Rsc, axis, e, e_slab, Rsc * e + force * e_slab)


@clause
def flange_slenderness(steel: Record) -> float:
    return plate_slenderness(0.5 * (steel.b - steel.tw), steel.tf, steel.fy_flange)


@clause
def web_slenderness(steel: Record, depth: float) -> float:
    return plate_slenderness(max(depth, 0.0), steel.tw, steel.fy_web)


class Geometry(NamedTuple):
    """Slendernesses, each followed by its limit. Those that do not apply are 0."""

    flange: float
    flange_limit: float
    compressed_web: float
    web: float
    web_limit: float


@clause
def is_stocky(each: Geometry) -> bool:
    return (
        each.flange <= each.flange_limit and each.compressed_web <= WEB_LIMIT and each.web <= each.web_limit
    )


@clause
def sagging_geometry(steel: Record, neutral_axis: float) -> Geometry:
    """13.4.3.1(a). A welded section is taken as heavily welded."""
    compressed = web_slenderness(steel, 2.0 * (neutral_axis - steel.tf))
    return Geometry(flange_slenderness(steel), 15.0 if steel.welded else 16.0, compressed, 0.0, 0.0)


@routine
def hogging_geometry(steel: Record, bar_force: float) -> Geometry:
    """13.4.3.2(a)(ii) with an unstiffened web, or (a)(i) and Table 12.5 where there are no bars."""
    flange, web = flange_slenderness(steel), web_slenderness(steel, steel.d - 2.0 * steel.tf)
    if bar_force == 0.0:
        return Geometry(flange, 9.0 if steel.welded else 10.0, 0.0, web, WHOLE_WEB_LIMIT)
    axis = plastic_moment(steel, bar_force, 0.0).neutral_axis
    compressed = web_slenderness(steel, 2.0 * (steel.d - steel.tf - axis))
    alpha_b = 1.0 - 1.4 * bar_force / (steel.Ag * steel.fy)  # Eq. 13.4.3.2
    return Geometry(flange, 8.0 if steel.welded else 9.0, compressed, web, WHOLE_WEB_LIMIT * alpha_b)


@clause
def bar_area(beam: Record, bec: float) -> float:
    """Ars, within the width of 13.4.2.2."""
    return float(beam.hogging_bars * HOGGING_WIDTH * bec)


class Elastic(NamedTuple):
    """A transformed section. `rise` is from the steel's centroid to the neutral axis."""

    area: float  # that is added to the steel's
    rise: float
    second_moment: float


@clause
def _with_area(steel: Record, area: float, height: float, own: float) -> Elastic:
    rise = area * height / (steel.Ag + area)
    return Elastic(area, rise, steel.Ix + own + steel.Ag * rise * height)


@clause
def compressed_depth(steel: Record, beam: Record, bec: float) -> float:
    """Of the effective slab, while elastic. Concrete in tension is left out (13.1.2.3(d))."""
    spread = steel.Ag * E / (beam.Ec * bec)
    return float(min(math.sqrt(spread * (spread + steel.d + 2.0 * beam.slab)) - spread, beam.t))


@routine
def transformed(steel: Record, beam: Record, bec: float, depth: float) -> Elastic:
    """With that depth of concrete, at its short-term modulus."""
    area = bec * depth * beam.Ec / E
    return _with_area(steel, area, 0.5 * (steel.d - depth) + beam.slab, area * depth * depth / 12.0)


@clause
def bar_height(steel: Record, beam: Record) -> float:
    """Above the steel's centroid."""
    return float(0.5 * steel.d + beam.slab - beam.bar_depth)


@clause
def cracked(steel: Record, beam: Record, bec: float) -> Elastic:
    """The steel and the slab's bars, in hogging."""
    return _with_area(steel, bar_area(beam, bec), bar_height(steel, beam), 0.0)


@clause
def effective_second_moment(Is: float, Itc: float, p: float) -> float:
    """Ie, Eq. C13.1.2(1)."""
    return Is + 0.85 * math.sqrt(math.sqrt(p)) * (Itc - Is) if p >= LEAST_FOR_STIFFNESS else Is


@clause
def continuous_second_moment(Is: float, Itc: float, Ie: float) -> float:
    """For a span whose slab cracks over a support, as N1.1.2(b)(i) has for frames."""
    return max(min(Ie, CRACKED_SHARE * Itc), Is)


@clause
def effective_modulus(Zs: float, Zt: float, p: float) -> float:
    """At the bottom flange. The standard is silent on partial connection, which is allowed for as √p."""
    return Zs + math.sqrt(p) * (Zt - Zs) if p >= LEAST_FOR_STIFFNESS else Zs


@clause
def shrinkage_arm(steel: Record, beam: Record, bec: float) -> float:
    """yc, from the uncracked neutral axis to the middle of the effective slab."""
    return float(0.5 * (steel.d - beam.t) + beam.slab - transformed(steel, beam, bec, beam.t).rise)


@clause
def shrinkage_deflection(beam: Record, Ac: float, yc: float, Itc: float) -> float:
    """Eq. C13.1.2(2)."""
    return float(beam.shrinkage * beam.Ec * Ac * beam.span * beam.span * yc / (8.0 * E * Itc))
