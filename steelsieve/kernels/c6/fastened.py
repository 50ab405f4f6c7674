"""Riveted and bolted joints, and clip angles: C6.6.3, with the coefficients of Table C6.9."""

import math

from steelsieve.kernels.c6 import components as part
from steelsieve.kernels.c6.column_web import check_column_web, stiffener_force
from steelsieve.kernels.c6.components import offer
from steelsieve.kernels.c6.constants import MRAD
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.connections.bolts import edge_distance, long_joint_factor
from steelsieve.kernels.nzs3404.detailed.holes import fracture_capacity
from steelsieve.kernels.working import AREA, LENGTH, MOMENT, worked

FASTENER_COEFFICIENT = 0.9  # Table C6.9, taken for rivets too
CLIP_YIELD, SHEAR_RATE, BENDING_RATE = 5.0 * MRAD, 7.5, 12.5  # Table C6.10


@worked("One rivet in shear", "Eq. C6.9, Table C6.9", "V_f = 0.9 * 0.75 * f_uf * k_r * n_x * A_o")
def rivet_shear(f_uf: float, k_r: float, n_x: float, A_o: float) -> float:
    return FASTENER_COEFFICIENT * 0.75 * f_uf * k_r * n_x * A_o


@worked("One bolt in shear", "9.3.2.1, Table C6.9", "V_f = 0.9 * 0.62 * f_uf * k_r * n_n * A_c")
def bolt_shear(f_uf: float, k_r: float, n_n: float, A_c: float) -> float:
    """Threads are taken to cross every shear plane."""
    return FASTENER_COEFFICIENT * 0.62 * f_uf * k_r * n_n * A_c


@worked("One fastener in tension", "Eq. C6.10, Table C6.9", "N_tf = 0.9 * A_s * f_uf")
def fastener_tension(A_s: float, f_uf: float) -> float:
    return FASTENER_COEFFICIENT * A_s * f_uf


@worked("Ply at one fastener", "9.3.2.4", "V_b = min(3.2 * d_f, a_e) * t_p * f_up")
def ply_bearing(d_f: float, a_e: float, t_p: float, f_up: float) -> float:
    return min(3.2 * d_f, a_e) * t_p * f_up


@worked("Net area", "9.1.10", "A_n = (b - n_h * d_h) * t", AREA)
def net_area(b: float, n_h: float, d_h: float, t: float) -> float:
    return (b - n_h * d_h) * t


@worked("Plate in tension", "Eq. C6.12", "N_t = min(A_g * f_y, 0.85 * A_n * f_u)")
def plate_tension(A_g: float, f_y: float, A_n: float, f_u: float) -> float:
    return min(A_g * f_y, fracture_capacity(1.0, A_n, f_u))


@worked("Force on the group", "C6.6.3.1", "N = n * V")
def group_force(n: float, V: float) -> float:
    return n * V


@worked("Moment, less that of the beam's axial force", "C6.6.3.3", "M = (N - N_b / 2) * z", MOMENT)
def couple(N: float, N_b: float, z: float) -> float:
    """Eq. C6.11 and C6.13 to C6.16, each with its own lever arm."""
    return (N - 0.5 * N_b) * z


@worked(
    "Cleat with prying", "Eq. C6.15", "N = (B_f * t_1^2 / (4 * a) * f_y + a_1 / a * n * N_tf) / (1 + a_1 / a)"
)
def prying_force(B_f: float, t_1: float, a: float, f_y: float, a_1: float, n: float, N_tf: float) -> float:
    return (B_f * t_1 * t_1 / (4.0 * a) * f_y + a_1 / a * n * N_tf) / (1.0 + a_1 / a)


@worked("Cleat with two hinges", "Eq. C6.16", "N = B_f * t_1^2 / (2 * a) * f_y")
def cleat_bending(B_f: float, t_1: float, a: float, f_y: float) -> float:
    return B_f * t_1 * t_1 / (2.0 * a) * f_y


@worked("Web cleats in bending", "Eq. C6.17", "M_a = n_a / 2 * l_a * t_2^2 / 2 * f_y", MOMENT)
def web_cleat_moment(n_a: float, l_a: float, t_2: float, f_y: float) -> float:
    """The equation is for a pair."""
    return n_a / 2.0 * l_a * t_2 * t_2 / 2.0 * f_y


@worked("Tension that the web cleats take", "Eq. C6.18", "T = 2 * M_a / k")
def web_cleat_tension(M_a: float, k: float) -> float:
    return 2.0 * M_a / k


@worked("From the fasteners to the column's root", "Eq. C6.19", "m = (g - t_wc) / 2 - r_c", LENGTH)
def to_the_root(g: float, t_wc: float, r_c: float) -> float:
    return (g - t_wc) / 2.0 - r_c


@worked("Column flange, as printed", "Eq. C6.19", "T_c = (4 * m + 1.25 * e) * t_c * f_yc")
def printed_flange_tension(m: float, e: float, t_c: float, f_yc: float) -> float:
    return (4.0 * m + 1.25 * e) * t_c * f_yc


@worked(
    "Column flange, by yield lines", "C6.6.1", "T_c = min(4 * m + 1.25 * e, 2 * π * m) * t_c^2 * f_yc / m"
)
def yield_line_tension(m: float, e: float, t_c: float, f_yc: float) -> float:
    """For one row of two fasteners."""
    return min(4.0 * m + 1.25 * e, 2.0 * math.pi * m) * t_c * t_c * f_yc / m


@worked("Moment of the web cleats", "Eq. C6.20", "M_w = min(T, n_a / 2 * T_c) * b", MOMENT)
def web_contribution(T: float, n_a: float, T_c: float, b: float) -> float:
    return min(T, n_a / 2.0 * T_c) * b


@worked("With the encasement", "Tables C6.10 and C6.13", "M = k * M_bare", MOMENT)
def encased_moment(k: float, M_bare: float) -> float:
    return k * M_bare


@clause
def _one_in_shear(j: Record, planes: float) -> float:
    kr = long_joint_factor(j.joint_length)
    if j.rivets:
        return rivet_shear(j.f_uf, kr, planes, j.shear_area)
    return bolt_shear(j.f_uf, kr, planes, j.shear_area)


@clause
def _one_in_bearing(j: Record, ply: float, fu: float) -> float:
    """Of the plate and of the member's ply. Each fastener tears out to the end or the next hole."""
    to_edge = min(j.edge, j.pitch - 0.5 * j.hole) if j.pitch > 0.0 else j.edge
    ae = edge_distance(to_edge, j.diameter, j.hole)
    return min(ply_bearing(j.diameter, ae, j.plate, j.plate_fu), ply_bearing(j.diameter, ae, ply, fu))


@clause
def _plate_in_tension(j: Record) -> float:
    An = net_area(j.plate_width, j.across, j.hole, j.plate)
    return plate_tension(j.plate_width * j.plate, j.plate_fy, An, j.plate_fu)


@routine
def lap_joint(j: Record, member: Record) -> None:
    """A group of fasteners loaded through its centre. `peak` is a force."""
    offer(j, part.FASTENER_SHEAR, group_force(j.fasteners, _one_in_shear(j, j.planes)))
    ply = min(member.tf, member.tw) * member.components
    offer(j, part.BEARING, group_force(j.fasteners, _one_in_bearing(j, ply, member.fu_least)))
    if j.plate_width > 0.0:
        offer(j, part.PLATE_TENSION, _plate_in_tension(j))


@routine
def _column_flange(j: Record, column: Record) -> float:
    m, e = to_the_root(j.gauge, column.tw, column.r), (column.b - j.gauge) / 2.0
    return min(
        printed_flange_tension(m, e, column.tf, column.fy), yield_line_tension(m, e, column.tf, column.fy)
    )


@routine
def clip_angle_joint(j: Record, beam: Record, column: Record) -> None:
    """C6.6.3.3 and C6.6.3.4."""
    either, to_cleat = max(j.compression, j.tension), beam.d + 0.5 * j.plate
    offer(j, part.FASTENER_SHEAR, couple(group_force(j.fasteners, _one_in_shear(j, 1.0)), either, beam.d))
    bearing = group_force(j.fasteners, _one_in_bearing(j, min(beam.tf, beam.tf2), beam.fu_least))
    offer(j, part.BEARING, couple(bearing, either, beam.d))
    offer(j, part.PLATE_TENSION, couple(_plate_in_tension(j), j.tension, to_cleat))
    Ntf, n, a = fastener_tension(j.stress_area, j.f_uf), j.tension_fasteners, j.cleat_gauge
    offer(j, part.FASTENER_TENSION, couple(group_force(n, Ntf), j.tension, beam.d + a))
    prying = prying_force(j.plate_width, j.plate, a, j.plate_fy, j.cleat_edge, n, Ntf)
    offer(j, part.PRYING, couple(prying, j.tension, to_cleat))
    offer(
        j,
        part.CLEAT_BENDING,
        couple(cleat_bending(j.plate_width, j.plate, a, j.plate_fy), j.tension, to_cleat),
    )
    if j.gauge > 0.0:
        Tc, Nst = _column_flange(j, column), stiffener_force(j, j.plate_width, column)
        offer(j, part.FLANGE_YIELD_LINES, couple(Tc + Nst, j.tension, to_cleat))
        if j.weakest == part.CLEAT_BENDING and j.web_cleats > 0.0 and j.peak > 0.0:
            Ma = web_cleat_moment(j.web_cleats, j.web_cleat_length, j.web_cleat, j.plate_fy)
            j.peak += web_contribution(
                web_cleat_tension(Ma, j.web_cleat_gauge), j.web_cleats, Tc, j.web_lever
            )
        check_column_web(j, beam, column, to_cleat, j.plate, Nst)
    if j.encased:
        j.peak = encased_moment(2.0, j.peak)
    rate = part.LEAST_PLASTIC_RATE
    if j.weakest in (part.CLEAT_BENDING, part.FLANGE_YIELD_LINES):
        rate = BENDING_RATE
    elif j.weakest in (part.FASTENER_SHEAR, part.BEARING):
        rate = SHEAR_RATE
    part.joint_backbone(j, beam, CLIP_YIELD, rate)
    j.residual = 0.5 * j.peak
