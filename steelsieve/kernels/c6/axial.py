"""Probable capacities in compression and tension: C6.5.3 to C6.5.5, by NZS 3404 sections 6 and 7."""

import math

from steelsieve.kernels.c6.records import BARE, BRACE, COLUMN, SOLID
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.amplification import buckling_flexibility
from steelsieve.kernels.nzs3404.compression import CANTILEVER_KE, column_curve, modified_slenderness
from steelsieve.kernels.nzs3404.constants import PHI, E
from steelsieve.kernels.nzs3404.detailed import connections as ends
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed import struts
from steelsieve.kernels.nzs3404.detailed.holes import fracture_capacity
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.working import LENGTH, RATIO, worked

ONE_HINGE = 0.85  # ke and kr of a bare column, C6.5.3


@worked("Effective length", "C6.5.3, 6.3.2", "L_e = k_e * L", LENGTH)
def effective_length(k_e: float, L: float) -> float:
    return k_e * L


@worked("Modified slenderness", "6.3.3", "λ_n = L_e / r * sqrt(k_f * f_y / 250)", RATIO)
def slenderness(L_e: float, r: float, k_f: float, f_y: float) -> float:
    return modified_slenderness(L_e, r, k_f, f_y)


@worked("Slenderness reduction factor", "6.3.3", "α_c", RATIO)
def reduction(lambda_n: float, alpha_b: float) -> float:
    return column_curve(lambda_n, alpha_b).alpha_c


@worked("Capacity in compression, about x", "6.3.3", "N_cx = α_c * N_s")
def major_capacity(alpha_c: float, N_s: float) -> float:
    return alpha_c * N_s


@worked("Capacity in compression, about y", "6.3.3", "N_cy = α_c * N_s")
def minor_capacity(alpha_c: float, N_s: float) -> float:
    return alpha_c * N_s


@worked("Capacity in flexural-torsional buckling", "NZS 3404 C6.3.3", "N_cz = α_c * N_s")
def twisting_capacity(alpha_c: float, N_s: float) -> float:
    return alpha_c * N_s


@worked("Capacity of an angle loaded through one leg", "8.4.6", "N_ce")
def angle_capacity(ratio_per_newton: float, single_bolt: bool) -> float:
    """The ratio is a design one, so φ is taken out again."""
    return (struts.SINGLE_BOLT if single_bolt else 1.0) / (PHI * ratio_per_newton)


@worked("Sum of the flexibilities, times Nc", "8.4.2.2", "B = 1 + N_c / N_om + N_c * e / M", RATIO)
def eccentric_sum(N_c: float, N_om: float, e: float, M: float) -> float:
    return 1.0 + N_c / N_om + N_c * e / M


@worked("Capacity with eccentric ends", "8.4.2.2", "N_ce = 2 * N_c / (B + sqrt(B^2 - 4 * N_c / N_om))")
def eccentric_capacity(N_c: float, N_om: float, B: float) -> float:
    """The N at which N e, amplified as a uniform moment, uses up M (1 - N / Nc)."""
    return 2.0 * N_c / (B + math.sqrt(max(B * B - 4.0 * N_c / N_om, 0.0)))


@worked("Yield in tension", "7.2", "N_ty = A_g * f_y")
def tension_yield(A_g: float, f_y: float) -> float:
    return A_g * f_y


@worked("Fracture in tension", "7.2", "N_tu = 0.85 * k_te * A_n * f_u")
def tension_fracture(k_te: float, A_n: float, f_u: float) -> float:
    return fracture_capacity(k_te, A_n, f_u)


@clause
def buckling_stress(m: Record) -> float:
    """The fy of a steel that yields at the member's strain, which for iron is not its own."""
    return float(m.fy_axial * E / m.E)


@clause
def elastic_buckling_load(m: Record, axis: int) -> float:
    """Nom, 4.8.2."""
    Le = max(m.slenderness[axis] * (m.rx if axis == MAJOR else m.ry), 1e-3)
    return float(m.E / E / buckling_flexibility(m.Ix if axis == MAJOR else m.Iy, Le))


@routine
def _join_components(m: Record) -> None:
    """6.4.2.2, 6.4.3.2 and 6.5. With no spacing given, the connectors are as far apart as 6.4 allows."""
    about_x, about_y = m.slenderness[MAJOR], m.slenderness[MINOR]
    if not m.connector_spacing > 0.0:
        m.connector_spacing = min(50.0, 0.6 * max(about_x, about_y)) * m.r_single
    component = m.connector_spacing / m.r_single
    m.slenderness[MAJOR] = max(about_x, 1.4 * component)
    m.slenderness[MINOR] = (
        max(about_y, 1.4 * component) if m.form == r.LACED else math.hypot(about_y, component)
    )


@routine
def compression_capacities(m: Record) -> None:
    """Ncx, Ncy and Nc of a concentrically loaded member."""
    ke = CANTILEVER_KE if m.cantilever else 1.0
    if m.role == COLUMN and m.encasement == BARE and not (m.cantilever or m.iron):
        ke = ONE_HINGE
    m.Le_x = m.lex if m.lex >= 0.0 else effective_length(ke, m.length)
    m.Le_y = m.ley if m.ley >= 0.0 else effective_length(ke, m.length)
    m.slenderness[MAJOR], m.slenderness[MINOR] = m.Le_x / m.rx, m.Le_y / m.ry
    if m.components > 1.0:
        _join_components(m)
    fy = buckling_stress(m)
    about_x = slenderness(m.slenderness[MAJOR] * m.rx, m.rx, m.kf, fy)
    m.Ncx = major_capacity(reduction(about_x, m.alpha_b), m.Ns)
    about_y = slenderness(m.slenderness[MINOR] * m.ry, m.ry, m.kf, fy)
    m.Ncy = minor_capacity(reduction(about_y, m.alpha_b), m.Ns)
    m.lambda_n = max(about_x, about_y)
    m.brace_slenderness = m.lambda_n / math.sqrt(m.kf)
    m.Nc = min(m.Ncx, m.Ncy)
    if m.encasement != SOLID and m.form in (r.TEE, r.ANGLE, r.DOUBLE_ANGLE, r.MONO_I):
        Nom = struts.twisting(m, m, m.length).Nom * m.E / E
        if Nom < math.inf:
            Ncz = twisting_capacity(reduction(struts.buckling_slenderness(m.Ns, Nom), m.alpha_b), m.Ns)
            if Ncz >= m.Ncx:  # buckling about x comes first, but must not hide the twist from section 8
                m.Ncy = min(m.Ncy, Ncz)
            m.Nc = min(m.Nc, Ncz)


@routine
def allow_for_eccentric_ends(m: Record) -> None:
    """Lower Nc for ends that do not load the centroid. It needs the moment capacities."""
    m.e = ends.eccentricity(m, m.connection, m.gusset)
    if m.connection in (ends.LONG_LEG, ends.SHORT_LEG):
        strut = struts.angle_strut(m, m, max(m.Le_x, m.Le_y, struts.SHORTEST), 1.0)
        m.Nc = min(m.Nc, angle_capacity(max(strut.member, strut.section), m.single_bolt))
    elif m.e > 0.0:
        minor = m.connection in (ends.WEB, ends.STEM)
        Nom = elastic_buckling_load(m, MINOR if minor else MAJOR)
        m.Nc = eccentric_capacity(m.Nc, Nom, eccentric_sum(m.Nc, Nom, m.e, m.Mby if minor else m.Mb))


@routine
def tension_capacity(m: Record) -> None:
    """Nt, and whether anything breaks before the member yields (C6.5.5.2)."""
    kte = ends.correction_factor(m.connection, ends.has_unequal_legs(m))
    yielding = tension_yield(m.Ag, m.fy_tension)
    m.Nt = min(yielding, tension_fracture(kte, max(m.tension_area - m.hole_area, 1e-9), m.fu_least))
    if m.role == BRACE and m.end_capacity < m.Nt:
        m.Nt = m.end_capacity
    m.fractures = m.Nt < yielding
