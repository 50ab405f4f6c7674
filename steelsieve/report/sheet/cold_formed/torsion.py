"""The stresses that a torque causes."""

import math

from steelsieve.checks.cold_formed.working import DemandWorking
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.asnzs4600.shear import YIELD_IN_SHEAR
from steelsieve.kernels.asnzs4600.torsion import twisting
from steelsieve.kernels.asnzs4600.tubes import tube_shear_stress
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.cold_formed.single import interaction
from steelsieve.report.sheet.figures import KNM, MM, MM2, MPA, NONE, amount


def torsion(calc: Calculation, working: DemandWorking) -> None:
    section, demand = working.of.record, working.demand
    calc.heading("Torsion", "3.7")
    calc.given(("greatest torque", "T*", demand.torsion, KNM))
    if section.form == r.TUBE:
        calc.let("f_v", tube_shear_stress(section.d, section.t, section.fy), MPA)
        formula = "10^6 * T* * d / (2 * J * φ_v * f_v)"
    else:
        _open_torsion(calc, working)
        formula = f"τ / (φ_v * {YIELD_IN_SHEAR} * f_y)"
    twisted = demand.torsion * working.value("per_torque_shear")
    twisted += min(demand.steady_torsion, demand.torsion) * working.value("per_steady_torque")
    calc.step("shear ratio from torsion", "", f"v_T = {formula}", twisted)
    if shear := max(working.ratio(t.SHEAR_Y), working.ratio(t.SHEAR_X)):
        calc.step("greater ratio in shear", "", "v", shear)
    interaction(calc, working, t.TORSION_SHEAR, "v_T" + " + v" * bool(shear))


def _open_torsion(calc: Calculation, working: DemandWorking) -> None:
    """Leaves τ, and mw if the section warps."""
    section, reach, torque = working.of.record, working.of.detail.twist_reach, working.demand.torsion
    twist, steady, uniform = twisting(section, reach), min(working.demand.steady_torsion, torque), "T*"
    if twist.a > 0.0:
        held = f"l = {amount(reach, MM)}" if reach < math.inf else "an unlimited length l"
        calc.say(f"That is taken to act over {held} from each restraint against twist.")
        calc.step("torsion bending constant", "", "a = sqrt(E * I_w / (G * J))", twist.a, MM)
        calc.given(
            ("tanh(l / a)", "k_w", twist.bimoment / twist.a, NONE),
            ("1 − sech(l / a)", "k_u", twist.shear_stress * section.J / section.t, NONE),
            ("sectorial coordinate", "ω", section.omega, MM2),
            ("mean torque", "T*_m", steady, KNM),
        )
        uniform = "(k_u * T* + (1 - k_u) * T*_m)"
        equation = "f_w = 10^6 * T* * a * k_w * ω / I_w"
        calc.step("warping stress", "3.7", equation, torque * twist.warping_stress, MPA)
    if warping(working):
        limit = twist.warping_stress / working.value("per_torque")
        calc.step("stress at the design section moment", "3.7", "φf_s", limit, MPA)
        calc.step("warping ratio", "3.7", "m_w = f_w / φf_s", torque * working.value("per_torque"))
    stress = torque * twist.shear_stress + steady * twist.steady_stress
    calc.step("shear stress of uniform torsion", "", f"τ = 10^6 * {uniform} * t / J", stress, MPA)


def warping(working: DemandWorking) -> str:
    return "m_w" * bool(working.demand.torsion * working.value("per_torque") > 0.0)
