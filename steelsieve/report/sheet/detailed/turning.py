"""Which way up a section lies, and what that and its ends do to its force diagrams."""

import math

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.checks.names import Named
from steelsieve.kernels.diagrams.adapting import SLACK_FACTOR
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed import records as r
from steelsieve.kernels.nzs3404.detailed import struts
from steelsieve.kernels.nzs3404.detailed.adapt import (
    STEM_UP,
    buckling_about_y,
    is_bent_about_major_y,
    warping_about_y,
)
from steelsieve.kernels.nzs3404.detailed.scan import eccentricity_may_reverse
from steelsieve.kernels.records import MAJOR, MINOR
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.detailed.lane import VALUES, millimetres, scale_moment_capacities
from steelsieve.report.sheet.figures import KNM, MM, MM6, number
from steelsieve.report.sheet.inputs import Listed

INPUTS: Listed = {
    "axes": ("Moments are about", lambda word: f"its {word} axes".replace("legs axes", "legs")),
    "stem": ("Stem", str),
}


def adapt(calc: Calculation, working: DetailedWorking) -> None:
    section, before = working.record, {symbol: calc[symbol] for symbol in VALUES}
    pairs = [("φM_sxt", "φM_sxb"), ("β_xt", "β_xb")]
    if working.detail.stem == STEM_UP and section.form in (r.TEE, r.DOUBLE_ANGLE):
        calc.say("The stem is up, so from here on the top is the stem and the bottom is the flange.")
        for top, bottom in pairs:
            calc.let(top, before[bottom], VALUES[top].unit)
            calc.let(bottom, before[top], VALUES[top].unit)
    if section.form == r.ANGLE:
        calc.say("No input says which way the angle points, so each moment takes its weaker sense.")
        for pair in (*pairs, ("φM_syt", "φM_syw")):
            for symbol in pair:
                calc.let(symbol, min(before[each] for each in pair), VALUES[symbol].unit)


def about_y(calc: Calculation, working: DetailedWorking) -> None:
    section = working.record
    if not is_bent_about_major_y(working.lane, working.detail):
        return
    found = buckling_about_y(section, working.member)
    calc.heading("Lateral buckling in bending about y", "5.6")
    calc.say("Iy exceeds Ix, so y is the major principal axis. The moment is taken as uniform over Lex.")
    calc.given(
        ("nominal capacity", "M_sy", min(section.Msy_toes, section.Msy_web), KNM),
        ("effective length", "L_e", max(working.member.le[MAJOR], struts.SHORTEST), MM),
    )
    formula = "I_w + I_x * (I_y / A_g - r_c^2)" if section.form >= r.DOUBLE_CHANNEL else "I_w"
    calc.step("warping constant", "H4", f"I_wy = {formula}", warping_about_y(section), MM6)
    equation = "M_o = sqrt(π^2 * E * I_x / L_e^2 * (G * J + π^2 * E * I_wy / L_e^2))"
    calc.step("elastic buckling moment", "5.6.1.1", equation, found.Mo, KNM)
    equation = "α_sy = min(0.6 * (sqrt((M_sy / M_o)^2 + 3) - M_sy / M_o), 1)"
    calc.step("slenderness reduction", "5.6.1.1", equation, min(found.alpha_s, 1.0))
    scale_moment_capacities(calc, "y", "α_sy", Named("moment capacity with buckling", "5.6.1.1"))


def second_way(working: DetailedWorking) -> str:
    if working.lane.route != struts.BY_MOMENT:
        return "with the legs pointing the other way"
    reverses = eccentricity_may_reverse(working.lane, working.member)
    return "with the eccentricity reversed" if reverses else "without the eccentricity"


def describe_diagram(case: DetailedCase) -> None:
    calc, member = case.calc, case.working.member
    if member.tension_only:
        calc.say(
            f"The member only pulls: any compression is taken as {SLACK_FACTOR:g} times as much tension."
        )
    if case.of.lane.traits & n.SAGS_FREELY:
        calc.say("A bar that only pulls sags freely, so its moments are left out.")
    elif not all(math.isclose(member.turn[axis, axis], 1.0) for axis in (MAJOR, MINOR)):
        sums = [
            f"M*{name} = {number(row[MAJOR])} Mx + {number(row[MINOR])} My".replace("+ -", "- ")
            for name, row in zip("xy", member.turn, strict=True)
        ]
        held = case.of.record.form == r.ANGLE and case.of.lane.own_diagram and case.of.detail.held_sideways
        calc.say(
            f"The moments given are turned to the principal axes ({'5.7.1' if held else '5.7.2'}): "
            f"{sums[0]}, and {sums[1]}. So are the shears."
            + " These include the force of the continuous restraint."
            * bool(held)
        )
    for name, e in zip("xy", member.eccentricity, strict=True):
        if e:
            calc.say(
                f"M*{name} includes the compression times an eccentricity of {millimetres(e)} (6.6.1.3)."
            )
