"""Section 8: when it applies, and the capacities that axial force leaves for moment."""

import math

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.kernels.nzs3404 import bending, combined
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.records import MAJOR
from steelsieve.report.sheet.case import AXES, Case
from steelsieve.report.sheet.figures import KN, KNM, MM, amount, number
from steelsieve.report.sheet.model import Table
from steelsieve.report.sheet.restraint import buckling, work_segment
from steelsieve.report.sheet.stability import gradient


def gates(case: Case) -> None:
    """Why section 8 applies or not (8.1.4), and whether its alternative provisions do (8.1.5)."""
    calc, biaxial = case.calc, len(case.bent_axes) == 2
    case.take_actions(case.demand)
    calc.heading("Combined actions", "8.1")
    if not case.bent_axes or not (biaxial or calc["N*"]):
        calc.say(f"Section 8 does not apply: there is no {'axial force' if case.bent_axes else 'moment'}.")
        return
    if case.working.value("exhausted"):
        calc.say("The axial force leaves no capacity for moment, so section 8 is not evaluated.")
        return
    if biaxial:
        calc.say("The member is bent about both axes, so section 8 applies whatever its axial force.")
    elif not _significant(case):
        return
    _alternative_gate(case)


def _significant(case: Case) -> bool:
    calc, working = case.calc, case.working
    held = case.restrained and case.bent_axes == "x"
    if case.in_tension or (held and working.value("open_section")):
        capacity, share = case.axial_capacity, working.value("n")
    elif held:
        capacity, share = "φN_cx", working.ratio(t.MEMBER_COMPRESSION_X)
    else:
        capacity, share = "φN_cy", working.ratio(t.MEMBER_COMPRESSION_Y)
    calc.step("share of axial capacity", "8.1.4", f"n = N* / {capacity}", share)
    if working.value("waived"):
        calc.say(f"That is at most {combined.SIGNIFICANT_AXIAL}, so section 8 does not apply.")
        return False
    calc.say(f"That is over {combined.SIGNIFICANT_AXIAL}, so the axial force counts and section 8 applies.")
    return True


def _alternative_gate(case: Case) -> None:
    calc, steps = case.calc, case.section_steps
    conditions = [("A doubly symmetric I-section, RHS or SHS", steps.alternative_x.shape_allowed)]
    for axis in case.bent_axes:
        gate = steps.alternative_x if axis == "x" else steps.alternative_y
        text = f"About {axis}, every λe is within λep, or every λe is within Table 8.1"
        conditions.append((text, gate.all_compact or gate.within_table_8_1))
    if isinstance(case.of, DetailedWorking) and not case.of.lane.alternative:
        conditions.append(("The section is whole and uniform", False))
    if case.demand.compression > 0.0 and case.of.section["kf"] < 1.0 and steps.alternative_x.shape_allowed:
        calc.let("λ_w", steps.shear_y.slenderness)
        equation = "n_max = min(max(1.9 - λ_w / 45, 0), 1)"
        calc.step("limit on N*/φNs, as kf is under 1", "8.1.5", equation, steps.alternative_n)
        n = case.working.value("n")
        text = f"N*/φNs = {number(n)} is at most {number(steps.alternative_n)}"
        conditions.append((text, n <= steps.alternative_n))
    rows = [[text, "yes" if met else "no"] for text, met in conditions]
    calc.add(Table(["Condition for the alternative provisions (8.1.5)", "Met"], "ll", rows))
    calc.say(
        "The alternative provisions are open, and each check takes the better of the two."
        if case.alternative
        else "Only the general provisions apply."
    )


def say_which_won(case: Case, general: float, taken: float) -> None:
    """Both are capacities in N·mm."""
    if case.alternative and taken > general * (1 + 1e-9):
        case.calc.say(f"The alternative provision is taken: the general one gives {amount(general, KNM)}.")


def reduced_capacity(case: Case, axis: str) -> None:
    """φMr, under the N* that was last taken."""
    calc, i_section = case.calc, bool(case.working.value("i_section"))
    n, full = calc["N*"] / calc[case.axial_capacity], calc[f"φM_s{axis}"]
    share = f"N* / {case.axial_capacity}"
    if axis == "x":
        clause, fraction = "8.3.2", combined.reduced_major(n, case.alternative)
    else:
        clause, fraction = "8.3.3", combined.reduced_minor(n, case.alternative, i_section)
    formula = f"(1 - {share})"
    if case.alternative:
        better = f"1.19 * (1 - ({share})^2)" if axis == "y" and i_section else f"1.18 * {formula}"
        formula = f"min({better}, 1)"
    name, clause = ("alternative", f"{clause}.2") if case.alternative else ("general", f"{clause}.1")
    equation = f"φM_r{axis} = φM_s{axis} * {formula}"
    calc.step(f"reduced capacity, {name}", clause, equation, fraction * full, KNM)


def in_plane_capacity(case: Case, axis: str) -> None:
    """φMi, worked once for the case."""
    calc, symbol, full = case.calc, f"φM_i{axis}", f"φM_s{axis}"
    if symbol in calc:
        return
    reduced = case.working.value(f"reduced_{axis}")
    if case.in_tension or (case.alternative and case.demand.compression > 0.0):
        calc.say(
            f"In the plane of bending about {axis}, N* is the member's greatest, {amount(calc['N*'], KN)}."
        )
        reduced_capacity(case, axis)
    if case.in_tension:
        calc.step(
            "in-plane capacity in tension", "8.4.2.3", f"{symbol} = φM_r{axis}", reduced * calc[full], KNM
        )
        return
    if case.demand.compression == 0.0:
        calc.step("in-plane capacity, without axial force", "8.4.2", f"{symbol} = {full}", calc[full], KNM)
        return
    n_c = case.working.ratio(t.MEMBER_COMPRESSION_X + AXES.index(axis))
    beta = case.demand.beta[AXES.index(axis)]
    general, taken = (combined.in_plane(n_c, beta, reduced, each) for each in (False, case.alternative))
    if not case.alternative:
        equation = f"{symbol} = {full} * (1 - N* / φN_c{axis})"
        calc.step("in-plane capacity, general", "8.4.2.2.1", equation, taken * calc[full], KNM)
        return
    calc.step("left by compression", "8.4.2.2", f"ρ = 1 - N* / φN_c{axis}", combined.reserve(n_c))
    calc.step(
        "weight of reversal", "8.4.2.2.2", f"w = ((1 + β_{axis}) / 2)^3", combined.reversal_weight(beta)
    )
    equation = f"{symbol} = min({full} * ((1 - w) * ρ + 1.18 * w * sqrt(ρ)), φM_r{axis})"
    calc.step("in-plane capacity, alternative", "8.4.2.2.2", equation, taken * calc[full], KNM)
    say_which_won(case, general * calc[full], taken * calc[full])


def out_of_plane_capacity(case: Case) -> None:
    """φMox of the worst segment, worked once for the case."""
    calc, working = case.calc, case.working
    if "φM_ox" in calc:
        return
    index = working.worst_segment(t.OUT_OF_PLANE)
    calc.say(f"Out of the plane of bending, segment {index + 1} is the worst.")
    work_segment(case, index)
    segment = working.segments[index]
    taken = segment.M * working.value("delta_x") / working.value("out_of_plane")
    if case.in_tension:
        reduced_capacity(case, "x")
        calc.given(("least tension", "N*_min", case.demand.least_tension, KN))
        equation = "φM_ox = min(φM_bx * (1 + N*_min / φN_t), φM_rx)"
        calc.step("out-of-plane capacity in tension", "8.4.4.2", equation, taken, KNM)
        return
    n_cy = working.ratio(t.MEMBER_COMPRESSION_Y)
    general = combined.out_of_plane_general(buckling(case, segment).mb, n_cy) * calc["φM_sx"]
    if taken > general * (1 + 1e-9):
        _out_of_plane_alternative(case, index, taken)
        say_which_won(case, general, taken)
        return
    equation = "φM_ox = φM_bx" + " * (1 - N* / φN_cy)" * (n_cy > 0.0)
    calc.step("out-of-plane capacity, general", "8.4.4.1.1", equation, taken, KNM)
    if case.alternative:
        barred = case.demand.top_loaded or segment.cantilever or segment.alpha_m < 1.0
        reason = "is not used with top flange load, a free end or αm under 1" if barred else "gives no more"
        calc.say(f"The general provision is taken: the alternative one {reason}.")


def _out_of_plane_alternative(case: Case, index: int, taken: float) -> None:
    calc, row, segment, clause = case.calc, case.of.section, case.working.segments[index], "8.4.4.1.2"
    n_cy = case.working.ratio(t.MEMBER_COMPRESSION_Y)
    reduced_capacity(case, "x")
    if segment.beta_m == -1.0:
        calc.step("the segment's β, as for uniform moment", clause, "β_m", segment.beta_m)
    else:
        gradient(case, "β_m", segment.beta_m, MAJOR, (segment.start, segment.end))
    calc.step("share of axial capacity", clause, "n_y = N* / φN_cy" if n_cy else "n_y", n_cy)
    equation = "α_bc = 1 / ((1 - β_m) / 2 + ((1 + β_m) / 2)^3 * (0.4 - 0.23 * n_y))"
    calc.step("moment gradient factor", clause, equation, combined.gradient_factor(segment.beta_m, n_cy))
    uniform = bending.member_moment_factor(1.0, calc["α_s"]) * calc["φM_sx"]
    calc.step("capacity under uniform moment", clause, "φM_bxo = min(α_s, 1) * φM_sx", uniform, KNM)
    formula = "α_bc * φM_bxo"
    if n_cy:
        rigidity = "G * J"
        if math.isfinite(segment.Lz):
            calc.given(("length for twist", "L_z", segment.Lz, MM))
            rigidity = "(G * J + π^2 * E * I_w / L_z^2)"
        polar = (row["Ix"] + row["Iy"]) / row["Ag"]
        load = combined.torsional_buckling_load(row["J"], row["Iw"], segment.Lz, polar)
        calc.step(
            "torsional buckling load", clause, f"φN_oz = φ * {rigidity} * (A_g / (I_x + I_y))", load, KN
        )
        formula += " * sqrt((1 - n_y) * (1 - N* / φN_oz))"
    caps = "φM_rx, φM_bx" if segment.loaded else "φM_rx"
    calc.step("out-of-plane capacity, alternative", clause, f"φM_ox = min({formula}, {caps})", taken, KNM)
