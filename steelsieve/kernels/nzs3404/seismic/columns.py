"""Limits on axial force and transverse load (12.8.3, 12.11.7.5), and panel zones (12.9.5.3)."""

import math

from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.nzs3404 import section_plates as plates
from steelsieve.kernels.nzs3404.combined import SIGNIFICANT_AXIAL
from steelsieve.kernels.nzs3404.connections import plates as joint
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed.frames import plastic
from steelsieve.kernels.nzs3404.seismic import numbers as n
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.nzs3404.seismic.sections import in_ebf, web_slenderness
from steelsieve.kernels.nzs3404.seismic.tables import GENERAL_LIMIT, gravity_share
from steelsieve.kernels.nzs3404.seismic.tally import ANYWHERE, Place, compare
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.working import LENGTH, RATIO, worked

ASSOCIATED_BETA = 0.5
TRANSVERSE_SHARE = 0.1  # of φMs, 12.8.3.3
DOUBLERS = (0.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0)
DOUBLER_FY = 250.0


@worked("Greatest axial force", "12.8.3.1", "N_max = n * 0.9 * N_s")
def axial_allowance(n: float, N_s: float) -> float:
    return n * PHI * N_s


@worked(
    "Limit on N*/φNs",
    "12.8.3.1(b)",
    "n = (0.263 * (β_m + 1)^0.88 / 2.71828^(0.19 / (β_m + 1)))^sqrt(N_s * L^2 / (π^2 * 205000 * I_a))",
    RATIO,
)
def yielding_limit(N_s: float, I_a: float, L: float, beta_m: float) -> float:
    return plastic.end_yielding(N_s, I_a, L, beta_m).limit


@worked("Limit on Ng*/φNs, from the web's slenderness", "12.8.3.1(c)", "n", RATIO)
def gravity_limit(category: int, lambda_e: float) -> float:
    return gravity_share(category, lambda_e)


@clause
def ebf_column_limit(gravity: float) -> float:
    """12.11.7.5, for Ng*/φNs."""
    return 0.8 if gravity <= 0.3 else 0.7


@clause
def may_be_column(profile: Record) -> bool:
    return bool(profile.role == r.COLUMN or profile.role == r.ANY_ROLE)


@clause
def is_ductile_ebf_column(profile: Record) -> bool:
    return bool(may_be_column(profile) and in_ebf(profile) and profile.structure <= 2)


@clause
def check_general_limit(out: Records, section: Record, profile: Record, axial: float, at: Place) -> None:
    category = max(profile.category, 3) if profile.role == r.BRACE else profile.category
    compare(out, n.AXIAL_LIMIT, axial, axial_allowance(GENERAL_LIMIT[category - 1], section.Ns), at)


@routine
def check_end_yielding(
    out: Records, section: Record, profile: Record, member: Record, axis: int, compression: float, at: Place
) -> None:
    if profile.role == r.ANY_ROLE and compression <= SIGNIFICANT_AXIAL * PHI * section.Ns:
        return
    start, end = plastic.span_of(member, axis)
    beta_m = ASSOCIATED_BETA if profile.system == r.ASSOCIATED else 0.0
    limit = yielding_limit(section.Ns, section.Ix if axis == MAJOR else section.Iy, end - start, beta_m)
    compare(out, n.END_YIELDING_X + axis, compression, axial_allowance(limit, section.Ns), at)


@routine
def check_gravity(out: Records, section: Record, profile: Record) -> None:
    """12.8.3.1(c), which note 5 of Table 12.5 applies to beams too, and 12.8.3.3."""
    if profile.N_g > 0.0 and section.form != plates.CHS and not plates.is_solid(section):
        limit = gravity_limit(profile.category, web_slenderness(section))
        compare(out, n.GRAVITY_AXIAL, profile.N_g, axial_allowance(limit, section.Ns), ANYWHERE)
    if profile.role == r.COLUMN:
        share = TRANSVERSE_SHARE * PHI
        compare(out, n.TRANSVERSE_LOAD, profile.transverse[MAJOR], share * section.Msx, ANYWHERE)
        compare(out, n.TRANSVERSE_LOAD, profile.transverse[MINOR], share * section.Msy, ANYWHERE)


@worked("Doubler plate", "12.9.5.3.2", "t_p", LENGTH)
def doubler_chosen(t_p: float) -> float:
    return t_p


@routine
def least_doubler(section: Record, profile: Record) -> float:
    """The thinnest that lets the panel zone of an I-section pass, or infinity."""
    eta = joint.panel_axial_factor(profile.panel_axial / (PHI * section.Ns))
    for t_p in DOUBLERS:
        t = section.tw + t_p
        f_yp = joint.panel_yield(section.tw, section.fyw, t_p, DOUBLER_FY)
        capacity = joint.panel_shear(f_yp, section.d, t, eta, section.b, section.tf, profile.panel_depth)
        held = section.tw + joint.LOOSE_DOUBLER * t_p
        stocky = plates.plate_slenderness(plates.clear_web_depth(section), held, f_yp) <= joint.PLAIN_PANEL
        if stocky and profile.panel_shear <= capacity:
            return doubler_chosen(t_p)
    return math.inf
