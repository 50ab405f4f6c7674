"""The rules of NZS 3404 section 12 that Part C6 points to."""

from steelsieve.kernels.c6.constants import ELASTIC
from steelsieve.kernels.c6.records import BRACE
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.frames.plastic import end_yielding
from steelsieve.kernels.nzs3404.section_plates import plate_slenderness, tube_slenderness
from steelsieve.kernels.nzs3404.seismic import overstrength as o
from steelsieve.kernels.nzs3404.seismic import tables
from steelsieve.kernels.working import RATIO, worked

BEYOND_TABLE = 5  # more slender than category 4 allows
Limits = tuple[float, float, float, float]  # Table 12.5, by category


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
        return _within(wall_slenderness(m.d, m.tf, m.fy), tables.TUBE)
    welded, closed = m.form in (r.WELDED_I, r.MONO_I, r.BOX), m.form in (r.RHS, r.BOX)
    outstand = tables.WELDED_OUTSTAND if welded else tables.ROLLED_OUTSTAND
    supported = tables.WELDED_SUPPORTED if welded else tables.SUPPORTED
    two_outstands = m.form in (r.ROLLED_I, r.WELDED_I, r.TAPER_I, r.MONO_I, r.TEE)
    width = m.b1 - 2.0 * m.tw if closed else (m.b1 - m.tw) / (2.0 if two_outstands else 1.0)
    flange = flange_slenderness(width, m.tf, m.fy)
    if m.form == r.MONO_I:
        flange = max(flange, flange_slenderness((m.b2 - m.tw) / 2.0, m.tf2, m.fy))
    web_limits = tables.HOLLOW_WEB if m.form == r.RHS else tables.WEB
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
    return ELASTIC if fy_grade > tables.YIELD_LIMIT[0] or yield_ratio > 0.8 + 1e-9 else 1


@worked("General limit on N*/Ns", "Table 12.8.1", "n_a", RATIO)
def general_axial_limit(category: int) -> float:
    return tables.GENERAL_LIMIT[category - 1]


@worked("Limit on N*/Ns for yielding at the ends", "12.8.3.1(b)", "n_b", RATIO)
def end_yielding_limit(N_s: float, second_moment: float, L: float) -> float:
    """With βm = 0, as the column is part of a seismic-resisting system."""
    return end_yielding(N_s, second_moment, L, 0.0).limit


@worked("Limit on gravity N*/Ns, for the web", "Table 12.8.2", "n_c", RATIO)
def gravity_axial_limit(category: int, slenderness: float) -> float:
    return tables.gravity_share(category, slenderness)


@worked("Overstrength factor", "C6.8.3, Tables 12.2.8", "φ_oms", RATIO)
def overstrength_factor(fy_grade: float, link: bool) -> float:
    """The greatest for the grade, whatever the category. A link is taken as not composite."""
    grade_300 = fy_grade <= o.GRADE_300  # a stronger grade's greatest is that of grade 350 in category 2
    kind, grade = o.LINK if link else o.PLAIN, o.GRADE_300 if grade_300 else o.GRADE_350
    return o.listed_overstrength(kind, 1 if grade_300 else 2, grade, False)


@clause
def system_category(ductility: float) -> int:
    """Table 12.2.4."""
    category = 1
    for most in o.GREATEST_DUCTILITY[1:]:
        category += int(ductility <= most)
    return category


@routine
def braced_frame_factor(category: int, storeys: int, slenderness: float) -> float:
    """Cs. A frame taller than its table takes the last row, as note 3 of the tables allows."""
    if slenderness > tables.SLENDER:
        return tables.tie_factor(category, storeys)
    return tables.strut_factor(category, storeys, slenderness)
