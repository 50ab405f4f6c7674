"""A cross section as the section-level clauses see it: its form, its flat plates and their slenderness."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause

ROLLED_I, WELDED_I, CHANNEL, CHS, RHS, BOX = range(6)
TAPER_I, MONO_I, TEE, ANGLE, DOUBLE_ANGLE, RECTANGLE, ROUND, ROD = range(6, 14)


class Section(NamedTuple):
    """What the clauses need, in N, mm and MPa. In a kernel, a record with these fields stands in for it.

    A pair of channels or I-sections has the form and dimensions of one, and the properties of both.
    An angle's `web` is its leg of length d, and its `flange` the leg of length b.
    """

    form: int
    flame_cut: bool  # of a welded I: its plates are flame cut, not as rolled
    d: float
    b: float
    tf: float
    tw: float
    fy: float  # of the flanges
    fyw: float
    fu: float
    Ag: float
    Zx: float  # the smaller
    Zy: float  # the smaller
    Sx: float
    Sy: float
    ry: float
    C: float  # torque over the greatest elastic shear stress
    components: float = 1.0
    # Only the forms that need the rest read them.
    b2: float = math.nan  # of the bottom flange
    tf2: float = math.nan
    Icy_share: float = math.nan  # the top flange's share of Iy
    Ix: float = math.nan
    yT: float = math.nan  # to the centroid from the top
    theta: float = math.nan  # from an angle's short leg to its major axis
    tension_area: float = math.nan


@clause
def is_i_section(section: Record) -> bool:
    """With equal flanges."""
    return bool(section.form == ROLLED_I or section.form == WELDED_I or section.form == TAPER_I)


@clause
def is_pair(section: Record) -> bool:
    return bool(section.components > 1.0)


@clause
def is_solid(section: Record) -> bool:
    return bool(section.form == RECTANGLE or section.form == ROUND or section.form == ROD)


@clause
def has_one_flange(section: Record) -> bool:
    """Its web is then an outstand."""
    return bool(section.form == TEE or section.form == ANGLE or section.form == DOUBLE_ANGLE)


@clause
def has_flanges_to_one_side(section: Record) -> bool:
    return bool(section.form == CHANNEL or section.form == ANGLE or section.form == DOUBLE_ANGLE)


@clause
def net_area(section: Record) -> float:
    """An without holes: a rod's is the tensile stress area of its thread (7.2.1)."""
    return float(section.tension_area if section.form == ROD else section.Ag)


@clause
def has_two_webs(section: Record) -> bool:
    return bool(section.form == RHS or section.form == BOX)


@clause
def by_residual_stress(
    section: Record, hot_rolled: float, cold_formed: float, heavily_welded: float
) -> float:
    """Pick a table's HR, CF or HW row. Nothing is taken as stress relieved or lightly welded."""
    if section.form == WELDED_I or section.form == MONO_I or section.form == BOX:
        return heavily_welded
    if section.form == CHS or section.form == RHS:
        return cold_formed
    return hot_rolled


@clause
def clear_web_depth(section: Record) -> float:
    """d1 of 5.2.2.1 and 5.10.1.1: between the flanges, ignoring fillets, welds and corners."""
    if has_one_flange(section):
        return float(section.d - section.tf)
    if section.form == MONO_I:
        return float(section.d - section.tf - section.tf2)
    return float(section.d - 2.0 * section.tf)


@clause
def clear_flange_width(section: Record) -> float:
    """b of 5.2.2.1 and 6.2.3.1: one outstand from the web's face, or the width between two webs."""
    if has_two_webs(section):
        return float(section.b - 2.0 * section.tw)
    if has_flanges_to_one_side(section):
        return float(section.b - section.tw)
    return float(section.b - section.tw) / 2.0


@clause
def bottom_outstand(section: Record) -> float:
    """The same for the bottom flange of an I with unequal flanges."""
    return float(section.b2 - section.tw) / 2.0


@clause
def plate_slenderness(b: float, t: float, fy: float) -> float:
    """λe of 5.2.2.1 and 6.2.3.1; 5.10.1.1, 5.11.2 and Eq. 8.1.5 use the same measure."""
    return b / t * math.sqrt(fy / 250.0)


@clause
def tube_slenderness(do: float, t: float, fy: float) -> float:
    """λs of 5.2.2.4. Also λe of 6.2.3.2, read as C6.2.3 has it, without a root."""
    return do / t * (fy / 250.0)
