"""A combination's factors, its actions along the member and its moment diagrams."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from steelsieve.checks.working import Diagram
from steelsieve.kernels.diagrams.curve import range_within
from steelsieve.kernels.jit import Records
from steelsieve.kernels.records import (
    MAJOR,
    MINOR,
    NO_STATIONS,
    SAME_STATION,
    SHAPE_UNKNOWN,
    UNRESTRAINED,
)
from steelsieve.loads.combinations import Combination
from steelsieve.report.sheet.calculation import Calculation
from steelsieve.report.sheet.figures import KN, KNM, METRE, Unit, metres
from steelsieve.report.sheet.model import MomentDiagram, Restraint, Table
from steelsieve.report.sheet.standard import Working

RESTRAINT_LETTERS = "ULPF"
_MOST_STATIONS = 9
_CURVE_STEPS = 32


def factors(combination: Combination) -> str:
    return " + ".join(f"{factor:g} × {case}" for case, factor in combination.factors).replace("+ -", "- ")


def describe_actions(calc: Calculation, working: Working, combination: int, diagram: Diagram) -> None:
    combined, member = working.job.load_set.cases.combinations[combination], working.member
    as_given = combined.factors == ((combined.name, 1.0),)
    sentences = ["The case is taken as given." if as_given else f"Actions are {factors(combined)}."]
    if member.end - member.start < member.run_length:
        sentences.append(
            f"From here on x is along the whole run of {metres(member.run_length)} m, "
            f"in which this member lies from {metres(member.start)} to {metres(member.end)} m."
        )
    if diagram.traits & NO_STATIONS:
        sentences.append("Rows without a station act along the whole member.")
    if diagram.traits & SHAPE_UNKNOWN:
        sentences.append("The diagram's shape is unknown, so extremes are paired in the worst way.")
    sentences.append("Compression is positive, as is an M*x that compresses the top flange.")
    calc.say(" ".join(sentences))
    _stations(calc, diagram.points, (member.start, member.end))


def _stations(calc: Calculation, run: Records, span: tuple[float, float]) -> None:
    points = run[(run["x"] >= span[0] - SAME_STATION) & (run["x"] <= span[1] + SAME_STATION)]
    before, after = points["V_before"], points["V_after"]
    shears = np.where(abs(after) > abs(before), after, before)
    actions = {
        "N* (kN)": (points["compression"], points["compression_spread"], KN),
        "M*x (kN·m)": (points["M"][:, MAJOR], points["M_spread"][:, MAJOR], KNM),
        "M*y (kN·m)": (points["M"][:, MINOR], points["M_spread"][:, MINOR], KNM),
        "V*y (kN)": (shears[:, MAJOR], points["V_spread"][:, MAJOR], KN),
        "V*x (kN)": (shears[:, MINOR], points["V_spread"][:, MINOR], KN),
        "T* (kN·m)": (points["torsion"], points["torsion_spread"], KNM),
    }
    actions = {name: each for name, each in actions.items() if each[0].any() or each[1].any()}
    if not actions:
        calc.say("Every action is zero.")
        return
    shown = set(range(len(points)))
    if len(points) > _MOST_STATIONS:
        shown = {int(abs(points["x"] - x).argmin()) for x in np.linspace(*span, 5)}
        shown |= {int((abs(mean) + spread).argmax()) for mean, spread, _ in actions.values()}
    rows = [
        [
            metres(points["x"][i]),
            *(_range(mean[i], spread[i], unit) for mean, spread, unit in actions.values()),
        ]
        for i in sorted(shown)
    ]
    if len(shown) < len(points):
        # A recovered peak can sit just beside a station, and say the same.
        rows = [row for last, row in pairwise([[], *rows]) if row[1:] != last[1:] or row is rows[-1]]
    calc.add(Table(["x (m)", *actions], "r" * (len(actions) + 1), rows))
    if len(shown) < len(points):
        calc.say(f"Of {len(points)} stations checked, these are the peaks and those nearest the quarters.")


def _range(mean: float, spread: float, unit: Unit) -> str:
    low, high = (f"{unit.of(value):z.2f}" for value in (mean - spread, mean + spread))
    return low if low == high else f"{low} to {high}"


def draw_moments(
    calc: Calculation, working: Working, diagram: Diagram, segments: Records = (), flanges: Sequence[int] = ()
) -> None:
    """Restraints are drawn with the major axis. `flanges` is as in `MomentDiagram`."""
    points, length = diagram.points, working.member.run_length
    for axis, name in ((MAJOR, "M*x"), (MINOR, "M*y")):
        if not (points["M"][:, axis].any() or points["M_spread"][:, axis].any()):
            continue
        curve = []
        for a, b in pairwise(points):
            steps = 1 + int(_CURVE_STEPS * (b.x - a.x) / length) if a.w[axis] else 1
            for x in np.linspace(a.x, b.x, steps, endpoint=False) if steps > 1 else [a.x]:
                low, high = range_within(a, b, axis, x)
                curve.append((x, high, low))
        last = points[-1]
        curve.append((last.x, last.M[axis] + last.M_spread[axis], last.M[axis] - last.M_spread[axis]))
        places, upper, lower = zip(*curve, strict=True)
        calc.add(
            MomentDiagram(
                name,
                METRE.of(length),
                [METRE.of(x) for x in places],
                [KNM.of(moment) for moment in upper],
                [KNM.of(moment) for moment in lower],
                _restraints(working.nodes) if axis == MAJOR else (),
                [(METRE.of(each.start), METRE.of(each.end)) for each in segments if axis == MAJOR],
                flanges if axis == MAJOR else (),
            )
        )


def _restraints(nodes: Records) -> list[Restraint]:
    found = []
    for index, node in enumerate(nodes):
        x, following = METRE.of(node.x), METRE.of(nodes[min(index + 1, len(nodes) - 1)].x)
        for top, kind, continuous in (
            (True, node.when_top, node.top_continuous),
            (False, node.when_bottom, node.bottom_continuous),
        ):
            if kind != UNRESTRAINED:
                found.append(Restraint(x, x, top, RESTRAINT_LETTERS[kind]))
            if continuous and following > x:
                found.append(Restraint(x, following, top, ""))
    return found
