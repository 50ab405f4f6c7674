"""The column's web and stiffeners behind a moment joint: C6.6.1 and Table C6.12."""

import math

from steelsieve.kernels.c6 import components as part
from steelsieve.kernels.c6.axial import reduction, slenderness
from steelsieve.kernels.c6.components import offer
from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.working import MOMENT, RATIO, worked

_WEB_SLENDERNESS, _WEB_ALPHA_B = 2.5, 0.5  # 5.13.4


@worked("Moment, less that of the beam's axial force", "Eq. C6.28, C6.29", "M = (N - N_b / 2) * z", MOMENT)
def flange_couple(N: float, N_b: float, z: float) -> float:
    return (N - 0.5 * N_b) * z


@worked("Stiffeners", "C6.6.1, 5.14.3", "N_st = min(b - t_wc, 30 * t_s / sqrt(f_y / 250)) * t_s * f_y")
def stiffeners(b: float, t_wc: float, t_s: float, f_y: float) -> float:
    """A pair, each counted only as far as its outstand may reach."""
    return min(b - t_wc, 30.0 * t_s / math.sqrt(f_y / 250.0)) * t_s * f_y


@worked(
    "Column web, yielding", "Eq. C6.23, C6.24", "N_wc = (b_1 + h * 5 * (t_fc + r_c)) * t_wc * f_yc + N_st"
)
def web_yield(b_1: float, h: float, t_fc: float, r_c: float, t_wc: float, f_yc: float, N_st: float) -> float:
    """h is 0.5 at the top of a column, where the force spreads one way only."""
    return (b_1 + h * 5.0 * (t_fc + r_c)) * t_wc * f_yc + N_st


@worked("Column web, buckling", "Eq. C6.25", "N_wcc = (b_1 + h * d_c) * t_wc * f_yc + N_st")
def web_buckling(b_1: float, h: float, d_c: float, t_wc: float, f_yc: float, N_st: float) -> float:
    return (b_1 + h * d_c) * t_wc * f_yc + N_st


@worked("Column web, as a strut", "5.13.4", "R_bb = α_c * (b_1 + h * (5 * t_fc + d_1)) * t_wc * f_yc + N_st")
def web_strut(
    alpha_c: float, b_1: float, h: float, t_fc: float, d_1: float, t_wc: float, f_yc: float, N_st: float
) -> float:
    return alpha_c * (b_1 + h * (5.0 * t_fc + d_1)) * t_wc * f_yc + N_st


@worked(
    "Allowance for the column's axial force",
    "Eq. C6.26",
    "η = min(sqrt(max(1.15 - (N / N_s)^2, 0)), 1)",
    RATIO,
)
def panel_factor(N: float, N_s: float) -> float:
    return min(math.sqrt(max(1.15 - (N / N_s) ** 2, 0.0)), 1.0)


@worked(
    "Panel zone", "Eq. C6.26", "V_c = 0.6 * d_c * t * f_yc * η * (1 + 3 * b_fc * t_fc^2 / (d_b * d_c * t))"
)
def panel_shear(d_c: float, t: float, f_yc: float, eta: float, b_fc: float, t_fc: float, d_b: float) -> float:
    return 0.6 * d_c * t * f_yc * eta * (1.0 + 3.0 * b_fc * t_fc * t_fc / (d_b * d_c * t))


@worked("Moment of one beam on the panel", "C6.6.4", "M = V_c * z / n", MOMENT)
def panel_moment(V_c: float, z: float, n: float) -> float:
    """The column's own shear, which relieves the panel, is left out."""
    return V_c * z / n


@clause
def stiffener_force(j: Record, width: float, column: Record) -> float:
    return stiffeners(min(width, column.b), column.tw, j.stiffener, j.plate_fy) if j.stiffener > 0.0 else 0.0


@routine
def check_column_web(j: Record, beam: Record, column: Record, z: float, b1: float, Nst: float) -> None:
    """Each flange's force bears on a length b1 of the column, and the two are z apart."""
    tf, tw, fy, d1 = column.tf, column.tw, column.fyw, column.d - 2.0 * column.tf
    spread = 1.0 if j.column_continues else 0.5
    yielding = web_yield(b1, spread, tf, column.r, tw, fy, Nst)
    offer(j, part.WEB_TENSION, flange_couple(yielding, j.tension, z))
    offer(j, part.WEB_CRUSHING, flange_couple(yielding, j.compression, z))
    offer(
        j, part.WEB_BUCKLING, flange_couple(web_buckling(b1, spread, column.d, tw, fy, Nst), j.compression, z)
    )
    alpha_c = reduction(slenderness(_WEB_SLENDERNESS * d1, tw, 1.0, fy), _WEB_ALPHA_B)
    strut = web_strut(alpha_c, b1, spread, tf, d1, tw, fy, Nst)
    offer(j, part.WEB_STRUT, flange_couple(strut, j.compression, z))
    eta = panel_factor(column.most_axial, column.Ns)
    panel = panel_shear(column.d, tw + j.doubler, fy, eta, column.b, tf, beam.d)
    offer(j, part.PANEL, panel_moment(panel, z, j.sides))
