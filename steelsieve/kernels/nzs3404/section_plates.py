"""A cross section as the section-level clauses see it: its form, its flat plates and their slenderness."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause

ROLLED_I, WELDED_I, CHANNEL, CHS, RHS, BOX = range(6)


class Section(NamedTuple):
    """What the clauses need, in N, mm and MPa. In a kernel, a record with these fields stands in for it."""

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
    Zx: float
    Zy: float  # the smaller
    Sx: float
    Sy: float
    ry: float
    C: float  # torque over the greatest elastic shear stress


@clause
def is_i_section(section: Record) -> bool:
    return bool(section.form == ROLLED_I or section.form == WELDED_I)


@clause
def has_two_webs(section: Record) -> bool:
    return bool(section.form == RHS or section.form == BOX)


@clause
def by_residual_stress(
    section: Record, hot_rolled: float, cold_formed: float, heavily_welded: float
) -> float:
    """Pick a table's HR, CF or HW row. Nothing is taken as stress relieved or lightly welded."""
    if section.form == ROLLED_I or section.form == CHANNEL:
        return hot_rolled
    if section.form == CHS or section.form == RHS:
        return cold_formed
    return heavily_welded


@clause
def clear_web_depth(section: Record) -> float:
    """d1 of 5.2.2.1 and 5.10.1.1: between the flanges, ignoring fillets, welds and corners."""
    return float(section.d - 2.0 * section.tf)


@clause
def clear_flange_width(section: Record) -> float:
    """b of 5.2.2.1 and 6.2.3.1: one outstand from the web's face, or the width between two webs."""
    if has_two_webs(section):
        return float(section.b - 2.0 * section.tw)
    if section.form == CHANNEL:
        return float(section.b - section.tw)
    return float(section.b - section.tw) / 2.0


@clause
def plate_slenderness(b: float, t: float, fy: float) -> float:
    """λe of 5.2.2.1 and 6.2.3.1; 5.10.1.1, 5.11.2 and Eq. 8.1.5 use the same measure."""
    return b / t * math.sqrt(fy / 250.0)


@clause
def tube_slenderness(do: float, t: float, fy: float) -> float:
    """λs of 5.2.2.4. Also λe of 6.2.3.2, read as C6.2.3 has it, without a root."""
    return do / t * (fy / 250.0)
