"""A beam welded to a column's flange: C6.6.4, with the coefficients of Table C6.9."""

import math

from steelsieve.kernels.c6 import components as part
from steelsieve.kernels.c6.axial import reduction, slenderness
from steelsieve.kernels.c6.components import offer
from steelsieve.kernels.c6.constants import MRAD
from steelsieve.kernels.c6.fastened import encased_moment
from steelsieve.kernels.jit import Record, routine
from steelsieve.kernels.nzs3404.connections.welds import fillet_throat
from steelsieve.kernels.working import LENGTH, MOMENT, RATIO, worked

WELDED_YIELD = 3.0 * MRAD  # Table C6.13
TEARING_WIDTH = 0.7  # of the beam's flange, Table C6.12
_WEB_SLENDERNESS, _WEB_ALPHA_B = 2.5, 0.5  # 5.13.4


@worked("Moment, less that of the beam's axial force", "Eq. C6.28, C6.29", "M = (N - N_b / 2) * z", MOMENT)
def flange_couple(N: float, N_b: float, z: float) -> float:
    return (N - 0.5 * N_b) * z


@worked("Beam flange", "Eq. C6.21", "N_fb = 1.2 * min(b_fb, b_fc) * t_fb * f_yb")
def beam_flange(b_fb: float, b_fc: float, t_fb: float, f_yb: float) -> float:
    return 1.2 * min(b_fb, b_fc) * t_fb * f_yb


@worked(
    "Spread into the column's flange",
    "Eq. C6.22",
    "s = 7 * t_fc * min(1, t_fc * f_yc / (t_fb * f_yb))",
    LENGTH,
)
def flange_spread(t_fc: float, f_yc: float, t_fb: float, f_yb: float) -> float:
    return 7.0 * t_fc * min(1.0, t_fc * f_yc / (t_fb * f_yb))


@worked("Effective width", "Eq. C6.22", "b_eff = min(t_wc + 2 * r_c + s, b_fb, b_fc)", LENGTH)
def effective_width(t_wc: float, r_c: float, s: float, b_fb: float, b_fc: float) -> float:
    return min(t_wc + 2.0 * r_c + s, b_fb, b_fc)


@worked("Column flange", "Eq. C6.22", "N_fct = b_eff * t_fb * f_yb")
def column_flange(b_eff: float, t_fb: float, f_yb: float) -> float:
    return b_eff * t_fb * f_yb


@worked("Fillet welds", "Eq. C6.27, Table C6.9", "N_tfw = c * b_eff * n * 0.6 * f_uw * t_t")
def fillet_welds(c: float, b_eff: float, n: float, f_uw: float, t_t: float) -> float:
    return c * b_eff * n * 0.6 * f_uw * t_t


@worked("Butt weld", "Eq. C6.27, Table C6.9", "N_tfw = c * b_eff * t_fb * f_yb")
def butt_weld(c: float, b_eff: float, t_fb: float, f_yb: float) -> float:
    return c * b_eff * t_fb * f_yb


@worked("Stiffeners", "C6.6.1", "N_st = (b - t_wc) * t_s * f_y")
def stiffeners(b: float, t_wc: float, t_s: float, f_y: float) -> float:
    return (b - t_wc) * t_s * f_y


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


@worked("Plastic moment of the beam's web", "Table C6.13", "M_w = d_1^2 * t_w / 4 * f_y", MOMENT)
def web_moment(d_1: float, t_w: float, f_y: float) -> float:
    return d_1 * d_1 * t_w / 4.0 * f_y


@routine
def _check_flanges(j: Record, beam: Record, column: Record, z: float) -> None:
    either = max(j.compression, j.tension)
    offer(j, part.BEAM_FLANGE, flange_couple(beam_flange(beam.b, column.b, beam.tf, beam.fy), either, z))
    width = min(beam.b, column.b)
    if not j.stiffener > 0.0:
        spread = flange_spread(column.tf, column.fy, beam.tf, beam.fy)
        width = effective_width(column.tw, column.r, spread, beam.b, column.b)
        j.tears = width < TEARING_WIDTH * beam.b
        offer(j, part.COLUMN_FLANGE, flange_couple(column_flange(width, beam.tf, beam.fy), j.tension, z))
    if j.butt:
        weld = butt_weld(1.0 if j.structural else 0.7, width, beam.tf, beam.fy)
    else:
        weld = fillet_welds(0.9 if j.structural else 0.7, width, j.weld_faces, j.f_uw, fillet_throat(j.weld))
    offer(j, part.WELD, flange_couple(weld, either, z))


@routine
def _check_column_web(j: Record, beam: Record, column: Record, z: float) -> None:
    tf, tw, fy, d1 = column.tf, column.tw, column.fyw, column.d - 2.0 * column.tf
    b1, spread = beam.tf + (0.0 if j.butt else j.weld_faces * j.weld), 1.0 if j.column_continues else 0.5
    Nst = stiffeners(min(beam.b, column.b), tw, j.stiffener, j.plate_fy) if j.stiffener > 0.0 else 0.0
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


@routine
def welded_joint(j: Record, beam: Record, column: Record) -> None:
    _check_flanges(j, beam, column, beam.d - beam.tf)
    _check_column_web(j, beam, column, beam.d - beam.tf)
    if j.encased:
        j.peak = encased_moment(1.3, j.peak)
    part.joint_backbone(j, beam, WELDED_YIELD, part.LEAST_PLASTIC_RATE)
    j.residual = min(web_moment(beam.d - 2.0 * beam.tf, beam.tw, beam.fyw), j.peak) if j.web_welded else 0.0
    if not j.butt and j.weld_faces < 2.0:  # C6.6.1 finds no ductility in a fillet on one side
        j.at_drop = j.at_yield
    if not j.web_welded:
        j.at_end = j.at_drop
