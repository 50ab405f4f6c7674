"""A member whose depth varies."""

from collections.abc import Callable
from functools import partial

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed.varying import buckling
from steelsieve.kernels.nzs3404.detailed.varying.profile import (
    Profile,
    cut_down,
    depth_beside,
    least_usable_depth,
    profile_of,
)
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.loads.depths import DEPTHS, LENGTHS
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.figures import KN, METRE, MM, MM2, MM3, MM4, NONE, amount, metres, number
from steelsieve.report.sheet.inputs import Listed
from steelsieve.report.sheet.model import Table

INPUTS: Listed = {
    name: (name.replace("_", " ").capitalize(), partial(amount, unit=unit))
    for names, unit in ((DEPTHS, MM), (LENGTHS, METRE))
    for name in names
}
REASONS: dict[int, Callable[[DetailedWorking], str]] = {
    n.CANNOT_VARY: lambda _: "Depth can vary only in a rolled or welded I-section, without torsion",
    n.DEPTH_DOES_NOT_FIT: lambda each: (
        f"Every depth must be from {amount(least_usable_depth(each.record), MM)} "
        f"to the section's own {amount(each.record.d, MM)}"
    ),
}


def _profile(working: DetailedWorking) -> Profile:
    return profile_of(working.detail, working.record.d, working.member.run_length)


def adapt(calc: Calculation, working: DetailedWorking) -> None:
    lane, section, member = working.lane, working.record, working.member
    if not lane.least_depth:
        return
    profile = _profile(working)
    calc.heading("Varying depth", "5.6.1.1.2, 6.3.4")
    knots = dict.fromkeys(zip(profile.x, profile.d, strict=True))
    calc.add(Table(["x (m)", "Depth (mm)"], "rr", [[metres(x), number(d)] for x, d in knots], []))
    calc.given(("least depth", "d_m", lane.least_depth, MM))
    calc.step("least area", "", "A_m = A_g - (d - d_m) * t_w", cut_down(section, lane.least_depth).A, MM2)
    calc.step("compression capacity of the least section", "6.3.4", "φN_s", PHI * lane.Ns, KN)
    calc.step("tension capacity of the least section", "7.2", "φN_t", PHI * lane.Nt, KN)
    pinned = buckling.is_pinned(member)
    source = "from a buckling analysis with pinned ends" if pinned else "of the least section"
    Ix = buckling.buckling_stiffness(section, profile, member.run_length, pinned)
    calc.step(f"Ix {source}", "6.3.4", "I_xm", Ix, MM4)
    Iy = buckling.least_Iy(section, lane.least_depth)
    calc.step("Iy of the least section", "", "I_ym = I_y - (d - d_m) * t_w^3 / 12", Iy, MM4)
    for axis, name in ((MAJOR, "x"), (MINOR, "y")):
        if member.le[axis] > 0.0:
            Nom = lane.Ns * (90.0 / lane.lambda_n[axis]) ** 2
            calc.step(
                "elastic buckling load", "6.3.4", f"N_om{name} = π^2 * E * I_{name}m / L_e{name}^2", Nom, KN
            )
            equation = f"λ_n{name} = 90 * sqrt(φN_s / (φ * N_om{name}))"
            calc.step("modified slenderness", "6.3.4", equation, lane.lambda_n[axis])
    calc.let("α_st", lane.alpha_st)  # each case works its own


def describe_diagram(case: DetailedCase) -> None:
    if not case.of.lane.least_depth:
        return
    calc, section, profile, demand = case.calc, case.of.record, _profile(case.of), case.demand
    calc.heading("Actions on the varying section", "5.3.3")
    calc.say(
        "Below, each M*x and V*y is raised by the whole section's capacity over the local one, and is "
        "checked against the whole section. αm and kl are from the diagram as analysed."
    )
    critical = max(
        case.working.bench.one.stations[demand.envelope + 1 : demand.end_station], key=lambda at: at.Mx
    )
    if critical.Mx > 0.0:
        d = min(depth_beside(profile, critical.x, after)[0] for after in (False, True))
        local = cut_down(section, d)
        calc.given(
            (f"depth at the critical section, x = {metres(critical.x)} m", "d_l", d, MM),
            ("its plastic modulus", "S_l", local.S, MM3),
            ("its second moment of area", "I_l", local.Ix, MM4),
        )
        calc.step(
            "factor on M*x there", "5.3.3", "k_M = max(S_x / S_l, I_x * d_l / (I_l * d))", local.moment_factor
        )
    reductions = [
        buckling.reduction(section, profile, each.start, each.end, case.of.member.leb)
        for each in case.working.segments
    ]
    if reductions:
        worst = min(reductions, key=lambda each: each.alpha_st)
        calc.given(
            ("least depth in the segment that varies most", "d_m", worst.dm, MM),
            ("greatest depth in it", "d_c", worst.dc, MM),
            ("share of it that is reduced", "r_r", worst.rr, NONE),
        )
        calc.step("ratio of sections", "5.6.1.1.2", "r_s = 0.6 + 0.4 * d_m / d_c", worst.rs)
        formula = "1 - 1.2 * r_r * (1 - r_s)"
        if worst.at_ridge < 1.0:
            calc.step("it has a ridge: Mo at dm over Mo at dc", "5.6.1.1.2", "k_m", worst.at_ridge)
            formula = f"min({formula}, k_m)"
        calc.step("factor on every Mo", "5.6.1.1.2", f"α_st = {formula}", worst.alpha_st)
