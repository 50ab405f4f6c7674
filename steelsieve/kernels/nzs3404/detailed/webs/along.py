"""Checks a stiffened web along the member: its end panels, its panels under axial force, its stiffeners."""

import math

from steelsieve.kernels.diagrams.curve import between, fraction_between, range_within
from steelsieve.kernels.diagrams.spans import own_points
from steelsieve.kernels.jit import Record, clause, keep_apart, routine
from steelsieve.kernels.nzs3404.constants import PHI
from steelsieve.kernels.nzs3404.detailed import numbers as n
from steelsieve.kernels.nzs3404.detailed.case import Case, note
from steelsieve.kernels.nzs3404.detailed.records import Bench
from steelsieve.kernels.nzs3404.detailed.webs.panels import (
    PanelActions,
    combined_actions,
    end_panel_width,
    negligible_axial,
)
from steelsieve.kernels.nzs3404.detailed.webs.plate import Web
from steelsieve.kernels.nzs3404.shear import shear_moment_factor
from steelsieve.kernels.records import MAJOR


@clause
def has_end_post(member: Record, detail: Record, at_start: bool) -> bool:
    """Only a support can have one."""
    if at_start:
        return bool(detail.end_post > 0.0 and member.start == 0.0 and not member.free_start)
    return bool(detail.end_post > 0.0 and member.end == member.run_length and not member.free_end)


@routine
def end_panel_edges(bench: Bench, case: Case, detail: Record) -> tuple[float, float]:
    """Where the end panels stop. Each piece of a run has two, as the next may not be stiffened."""
    points, member, width = bench.pad.total, bench.one.members[0], end_panel_width(detail)
    return max(points[0].x, member.start) + width, min(points[case.points - 1].x, member.end) - width


@routine
def panel_actions(bench: Bench, case: Case, detail: Record, index: int, x: float) -> PanelActions:
    """At x, or as near to it as the interval that starts at a point reaches."""
    lane, member = bench.lanes[case.lane], bench.one.members[0]
    a, b = bench.pad.total[index], bench.pad.total[min(index + 1, case.points - 1)]
    x = min(max(x, a.x), b.x)
    t, (least, most) = fraction_between(a, b, x), range_within(a, b, MAJOR, x)
    N, spread = (
        between(a.compression, b.compression, t),
        between(a.compression_spread, b.compression_spread, t),
    )
    V = abs(between(a.V_after[MAJOR], b.V_before[MAJOR], t)) + between(
        a.V_spread[MAJOR], b.V_spread[MAJOR], t
    )
    Vv, s, edges = math.inf, detail.stiffener_spacing, end_panel_edges(bench, case, detail)
    for end in range(2):
        if x >= edges[1] if end else x <= edges[0]:
            Vv = min(Vv, lane.Vv_end_post if has_end_post(member, detail, end == 0) else lane.Vv_end_panel)
    M = max(-least, most) * bench.tiles[0].delta_x[case.lane]
    return PanelActions(x, N - spread, N + spread, M, V, min(Vv, lane.Vvy), s, 0.0, 1.0)


@clause
def end_panel_ratio(at: PanelActions, per_Msx: float) -> float:
    """5.15.2.2."""
    return at.V / (PHI * at.Vv * shear_moment_factor(at.M * per_Msx))


@clause
def is_axial(section: Record, web: Web, at: PanelActions) -> bool:
    """Whether the axial force calls for Appendix J."""
    return max(at.N_most, -at.N_least) > negligible_axial(section, web)


@routine
def check_panels(bench: Bench, case: Case, section: Record, web: Web, detail: Record) -> float:
    """At each station and at the edges of the end panels. Returns the greatest shear in those panels."""
    keep_apart()
    lane, found, end_shear = bench.lanes[case.lane], bench.found[0], 0.0
    first, end = own_points(bench.pad.total, case.points, bench.one.members[0])
    edges = end_panel_edges(bench, case, detail)
    for index in range(first, max(end - 1, first + 1)):
        for x in (-math.inf, edges[0], edges[1], math.inf):
            at = panel_actions(bench, case, detail, index, x)
            if at.x <= edges[0] or at.x >= edges[1]:
                end_shear = max(end_shear, at.V)
            if at.Vv < lane.Vvy:
                note(found, n.END_PANEL, end_panel_ratio(at, bench.tiles[0].per_Msx[case.lane]), at.x)
            if is_axial(section, web, at):
                together = combined_actions(section, web, at)
                note(found, n.PANEL_YIELD, together.yielding, at.x)
                note(found, n.PANEL_BUCKLING, together.buckling, at.x)
    alone = max(found.ratio[n.PANEL_YIELD], found.ratio[n.PANEL_BUCKLING])
    lane.panel_without_bearing = max(lane.panel_without_bearing, alone)
    return end_shear
