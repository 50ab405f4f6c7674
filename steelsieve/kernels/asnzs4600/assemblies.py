"""Members that work with something else: sheeting (3.3.3.4, 3.4.3), a twin (4.1) or bridging (4.3)."""

import math

from steelsieve.kernels.asnzs4600.constants import E
from steelsieve.kernels.asnzs4600.section_record import CEE, ZED
from steelsieve.kernels.jit import Record, clause

NO_SYSTEM, SIMPLE, DOUBLE, CONTINUOUS = range(4)  # the purlin systems of 3.3.3.4

LONGEST_PURLIN = 10_500.0
RESTRAINT_SHARE = 0.025  # of the flange's force, 4.3.2
DISTRIBUTED_BRACE_FACTOR = 1.5  # 4.3.3.3(a)
CONNECTORS_A_SPAN = 6.0  # Eq. 4.1.1(1)

# By system, then by no row of bridging, one, and two or more.
_UPLIFT_R = ((0.0, 0.0, 0.0), (0.75, 0.85, 1.00), (0.60, 0.70, 0.80), (0.75, 0.85, 0.95))


@clause
def reduction_factor(system: int, uplift: bool, rows: int) -> float:
    """R, 3.3.3.4(a) and (b), or 0 where it gives none."""
    if uplift:
        return _UPLIFT_R[system][min(rows, 2)]
    return 0.85 if system == CONTINUOUS else 0.0


@clause
def least_lap(system: int, span: float) -> float:
    """3.3.3.4(vi)."""
    return (0.15 if system == DOUBLE else 0.13) * span


@clause
def suits_reduction_factor(section: Record, system: int) -> bool:
    """3.3.3.4(i) to (v), for both flanges, and the shapes that the system was tested with."""
    d, t = section.d, section.t
    narrow, wide = min(section.b1, section.b2), max(section.b1, section.b2)
    return bool(
        (section.form == ZED or (section.form == CEE and system == SIMPLE))
        and section.lipped
        and section.lip_angle == 90.0
        and not section.large_holes
        and d <= 300.0
        and 75.0 * t < d < 135.0 * t
        and 2.3 * wide < d < 3.2 * narrow
        and 25.0 * t < section.flange_flat - (wide - narrow)
        and section.flange_flat < 44.0 * t
    )


@clause
def sheeted_column(section: Record, screw_offset: float, span: float) -> float:
    """Nc about the weak axis, Eq. 3.4.3, or 0 outside its limits."""
    d, t = section.d, section.t
    narrow, wide = min(section.b1, section.b2), max(section.b1, section.b2)
    within = (
        (section.form == CEE or section.form == ZED)
        and section.lipped
        and not section.large_holes
        and t <= 3.2
        and 150.0 <= d <= 300.0
        and 70.0 * t <= d <= 170.0 * t
        and 2.8 * wide <= d < 5.0 * narrow
        and 16.0 * t <= section.flange_flat - (wide - narrow)
        and section.flange_flat < 50.0 * t
        and section.fy >= 230.0
        and 4500.0 <= span <= 9000.0
    )
    s = screw_offset if section.form == ZED else 1.0 - screw_offset
    Nc = (0.79 * s + 0.54) * (0.046 * t + 0.93) * (0.1 * narrow - 0.064 * d + 22.8) * E * section.Ag / 29500.0
    return float(Nc) if within else 0.0


@clause
def strut_connector_limit(section: Record, lex: float, ley: float) -> float:
    """The greatest spacing of connectors in compression, 4.1.2(a)."""
    return float(0.5 * section.r_single * max(lex / section.rx, ley / section.ry))


@clause
def built_up_length(section: Record, ley: float, spacing: float) -> float:
    """The length whose slenderness is (le/r)m, Eq. 4.1.2."""
    return math.sqrt(ley * ley + (spacing * section.ry / section.r_single) ** 2) if ley > 0.0 else 0.0


@clause
def brace_force_factor(section: Record) -> float:
    """NL over the load in the plane of the web, Eq. 4.3.3.3(8) and (9)."""
    lever = section.m if section.form == CEE else 0.0 if section.form == ZED else abs(section.x0)
    return float(lever / section.d + abs(section.Ixy) / (2.0 * section.Ix))


@clause
def point_load_share(distance: float, spacing: float) -> float:
    """How much of a concentrated load a brace takes, 4.3.3.3(b)."""
    return 1.0 if distance <= 0.3 * spacing else max(1.4 * (1.0 - distance / spacing), 0.0)
