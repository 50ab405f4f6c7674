"""What a row of web holes does to elastic buckling (Appendix D), and the limits on such holes."""

import math

from steelsieve.kernels.asnzs4600.distortional import distortional_stress
from steelsieve.kernels.asnzs4600.section_record import CEE
from steelsieve.kernels.asnzs4600.shear import plate_buckling_stress
from steelsieve.kernels.jit import Record, clause, keep_apart, routine
from steelsieve.kernels.thin_walled.outline import COMPRESSION, TOES

SMALL_HOLE = 15.0  # mm; the rules for shear and bearing start above it
SPARSE_SPACING = 10.0  # of their length: small holes any closer than this are not ignored
LEAST_CLEARANCE, LEAST_SLOT_SPACING = 450.0, 600.0


@clause
def length_along(section: Record) -> float:
    return float(section.hole_length if section.hole_length > 0.0 else section.hole_depth)


@clause
def are_large(section: Record) -> bool:
    """Whether the holes bear on shear, bearing and the rules for sheeted members."""
    length = length_along(section)
    return bool(
        max(section.hole_depth, length) > SMALL_HOLE or section.hole_spacing < SPARSE_SPACING * length
    )


@clause
def within_web_limits(section: Record) -> bool:
    """The limits that 2.2.4.1, 3.3.4.2 and 3.3.6.3 share."""
    depth, length = section.hole_depth, section.hole_length
    return bool(
        depth < 0.7 * section.d1
        and section.d1 <= 200.0 * section.t
        and section.hole_spacing - length_along(section) >= LEAST_CLEARANCE
        and (depth <= 65.0 and length <= 115.0 if length > 0.0 else depth <= 150.0)
    )


@clause
def spaced_for_compression(section: Record) -> bool:
    """2.2.2.2.1, or else 2.2.2.2.2."""
    spacing = section.hole_spacing
    if section.hole_length == 0.0 and 2.0 * section.hole_depth <= section.d1 <= 70.0 * section.t:
        return bool(spacing > max(0.5 * section.d1, 3.0 * section.hole_depth))
    return bool(spacing >= LEAST_SLOT_SPACING)


@clause
def averaged(section: Record, gross: float, net: float) -> float:
    """Table D1.1.2.1."""
    return gross + (net - gross) * length_along(section) / float(section.hole_spacing)


@routine
def strip_stress(section: Record, load: int) -> float:
    """fol of the strip of web beside a hole, D1.3.2 and D2.3.2, as a stress at the extreme fibre."""
    keep_apart()
    strip = 0.5 * (section.d1 - section.hole_depth)
    uniform = plate_buckling_stress(0.43, section.t, strip)
    if load == COMPRESSION:
        return float(uniform * section.net_Ag / section.Ag)
    net = section.net_Z[load] / min(section.Zc[load], section.Zt[load])
    if load % 4 >= TOES:
        return math.inf if load % 4 == TOES and section.form == CEE else float(uniform * net)
    k = 0.578 / (section.hole_depth / section.d1 + 0.34)  # Eq. 2.3.2.2(2)
    return float(plate_buckling_stress(k, section.t, strip) * section.d / section.d1 * net)


@clause
def reduced_thickness(section: Record, load: int) -> float:
    """tr, Eq. D1.2.2(1), counting every hole that one half-wave can hold. NaN if they fill it."""
    Lcrd = section.Lod[load]
    solid = 1.0 - math.ceil(Lcrd / section.hole_spacing) * length_along(section) / Lcrd
    return float(solid ** (1.0 / 3.0) * section.t) if solid > 0.0 else math.nan


@routine
def distortional_loss(section: Record, load: int) -> float:
    """fod with holes over fod without, by D1.2.2 and D2.2.2.

    Where those formulas fail, all of the stiffness is taken to come from the thinned web.
    """
    keep_apart()
    if not section.fod[load] < math.inf:
        return 1.0
    t, tr = section.t, reduced_thickness(section, load)
    least = float((tr / t) ** 3)
    bw, bf, dl = section.d - t, max(section.b1, section.b2) - t, section.lip - 0.5 * t
    bending = load != COMPRESSION and load % 4 < TOES
    solid, holed = (
        distortional_stress(bw, bf, dl, t, t, bending),
        distortional_stress(bw, bf, dl, t, tr, bending),
    )
    if solid.k_phi > 0.0 and holed.k_phi > 0.0 and section.lip_angle == 90.0:
        return min(max(holed.fod / solid.fod, least), 1.0)
    return least
