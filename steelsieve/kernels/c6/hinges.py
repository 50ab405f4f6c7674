"""The category and backbone of a beam, column or link: C6.5.2 to C6.5.4, and C6.5.6."""

from steelsieve.kernels.c6 import records as k
from steelsieve.kernels.c6 import section12
from steelsieve.kernels.c6.constants import ELASTIC, MRAD, ROTATION
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.constants import G
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.frames.plastic import web_slenderness
from steelsieve.kernels.working import MOMENT, RATIO, worked

RESIDUAL = 0.5  # f of Tables C6.4 and C6.5
GREATEST_AXIAL_RATIO = 0.8  # Table C6.5
STEPPED_YIELD = 5.0 * MRAD  # C6.5.4.4
SHORT_LINK, LONG_LINK = 1.6, 3.0  # e Vw / Ms


@worked("Yield rotation", "Eq. C6.4", "θ_y = M * L / (6 * E * I_b)", ROTATION)
def beam_yield_rotation(M: float, L: float, E: float, I_b: float) -> float:
    return M * L / (6.0 * E * I_b)


@worked("Yield rotation", "Eq. C6.5", "θ_y = M * L / (6 * E * I_c) * max(1 - N / N_c, 0)", ROTATION)
def column_yield_rotation(M: float, L: float, E: float, I_c: float, N: float, N_c: float) -> float:
    return M * L / (6.0 * E * I_c) * max(1.0 - N / N_c, 0.0)


@worked("Rotation capacity", "Table C6.4", "θ_cap", ROTATION)
def beam_rotation(category: int) -> float:
    return (45.0 if category < 3 else 30.0) * MRAD


@worked("Gravity load over the squash load", "C6.5.3", "n_g = N_g / N_s", RATIO)
def gravity_ratio(N_g: float, N_s: float) -> float:
    return N_g / N_s


@worked("Rotation capacity", "Table C6.5", "θ_cap", ROTATION)
def column_rotation(category: int, n_g: float) -> float:
    """An unknown ratio takes the last column."""
    band = 0 if n_g <= 0.15 else 1 if n_g <= 0.3 else 2 if n_g <= 0.5 else 3
    return ((50.0, 45.0, 20.0, 15.0) if category < 3 else (35.0, 30.0, 15.0, 10.0))[band] * MRAD


@worked("Halved, as the hinges carry gravity load", "Table C6.4", "θ_cap = θ / 2", ROTATION)
def halved_rotation(theta: float) -> float:
    return theta / 2.0


@worked("Residual strength", "Tables C6.4 and C6.5", "M_res = 0.5 * M", MOMENT)
def residual_moment(M: float) -> float:
    return RESIDUAL * M


@worked(
    "Shear with hinges at both ends",
    "5.12.2",
    "V = max(min(2 * M / L, V_v - V_g, (2.2 * V_v - V_g) / (1 + 0.8 * V_v * L / M_s)), 0)",
)
def hinged_shear(V_v: float, V_g: float, M: float, M_s: float, L: float) -> float:
    """The shear, beside gravity's Vg, at which M = V L / 2 meets the interaction of shear and moment."""
    return max(min(2.0 * M / L, V_v - V_g, (2.2 * V_v - V_g) / (1.0 + 0.8 * V_v * L / M_s)), 0.0)


@worked("Length of the link, in Ms / Vw", "C6.5.6", "ρ = e * V_w / M_s", RATIO)
def link_length(e: float, V_w: float, M_s: float) -> float:
    return e * V_w / M_s


@worked("Yield rotation of the link", "C6.5.6", "γ_y = V * (e^2 / (12 * E * I_x) + 1 / (G * A_w))", ROTATION)
def link_yield_rotation(V: float, e: float, E: float, I_x: float, G: float, A_w: float) -> float:
    """The note to Table C6.8 is lost, so this is the elastic rotation in flexure and shear."""
    return V * (e * e / (12.0 * E * I_x) + 1.0 / (G * A_w))


@worked(
    "Rotation capacity of the link",
    "Table C6.8",
    "γ_cap = θ_cap + (γ_y + 0.14 - θ_cap) * min(max((3 - ρ) / 1.4, 0), 1)",
    ROTATION,
)
def link_rotation(gamma_y: float, theta_cap: float, rho: float) -> float:
    shortness = min(max((LONG_LINK - rho) / (LONG_LINK - SHORT_LINK), 0.0), 1.0)
    return theta_cap + (gamma_y + 140.0 * MRAD - theta_cap) * shortness


@routine
def classify(m: Record) -> None:
    """The best category by 12.4 and 12.5. Encasement stands in for compact plates (C6.5.4)."""
    steel = ELASTIC if m.iron or m.brittle else section12.material_category(m.fy_grade, m.yield_ratio)
    plates = section12.plate_category(m)
    section = max(plates, section12.shape_category(m))
    if m.encasement == k.STEPPED:
        section = 3
    elif m.encasement == k.SOLID:
        section = max(min(plates, 2), section12.shape_category(m))
    m.section_category = max(steel, section, m.best_category)
    m.category, m.why_elastic = min(m.section_category, ELASTIC), k.DUCTILE
    if m.category == ELASTIC:
        m.why_elastic = (
            k.BY_MATERIAL if steel == ELASTIC else k.BY_SECTION if section >= ELASTIC else k.BY_CHOICE
        )


@routine
def limit_axial_force(m: Record) -> None:
    """Lower the category until 12.8.3.1 is met. N_limit is the compression allowed in that category."""
    m.N_limit = m.Nc
    if m.category == ELASTIC or not (m.most_axial > 0.0 or m.role == k.COLUMN):
        return
    by_ends = section12.end_yielding_limit(m.Ns, m.Iy if m.minor else m.Ix, m.length)
    gravity = m.gravity if m.gravity > 0.0 else 0.0
    has_web = m.form != r.CHS and m.encasement != k.SOLID and not r.SOLID <= m.form <= r.ROD
    while m.category < ELASTIC:
        general = section12.general_axial_limit(m.category)
        by_web = section12.gravity_axial_limit(m.category, web_slenderness(m)) if has_web else 1.0
        if (
            m.most_axial <= general * m.Ns
            and m.most_compression <= by_ends * m.Ns
            and gravity <= min(by_web, GREATEST_AXIAL_RATIO) * m.Ns
        ):
            m.N_limit = min(min(general, by_ends) * m.Ns, m.Nc)
            return
        m.category += 1
    m.why_elastic = k.BY_AXIAL


@clause
def _table_rotation(m: Record) -> float:
    if m.role == k.COLUMN and m.encasement == k.BARE:
        return column_rotation(m.category, gravity_ratio(m.gravity, m.Ns))
    rotation = beam_rotation(m.category)
    if m.role != k.COLUMN and m.gravity > 0.0:  # a compressed beam is no more ductile than a column
        rotation = min(rotation, column_rotation(m.category, gravity_ratio(m.gravity, m.Ns)))
    return halved_rotation(rotation) if m.halved else rotation


@routine
def hinge_backbone(m: Record) -> None:
    """Figure C6.9, or for a link Figure C6.11. Without ductility the curve ends at its elastic limit."""
    second_moment = m.Iy if m.minor else m.Ix
    if m.why_elastic == k.DUCTILE and not (m.restrained or m.minor):
        m.why_elastic = k.BY_BUCKLING
    ductile = m.why_elastic == k.DUCTILE
    m.peak, m.residual = m.M, 0.0
    if m.role == k.LINK:
        m.peak = 2.0 * m.M_hinged / m.length
        m.at_yield = link_yield_rotation(m.peak, m.length, m.E, second_moment, G, m.d * m.tw * m.webs)
    elif not ductile or m.role == k.BEAM:
        m.at_yield = beam_yield_rotation(m.M, m.length, m.E, second_moment)
    elif m.encasement == k.STEPPED:
        m.at_yield = STEPPED_YIELD
    else:
        N = m.gravity if m.gravity > 0.0 else 0.0
        m.at_yield = column_yield_rotation(m.Ms, m.length, m.E, second_moment, N, m.Nc)
    m.at_drop = m.at_yield
    if ductile:
        rotation = _table_rotation(m)
        if m.role != k.LINK:
            m.residual = residual_moment(m.M)
        elif m.category < 3 and m.form <= r.TAPER_I and not m.minor:
            rotation = link_rotation(m.at_yield, rotation, link_length(m.length, m.V, m.Ms))
        m.at_drop = max(rotation, m.at_yield)
    m.at_end = m.at_drop
