"""A wall stud heated from one side: AS/NZS 4600 Appendix G1, by the Direct Strength Method.

Each flange and its lip is at one temperature, which varies in a straight line through the web. Levels are
from mid-depth towards the hot flange.
"""

import math
from typing import NamedTuple

from steelsieve.kernels.asnzs4600.constants import E
from steelsieve.kernels.asnzs4600.direct_strength import local_strength
from steelsieve.kernels.asnzs4600.effective import widths
from steelsieve.kernels.asnzs4600.strength import critical_stress
from steelsieve.kernels.fire.cold_formed import elongation, modulus_ratio, yield_ratio
from steelsieve.kernels.jit import Record, Records, clause, kernel
from steelsieve.kernels.records import Floats, record

WEB_ELEMENTS = 4  # G1.4

# A Cee, or one of a pair, in a member. Ag, Ix, Z and the buckling loads are the whole section's, when cold.
STUD = record(
    *((name, "f8") for name in "d b lip t ri fy Ag Ix Z Nol Mol phi_c phi_b".split()),
    *((name, "f8") for name in "length hot cold compression M".split()),
    ("high_strength", "?"),
)


class Sums(NamedTuple):
    """Over the elements, each weighted by its share of E or fy."""

    area: float
    moment: float
    inertia: float
    squash: float


class Steps(NamedTuple):
    Nse: float
    Ncr: float
    Nce: float
    Nol: float
    Ncl: float
    bowing: float
    shift: float
    Mol: float
    Mx_mid: float
    Mx_support: float
    M_mid: float
    M_support: float
    at_mid: float
    at_support: float


@clause
def _plus(sums: Sums, area: float, level: float, height: float, T: float, high_strength: bool) -> Sums:
    stiff = area * modulus_ratio(T)
    return Sums(
        sums.area + stiff,
        sums.moment + stiff * level,
        sums.inertia + stiff * (level * level + height * height / 12.0),
        sums.squash + area * yield_ratio(T, high_strength),
    )


@clause
def _flange_losses(stud: Record, T: float, f: float) -> tuple[float, float]:
    """The widths that a flange and its lip lose under a stress f (2.3.1, 2.4)."""
    sheet, corner = widths.Sheet(stud.t, E * modulus_ratio(T)), stud.ri + stud.t
    lipped = stud.lip > 0.0
    b, d = max(stud.b - (2.0 if lipped else 1.0) * corner, 0.0), max(stud.lip - corner, 0.0)
    k, adequacy = widths.K_UNSTIFFENED, 0.0
    if lipped:
        relative = widths.relative_width(sheet, b, f)
        Is = widths.lip_inertia(d, stud.t, 0.5 * math.pi)
        adequacy = widths.adequacy(Is, widths.adequate_edge_inertia(stud.t, relative))
        k = widths.edge_stiffened_k(relative, adequacy, stud.lip / max(b, stud.t))
    lip = adequacy * widths.uniform_width(sheet, d, f, widths.K_UNSTIFFENED).be
    return b - widths.uniform_width(sheet, b, f, k).be, d - lip


@clause
def element_sums(stud: Record, hot: float, cold: float, f: float) -> Sums:
    """Of the square-cornered mid-line, 1 mm thick: effective under a stress f, or gross at 0."""
    sums, h, high = Sums(0.0, 0.0, 0.0, 0.0), stud.d - stud.t, stud.high_strength
    lip = max(stud.lip - 0.5 * stud.t, 0.0)
    flange = stud.b - (stud.t if lip > 0.0 else 0.5 * stud.t)
    for T, side in ((hot, 1.0), (cold, -1.0)):
        of_flange, of_lip = _flange_losses(stud, T, f)
        sums = _plus(sums, flange - of_flange, side * 0.5 * h, 0.0, T, high)
        sums = _plus(sums, lip - of_lip, side * 0.5 * (h - lip + of_lip), lip - of_lip, T, high)
    flat, middle = stud.d - 2.0 * (stud.ri + stud.t), 0.5 * (hot + cold)
    web = widths.uniform_width(widths.Sheet(stud.t, E * modulus_ratio(middle)), flat, f, widths.K_STIFFENED)
    for element in range(WEB_ELEMENTS):
        place = (element + 0.5) / WEB_ELEMENTS - 0.5
        far = (abs(place) + 0.5 / WEB_ELEMENTS) * h
        kept = min(max(far - 0.5 * (flat - web.be), 0.0), h / WEB_ELEMENTS)
        sums = _plus(
            sums, kept, math.copysign(far - 0.5 * kept, place), kept, middle + place * (hot - cold), high
        )
    return sums


@clause
def thermal_bowing(hot: float, cold: float, L: float, d: float) -> float:
    """Eq. G1(7), with α averaged between the flanges' temperatures."""
    return (elongation(hot) - elongation(cold)) * L * L / (8.0 * d)


@clause
def work_stud(stud: Record) -> Steps:
    """G1.4 and G1.6 to G1.11, with the capacity factors and any moment in the forces as well."""
    hot, cold, N, L = stud.hot, stud.cold, stud.compression, stud.length
    middle, room = 0.5 * (hot + cold), 20.0
    gross, unheated = element_sums(stud, hot, cold, 0.0), element_sums(stud, room, room, 0.0)
    Nse = stud.Ag * stud.fy * gross.squash / unheated.squash
    EI = E * stud.Ix * (gross.inertia - gross.moment * gross.moment / gross.area) / unheated.inertia
    Ncr = math.pi**2 * EI / (L * L)
    Nce = critical_stress(Nse, Ncr)
    Nol, Mol = stud.Nol * modulus_ratio(middle), stud.Mol * modulus_ratio(middle)
    Ncl = local_strength(Nce, Nol)
    effective = element_sums(stud, hot, cold, Nce / stud.Ag)
    bowing, shift = thermal_bowing(hot, cold, L, stud.d), abs(effective.moment) / effective.area
    Mx_mid = local_strength(stud.Z * stud.fy * yield_ratio(middle, stud.high_strength), Mol)
    Mx_support = local_strength(stud.Z * stud.fy * yield_ratio(hot, stud.high_strength), Mol)
    M_mid = (N * abs(bowing - shift) + stud.M) / (1.0 - N / Ncr) if Ncr > N else math.inf
    M_support = N * shift + stud.M
    axial = N / (stud.phi_c * Ncl)
    at_mid, at_support = axial + M_mid / (stud.phi_b * Mx_mid), axial + M_support / (stud.phi_b * Mx_support)
    return Steps(
        Nse, Ncr, Nce, Nol, Ncl, bowing, shift, Mol, Mx_mid, Mx_support, M_mid, M_support, at_mid, at_support
    )


@kernel
def check_studs(studs: Records, at_mid: Floats, at_support: Floats) -> None:
    for index in range(len(studs)):
        steps = work_stud(studs[index])
        at_mid[index], at_support[index] = steps.at_mid, steps.at_support
