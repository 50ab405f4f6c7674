"""The rules of NZS 3404 section 12 that Part C6 points to."""

from steelsieve.kernels.c6.constants import ELASTIC, NOMINALLY_DUCTILE
from steelsieve.kernels.c6.records import BRACE
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.frames.plastic import end_yielding, web_axial_limit
from steelsieve.kernels.nzs3404.section_plates import plate_slenderness, tube_slenderness
from steelsieve.kernels.working import RATIO, worked

BEYOND_TABLE = 5  # more slender than category 4 allows
Limits = tuple[float, float, float, float]  # Table 12.5, by category
_ROLLED_OUTSTAND, _WELDED_OUTSTAND = (9.0, 9.0, 10.0, 25.0), (8.0, 8.0, 9.0, 22.0)
_SUPPORTED, _WELDED_SUPPORTED = (25.0, 30.0, 40.0, 60.0), (25.0, 30.0, 35.0, 60.0)
_WEB, _HOLLOW_WEB = (82.0, 82.0, 101.0, 161.0), (30.0, 40.0, 55.0, 75.0)
_TUBE = (35.0, 50.0, 65.0, 170.0)


@worked("Slenderness of the flange", "12.5", "λ_ef = b / t * sqrt(f_y / 250)", RATIO)
def flange_slenderness(b: float, t: float, f_y: float) -> float:
    return plate_slenderness(b, t, f_y)


@worked("Slenderness of the web", "12.5", "λ_ew = d_1 / t * sqrt(f_y / 250)", RATIO)
def web_slenderness(d_1: float, t: float, f_y: float) -> float:
    return plate_slenderness(d_1, t, f_y)


@worked("Slenderness of the wall", "12.5", "λ_e = d_o / t * f_y / 250", RATIO)
def wall_slenderness(d_o: float, t: float, f_y: float) -> float:
    return tube_slenderness(d_o, t, f_y)


@clause
def _within(slenderness: float, limits: Limits) -> int:
    for category in range(ELASTIC):
        if slenderness <= limits[category]:
            return category + 1
    return BEYOND_TABLE


@routine
def plate_category(m: Record) -> int:
    """Table 12.5. Every plate of a brace is in uniform compression (12.5.3.1.1)."""
    if r.SOLID <= m.form <= r.ROD:
        return 1
    if m.form == r.CHS:
        return _within(wall_slenderness(m.d, m.tf, m.fy), _TUBE)
    welded, closed = m.form in (r.WELDED_I, r.MONO_I, r.BOX), m.form in (r.RHS, r.BOX)
    outstand = _WELDED_OUTSTAND if welded else _ROLLED_OUTSTAND
    supported = _WELDED_SUPPORTED if welded else _SUPPORTED
    two_outstands = m.form in (r.ROLLED_I, r.WELDED_I, r.TAPER_I, r.MONO_I, r.TEE)
    width = m.b1 - 2.0 * m.tw if closed else (m.b1 - m.tw) / (2.0 if two_outstands else 1.0)
    flange = flange_slenderness(width, m.tf, m.fy)
    if m.form == r.MONO_I:
        flange = max(flange, flange_slenderness((m.b2 - m.tw) / 2.0, m.tf2, m.fy))
    web_limits = _HOLLOW_WEB if m.form == r.RHS else _WEB
    if m.form in (r.TEE, r.ANGLE, r.DOUBLE_ANGLE):
        web_limits = outstand
    elif m.role == BRACE or (m.minor and (closed or m.form >= r.DOUBLE_CHANNEL or m.form == r.CHANNEL)):
        web_limits = supported
    web = web_slenderness(m.d - m.tf - m.tf2, m.tw, m.fyw)
    return max(_within(flange, supported if closed else outstand), _within(web, web_limits))


@clause
def shape_category(m: Record) -> int:
    """12.4.1.2 for cold-formed hollow sections, and the symmetry of 12.5.2 and 12.5.3.1.2."""
    if m.form >= r.LACED or (m.form == r.ANGLE and m.d != m.b1):
        return ELASTIC
    singly = m.form in (r.MONO_I, r.CHANNEL, r.TEE, r.ANGLE, r.DOUBLE_ANGLE)
    return 3 if m.form in (r.CHS, r.RHS) or (singly and m.role != BRACE) else 1


@worked("Category that the steel allows", "Table 12.4", "c_steel", RATIO)
def material_category(fy_grade: float, yield_ratio: float) -> int:
    """Items 1 and 3. An unknown ratio is NaN, and is noted."""
    return ELASTIC if fy_grade > 360.0 or yield_ratio > 0.8 + 1e-9 else 1


@worked("General limit on N*/Ns", "Table 12.8.1", "n_a", RATIO)
def general_axial_limit(category: int) -> float:
    return (0.5, 0.7, 0.8, 1.0)[category - 1]


@worked("Limit on N*/Ns for yielding at the ends", "12.8.3.1(b)", "n_b", RATIO)
def end_yielding_limit(N_s: float, second_moment: float, L: float) -> float:
    """With βm = 0, as the column is part of a seismic-resisting system."""
    return end_yielding(N_s, second_moment, L, 0.0).limit


@worked("Limit on gravity N*/Ns, for the web", "Table 12.8.2", "n_c", RATIO)
def gravity_axial_limit(category: int, slenderness: float) -> float:
    if category < 3:
        return web_axial_limit(slenderness)
    if slenderness <= 40.0:
        return 1.0
    return 1.9 - slenderness / 44.2 if slenderness < 70.0 else max(1.02 - slenderness / 99.0, 0.0)


@worked("Overstrength factor", "C6.8.3, Tables 12.2.8", "φ_oms", RATIO)
def overstrength_factor(fy_grade: float, link: bool) -> float:
    """The greatest for the grade, whatever the category. A link is taken as not composite."""
    if link:
        return 1.5 if fy_grade <= 300.0 else 1.45
    return 1.35 if fy_grade <= 300.0 else 1.3


@clause
def system_category(ductility: float) -> int:
    """Table 12.2.4."""
    if ductility <= 1.0:
        return ELASTIC
    return 3 if ductility <= NOMINALLY_DUCTILE else 2 if ductility <= 3.0 else 1


# Tables 12.12.3 and 12.12.6.3.2: the category, the most storeys, and Cs at slenderness 30, 80 and 120.
_BRACED = (
    *((1.0, 1.0, 1.0, 1.3, 1.6), (1.0, 3.0, 1.1, 1.45, 1.75), (1.0, 5.0, 1.2, 1.55, 1.9)),
    *((1.0, 8.0, 1.3, 1.7, 2.1), (2.0, 1.0, 1.0, 1.2, 1.45), (2.0, 4.0, 1.1, 1.3, 1.55)),
    *((2.0, 8.0, 1.15, 1.4, 1.7), (2.0, 12.0, 1.25, 1.5, 1.8), (3.0, 1.0, 1.0, 1.05, 1.1)),
    *((3.0, 8.0, 1.0, 1.1, 1.15), (3.0, 16.0, 1.05, 1.1, 1.15), (3.0, 24.0, 1.1, 1.15, 1.2)),
    *((4.0, 16.0, 1.0, 1.0, 1.0), (4.0, 32.0, 1.0, 1.05, 1.1)),
)
_TENSION_BRACED = (
    *((1.0, 1.0, 1.7), (1.0, 2.0, 1.85), (2.0, 1.0, 1.5), (2.0, 2.0, 1.65), (2.0, 4.0, 1.8)),
    *((3.0, 2.0, 1.1), (3.0, 4.0, 1.2), (3.0, 8.0, 1.25), (4.0, 3.0, 1.0), (4.0, 6.0, 1.1), (4.0, 12.0, 1.2)),
)


@routine
def braced_frame_factor(category: int, storeys: int, slenderness: float) -> float:
    """Cs. A frame taller than its table takes the last row, as note 3 of the tables allows."""
    Cs = 0.0
    if slenderness > 120.0:
        for its_category, most, value in _TENSION_BRACED:
            if its_category == category:
                Cs = value
                if storeys <= most:
                    break
        return Cs
    for its_category, most, stocky, middling, slender in _BRACED:
        if its_category == category:
            Cs = stocky if slenderness <= 30.0 else middling if slenderness <= 80.0 else slender
            if storeys <= most:
                break
    return Cs
