"""Stiffened web panels: in shear (5.11.5.2), and under combined actions (Appendix J)."""

import math
from typing import NamedTuple

from steelsieve.kernels.jit import Record, clause, routine
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed.webs.plate import Web, longitudinal_count, panel_depth
from steelsieve.kernels.nzs3404.section_bending import SUPPORTED_BENDING, non_compact_modulus, slender_modulus
from steelsieve.kernels.nzs3404.section_plates import plate_slenderness
from steelsieve.kernels.nzs3404.section_shear import shear_buckling_factor

NEGLIGIBLE = 0.1  # of φNsw or φRb: Appendix CJ leaves out an axial or bearing force up to this
WELDED_YIELD_LIMIT = 35.0  # Table 6.2.4's lowest for a plate held at both edges


@clause
def stiffened_buckling_factor(slenderness: float, aspect: float) -> float:
    """αv, 5.11.5.2, for a panel with this s/dp."""
    gain = 0.75 / (aspect * aspect) + 1.0 if aspect >= 1.0 else 1.0 / (aspect * aspect) + 0.75
    return min((82.0 / slenderness) ** 2 * gain, 1.0)


@clause
def tension_field_factor(alpha_v: float, aspect: float) -> float:
    """αd, 5.11.5.2."""
    return 1.0 + (1.0 - alpha_v) / (1.15 * alpha_v * math.sqrt(1.0 + aspect * aspect))


@clause
def flange_restraint_factor(bfo: float, tf: float, d1: float, tw: float) -> float:
    """αf, 5.11.5.2(b)."""
    return 1.6 - 0.6 / math.sqrt(1.0 + 40.0 * bfo * tf * tf / (d1 * d1 * tw))


class Panel(NamedTuple):
    """Capacities are of one web. Vw keeps any reduction of the unstiffened web's for 5.11.3 or a hole."""

    s: float
    dp: float
    slenderness: float
    alpha_v: float
    alpha_d: float
    bfo: float
    alpha_f: float
    Vw: float
    Vb: float
    Vb_unanchored: float  # with αd = 1, 5.15.2.2


@routine
def panel(section: Record, web: Web, detail: Record, s: float, Vv_unstiffened: float) -> Panel:
    """5.11.5.2, from the capacity of all the webs by 5.11.5.1."""
    longitudinal = longitudinal_count(detail)
    dp = panel_depth(web, longitudinal)
    slenderness = plate_slenderness(dp, web.tw, web.fy)
    alpha_v = stiffened_buckling_factor(slenderness, s / dp)
    alpha_d, bfo = tension_field_factor(alpha_v, s / dp), 0.0
    if longitudinal == 0 and web.outstand > 0.0:
        bfo = min(12.0 * web.tf / math.sqrt(section.fy / 250.0), web.outstand + 0.5 * web.tw)
    alpha_f = flange_restraint_factor(bfo, web.tf, web.d1, web.tw)
    Vw = Vv_unstiffened / (web.webs * shear_buckling_factor(web.slenderness))
    Vb, unanchored = min(alpha_v * alpha_d * alpha_f, 1.0) * Vw, min(alpha_v * alpha_f, 1.0) * Vw
    return Panel(s, dp, slenderness, alpha_v, alpha_d, bfo, alpha_f, Vw, Vb, unanchored)


@clause
def end_panel_width(detail: Record) -> float:
    return float(detail.end_panel if detail.end_panel > 0.0 else detail.stiffener_spacing)


class PanelActions(NamedTuple):
    """On the whole section, at one place. The axial force is a range, with compression positive."""

    x: float
    N_least: float
    N_most: float
    M: float
    V: float
    Vv: float  # of all the webs there
    s: float
    R: float
    bbf: float


class Combined(NamedTuple):
    """One web's share of the actions, its capacities, and the left side over the right of J1 and J2."""

    Nw: float
    Nw_least: float
    Mw_star: float
    Zwe: float
    compressed_edge: bool  # is the worse one
    fw: float
    bearing_stress: float
    yielding: float
    Nwo: float
    Mw: float
    alpha_w: float
    de: float
    beta_w: float
    Rsb: float
    buckling: float


@clause
def negligible_axial(section: Record, web: Web) -> float:
    """The force on the whole section at which the web's share is 0.1 φNsw."""
    return float(NEGLIGIBLE * PHI * min(WELDED_YIELD_LIMIT / web.slenderness, 1.0) * web.fy * section.Ag)


@clause
def flange_moment(section: Record) -> float:
    """Mf, of the flanges alone (C5.12.2). A built-up section's b is not theirs."""
    Af = 0.5 * (section.Ag - section.webs * (section.d - section.tf - section.tf2) * section.tw)
    if section.components == 1.0:
        Af = min(section.b * section.tf, section.b2 * section.tf2)
    return float(Af * (section.d - 0.5 * (section.tf + section.tf2)) * section.fy)


@clause
def web_modulus(Z: float, slenderness: float, lambda_sy: float) -> float:
    """Ze by 5.2 of a rectangle, whose plastic modulus is 1.5 Z."""
    if slenderness > lambda_sy:
        return slender_modulus(Z, SUPPORTED_BENDING, slenderness, lambda_sy)
    return non_compact_modulus(Z, 1.5 * Z, max(slenderness, 82.0), 82.0, lambda_sy)


@routine
def combined_actions(section: Record, web: Web, at: PanelActions) -> Combined:
    """J1 and J2, for the whole depth as one panel: longitudinal stiffeners help only Vv.

    The web takes its elastic share of the moment, or what the flanges cannot if that is more. With unequal
    flanges the moment stretches or compresses it too.
    """
    Aw, Zwe = web.d1 * web.tw, web.tw * web.d1 * web.d1 / 6.0
    from_moment = at.M * 0.5 * (web.d1 - web.d2) * Aw / section.Ix
    Nw, Nw_least = at.N_most * Aw / section.Ag + from_moment, at.N_least * Aw / section.Ag - from_moment
    Mw_star = max(at.M * Zwe * 0.5 * web.d1 / section.Ix, (at.M - PHI * flange_moment(section)) / web.webs)
    Rw, bending = at.R / web.webs, 0.77 * Mw_star / Zwe
    stress = Rw / (PHI * at.bbf * web.tw)
    compressed, stretched = Nw / (0.6 * Aw) + bending, Nw_least / (0.6 * Aw) - bending
    # J1 is a parabola in fw, least where fw / φ is half the bearing stress.
    compressed_edge = compressed + stretched > PHI * stress
    fw = compressed if compressed_edge else stretched
    shear_stress = at.V / (web.webs * 0.6 * PHI * Aw)
    yielding = (stress * stress - fw / PHI * stress + (fw / PHI) ** 2 + shear_stress**2) / (web.fy * web.fy)

    Nwo = min(45.0 / web.slenderness, 1.0) * Aw * web.fy
    Mw = web.fy * web_modulus(Zwe, web.slenderness, 180.0 if section.form <= r.TAPER_I else 130.0)
    alpha_w = (3.4 + 2.2 * web.d1 / at.s) * (0.4 + 0.5 * at.bbf / at.s)
    de = 1.9 * math.sqrt(at.bbf * web.d1) / alpha_w
    beta_w = 0.10 + 20.0 / plate_slenderness(de, web.tw, web.fy)
    Rsb = beta_w * at.bbf * web.tw * web.fy
    buckling = (
        (Rw / Rsb + max(Nw, 0.0) / Nwo) / PHI + (at.V / (PHI * at.Vv)) ** 2 + (Mw_star / (PHI * Mw)) ** 2
    )
    return Combined(
        Nw,
        Nw_least,
        Mw_star,
        Zwe,
        compressed_edge,
        fw,
        stress,
        yielding,
        Nwo,
        Mw,
        alpha_w,
        de,
        beta_w,
        Rsb,
        buckling,
    )
