"""Actions together: bending with torsion, about both axes, and with axial force."""

from collections.abc import Mapping
from copy import deepcopy

from steelsieve.checks.cold_formed.working import DemandWorking, MemberWorking
from steelsieve.checks.working import LANE
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600 import strength
from steelsieve.kernels.asnzs4600 import tile as t
from steelsieve.kernels.asnzs4600.lanes import load_compression, member_lengths, spacing_of
from steelsieve.kernels.asnzs4600.member import built_up
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.cold_formed.overall import second_moments
from steelsieve.report.sheet.cold_formed.single import Bent, interaction, lag, resolved, worse_sense
from steelsieve.report.sheet.cold_formed.terms import AXES, OTHER, SENSES, overall, principal, summed
from steelsieve.report.sheet.cold_formed.torsion import torsion, warping
from steelsieve.report.sheet.figures import KN, KNM, MM, MM3

_WITH_BENDING = (t.TORSION, t.BIAXIAL, t.COMBINED_MEMBER, t.TENSION_BENDING)


def _peak(working: DemandWorking, axis: str) -> float:
    return float(max(working.demand.M[sense] for sense in SENSES[axis]))


def combined_actions(calc: Calculation, working: DemandWorking, governing: Mapping[str, Bent | None]) -> None:
    if working.demand.torsion * working.value("per_torque_shear") > 0.0:
        torsion(calc, working)
    if not any(working.ratio(check) > 0.0 for check in _WITH_BENDING):
        return
    calc.heading("Combined actions")
    calc.say("The greatest of each action is taken, wherever it is along the member.")
    own = {axis: _moment_ratio(calc, working, axis, bent) for axis, bent in governing.items()}
    tube = working.of.record.form == r.TUBE
    if working.ratio(t.TORSION) > 0.0 and not tube:
        interaction(calc, working, t.TORSION, summed([own["x"], "m_w"]))
    if working.ratio(t.BIAXIAL) + working.ratio(t.COMBINED_MEMBER) > 0.0:
        added = {axis: _added_ratio(calc, working, axis) for axis in "xy"}
        bending = summed([own["x"], added["x"], own["y"], added["y"]])
        if working.ratio(t.BIAXIAL) > 0.0:
            calc.let("N*_min", working.demand.least_tension, KN)
            interaction(
                calc,
                working,
                t.BIAXIAL,
                bending + " - N*_min / φN_t" * bool(calc["N*_min"] * working.value("per_Nt")),
            )
        else:
            _beam_column(calc, working, own, added)
    if working.ratio(t.TORSION) > 0.0 and tube:
        forces = {"N*_t / φN_t": working.ratio(t.TENSION)}
        if working.demand.compression > 0.0:
            forces["n"] = calc["n"] if "n" in calc else _axial_ratio(calc, working)
        axial = max(forces, key=forces.__getitem__) * any(forces.values())
        interaction(calc, working, t.TORSION, f"({summed([axial, *own.values()])})^2 + v_T^2")
    if working.ratio(t.TENSION_BENDING) > 0.0:
        _tension_with_bending(calc, working)


def _moment_ratio(calc: Calculation, working: DemandWorking, axis: str, bent: Bent | None) -> str:
    if bent is None:
        return ""
    calc.let(f"M*_{axis}", bent.moment, KNM)
    calc.let(f"φM_{axis}", bent.capacity, KNM)
    name = f"ratio about {axis}, from {working.of.named(bent.check).name.removesuffix(f' {axis}')}"
    calc.step(name, "", f"m_{axis} = {resolved(working, axis)} / φM_{axis}", bent.ratio)
    return f"m_{axis}"


def _added_ratio(calc: Calculation, working: DemandWorking, axis: str) -> str:
    """Bending about this axis that is not in its diagram: from the other moment, eccentricity or warping."""
    of, other, terms = working.of, OTHER[axis], []
    fields = ("per_Ms", "per_Mbd", "per_Mb")
    weakest = max(working.value(field, sense) for field in fields for sense in SENSES[axis])
    if working.value(axis + other) * _peak(working, other) * weakest > 0.0:
        calc.let(f"M*_{other}", _peak(working, other), KNM)
        calc.step(f"least capacity about {axis}, in uniform bending", "", f"φM_u{axis}", 1.0 / weakest, KNM)
        terms.append(f"s_θ * M*_{other} / φM_u{axis}")
    if working.demand.compression * working.value(f"shift_{axis}") > 0.0:
        shifts = load_compression(deepcopy(of.tile), LANE, of.record, of.member, of.detail, of.widths)
        shift = abs(shifts[AXES[axis]])
        bow = ", with l / 1000" if of.record.angle else ""
        calc.step(f"force off the effective centroid{bow}", "3.4.1, 3.5.1", f"e_{other}", shift, MM)
        calc.step("capacity in that sense", "", f"φM_e{axis}", shift / working.value(f"shift_{axis}"), KNM)
        terms.append(f"N* * e_{other} / (10^3 * φM_e{axis})")
    if not summed(terms := [*terms, warping(working) * (axis == "x")]):
        return ""
    added = working.value(axis + other) * _peak(working, other) * weakest
    added += working.demand.compression * working.value(f"shift_{axis}")
    added += working.demand.torsion * working.value("per_torque") if axis == "x" else 0.0
    calc.step(f"added ratio about {axis}", "", f"m_a{axis} = {summed(terms)}", added)
    return f"m_a{axis}"


def _axial_ratio(calc: Calculation, working: DemandWorking) -> float:
    if not working.value("per_Ns"):
        calc.step("left out, as there is no capacity in compression", "", "n", 0.0)
        return 0.0
    calc.step("design section capacity", "", "φN_s = φ_c * N_s", 1.0 / working.value("per_Ns"), KN)
    flexibility = max(working.value(field) for field in ("per_Nc", "per_Ncd", "per_Ns"))
    calc.step("axial ratio", "3.5.1", "n = N* / min(φN_c, φN_s)", working.demand.compression * flexibility)
    return calc["n"]


def _beam_column(
    calc: Calculation, working: DemandWorking, own: Mapping[str, str], added: Mapping[str, str]
) -> None:
    axial = _axial_ratio(calc, working)
    bending = summed([own["x"], added["x"], own["y"], added["y"]])
    if working.ratio(t.COMBINED_SECTION) == 0.0:
        calc.say(
            "The forces are second-order, so nothing is amplified."
            if not working.of.member.amplify
            else f"n is at most {strength.LIGHT_AXIAL}, so Eq. 3.5.1(3) applies."
            if axial <= strength.LIGHT_AXIAL
            else "The axial force alone exhausts the member, so the moments are not amplified."
        )
        interaction(calc, working, t.COMBINED_MEMBER, f"n + {bending}")
        return
    terms = [
        _amplified(calc, working, axis, own[axis], added[axis]) for axis in "xy" if own[axis] or added[axis]
    ]
    interaction(calc, working, t.COMBINED_MEMBER, summed(["n", *terms]))
    interaction(calc, working, t.COMBINED_SECTION, f"N* / φN_s + {bending}")


def _euler_load(calc: Calculation, of: MemberWorking, axis: str, load: float) -> None:
    section, lengths = of.record, member_lengths(of.member, of.detail)
    if axis == "y" and of.tile.traits[LANE] & t.SHEETED_COLUMN:
        calc.step("Euler load about y, or Ncs if more", "3.5.1(6)", "N_ey", load, KN)
        return
    lengths = built_up(section, lengths, spacing_of(section, of.member, of.detail))
    inertia = second_moments(section)["x"] if axis == "x" else overall(section, principal(section, "y"))
    calc.let("l_e", lengths[AXES[axis]], MM)
    calc.step(f"Euler load about {axis}", "3.5.1(6)", f"N_e{axis} = π^2 * E * {inertia} / l_e^2", load, KN)


def _amplified(calc: Calculation, working: DemandWorking, axis: str, own: str, added: str) -> str:
    """One moment term of Eq. 3.5.1(1)."""
    demand, index, flexibility = working.demand, AXES[axis], working.value(f"per_Ne{axis}")
    alpha = strength.amplification_divisor(demand.compression * flexibility)
    if flexibility > 0.0:
        _euler_load(calc, working.of, axis, 1.0 / flexibility)
    formula = f" = 1 - N* / N_e{axis}" if 0.0 < demand.compression * flexibility < 1.0 else ""
    calc.step("amplification divisor", "3.5.1(5)", f"α_n{axis}{formula}", alpha)
    shaped = ""
    if own:
        Cm, swayed = demand.Cm[index], demand.delta_s[index] != 1.0
        name = "from the end moments, or for sway" if Cm < 1.0 else "with no relief for the diagram's shape"
        calc.step(name, "3.5.1", f"C_m{axis}", Cm)
        calc.let(f"δ_s{axis}", demand.delta_s[index])
        shaped = f"C_m{axis} * {own}" + f" / δ_s{axis}" * bool(swayed)
    term = f"({summed([shaped, added])}) / α_n{axis}"
    return f"max({term}, {summed([own, added])})" if demand.least_factor[index] else term


def _tension_with_bending(calc: Calculation, working: DemandWorking) -> None:
    terms, moments = ["N*_t / φN_t", warping(working)], working.demand.M
    for axis, other in OTHER.items():
        if _peak(working, axis) > 0.0:
            sense = worse_sense(working, axis, moments, "per_Mt")
            calc.let(f"M*_{axis}", moments[sense], KNM)
            calc.let("Z_t", working.of.record.bending[sense].Mt / working.of.record.fy, MM3)
            capacity = 1.0 / (working.value("per_Mt", sense) * (working.value("lag") if axis == "x" else 1.0))
            equation = f"φM_s{axis}f = {lag(working, axis)}φ_b * Z_t * f_y"
            calc.step("yield of the tension fibre", "3.5.2", equation, capacity, KNM)
            terms.append(f"{resolved(working, axis)} / φM_s{axis}f")
        if working.value(axis + other) * _peak(working, other) > 0.0:
            weakest = max(working.value("per_Mt", sense) for sense in SENSES[axis])
            calc.let(f"M*_{other}m", _peak(working, other), KNM)
            calc.step(f"the least such about {axis}", "3.5.2", f"φM_u{axis}f", 1.0 / weakest, KNM)
            terms.append(f"s_θ * M*_{other}m / φM_u{axis}f")
    interaction(calc, working, t.TENSION_BENDING, summed(terms))
