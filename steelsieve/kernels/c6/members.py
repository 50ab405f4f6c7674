"""Assesses members: C6.5, and the factors of C6.8.2 and C6.8.3."""

from steelsieve.kernels.c6 import axial, combined, hinges
from steelsieve.kernels.c6 import records as k
from steelsieve.kernels.c6.bending import moment_capacities
from steelsieve.kernels.c6.braces import brace_backbones
from steelsieve.kernels.c6.constants import STIFFNESS
from steelsieve.kernels.c6.section12 import overstrength_factor
from steelsieve.kernels.jit import Record, Records, kernel, routine
from steelsieve.kernels.working import MOMENT, watched, worked

STRENGTH, CATEGORY, DEFORMATION, FACTORS = range(4)  # the stages of a member's working


@watched
def stage(number: int) -> int:
    """Tells a calculation sheet that a new part begins."""
    return number


@worked("Moment at overstrength", "C6.8.3", "M_o = φ_oms * M_s * f_yn / f_y", MOMENT)
def overstrength_moment(phi_oms: float, M_s: float, f_yn: float, f_y: float) -> float:
    """The factor allows for the steel's variation, so it goes on the nominal yield stress."""
    return phi_oms * M_s * f_yn / f_y


@worked("Tension at overstrength", "C6.8.3", "N_o = φ_oms * A_g * f_yn")
def overstrength_tension(phi_oms: float, A_g: float, f_yn: float) -> float:
    return phi_oms * A_g * f_yn


@worked("Rotational stiffness of the base", "Eq. C6.38", "k_θ = k * E * I_c / L", STIFFNESS)
def base_stiffness(k: float, E: float, I_c: float, L: float) -> float:
    return k * E * I_c / L


@routine
def assess_member(m: Record) -> None:
    stage(STRENGTH)
    axial.compression_capacities(m)
    moment_capacities(m)
    axial.allow_for_eccentric_ends(m)
    axial.tension_capacity(m)
    N = m.gravity if m.gravity > 0.0 and m.role != k.BRACE else 0.0
    alternative = combined.has_alternative(m, not m.minor, m.minor, N)
    if m.minor:
        m.M, m.V = combined.minor_capacity(m, N, 0.0, alternative), m.Vvx
    else:
        m.M, m.V = combined.major_capacity(m, N, 0.0, alternative), m.Vvy
    if m.Nc <= N:
        m.M = 0.0
    if m.role != k.BRACE:
        gravity_shear = 4.0 * m.gravity_moment / m.length if m.gravity_moment > 0.0 else 0.0  # as if uniform
        m.M_hinged = hinges.hinged_shear(m.V, gravity_shear, m.M, m.Ms, m.length) * m.length / 2.0
    stage(CATEGORY)
    hinges.classify(m)
    if m.role == k.BRACE:
        stage(DEFORMATION)
        brace_backbones(m)
        stage(FACTORS)
        m.N_overstrength = overstrength_tension(overstrength_factor(m.fy_grade, False), m.Ag, m.fy_nominal)
        return
    hinges.limit_axial_force(m)
    stage(DEFORMATION)
    m.halved = m.gravity_moment > m.M or (m.role == k.BEAM and not m.gravity_moment <= m.M)
    hinges.hinge_backbone(m)
    stage(FACTORS)
    m.M_overstrength = overstrength_moment(
        overstrength_factor(m.fy_grade, m.role == k.LINK), m.Ms, m.fy_nominal, m.fy
    )
    if m.role == k.COLUMN:
        m.base_stiffness = base_stiffness(
            1.67 if m.fixed_base else 0.1, m.E, m.Iy if m.minor else m.Ix, m.length
        )


@kernel
def assess_members(members: Records) -> None:
    for index in range(len(members)):
        assess_member(members[index])
