"""Deflection, and the threshold of torsion."""

from collections.abc import Mapping
from typing import Any

from steelsieve.checks.names import CHECKS
from steelsieve.checks.working import MemberWorking
from steelsieve.kernels.jit import Record
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.constants import PHI, E
from steelsieve.kernels.nzs3404.detailed.twist.threshold import TORSION_THRESHOLD
from steelsieve.kernels.nzs3404.section_shear import Torsion
from steelsieve.kernels.records import MAJOR, MINOR, SHAPE_UNKNOWN
from steelsieve.report.sheet.actions import describe_actions, draw_moments
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.case import AXES
from steelsieve.report.sheet.figures import KNM, MM, MM3, NONE, Unit, metres
from steelsieve.report.sheet.model import Part
from steelsieve.report.sheet.section import axial_yield_stress

DEFLECTIONS = {t.DEFLECTION_X: MAJOR, t.DEFLECTION_Y: MINOR}


def deflection_parts(before: Calculation, working: MemberWorking, chosen: int | None) -> list[Part]:
    """The `chosen` serviceability combination, or else the worst for each axis."""
    summary = working.summary if chosen is None else working.serviceability(chosen)
    ratios = working.deflection_ratios(summary)
    by_combination: dict[int, list[int]] = {} if chosen is None else {chosen: []}
    for check, axis in DEFLECTIONS.items():
        if ratios[axis] > 0.0:
            by_combination.setdefault(int(summary.deflection_combination[axis]), []).append(check)
    parts = []
    for combination, checks in by_combination.items():
        calc, diagram = before.continued(), working.diagram(combination)
        if diagram is None:
            calc.say("The member has no forces in this combination.")
        else:
            describe_actions(calc, working, combination, diagram)
            draw_moments(calc, working, diagram)
            for check in checks:
                _deflection(calc, working, summary, check, bool(diagram.traits & SHAPE_UNKNOWN))
            if not checks:
                reason = "there is no moment" if working.member.deflection_limit else "no limit is given"
                calc.say(f"Deflection is not checked: {reason}.")
        name = working.job.load_set.cases.combinations[combination].name
        parts.append(Part(f"Deflection under {name}", calc.blocks, name))
    return parts


def _deflection(calc: Calculation, working: MemberWorking, summary: Record, check: int, bound: bool) -> None:
    ratio = working.deflection_ratios(summary)[DEFLECTIONS[check]]
    if not working.turned:
        _deflection_about(calc, working, summary, DEFLECTIONS[check], bound)
        calc.ratio(CHECKS[check], "Δ", "Δ_max", ratio)
        return
    shares = []
    for axis in (MAJOR, MINOR):
        if summary.I_needed[axis] > 0.0:
            _deflection_about(calc, working, summary, axis, bound)
            calc.aside("share of the limit", "", f"u_{AXES[axis]} = Δ / Δ_max")
            shares.append(f"u_{AXES[axis]}^2")
    calc.say("The section's axes are turned, so the limit is on the resultant.")
    calc.interaction(CHECKS[check], f"sqrt({' + '.join(shares)})", ratio)


def _deflection_about(
    calc: Calculation, working: MemberWorking, summary: Record, axis: int, bound: bool
) -> None:
    member, name, span = working.member, AXES[axis], summary.deflection_span[axis]
    ratio = summary.I_needed[axis] / working.section[f"I{name}"]
    allowed = span / member.deflection_limit
    free = member.free_start or member.free_end
    datum = "the chord or the root's tangent, whichever gives more" if free else "the chord"
    calc.heading(f"Deflection from bending about {name}", "3.4.3")
    if bound:
        calc.say("The diagram's shape is unknown, so its peak moment is taken as uniform.")
    else:
        place = metres(summary.deflection_x[axis])
        calc.say(f"Deflection is greatest at x = {place} m. It is measured from {datum}.")
    calc.given(("span", "L", span, MM), ("span over deflection", "n_Δ", member.deflection_limit, NONE))
    integral = summary.I_needed[axis] * E * allowed
    calc.step("moment integrated twice", "", "K", integral, Unit("N·mm³"))
    calc.step("greatest deflection", "", f"Δ = K / (E * I_{name})", ratio * allowed, MM)
    calc.step("deflection allowed", "3.4.3", "Δ_max = L / n_Δ", allowed, MM)


def torsion_parts(
    before: Calculation, working: MemberWorking, steps: Torsion, facts: Mapping[str, Any]
) -> list[Part]:
    torque, calc = working.summary.torsion, before.continued()
    if not torque > 0.0:
        return []
    case = working.job.load_set.cases.combinations[working.summary.torsion_combination].name
    calc.given(
        ("greatest torque", "T*", torque, KNM),
        ("torsion modulus", "C", steps.C, MM3),
        ("shear buckling factor", "α_v", steps.alpha_v, NONE),
    )
    equation = f"φT_u = φ * α_v * 0.6 * {axial_yield_stress(working.section)} * C"
    calc.step("uniform torsion capacity", "C8.5.5.1", equation, PHI * steps.Tu, KNM)
    share = torque / (PHI * steps.Tu)
    calc.step("share of torsion capacity", "", "τ = T* / φT_u", share)
    if share <= TORSION_THRESHOLD:
        calc.say(f"That is at most {TORSION_THRESHOLD}, so torsion is neglected.")
    elif facts["torsion"] == "ignore":
        calc.say(f"That is over {TORSION_THRESHOLD}, but the input declares the torsion secondary.")
    else:
        calc.say(f"That is over {TORSION_THRESHOLD}. Torsion is checked with the other actions.")
    return [Part(f"Torsion under {case}", calc.blocks, case)]
