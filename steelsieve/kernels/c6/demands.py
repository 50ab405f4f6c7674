"""A member's demand over its probable capacity. A case's actions rise together until a limit is met."""

import math

from steelsieve.kernels.c6 import combined
from steelsieve.kernels.c6.axial import elastic_buckling_load
from steelsieve.kernels.c6.records import BRACE, LINK
from steelsieve.kernels.jit import Record, Records, clause, kernel, routine
from steelsieve.kernels.nzs3404 import amplification
from steelsieve.kernels.nzs3404.combined import biaxial_section_general
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.kernels.working import RATIO, watched, worked

COMPRESSION, TENSION, MOMENT_X, MOMENT_Y, COMBINED, SHEAR, ROTATION, DEFORMATION = range(8)
CHECKS = {
    COMPRESSION: ("Compression", "C6.5.5.1"),
    TENSION: ("Tension", "C6.5.5.2"),
    MOMENT_X: ("Bending about x", "C6.5.2.3"),
    MOMENT_Y: ("Bending about y", "C6.5.3"),
    COMBINED: ("Combined actions", "C6.5.3"),
    SHEAR: ("Shear", "C6.5.2.2"),
    ROTATION: ("Rotation", "C6.5"),
    DEFORMATION: ("Axial deformation", "C6.5.5"),
}
_HALVINGS, _MOST_DOUBLINGS = 40, 60


@watched
def conclude(d: Record, check: int, ratio: float) -> None:
    """Keep the worst ratio. One that is not a number fails."""
    ratio = ratio if ratio >= 0.0 else math.inf
    if ratio > d.utilisation:
        d.utilisation, d.check = ratio, check


@watched
def compare(check: int, demand: float, capacity: float) -> float:
    return demand / capacity if demand != 0.0 else 0.0


@watched
def trial(factor: float) -> float:
    """Tells a calculation sheet that the search has tried another factor on the demand."""
    return factor


@worked("Moment amplification", "4.4.3.2", "δ_b = max(c_m / (1 - N / N_om), 1)", RATIO)
def amplification_factor(c_m: float, N: float, N_om: float) -> float:
    return amplification.braced_amplification(c_m, N / N_om)


@worked("Moment over capacity, about x", "8.4", "m_x = δ_b * M_x / M_cx", RATIO)
def major_ratio(delta_b: float, M_x: float, M_cx: float) -> float:
    return delta_b * M_x / M_cx


@worked("Moment over capacity, about y", "8.4", "m_y = δ_b * M_y / M_cy", RATIO)
def minor_ratio(delta_b: float, M_y: float, M_cy: float) -> float:
    return delta_b * M_y / M_cy


@worked("Biaxial bending of the member", "8.4.5", "u = m_x^1.4 + m_y^1.4", RATIO)
def biaxial_member(m_x: float, m_y: float) -> float:
    return float(m_x**1.4 + m_y**1.4)


@worked("Biaxial bending of the section", "8.3.4.1", "u = n + M_x / M_sx + M_y / M_sy", RATIO)
def biaxial_section(n: float, M_x: float, M_sx: float, M_y: float, M_sy: float) -> float:
    return biaxial_section_general(n, M_x / M_sx, M_y / M_sy)


@worked("Shear with moment", "5.12.2", "u = (V / V_v + 1.6 * M / M_s) / 2.2", RATIO)
def shear_with_moment(V: float, V_v: float, M: float, M_s: float) -> float:
    """The clause's sloping line, as a ratio in proportion to the demand."""
    return (V / V_v + 1.6 * M / M_s) / 2.2


@clause
def _amplified(m: Record, axis: int, beta_m: float, compression: float) -> float:
    if not compression > 0.0:
        return 1.0
    cm = amplification.moment_gradient_factor(beta_m, True)
    return amplification_factor(cm, compression, elastic_buckling_load(m, axis))


@routine
def _interaction(m: Record, d: Record, factor: float) -> float:
    """The worst of section 8's ratios under `factor` times the demand."""
    trial(factor)
    N, pull, Mx, My = factor * d.compression, factor * d.tension, factor * d.Mx, factor * d.My
    alternative = combined.has_alternative(m, Mx > 0.0, My > 0.0, N)
    about_x = about_y = 0.0
    if Mx > 0.0:
        capacity = combined.major_capacity(m, N, pull, alternative)
        about_x = major_ratio(_amplified(m, MAJOR, m.beta_mx, N), Mx, capacity)
    if My > 0.0:
        capacity = combined.minor_capacity(m, N, pull, alternative)
        about_y = minor_ratio(_amplified(m, MINOR, m.beta_my, N), My, capacity)
    if not (Mx > 0.0 and My > 0.0):
        return about_x + about_y
    worst = biaxial_member(about_x, about_y)
    if not alternative:  # else 8.3.4.2 applies, which cannot exceed 8.4.5
        worst = max(worst, biaxial_section(max(N / m.Ns, pull / m.Nt), Mx, m.Msx[0], My, m.Mby))
    return worst


@routine
def _combined_ratio(m: Record, d: Record, least: float) -> float:
    """What the demand must be divided by for section 8 to be just met. `least` is the worst single ratio."""
    low = high = least
    for _ in range(_MOST_DOUBLINGS):
        if _interaction(m, d, 1.0 / high) <= 1.0:
            break
        low, high = high, 2.0 * high
    else:
        return math.inf
    for _ in range(_HALVINGS if high > low else 0):
        middle = 0.5 * (low + high)
        low, high = (low, middle) if _interaction(m, d, 1.0 / middle) <= 1.0 else (middle, high)
    return high


@clause
def _check_shear(d: Record, V: float, Vv: float, M: float, Ms: float) -> None:
    if V != 0.0:
        conclude(d, SHEAR, compare(SHEAR, V, Vv))
        if M > 0.0:
            conclude(d, SHEAR, shear_with_moment(V, Vv, M, Ms))


@routine
def check_demand(m: Record, d: Record) -> None:
    d.utilisation, d.check = 0.0, -1
    conclude(d, COMPRESSION, compare(COMPRESSION, d.compression, m.peak if m.role == BRACE else m.Nc))
    conclude(d, TENSION, compare(TENSION, d.tension, m.Nt))
    conclude(d, MOMENT_X, compare(MOMENT_X, d.Mx, m.Mb))
    conclude(d, MOMENT_Y, compare(MOMENT_Y, d.My, m.Mby))
    actions = int(d.compression + d.tension > 0.0) + int(d.Mx > 0.0) + int(d.My > 0.0)
    if actions > 1 and 0.0 < d.utilisation < math.inf:
        conclude(d, COMBINED, _combined_ratio(m, d, d.utilisation))
    if m.form == r.CHS:
        _check_shear(d, math.hypot(d.Vy, d.Vx), m.Vvy, math.hypot(d.Mx, d.My), m.Msx[0])
    else:
        _check_shear(d, d.Vy, m.Vvy, d.Mx, m.Msx[0])
        _check_shear(d, d.Vx, m.Vvx, d.My, m.Mby)
    if m.role == LINK:  # its shear brings end moments, whether or not they are given
        conclude(d, SHEAR, compare(SHEAR, d.Vx if m.minor else d.Vy, m.peak))
    if m.role == BRACE:
        either_way = m.pull_end if m.tension_only else min(m.pull_end, m.at_end)
        conclude(d, DEFORMATION, compare(DEFORMATION, d.deformation, either_way))
    else:
        conclude(d, ROTATION, compare(ROTATION, d.rotation, m.at_drop))


@kernel
def check_demands(members: Records, demands: Records) -> None:
    for index in range(len(demands)):
        check_demand(members[demands[index].member], demands[index])
