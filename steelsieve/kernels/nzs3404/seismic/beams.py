"""Yielding beams (12.10.2, 12.10.3, 4.7) and active links (12.11)."""

import math

from steelsieve.kernels.jit import Record, Records, clause, routine
from steelsieve.kernels.nzs3404 import section_plates as plates
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.seismic import numbers as n
from steelsieve.kernels.nzs3404.seismic import records as r
from steelsieve.kernels.nzs3404.seismic.sections import member_overstrength
from steelsieve.kernels.nzs3404.seismic.tally import ANYWHERE, Place, breach, compare, require
from steelsieve.kernels.working import LENGTH, MOMENT, RATIO, worked

FULL_MOMENT_SHEAR = 0.6  # of φVw, 12.10.3.1
# Tables 4.7(1) to (4) with earthquake: the greatest N*/φNs, then categories 1 and 2, then category 3.
_ROTATIONS = ((0.15, 0.040, 0.030), (0.3, 0.030, 0.020), (0.5, 0.013, 0.010), (0.8, 0.008, 0.005))
SHORT_LINK, LONG_LINK = 1.6, 3.0  # e Vw / Ms
SHORT_ROTATION, LONG_ROTATION = 0.08, 0.03
BOTH_SIDES_DEPTH = 610.0  # 12.11.4.4
STIFFENER_THICKNESS = 0.75  # of the web's, on both sides


@worked("Shear capacity in a yielding region", "12.10.3", "φV = 0.8 * 0.9 * V_w")
def hinge_shear(V_w: float) -> float:
    return 0.8 * PHI * V_w


@worked(
    "Moment capacity with shear",
    "12.10.3.1",
    "φM_sv = 0.9 * M_s * min(1, 1.38 - V / (1.6 * 0.9 * V_w))",
    MOMENT,
)
def moment_with_shear(M_s: float, V: float, V_w: float) -> float:
    """The clause omits φ from its divisor."""
    return PHI * M_s * min(1.0, 1.38 - V / (1.6 * PHI * V_w))


@worked("Shear from the hinges at overstrength", "12.10.2.5", "V_o = g * φ_oms * M_s / L")
def mechanism_shear(g: float, phi_oms: float, M_s: float, L: float) -> float:
    """g counts the hinges, each with its slab factor."""
    return g * phi_oms * M_s / L


@worked("Shear with gravity", "12.10.2.5", "V = V_g + V_o")
def with_gravity(V_g: float, V_o: float) -> float:
    return V_g + V_o


@worked("Greatest shear needed", "12.3.3.4", "V_o = k * V_e")
def capped_shear(k: float, V_e: float) -> float:
    return k * V_e


@routine
def check_mechanism(out: Records, section: Record, profile: Record) -> None:
    """A beam of a moment frame, with a hinge at each fixed end."""
    L = profile.clear_length
    V_o = mechanism_shear(profile.gain, member_overstrength(section, profile), section.Msx, L)
    if profile.cap * profile.V_e < V_o:
        V_o = capped_shear(profile.cap, profile.V_e)
    compare(out, n.OVERSTRENGTH_SHEAR, with_gravity(profile.V_g, V_o), hinge_shear(section.Vvy), ANYWHERE)
    if profile.structure <= 2:
        # While the shear keeps one sign, the moment peaks at the ends, and each hinge reverses.
        require(out, n.ONE_WAY_HINGE, profile.V_g, profile.hinges * section.Msx / L, ANYWHERE)


@routine
def check_hinge_shear(out: Records, section: Record, stations: Records, combination: int) -> None:
    """12.10.3.1, at every station."""
    for index in range(len(stations)):
        station = stations[index]
        if station.Vy > FULL_MOMENT_SHEAR * PHI * section.Vvy:
            capacity = moment_with_shear(section.Msx, station.Vy, section.Vvy)
            compare(out, n.HINGE_MOMENT, station.Mx, capacity, Place(combination, station.x))


@worked("Greatest plastic rotation", "4.7.2", "θ_p", RATIO)
def rotation_limit(category: int, axial: float) -> float:
    """0 where no hinge may form."""
    for most, ductile, nominal in _ROTATIONS:
        if axial <= most and category < r.ELASTIC:
            return ductile if category <= 2 else nominal
    return 0.0


@routine
def check_rotation(out: Records, section: Record, profile: Record) -> None:
    """The mean axial force over a cycle (note 4) is that of gravity."""
    limit = rotation_limit(profile.category, profile.N_g / (PHI * section.Ns))
    require(out, n.HINGE_ALLOWED, breach(limit == 0.0), 0.0, ANYWHERE)
    if limit > 0.0:
        compare(out, n.HINGE_ROTATION, profile.rotation, limit, ANYWHERE)


@worked("Link length ratio", "12.11.1.2", "ρ = e * V_w / M_s", RATIO)
def link_ratio(e: float, V_w: float, M_s: float) -> float:
    return e * V_w / M_s


@clause
def _fraction(value: float, low: float, high: float) -> float:
    return min(max((value - low) / (high - low), 0.0), 1.0)


@worked("Greatest link rotation", "12.11.3.3", "γ_p", RATIO)
def link_rotation_limit(rho: float, support: int) -> float:
    if support == r.AT_WEB:
        return LONG_ROTATION
    return SHORT_ROTATION - (SHORT_ROTATION - LONG_ROTATION) * _fraction(rho, SHORT_LINK, LONG_LINK)


@worked("Shear at which the link yields", "12.11.3.5", "V_al = min(V_w, 2 * M_s / e)")
def link_yield_shear(V_w: float, M_s: float, e: float) -> float:
    return min(V_w, 2.0 * M_s / e)


@worked("Axial capacity of the flanges", "12.11.3.5(c)", "φN_sal = 0.9 * 2 * b * t_f * f_y")
def link_axial(b: float, t_f: float, f_y: float) -> float:
    return PHI * 2.0 * b * t_f * f_y


@worked(
    "Link moment capacity",
    "12.11.3.5(b)",
    "φM_sal = 0.9 * max(0.75 * M_s, b * t_f * f_y * (d - t_f))",
    MOMENT,
)
def link_moment(M_s: float, b: float, t_f: float, f_y: float, d: float) -> float:
    return PHI * max(0.75 * M_s, b * t_f * f_y * (d - t_f))


@worked("Greatest stiffener spacing", "12.11.4.2", "s", LENGTH)
def stiffener_spacing(t_w: float, d: float, gamma_p: float) -> float:
    return (56.0 - 18.0 * _fraction(gamma_p, LONG_ROTATION, SHORT_ROTATION)) * t_w - d / 5.0


@routine
def check_link(out: Records, section: Record, profile: Record) -> None:
    single_web = plates.is_i_section(section) and section.webs == 1.0
    require(out, n.LINK_SHAPE, breach(not single_web), 0.0, ANYWHERE)
    require(out, n.LINK_TOO_SHORT, section.d, profile.clear_length, ANYWHERE)
    rho = link_ratio(profile.length, section.Vvy, section.Msx)
    if profile.link_support != r.IN_BEAM:
        require(out, n.LINK_TOO_LONG, rho, SHORT_LINK, ANYWHERE)
    if not math.isnan(profile.rotation):
        compare(
            out, n.LINK_ROTATION, profile.rotation, link_rotation_limit(rho, profile.link_support), ANYWHERE
        )
