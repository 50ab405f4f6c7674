"""How a brace is connected: kte (7.3), its eccentricity, and pinned ends (7.5)."""

import math

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.holes import fracture_capacity

# The choices of `end_connection`.
CONCENTRIC, LONG_LEG, SHORT_LEG, WEB, FLANGE, FLANGES, STEM, ONE_SIDE, BOTH_SIDES = range(1, 10)
SAME_SIDE = 0.0  # a gusset of no thickness: web members on one side of a chord, 8.4.6.4
USUAL_GUSSET = 10.0  # mm
PLATE_FU = 410.0  # MPa, of grade 250


@clause
def usual_connection(form: int) -> int:
    if form == r.ANGLE:
        return LONG_LEG
    if form == r.CHANNEL:
        return WEB
    if form == r.TEE:
        return FLANGE
    return BOTH_SIDES if form in (r.DOUBLE_ANGLE, r.DOUBLE_CHANNEL) else CONCENTRIC


@clause
def suits(connection: int, form: int) -> bool:
    if connection in (LONG_LEG, SHORT_LEG):
        return form == r.ANGLE
    if connection == FLANGES:
        return form <= r.CHANNEL and form != r.MONO_I  # 7.3.2(b) is for a symmetrical member
    if connection == STEM:
        return form == r.TEE
    if connection == ONE_SIDE:
        return form == r.DOUBLE_ANGLE
    return connection == CONCENTRIC or connection == usual_connection(form)


@clause
def has_unequal_legs(section: Record) -> bool:
    return bool(section.d != section.b1)


@clause
def correction_factor(connection: int, unequal: bool) -> float:
    """kte, Table 7.3.2 and 7.3.2(b). The table's figures are lost: its cases are reconstructed."""
    if connection == STEM or (unequal and connection in (SHORT_LEG, ONE_SIDE)):
        return 0.75
    if connection == FLANGE:
        return 0.90
    return 1.0 if connection in (CONCENTRIC, BOTH_SIDES) else 0.85


@clause
def holed_thickness(section: Record, connection: int) -> float:
    """Of the part that the end bolts pass through."""
    if connection in (WEB, STEM) or (connection == BOTH_SIDES and section.form == r.DOUBLE_CHANNEL):
        return float(section.tw)
    if r.SOLID <= section.form <= r.ROD:
        return float(min(section.d, section.b))
    return float(max(section.tf, section.tf2, section.tw))


@clause
def eccentricity(section: Record, connection: int, gusset: float) -> float:
    """From the centroid to the gusset's mid-plane; with none, to an angle's own leg's (8.4.6.4)."""
    if connection in (LONG_LEG, SHORT_LEG):
        centroid = section.c_long if connection == LONG_LEG else section.c_short
        return float(centroid - 0.5 * section.tw if gusset == SAME_SIDE else centroid + 0.5 * gusset)
    if connection == WEB:
        return float(section.xL + 0.5 * gusset)
    if connection == STEM:
        return float(0.5 * (section.tw + gusset))
    return float(section.yT + 0.5 * gusset) if connection in (FLANGE, ONE_SIDE) else 0.0


@routine
def connect(lane: Record, section: Record, detail: Record) -> None:
    lane.connection = detail.end_connection if detail.end_connection else usual_connection(section.form)
    if not suits(lane.connection, section.form):
        lane.rules |= n.NO_SUCH_CONNECTION if detail.compression + detail.tension > 0.0 else 0
        lane.connection = usual_connection(section.form)
    unequal = has_unequal_legs(section)
    lane.kte = correction_factor(lane.connection, unequal) if math.isnan(detail.kt) else detail.kt
    lane.e = eccentricity(
        section, lane.connection, USUAL_GUSSET if math.isnan(detail.gusset) else detail.gusset
    )
    lane.traits |= n.REDUCED_KTE if lane.kte < 1.0 else 0


@clause
def pin_plate_strength(section: Record) -> float:
    """The member's own fu. A rod's pin plate is another piece of steel, which may be far weaker."""
    return float(min(section.fu, PLATE_FU) if section.form == r.ROD else section.fu)


@clause
def pin_area_needed(tension: float, fu: float) -> float:
    """The net area that the member needs, which 7.5 measures the pin plate against."""
    return tension / (PHI * fracture_capacity(1.0, 1.0, fu))


@clause
def pin_ratio(needed: float, t: float, side: float, end: float) -> float:
    """The worse of 7.5(b) and (c)."""
    return max(needed / (t * end), 1.33 * needed / (2.0 * t * side))


@clause
def check_pin(found: Record, section: Record, detail: Record, demand: Record) -> None:
    if detail.pin_plate > 0.0 and demand.tension > 0.0:
        needed = pin_area_needed(demand.tension, pin_plate_strength(section))
        found.ratio[n.PIN_END] = pin_ratio(needed, detail.pin_plate, detail.pin_side, detail.pin_end)
        found.rules |= n.PIN_PLATE_TOO_THIN if detail.pin_plate < 0.25 * detail.pin_side else 0
