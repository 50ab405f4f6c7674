"""A beam welded to a column's flange: C6.6.4, with the coefficients of Table C6.9."""

from steelsieve.kernels.c6 import components as part
from steelsieve.kernels.c6.column_web import check_column_web, flange_couple, stiffener_force
from steelsieve.kernels.c6.components import offer
from steelsieve.kernels.c6.constants import MRAD
from steelsieve.kernels.c6.fastened import encased_moment
from steelsieve.kernels.jit import Record, routine
from steelsieve.kernels.nzs3404.connections.welds import fillet_throat
from steelsieve.kernels.working import LENGTH, MOMENT, worked

WELDED_YIELD = 3.0 * MRAD  # Table C6.13
TEARING_WIDTH = 0.7  # of the beam's flange, Table C6.12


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


@worked("Effective width, stiffened", "C6.6.1", "b_eff = min(b + N_st / (t_fb * f_yb), b_fb, b_fc)", LENGTH)
def stiffened_width(b: float, N_st: float, t_fb: float, f_yb: float, b_fb: float, b_fc: float) -> float:
    """Stiffeners engage only as much more of the beam's flange as they can yield."""
    return min(b + N_st / (t_fb * f_yb), b_fb, b_fc)


@worked("Column flange", "Eq. C6.22", "N_fct = b_eff * t_fb * f_yb")
def column_flange(b_eff: float, t_fb: float, f_yb: float) -> float:
    return b_eff * t_fb * f_yb


@worked("Fillet welds", "Eq. C6.27, Table C6.9", "N_tfw = c * b_eff * n * 0.6 * f_uw * t_t")
def fillet_welds(c: float, b_eff: float, n: float, f_uw: float, t_t: float) -> float:
    return c * b_eff * n * 0.6 * f_uw * t_t


@worked("Butt weld", "Eq. C6.27, Table C6.9", "N_tfw = c * b_eff * t_fb * f_yb")
def butt_weld(c: float, b_eff: float, t_fb: float, f_yb: float) -> float:
    return c * b_eff * t_fb * f_yb


@worked("Plastic moment of the beam's web", "Table C6.13", "M_w = d_1^2 * t_w / 4 * f_y", MOMENT)
def web_moment(d_1: float, t_w: float, f_y: float) -> float:
    return d_1 * d_1 * t_w / 4.0 * f_y


@routine
def _check_flanges(j: Record, beam: Record, column: Record, z: float, Nst: float) -> None:
    either = max(j.compression, j.tension)
    offer(j, part.BEAM_FLANGE, flange_couple(beam_flange(beam.b, column.b, beam.tf, beam.fy), either, z))
    spread = flange_spread(column.tf, column.fy, beam.tf, beam.fy)
    width = effective_width(column.tw, column.r, spread, beam.b, column.b)
    if Nst > 0.0:
        width = stiffened_width(width, Nst, beam.tf, beam.fy, beam.b, column.b)
    if not (Nst > 0.0 and width == min(beam.b, column.b)):
        j.tears = width < TEARING_WIDTH * beam.b
        offer(j, part.COLUMN_FLANGE, flange_couple(column_flange(width, beam.tf, beam.fy), j.tension, z))
    if j.butt:
        weld = butt_weld(1.0 if j.structural else 0.7, width, beam.tf, beam.fy)
    else:
        weld = fillet_welds(0.9 if j.structural else 0.7, width, j.weld_faces, j.f_uw, fillet_throat(j.weld))
    offer(j, part.WELD, flange_couple(weld, either, z))


@routine
def welded_joint(j: Record, beam: Record, column: Record) -> None:
    z, Nst = beam.d - beam.tf, stiffener_force(j, beam.b, column)
    _check_flanges(j, beam, column, z, Nst)
    check_column_web(j, beam, column, z, beam.tf + (0.0 if j.butt else j.weld_faces * j.weld), Nst)
    if j.encased:
        j.peak = encased_moment(1.3, j.peak)
    part.joint_backbone(j, beam, WELDED_YIELD, part.LEAST_PLASTIC_RATE)
    j.residual = min(web_moment(beam.d - 2.0 * beam.tf, beam.tw, beam.fyw), j.peak) if j.web_welded else 0.0
    if not j.butt and j.weld_faces < 2.0:  # C6.6.1 finds no ductility in a fillet on one side
        j.at_drop = j.at_yield
    if not j.web_welded:
        j.at_end = j.at_drop
