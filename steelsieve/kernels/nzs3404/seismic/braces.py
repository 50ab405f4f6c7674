"""Braces of concentrically braced frames: 12.12."""

import math

from steelsieve.kernels.diagrams.adapting import SLACK_FACTOR
from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.nzs3404.compression import column_curve, modified_slenderness
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.seismic import numbers as n
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.nzs3404.seismic.sections import in_cbf
from steelsieve.kernels.nzs3404.seismic.tables import SLENDER, TENSION_FACTORS, band, strut_factor, tie_factor
from steelsieve.kernels.nzs3404.seismic.tally import ANYWHERE, Place, compare, require
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.working import RATIO, worked

# Tables 12.12.4, by category and band.
_X_STOREYS = ((8.0, 4.0, 2.0), (12.0, 8.0, 4.0), (24.0, 16.0, 8.0), (32.0, 24.0, 16.0))
_V_STOREYS = ((4.0, 2.0, 1.0), (8.0, 4.0, 2.0), (12.0, 8.0, 4.0), (16.0, 12.0, 8.0))


@worked("Brace slenderness", "12.12.2.1", "λ = L_e / r * sqrt(f_y / 250)", RATIO)
def slenderness(L_e: float, r: float, f_y: float) -> float:
    return modified_slenderness(L_e, r, 1.0, f_y)


@clause
def brace_slenderness(section: Record, member: Record) -> float:
    major = member.le[MAJOR] / section.rx > member.le[MINOR] / section.r_least
    L_e, radius = (member.le[MAJOR], section.rx) if major else (member.le[MINOR], section.r_least)
    return slenderness(L_e, radius, section.fy_axial)


@worked("Load factor", "12.12.3", "C_s", RATIO)
def load_factor(category: int, storeys: int, lambda_: float) -> float:
    return strut_factor(category, storeys, lambda_)


@worked("Load factor", "12.12.6.3", "C_s", RATIO)
def tension_load_factor(category: int, storeys: int) -> float:
    return tie_factor(category, storeys)


@clause
def system_factor(profile: Record, category: int, lambda_: float) -> float:
    if profile.system == r.CBF_TENSION:
        return tension_load_factor(category, profile.storeys)
    return load_factor(category, profile.storeys, lambda_)


@clause
def most_storeys(system: int, category: int, lambda_: float) -> float:
    if system == r.CBF_TENSION:
        return TENSION_FACTORS[category - 1][2][0]
    return (_X_STOREYS if system == r.CBF_X else _V_STOREYS)[category - 1][band(lambda_)]


@worked("Nominal member capacity in compression", "6.3.3", "N_c = α_c * N_s")
def strut_capacity(alpha_c: float, N_s: float) -> float:
    return alpha_c * N_s


@clause
def buckling_share(section: Record, Le_over_r: float) -> float:
    """αc, 6.3.3."""
    lambda_n = modified_slenderness(Le_over_r, 1.0, section.kf, section.fy_axial)
    return column_curve(lambda_n, section.alpha_b).alpha_c


@clause
def nominal_compression(section: Record, member: Record) -> float:
    ratio = max(member.le[MAJOR] / section.rx, member.le[MINOR] / section.r_least)
    return strut_capacity(buckling_share(section, ratio), section.Ns)


@worked("Brace force with Cs", "12.12.3.1", "N = N_a + (max(C_s / C_given, 1) - 1) * N_e")
def raised_force(N_a: float, C_s: float, C_given: float, N_e: float) -> float:
    """N_a is the force of the analysis, and N_e its earthquake part."""
    return N_a + (max(C_s / C_given, 1.0) - 1.0) * N_e


@routine
def check_brace(
    out: Records, section: Record, profile: Record, member: Record, axial: float, at: Place
) -> None:
    """`axial` is the greatest force of either sign, before Cs."""
    lambda_, C_s = brace_slenderness(section, member), profile.cs_given
    if not profile.tension_only:
        require(out, n.BRACE_TOO_SLENDER, lambda_, SLENDER, ANYWHERE)
    elif in_cbf(profile):
        require(out, n.TIE_TOO_STOCKY, SLENDER, lambda_, ANYWHERE)
    if in_cbf(profile):
        if profile.storeys > 0 and not profile.any_height:
            most = most_storeys(profile.system, profile.structure, lambda_)
            require(out, n.HEIGHT, float(profile.storeys), most, ANYWHERE)
        C_s = max(system_factor(profile, profile.structure, lambda_), profile.cs_least)
    shaken = (
        axial if math.isnan(profile.N_e) else profile.N_e * (SLACK_FACTOR if profile.tension_only else 1.0)
    )
    force = raised_force(axial, C_s, profile.cs_given, shaken)
    if profile.tension_only:
        compare(out, n.BRACE_TENSION, force, PHI * section.Nt, at)
    else:
        compare(out, n.BRACE_COMPRESSION, force, PHI * nominal_compression(section, member), at)
