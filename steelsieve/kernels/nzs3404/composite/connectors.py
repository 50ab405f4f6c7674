"""Headed studs: 13.3.2, and the longitudinal shear that they cause, 13.4.10."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.composite.records import ACROSS, ALONG, SOLID
from steelsieve.kernels.nzs3404.constants import E

PHI_SAGGING_STUD, PHI_HOGGING_STUD, PHI_CONCRETE, PHI_BARS = 1.0, 0.75, 0.6, 0.9  # Table 13.1.2(1)
MOST_ABOVE_RIB = 75.0  # mm of a stud's length that counts, 13.3.2.2.2
FLANGE_EDGE = 25.0  # mm from a shank, 13.3.2.3(b)
STUD_OVER_FLANGE = 2.5  # 13.3.2.3(c)
ALONG_BEAM, ACROSS_BEAM = 6.0, 4.0  # least spacings in diameters, 13.3.2.3(f)
TIE_SPACING = 600.0  # mm on average, 13.3.2.4
THIN_COVER = 10.0  # diameters, 13.4.10.4


class Stud(NamedTuple):
    area: float
    shortness: float
    in_concrete: float
    in_steel: float
    qr: float


@routine
def solid_slab_stud(d: float, h: float, fu: float, fc: float, Ec: float) -> Stud:
    """qr. Eq. 13.3.2.1 is lost, and is reconstructed as Eq. C13.3.2.1 at n = 5.

    C13.3.2.1 takes up to a quarter from the first term, for studs of 4 down to 3 diameters.
    """
    area, shortness = math.pi * d * d / 4.0, min(h / (4.0 * d), 1.0)
    in_concrete = 3.81 * shortness * area * fu**0.65 * fc**0.35 * (Ec / E) ** 0.4
    in_steel = 0.8 * fu * area
    return Stud(area, shortness, in_concrete, in_steel, min(in_concrete, in_steel))


@clause
def across_factor(in_rib: int, br: float, hrc: float, hsc: float) -> float:
    """αdc for ribs across the beam, Eq. 13.3.2.3."""
    reach = min(hsc, hrc + MOST_ABOVE_RIB) / hrc - 1.0
    return min(0.7 / math.sqrt(in_rib) * (br / hrc) * reach, 1.0 - 0.2 * (in_rib - 1))


@clause
def along_factor(br: float, hrc: float, hsc: float) -> float:
    """αdc for ribs along the beam, Eqs. 13.3.2.4 and 13.3.2.5, whose ± is minus."""
    reach = min(hsc, hrc + MOST_ABOVE_RIB) / hrc - 1.0
    return 1.0 if br / hrc >= 1.5 else min(0.6 * (br / hrc) * reach, 1.0)


@clause
def deck_factor(beam: Record, per_row: int) -> float:
    if beam.deck == SOLID:
        return 1.0
    if beam.deck == ACROSS:
        return across_factor(per_row, beam.rib_width, beam.rib_height, beam.stud_height)
    return along_factor(beam.rib_width, beam.rib_height, beam.stud_height)


@clause
def row_width(d: float, per_row: int) -> float:
    """Over the shanks, at the least spacing of 13.3.2.3(f)."""
    return d + ACROSS_BEAM * d * (per_row - 1)


@clause
def least_side_cover(d: float, edge: bool) -> float:
    """13.3.2.3(d)."""
    return max(50.0 if edge else 30.0, 2.2 * d)


@clause
def side_cover(beam: Record, per_row: int) -> float:
    """cdo: to the slab's edge, or the side of a rib along the beam."""
    cover = beam.overhang + FLANGE_EDGE if beam.edge else math.inf
    if beam.deck == ALONG:
        return float(min(cover, 0.5 * (beam.rib_width - row_width(beam.stud_diameter, per_row))))
    return float(cover)


@clause
def row_fits(beam: Record, flange: float, per_row: int) -> bool:
    """13.3.2.3(b), (d) and (f). A rib that meets (d) is wider than 13.3.2.2.2(b) asks."""
    on_flange = row_width(beam.stud_diameter, per_row) + 2.0 * FLANGE_EDGE <= flange
    return on_flange and side_cover(beam, per_row) >= least_side_cover(beam.stud_diameter, beam.edge)


@clause
def least_spacing(beam: Record) -> float:
    """Of rows, 13.3.2.3(f). Across ribs, it is a whole number of them."""
    least = ALONG_BEAM * beam.stud_diameter
    return float(math.ceil(least / beam.rib_spacing) * beam.rib_spacing if beam.deck == ACROSS else least)


@clause
def greatest_spacing(beam: Record) -> float:
    """Likewise, 13.3.2.3(h)."""
    most = min(8.0 * beam.slab, 800.0)
    return float(math.floor(most / beam.rib_spacing) * beam.rib_spacing if beam.deck == ACROSS else most)


@clause
def studs_to_load(n: float, M1: float, Mm: float, phi_Ms: float) -> float:
    """n', Eq. 13.4.9(2). None is needed where the steel alone suffices."""
    return n * (M1 - phi_Ms) / (Mm - phi_Ms) if min(M1, Mm) > phi_Ms else 0.0


class ShearSurface(NamedTuple):
    """For each mm of span: its area, and the times that a transverse bar crosses it."""

    through_slab: float
    round_studs: float
    area: float
    crossings: float


@clause
def shear_surface(beam: Record, per_row: int) -> ShearSurface:
    """Figure C13.4.10 is lost. This is the least of planes through the slab and a surface round the studs.

    An edge beam's shear is all taken on the inner plane.
    """
    crossings = 1.0 if beam.edge else 2.0
    through = crossings * (beam.slab - beam.rib_height)
    heads = row_width(beam.stud_diameter, per_row) + 0.5 * beam.stud_diameter  # 13.3.2.3(a)
    shoulder = 0.5 * max(beam.rib_width - heads, 0.0) if beam.deck == ALONG else 0.0
    rise = beam.stud_height - beam.rib_height
    around = 2.0 * math.sqrt(rise * rise + shoulder * shoulder) + heads
    return ShearSurface(through, around, min(through, around), crossings)


@clause
def crushing_resistance(Acv: float, fc: float) -> float:
    """The cap on Vr, 13.4.10.2."""
    return 0.5 * PHI_CONCRETE * fc * Acv


@clause
def splitting_resistance(Art: float, fyr: float, Acv: float) -> float:
    """Vr before its cap, 13.4.10.2."""
    return 0.8 * PHI_BARS * Art * fyr + 2.76 * PHI_CONCRETE * Acv


@clause
def bars_for_splitting(V: float, fyr: float, Acv: float) -> float:
    """The Art at which Vr reaches V."""
    return max(V - splitting_resistance(0.0, fyr, Acv), 0.0) / splitting_resistance(1.0, fyr, 0.0)


@clause
def bars_for_cracking(d: float, spacing: float, moment_ratio: float) -> float:
    """Art for each mm of span, 13.4.10.4. The text divides by φMrc twice, and this once."""
    return 0.43 * d * d / spacing * moment_ratio
