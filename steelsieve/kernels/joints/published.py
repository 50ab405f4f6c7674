"""Models from outside NZS 3404, which has none for these. The manual cites their sources."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.joints.records import CHANNEL
from steelsieve.kernels.nzs3404.constants import PHI, E
from steelsieve.kernels.working import LENGTH, LINE_FORCE, MOMENT, RATIO, STRESS, worked

TAN_30 = math.tan(math.radians(30.0))
SWAY_LENGTH = 1.2  # ke of a plate that sways between two fixed roots
ROTATION = 0.03  # radians, at the end of a simply supported beam


@worked(
    "Block shear capacity",
    "AS 4100 9.1.9",
    "φR_bs = 0.75 * t * (0.6 * min(f_u * L_nv, f_y * L_gv) + k_bs * f_u * L_nt)",
)
def block_shear(
    t: float, f_y: float, f_u: float, L_gv: float, L_nv: float, L_nt: float, k_bs: float
) -> float:
    """Lengths are gross or net, in shear or tension."""
    return 0.75 * t * (0.6 * min(f_u * L_nv, f_y * L_gv) + k_bs * f_u * L_nt)


@worked("Shear rupture capacity", "AS 4100 9.1.9", "φV_n = 0.75 * 0.6 * f_u * L_nv * t")
def net_shear(f_u: float, L_nv: float, t: float) -> float:
    return 0.75 * 0.6 * f_u * L_nv * t


@worked("Punching capacity", "AS 4100 9.1.9", "φv = 2 * 0.75 * 0.6 * f_u * t", LINE_FORCE)
def punching(f_u: float, t: float) -> float:
    """Shear rupture on both sides of a plate."""
    return 2.0 * 0.75 * 0.6 * f_u * t


@worked("Both together", "", "u = sqrt((F_1 / φR_1)^2 + (F_2 / φR_2)^2)", RATIO)
def ellipse(F_1: float, phiR_1: float, F_2: float, phiR_2: float) -> float:
    return math.sqrt((F_1 / phiR_1) ** 2 + (F_2 / phiR_2) ** 2)


@worked("Equivalent force, with shear", "von Mises", "v = sqrt(v_n^2 + (v_s / 0.6)^2)", LINE_FORCE)
def equivalent_force(v_n: float, v_s: float) -> float:
    """With the shear yield stress of 5.11.4."""
    return math.sqrt(v_n * v_n + (v_s / 0.6) ** 2)


@worked("T-stub, plate yielding", "EN 1993-1-8", "φF_1 = 0.9 * l_eff * t^2 * f_y / m")
def t_stub_yield(l_eff: float, t: float, f_y: float, m: float) -> float:
    return PHI * l_eff * t * t * f_y / m


@worked(
    "T-stub, bolts breaking as the plate yields",
    "EN 1993-1-8",
    "φF_2 = (0.9 * l_eff * t^2 * f_y / 2 + n * ΣF_t) / (m + n)",
)
def t_stub_prying(l_eff: float, t: float, f_y: float, m: float, n: float, SigmaF_t: float) -> float:
    return (PHI * l_eff * t * t * f_y / 2.0 + n * SigmaF_t) / (m + n)


class Pattern(NamedTuple):
    """Effective lengths of a T-stub."""

    circular: float
    other: float


@clause
def plain_pattern(m: float, e: float, spread: float, e_1: float) -> Pattern:
    """Rows over a length `spread`, the first of them e_1 from a free end."""
    half_circle, half_other = math.pi * m, 2.0 * m + 0.625 * e
    return Pattern(
        half_circle + min(half_circle, 2.0 * e_1) + 2.0 * spread, half_other + min(half_other, e_1) + spread
    )


@clause
def stiffened_pattern(m: float, e: float, spread: float, m_2: float) -> Pattern:
    """Rows whose first is m_2 from a flange or stiffener."""
    alpha = min(8.0, 4.0 + e / m * max(1.25, 1.67 * math.pow(max(m / m_2, 0.0), 0.67)))
    return Pattern(2.0 * math.pi * m + 2.0 * spread, alpha * m + spread)


@clause
def extension_pattern(m: float, e_x: float, e: float, w: float) -> Pattern:
    """A row outside the flange, m from it and e_x from the plate's end, at gauge w and edge distance e."""
    half = 2.0 * m + 0.625 * e_x
    return Pattern(math.pi * m + min(math.pi * m, w, 2.0 * e), min(half + min(half, e, w / 2.0), e + w / 2.0))


@worked("Factor for the support's own stress", "EN 1993-1-8", "k_m = min(1, 1.3 * (1 - n))", RATIO)
def face_stress_factor(n: float) -> float:
    return min(1.0, 1.3 * (1.0 - n))


@worked(
    "Capacity of a flat face",
    "EN 1993-1-8",
    "φN = 0.9 * k_m * f_y * t^2 * (2 * h / b + 4 * sqrt(1 - β)) / (1 - β)",
)
def face_yield(k_m: float, f_y: float, t: float, h: float, b: float, beta: float) -> float:
    """A patch h long and β b wide, on a web or wall that spans b."""
    return PHI * k_m * f_y * t * t * (2.0 * h / b + 4.0 * math.sqrt(1.0 - beta)) / (1.0 - beta)


@worked(
    "Capacity of a round wall",
    "EN 1993-1-8",
    "φN = 0.9 * 5 * (1 - 0.3 * n * (1 + n)) * f_y * t^2 * (1 + 0.25 * min(h / d, 4))",
)
def tube_wall_yield(n: float, f_y: float, t: float, h: float, d: float) -> float:
    """Under a plate h long, along the tube."""
    return PHI * 5.0 * (1.0 - 0.3 * n * (1.0 + n)) * f_y * t * t * (1.0 + 0.25 * min(h / d, 4.0))


@clause
def whitmore_width(across: float, along: float) -> float:
    return across + 2.0 * TAN_30 * along


@worked("Moment at each root", "sway model", "M = N * e / (2 * (1 - N / N_om))", MOMENT)
def sway_moment(N: float, e: float, N_om: float) -> float:
    """Two hinges share the amplified moment from a lap's eccentricity."""
    return N * e / (2.0 * (1.0 - N / N_om)) if N_om > N else math.inf


@worked("Moment in the pin", "EN 1993-1-8", "M = F * (t_1 + 4 * c + 2 * t_2) / 8", MOMENT)
def pin_design_moment(F: float, t_1: float, c: float, t_2: float) -> float:
    return F * (t_1 + 4.0 * c + 2.0 * t_2) / 8.0


@worked("Bearing projection", "EN 1993-1-8", "c = t * sqrt(0.9 * f_y / (3 * f_b))", LENGTH)
def bearing_projection(t: float, f_y: float, f_b: float) -> float:
    return t * math.sqrt(PHI * f_y / (3.0 * f_b))


@worked("Bearing capacity", "EN 1993-1-8", "φN = f_b * A")
def concrete_bearing(f_b: float, A: float) -> float:
    return f_b * A


@worked("Anchor shear capacity", "EN 1993-1-8", "φV = 0.8 * (0.44 - 0.0003 * f_yb) * f_uf * A_s")
def anchor_shear(f_yb: float, f_uf: float, A_s: float) -> float:
    return 0.8 * (0.44 - 0.0003 * f_yb) * f_uf * A_s


@worked("Buckling stress of the cope", "AISC", "f_cr = 0.904 * 205000 * (t_w / h_o)^2 * f * k", STRESS)
def single_cope_stress(t_w: float, h_o: float, f: float, k: float) -> float:
    return 0.904 * E * (t_w / h_o) ** 2 * f * k


@clause
def single_cope_buckling(t_w: float, h_o: float, L_c: float, d: float) -> float:
    f = 2.0 * L_c / d if L_c <= d else 1.0 + L_c / d
    return single_cope_stress(t_w, h_o, f, 2.2 * math.pow(h_o / L_c, 1.65 if L_c <= h_o else 1.0))


@worked(
    "Buckling stress of the cope",
    "AISC",
    "f_cr = 0.62 * π * 205000 * t_w^2 * (3.5 - 7.5 * d_c / d) / (L_c * h_o)",
    STRESS,
)
def double_cope_buckling(t_w: float, h_o: float, L_c: float, d: float, d_c: float) -> float:
    return 0.62 * math.pi * E * t_w * t_w * (3.5 - 7.5 * d_c / d) / (L_c * h_o)


@worked("Moment capacity of the cope", "ASI", "φM = 0.9 * f * Z_e", MOMENT)
def cope_moment(f: float, Z_e: float) -> float:
    return PHI * f * Z_e


class Coped(NamedTuple):
    """What a cope leaves. `rho` is the greatest shear stress in the web over the average."""

    A: float
    y: float  # the centroid, from the flange's face or either edge
    Z: float
    Ze: float
    web: float
    rho: float


@routine
def coped_tee(beam: Record, h_o: float) -> Coped:
    """One flange and the web, as three stacked strips. The fillets are a strip of their area and centroid."""
    fillets = (1.0 if beam.form == CHANNEL else 2.0) * (1.0 - math.pi / 4.0) * beam.r * beam.r
    y1, y2 = beam.tf, min(beam.tf + 0.4467 * beam.r, h_o)
    w0, w1, w2 = beam.b, beam.tw + (fillets / (y2 - y1) if y2 > y1 else 0.0), beam.tw
    A0, A1, A2 = w0 * y1, w1 * (y2 - y1), w2 * (h_o - y2)
    A = A0 + A1 + A2
    y = (A0 * y1 + A1 * (y1 + y2) + A2 * (y2 + h_o)) / (2.0 * A)
    inertia = (w0 * y1**3 + w1 * (y2**3 - y1**3) + w2 * (h_o**3 - y2**3)) / 3.0 - A * y * y
    Z, Q = inertia / (h_o - y), w2 * (h_o - y) ** 2 / 2.0
    # Ze is the lesser of S and 1.5 Z, and a tee's S is never the lesser.
    return Coped(A, y, Z, 1.5 * Z, h_o - y1, Q * (h_o - y1) / inertia)


@clause
def coped_web(t_w: float, h_o: float) -> Coped:
    return Coped(t_w * h_o, h_o / 2.0, t_w * h_o * h_o / 6.0, t_w * h_o * h_o / 4.0, h_o, 1.5)
