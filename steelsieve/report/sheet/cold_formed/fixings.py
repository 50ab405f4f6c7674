"""The forces that bridging and connectors must carry. Their strength is not checked."""

from steelsieve.checks.cold_formed.working import MemberWorking
from steelsieve.checks.working import LANE
from steelsieve.kernels.asnzs4600 import assemblies
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600.lanes import spacing_of
from steelsieve.kernels.asnzs4600.scan import restraint_forces
from steelsieve.kernels.records import MAJOR, MINOR, SHAPE_UNKNOWN
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.cold_formed.terms import summed
from steelsieve.report.sheet.figures import KN, KNM, MM, MM4, Unit

_KN_PER_M, _KN_MM = Unit("kN/m"), Unit("kN·mm", 3)


def bridging(calc: Calculation, working: MemberWorking) -> None:
    section, detail, summary = working.record, working.detail, working.summary
    share, twisting = restraint_forces(section, detail, summary)
    if not detail.held or not max(share, twisting) > 0.0:
        return
    calc.heading("Force on bridging or another restraint", "4.3")
    calc.say(
        "Each action is the greatest in any combination. "
        "W* is 1.5 times the load near a brace, with its share of point loads."
    )
    actions = [
        ("moment", "M*_x", summary.Mx, KNM),
        ("compression", "N*", detail.greatest_compression, KN),
        ("load along y", "W*_y", detail.brace_load[MAJOR], KN),
        ("load along x", "W*_x", detail.brace_load[MINOR], KN),
    ]
    calc.given(*(action for action in actions if action[2]))
    flange = summed(
        ["10^3 * M*_x / (d - t)" * bool(summary.Mx), "N* / 2" * bool(detail.greatest_compression)]
    )
    equation = f"N*_f = {assemblies.RESTRAINT_SHARE} * ({flange})" if flange else "N*_f"
    calc.step("share of the flange's force", "4.3.2", equation, share, KN)
    factor = assemblies.brace_force_factor(section)
    if twisting > 0.0:
        if detail.brace_load[MAJOR]:
            calc.let("m", section.m if section.form == r.CEE else abs(section.x0), MM)
            calc.let("I_xy", section.Ixy, MM4)
            terms = ["m / d" * bool(section.form != r.ZED), "abs(I_xy) / (2 * I_x)" * bool(section.theta)]
            calc.step("shear centre and skew", "4.3.3.3", f"k_L = {summed(terms)}", factor)
        formula = summed(
            ["k_L * W*_y" * bool(detail.brace_load[MAJOR]), "W*_x" * bool(detail.brace_load[MINOR])]
        )
        calc.step("force that holds twist", "4.3.3.3", f"N*_L = {formula}", twisting, KN)
    equation = "N*_r = max(N*_f, N*_L)" if twisting > 0.0 else "N*_r = N*_f"
    calc.step("to be carried at each flange", "4.3", equation, max(share, twisting), KN)


def connectors(calc: Calculation, working: MemberWorking) -> None:
    section, detail = working.record, working.detail
    if section.form != r.PAIR or not detail.acts & (r.BENDS_X | r.COMPRESSES):
        return
    calc.heading("Force on the connectors between the two Cees", "4.1")
    spacing = spacing_of(section, working.member, detail)
    calc.given(("connectors apart", "s", spacing, MM), ("web to a Cee's shear centre", "m", section.m, MM))
    if working.summary.Mx > 0.0:
        _beam_connectors(calc, working)
    if working.tile.per_Nc[LANE] > 0.0:
        calc.aside("in any direction, as a strut", "4.1.2", "N*_c = 0.025 * φN_c", KN)


def _beam_connectors(calc: Calculation, working: MemberWorking) -> None:
    ultimate = working.demands[~working.demands["serviceability"]]
    diagrams = [diagram for number in ultimate["combination"] if (diagram := working.diagram(number))]
    if any(diagram.traits & SHAPE_UNKNOWN for diagram in diagrams):
        calc.say("The shape of a diagram is unknown, so the load may be greater than is found here.")
    calc.say("A couple is N* sg: divide it by the distance between the top and bottom rows of connectors.")
    if uniform := max(abs(diagram.points["w"][:-1, MAJOR]).max(initial=0.0) for diagram in diagrams):
        calc.given(("uniform load", "w", uniform, _KN_PER_M))
        calc.aside("intensity to design for", "4.1.1", "q = 3 * w", _KN_PER_M)
        calc.aside("couple at each connector", "4.1.1(1)", "C*_q = m * q * s / 2", _KN_MM)
    calc.say(
        "Beside a reaction or point load Rb that bears on less than s, the couple is m Rb / 2 (4.1.1(2))."
    )
