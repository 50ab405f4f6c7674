"""A member of a plastically analysed frame."""

from collections.abc import Callable
from functools import partial

from steelsieve.checks.detailed.working import DetailedWorking
from steelsieve.checks.names import CHECKS
from steelsieve.kernels.nzs3404 import combined
from steelsieve.kernels.nzs3404 import tile as t
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed.frames import plastic
from steelsieve.kernels.nzs3404.detailed.frames.hooks import hinge_beta
from steelsieve.kernels.nzs3404.detailed.records import TAPER_I
from steelsieve.kernels.records import MAJOR
from steelsieve.loads.options import SECOND_ORDER
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.case import AXES
from steelsieve.report.sheet.detailed.case import DetailedCase
from steelsieve.report.sheet.figures import KN, KNM, MM, MPA, NONE, amount, metres, number
from steelsieve.report.sheet.inputs import Listed
from steelsieve.report.sheet.model import Table

INPUTS: Listed = {
    "plastic": ("Plastic analysis", str),
    "eccentric_reactions": ("Eccentricity of beams' reactions", str),
}
_EULER = 2.718282


def _has_hinges(working: DetailedWorking) -> bool:
    return bool(working.detail.plastic == plastic.HINGES and working.record.form <= TAPER_I)


def adapt(calc: Calculation, working: DetailedWorking) -> None:
    section, lambda_c = working.record, working.cells["lambda_c"]
    if working.detail.plastic not in (plastic.HINGES, plastic.ELASTIC):
        return
    calc.heading("Plastic analysis", "4.6")
    if working.job.analysis == SECOND_ORDER:
        calc.step("second-order forces", "4.6.4.1", "δ_p", 1.0)
    else:
        calc.given(("frame buckling factor", "λ_c", lambda_c, NONE))
        formula = " = 0.9 / (1 - 1 / λ_c)" * (lambda_c < plastic.LAMBDA_C_NEGLIGIBLE)
        calc.step(
            "plastic amplification", "4.6.4.1", f"δ_p{formula}", plastic.plastic_amplification(lambda_c)
        )
    if _has_hinges(working):
        calc.given(
            ("clear web depth", "d_1", section.d - 2 * section.tf, MM),
            ("in the web", "f_yw", section.fyw, MPA),
        )
        calc.let("t_w", section.tw, MM)
        name, equation = (
            f"web slenderness, at most {plastic.WEB_LIMIT:g}",
            "λ_wp = d_1 / t_w * sqrt(f_yw / 250)",
        )
        calc.step(name, "5.10.6.1", equation, plastic.web_slenderness(section))


def conditions(case: DetailedCase) -> None:
    """The restraint of hinges and the limits on axial force, which pass or fail."""
    if not _has_hinges(case.of):
        return
    _restraint(case)
    if case.demand.compression > 0.0 and case.bent_axes and not case.working.value("waived"):
        _axial_limits(case)


def _restraint(case: DetailedCase) -> None:
    working, points, rows = case.working, case.diagram.points, []
    for segment in working.segments:
        if plastic.may_yield(segment, working.member, points, len(points), case.demand.Mx):
            found = plastic.hinge_restraint(
                case.of.record, working.value("Msx"), working.lane.alpha_st, segment, working.member.leb
            )
            product = found.alpha_m * found.alpha_s
            figures = (MM.of(found.Le), KNM.of(found.Mo), found.alpha_m, found.alpha_s, product)
            place = [metres(segment.start), metres(segment.end)]
            rows.append([*place, *map(number, figures), "ok" if product >= 1.0 else "fails"])
    if rows:
        case.calc.heading("Segments that may hold a hinge", "5.3.2.1.2, 12.6.2.2")
        case.calc.say(f"Each needs αm αs of at least 1, with αm at most {plastic.ALPHA_M_YIELDING}.")
        headers = ["From", "To", "Le (mm)", "Mo (kN·m)", "αm", "αs", "αm αs", "Result"]
        case.calc.add(Table(headers, "rrrrrrrl", rows))


def _axial_limits(case: DetailedCase) -> None:
    calc, working, section = case.calc, case.working, case.of.record
    calc.heading("Limits on axial force with a hinge", "8.4.3")
    calc.let("N*", case.demand.compression, KN)
    calc.step("axial ratio", "8.4.3.1", "n_p = N* / φN_s", axial := working.value("n"))

    def limit(name: str, clause: str, formula: str, value: float) -> None:
        calc.step(f"{name}: {'met' if axial <= value else 'exceeded'}", clause, f"n_max{formula}", value)

    for name in case.bent_axes:
        axis = AXES.index(name)
        (start, end), beta_m = (
            plastic.span_of(working.member, axis),
            hinge_beta(working.bench, working.case, axis),
        )
        found = plastic.end_yielding(
            working.lane.Ns, section.Ix if axis == MAJOR else section.Iy, end - start, beta_m
        )
        calc.given(
            ("actual length", "L", end - start, MM), ("end moment ratio, or βt if worse", "β_m", beta_m, NONE)
        )
        calc.step(f"buckling load about {name}", "8.4.3.2", f"N_oL = π^2 * E * I_{name} / L^2", found.NoL, KN)
        calc.step("slenderness", "8.4.3.2", "λ_EYC = sqrt(φN_s / (φ * N_oL))", found.lambda_eyc)
        calc.let("e", _EULER)
        formula = " = (0.263 * (β_m + 1)^0.88 / e^(0.19 / (β_m + 1)))^λ_EYC" * bool(beta_m > -0.99)
        limit("limit for the member's slenderness", "8.4.3.2", formula, found.limit)
    slenderness = plastic.web_slenderness(section)
    value = plastic.web_axial_limit(slenderness)
    formula = " = 1.91 - λ_wp / 27.4" if slenderness < 45.0 else " = 0.6 - λ_wp / 137"
    limit("limit for the web's slenderness", "8.4.3.3", formula * bool(0.0 < value < 1.0), value)


def _plastic_moment(axis: str, case: DetailedCase, check: int) -> None:
    calc, axial = case.calc, case.working.value("n")
    case.take_actions(case.working.bench.one.stations[case.demand.envelope])
    calc.let("N*", case.demand.compression + case.demand.tension, KN)
    ratio = f"N* / {case.axial_capacity}"
    if axis == "x":
        formula, reduced = f"1.18 * (1 - {ratio})", combined.reduced_major(axial, True)
    else:
        formula, reduced = f"1.19 * (1 - ({ratio})^2)", combined.reduced_minor(axial, True, True)
    equation = f"φM_pr{axis} = φM_s{axis} * min({formula}, 1)"
    calc.step("reduced plastic moment capacity", "8.4.3.4", equation, reduced * calc[f"φM_s{axis}"], KNM)
    calc.ratio(CHECKS[check], case.moment(axis), f"φM_pr{axis}", case.working.ratio(check))


WORKINGS: dict[int, Callable[[DetailedCase, int], None]] = {
    n.PLASTIC_MOMENT_X: partial(_plastic_moment, "x"),
    n.PLASTIC_MOMENT_Y: partial(_plastic_moment, "y"),
}


def replaced(case: DetailedCase, check: int) -> bool:
    cleared = check in (t.IN_PLANE_X, t.IN_PLANE_Y, t.COMBINED_SECTION_X, t.COMBINED_SECTION_Y)
    if not (cleared and _has_hinges(case.of) and case.working.final_ratio(check) == 0.0):
        return False
    name, clause = CHECKS[check]
    case.calc.say(f"In plastic design 8.4.3 takes the place of {clause}, {name} (8.1.1.2(b)).")
    return True


REASONS: dict[int, Callable[[DetailedWorking], str]] = {
    n.HINGE_SHAPE: lambda _: (
        "A hinge needs a doubly symmetric section, hot-rolled or welded from plate, "
        "whose flange holes are within 5.2.7.1"
    ),
    n.HINGE_NOT_AN_I_SECTION: lambda _: "8.4.3 has rules only for I-sections, so this shape is not covered",
    n.HINGE_STEEL: lambda each: (
        f"fy is {amount(each.record.fy, MPA)} and fu is {amount(each.record.fu, MPA)}, but a hinge needs "
        f"fy of at most {plastic.FY_LIMIT:g} MPa and fu of at least {plastic.LEAST_HARDENING} fy"
    ),
    n.HINGE_NOT_COMPACT: lambda _: (
        "A hinge needs a section that is compact about each axis of bending, with a web slenderness of at "
        f"most {plastic.WEB_LIMIT:g}"
    ),
    n.HINGE_UNRESTRAINED: lambda _: (
        "A segment that may hold a hinge lacks full lateral restraint, or another does while the axial "
        "force is significant (8.1.2.4)"
    ),
    n.HINGE_MEMBER_SLENDERNESS: lambda _: (
        "N*/φNs is over the limit that the member's slenderness and moment gradient set for a hinge"
    ),
    n.HINGE_WEB_SLENDERNESS: lambda _: "N*/φNs is over the limit that the web's slenderness sets for a hinge",
}
