"""The R factor of a sheeted purlin or girt, and which of its conditions hold."""

from typing import NamedTuple

from steelsieve.checks.cold_formed.working import MemberWorking
from steelsieve.checks.working import LANE
from steelsieve.kernels.asnzs4600 import assemblies
from steelsieve.kernels.asnzs4600 import section_record as r
from steelsieve.kernels.asnzs4600.segments import longest_gap
from steelsieve.kernels.jit import Record
from steelsieve.kernels.records import SAME_STATION
from steelsieve.kernels.thin_walled.outline import BOTTOM, TOP
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import KNM, METRE, MM, MM3, amount
from steelsieve.report.sheet.model import Table


class Condition(NamedTuple):
    item: str
    text: str
    found: str
    holds: bool


def _between(item: str, text: str, limits: tuple[float, float], *values: float) -> Condition:
    found = ", ".join(dict.fromkeys(f"{value:.2f}" for value in values))
    holds = all(limits[0] < value < limits[1] for value in values)
    return Condition(item, f"{limits[0]:g} < {text} < {limits[1]:g}", found, holds)


def section_conditions(section: Record, system: int) -> list[Condition]:
    """`suits_reduction_factor`, a term at a time. That function decides, and this only says why."""
    tested = section.form == r.ZED or (section.form == r.CEE and system == assemblies.SIMPLE)
    shape = Condition("", "a Zed, or a Cee on a simple span", "", tested)
    if section.form > r.ZED:
        return [shape]
    d, t, narrow_flat = section.d, section.t, section.flange_flat - abs(section.b1 - section.b2)
    return [
        shape,
        Condition("", "no web holes, other than small ones", "", not section.large_holes),
        Condition("(i)", "depth at most 300 mm", amount(d, MM), d <= 300.0),
        Condition("(ii)", "lips square to the flanges", "", section.lipped and section.lip_angle == 90.0),
        _between("(iii)", "depth / thickness", (75, 135), d / t),
        _between("(iv)", "depth / flange width", (2.3, 3.2), d / section.b1, d / section.b2),
        _between("(v)", "flange flat / thickness", (25, 44), section.flange_flat / t, narrow_flat / t),
    ]


def _span_conditions(working: MemberWorking, segment: Record) -> list[Condition]:
    detail, length = working.detail, working.member.run_length
    shortest = assemblies.least_lap(detail.system, length)
    lapped = sum(lap >= shortest - SAME_STATION for lap in detail.laps)
    wanted, counts = {
        assemblies.SIMPLE: ("no lap", (0,)),
        assemblies.DOUBLE: (f"one lap of {amount(shortest, METRE)} or more", (1,)),
    }.get(detail.system, (f"laps of {amount(shortest, METRE)} or more", (1, 2)))
    laps = ", ".join(amount(lap, METRE) for lap in detail.laps if lap) or "none"
    sheeted = longest_gap(working.nodes, TOP + BOTTOM - segment.sense, 0.0, length) == 0.0
    longest = assemblies.LONGEST_PURLIN
    conditions = [
        Condition("(vi)", wanted, laps, lapped in counts),
        Condition(
            "(vii)", f"span at most {amount(longest, METRE)}", amount(length, METRE), length <= longest
        ),
        Condition("", "the other flange is sheeted", "", sheeted),
    ]
    if all(condition.holds for condition in conditions):
        loading = "uniform load in a direction that has an R, with ends held and moments only at full laps"
        conditions.append(Condition("(a), (b)", loading, "", segment.R > 0.0))
    return conditions


def sheeted_capacity(calc: Calculation, working: MemberWorking, segment: Record) -> bool:
    """Leaves MR if an R factor applies, and says whether one does."""
    section, detail, bending = working.record, working.detail, working.record.bending[segment.sense]
    applies, declared = segment.R * working.tile.R_moment[segment.sense, LANE] > 0.0, detail.r_factor > 0.0
    if declared and not applies:
        calc.say("The R factor given is not used: it is for a Cee or Zed whose other flange is sheeted.")
    elif not declared and detail.system != assemblies.NO_SYSTEM:
        conditions = section_conditions(section, detail.system) + _span_conditions(working, segment)
        rows = [[item, text, found, "holds" if holds else "fails"] for item, text, found, holds in conditions]
        failing = [place for place, condition in enumerate(conditions) if not condition.holds]
        calc.add(Table(["3.3.3.4", "Condition for an R factor", "Found", "Result"], "llll", rows, failing))
        calc.say("Items (viii) to (xv) are as the input declares." if applies else "So no R factor is used.")
    if not applies:
        return False
    calc.step(
        "as given" if declared else "for this system, load and bridging",
        "3.3.3.5" if declared else "3.3.3.4",
        "R",
        segment.R,
    )
    if working.widths is None:
        calc.let("Z_e", section.Ze[bending.direction], MM3)
        calc.aside("yield of the effective section", "3.3.2.2", "M_e = Z_e * f_y", KNM)
        formula = "min(M_e, M_y)" if bending.local_reserve else "min(M_e, M_s)"
    else:
        calc.let("Z_e", bending.M_sheeted / section.fy, MM3)
        formula = "Z_e * f_y"
    calc.step("capacity with sheeting", "3.3.3.4", f"M_R = R * {formula}", segment.R * bending.M_sheeted, KNM)
    return True
