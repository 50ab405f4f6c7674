"""A composite beam's strength, with the studs that its design holds."""

import math
from typing import NamedTuple

from steelsieve.kernels.diagrams.spans import PINNED
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404 import bending
from steelsieve.kernels.nzs3404.composite import connectors, sections
from steelsieve.kernels.nzs3404.composite import records as c
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.shear import LEAST_SHEAR_FACTOR, shear_moment_factor
from steelsieve.kernels.records import MAJOR, SAME_STATION

_NEARLY_A_ROW = 0.05  # so that rounding in the place of a peak does not lose one


@clause
def note(design: Record, check: int, ratio: float, load: int, x: float) -> None:
    """Keep the worst of a check. NaN fails."""
    if not ratio <= design.ratio[check]:
        design.ratio[check] = math.inf if math.isnan(ratio) else ratio
        design.diagram[check], design.x[check] = load, x


@routine
def studs_between(design: Record, start: float, end: float) -> int:
    """In whole rows, which are evenly spaced."""
    length = min(end, design.first_stud + design.stud_length) - max(start, design.first_stud)
    return int(design.per_row * int(design.rows * max(length, 0.0) / design.stud_length + _NEARLY_A_ROW))


@clause
def studs_to_zero(design: Record, region: Record, x: float) -> int:
    """Between x and the zero moment to either side, whichever has fewer (13.4.9.1)."""
    return min(studs_between(design, region.start, x), studs_between(design, x, region.end))


class Sagging(NamedTuple):
    Rcc: float
    ac: float
    composite: bool  # else 13.4.3.1 or 13.4.6.1 leaves the steel alone, or it is the stronger
    phi_M: float


@routine
def sagging_capacity(beam: Record, steel: Record, design: Record, studs: int) -> Sagging:
    """13.4.5.2. Cases 1 and 2 are the limit of case 3."""
    Rcc = min(connectors.PHI_SAGGING_STUD * studs * design.qr, design.full)
    ac = sections.block_depth(Rcc, beam.fc, design.width)
    plastic = sections.plastic_moment(steel, Rcc, beam.slab - 0.5 * ac)
    phi_Mrc, phi_Ms = sections.PHI_SAGGING * plastic.M, PHI * steel.Msx
    connected = Rcc >= sections.LEAST_FOR_STRENGTH * design.full
    composite = connected and sections.is_stocky(sections.sagging_geometry(steel, plastic.neutral_axis))
    composite = composite and phi_Mrc > phi_Ms
    return Sagging(Rcc, ac, composite, phi_Mrc if composite else phi_Ms)


class Hogging(NamedTuple):
    studs: int
    bar_force: float
    composite: bool
    M: float


@routine
def hogging_capacity(beam: Record, steel: Record, design: Record, diagram: Record, region: Record) -> Hogging:
    """13.4.8: plastic with the bars where studs connect them in full, else elastic in the steel alone."""
    at_end = min(region.x - region.start, region.end - region.x) <= SAME_STATION
    studs = studs_between(design, region.start, region.end)
    if not at_end:
        studs = studs_to_zero(design, region, region.x)
    elif diagram.sagging.end == 0.0:  # the other end may hog too, and needs its share
        studs //= 2
    force = sections.bar_area(beam, design.width) * beam.bar_fy
    if force > 0.0 and connectors.PHI_HOGGING_STUD * studs * design.qr >= force:
        return Hogging(
            studs, force, True, sections.plastic_moment(steel, force, beam.slab - beam.bar_depth).M
        )
    return Hogging(studs, force, False, min(steel.Msx, steel.fy * steel.Zx))


class Buckling(NamedTuple):
    kt: float
    Le: float
    Mo: float
    alpha_s: float
    share: float  # Mb over the section's capacity


@routine
def buckling(
    steel: Record, Ms: float, L: float, partial_ends: float, factors: tuple[float, float]
) -> Buckling:
    """5.6, with the steel's own Mo. `factors` are kl·kr and αm."""
    kt = bending.twist_factor(partial_ends, steel.d, L, steel.tf, steel.tw, 1.0)
    Le = bending.effective_length(kt, factors[0], 1.0, L)
    found = bending.lateral_buckling(Ms, steel.Iy, steel.J, steel.Iw, Le, 0.0)
    return Buckling(kt, Le, found.Mo, found.alpha_s, bending.member_moment_factor(factors[1], found.alpha_s))


@clause
def segment_buckling(steel: Record, Ms: float, segment: Record) -> Buckling:
    """13.4.4.4."""
    length, factors = segment.end - segment.start, (segment.kl * segment.kr, segment.alpha_m)
    return buckling(steel, Ms, length, segment.partial_ends, factors)


@clause
def propped_length(beam: Record) -> float:
    """No segment is longer, though the top flange's restraints do not count where it hogs over a prop."""
    return float(min(2.0 * beam.unheld_length + beam.span / (beam.props + 1), beam.span))


@clause
def propped_buckling(beam: Record, steel: Record) -> Buckling:
    """13.4.4.1, with both ends P, load on top and αm = 1."""
    return buckling(
        steel, steel.Msx, propped_length(beam), 2.0, (bending.load_height_factor(True, False), 1.0)
    )


@clause
def hogging_region(diagram: Record, x: float) -> Record:
    """The one on that side of the sagging region."""
    return (
        diagram.hogging_after
        if diagram.sagging.end > 0.0 and x > diagram.sagging.x
        else diagram.hogging_before
    )


@routine
def hogging_at(beam: Record, steel: Record, design: Record, diagram: Record, x: float) -> float:
    return hogging_capacity(beam, steel, design, diagram, hogging_region(diagram, x)).M


@routine
def studs_for_moment(beam: Record, steel: Record, design: Record, M: float, most: int) -> int:
    """n: the fewest that give the moment capacity, which grows with their number."""
    too_few = 0
    while most - too_few > 1:
        middle = (too_few + most) // 2
        if sagging_capacity(beam, steel, design, middle).phi_M >= M:
            most = middle
        else:
            too_few = middle
    return most


@clause
def is_uneven(loaded: c.Loaded, diagram: Record) -> bool:
    """Whether Eq. 13.4.9(2) is applied: under concentrated load, or with sagging at a support (13.4.2.3)."""
    ends = max(loaded.points[diagram.first_point].M[MAJOR], loaded.points[diagram.end_point - 1].M[MAJOR])
    return bool(not diagram.uniform or ends > PINNED * diagram.sagging.M)


@routine
def worst_served(loaded: c.Loaded, steel: Record, design: Record, diagram: Record) -> tuple[int, int, float]:
    """n, and the point at which the studs most fall short of n' (13.4.9.2), with that shortfall."""
    region, worst, shortfall = diagram.sagging, diagram.first_point, -math.inf
    n = studs_for_moment(loaded.beam, steel, design, region.M, studs_to_zero(design, region, region.x))
    for index in range(diagram.first_point, diagram.end_point):
        point = loaded.points[index]
        needed = connectors.studs_to_load(float(n), point.M[MAJOR], region.M, PHI * steel.Msx)
        lacking = needed - studs_to_zero(design, region, point.x)
        if needed > 0.0 and lacking > shortfall:
            worst, shortfall = index, lacking
    return n, worst, shortfall - 1e-9


class ShearAndMoment(NamedTuple):
    V: float
    m: float
    ratio: float  # 0 where the moment takes nothing away


@routine
def shear_with_moment(
    loaded: c.Loaded, steel: Record, design: Record, diagram: Record, point: Record
) -> ShearAndMoment:
    """5.12.2, with the capacity of the point's region for φMs."""
    if point.M[MAJOR] < 0.0:
        phi_M = sections.PHI_HOGGING * hogging_at(loaded.beam, steel, design, diagram, point.x)
    else:
        studs = studs_to_zero(design, diagram.sagging, diagram.sagging.x)
        phi_M = sagging_capacity(loaded.beam, steel, design, studs).phi_M
    V, m = max(abs(point.V_before[MAJOR]), abs(point.V_after[MAJOR])), abs(point.M[MAJOR]) / phi_M
    factor = shear_moment_factor(m)
    return ShearAndMoment(V, m, V / (PHI * steel.Vvy * factor) if factor < 1.0 else 0.0)


@routine
def check_ultimate(loaded: c.Loaded, steel: Record, design: Record, load: int, limit: float) -> None:
    beam, diagram = loaded.beam, loaded.diagrams[load]
    sagging = diagram.sagging
    phi_M = sagging_capacity(beam, steel, design, studs_to_zero(design, sagging, sagging.x)).phi_M
    note(design, c.SAGGING, sagging.M / phi_M, load, sagging.x)
    if PHI * steel.Msx < sagging.M and is_uneven(loaded, diagram):
        lacking = worst_served(loaded, steel, design, diagram)[2] > 0.0
        design.rule = c.STUDS_TO_LOAD if lacking else design.rule
    for region in (diagram.hogging_before, diagram.hogging_after):
        if region.M > 0.0:
            M = hogging_capacity(beam, steel, design, diagram, region).M
            note(design, c.HOGGING, region.M / (sections.PHI_HOGGING * M), load, region.x)
    for index in range(diagram.first_segment, diagram.end_segment):
        segment = loaded.segments[index]
        M = hogging_at(beam, steel, design, diagram, segment.x)
        share = segment_buckling(steel, M, segment).share
        note(design, c.BUCKLING, 0.0 if share >= 1.0 else segment.M / (PHI * share * M), load, segment.x)
    shear = diagram.V / (PHI * steel.Vvy)
    note(design, c.SHEAR, shear, load, diagram.x_shear)
    # With less shear, the interaction cannot fail unless the moment does.
    for index in range(diagram.first_point, diagram.end_point if shear > LEAST_SHEAR_FACTOR * limit else 0):
        point = loaded.points[index]
        note(
            design,
            c.SHEAR_MOMENT,
            shear_with_moment(loaded, steel, design, diagram, point).ratio,
            load,
            point.x,
        )
